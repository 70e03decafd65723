"""The window says how a file was read, pictures a close second, and lists the series by block."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtTest import QAbstractItemModelTester, QTest

from asyshrink_gui.gui.widgets.sketch import Sketch

X = 400 + 2.5 * np.arange(40)
NOISE = np.random.default_rng(0).normal(0, 0.02, (8, 40))
BANDS = (np.exp(-np.arange(8)[:, None] / 5 - ((X - 450) / 15) ** 2) + NOISE).round(3)


def written(path, rows):
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return path


def plate(path):
    rows = []
    for title, gain in (("OD600", 1), ("GFP", 900)):
        wells = [[f"A{number}", *(gain * values).round(3)] for number, values in enumerate(BANDS, 1)]
        rows += [[title], ["Time (s)", *X], ["Temp. (°C)", *(30 + NOISE[0]).round(2)], *wells, []]
    return written(path, rows)


def test_the_line_says_how_the_file_was_read_and_leads_to_the_options(user, tmp_path):
    user.drop(plate(tmp_path / "plate.csv"))
    assert user.window.context.notices.summary == "8 series along rows, against Time (s), and 10 more"
    titles = []
    with user.answering(lambda dialog: (titles.append(dialog.windowTitle()), dialog.reject())):
        user.click("Change…")
    assert "plate.csv" in titles[0]
    user.press("Ctrl+Z")
    assert not user.window.context.notices.summary


def test_a_close_second_is_offered_as_two_pictures(user, tmp_path):
    user.drop(written(tmp_path / "a.csv", [["", *X], *np.c_[7.5 * np.arange(8), BANDS]]))
    kept, other = (each for each in user.window.findChildren(Sketch) if each.isVisible())
    assert [len(each.picture.curves[0]) for each in (kept, other)] == [40, 8]
    assert kept.picture.description == user.window.context.notices.summary
    wanted = other.picture.description
    user.click(other)
    assert (len(user.session.project.source.document.series), user.notices) == (40, "")
    assert user.window.context.notices.summary == wanted == "40 series down columns, against x"
    user.press("Ctrl+Z")
    user.click("Keep this reading")
    assert (len(user.session.project.source.document.series), user.notices) == (8, "")


def test_series_are_listed_by_block_apart_from_the_settings(user, tmp_path):
    user.drop(plate(tmp_path / "plate.csv"))
    panel, tree = user.window.series_panel, user.window.series_panel.tree
    QAbstractItemModelTester(tree, QAbstractItemModelTester.FailureReportingMode.Warning)
    file = tree.index_of((0,))
    headings = [tree.index(row, 0, file) for row in range(tree.rowCount(file))]
    assert [(each.data(), panel.isExpanded(each)) for each in headings] == [
        ("OD600 (8)", True),
        ("GFP (8)", True),
        ("Constants and settings (2)", False),
    ]
    user.click_item(panel, headings[1])
    assert user.session.project.series.name == "A1 – GFP"
    for _ in range(2):
        QTest.keyClick(panel, Qt.Key.Key_Down)
    user.wait()
    assert user.session.project.series.name == "A2 – GFP"
    user.click_item(panel, tree.index(3, 0, headings[1]), Qt.KeyboardModifier.ShiftModifier)
    assert sorted(place.series for place in user.session.project.chosen) == [11, 12, 13]
