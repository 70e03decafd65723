"""Projects and recipes. The files in stored/ were saved by released versions and must open for good."""

import io
import json
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.model import Variant
from asyshrink_gui.project.stored.archive import load_project, save_project
from asyshrink_gui.project.stored.recipes import load_recipe, save_recipe

STORED = Path(__file__).with_name("stored")
SETTINGS = make_settings(
    {
        "method": "beta",
        "a": 3,
        "m": 40,
        "levels": {6: {"alpha": 0.5}},
        "elicitation": "manual",
        "wavelet": "db4",
        "boundary": "periodic",
        "smoothing": 0.25,
        "band": 0.9,
        "outliers": True,
        "noise": "varying",
        "x_range": ("2022-02-01", "2022-12-30"),
    }
)


def rewritten(path, name, change):
    with zipfile.ZipFile(path) as archive:
        members = {each: archive.read(each) for each in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for each, content in members.items():
            archive.writestr(each, change(content) if each == name else content)


@pytest.fixture
def saved(project, tmp_path):
    save_project(project, {}, tmp_path / "work.asyshrink")
    return tmp_path / "work.asyshrink"


def test_a_project_opens_whole_when_its_sources_are_gone(project, prices, tmp_path):
    project = project.with_variants((Variant(), Variant(SETTINGS, "Mine")), 1)
    project = project.with_source(EXAMPLES["bumps"].open()).selected(project.selection)
    save_project(project, {"tab": 3}, tmp_path / "work.asyshrink")
    prices.unlink()
    opened, view = load_project(tmp_path / "work.asyshrink")
    assert view == {"tab": 3} and opened.selection == project.selection
    for old, new in zip(project.sources, opened.sources, strict=True):
        assert (new.variants, new.key) == (old.variants, old.key)
        assert np.array_equal(new.truth, old.truth)
        bare = {"series": (), "tables": ()}
        assert vars(replace(new.document, **bare)) == vars(replace(old.document, **bare))
        np.testing.assert_equal(
            *([vars(replace(each, columns=())) for each in source.document.series] for source in (new, old))
        )
        assert new.document.series[0].columns == new.document.tables[0].columns
        np.testing.assert_equal(*([vars(each) for each in source.document.tables[0].columns] for source in (new, old)))


def test_a_version_1_project_opens():
    project, view = load_project(STORED / "version-1.asyshrink")
    assert [source.document.name for source in project.sources] == ["prices.csv", "Pasted data"]
    assert project.variants == (Variant(make_settings({"band": 0.95})), Variant(SETTINGS, "Mine"))
    assert (project.series.name, len(project.series.y), project.series.x[-1]) == (
        "Close",
        300,
        np.datetime64("2022-01-03"),
    )
    assert project.series.y[-3:].tolist() == [102.02, 101.76, 100.03] and np.isnan(project.series.y[-41])
    assert project.source.document.tables[0].columns[-1].values[0] == "note 299"
    pasted = project.sources[1]
    assert pasted.document.options.separator == ";" and pasted.pasted.startswith("t;v")
    assert pasted.document.questions[0].switched.decimal_mark in (".", ",")
    assert view["tab"] == 2 and view["pins"][0]["parameters"] == {"a": 7, "b": 2, "m": 3}


def test_a_version_1_recipe_opens():
    assert load_recipe(STORED / "version-1.json") == SETTINGS


def test_a_recipe_keeps_every_setting(tmp_path):
    save_recipe(SETTINGS, tmp_path / "r.json")
    assert load_recipe(tmp_path / "r.json") == SETTINGS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[1, 2", "not an AsyShrink recipe"),
        ('{"format": "asyshrink-recipe", "version": 2}', "newer AsyShrink"),
        ('{"format": "asyshrink-recipe", "version": 1, "settings": {"band": 5}}', "cannot be used.*band"),
    ],
)
def test_a_bad_recipe_gets_its_cause(tmp_path, text, cause):
    (tmp_path / "r.json").write_text(text)
    with pytest.raises(FileError, match=cause):
        load_recipe(tmp_path / "r.json")


def test_a_newer_project_says_so(saved):
    rewritten(saved, "project.json", lambda content: json.dumps(json.loads(content) | {"version": 4}))
    with pytest.raises(FileError, match="newer AsyShrink"):
        load_project(saved)


def test_a_pickle_is_never_loaded(saved):
    pickled = io.BytesIO()
    np.save(pickled, np.array([{}], dtype=object))
    rewritten(saved, "arrays/0.npy", lambda _: pickled.getvalue())
    with pytest.raises(FileError, match="damaged"):
        load_project(saved)


def test_damage_is_reported_or_harmless(saved, project):
    whole, refused = saved.read_bytes(), 0
    for place in np.random.default_rng(0).integers(len(whole), size=150):
        for damaged in (whole[:place], whole[:place] + bytes([whole[place] ^ 0x55]) + whole[place + 1 :]):
            saved.write_bytes(damaged)
            try:
                np.testing.assert_array_equal(load_project(saved)[0].series.y, project.series.y)
            except FileError as error:
                refused += "damaged" in str(error)
    assert refused > 250


def test_an_interrupted_save_leaves_the_old_project(saved, project):
    before = saved.read_bytes()

    def interrupt(fraction):
        raise OSError(28, "No space left on device")

    with pytest.raises(FileError, match="disk is full"):
        save_project(project, {"tab": 1}, saved, interrupt)
    assert saved.read_bytes() == before


def test_a_version_2_project_opens_with_its_curve():
    project, _ = load_project(STORED / "version-2.asyshrink")
    curve = project.variant.curve
    result, seconds = curve.result, np.arange(600) / 500
    assert curve.release == "1.1.0"
    assert result.settings == make_settings(
        {"band": 0.95, "baseline": "drift", "derivative": 1, "leave_out": [[0.2, 0.22]]}
    )
    assert project.series.x == pytest.approx(seconds)
    assert result.smoothed == pytest.approx(np.sin(5 * seconds), abs=0.03)
    assert np.flatnonzero(result.left_out).tolist() == list(range(100, 111))
    assert result.curve.noise.lines[0].frequency == pytest.approx(0.1, rel=0.01)
    assert len(result.baseline) == len(result.derivative) == 600


def test_a_version_3_project_opens_with_its_stack():
    project, _ = load_project(STORED / "version-3.asyshrink")
    series, variants = zip(*map(project.at, project.stack_of(project.selection)), strict=True)
    assert [each.coordinates[0].value for each in series] == [0, 10, 20, 40]
    assert [each.curve.result.smoothed[30] for each in variants] == pytest.approx([10, 20, 30, 40], abs=0.6)
    assert any("The 4 series share" in note for note in variants[0].curve.result.notes)


def test_a_project_of_release_1_2_shows_the_peaks_that_it_was_saved_with(tmp_path):
    project, view = load_project(STORED / "version-2-with-peaks.asyshrink")
    save_project(project, view, tmp_path / "again.asyshrink")
    for each in (project, load_project(tmp_path / "again.asyshrink")[0]):
        peaks = each.sources[0].variants[0][0].curve.result.peaks
        assert [peak.area for peak in peaks] == pytest.approx([750.0639023, 376.1917081, -0.5351197])
        assert [peak.area_error for peak in peaks] == pytest.approx([4.8535201, 4.1756439, 6.6808221])
        assert [(peak.added, peak.shape) for peak in peaks] == [(False, "measured")] * 2 + [(True, "measured")]
