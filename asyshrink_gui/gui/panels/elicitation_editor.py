"""The editor for the four ways to choose a prior, with the asymmetry of the data's coefficients."""

import numpy as np
from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.methods.bayesian import elicited, example_parameters
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.priors.elicitation import paper_alpha
from asyshrink_gui.core.review.asymmetry import LARGE, lean_warning
from asyshrink_gui.core.settings import COMMON_PARAMETERS
from asyshrink_gui.gui.panels.fields import ChoiceField, SliderField
from asyshrink_gui.gui.panels.prior_picture import PriorPicture
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import column, container_for, label
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.text import tr

_MAX_PICTURED = 20_000  # coefficients of one level


class ElicitationEditor(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.way = ChoiceField(COMMON_PARAMETERS["elicitation"], stacked=True)
        self.detail = ChoiceField(COMMON_PARAMETERS["detail"], stacked=True)
        self.lean = SliderField(COMMON_PARAMETERS["lean"], tr("Negative"), tr("Positive"))
        self.picture, self.finding, self.warning = PriorPicture(), label(), InlineMessage(alarm=False)
        self._questions = container_for(column(self.detail, self.lean, self.picture))
        box = column(self.way, self._questions, self.finding, self.warning)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        self.way.edited.connect(self._choose_elicitation)
        self.detail.edited.connect(lambda value, _: session.adjust(tr("Prior"), detail=value))
        self.lean.edited.connect(lambda value, gesture: session.adjust(tr("Prior"), gesture, lean=value))
        session.project_changed.connect(self._show_settings)
        session.outcome_changed.connect(self._show_finding)

    def _choose_elicitation(self, way: str) -> None:
        settings = self._session.settings
        family = METHODS[settings.method].family
        if family is None or way == settings.elicitation:
            return
        if way == "manual":  # start from the values on show
            self._session.adjust(tr("Prior"), elicitation=way, **elicited(family, settings))
        else:
            self._session.adjust(tr("Prior"), elicitation=way, levels={}, **dict.fromkeys(settings.parameters))

    def _show_settings(self) -> None:
        settings = self._session.settings
        self.way.show_value(settings.elicitation)
        self.detail.show_value(settings.detail)
        self.lean.show_value(settings.lean)
        self._questions.setVisible(settings.elicitation == "guided")
        self._draw()

    def _show_finding(self) -> None:
        outcome = self._session.outcome
        self.finding.setText("" if outcome is None else outcome.asymmetry)
        self.finding.setVisible(outcome is not None)
        has_family = outcome is not None and METHODS[outcome.result.settings.method].family is not None
        self.warning.show_message(lean_warning(outcome.result.curve.levels) if outcome and has_family else "")
        self._draw()

    def _draw(self) -> None:
        settings, outcome = self._session.settings, self._session.outcome
        family = METHODS[settings.method].family
        if family is None or settings.elicitation != "guided":
            return
        large = [np.empty(0)]
        for level in outcome.result.curve.levels if outcome else ():
            d = level.before[:: len(level.before) // _MAX_PICTURED + 1]
            large.append(d[np.abs(d) > LARGE] / np.abs(d).max())
        alpha = paper_alpha(2, float(elicited(family, settings)["beta"]))
        self.picture.show_prior(family.build(**example_parameters(family, settings)[1]), alpha, np.concatenate(large))
