"""Pointing at the data in the import dialog, and templates."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def report(path, rows, remarks=0):
    body = "".join(f"{row};{2 * row};{row * row % 7},5;{row % 5}\n" for row in range(rows))
    path.write_text("A remark\n" * remarks + f"Probe\nNo;Depth;Reading;Spare\n9;9;9;9\n{body}Checks\n1;2;3;4\n")
    return path


def point(user, dialog, what, row, column):
    user.click(what, dialog)
    user.click_item(dialog.cells, dialog.cells.table.index(row, column))
    user.wait(dialog.job_queue)


def test_pointing_reads_any_table_and_a_template_serves_the_next_file(user, tmp_path):
    def point_at_the_data(dialog):
        user.wait(dialog.job_queue)
        for what, row, column in [
            ("First row", 3, 0),
            ("Last row", 22, 0),
            ("Names", 1, 2),
            ("x", 5, 1),
            ("Series", 5, 2),
        ]:
            point(user, dialog, what, row, column)
        roles = [[dialog.cells.table.role_of(row, column) for column in range(4)] for row in (1, 2, 3, 24)]
        assert roles == [["", "names", "names", ""], [""] * 4, ["", "x", "series", ""], [""] * 4]
        assert dialog.figure.content.data.x.tolist() == list(range(0, 40, 2))
        assert dialog.numbers["last_data_line"].value() == 23
        user.click("Save as template…", dialog)
        user.click("Open", dialog)

    user.drop(report(tmp_path / "one.txt", 20))
    with user.answering(point_at_the_data, tmp_path / "probe.json"):
        user.press("Ctrl+I")
    assert (user.session.project.series.name, len(user.result.smoothed)) == ("Reading", 20)

    user.drop(report(tmp_path / "two.txt", 33, remarks=2))
    assert "template “probe”" in user.notices
    user.click("Use the template")
    assert (user.session.project.series.x_name, len(user.result.smoothed)) == ("Depth", 33)
    assert len(user.session.project.sources) == 2

    user.press("Ctrl+B")
    batch = user.window.tools["batch"]
    with user.answering(report(tmp_path / "more.txt", 25, remarks=1)):
        user.click("Add files…", batch)
    user.pick(batch.template, "probe")
    user.type(batch.folder, str(tmp_path / "out"), enter=False)
    user.click("Start", batch)
    user.wait(batch.job_queue)
    header, *rows = (tmp_path / "out" / "more_Reading_smoothed.csv").read_text().splitlines()
    assert header.startswith("Depth;Reading;") and len(rows) == 25
    user.click("Close", batch)

    user.drop(report(tmp_path / "three.txt", 12))
    user.click("Stop offering it")
    user.drop(report(tmp_path / "four.txt", 12))
    assert "template" not in user.notices and (tmp_path / "probe.json").exists()


def test_series_across_by_keyboard(user, tmp_path):
    def turn(dialog):
        user.wait(dialog.job_queue)
        user.click(dialog.bar.across)
        user.wait(dialog.job_queue)
        point(user, dialog, "First column", 0, 1)
        point(user, dialog, "x", 0, 3)
        user.click("Series", dialog)
        for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Space):
            QTest.keyClick(dialog.cells, key)
        user.wait(dialog.job_queue)
        assert dialog.cells.table.role_of(2, 4) == "series" and not dialog.cells.table.role_of(1, 4)
        user.click("Open", dialog)

    (tmp_path / "a.csv").write_text("dose,1,2,4,8,16\n" + "".join(f"{name},3,1,4,1,{ord(name)}\n" for name in "abcdef"))
    user.drop(tmp_path / "a.csv")
    with user.answering(turn):
        user.press("Ctrl+I")
    series = user.session.project.series
    assert (series.name, series.x.tolist(), series.y.tolist()) == ("b", [1, 2, 4, 8, 16], [3, 1, 4, 1, 98])


def test_a_doubt_without_a_rival_leads_to_the_dialog(user, tmp_path):
    (tmp_path / "a.csv").write_text("Points,90\nt,v\n" + "".join(f"{row},{row * row % 7}\n" for row in range(40)))
    user.drop(tmp_path / "a.csv")
    assert "states 90 points" in user.notices
    with user.answering(lambda dialog: user.click("Cancel", dialog)):
        user.click("Import options…")
