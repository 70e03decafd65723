"""Loops, points left out, baselines, derivatives and filters, in the window and in its export."""

import csv

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from scipy.signal import savgol_filter

from asyshrink_gui.gui.plots.base.plot_items import ErrorBarLines
from asyshrink_gui.project.description import methods_paragraph
from asyshrink_gui.project.smoothing import smooth_series
from asyshrink_gui.project.stored.archive import load_project
from tests.gui.dragging import drag_along_x

X = np.arange(1000.0)
NOISE = np.random.default_rng(0).standard_normal(1000)
GLOW = 500 * np.exp(-(((X - 700) / 600) ** 2))
PEAKS = sum(height * np.exp(-(((X - at) / 7) ** 2)) for height, at in ((300, 200), (500, 450), (200, 800)))


def exported(user, path):
    with user.answering(path):
        user.press("Ctrl+E")
    with path.open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def drawn(user, trace):
    return next(line.item for _, line in user.view.figure._lines if getattr(line, "trace", None) is trace).getData()


@pytest.fixture
def spectrum(user, table_file):
    user.drop(table_file({"Shift": X, "Counts": GLOW + PEAKS + 5 * NOISE}))
    return user


def test_a_loop_is_drawn_and_exported_in_the_order_of_its_rows(user, table_file, tmp_path):
    turn = 2 * np.pi * X / 1000
    user.drop(table_file({"x": np.cos(turn), "y": np.sin(turn) + 0.05 * NOISE}))
    x, y = drawn(user, user.session.outcome.smoothed)
    assert x == pytest.approx(np.cos(turn)) and y == pytest.approx(np.sin(turn), abs=0.06)
    table = exported(user, tmp_path / "loop.csv")
    assert table["x"].astype(float) == pytest.approx(np.cos(turn))


def test_points_are_dragged_out_and_brought_back(spectrum, tmp_path):
    spectrum.unfold("take out")
    spectrum.click("Mark points to leave out")
    drag_along_x(spectrum, 420, 480)
    assert spectrum.result.smoothed[450] < GLOW[450] + 50
    marked = np.flatnonzero(np.isin(exported(spectrum, tmp_path / "out.csv")["left_out"], ["1", "True", "TRUE"]))
    assert (marked[0], marked[-1]) == pytest.approx((420, 480), abs=5) and (np.diff(marked) == 1).all()
    spectrum.click("Mark points to leave out")
    drag_along_x(spectrum, 440, 460)
    assert len(spectrum.session.settings.leave_out) == 2 and not spectrum.result.left_out[450]
    spectrum.press("Ctrl+Z")
    assert spectrum.result.left_out[450]
    spectrum.click("Bring all back")
    assert not spectrum.result.left_out.any()


def test_the_plot_shows_the_baseline_or_the_corrected_curve_and_the_export_both(spectrum, tmp_path):
    spectrum.unfold("measure")
    spectrum.pick(spectrum.panel.fields["baseline"].choice, "Background of peaks")
    assert np.interp(X, *drawn(spectrum, spectrum.session.outcome.baseline)) == pytest.approx(GLOW, abs=20)
    spectrum.click(spectrum.panel.of_series.corrected)
    assert np.median(drawn(spectrum, spectrum.session.outcome.corrected.smoothed)[1]) == pytest.approx(0, abs=5)
    table = exported(spectrum, tmp_path / "out.csv")
    assert table["baseline"].astype(float) == pytest.approx(GLOW, abs=20)
    assert table["corrected"].astype(float) == pytest.approx(PEAKS, abs=25)
    assert "penalised spline" in methods_paragraph(spectrum.result)


def test_a_derivative_has_its_own_strip_and_column(spectrum, tmp_path):
    assert not spectrum.view.figure.slopes.isVisible()
    spectrum.unfold("measure")
    spectrum.pick(spectrum.panel.fields["derivative"].choice, "First derivative")
    assert spectrum.view.figure.slopes.isVisible()
    slope = exported(spectrum, tmp_path / "out.csv")["derivative"].astype(float)
    assert slope == pytest.approx(np.gradient(GLOW + PEAKS), abs=6)
    spectrum.press("Ctrl+Z")
    assert not spectrum.view.figure.slopes.isVisible()


def test_a_filter_shows_the_size_that_it_chose_and_takes_another(spectrum):
    spectrum.pick(spectrum.panel.method, "Savitzky–Golay")
    window = spectrum.panel.own_fields["window"]
    assert window.line.placeholderText() == str(spectrum.result.filter_sizes["window"])
    assert "Mallows" in methods_paragraph(spectrum.result)
    spectrum.type(window.line, "21")
    assert spectrum.result.smoothed == pytest.approx(savgol_filter(spectrum.result.data(), 21, 2))
    assert "Savitzky–Golay (window = 21; degree = 2)" in methods_paragraph(spectrum.result)
    spectrum.type(window.line, "2001")
    assert "999" in spectrum.notices or "1000" in spectrum.notices
    spectrum.press("Ctrl+Z")
    for keys in ("Ctrl+2", "Ctrl+6", "Ctrl+7", "Ctrl+5"):
        spectrum.press(keys)
    assert "without wavelets" in spectrum.view.finding.text()


