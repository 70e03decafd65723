"""Backgrounds of simulated spectra: the error under the peaks, and how much like spectra differ."""

import numpy as np

from asyshrink_gui import denoise

T = np.linspace(0, 1, 1500)


def bell(centre, width):
    return np.exp(-0.5 * ((T - centre) / width) ** 2)


def peaks(random, count, widths, lorentzian=False):
    """Return peaks of heights 0.2 to 1, and the rows of their tops."""
    centres, total = random.uniform(0.06, 0.94, count), np.zeros(len(T))
    for centre, width in zip(centres, np.exp(random.uniform(*np.log(widths), count)), strict=True):
        total += random.uniform(0.2, 1) * (1 / (1 + ((T - centre) / width) ** 2) if lorentzian else bell(centre, width))
    return total, np.searchsorted(T, centres)


SPECTRA = {
    "a few narrow": lambda random: peaks(random, 6, (0.002, 0.008)),
    "crowded": lambda random: peaks(random, 35, (0.002, 0.005)),
    "Lorentzian": lambda random: peaks(random, 8, (0.002, 0.008), True),
    "mixed widths": lambda random: peaks(random, 8, (0.002, 0.025)),
    "one broad band": lambda random: peaks(random, 1, (0.03, 0.05)),
}
BACKGROUNDS = {
    "slope": lambda random: random.normal() * T,
    "glow": lambda random: random.uniform(1, 6) * bell(random.uniform(0.3, 0.8), random.uniform(0.25, 0.5)),
    "decay": lambda random: random.uniform(0.5, 3) * np.exp(-T / random.uniform(0.12, 0.4)),
    "waves": lambda random: 0.3 * np.sin(random.uniform(6, 16) * T + random.uniform(0, 6)),
}


def main(seed=0):
    random = np.random.default_rng(seed)
    print(f"{'error / scatter':16}", *(f"{name:>16}" for name in BACKGROUNDS))
    for name, spectrum in SPECTRA.items():
        cells = []
        for background in BACKGROUNDS.values():
            errors, scatters = [], []
            for sigma in (0.003, 0.02, 0.02, 0.08):
                (signal, tops), truth = spectrum(random), background(random)
                takes = signal + truth + random.normal(0, sigma, (4, len(T)))
                missed = np.array([(denoise(y, "universal", baseline="peaks").baseline - truth)[tops] for y in takes])
                errors.append(np.sqrt(np.mean(missed**2)))
                scatters.append(np.sqrt(missed.var(axis=0, ddof=1).mean()) / sigma)
            cells.append(f"{np.mean(errors):10.3f} /{max(scatters):4.1f}")
        print(f"{name:16}", *cells)


if __name__ == "__main__":
    main()
