"""Getting data in and out through the window."""

import csv
import re

import numpy as np
import openpyxl
import pytest
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QLabel, QMessageBox

from asyshrink_gui.files import read_file

Button = QMessageBox.StandardButton


def table(path, **dialect):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines(), **dialect))


def test_export_writes_every_row_with_its_date(working, prices, tmp_path):
    with working.answering(tmp_path / "out"):
        working.export("export")
    rows = table(tmp_path / "out.csv")
    assert [row["Date"] for row in rows] == [row["Date"] for row in table(prices)]
    assert [float(row["smoothed"]) for row in rows] == working.result.smoothed.tolist()
    assert "Saved out.csv" in working.window.status.announcement.text()


def test_a_workbook_can_carry_the_other_columns(working, tmp_path):
    working.menu("others")
    with working.answering(tmp_path / "out.xlsx"):
        working.press("Ctrl+E")
    header, first, *_ = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    assert header[-2:] == ("Open", "Remark") and first[0].year == 2023 and first[-1] == "note 299"


def test_a_csv_is_written_like_its_source(user, tmp_path):
    (tmp_path / "br.csv").write_text("t;v\n" + "".join(f"{row};{row * 7 % 5},25\n" for row in range(20)))
    user.drop(tmp_path / "br.csv")
    with user.answering(tmp_path / "out.csv"):
        user.press("Ctrl+E")
    assert table(tmp_path / "out.csv", delimiter=";")[1]["v"] == "2,25"


def test_the_source_is_replaced_only_on_an_explicit_yes(working, prices):
    before = prices.read_bytes()
    with working.answering(prices, Button.Yes, Button.No):
        working.press("Ctrl+E")
    assert prices.read_bytes() == before
    with working.answering(prices, Button.Yes, Button.Yes):
        working.press("Ctrl+E")
    assert "smoothed" in table(prices)[0]


def test_too_many_rows_for_excel_offers_csv(user, tmp_path):
    np.save(tmp_path / "long.npy", np.zeros(1_048_576))
    user.drop(tmp_path / "long.npy")
    with user.answering(tmp_path / "out.xlsx"):
        user.press("Ctrl+E")
    assert "CSV" in user.notices and not (tmp_path / "out.xlsx").exists()
    offered = []
    with user.answering(lambda dialog: (offered.extend(dialog.nameFilters()), dialog.reject())):
        user.click("Export as CSV…")
    assert offered and all(name.endswith(("(*.csv)", "(*.tsv)")) for name in offered)


def test_coefficients_plots_and_the_report_are_exported(working, tmp_path):
    working.menu("theme dark")
    for command, name in [
        ("coefficients", "c.csv"),
        ("plot", "p.png"),
        ("plot", "p.svg"),
        ("plot", "p.pdf"),
        ("report", "r.pdf"),
    ]:
        first = {"plot": [lambda dialog: working.click(dialog.save)], "report": [working.fill_in()]}.get(command, [])
        with working.answering(*first, tmp_path / name):
            working.menu(command)
    assert len(table(tmp_path / "c.csv")) == sum(len(level.before) for level in working.result.curve.levels)
    for name in ("p.png", "p.svg"):
        image = QImage(str(tmp_path / name)).convertToFormat(QImage.Format.Format_RGB32)
        blue, _, red, _ = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4).T.astype(int)
        assert np.median(red) == 255 and np.mean(blue - red > 100) > 0.001, "a blue curve on white"
    assert re.search(r">Close\s*</text>", (tmp_path / "p.svg").read_text("utf-8"))
    assert [len(re.findall(rb"/Type /Page\b", (tmp_path / name).read_bytes())) for name in ("p.pdf", "r.pdf")] == [1, 2]


def test_the_clipboard_works_both_ways(user):
    clipboard = QGuiApplication.clipboard()
    clipboard.setText("t\tv\n" + "".join(f"{row}\t{row * 7 % 5}\n" for row in range(20)))
    user.press("Ctrl+V")
    assert user.session.project.series.y[:3].tolist() == [0, 2, 4] and user.session.modified
    user.press("Ctrl+C")
    assert clipboard.text().startswith("t\tv\tsmoothed") and len(clipboard.text().splitlines()) == 21
    user.menu("python")
    assert "denoise(y, 'auto'" in clipboard.text()
    user.press("Ctrl+Shift+C")
    assert clipboard.image().width() == round(17 / 2.54 * 300)
    clipboard.clear()


