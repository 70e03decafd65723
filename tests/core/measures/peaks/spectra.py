"""Spectra whose peaks are known."""

import numpy as np

from asyshrink_gui import denoise

X = np.linspace(0, 50, 1000)
NOISE = np.random.default_rng(0).standard_normal(1000)
TRUTH = np.array([(10, 80, 0.3), (22, 40, 0.5), (40, 15, 0.4)])  # centre, height and standard deviation
WIDTH, AREA = np.sqrt(8 * np.log(2)), np.sqrt(2 * np.pi)  # of a bell whose height and standard deviation are 1


def bells(peaks, x=X):
    return sum(height * np.exp(-0.5 * ((x - centre) / width) ** 2) for centre, height, width in peaks)


FLOOR = 20 + X / 3
Y = FLOOR + bells(TRUTH) + 0.3 * NOISE


def listed(y=Y, x=X, **options):
    """The method moves no measure, so a quick one serves."""
    return denoise(y, "universal", x=x, peaks=True, **options).peaks


def positions(y=Y, **options):
    return [round(peak.position) for peak in listed(y, **options)]


def measures(peaks):
    return np.array([(peak.position, peak.height, peak.width, peak.area) for peak in peaks])


def errors(peaks):
    return np.array([(peak.position_error, peak.height_error, peak.width_error, peak.area_error) for peak in peaks])


def true_measures(peaks):
    centres, heights, widths = np.transpose(peaks)
    return np.c_[centres, heights, WIDTH * widths, AREA * heights * widths]


def distances(peaks, truth):
    """Return how many of their standard errors the measures lie from those of the true bells."""
    assert len(peaks) == len(truth)
    return np.abs(measures(peaks) - true_measures(truth)) / errors(peaks)
