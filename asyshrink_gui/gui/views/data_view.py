"""The Data tab: the table that an export would write."""

from collections.abc import Sequence

from asyshrink_gui.files import Column
from asyshrink_gui.gui.models.column_table import TableView
from asyshrink_gui.gui.state.selected_results import chosen_table
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import View
from asyshrink_gui.text import mark, tr

# An exported file has these in English, whatever the language, so that scripts can rely on them.
_HEADINGS = (
    *(mark("return_percent"), mark("smoothed"), mark("residual"), mark("lower"), mark("upper"), mark("filled")),
    *(
        mark("error"),
        mark("outlier"),
        mark("left_out"),
        mark("baseline"),
        mark("corrected"),
        mark("second_derivative"),
        mark("derivative"),
    ),
)


class DataView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._job_queue = session.new_job_queue()
        self.table = TableView(
            tr("Data"), tr("The rows as they will be exported, in the file's order."), 8, numbered=True
        )
        self.arrange(self.table)

    def refresh(self) -> None:
        project, series = self.session.project, self.session.project.named_series
        if series is None:
            self.release()
        elif self.session.outcome is None and not project.group:
            self._job_queue.cancel()
            self.table.show_columns([Column(series.x_name, series.x), Column(series.name, series.y)])
        elif self.session.smoothing.current is None:
            make = self.session.outcomes_maker(project.chosen)
            self._job_queue.restart(
                tr("Drawing…"), lambda progress: chosen_table(project, make(progress)).columns, self._show
            )

    def _show(self, columns: Sequence[Column]) -> None:
        self.table.show_columns([*columns[:2], *(Column(_heading(each.name), each.values) for each in columns[2:])])

    def release(self) -> None:
        self._job_queue.cancel()
        self.table.show_columns([])


def _heading(name: str) -> str:
    """In a table of several series, the heading follows the series' name."""
    ours = next((each for each in _HEADINGS if name == each or name.endswith(f"_{each}")), None)
    return name if ours is None else name.removesuffix(ours) + tr(ours)