def test_an_open_question_can_be_switched_with_one_click(user, tmp_path):
    path = tmp_path / "credit.csv"
    path.write_text("t;v\n" + "".join(f"{row};{120 + row * 7 % 5}.{row * 37 % 900 + 101}\n" for row in range(20)))
    user.drop(path)
    (question,), first = read_file(path).questions, user.session.project.series.y[0]
    assert question.text in user.notices
    user.click(question.switch_label)
    assert sorted([first, user.session.project.series.y[0]]) == [120.101, 120101] and user.notices == ""


def test_the_import_dialog_previews_and_overrides(working):
    def override(dialog):
        working.wait(dialog.job_queue)
        assert (
            "Date,Open,Close" in dialog.lines.toPlainText()
            and dialog.choices["separator"].currentText() == "Detect: Comma"
        )
        working.type(dialog.numbers["first_data_line"], "102", enter=False)
        working.wait(dialog.job_queue)
        assert dialog.table.table.rowCount() == 200
        working.click("Open", dialog)

    working.pick(working.panel.method, "Beta prior")
    with working.answering(override):
        working.press("Ctrl+I")
    assert len(working.result.smoothed) == 200 and working.result.settings.method == "beta"


def test_a_file_without_a_series_gets_a_sentence_and_loses_nothing(working, tmp_path):
    (tmp_path / "letter.txt").write_text("Dear reader,\nthere are no numbers here.\n")
    shown = working.session.outcome
    working.drop(tmp_path / "letter.txt")
    assert "letter.txt" in working.notices and working.session.outcome is shown


def test_markup_in_a_name_stays_text(user, tmp_path):
    (tmp_path / "m.csv").write_text("t,<b>x</b>\n" + "".join(f"{row},{row * 7 % 5}\n" for row in range(20)))
    user.drop(tmp_path / "m.csv")
    assert user.view.figure.main.getAxis("left").label.toPlainText().strip() == "<b>x</b>"
    assert all(each.textFormat().name == "PlainText" for each in user.window.centralWidget().findChildren(QLabel))


@pytest.mark.parametrize("every_column", [True, False])
def test_a_batch_from_the_dialog(working, tmp_path, every_column):
    (tmp_path / "bad.csv").write_text("words\n")
    working.press("Ctrl+B")
    dialog = working.window.tools["batch"]
    with working.answering(tmp_path / "bad.csv"):
        working.click("Add files…", dialog)
    if not every_column:
        working.click(dialog.all_columns)
    working.type(dialog.folder, str(tmp_path / "out"), enter=False)
    working.click("Start", dialog)
    working.wait(dialog.job_queue)
    name = "prices_Close_smoothed.csv" if every_column else "prices_smoothed.csv"
    assert [float(row["smoothed"]) for row in table(tmp_path / "out" / name)] == pytest.approx(working.result.smoothed)
    assert dialog.table.table.rowCount() == 2 + every_column and "bad.csv" in dialog.message.sentence.text()


@pytest.mark.parametrize("replaced", [False, True])
def test_a_file_that_changes_is_offered_again_and_keeps_its_settings(working, prices, replaced):
    working.pick(working.panel.method, "Beta prior")
    target = prices.with_suffix(".new") if replaced else prices
    target.write_bytes(b"".join(prices.read_bytes().splitlines(True)[:201]))
    target.replace(prices)
    working.qtbot.waitUntil(lambda: prices.name in working.notices)
    working.click("Reload")
    assert (len(working.result.smoothed), working.session.settings.method, working.notices) == (200, "beta", "")
    working.press("Ctrl+Z")
    assert len(working.result.smoothed) == 300


@pytest.mark.parametrize(("last", "points"), [("", 50), ("69", 10)])
def test_a_range_that_reached_the_end_takes_in_new_rows(user, table_file, last, points):
    x = np.arange(110)
    user.drop(table_file({"t": x[:100], "y": np.sin(x[:100])}))
    user.unfold("data")
    user.type(user.panel.range.first, "60")
    if last:
        user.type(user.panel.range.last, last)
    table_file({"t": x, "y": np.sin(x)})
    user.menu("reload")
    assert len(user.result.smoothed) == points


@pytest.mark.parametrize(("name", "separator"), [("out.csv", ","), ("out.tsv", "\t")])
def test_a_table_is_separated_as_its_name_says(user, tmp_path, name, separator):
    (tmp_path / "in.txt").write_text("t\tv\n" + "".join(f"{n}\t{n * 7 % 5}.5\n" for n in range(40)))
    user.drop(tmp_path / "in.txt")
    with user.answering(tmp_path / name):
        user.press("Ctrl+E")
    assert (tmp_path / name).read_text().startswith(separator.join(["t", "v", "smoothed"]))
