"""Squared bias, variance and risk against θ."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.priors.risk import bias_and_variance, drawn_support
from asyshrink_gui.core.priors.rule_table import graded_mesh
from asyshrink_gui.files import Column
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.gui.plots.rule_figure import NamedRule
from asyshrink_gui.text import tr

_MIN_REACH = 10.0  # in σ, on a side where the prior has no bound. A rule does its shrinking within this
_POINTS = 121


class RiskCurves(NamedTuple):
    theta: Floats
    squared_bias: Floats
    variance: Floats
    risk: Floats


@dataclass(frozen=True, eq=False)
class RiskContent:
    rules: Sequence[NamedRule]
    curves: list[RiskCurves]

    def columns(self) -> list[Column]:
        """Return the curves one below another, since each has its own values of θ."""
        names = np.repeat(np.array([rule.name for rule in self.rules], object), [len(c.theta) for c in self.curves])
        titles = ("theta", tr("squared_bias"), tr("variance"), tr("risk"))
        return [Column(tr("rule"), names), *map(Column, titles, np.hstack(self.curves))]


def risk_content(rules: Sequence[NamedRule]) -> RiskContent:
    return RiskContent(rules, [_curves(rule) for rule in rules])


def _curves(rule: NamedRule) -> RiskCurves:
    """Each rule is drawn over its own prior's support. Beyond a bound, the bias grows and would dwarf the rest."""
    low, high = -_MIN_REACH, _MIN_REACH
    if rule.bayesian is not None:
        prior = rule.bayesian.prior
        left, right = drawn_support(prior)
        low, high = np.clip([min(left, low), max(right, high)], *prior.support).tolist()
    # However wide the support is, the curves bend within a few σ of zero and of its ends.
    theta = np.union1d(np.linspace(low, high, _POINTS), graded_mesh(low, high, (low, high), step=0.125))
    theta = theta[np.diff(theta, append=np.inf) > 1e-9 * min(high - low, 1)]  # both grids may hold a point
    bias, variance = bias_and_variance(rule.shrink, theta)
    return RiskCurves(theta, bias**2, variance, bias**2 + variance)


class RiskFigure(Figure[RiskContent]):
    def __init__(self) -> None:
        super().__init__(
            tr("Plot of bias, variance and risk"), tr("The rule's error for each true coefficient θ, in units of σ².")
        )
        self.add_legend(0, span=3)
        for place, name in enumerate((tr("Squared bias"), tr("Variance"), tr("Risk"))):
            self.add_plot(1, place, "θ / σ", name)
        self.ci.layout.setRowStretchFactor(1, 1)

    def draw(self, content: RiskContent) -> None:
        for place, (rule, (theta, *curves)) in enumerate(zip(content.rules, content.curves, strict=True)):
            self.name_in_legend(rule.name, self.curve_pen(place))
            for plot, values in zip(self.plots, curves, strict=True):
                self.line(plot, theta, values, self.curve_pen(place))
                plot.enableAutoRange()
