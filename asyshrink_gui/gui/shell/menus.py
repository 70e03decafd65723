"""Builds the menus and the toolbar, joins each entry to its command, and enables those that apply."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QDockWidget, QMainWindow, QMenu

from asyshrink_gui.gui.commands import export_figure, export_table, results, save, stack_commands, view
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.export_choices import PartsMenu, decimal_mark_menu, layout_menu
from asyshrink_gui.gui.commands.export_stretch import ask_stretch
from asyshrink_gui.gui.commands.open_data import OpenCommands
from asyshrink_gui.gui.panels.series_panel import SeriesPanel
from asyshrink_gui.gui.shell.menu_entries import MENUS, PLOT_MENU, SEPARATOR, TREE_MENU, Entry
from asyshrink_gui.gui.shell.plot_commands import PlotCommands
from asyshrink_gui.gui.shell.tabs import Tabs
from asyshrink_gui.gui.shell.toolbar import Toolbar
from asyshrink_gui.gui.views.catalogue import COMPARE, STACK, TABS
from asyshrink_gui.gui.widgets.controls import literal, tooltip
from asyshrink_gui.gui.widgets.language import LANGUAGES
from asyshrink_gui.gui.widgets.setting_edit import finish_typing
from asyshrink_gui.gui.widgets.theme import THEMES, apply_theme
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.sharing.reproduce import as_command, as_python, stack_as_command, stack_as_python
from asyshrink_gui.text import mark, tr

Command = Callable[[], object]
_SWITCHES = {"others": export_table.OTHER_COLUMNS, "recipe_beside": export_table.RECIPE_BESIDE}  # their preferences


class Parts(NamedTuple):
    """What the menus act on, besides the session."""

    opening: OpenCommands
    tabs: Tabs
    series_panel: SeriesPanel
    docks: list[QDockWidget]
    show_tool: Callable[[str], None]
    change_language: Callable[[], None]


class Menus(QObject):
    def __init__(self, window: QMainWindow, context: Context, parts: Parts) -> None:
        super().__init__(window)
        self._window, self._context, self._session, self._parts = window, context, context.session, parts
        self.actions: dict[str, QAction] = {}
        self._on_series, self._on_plot = self._series_commands(), PlotCommands(context, parts.tabs)
        commands = self._other_commands() | self._on_series | self._on_plot.commands
        groups = {
            "recent": self._recent,
            "examples": self._examples,
            "tabs": self._tabs,
            "appearance": self._appearance,
        }
        groups["export choices"] = self._export_choices
        for title, entries in MENUS.items():
            menu = window.menuBar().addMenu(tr(title))
            menu.setToolTipsVisible(True)
            for entry in entries:
                if entry is SEPARATOR:
                    menu.addSeparator()
                elif entry.name in groups:
                    groups[entry.name](menu)
                else:
                    self._add(menu, entry, commands[entry.name])
        # macOS would move anything that reads like "Settings" or "Options" into the application's menu.
        for action in window.findChildren(QAction):
            action.setMenuRole(QAction.MenuRole.NoRole)
        self.actions["quit"].setMenuRole(QAction.MenuRole.QuitRole)
        self.actions["about"].setMenuRole(QAction.MenuRole.AboutRole)
        for name, key in _SWITCHES.items():
            self.actions[name].setCheckable(True)
            self.actions[name].setChecked(context.preferences.is_on(key))
        self.toolbar = Toolbar(self.actions, context.notices.summary_line)
        window.addToolBar(self.toolbar)
        parts.series_panel.addActions([self.actions[name] for name in TREE_MENU])
        parts.tabs.plot_actions += [self.actions[name] for name in PLOT_MENU]
        self._session.project_changed.connect(self._enable)
        parts.tabs.currentChanged.connect(self._enable)

    def _series_commands(self) -> dict[str, Command]:
        context, session = self._context, self._session
        return {
            "close": partial(save.close_file, context),
            "save": partial(save.save, context),
            "save_as": partial(save.save, context, ask_name=True),
            "export": partial(export_table.export_data, context),
            "stretch": partial(ask_stretch, context),
            "copy": partial(export_table.copy_data, context),
            "export_peaks": partial(export_table.export_peaks, context),
            "export_tracks": partial(export_table.export_tracks, context),
            "together": partial(stack_commands.smooth_together, session),
            "coordinates": partial(stack_commands.ask_coordinates, context),
            "calculate": partial(stack_commands.ask_calculation, context),
            "copy_peaks": partial(export_table.copy_data, context, peaks=True),
            "coefficients": partial(export_table.export_coefficients, context),
            "report": partial(export_figure.export_report, context),
            "python": partial(export_table.copy_as, context, as_python, stack_as_python),
            "command": partial(export_table.copy_as, context, as_command, stack_as_command),
            "keep": partial(results.keep_copy, session),
            "rename": self._parts.series_panel.rename,
            "select_all": partial(results.select_all_series, session),
            "select_files": partial(results.select_all_series, session, of_all_files=True),
            "names": partial(view.ask_names, context),
            "recompute": partial(results.recompute, session),
            "residuals": partial(self._parts.show_tool, "residuals"),
            "all": self._compare_all,
        }

    def _other_commands(self) -> dict[str, Command]:
        context, session, parts = self._context, self._session, self._parts
        return {
            "new": partial(save.new_project, context),
            "open": parts.opening.choose,
            "import": parts.opening.change_import,
            "reload": parts.opening.reload,
            "paste": parts.opening.paste,
            **{name: partial(self._remember_switch, name) for name in _SWITCHES},
            "quit": self._window.close,
            "undo": session.undo,
            "redo": session.redo,
            "remove": partial(results.remove_result, session),
            "reset": partial(results.reset_settings, session),
            "save_recipe": partial(save.save_as_recipe, context),
            "apply_recipe": partial(save.apply_recipe, context),
            **{name: partial(parts.show_tool, name) for name in ("batch", "simulation", "guide", "about")},
        }

    def _add(self, menu: QMenu, entry: Entry, command: Command) -> QAction:
        action = self.actions[entry.name] = menu.addAction(tr(entry.text))
        action.setToolTip(tooltip(tr(entry.tip or entry.text)))
        action.setShortcuts([QKeySequence(keys) for keys in entry.keys.split()])
        action.triggered.connect(lambda: self._run(entry.name, command))
        return action

    def _run(self, name: str, command: Command) -> None:
        """While a typed setting is refused, nothing is saved or exported as if it held."""
        if name == "export" and self._on_plot.has_curves():
            command = self._on_plot.export_curves
        needs_settings = name in (*self._on_series, "plot", "copy_plot") and name != "close"
        if finish_typing(self._window) or not needs_settings:
            command()

    def _recent(self, menu: QMenu) -> None:
        recent = menu.addMenu(tr("Recent files"))

        def fill() -> None:
            recent.clear()
            for path in self._context.preferences.recent_files():
                recent.addAction(literal(str(path)), partial(self._parts.opening.open, [path]))
            if recent.isEmpty():
                recent.addAction(tr("None yet.")).setEnabled(False)

        recent.aboutToShow.connect(fill)

    def _examples(self, menu: QMenu) -> None:
        examples, tip = menu.addMenu(tr("Examples")), mark("Open this example.")
        for key, example in EXAMPLES.items():
            self._add(examples, Entry(key, example.label, tip), partial(self._parts.opening.example, key))

    def _export_choices(self, menu: QMenu) -> None:
        preferences = self._context.preferences
        self.actions["parts"] = menu.addMenu(PartsMenu(menu, preferences, lambda: bool(self._session.project.group)))
        self.actions["layout"] = menu.addMenu(layout_menu(menu, preferences))
        self.actions["layout"].setToolTip(tooltip(tr("Whether a table of several series is wide or long.")))
        self.actions["decimal_mark"] = menu.addMenu(decimal_mark_menu(menu, preferences))
        self.actions["parts"].setToolTip(tooltip(tr("Choose what each table holds.")))
        self.actions["decimal_mark"].setToolTip(tooltip(tr("What stands before the decimals of a number.")))

    def _tabs(self, menu: QMenu) -> None:
        for place, tab in enumerate(TABS):
            entry = Entry(f"tab {place}", tab.name, tab.tip, f"Ctrl+{place + 1}")
            self._add(menu, entry, partial(self._parts.tabs.setCurrentIndex, place))
        self.actions["show_stack"] = self.actions[f"tab {STACK}"]

    def _appearance(self, menu: QMenu) -> None:
        menu.addActions([dock.toggleViewAction() for dock in self._parts.docks])
        self._preference(menu.addMenu(tr("Theme")), "theme", THEMES, apply_theme)
        self._preference(
            menu.addMenu(tr("Language")),
            "language",
            {"system": THEMES["system"], **LANGUAGES},
            lambda _: self._parts.change_language(),
        )

    def _preference(self, menu: QMenu, key: str, labels: Mapping[str, str], apply: Callable[[str], object]) -> None:
        group, preferences = QActionGroup(menu), self._context.preferences

        def choose(value: str) -> None:
            preferences.set(key, value)
            apply(value)

        for value, text in labels.items():
            action = group.addAction(self._add(menu, Entry(f"{key} {value}", text), partial(choose, value)))
            action.setCheckable(True)
            action.setChecked(preferences.text(key, "system") == value)

    def _remember_switch(self, name: str) -> None:
        self._context.preferences.set(_SWITCHES[name], "yes" if self.actions[name].isChecked() else "no")

    def _compare_all(self) -> None:
        results.run_all_methods(self._session)
        self._parts.tabs.setCurrentIndex(COMPARE)

    def _enable(self) -> None:
        project, history, source = self._session.project, self._session.history, self._session.project.source
        for name in self._on_series:
            self.actions[name].setEnabled(source is not None)
        for export in (self.actions["export"], self.toolbar.export):
            export.setEnabled(source is not None or self._on_plot.has_curves())
        for name in self._on_plot.commands:
            self.actions[name].setEnabled(self._on_plot.applies(name))
        for name in ("export_peaks", "copy_peaks"):
            self.actions[name].setEnabled(source is not None and self._session.settings.has_table)
        # Someone with one series sees nothing about stacks.
        has_several = len(project.sources) > 1 or any(len(each.variants) > 1 for each in project.sources)
        for name in ("together", "coordinates", "layout"):
            self.actions[name].setVisible(has_several)
        self.actions["show_stack"].setVisible(self._parts.tabs.isTabVisible(STACK))
        self.actions["export_tracks"].setVisible(bool(project.group) and self._session.settings.has_table)
        self.actions["reload"].setEnabled(source is not None and source.document.path is not None)
        self.actions["select_files"].setEnabled(len(project.sources) > 1)
        self.actions["import"].setEnabled(source is not None and bool(source.document.path or source.pasted))
        self.actions["remove"].setEnabled(len(project.variants) > 1)
        for name, word, step in (("undo", tr("Undo"), history.undo_label), ("redo", tr("Redo"), history.redo_label)):
            self.actions[name].setEnabled(step is not None)
            self.actions[name].setText(word if step is None else literal(f"{word}: {step}"))
