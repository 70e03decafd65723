"""The Rule and Risk tabs, which show the same rules: the current one and the pinned ones."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.methods.bayesian import example_parameters
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.priors.beta import BETA
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Column
from asyshrink_gui.files.common.words import unique_names
from asyshrink_gui.gui.commands.results import recompute
from asyshrink_gui.gui.models.column_table import TableView, table_of
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.gui.plots.risk_figure import RiskContent, RiskFigure, risk_content
from asyshrink_gui.gui.plots.rule_figure import NamedRule, RuleFigure, clearest_level, rule_content, rule_of
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.view_state import PAPER_PINS, Pin
from asyshrink_gui.gui.views.view import View, WaveletChoice
from asyshrink_gui.gui.widgets.controls import Choice, button, label, row
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_MAX_PINS = 8


def _named(pin: Pin) -> NamedRule:
    rule = pin.rule()
    return NamedRule(pin.label, rule.shrink, rule)


class _RulesView(View):
    figure: Figure[Any]

    def __init__(self, session: Session, figure: Figure[Any]) -> None:
        super().__init__(session)
        self.figure, self.job_queue = figure, session.new_job_queue()
        self._pinnable: Pin | None = None
        self.wavelet, self.caption = WaveletChoice(session), label()
        self.level = Choice(tr("Level"), tr("Each level has its own rule. Higher levels hold finer detail."))
        self.level.activated.connect(lambda: session.view.update(level=self.level.currentData()))
        self.pin = button(tr("Pin"), tr("Keep this prior's curves on show, to compare them with others."), self._pin)
        self.unpin = button(tr("Unpin all"), tr("Remove the pinned curves."), lambda: session.view.update(pins=()))
        self.paper = button(
            tr("The paper's four"),
            tr("Pin the four priors of the paper's table of Bayes risks."),
            lambda: session.view.update(pins=PAPER_PINS),
        )
        self.recompute = button(
            tr("Recompute"),
            tr("A saved curve keeps its coefficients but not its rule. Compute it anew to see the rule."),
            lambda: recompute(session),
        )
        self.tools = row(self.wavelet, self.level, self.recompute, None, self.pin, self.paper, self.unpin)
        session.view.changed.connect(self.renew)

    def show_rules(self, rules: list[NamedRule], level: Level | None) -> None:
        raise NotImplementedError

    def release(self) -> None:
        self.job_queue.cancel()
        super().release()

    def refresh(self) -> None:
        level, pins, outcome = self._chosen_level(), self.session.view.pins, self.session.outcome
        current = self._current_rule(level)
        self.pin.setEnabled(self._pinnable is not None and self._pinnable not in pins)
        self.recompute.setVisible(current is None and level is not None and outcome is not None and outcome.lacks_rules)
        self.unpin.setEnabled(bool(pins))
        shown = [current] if current and self._pinnable not in pins else []
        self.show_rules([*map(_named, pins), *shown], level)

    def _chosen_level(self) -> Level | None:
        outcome, wavelet = self.session.outcome, self.wavelet.follow()
        levels = {level.index: level for level in outcome.levels_of(wavelet)} if outcome else {}
        self.level.offer((index, tr("Level {level}", level=index)) for index in levels)
        wanted = self.session.view.level
        if wanted < 0 and outcome and levels:
            # Chosen once for a series and method, or the plot would jump between levels while a prior is edited.
            project, view = self.session.project, self.session.view
            subject = (project.source and project.source.key, outcome.series.name, outcome.result.settings.method)
            if subject not in view.first_levels:
                view.first_levels[subject] = clearest_level(list(levels.values())).index
            wanted = view.first_levels[subject]
        self.level.choose(min(levels, key=lambda index: abs(index - wanted), default=None))
        for widget in (self.wavelet, self.level):
            widget.setVisible(bool(levels))
        return levels.get(self.level.currentData())

    def _current_rule(self, level: Level | None) -> NamedRule | None:
        outcome, self._pinnable = self.session.outcome, None
        if outcome is None or level is None:
            self.caption.setText(tr("This result was made without wavelets, so it has no rule.") if outcome else "")
            return self._example_rule() if self.session.project.series is None else None
        method = METHODS[outcome.result.settings.method]
        self.caption.setText(
            tr("At this level σ = {sigma}. Bars and dots are its own coefficients.", sigma=number(level.sigma, 4))
        )
        if method.family is not None and level.alpha is not None:
            self._pinnable = Pin(method.name, level.alpha, level.parameters)
            return _named(self._pinnable)
        if outcome.lacks_rules:
            self.caption.setText(
                tr("A saved curve keeps its coefficients but not its rule. Compute it anew to see the rule.")
            )
        alpha = "" if level.alpha is None or level.prior is None else f" (α = {number(level.alpha, 3)})"
        return rule_of(level, tr(method.label) + alpha)

    def _example_rule(self) -> NamedRule:
        settings = self.session.settings
        family = METHODS[settings.method].family
        if family is None:
            self.caption.setText(tr("This method needs data, so the beta prior is shown. Choose a prior under Method."))
            family, settings = BETA, Settings(method=BETA.name)
        else:
            self.caption.setText(tr("No file is open, so σ = 1. Unless you set them, α = 0.9, m = 3σ and τ = 8σ."))
        self._pinnable = Pin(family.name, *example_parameters(family, settings))
        return _named(self._pinnable)

    def _pin(self) -> None:
        if self._pinnable is not None:
            self.session.view.update(pins=(*self.session.view.pins, self._pinnable)[-_MAX_PINS:])


class RuleView(_RulesView):
    def __init__(self, session: Session) -> None:
        super().__init__(session, RuleFigure())
        self.arrange(self.tools, self.figure, self.caption)

    def show_rules(self, rules: list[NamedRule], level: Level | None) -> None:
        self.job_queue.restart(tr("Drawing…"), lambda _: rule_content(rules, level), self.figure.show_content)


class RiskView(_RulesView):
    exports_curves = True

    def __init__(self, session: Session) -> None:
        super().__init__(session, RiskFigure())
        self.table = TableView(
            tr("Bayes risks"), tr("The mean squared error of each rule when the coefficients follow each prior."), 5
        )
        self.about_table = label()
        self.export = button(
            tr("Export curves…"),
            tr("Save the squared bias, variance and risk of each rule as a table."),
            partial(session.view.command_wanted.emit, "export"),
        )
        below = row(self.about_table, self.export)
        below.setStretch(0, 1)
        self.arrange(self.tools, self.figure, below, self.table)

    def curves(self) -> list[Column]:
        content = self.figure.content
        return content.columns() if content is not None and content.rules else []

    def show_rules(self, rules: list[NamedRule], level: Level | None) -> None:
        with_priors = [rule for rule in rules if rule.bayesian]
        if len(with_priors) > 1:
            about = tr("Bayes risk, in σ², of each rule under each prior:")
        elif with_priors:
            about = tr("Bayes risk, in σ², of this rule under its own prior:")
        elif rules:
            about = tr("The Bayes risk is given for Automatic and for the paper's priors.")
        else:
            about = self.caption.text()  # it says why there is no rule
        self.about_table.setText(about)
        self.table.setVisible(bool(with_priors))
        self.export.setEnabled(bool(rules))
        self.job_queue.restart(
            tr("Drawing…"), lambda progress: (risk_content(rules), _bayes_risks(with_priors, progress)), self._display
        )

    def _display(self, made: tuple[RiskContent, list[Column]]) -> None:
        self.figure.show_content(made[0])
        self.table.show_columns(made[1])
        rows = self.table.table.rowCount() * self.table.verticalHeader().defaultSectionSize()
        self.table.setFixedHeight(rows + self.table.horizontalHeader().sizeHint().height() + 20)


def _bayes_risks(named: Sequence[NamedRule], progress: Progress) -> list[Column]:
    rules = [each.bayesian for each in named if each.bayesian]
    risks = np.empty((len(rules), len(rules)))
    for place, prior in enumerate(rules):
        progress(place / len(rules))
        risks[place] = [rule.bayes_risk(under=prior) for rule in rules]
    short = unique_names([each.name.partition(" (")[0] for each in named])
    names = [tr("Coefficients drawn from"), *(tr("Rule: {prior}", prior=name) for name in short)]
    labels = [
        name + each.name.removeprefix(each.name.partition(" (")[0]) for name, each in zip(short, named, strict=True)
    ]
    return table_of(names, [(name, *own) for name, own in zip(labels, risks, strict=True)])
