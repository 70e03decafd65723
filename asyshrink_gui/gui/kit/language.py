"""The language of the window, and the decimal mark of its numbers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from asyshrink_gui.resources import resource
from asyshrink_gui.text import install_translator

CONTEXT = "AsyShrink"
LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}

_qt_translator = QTranslator()
_installed = "en"


def resolved_language(choice: str) -> str:
    """Return the chosen language, or for any other choice the system's."""
    if choice in LANGUAGES:
        return choice
    return "pt_BR" if QLocale.system().uiLanguages()[0].startswith("pt") else "en"


def worker_language() -> Callable[[], None]:
    """Return what a worker process must call to speak as this one does."""
    return partial(install_language, _installed)


def install_language(choice: str) -> None:
    """Translate our text and Qt's. It needs no application, so a batch's workers call it too."""
    global _installed
    _installed = choice
    language, locale = resolved_language(choice), QLocale.system()
    # An English window on a Brazilian machine still uses the user's decimal comma.
    if language != "en" and locale.language() != QLocale(language).language():
        locale = QLocale(language)
    QLocale.setDefault(locale)
    ours = QTranslator()
    ours.load(str(resource("translations", f"{language}.qm")))
    install_translator(lambda source: ours.translate(CONTEXT, source) or source, locale.decimalPoint())
    if QCoreApplication.instance() is not None:
        QCoreApplication.removeTranslator(_qt_translator)
        if _qt_translator.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
            QCoreApplication.installTranslator(_qt_translator)
