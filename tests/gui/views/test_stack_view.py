"""Stacks in the window, with real clicks and keys."""

import csv

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtTest import QTest

from asyshrink_gui.gui.plots.export import report
from asyshrink_gui.gui.views.catalogue import SIGNAL, STACK
from tests.core.stacks.simulated import bell

X, TIME = np.arange(400.0, 700.0), 30.0 * np.arange(12)
HEIGHTS = 25 * np.c_[np.exp(-TIME / 120), 1 - np.exp(-TIME / 120)]
BANDS, SOLVENT = HEIGHTS @ [bell(X, 530, 10), bell(X, 552, 10)], 20 + 15 * bell(X, 450, 20)


def noisy(truth, seed=0):
    return truth + np.random.default_rng(seed).normal(0, 0.5, np.shape(truth))


@pytest.fixture
def reaction(table_file):
    def write(background=0.0):
        spectra = {f"t = {t:g} s": row for t, row in zip(TIME, noisy(BANDS + background), strict=True)}
        return table_file({"Wavelength (nm)": X} | spectra, "reaction.csv")

    return write


@pytest.fixture
def together(user, reaction):
    user.drop(reaction())
    user.click("Smooth these 12 together")
    return user


def click_at(user, x, y):
    figure = user.view.figure
    QTest.mouseClick(
        figure.viewport(),
        Qt.MouseButton.LeftButton,
        pos=figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(x, y))),
    )
    user.wait()


def rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_from_spectra_and_a_blank_to_the_areas_against_time(user, reaction, table_file, tmp_path):
    user.drop(reaction(SOLVENT), table_file({"Wavelength (nm)": X, "A": noisy(SOLVENT, 1)}, "blank.csv"))
    user.click("Subtract “blank”")
    user.click("Smooth these 12 together")
    assert user.window.tabs.currentIndex() == STACK and "share 2 shapes" in user.view.sentence.text()
    user.pick(user.view.shown, "Areas of the peaks")
    with user.answering(lambda dialog: user.click("Save…", dialog), tmp_path / "areas.png"):
        user.click("Export figure…")
    with user.answering(tmp_path / "areas.csv"):
        user.click("Export table…")
    table = rows(tmp_path / "areas.csv")
    assert [float(row["t (s)"]) for row in table] == list(TIME)
    for number, heights in enumerate(HEIGHTS.T, 1):
        areas = [float(row[f"Peak {number}: area (y·nm)"]) for row in table]
        assert areas == pytest.approx(heights * 10 * np.sqrt(2 * np.pi), abs=25)
    assert "“blank” was subtracted." in QImage(str(tmp_path / "areas.png")).text("Description")
    for _ in range(3):
        user.press("Ctrl+Z")
    assert len(user.session.project.sources) == 2 and user.window.tabs.currentIndex() == SIGNAL


def test_someone_with_one_series_sees_nothing_about_stacks(user, table_file):
    user.drop(table_file({"x": X, "y": noisy(BANDS[0])}))
    assert not user.window.tabs.isTabVisible(STACK) and not user.panel.fields["together"].isVisible()
    assert not any(user.window.menus.actions[name].isVisible() for name in ("together", "coordinates", "layout"))


def test_series_that_share_nothing_get_no_offer(user, table_file):
    user.drop(table_file({"x": X} | {f"s{k}": noisy(0 * X, k) for k in range(6)}))
    assert not any("together" in button.text() for button in user.view.suggestions.buttons)


def test_the_heat_map_shows_each_part_and_a_click_picks_its_series(together):
    content = together.view.figure.content
    assert content.up.label == "t (s)" and np.sqrt(np.mean((content.values - BANDS) ** 2)) < 0.12
    together.pick(together.view.shown, "What was removed")
    assert np.std(together.view.figure.content.values) == pytest.approx(0.5, rel=0.1)
    click_at(together, 600, TIME[7])
    assert together.window.tabs.currentIndex() == SIGNAL and together.session.project.series.name == "t = 210 s"
    assert "The 12 series share" in together.view.verdict.text
    assert np.sqrt(np.mean((together.result.smoothed - BANDS[7]) ** 2)) < 0.12


def test_a_setting_of_one_member_reaches_the_stack_but_its_left_out_points_stay_its_own(together):
    click_at(together, 600, TIME[7])
    together.pick(together.panel.band.choice, "80%")
    together.session.adjust("", leave_out=[[500, 510]])
    together.wait()
    settings = [variants[0].settings for variants in together.session.project.source.variants]
    assert {each.band for each in settings} == {0.8} and [bool(each.leave_out) for each in settings].count(True) == 1
    together.press("Ctrl+D")
    assert not together.result.settings.together and len(together.session.project.stacks.popitem()[1]) == 12


