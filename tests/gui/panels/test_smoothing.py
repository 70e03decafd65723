"""The main job: open, look, change a setting, undo."""

import re

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from asyshrink_gui import denoise, read_series
from asyshrink_gui.core.series.positions import as_numbers
from tests.gui.dragging import drag_along_x

PRIORS = {
    "Beta prior": "beta",
    "Kumaraswamy prior": "kumaraswamy",
    "Triangular prior": "triangular",
    "Skew-normal prior": "skew-normal",
}


def point_at(figure, x):
    return figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(x, np.mean(figure.main.viewRange()[1]))))


def test_a_file_opens_by_dialog_and_each_prior_smooths_it(user, prices):
    with user.answering(prices):
        user.click("Open a file…")
    close = read_series(prices)[1]
    assert user.session.project.series.name == "Close"
    assert user.window.status.summary.text() == "300 points · 1 gap filled"
    for label, method in PRIORS.items():
        user.pick(user.panel.method, label)
        drawn = user.view.figure.content.outcome.smoothed.low
        assert np.array_equal(drawn[::-1], denoise(close.y, method, x=close.x).smoothed)


@pytest.mark.parametrize(
    "example", ["Heartbeat (ECG)", "El Niño sea temperature", "Blocks: steps", "Asymmetric coefficients"]
)
def test_an_example_opens_from_the_start_page(user, example):
    user.click(example)
    assert user.session.project.source.document.name == example and user.result.sigma > 0
    assert "The noise is about" in user.view.verdict.text


def test_the_tree_picks_renames_and_removes_and_all_can_be_undone(working):
    tree, session = working.window.series_panel, working.session
    working.click_item(tree, tree.tree.index_of((0, 0)))
    assert session.outcome.series.name == "Open"
    working.click("Keep a copy")
    working.press("F2")
    working.type(tree.findChild(QLineEdit), "Mine")
    assert [each.label for each in session.project.variants] == ["Automatic", "Mine"]
    working.menu("remove")
    working.press("Ctrl+W")
    assert working.window.start_page.isVisible() and session.outcome is None
    for expected in (["Automatic"], ["Automatic", "Mine"], ["Automatic", "Automatic"], ["Automatic"]):
        working.press("Ctrl+Z")
        assert [each.label for each in session.project.variants] == expected
    working.press("Ctrl+Shift+Z")
    assert tree.tree.rowCount(tree.tree.index_of((0, 0))) == 2


def test_the_arrow_keys_walk_the_tree(working):
    for _ in range(2):
        QTest.keyClick(working.window.series_panel, Qt.Key.Key_Up)
    working.wait()
    assert working.session.outcome.series.name == "Open"


