"""Automatic on uneven x and with error bars, against a smoothing spline tuned by an expert who knows the truth."""

import numpy as np
from scipy.interpolate import BSpline

from asyshrink_gui import denoise


def bell(t, centre, width):
    return np.exp(-0.5 * ((t - centre) / width) ** 2)


SIGNALS = {
    "wave": lambda t: np.sin(17 * t) + t,
    "decay": lambda t: 4 * np.exp(-5 * t),
    "peaks": lambda t: 3 * bell(t, 0.3, 0.012) + 2 * bell(t, 0.62, 0.03) + np.sin(3 * t),
    "chirp": lambda t: np.sin(60 * t**2),
}
SPACINGS = {
    "random": lambda random: np.sort(random.random(500)),
    "clusters": lambda random: np.cumsum(random.lognormal(0, 1.6, 600)),
    "bursts": lambda random: (300 * np.arange(30)[:, None] + np.arange(25.0)).ravel(),
    "geometric": lambda random: np.geomspace(1, 300, 400),
}


def expert_errors(t, y, weights, truth, slope):
    """The least errors of the curve and of the slope, each at its own best stiffness."""
    knots = np.arange(-3, 124) / 120
    basis, of_slope = (BSpline(knots, np.eye(123), 3)(t, order) for order in (0, 1))
    bends = np.diff(np.eye(123), 2, axis=0)
    gram, known = basis.T @ (basis * weights[:, None]), basis.T @ (y * weights)
    fits = np.array([np.linalg.solve(gram + each * bends.T @ bends, known) for each in np.geomspace(1e-4, 1e6, 31)])
    return [np.mean((fits @ each.T - true) ** 2, axis=1).min() for each, true in ((basis, truth), (of_slope, slope))]


def case(t, signal, errors, random, stated):
    truth, slope = signal(t), (signal(t + 1e-6) - signal(t - 1e-6)) / 2e-6
    y = truth + random.normal(0, errors)
    result = denoise(y, x=t, errors=errors if stated else None, band=0.95, derivative=1)
    curve, rate = expert_errors(t, y, (np.median(errors) / errors) ** 2, truth, slope)
    covered = np.mean((result.lower <= truth) & (truth <= result.upper))
    return np.mean((result.smoothed - truth) ** 2) / curve, np.nanmean((result.derivative - slope) ** 2) / rate, covered


def report(name, found):
    curve, slope, covered = np.transpose(found)
    means = (f"{np.exp(np.log(each).mean()):7.2f} ({each.max():6.2f})" for each in (curve, slope))
    print(f"{name:22}", *means, f"{covered.mean():7.0%} ({covered.min():.0%})")


def main(seed=0):
    random = np.random.default_rng(seed)
    print(f"{'(worst)':22}{'curve':>16}{'slope':>17}{'coverage':>14}")
    for name, spacing in SPACINGS.items():
        found = []
        for signal in SIGNALS.values():
            for sigma in (0.02, 0.1, 0.4):
                x = spacing(random)
                found.append(case((x - x[0]) / np.ptp(x), signal, np.full(len(x), sigma), random, False))
        report(name, found)
    t = np.linspace(0, 1, 800)
    bars = {
        "scattered errors": lambda: random.lognormal(0, 1, 800),
        "a few huge errors": lambda: 1 + 30 * (random.random(800) < 0.08),
        "growing errors": lambda: np.geomspace(0.3, 5, 800),
    }
    for name, draw in bars.items():
        report(
            name, [case(t, each, sigma * draw(), random, True) for each in SIGNALS.values() for sigma in (0.03, 0.2)]
        )


if __name__ == "__main__":
    main()
