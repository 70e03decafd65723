"""Light and dark themes. The curves take Okabe and Ito's colours, which colour-blind readers can tell apart."""

from dataclasses import asdict, dataclass, replace
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from asyshrink_gui.resources import resource
from asyshrink_gui.text import mark

THEMES = {"system": mark("Follow the system"), "light": mark("Light"), "dark": mark("Dark")}
GAP, MARGIN = 8, 12  # between neighbours, and around a panel
CAPTION, LEAD, HEADING, TITLE = 0.92, 1.08, 1.15, 1.7  # type sizes, over that of the system


@dataclass(frozen=True)
class Colours:
    background: str  # of plots, lists and cards
    foreground: str
    data: str
    dense_data: str
    curves: tuple[str, ...]
    notice: str
    alarm: str
    window: str
    control: str  # the background of fields and buttons
    muted: str  # text that explains
    faint: str  # text that is disabled
    line: str  # between parts
    edge: str  # around a control
    hover: str
    selected: str
    fill: str  # under white text
    fill_hover: str
    fill_edge: str

    @property
    def main(self) -> str:
        return self.curves[0]

    @property
    def accent(self) -> str:
        return self.curves[1]


LIGHT = Colours(
    background="#ffffff",
    foreground="#1f2630",
    data="#8b939f",
    dense_data="#bcc2cb",
    curves=("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"),
    notice="#fdf3d3",
    alarm="#fde3df",
    window="#f5f6f8",
    control="#ffffff",
    muted="#5b6573",
    faint="#98a0ab",
    line="#dfe2e7",
    edge="#c8cdd5",
    hover="#e9ecf0",
    selected="#d9eaf7",
    fill="#0072b2",
    fill_hover="#00639c",
    fill_edge="#00436a",
)
DARK = Colours(
    background="#181a1e",
    foreground="#e3e6ea",
    data="#7d8591",
    dense_data="#50565f",
    curves=("#56b4e9", "#e69f00", "#2fc79c", "#cc79a7", "#f0e442", "#f0763a"),
    notice="#453b1b",
    alarm="#532a27",
    window="#22252a",
    control="#2c3036",
    muted="#a1a9b4",
    faint="#6d7580",
    line="#34383f",
    edge="#464c55",
    hover="#353a42",
    selected="#24455d",
    fill="#1b77b3",
    fill_hover="#2585c4",
    fill_edge="#9bd2f2",
)
PRINT_GREY = replace(LIGHT, foreground="#000000", data="#a3a3a3", dense_data="#c2c2c2", curves=("#000000", "#6b6b6b"))


def current_colours() -> Colours:
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(theme: str) -> None:
    apply_palette(theme)
    apply_style_sheet()


def apply_palette(theme: str) -> None:
    # This reaches the title bar and the system's own dialogs, where the desktop allows it.
    hints, schemes = QApplication.styleHints(), {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints.setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    if not _application().styleSheet():
        QApplication.setStyle("Fusion")  # the one style that takes a palette alike on every system
    QApplication.setPalette(_palette(DARK if schemes.get(theme, hints.colorScheme()) == Qt.ColorScheme.Dark else LIGHT))


def apply_style_sheet() -> None:
    colours = current_colours()
    sheet = Template(resource("style.qss").read_text("utf-8")).substitute(
        asdict(colours), main=colours.main, icons=resource("icons").as_posix()
    )
    if sheet != _application().styleSheet():
        _application().setStyleSheet(sheet)


def _application() -> QApplication:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    return application


def _palette(colours: Colours) -> QPalette:
    palette, role = QPalette(QColor(colours.control), QColor(colours.window)), QPalette.ColorRole
    for roles, colour in (
        ((role.Base, role.ToolTipBase), colours.background),
        ((role.AlternateBase,), colours.window),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText, role.HighlightedText), colours.foreground),
        ((role.PlaceholderText,), colours.data),
        ((role.Highlight,), colours.selected),
        ((role.Accent,), colours.fill),
        ((role.Mid,), colours.line),
        ((role.Link,), colours.main),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.faint))
    return palette
