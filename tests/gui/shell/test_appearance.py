"""The start page, the colours, and small screens."""

import re

import numpy as np
import pytest
from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QColor

from asyshrink_gui.gui.panels.fields import ChoiceField
from asyshrink_gui.gui.widgets import screen_fit
from asyshrink_gui.gui.widgets.language import LANGUAGES, install_language
from asyshrink_gui.gui.widgets.theme import DARK, LIGHT
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.examples.thumbnails import TOP, stored_thumbnails, thumbnail_of

SMALL = QSize(720, 418)  # 1440 × 900 at double scale, less a title bar


def contrast(first, second):
    """WCAG's ratio."""
    parts = np.array([QColor(each).getRgbF()[:3] for each in (first, second)])
    linear = np.where(parts <= 0.04045, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4)
    dark, light = sorted(linear @ [0.2126, 0.7152, 0.0722] + 0.05)
    return light / dark


@pytest.mark.parametrize("colours", [LIGHT, DARK])
def test_text_and_curves_stand_out(colours):
    for ground in (colours.background, colours.window, colours.control, colours.selected, colours.notice):
        assert contrast(colours.foreground, ground) > 7
    assert contrast(colours.muted, colours.window) > 4.5 and contrast("#ffffff", colours.fill) > 4.5
    assert contrast(colours.data, colours.background) > 3 and contrast(colours.main, colours.dense_data) > 2.5


@pytest.mark.parametrize("key", EXAMPLES)
def test_an_examples_picture_is_what_smoothing_gives(key):
    """If this fails, run packaging/screenshots.py."""
    for stored, fresh in zip(stored_thumbnails()[key], thumbnail_of(EXAMPLES[key]), strict=True):
        assert np.abs(np.array(list(stored)) - list(fresh)).mean() < 0.02 * TOP


@pytest.mark.parametrize("key", ["spectrum", "visits", "hum", "reaction"])
def test_a_click_on_an_example_gives_its_picture_and_nothing_to_save(user, key):
    user.click(user.window.start_page.cards[key])
    data, curve = EXAMPLES[key].before_and_after()
    assert user.view.figure.content.outcome.smoothed.low == pytest.approx(curve, abs=1e-3 * np.ptp(data))
    assert not user.session.modified


def test_the_start_page_has_the_window_until_an_example_opens(user):
    assert not user.panel.isVisible() and not user.window.series_panel.isVisible()
    user.click("ECG with mains hum")
    assert user.panel.isVisible() and user.window.series_panel.isVisible()
    assert user.session.project.source.document.name == "ECG with mains hum (simulated)"
    assert user.view.verdict.sentence.text().startswith("Removed 60 Hz hum")
    assert re.search(r"The noise is about 0\.02\d mV", user.view.verdict.text)


@pytest.mark.parametrize(
    ("example", "suggestion"),
    [("Raman spectrum", "Leave out the spikes"), ("Daily visits", "Without the weekly pattern")],
)
def test_the_guides_suggestions_are_offered(user, example, suggestion):
    user.click(example)
    user.menu("reset")
    before = user.result.smoothed
    user.click(suggestion)
    assert np.abs(np.diff(user.result.smoothed)).max() < np.abs(np.diff(before)).max() / 3


def test_a_long_name_wraps_in_the_series_list(user, prices):
    user.drop(prices.rename(prices.with_name("a_rather_long_name_such_as_an_instrument_gives_to_its_files.csv")))
    tree = user.window.series_panel
    file, series = (tree.visualRect(tree.tree.index_of(path)).height() for path in ((0,), (0, 0)))
    assert file > 1.5 * series and not tree.horizontalScrollBar().isVisible()
    result = tree.tree.index_of(user.session.project.selection)
    tree.tree.setData(result, "A result with a name that is far too long for one line")
    user.wait()
    assert tree.visualRect(result).height() > 1.5 * series


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_list_in_the_side_panel_is_cut_short(launch, language):
    install_language(language)
    user = launch()
    user.menu("visits")
    for section in user.panel.sections.values():
        section.unfold()
    user.qtbot.wait(50)
    lists = [each.choice for each in user.panel.findChildren(ChoiceField) if each.isVisible()]
    assert len(lists) > 8 and not [each.accessibleName() for each in lists if each.width() < each.full_width()]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_window_and_its_tools_fit_a_doubled_screen(launch, prices, language, monkeypatch):
    monkeypatch.setattr(screen_fit, "available_size", lambda _: SMALL)
    install_language(language)
    user = launch()
    user.window.resize(SMALL)
    user.drop(prices)
    assert user.window.size() == SMALL and user.view.figure.width() > SMALL.width() / 2
    for name in ("batch", "simulation", "residuals", "guide", "about"):
        user.menu(name)
        tool = user.window.tools[name]
        assert tool.size().boundedTo(SMALL) == tool.size(), name
        assert QRect(tool.rect()).contains(tool.layout().itemAt(tool.layout().count() - 1).geometry())


def test_the_plot_has_most_of_a_laptops_window_beside_the_list_and_the_settings(user, prices):
    window = user.window
    window.resize(1280, 800)
    user.drop(prices)
    for width in (1280, 900, 1280):  # a narrow window shows the panels as tabs, and must put them back
        window.resize(width, 800)
        user.qtbot.wait(50)
    assert user.view.figure.width() * user.view.figure.height() > 1280 * 800 / 2
    assert window.docks.series.geometry().bottom() < window.docks.settings.geometry().top()
    assert not window.series_panel.verticalScrollBar().isVisible() and not user.panel.verticalScrollBar().isVisible()