def test_angles_are_offered_and_their_residuals_go_the_short_way(user, table_file, tmp_path):
    user.drop(table_file({"Direction": (30 * np.sin(X / 100) + 10 * NOISE) % 360}))
    user.click(user.view.suggestions.buttons[0])
    assert user.session.settings.scale == "degrees"
    assert np.abs(exported(user, tmp_path / "out.csv")["residual"].astype(float)).max() < 50


def test_error_bars_are_offered_drawn_exported_saved_and_undone(user, table_file, tmp_path):
    errors = np.where(X % 10 == 0, 40.0, 2.0)
    user.drop(table_file({"Shift": X, "Counts": GLOW + errors * NOISE, "±": errors}))
    user.click("Use “±” as error bars")
    assert np.std(user.result.smoothed - GLOW) < 1
    user.unfold("data")
    assert user.panel.fields["errors"].choice.currentText() == "±"
    (bars,) = (line.item for _, line in user.view.figure._lines if isinstance(line, ErrorBarLines))
    assert np.abs(np.diff(bars.getData()[1].reshape(-1, 2))).max() >= 80
    assert exported(user, tmp_path / "out.csv")["error"].astype(float).tolist() == errors.tolist()
    with user.answering(tmp_path / "p.asyshrink"):
        user.press("Ctrl+S")
    saved = load_project(tmp_path / "p.asyshrink")[0]
    assert "inverse square" in methods_paragraph(saved.variant.curve.result)
    assert np.array_equal(smooth_series(saved.series, saved.variant.settings).smoothed, user.result.smoothed)
    user.pick(user.panel.fields["errors"].choice, "None")
    assert user.session.outcome.error_bars is None
    user.press("Ctrl+Z")
    assert user.session.outcome.error_bars is not None


def test_a_tone_and_a_span_keep_their_meaning_when_the_rate_changes(user, table_file):
    user.drop(table_file({"y": GLOW + 20 * np.sin(2 * np.pi * X / 6) + NOISE}))
    user.unfold("take out"), user.unfold("data")
    fields = user.panel.fields
    user.pick(user.panel.of_series.cases["hum"].choice, "Another tone…")
    user.type(fields["hum_frequency"].line, "0.1667")
    user.type(fields["span"].line, "36")
    before = user.result.smoothed
    user.pick(user.panel.of_series.cases["x"].choice, "Samples at a rate…")
    user.type(fields["rate"].line, "360")
    assert (fields["hum_frequency"].line.text(), fields["span"].line.text()) == ("60.012", "0.1")
    assert (fields["hum_frequency"].name.text(), fields["span"].name.text()) == (
        "Remove this frequency (Hz)",
        "Trend over (s)",
    )
    assert user.result.smoothed == pytest.approx(before, abs=1e-3)
    user.pick(user.panel.of_series.cases["x"].choice, "Not given")
    assert (user.session.settings.hum_frequency, user.session.settings.span) == pytest.approx((0.1667, 36))


@pytest.mark.parametrize("name", ["Time (ms)", "Time"])
def test_the_unit_of_x_comes_from_the_file_or_the_panel(user, table_file, name):
    user.drop(table_file({name: 2 * X, "y": GLOW + 20 * np.sin(2 * np.pi * X / 10) + NOISE}))
    if name == "Time":
        assert not user.result.curve.noise.lines
        user.unfold("data")
        user.pick(user.panel.of_series.cases["x"].choice, "ms")
    assert user.view.verdict.sentence.text().startswith("Removed 50 Hz hum")
    assert user.session.project.named_series.x_name == "Time (ms)"


def test_one_list_sets_the_stray_points_and_one_the_bounds(spectrum):
    cases = spectrum.panel.of_series.cases
    spectrum.unfold("take out"), spectrum.unfold("data")
    spectrum.pick(cases["stray"].choice, "Also every lone spike")
    assert spectrum.session.settings.outliers and spectrum.session.settings.glitches
    spectrum.pick(cases["bounds"].choice, "From 0 to 100")
    assert spectrum.result.smoothed.max() == 100
    spectrum.pick(cases["bounds"].choice, "Other…")
    spectrum.type(spectrum.panel.fields["upper_bound"].line, "400")
    assert spectrum.result.smoothed.max() == 400
    spectrum.pick(cases["bounds"].choice, "Automatic")
    assert spectrum.result.smoothed.max() > 900 and not spectrum.panel.fields["upper_bound"].isVisible()
    spectrum.press("Ctrl+Z")
    assert cases["bounds"].choice.currentText() == "Other…" and spectrum.panel.fields["upper_bound"].isVisible()


