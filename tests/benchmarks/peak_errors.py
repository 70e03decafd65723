"""How often the table of peaks lies within one and two of its standard errors of the truth, and what it lists."""

import sys

import numpy as np
from scipy import signal, special, stats

from asyshrink_gui import denoise

X = np.linspace(0, 100, 1500)
MEASURES = ("position", "height", "width", "area")
# Each takes the distance from the centre, in about half-widths. The last five are of no family that is fitted.
SHAPES = {
    "Gaussian": lambda u: 0.5 ** (u * u),
    "Lorentzian": lambda u: 1 / (1 + u * u),
    "Voigt": lambda u: special.voigt_profile(u, 0.6, 0.45),
    "tailing": lambda u: stats.exponnorm.pdf(1.6 * u + 0.9, 1.7),
    "pseudo-Voigt": lambda u: 0.6 * 0.5 ** (u * u) + 0.4 / (1 + u * u),
    "two half-Gaussians": lambda u: 0.5 ** ((u / np.where(u < 0, 0.65, 1.35)) ** 2),
    "log-normal": lambda u: stats.lognorm.pdf(u + 2.7, 0.32, scale=3),
    "flat top": lambda u: 0.5 ** (np.abs(u) ** 3.5),
    "triangle": lambda u: np.maximum(1 - np.abs(u) / np.where(u < 0, 1.5, 2.5), 0),
}
NOISES = {
    "white": lambda random, truth: random.standard_normal(len(X)),
    "filtered": lambda random, truth: np.convolve(random.standard_normal(len(X) + 3), np.ones(4) / 2, "valid"),
    "slow": lambda random, truth: signal.lfilter([0.6], [1, -0.8], random.standard_normal(len(X) + 50))[50:],
    "counts": lambda random, truth: random.poisson(40 * truth) / 40 - truth,
}


def spectrum(random, shape, noise):
    """Return the values, and each peak's position, height, width and area. Two of the six peaks overlap."""
    centres = np.linspace(12, 88, 5) + random.uniform(-4, 4, 5)
    widths = random.uniform(0.3, 0.9, 6)
    heights = np.exp(random.uniform(np.log(8), np.log(300), 6))
    widths[5], heights[5] = widths[2] * random.uniform(0.8, 1.2), heights[2] * random.uniform(0.4, 1)
    centres = np.r_[centres, centres[2] + random.choice([-1, 1]) * random.uniform(2.6, 4) * widths[2]]
    u = np.sinh(np.linspace(-11, 11, 44001))
    profile = SHAPES[shape](u)
    upper, top = u[profile >= profile.max() / 2], u[profile >= profile.max() * (1 - 1e-12)].mean()
    truth = SHAPES[shape]((X[:, None] - centres) / widths) @ heights / profile.max()
    truth += 20 + random.uniform(0, 60) * np.exp(-(((X - random.uniform(0, 100)) / random.uniform(40, 90)) ** 2))
    area = np.trapezoid(profile, u) / profile.max()
    return truth + NOISES[noise](random, truth), np.c_[
        centres + top * widths, heights, np.ptp(upper) * widths, area * heights * widths
    ]


def scores(random, runs, shape, noises=tuple(NOISES)):
    """Return the errors in standard errors, the areas' relative errors, and the peaks missed and made up."""
    found, areas, missed, made_up = [], [], 0, 0
    for run in range(runs):
        y, truth = spectrum(random, shape, noises[run % len(noises)])
        peaks = list(denoise(y, "universal", x=X, peaks=True).peaks)
        for true in truth:
            peak = min(peaks, key=lambda each: abs(each.position - true[0]), default=None)
            if peak is None or abs(peak.position - true[0]) > true[2] / 2:
                missed += 1
                continue
            peaks.remove(peak)
            found.append(
                [
                    (getattr(peak, name) - value) / getattr(peak, f"{name}_error")
                    for name, value in zip(MEASURES, true, strict=True)
                ]
            )
            areas.append(peak.area / true[3] - 1)
        made_up += len(peaks)
    return np.abs(found), np.abs(areas), missed, made_up


def main(runs=40, seed=0):
    print(
        f"{'within 1 and 2':20}", *(f"{name:>10}" for name in MEASURES), f" area off by, missed, made up of {6 * runs}"
    )
    for shape in SHAPES:
        errors, areas, missed, made_up = scores(np.random.default_rng(seed), runs, shape)
        shares = (f"{np.mean(each < 1):5.0%} {np.mean(each < 2):4.0%}" for each in errors.T)
        print(f"{shape:20}", *shares, f"{np.median(areas):8.1%} {missed:7} {made_up:7}", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
