"""Squared bias, variance and risk against θ."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.priors.risk import bias_and_variance
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.gui.plots.rule_figure import NamedRule
from asyshrink_gui.text import tr

_WIDEST = 10.0  # σ; farther out nothing is shrunk


@dataclass(frozen=True, eq=False)
class RiskContent:
    rules: Sequence[NamedRule]
    theta: Floats
    curves: list[tuple[Floats, Floats]]  # squared bias and variance


def risk_content(rules: Sequence[NamedRule]) -> RiskContent:
    # Outside a bounded prior's support the bias grows without limit and would dwarf the rest.
    reach = min(_WIDEST, *(rule.bayesian.prior.support[1] if rule.bayesian else _WIDEST for rule in rules), _WIDEST)
    theta = np.linspace(-max(reach, 3), max(reach, 3), 121)
    moments = [bias_and_variance(rule.shrink, theta) for rule in rules]
    return RiskContent(rules, theta, [(bias**2, variance) for bias, variance in moments])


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
        for place, (rule, (bias, variance)) in enumerate(zip(content.rules, content.curves, strict=True)):
            self.name_in_legend(rule.name, self.curve_pen(place))
            for plot, values in zip(self.plots, (bias, variance, bias + variance), strict=True):
                self.line(plot, content.theta, values, self.curve_pen(place))
                plot.enableAutoRange()
