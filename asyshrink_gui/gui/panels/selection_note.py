"""A note above the settings, shown when they apply to several selected series."""

from asyshrink_gui.gui.commands.results import share_settings
from asyshrink_gui.gui.state.selected_results import chosen_names
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.project.group_settings import with_group_settings
from asyshrink_gui.text import tr


class SelectionNote(InlineMessage):
    def __init__(self, session: Session) -> None:
        super().__init__(alarm=False)
        self._session = session
        self.share = button(
            tr("Same settings for all"),
            tr("Give every selected series the settings shown here."),
            lambda: share_settings(session),
        )
        self.line.setDirection(self.line.Direction.TopToBottom)
        self.line.addWidget(self.share)
        session.project_changed.connect(self._follow)

    def _follow(self) -> None:
        project = self._session.project
        differ = bool(project.group) and with_group_settings(project, self._session.settings) is not project
        self.share.setVisible(differ)
        if not project.group or project.selection is None:
            count = len(project.stack_of(project.selection))
            self.show_message(tr("These settings go to all {count} series of the stack.", count=count) if count else "")
        elif differ:
            text = tr(
                "The {count} selected series differ. These settings are of “{name}”, and a change gives them to all.",
                count=len(project.group),
                name=chosen_names(project)[project.group.index(project.selection)],
            )
            self.show_message(text)
        else:
            self.show_message(tr("These settings go to all {count} selected series.", count=len(project.group)))