def test_one_drag_of_the_slider_is_one_undo_step(working):
    slider = working.panel.fields["smoothing"].slider
    middle = QPoint(slider.width() // 2, 7)
    working.drag(slider, *(middle + QPoint(step, 0) for step in (0, 20, 40, 80)))
    assert working.result.settings.smoothing > 0.4
    working.press("Ctrl+Z")
    assert working.result.settings.smoothing == 0 and slider.value() == slider.maximum() // 2


@pytest.mark.parametrize(("typed", "value"), [("2,5", 2.5), ("2.5", 2.5), ("25e-1", 2.5)])
def test_a_number_field_takes_either_decimal_mark(working, typed, value):
    working.pick(working.panel.method, "Beta prior")
    working.type(working.panel.own_fields["a"].line, typed)
    assert working.result.curve.levels[0].prior.a == value and working.session.settings.elicitation == "manual"


@pytest.mark.parametrize(("typed", "cause"), [("-1", "from 1e-06"), ("many", "not a number"), ("1,500", "two ways")])
def test_a_bad_number_is_explained_beside_its_field(working, typed, cause):
    working.pick(working.panel.method, "Beta prior")
    field = working.panel.own_fields["a"]
    working.type(field.line, typed)
    assert (
        cause in field.message.sentence.text() and field.message.isVisible() and not working.session.settings.parameters
    )


def test_a_level_can_be_set_by_hand(working):
    working.pick(working.panel.method, "Beta prior")
    working.unfold("method")
    table = working.panel.levels
    assert [table.model().index(row, 1).data() for row in range(2)] == ["0.75", "0.889"]
    working.click_item(table, table.model().index(1, 1))
    QTest.keyClick(table, Qt.Key.Key_5)
    working.type(table.findChild(QLineEdit), "0.5")
    assert [level.alpha for level in working.result.curve.levels[:2]] == [0.75, 0.5]


def test_guided_and_fitted_elicitation(user):
    user.click("Asymmetric coefficients")
    user.pick(user.panel.method, "Beta prior")
    editor = user.panel.elicitation
    assert "lean positive" in editor.finding.text() and not editor.warning.isVisible()
    user.pick(editor.way.choice, "A few questions")
    QTest.keyClick(editor.lean.slider, Qt.Key.Key_Home)
    user.wait()
    assert editor.picture.heights.argmax() < 10 and "leans against" in editor.warning.sentence.text()
    user.pick(editor.way.choice, "Fitting to the data")
    assert not editor.warning.isVisible() and "four families" in user.view.verdict.text


def test_a_setting_that_cannot_apply_says_why_and_shows_no_old_curve(user):
    user.click("El Niño sea temperature")
    user.unfold("data")
    user.pick(user.panel.fields["scale"].choice, "Logarithms")
    assert "positive values" in user.notices and user.view.figure.content.outcome is None
    user.press("Ctrl+Z")
    assert user.notices == "" and user.view.figure.content.outcome is not None


def test_the_pointer_reads_values_and_tabs_share_the_zoom(working):
    figure, series = working.view.figure, working.session.project.series
    for _ in range(4):
        working.press("Ctrl+=")
    working.qtbot.wait(30)
    QTest.mouseMove(figure.viewport(), point_at(figure, as_numbers(series.x)[150]))
    working.qtbot.waitUntil(
        lambda: f"{series.x[150].astype('datetime64[D]')} · data {series.y[150]:g}" in working.view.read_out.text()
    )
    zoomed = figure.main.viewRange()[0]
    working.press("Ctrl+5")
    assert working.view.figure.levels.viewRange()[0] == pytest.approx(zoomed)
    assert len(working.view.figure.content.rows) >= 5
    working.press("Ctrl+0")
    assert np.ptp(working.view.figure.levels.viewRange()[0]) > 4 * np.ptp(zoomed)


def test_the_plot_has_room_for_the_band(user, tmp_path):
    np.save(tmp_path / "walk.npy", np.random.default_rng(0).standard_normal(400).cumsum())
    user.drop(tmp_path / "walk.npy")
    user.unfold("take out")
    user.pick(user.panel.fields["noise"].choice, "Correlated")
    user.pick(user.panel.fields["band"].choice, "99%")
    low, high = user.view.figure.main.viewRange()[1]
    assert low < user.result.lower.min() and user.result.upper.max() < high


def test_the_bulge_of_the_band_in_a_gap_does_not_flatten_the_curve(user, tmp_path):
    values = np.sin(np.arange(400) / 8) + 0.02 * np.random.default_rng(0).standard_normal(400)
    values[200:350] = np.nan
    np.save(tmp_path / "wave.npy", values)
    user.drop(tmp_path / "wave.npy")
    assert np.ptp(user.view.figure.main.viewRange()[1]) < 2.5 < user.result.upper.max() - user.result.lower.min()


def test_the_range_can_be_dragged_on_the_plot(working):
    figure, days = working.view.figure, np.sort(as_numbers(working.session.project.series.x))
    working.unfold("data")
    working.click("Choose on the plot")
    drag_along_x(working, days[40], days[260])
    assert len(working.result.smoothed) == pytest.approx(221, abs=5)
    QApplication.processEvents()
    start, goal = (point_at(figure, x) for x in (figure.region.getRegion()[0], days[150]))
    working.drag(figure.viewport(), start, start + QPoint(20, 0), goal)
    assert working.session.outcome.smoothed.x[0] == pytest.approx(days[150], abs=3 * 86400)
    assert working.panel.range.first.text() == working.session.settings.x_range[0]


def test_the_papers_ibovespa_example(user, shared):
    user.drop(shared / "files" / "ibov_investing_br.csv")
    user.pick(user.panel.method, "Beta prior")
    user.unfold("data")
    user.type(user.panel.range.first, "2019-01-08")
    user.type(user.panel.range.last, "2021-01-29")
    user.unfold("method")
    user.pick(user.panel.wavelet.choice, "db10")
    user.pick(user.panel.fields["boundary"].choice, "Periodic")
    assert user.window.status.summary.text() == "512 points"
    assert "The noise is about 880" in user.view.verdict.text


def test_the_window_gives_one_figure_for_the_noise(user):
    user.click("Bumps: narrow peaks")
    user.pick(user.panel.method, "Moving average")
    user.type(user.panel.own_fields["window"].line, "2")
    assert np.std(user.result.residual) < 0.9 * user.result.sigma  # so a second figure would show
    said = f"{user.view.verdict.text} {user.window.status.summary.text()}"
    figures = re.findall(r"noise (?:of about |is about )?(\d[\d.]*\d)", said)
    assert figures == [f"{user.result.sigma:#.2g}"] * 2
