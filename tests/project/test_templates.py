import json
from dataclasses import fields, replace
from pathlib import Path

import pytest

from asyshrink_gui.cli import main
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, import_options, preview_text, read_text
from asyshrink_gui.project.stored.arrays import ArrayWriter
from asyshrink_gui.project.stored.documents import plain_document
from asyshrink_gui.project.stored.templates import TemplateStore, load_template, save_template
from asyshrink_gui.project.templates import fitted, template_of

POINTED = ImportOptions(header_line=3, first_data_line=5, last_data_line=9, x_column=2, series_columns=(3,))


def report(rows, remarks=0, names="No,Depth,Reading,Spare", end="Calibration run\n1,2,3,4\n5,6,7,8\n"):
    body = "".join(f"{row},{2 * row},{row * row % 7}.5,0\n" for row in range(rows))
    return (
        f"Probe {rows}\n"
        + "A remark\n" * remarks
        + f"Operator: {'Ana' if remarks else 'Bo'}\n{names}\n0,0,0,0\n{body}{end}"
    )


def made_from(text, options):
    return template_of("probe", options, preview_text(text, "t", options).page)


def fit(template, text, **how):
    return fitted(template, lambda options, whole: preview_text(text, "t", options, whole), **how)


@pytest.mark.parametrize("end", ["Calibration run\n1,2,3,4\n5,6,7,8\n", ""])
@pytest.mark.parametrize(("rows", "remarks"), [(5, 0), (40, 0), (3, 6)])
def test_a_template_follows_a_longer_header_and_a_longer_table(rows, remarks, end):
    text = report(rows, remarks, end=end)
    (series,) = read_text(text, "t", fit(made_from(report(5, end=end), POINTED), text)).series
    assert (series.name, series.x_name) == ("Reading", "Depth")
    assert series.y.tolist() == [row * row % 7 + 0.5 for row in range(rows)]


def test_a_last_line_inside_the_data_keeps_its_count_of_rows():
    text = report(40, remarks=2)
    assert len(read_text(text, "t", fit(made_from(report(20), POINTED), text)).series[0].y) == 5


def test_a_template_for_series_across():
    options = ImportOptions(across=True, x_column=2, series_columns=(4,), first_data_line=2, last_data_line=4)
    template = made_from("Plate reader\nt,1,2,3\nA,5,6,5\nB,7,9,8\n", options)
    text = "New\nPlate reader\nt,1,2,3,4\nA,5,6,5,1\nB,7,9,8,2\n"
    assert read_text(text, "t", fit(template, text)).series[0].y.tolist() == [7, 9, 8, 2]


def test_another_kind_of_file_does_not_fit():
    template, renamed = made_from(report(5), POINTED), report(9, names="Id,Height,Signal,Extra")
    assert fit(template, "Date,Close\n2021-03-04,1\n2021-03-05,2\n", by_words=False) is None
    assert fit(template, report(5).replace(",0\n", "\n")) is None
    assert fit(template, renamed) is None
    assert fit(template, renamed, by_words=False).last_data_line == 13


def test_templates_are_stored_and_a_damaged_one_is_passed_over(tmp_path):
    template, shelf = made_from(report(5), POINTED), TemplateStore(tmp_path)
    save_template(template, tmp_path / "probe.json")
    assert load_template(tmp_path / "probe.json") == template
    shelf.keep(template)
    (tmp_path / "templates" / "bad.json").write_text(json.dumps({"format": "asyshrink-template", "version": 1}))
    assert shelf.templates() == [template]
    with pytest.raises(FileError, match="not an AsyShrink template"):
        load_template(tmp_path / "templates" / "bad.json")
    shelf.forget(template)
    assert shelf.templates() == []


def test_a_project_keeps_what_was_pointed_at():
    options = replace(POINTED, across=False, split=True, sheet="S", year=2020)
    document, arrays = read_text(report(5), "t", options), ArrayWriter()
    saved = json.loads(json.dumps(plain_document(document, arrays)))
    assert (import_options(saved["options"]), import_options(saved["guessed"])) == (options, document.guessed)
    assert set(saved["options"]) == {each.name for each in fields(ImportOptions)}


def test_the_command_line_takes_a_template_for_one_file_and_for_a_folder(tmp_path, capsys):
    (folder := tmp_path / "data").mkdir()
    save_template(made_from(report(5), POINTED), folder / "probe.json")
    (folder / "a.txt").write_text(report(30, remarks=2))
    (folder / "other.txt").write_text("".join(f"{row},{row % 7}\n" for row in range(30)))
    words = ["denoise", "--template", str(folder / "probe.json"), "--method", "universal"]
    assert main([*words, str(folder / "a.txt"), "-o", "-", "--read", "x_column=1"]) == 0
    header, *rows = capsys.readouterr().out.splitlines()
    assert header.startswith("No,Reading,") and len(rows) == 30
    assert main([*words, str(folder), "-o", str(tmp_path / "out")]) == 1
    assert "other.txt: The file is not laid out as the template “probe” expects." in capsys.readouterr().err
    assert (tmp_path / "out" / "a_smoothed.csv").read_text().startswith("Depth,Reading,")


def test_a_template_saved_by_release_1_1_still_finds_its_data():
    template, text = load_template(Path(__file__).with_name("stored") / "template-1.json"), report(12, remarks=3)
    (series,) = read_text(text, "t", fit(template, text)).series
    assert series.y.tolist() == [row * row % 7 + 0.5 for row in range(12)]
