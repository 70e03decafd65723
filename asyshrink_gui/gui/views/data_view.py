"""The Data tab: the table that an export would write."""

from asyshrink_gui.files import Column
from asyshrink_gui.gui.models.column_table import TableView
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import View
from asyshrink_gui.project.export import result_columns
from asyshrink_gui.text import tr


class DataView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._lane = session.new_lane()
        self.table = TableView(
            tr("Data"), tr("The rows as they will be exported, in the file's order."), 8, numbered=True
        )
        self.arrange(self.table)

    def refresh(self) -> None:
        outcome, source, series = (self.session.outcome, self.session.project.source, self.session.project.series)
        if source is None or series is None:
            self.release()
        elif outcome is None:
            self._lane.cancel()
            self.table.show_columns([Column(series.x_name, series.x), Column(series.name, series.y)])
        else:
            self._lane.restart(
                tr("Drawing…"),
                lambda _: result_columns(source.document, series, outcome.result),
                self.table.show_columns,
            )

    def release(self) -> None:
        self._lane.cancel()
        self.table.show_columns([])
