"""The tabs, in their order. Each names its view, whose module is imported only when it is first shown."""

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.text import mark

if TYPE_CHECKING:
    from asyshrink_gui.gui.views.view import View


class Tab(NamedTuple):
    name: str
    tip: str
    view: str  # a module of this folder, and its class
    stored_as: int  # the number by which projects remember it, which never changes
    group_view: str | None = None  # what it shows while several series are selected, if that is another view


TABS: list[Tab] = []


def _add(tab: Tab) -> int:
    TABS.append(tab)
    return len(TABS) - 1


SIGNAL = _add(
    Tab(
        mark("Signal"),
        mark("The data and its smoothed curve."),
        "signal_view.SignalView",
        0,
        "multi_series_view.MultiSeriesView",
    )
)
SPECTRUM = _add(
    Tab(
        mark("Frequencies"),
        mark("How much of the data, the curve and the noise is slow, and how much is fast."),
        "spectrum_view.SpectrumView",
        6,
    )
)
COMPARE = _add(
    Tab(mark("Compare"), mark("Several results for one series, side by side."), "compare_view.CompareView", 4)
)
DATA = _add(Tab(mark("Data"), mark("The numbers."), "data_view.DataView", 5))
COEFFICIENTS = _add(
    Tab(
        mark("Coefficients"),
        mark("The series split into levels of detail, before and after shrinking."),
        "coefficient_view.CoefficientView",
        1,
    )
)
RULE = _add(Tab(mark("Rule"), mark("The prior, and what it does to a coefficient."), "rule_views.RuleView", 2))
RISK = _add(Tab(mark("Risk"), mark("The bias, variance and risk of the rule."), "rule_views.RiskView", 3))
# It shows only where there are like series.
STACK = _add(
    Tab(mark("Stack"), mark("Like series as a heat map, and their peaks through the stack."), "stack_view.StackView", 7)
)


def build_view(name: str, session: Session) -> "View":
    module, kind = name.split(".")
    view: View = getattr(import_module(f"{__package__}.{module}"), kind)(session)
    return view
