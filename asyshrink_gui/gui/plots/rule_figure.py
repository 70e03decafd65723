"""Priors over a level's histogram, and their rules against the identity. All is in units of σ."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.priors.risk import drawn_support
from asyshrink_gui.core.priors.rules import ShrinkageRule
from asyshrink_gui.gui.plots.base.figure import Figure, faded
from asyshrink_gui.text import tr

_POINTS = 601
_MAX_DOTS = 600
_MIN_REACH = 6.0  # in σ: the rule is drawn at least this far to each side of zero


@dataclass(frozen=True, eq=False)
class NamedRule:
    name: str
    shrink: Callable[[Floats], Floats]
    bayesian: ShrinkageRule | None


@dataclass(frozen=True, eq=False)
class RuleContent:
    rules: Sequence[NamedRule]
    theta: Floats
    densities: list[Floats | None]
    d: Floats
    shrunk: list[Floats]
    histogram: tuple[Floats, Floats] | None  # densities and edges
    dots: tuple[Floats, Floats] | None  # the level's own coefficients, before and after


def rule_of(level: Level, name: str) -> NamedRule | None:
    """Return None for a level of a saved curve, which keeps no rule."""
    if level.prior is not None and level.alpha is not None:
        rule = ShrinkageRule(level.prior, level.alpha)
        return NamedRule(name, rule.shrink, rule)
    return None if level.shrink is None else NamedRule(name, level.shrink, None)


def clearest_level(levels: Sequence[Level]) -> Level:
    """Return the level whose plot shows best what its rule does.

    Its rule removes noise, and it has both coefficients that were kept and ones that were removed. None of them is
    so large that the rule's bend is lost in the plot.
    """

    def clarity(level: Level) -> float:
        sizes = np.abs(level.before)
        kept = int(np.count_nonzero(np.abs(level.after) > sizes / 2))
        rule = rule_of(level, "")
        noise_left = 0.0 if rule is None else float(np.abs(rule.shrink(np.array([-1.0, 1.0]))).mean())
        return (1 - noise_left) * (1 + min(kept, len(sizes) - kept)) / max(float(sizes.max()), _MIN_REACH)

    return max(levels, key=clarity)


def rule_content(rules: Sequence[NamedRule], level: Level | None) -> RuleContent:
    histogram = dots = None
    reaches = [3.0]
    for prior in (rule.bayesian.prior for rule in rules if rule.bayesian):
        if level is None or np.isfinite(prior.support[1]):
            reaches.append(float(np.abs(drawn_support(prior)).max()))
    if level is not None:
        largest = max(float(np.abs(level.before).max()), 3.0)
        reaches.append(largest)
        histogram = np.histogram(level.before, 41, (-largest, largest), density=True)
        by_size = np.argsort(level.before)
        shown = by_size[
            np.unique(np.searchsorted(level.before[by_size][:-1], np.linspace(-largest, largest, _MAX_DOTS)))
        ]
        dots = level.before[shown], level.after[shown]
    reach = 1.08 * max(reaches)
    theta = np.linspace(-reach, reach, _POINTS)
    widest = 10.0 if level is None else max(reach, _MIN_REACH)
    d = np.union1d(np.linspace(-widest, widest, _POINTS), np.linspace(-6, 6, _POINTS // 2))
    densities = [rule.bayesian.prior.density(theta) if rule.bayesian else None for rule in rules]
    return RuleContent(rules, theta, densities, d, [rule.shrink(d) for rule in rules], histogram, dots)


class RuleFigure(Figure[RuleContent]):
    def __init__(self) -> None:
        super().__init__(
            tr("Plot of the prior and its rule"),
            tr("Above: what the prior believes. Below: what becomes of a coefficient d. Scroll to zoom."),
        )
        self.add_legend(0)
        self.prior = self.add_plot(1, x=tr("Coefficient θ, in units of the noise σ"), y=tr("Density"))
        self.rule = self.add_plot(2, x=tr("Observed coefficient d, in units of σ"), y=tr("Estimate δ(d)"))
        for row, plot in ((1, self.prior), (2, self.rule)):
            plot.getAxis("left").setWidth(62)
            self.ci.layout.setRowStretchFactor(row, row + 4)

    def draw(self, content: RuleContent) -> None:
        colours = self.colours
        self.line(self.rule, content.d[[0, -1]], content.d[[0, -1]], self.pen(colours.data, style=Qt.PenStyle.DashLine))
        # A singular end would flatten everything else.
        peaks = [float(np.quantile(density, 0.99)) for density in content.densities if density is not None]
        top = 1.25 * max(peaks, default=0)
        if content.histogram is not None and content.dots is not None:
            heights, edges = content.histogram
            top = max(top, 1.1 * float(heights.max()))
            bars = pg.BarGraphItem(
                x0=edges[:-1], x1=edges[1:], height=heights, pen=colours.background, brush=colours.data
            )
            self.prior.addItem(bars)
            self.rule.addItem(
                pg.ScatterPlotItem(*content.dots, size=5, pen=None, brush=faded(colours.foreground, 0.45))
            )
        top = top or 1.0
        for place, (rule, density, shrunk) in enumerate(
            zip(content.rules, content.densities, content.shrunk, strict=True)
        ):
            pen = self.curve_pen(place)
            self.name_in_legend(rule.name, pen)
            self.line(self.rule, content.d, shrunk, pen)
            if density is not None and rule.bayesian is not None:
                self.line(self.prior, content.theta, np.minimum(density, 2 * top), pen)
                mass = top * rule.bayesian.alpha
                self.line(self.prior, np.zeros(2), np.array([0, mass]), pen)
                self.prior.addItem(pg.ScatterPlotItem([0], [mass], size=9, pen=None, brush=pen.color()))
        if peaks:
            note = pg.TextItem(tr("point mass α"), colours.foreground, anchor=(-0.05, 0.5))
            note.setPos(0, top * max(rule.bayesian.alpha for rule in content.rules if rule.bayesian))
            self.prior.addItem(note, ignoreBounds=True)
        self.prior.setRange(xRange=content.theta[[0, -1]], yRange=(0, 1.08 * top), padding=0)
        self.rule.enableAutoRange()
