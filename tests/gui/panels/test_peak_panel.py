"""The table of peaks, for one series and for several."""

import itertools

import numpy as np
import pytest
from PySide6.QtWidgets import QApplication

from asyshrink_gui.gui.plots.base.peak_labels import PeakLabels
from asyshrink_gui.gui.plots.export import report
from asyshrink_gui.project.stored.archive import load_project
from tests.gui.dragging import drag_along_x

X = np.arange(1000.0)
GLOW = 500 * np.exp(-(((X - 700) / 600) ** 2))


def spectrum(seed=0, height=300):
    tops = ((height, 200), (500, 450), (400, 466), (200, 800))
    return (
        GLOW
        + sum(size * np.exp(-(((X - at) / 4) ** 2)) for size, at in tops)
        + np.random.default_rng(seed).normal(0, 3, 1000)
    )


def list_peaks(user):
    user.unfold("measure")
    user.click(user.panel.fields["peaks"].switch)


def cells(user, heading):
    model = user.view.peaks.table.table
    (column,) = [place for place, each in enumerate(model.columns) if each.name == heading]
    return [model.text(row, column) for row in range(model.rowCount())]


def positions(user):
    return [round(float(text)) for text in cells(user, "Position")]


def labels(user):
    (drawn,) = (line for _, line in user.view.figure._lines if isinstance(line, PeakLabels))
    return {round(float(text.toPlainText())): text.sceneBoundingRect() for text in drawn.texts if text.isVisible()}


@pytest.fixture
def listing(user, table_file):
    user.drop(table_file({"Shift": X, "Counts": spectrum()}))
    list_peaks(user)
    return user


def test_labels_never_overlap_and_a_click_on_a_row_shows_its_peak(listing):
    assert positions(listing) == [200, 450, 466, 800] and sorted(labels(listing)) == [200, 450, 800]
    table = listing.view.peaks.table
    listing.click_item(table, table.model().index(2, 1))
    left, right = listing.view.figure.in_view()[0]
    assert 420 < left < 466 < right < 510 and sorted(labels(listing)) == [450, 466]
    assert not any(one.intersects(other) for one, other in itertools.combinations(labels(listing).values(), 2))


def test_peaks_are_removed_added_limited_undone_and_saved(listing, tmp_path):
    table = listing.view.peaks.table
    listing.click_item(table, table.model().index(0, 1))
    listing.click("Remove the peak")
    listing.press("Ctrl+0")
    listing.click("Add a peak")
    drag_along_x(listing, 590, 610)
    assert positions(listing) == pytest.approx([450, 466, 600, 800], abs=4) and cells(listing, "Note")[2] == "added"
    listing.type(listing.panel.fields["min_peak_height"].line, "450")
    assert len(positions(listing)) == 2
    with listing.answering(tmp_path / "p.asyshrink"):
        listing.press("Ctrl+S")
    assert repr(load_project(tmp_path / "p.asyshrink")[0].variant.curve.result.peaks) == repr(listing.result.peaks)
    for _ in range(3):
        listing.press("Ctrl+Z")
    assert positions(listing) == [200, 450, 466, 800]


def test_the_table_is_copied_exported_and_in_the_report(listing, tmp_path, monkeypatch):
    listing.click("Copy peaks")
    assert QApplication.clipboard().text().startswith("peak\tposition\tposition_error\theight\t")
    with listing.answering(tmp_path / "peaks.csv"):
        listing.click("Export peaks…")
    assert np.loadtxt(tmp_path / "peaks.csv", delimiter=",", skiprows=1, usecols=3) == pytest.approx(
        [300, 500, 400, 200], abs=9
    )
    blocks, text = {}, report._Pages.text
    monkeypatch.setattr(report._Pages, "text", lambda *given: (blocks.update([given[1:]]), text(*given)))
    with listing.answering(listing.fill_in(), tmp_path / "r.pdf"):
        listing.press("Ctrl+R")
    assert blocks["Peaks"].count("<tr>") == 5


def test_several_series_share_a_table_and_the_corrected_view(user, table_file):
    user.drop(table_file({"Shift": X, "a": spectrum(1, 300), "b": spectrum(2, 100), "c": GLOW}))
    user.press("Ctrl+A")
    list_peaks(user)
    assert list(zip(cells(user, "Peak"), cells(user, "Series"), strict=True))[:2] == [("1", "a"), ("1", "b")]
    assert [float(each) for each in cells(user, "Height")[:2]] == pytest.approx([300, 100], abs=9)
    user.click("Draw the curve without it")
    members = user.view.figure.content.members
    assert abs(np.median(members[0].curve.low)) < 3
    assert [member.name for member in members] == [
        "a",
        "b",
        "(!) c",
    ] and "Marked with (!): c" in user.view.message.sentence.text()
