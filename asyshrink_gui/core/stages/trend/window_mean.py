"""Means over a span of the true x. A bin at the edge of the window counts in part."""

import numpy as np

from asyshrink_gui.arrays import Bools, Floats


def window_mean(values: Floats, weights: Floats | None, places: Floats, span: float, trailing: bool = False) -> Floats:
    """Return at each place the weighted mean of the span around it, or of the span that ends with it."""
    weights = np.ones(len(values)) if weights is None else weights
    edges = np.r_[2 * places[0] - places[1], places]
    if not trailing:
        edges = (edges + np.r_[places, 2 * places[-1] - places[-2]]) / 2
    totals = np.cumsum(np.pad([values * weights, weights], ((0, 0), (1, 0))), axis=1, dtype=float)

    def ending_at(ends: Floats) -> tuple[Floats, Bools]:
        sums, counts = (np.interp(ends, edges, each) - np.interp(ends - span, edges, each) for each in totals)
        known = counts > 1e-6
        return sums / np.where(known, counts, 1), known

    if trailing:
        means, known = ending_at(places)
        # Across a gap the last mean stands, since a bridge would use later data.
        return means[np.maximum.accumulate(np.where(known, np.arange(len(means)), known.argmax()))]
    first, last = edges[0] + span / 2, edges[-1] - span / 2
    centres = np.clip(places, first, max(last, first))
    means, known = ending_at(centres + span / 2)
    means = np.interp(places, places[known], means[known])
    # Where the window would pass an end, the curve goes on at the slope that it has just inside.
    if (reach := min(span / 2, last - first)) > 0:
        inner, known = ending_at(np.array([first, first + reach, last - reach, last]) + span / 2)
        slopes = np.where(known[::2] & known[1::2], inner[1::2] - inner[::2], 0) / reach
        means += (places - centres) * np.where(places < centres, slopes[0], slopes[1])
    return means
