"""The checks of the residuals, following the main window's result."""

from asyshrink_gui.core.review.verdict import summary
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.export_figure import Picture, export_figure
from asyshrink_gui.gui.plots.residual_figure import ResidualFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.selected_results import record_of, result_name
from asyshrink_gui.gui.widgets.controls import button, column, hint, label, row
from asyshrink_gui.gui.widgets.screen_fit import Dialog
from asyshrink_gui.text import tr


class ResidualDialog(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("Does what was removed look like noise?"))
        self._context = context
        self._session, self.figure, self._finding = context.session, ResidualFigure(), label()
        guide = tr("For plain noise, most bars stay between the dashed lines and the dots follow the diagonal.")
        export = button(
            tr("Export plot…"), tr("Save the plot as PNG, SVG or PDF."), lambda: context.when_drawn(self._export)
        )
        close = button(tr("Close"), tr("Close this window."), self.reject)
        box = column(hint(guide), self.figure, self._finding, row(None, export, close))
        box.setStretch(1, 1)
        self.setLayout(box)
        self.resize(780, 420)
        self._session.outcome_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        outcome = self._session.outcome
        self.figure.show_content(outcome.check if outcome else None)
        self._finding.setText(_finding(outcome) if outcome else "")

    def _export(self) -> None:
        project, outcome = self._session.project, self._session.outcome
        if self._context.has_result() and project.selection is not None and outcome is not None:
            record = record_of(project, project.selection, outcome)
            export_figure(self._context, Picture(self.figure, result_name(project), [record]))


def _finding(outcome: Outcome) -> str:
    """Return the verdict's warning about the residuals, or else that they look like noise."""
    clear = tr("What was removed looks like noise.")
    return clear if clear in outcome.details else " ".join(summary(outcome.result, outcome.check)[1:])