def click_at(user, x, y):
    figure = user.view.figure
    spot = figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(x, y)))
    QTest.mouseClick(figure.viewport(), Qt.MouseButton.LeftButton, pos=spot + QPoint(2, 2))
    user.wait()


def test_a_click_selects_a_point_and_only_the_button_leaves_it_out(user, table_file):
    y = np.where(X == 600, 40, NOISE)
    user.drop(table_file({"t": X, "y": y}))
    untouched = user.session.project
    click_at(user, 600, 40)
    assert user.session.project is untouched and user.view.read_out.text().startswith("Selected: 600 · data 40")
    user.click("Leave this point out")
    assert np.flatnonzero(user.result.left_out).tolist() == [600] and abs(user.result.smoothed[600]) < 1
    assert "Points that you left out: 1." in user.view.verdict.sentence.text()
    user.click("Bring this point back")
    assert not user.result.left_out.any() and "left out" not in user.view.verdict.sentence.text()
    click_at(user, 200, 25)
    assert not user.view.leave_out.isVisible()
    assert user.session.project.series.y == pytest.approx(y, rel=1e-8)  # the file has nine digits


@pytest.mark.parametrize("rate", [None, 250])
def test_a_click_selects_a_row_and_the_button_or_space_leaves_it_out(spectrum, rate):
    spectrum.session.adjust("", rate=rate)
    spectrum.press("Ctrl+4")
    table = spectrum.view.table
    for row, left_out in ((600, [600]), (801, [600, 801])):
        before = spectrum.session.project
        spectrum.click_item(table, table.table.index(row, 1))
        assert spectrum.session.project is before
        spectrum.click("Leave this point out")
        spectrum.wait()
        assert np.flatnonzero(spectrum.result.left_out).tolist() == left_out
        assert table.viewport().rect().contains(table.visualRect(table.table.index(row, 1)).center())
    assert spectrum.view.leave_out.text() == "Bring this point back"
    table.setFocus()
    spectrum.press("Space")
    assert np.flatnonzero(spectrum.result.left_out).tolist() == [600]


def test_with_a_rate_the_axis_and_the_range_are_in_seconds(user, table_file):
    user.drop(table_file({"y": GLOW + NOISE}))
    user.unfold("data")
    user.pick(user.panel.of_series.cases["x"].choice, "Samples at a rate…")
    user.type(user.panel.fields["rate"].line, "250")
    axis = user.view.figure.residuals.getAxis("bottom")
    spacing, places = axis.tickValues(1, 1000, 400)[0]
    assert axis.labelText == "Time (s)" and float(axis.tickStrings(places, 1, spacing)[-1]) == (places[-1] - 1) / 250
    user.type(user.panel.range.first, "2")
    assert user.session.settings.x_range[0] == 501


def test_after_samples_at_a_rate_the_keys_go_to_the_rate(spectrum):
    spectrum.unfold("data")
    spectrum.pick(spectrum.panel.of_series.cases["x"].choice, "Samples at a rate…")
    spectrum.activate()
    QTest.keyClicks(spectrum.window.focusWidget(), "250")
    QTest.keyClick(spectrum.window.focusWidget(), Qt.Key.Key_Return)
    spectrum.wait()
    assert spectrum.result.settings.rate == 250


def test_the_offer_to_take_out_the_background_draws_the_peaks_alone(spectrum):
    spectrum.click("Take out the background")
    heights = drawn(spectrum, spectrum.session.outcome.corrected.smoothed)[1]
    assert (np.median(heights), heights.max()) == pytest.approx((0, PEAKS.max()), abs=15)
    spectrum.press("Ctrl+Z")
    assert drawn(spectrum, spectrum.session.outcome.smoothed)[1].max() == pytest.approx(max(GLOW + PEAKS), abs=15)


def test_gaps_are_marked_below_the_curve_at_any_zoom(user, table_file):
    user.drop(table_file({"t": X, "y": np.where(X % 20 == 5, np.nan, GLOW + NOISE)}))
    for _ in range(2):
        figure = user.view.figure
        (ticks,) = figure.overlays
        (x, heights), (left, right) = ticks.item.getData(), figure.in_view()[0]
        seen = (left <= X) & (right >= X)
        assert set(X[seen & (X % 20 == 5)]) <= set(x) <= set(X[5::20])
        assert heights.min() == figure.main.viewRange()[1][0] and heights.max() < user.result.smoothed[seen].min()
        user.menu("zoom_in")
