"""How often the table of peaks lies within one and two of its standard errors of the truth, and what it lists."""

import numpy as np

from asyshrink_gui import denoise

X = np.linspace(0, 100, 2000)
MEASURES = ("position", "height", "width", "area")


def spectrum(random, lorentzian, filtered):
    """Return the values, and each peak's position, height, width and area."""
    centres = np.linspace(10, 90, 6) + random.uniform(-2, 2, 6)
    heights, widths = np.exp(random.uniform(np.log(5), np.log(200), 6)), random.uniform(0.4, 1.6, 6)
    squares = (2 * (X[:, None] - centres) / widths) ** 2
    signal = (1 / (1 + squares) if lorentzian else 0.5**squares) @ heights
    noise = np.convolve(
        random.standard_normal(len(X) + 3 * filtered), np.ones(1 + 3 * filtered) / (1 + filtered), "valid"
    )
    areas = heights * widths * (np.pi / 2 if lorentzian else np.sqrt(np.pi / np.log(16)))
    return signal + 60 * np.exp(-(((X - 70) / 60) ** 2)) + noise, np.c_[centres, heights, widths, areas]


def scores(random, runs, lorentzian=False, filtered=False):
    """Return the errors in standard errors, and the counts of peaks missed and made up."""
    found, missed, made_up = [], 0, 0
    for _ in range(runs):
        y, truth = spectrum(random, lorentzian, filtered)
        peaks = list(denoise(y, x=X, peaks=True).peaks)
        for true in truth:
            peak = min(peaks, key=lambda each: abs(each.position - true[0]), default=None)
            if peak is None or abs(peak.position - true[0]) > true[2]:
                missed += 1
                continue
            peaks.remove(peak)
            found.append(
                [
                    (getattr(peak, name) - value) / getattr(peak, f"{name}_error")
                    for name, value in zip(MEASURES, true, strict=True)
                ]
            )
        made_up += len(peaks)
    return np.abs(found), missed, made_up


def main():
    print(f"{'within 1 and 2':26}", *(f"{name:>10}" for name in MEASURES), " missed, made up of 180")
    kinds = {"Gaussian": {}, "Gaussian, filtered noise": {"filtered": True}, "Lorentzian": {"lorentzian": True}}
    for name, options in kinds.items():
        errors, missed, made_up = scores(np.random.default_rng(0), 30, **options)
        print(
            f"{name:26}", *(f"{np.mean(each < 1):5.0%} {np.mean(each < 2):4.0%}" for each in errors.T), missed, made_up
        )


if __name__ == "__main__":
    main()
