"""Baselines, ranges and peaks that are corrected by hand on the plot."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from asyshrink_gui.project.stored.archive import load_project
from tests.gui.dragging import drag_along_x, pixel
from tests.gui.panels.test_peak_panel import cells, list_peaks
from tests.gui.user import LEFT

X = np.arange(600.0)
AREA = 8 * np.sqrt(np.pi)  # of a peak of height 1


def spectrum(*peaks, seed=0):
    bells = sum(height * np.exp(-(((X - at) / 8) ** 2)) for at, height in peaks)
    return 20 + X / 30 + bells + np.random.default_rng(seed).normal(0, 0.5, len(X))


@pytest.fixture
def listing(user, table_file):
    user.drop(table_file({"Time (min)": X, "Signal (mV)": spectrum((150, 100), (400, 50))}))
    list_peaks(user)
    return user


def click_at(user, x, y=None):
    QTest.mouseClick(user.view.figure.viewport(), LEFT, pos=pixel(user, x, y))
    user.wait()


def choose_row(user, row):
    table = user.view.peaks.table
    user.click_item(table, table.model().index(row, 2))


def test_the_table_has_units_shares_and_as_many_decimals_as_the_errors(listing):
    model = listing.view.peaks.table.table
    assert [each.name for each in model.columns if each.name != "±"] == [
        *("Peak", "Name", "Position (min)", "Height (mV)", "Width (min)", "Area (mV·min)", "Area (%)", "Shape", "Note")
    ]
    assert [float(each) for each in cells(listing, "Area (%)")] == pytest.approx([66.7, 33.3], abs=0.5)
    for column in (2, 4, 6, 8):
        value, error = model.text(0, column), model.text(0, column + 1)
        assert len(value.partition(".")[2]) == len(error.partition(".")[2])
        assert 1 <= len(error.replace(".", "").lstrip("0")) <= 2


def test_the_table_can_be_dragged_taller(listing):
    handle, before = listing.view.peaks.parent().handle(1), listing.view.peaks.height()
    listing.drag(handle, QPoint(50, 3), QPoint(50, -40))
    assert listing.view.peaks.height() > before + 20


def test_marked_stretches_and_anchors_set_the_baseline(listing):
    listing.click("Add an anchor to the baseline")
    click_at(listing, 150, 45)
    assert listing.result.baseline[150] == pytest.approx(45, abs=2)
    start = pixel(listing, *listing.session.settings.baseline_anchors[0])
    listing.drag(listing.view.figure.viewport(), start, start + QPoint(0, -8), pixel(listing, 150, 65))
    assert listing.result.baseline[150] == pytest.approx(65, abs=2)
    for _ in range(2):
        listing.press("Ctrl+Z")
    for start, end in ((20, 100), (480, 580)):
        listing.click("Mark a stretch as baseline")
        drag_along_x(listing, start, end)
    assert len(listing.session.settings.baseline_ranges) == 2 and not listing.session.settings.baseline_anchors
    assert listing.result.baseline == pytest.approx(20 + X / 30, abs=0.4)


def test_a_range_is_integrated_in_every_selected_series(user, table_file):
    user.drop(table_file({"t": X, "a": spectrum((150, 100)), "b": spectrum((150, 40), seed=1)}))
    user.press("Ctrl+A")
    user.unfold("measure")
    user.pick(user.panel.fields["baseline"].choice, "Background of peaks")
    user.click("Integrate a range")
    drag_along_x(user, 110, 190)
    assert cells(user, "Series") == ["a", "b"]
    assert [float(each) for each in cells(user, "Area")] == pytest.approx([100 * AREA, 40 * AREA], rel=0.03)


def test_dragged_limits_give_the_area_between_them(listing):
    choose_row(listing, 0)
    listing.qtbot.wait(50)  # for the zoom to be drawn
    drag_along_x(listing, listing.result.peaks[0].limits[1], 150)
    assert listing.result.peaks[0].area == pytest.approx(50 * AREA, rel=0.04)
    listing.press("Ctrl+Z")
    assert listing.result.peaks[0].area == pytest.approx(100 * AREA, rel=0.01)


def test_a_click_that_adds_a_peak_goes_to_the_top_close_by(listing):
    listing.type(listing.panel.fields["min_peak_height"].line, "70")
    listing.click("Add a peak")
    click_at(listing, 405)
    assert [(round(peak.position), peak.added) for peak in listing.result.peaks] == [(150, False), (400, True)]


def test_a_name_and_a_held_width_are_shown_and_saved(listing, tmp_path):
    choose_row(listing, 1)
    with listing.answering(listing.fill_in(name="<b>caffeine", held_width="14")):
        listing.click("Edit…", listing.view.peaks)
    assert cells(listing, "Name") == ["", "<b>caffeine"] and listing.result.peaks[1].width == pytest.approx(14)
    with listing.answering(tmp_path / "p.asyshrink"):
        listing.press("Ctrl+S")
    variant = load_project(tmp_path / "p.asyshrink")[0].variant
    assert variant.settings == listing.session.settings and variant.curve.result.peaks == listing.result.peaks
