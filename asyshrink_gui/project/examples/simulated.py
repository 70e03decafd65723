"""Made-up recordings with the faults that real ones have. Each gives x, y and the truth, the same every time."""

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats

Values = tuple[AnyArray, Floats, Floats | None]


def raman_spectrum() -> Values:
    """Lorentzian bands on a fluorescent background, with shot noise and two cosmic rays."""
    shift = np.arange(300.0, 1801.0)
    bands = (  # centre, half width and height
        (465, 9, 210), (622, 7, 150), (795, 12, 110), (1002, 6, 620), (1033, 7, 240),
        (1158, 10, 120), (1200, 11, 140), (1450, 16, 190), (1585, 8, 130), (1604, 8, 310),
    )  # fmt: skip
    truth = 350 + 520 * np.exp(-(((shift - 1350) / 620) ** 2))
    for centre, width, height in bands:
        truth += height / (1 + ((shift - centre) / width) ** 2)
    counts = np.random.default_rng(4).poisson(truth).astype(float)
    counts[[405, 1020]] += (820, 640)
    return shift, counts, truth


def ecg_with_hum() -> Values:
    """Five seconds at 500 Hz, in millivolts, with 60 Hz hum and the slow wander of breathing."""
    random, time = np.random.default_rng(5), np.arange(2500) / 500
    waves = (  # P, Q, R, S and T: seconds after R, width and height
        (-0.18, 0.024, 0.13), (-0.03, 0.008, -0.12), (0, 0.01, 1.05), (0.03, 0.009, -0.24), (0.26, 0.048, 0.3),
    )  # fmt: skip
    truth = 0.11 * np.sin(2 * np.pi * 0.23 * time + 0.6) + 0.02 * time
    for beat in np.cumsum(random.normal(0.84, 0.03, 6)) - 0.4:
        for delay, width, height in waves:
            truth += height * np.exp(-0.5 * ((time - beat - delay) / width) ** 2)
    hum = 0.07 * np.sin(2 * np.pi * 60 * time + 1)
    return time, np.round(truth + hum + random.normal(0, 0.022, len(time)), 3), truth


def daily_visits() -> Values:
    """Counts that rise in two waves, and drop at each weekend."""
    day = np.arange(364)
    trend = 110 + 0.12 * day + 130 * np.exp(-(((day - 105) / 38) ** 2)) + 85 * np.exp(-(((day - 275) / 30) ** 2))
    week = np.array([1.2, 1.14, 1.1, 1.08, 1.02, 0.76, 0.7])  # from Monday
    visits = np.random.default_rng(6).poisson(trend * week[day % 7]).astype(float)
    return np.datetime64("2024-01-01", "s") + day * np.timedelta64(1, "D"), visits, None


def reaction() -> tuple[Floats, Floats, Floats]:
    """Return the wavelengths, times and spectra of a dye that turns into another with an overlapping band."""
    wavelength, time = np.arange(380.0, 701.0), 10.0 * np.arange(60)
    left = np.exp(-time / 170)[:, None]
    first, second, steady = (
        np.exp(-0.5 * ((wavelength - at) / width) ** 2) for at, width in ((505, 15), (538, 17), (425, 7))
    )
    truth = 0.42 * left * first + 0.33 * (1 - left) * second + 0.12 * steady + 0.05 - 1e-4 * (wavelength - 380)
    return wavelength, time, np.round(truth + np.random.default_rng(8).normal(0, 0.035, truth.shape), 4)


def share_price() -> Values:
    """Two years of closing prices: a random walk whose drift changes, and the scatter of thin trading."""
    days = np.busday_offset(np.array(["2023-01-02"], "datetime64[D]"), np.arange(500)).astype("datetime64[s]")
    drift = np.repeat([0.003, -0.0016, 0.0012, 0.003, -0.0006], 100)
    random = np.random.default_rng(7)
    walk = np.cumsum(drift + 0.004 * random.standard_t(6, len(days)))
    return days, np.round(48 * np.exp(walk + random.normal(0, 0.016, len(days))), 2), None
