"""What a person does in the window, done with the keyboard."""

import re
from pathlib import Path
from xml.etree import ElementTree

from places import RESOURCES
from PySide6.QtCore import QTranslator
from running import Failure, announce

from checks.installed import Installed
from checks.running_app import MAIN_TITLE, RunningApp, started
from checks.screen import Screen
from checks.tables import check_same_table

_GUIDE = "AsyShrink guide"
_EACH_TAB = [f"ctrl+{place}" for place in (2, 3, 4, 5, 6, 7, 1)]
_WINDOW_SETTINGS = ("--set", "band=0.95")


def check_window(app: Installed, source: Installed, screen: Screen) -> None:
    announce(f"{app.name}: the window, with a CSV, a workbook, exports, a report, Help and a project")
    with started(app, screen, "prices.csv") as running:
        main = running.window(r"^prices\.csv.*AsyShrink")
        running.wait("the window's icon", lambda: screen.has_icon(main))
        _export_data(running, main, source, "prices.csv", "from-text.csv")
        figure = running.open_dialog(main, "ctrl+shift+e", "Export plot: .*")
        _check_drawing(running.choose_file(figure, "Return", "Save the plot", "drawing.svg"))
        sections = running.open_dialog(main, "ctrl+r", "Report: .*")
        _check_report(running.choose_file(sections, "Return", "Save report: .*", "report.pdf"))
        running.photograph("window")
        screen.press(main, *_EACH_TAB)  # a tab's code is imported when it is first shown
        running.choose_file(main, "ctrl+o", "Open", "levels.xlsx")
        running.window(r"^levels\.xlsx.*AsyShrink")
        _export_data(running, main, source, "levels.xlsx", "from-workbook.xlsx")
        _open_import_options(running, main, "levels.xlsx")
        running.choose_file(main, "ctrl+o", "Open", "hum.csv")  # it has a suggestion, whose picture is drawn
        running.window(r"^hum\.csv.*AsyShrink")
        _export_data(running, main, source, "hum.csv", "from-hum.csv")
        running.photograph("suggestion")
        _open_guide(running, main, _GUIDE, "help")
        running.choose_file(main, "ctrl+s", "Save project", "kept.asyshrink")
        running.window(r"^kept\.asyshrink [^*]*$")  # no star: quitting will ask nothing
        running.quit(main)
    with started(app, screen, "kept.asyshrink") as running:
        main = running.window(r"^kept\.asyshrink [^*]*$")
        _export_data(running, main, source, "hum.csv", "from-project.csv")
        running.quit(main)
    _check_stack_tab(app, screen)


def _check_stack_tab(app: Installed, screen: Screen) -> None:
    announce(f"{app.name}: the Stack tab")
    with started(app, screen, "reaction.csv") as running:
        main = running.window(r"^reaction\.csv.*AsyShrink")
        screen.press(main, "ctrl+t")  # it smooths the series together, and shows their tab
        figure = running.open_dialog(main, "ctrl+shift+e", "Export plot: 12 series")
        drawing = running.choose_file(figure, "Return", "Save the plot", "heat-map.svg")
        if "image" not in _tags(drawing):
            raise Failure(f"{drawing.name} holds no heat map.")
        running.photograph("stack")
        running.choose_file(main, "ctrl+s", "Save project", "stack.asyshrink")
        running.window(r"^stack\.asyshrink [^*]*$")
        running.quit(main)


def check_portuguese(app: Installed, screen: Screen) -> None:
    announce(f"{app.name}: the window in Portuguese")
    translator = QTranslator()
    translator.load(str(RESOURCES / "translations" / "pt_BR.qm"))
    if (title := translator.translate("AsyShrink", _GUIDE)) in (None, "", _GUIDE):
        raise Failure(f"The checkout has no Portuguese for “{_GUIDE}”.")
    with started(app, screen, more={"LANGUAGE": "pt_BR", "LANG": "pt_BR.UTF-8"}) as running:
        main = running.window(MAIN_TITLE)
        _open_guide(running, main, title, "portuguese")
        running.quit(main)


def _export_data(running: RunningApp, main: str, source: Installed, opened: str, name: str) -> None:
    exported = running.choose_file(main, "ctrl+e", "Export data: .*", name)
    source.run("denoise", opened, *_WINDOW_SETTINGS, "-o", name)
    check_same_table(exported, source.home / name, running.app.tolerance)


def _open_import_options(running: RunningApp, main: str, name: str) -> None:
    title = f"Import options for {name}"
    running.close_dialog(running.open_dialog(main, "ctrl+i", title), "Escape", title)


def _open_guide(running: RunningApp, main: str, title: str, subject: str) -> None:
    guide = running.open_dialog(main, "F1", title)
    running.photograph(subject)
    running.close_dialog(guide, "Escape", title)


def _tags(drawing: Path) -> set[str]:
    return {element.tag.rpartition("}")[2] for element in ElementTree.parse(drawing).iter()}


def _check_drawing(path: Path) -> None:
    tags = _tags(path)
    if not {"svg", "text"} <= tags or not tags & {"path", "polyline"}:
        raise Failure(f"{path.name} is no plot with a curve and labels: it holds {sorted(tags)}.")


def _check_report(path: Path) -> None:
    if not re.fullmatch(rb"%PDF.*/FontFile.*%%EOF\s*", path.read_bytes(), re.DOTALL):
        raise Failure(f"{path.name} is no whole PDF with text in it.")