def test_a_project_keeps_the_stack_with_its_curves_and_typed_coordinates(together, tmp_path):
    def type_them(dialog):
        together.type(dialog.name, "Temperature (K)", enter=False)
        together.type(dialog.first, "300", enter=False)
        together.click("Fill in even steps", dialog)
        QGuiApplication.clipboard().setText("280\nwarm")
        dialog.activateWindow()
        dialog.table.setFocus()
        together.qtbot.waitUntil(dialog.table.hasFocus)
        QTest.keySequence(dialog.table, "Ctrl+V")
        together.click("OK", dialog)
        assert "t = 30 s: “warm” is neither" in dialog.message.sentence.text()
        dialog.table.item(1, 1).setText("290")
        together.click("OK", dialog)

    with together.answering(type_them):
        together.click("Coordinates…")
    before = together.view.figure.content
    assert before.up.label == "Temperature (K)" and before.up.ticks[0] == (0, "280")
    with together.answering(tmp_path / "stack.asyshrink"):
        together.press("Ctrl+S")
    together.press("Ctrl+N")
    together.drop(tmp_path / "stack.asyshrink")
    after = together.view.figure.content
    assert np.array_equal(after.values, before.values) and after.up == before.up
    assert together.session.outcome.saved and "The 12 series share" in together.view.sentence.text()
    together.press("F5")
    assert not together.session.outcome.saved
    assert together.view.figure.content.values == pytest.approx(before.values, abs=1e-4)


def test_a_track_becomes_a_series_with_error_bars_and_is_in_the_report(together, tmp_path, monkeypatch):
    together.pick(together.view.shown, "Heights of the peaks")
    together.pick(together.view.track, "Peak 2")
    blocks, text = [], report._Pages.text
    monkeypatch.setattr(
        report._Pages, "text", lambda pages, *parts: (blocks.append(" ".join(parts)), text(pages, *parts))
    )
    with together.answering(together.fill_in(), tmp_path / "report.pdf"):
        together.press("Ctrl+R")
    assert any(block.startswith("Areas of the peaks") and block.count("<tr>") == 13 for block in blocks)
    assert any("together with 11 like series" in block for block in blocks)
    together.click("Make a series of it")
    series = together.session.project.series
    assert (
        series.x_name == "t (s)"
        and series.x.tolist() == list(TIME)
        and series.y == pytest.approx(HEIGHTS[:, 1], abs=0.6)
    )
    assert any("weighted by its error bar" in note for note in together.result.notes)


@pytest.mark.parametrize("suffix", [".png", ".svg", ".pdf"])
def test_a_map_is_drawn_as_a_map_and_exported(user, tmp_path, suffix):
    places = np.array([(across, down) for down in (0, 2, 4.0) for across in (10, 11, 12, 13.0)])
    lines = [["", "", *X], *np.c_[places, noisy((places[:, :1] - 9) * 10 * bell(X, 530, 10))]]
    (tmp_path / "map.txt").write_text("".join("\t".join(map(str, line)) + "\n" for line in lines))
    user.drop(tmp_path / "map.txt")
    user.press("Ctrl+T")
    content = user.view.figure.content
    assert (content.across.edges, content.up.edges) == ((9.5, 13.5), (-1, 5))
    assert content.values[0, -1] / content.values[0, 0] == pytest.approx(4, rel=0.15)
    with user.answering(lambda dialog: user.click("Save…", dialog), tmp_path / f"map{suffix}"):
        user.click("Export figure…")
    if suffix == ".png":
        image = QImage(str(tmp_path / "map.png"))
        left, right = (image.pixelColor(int(share * image.width()), image.height() // 2) for share in (0.2, 0.65))
        assert left.lightness() < 90 < right.lightness() < 250
    else:
        assert b"image" in (tmp_path / f"map{suffix}").read_bytes().lower()
    click_at(user, 12, 4)
    assert [each.value for each in user.session.project.series.coordinates] == [12, 4]


def test_files_on_different_x_come_to_one_grid_only_on_a_click(user, table_file):
    files = [table_file({"nm": X + k / 7, "A": noisy(BANDS[k], k)}, f"run_{20 + 5 * k}C.csv") for k in range(6)]
    user.drop(*files)
    user.press("Ctrl+T")
    assert "not on the same x" in user.notices and not user.session.settings.together
    user.click("Bring these 6 to one grid")
    user.click("Smooth these 6 together")
    assert user.view.figure.content.up.edges == (17.5, 47.5)


def test_the_mean_of_the_selected_series_is_calculated_in_a_dialog(user, reaction):
    def choose_the_mean(dialog):
        user.pick(dialog.kind, "Take the mean, with its standard error")
        user.click("OK", dialog)

    user.drop(reaction())
    user.press("Ctrl+A")
    with user.answering(choose_the_mean):
        user.press("Ctrl+K")
    assert user.session.project.series.y == pytest.approx(BANDS.mean(axis=0), abs=0.6)
    assert user.session.outcome.error_bars is not None and user.session.modified
