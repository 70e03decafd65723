"""Help, themes, languages, remembered state, and reach by keyboard and screen reader."""

import re
import runpy
import shutil
from pathlib import Path
from string import Formatter

import numpy as np
import pytest
from PySide6.QtCore import Qt, QTranslator, QUrl
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QSlider,
    QTabBar,
    QToolBar,
    QWidget,
)

from asyshrink_gui.gui.views.catalogue import TABS
from asyshrink_gui.gui.widgets.language import CONTEXT, LANGUAGES, install_language
from asyshrink_gui.gui.widgets.theme import DARK, LIGHT
from asyshrink_gui.resources import resource
from asyshrink_gui.text import tr

TRANSLATIONS = runpy.run_path(str(Path(__file__).parents[3] / "packaging" / "translations.py"))
CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QSlider, QTabBar)


def controls(window):
    """The visible controls, without the inner parts of others and without what the menus repeat."""
    return [
        each
        for each in window.findChildren(QWidget)
        if isinstance(each, CONTROLS)
        and each.isVisible()
        and each.window() is window
        and not isinstance(each, QHeaderView)
        and not isinstance(each.parent(), (*CONTROLS, QToolBar))
        and not each.objectName().startswith("qt_")
    ]


def unfold_everything(user):
    user.pick(user.panel.method, tr("Kumaraswamy prior"))
    for name, section in user.panel.sections.items():
        if section.body.isHidden():
            user.unfold(name)
    user.pick(user.panel.elicitation.way.choice, user.panel.elicitation.way.choice.itemText(2))


def test_every_control_has_a_tooltip_and_an_accessible_name(working):
    unfold_everything(working)
    found = []
    for tab in range(1, len(TABS) + 1):
        working.press(f"Ctrl+{tab}")
        found += controls(working.window)
    for tool in ("batch", "simulation", "residuals", "guide", "about"):
        working.menu(tool)
        found += controls(working.window.tools[tool])
    assert len(set(found)) > 70
    assert not [each for each in found if not (each.toolTip() and each.accessibleName())]
    assert all(action.toolTip().startswith("<p>") for action in working.window.menus.actions.values())


def test_the_tab_key_reaches_every_control(working):
    unfold_everything(working)
    working.activate()
    working.window.series_panel.setFocus()
    reached = set()
    for _ in range(160):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        reached.add(QApplication.focusWidget())
    assert not [each for each in controls(working.window) if each.isEnabled() and each not in reached]
    assert working.view.figure in reached


@pytest.mark.parametrize("language", LANGUAGES)
def test_everything_fits_a_small_screen(launch, prices, language):
    install_language(language)
    user = launch()
    user.drop(prices)
    unfold_everything(user)
    for tab in range(1, len(TABS) + 1):
        user.press(f"Ctrl+{tab}")
    needed = user.window.minimumSizeHint()
    assert needed.width() <= 1280 and needed.height() <= 680
    assert user.panel.widget().minimumSizeHint().width() <= user.panel.viewport().width()


def test_the_plots_follow_the_theme(working):
    for theme, colours in (("dark", DARK), ("light", LIGHT)):
        working.menu(f"theme {theme}")
        assert working.view.figure.grab().toImage().pixelColor(3, 3).name() == colours.background


def test_the_layout_and_the_recent_files_are_remembered(launch, prices):
    first = launch()
    first.drop(prices)
    first.window.docks.series.close()
    first.window.close()
    second = launch()
    second.click("prices.csv")
    assert second.window.docks.series.isHidden() and second.window.docks.settings.isVisible()
    assert second.session.project.series.name == "Close"


def test_f1_opens_the_illustrated_guide(user):
    user.press("F1")
    guide = user.window.tools["guide"]
    user.click_item(guide.topics, guide.topics.model().index(4, 0))
    assert "Which method?" in guide.page.toPlainText() and guide.page.verticalScrollBar().value() > 500


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_guide_names_only_commands_that_exist(language):
    catalogue = TRANSLATIONS["read_catalogue"](resource("translations", "pt_BR.ts"))
    texts = {text.replace("&", "").rstrip("…") for text in (catalogue if language == "en" else catalogue.values())}
    paths = [
        bold for bold in resource("help", language, "guide.md").read_text("utf-8").split("**")[1::2] if " > " in bold
    ]
    assert len(paths) > 8 and not {step for path in paths for step in path.split(" > ")} - texts


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_guide_has_the_same_parts_and_its_pictures(language):
    english, guide = (resource("help", each, "guide.md").read_text("utf-8") for each in ("en", language))
    assert guide.count("\n## ") == english.count("\n## ")
    pictures = re.findall(r"!\[.*\]\((.*)\)", guide)
    assert len(pictures) == 11 and all(resource("help", language, name).is_file() for name in pictures)


def test_every_text_is_translated_with_its_fields():
    """If this fails, run packaging/translations.py and fill in what it adds."""
    catalogue, compiled = TRANSLATIONS["read_catalogue"](resource("translations", "pt_BR.ts")), QTranslator()
    assert compiled.load(str(resource("translations", "pt_BR.qm")))
    assert set(catalogue) == set(TRANSLATIONS["source_texts"]())
    for source, translation in catalogue.items():
        fields = [{part[1:] for part in Formatter().parse(text) if part[1]} for text in (source, translation)]
        assert translation and fields[0] == fields[1], source
        assert compiled.translate(CONTEXT, source) == translation


def test_portuguese_has_its_words_and_its_decimal_comma(launch, prices):
    install_language("pt_BR")
    user = launch()
    user.drop(prices)
    assert user.window.status.summary.text().startswith("300 pontos ·")
    assert re.search(r"\d,\d", user.view.verdict.sentence.text())
    user.pick(user.panel.method, "Priori beta")
    user.type(user.panel.own_fields["a"].line, "1,500")
    assert user.result.settings.parameters == {"a": 1.5}


def test_a_file_handed_over_by_macos_is_opened(qapp, qtbot, prices):
    with qtbot.waitSignal(qapp.file_opened) as heard:
        QApplication.sendEvent(qapp, QFileOpenEvent(QUrl.fromLocalFile(str(prices))))
    assert heard.args == [prices]


def test_the_panel_has_four_sections_and_few_controls(user, table_file):
    user.drop(table_file({"Shift": np.arange(99), "Counts": 9 + np.sin(np.arange(99)), "Other": np.cos(np.arange(99))}))
    for name in user.panel.sections:
        user.unfold(name)
    headers = [section.header for section in user.panel.sections.values()]
    assert [header.text() for header in headers] == ["Data", "Take out", "Measure", "Wavelet and prior"]
    assert sum(user.panel.isAncestorOf(each) and each not in headers for each in controls(user.window)) <= 25


def test_preferences_saved_by_release_1_1_open_whole(launch, tmp_path):
    (tmp_path / "preferences").mkdir()
    shutil.copy(Path(__file__).with_name("preferences-1.ini"), tmp_path / "preferences" / "preferences.ini")
    window = launch().window
    preferences = window.context.preferences
    assert (preferences.text("theme"), preferences.text("language")) == ("dark", "pt_BR")
    assert [path.name for path in preferences.recent_files()] == ["ecg.edf", "preços, 2021.csv"]
    assert window.restoreGeometry(preferences.layout("geometry")) and window.restoreState(preferences.layout("docks"))
