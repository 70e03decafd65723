"""Light and dark themes. The curves take Okabe and Ito's colours, which colour-blind readers can tell apart."""

from dataclasses import dataclass, replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from asyshrink_gui.text import mark

THEMES = {"system": mark("Follow the system"), "light": mark("Light"), "dark": mark("Dark")}


@dataclass(frozen=True)
class Colours:
    background: str
    ink: str
    data: str
    curves: tuple[str, ...]
    notice: str
    alarm: str

    @property
    def main(self) -> str:
        return self.curves[0]

    @property
    def accent(self) -> str:
        return self.curves[1]


LIGHT = Colours(
    "#ffffff",
    "#262626",
    "#a3a3a3",
    ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"),
    "#fff3cd",
    "#fde0dc",
)
DARK = Colours(
    "#1c1d1f",
    "#dedede",
    "#74777c",
    ("#56b4e9", "#e69f00", "#2fc79c", "#cc79a7", "#f0e442", "#f0763a"),
    "#4d421c",
    "#5a2a26",
)
PRINT_GREY = replace(LIGHT, ink="#000000", curves=("#000000", "#6b6b6b"))


def current_colours() -> Colours:
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(theme: str) -> None:
    hints, schemes = QApplication.styleHints(), {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.setPalette(QPalette())
    hints.setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    dark = theme == "dark" or (theme != "light" and hints.colorScheme() == Qt.ColorScheme.Dark)
    # Some Linux desktops ignore the request, and then the colours are ours to set.
    if (dark or theme == "light") and dark != (current_colours() is DARK):
        palette = _palette(DARK, "#2b2d30") if dark else _palette(LIGHT, "#efefef")
        QApplication.setPalette(palette)
        if dark:  # an empty box would vanish in the dark
            palette.setColor(QPalette.ColorRole.Base, QColor("#565a60"))
            QApplication.setPalette(palette, "QCheckBox")  # type: ignore[arg-type]


def _palette(colours: Colours, window: str) -> QPalette:
    palette, role = (
        QPalette(QColor(window).lighter(125 if colours is DARK else 100), QColor(window)),
        QPalette.ColorRole,
    )
    for roles, colour in (
        ((role.Base, role.ToolTipBase), colours.background),
        ((role.AlternateBase,), window),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText), colours.ink),
        ((role.PlaceholderText,), "#8f9296"),
        ((role.Highlight, role.Accent), "#1f78b4"),
        ((role.HighlightedText,), "#ffffff"),
        ((role.Link,), colours.main),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.data))
    return palette
