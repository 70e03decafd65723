"""The language of the window, and the decimal mark of its numbers."""

import re
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from asyshrink_gui.resources import resource
from asyshrink_gui.text import install_translator, tr

CONTEXT = "AsyShrink"
LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}

_FIELD = re.compile(r"\{(\w+)\}")

_qt_translator = QTranslator()
_installed = "en"
_sources_by_translation: dict[str, str] = {}  # each text that was translated, and its source


def resolved_language(choice: str) -> str:
    """Return the chosen language, or for any other choice the system's."""
    if choice in LANGUAGES:
        return choice
    return "pt_BR" if QLocale.system().uiLanguages()[0].startswith("pt") else "en"


def worker_language() -> Callable[[], None]:
    """Return a function that installs this process's language in a worker process."""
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
    install_translator(partial(_translate, ours), locale.decimalPoint())
    if QCoreApplication.instance() is not None:
        QCoreApplication.removeTranslator(_qt_translator)
        if _qt_translator.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
            QCoreApplication.installTranslator(_qt_translator)


def retranslated(text: str, fields_too: bool = False) -> str:
    """Translate into the current language a text that was translated into another. Other text is unchanged."""
    if text in _sources_by_translation:
        return tr(_sources_by_translation[text])
    # The longest first: a short sentence with a field may also fit the beginning of a longer one.
    for said in sorted(filter(_FIELD.search, list(_sources_by_translation)), key=len, reverse=True):
        pieces = _FIELD.split(said)
        if found := re.fullmatch("(.*?)".join(map(re.escape, pieces[::2])), text):
            values = map(retranslated, found.groups()) if fields_too else found.groups()
            return tr(_sources_by_translation[said], **dict(zip(pieces[1::2], values, strict=True)))
    return text


def retranslated_name(name: str, *sources: str) -> str:
    """Like `retranslated`, for a name that is the user's own unless one of these texts gave it."""
    ours = (said for said, source in list(_sources_by_translation.items()) if source in sources)
    fits = any(re.fullmatch(r"\d+".join(map(re.escape, _FIELD.split(said)[::2])), name) for said in ours)
    return retranslated(name) if fits else name


def _translate(translator: QTranslator, source: str) -> str:
    text = translator.translate(CONTEXT, source) or source
    _sources_by_translation[text] = source
    return text
