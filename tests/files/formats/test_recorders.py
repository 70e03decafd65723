"""What seismometers, watches, school sensors and circuit simulators write."""

import io
import struct
import tarfile

import numpy as np
import pytest
from checks import instrument_samples as samples
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.formats.xml import xml_text

Y = np.round(100 + 10 * np.sin(np.arange(80) / 9) + np.random.default_rng(0).normal(0, 1, 80)) / 4


def test_a_gap_between_records_stays_and_a_torn_one_is_reported(opened):
    document = opened("a", samples.miniseed(Y, 40) + samples.miniseed(-Y, 40, 10) + samples.miniseed(Y, 40, 20)[:900])
    (series,) = document.series
    assert_allclose([series.x, series.y], [np.r_[0:80, 400:480] / 40, np.r_[Y, -Y]])
    assert series.name == "XX.DEMO..BHZ" and "900" in document.notes[0]


@pytest.mark.parametrize("order", "<>")
def test_sac_of_either_byte_order(opened, order):
    (series,) = opened("a", samples.sac(Y, 0.01, order)).series
    assert_array_equal([series.x, series.y], [0.01 * np.arange(80), Y])


def test_alphanumeric_sac_with_its_own_x(opened):
    def lines(values, form):
        return "".join(
            "".join(format(one, form) for one in values[at : at + 5]) + "\n" for at in range(0, len(values), 5)
        )

    integers, x = np.full(40, -12345), np.arange(80.0) ** 2
    integers[[6, 9, 15, 35]] = 6, 80, 4, 0
    text = lines([-12345] * 70, "15.2f") + lines(integers, "10d") + "-12345  -12345  -12345  \n" * 8
    (series,) = opened("a", text + lines(Y, "15.6f") + lines(x, "15.6f")).series
    assert_array_equal([series.x, series.y], [x, Y])


def test_a_route_without_times_runs_along_its_distance(opened):
    form = '<rtept lat="{}" lon="7"><ele>{}</ele><extensions><g:a><g:hr>{}</g:hr></g:a></extensions></rtept>'
    points = "".join(map(form.format, np.arange(80) / 60, Y, 4 * Y))
    document = opened("a.gpx", f'<gpx xmlns:g="urn:g"><rte>{points}</rte></gpx>')
    elevation, pulse, *_ = document.series
    assert (document.preferred, pulse.name, pulse.unit) == (0, "Heart rate", "bpm")
    assert_allclose(elevation.x, 1.853 * np.arange(80), rtol=1e-3)  # a minute of latitude
    assert_array_equal([elevation.y, pulse.y], [Y, 4 * Y])


def test_apple_health_in_pieces_with_its_known_flaws(opened, monkeypatch):
    monkeypatch.setattr(xml_text, "_CHUNK_BYTES", 777)
    head, *records, end = samples.apple_health(Y).decode().replace("EMPTY>", "EMPTY\n<!ATTLIST a>").split("<Record")
    others = '<Correlation type="a"><Record' + records[0] + '</Correlation><W startDate="1" startDate="2"/>\x0b'
    others += '<Record type="HKCategoryTypeIdentifierSleepAnalysis" value="Asleep"/>'
    device = ' device="&lt;&lt;HKDevice: 0x2>, name:Watch>"'
    body = "".join(f"<Record{device}{each}" for each in records[40:] + records[:40])
    document = opened("export.xml", f"{head}{others}{body}<Record{end}")
    (series,) = document.series
    assert (series.name, series.unit, document.notes) == ("HeartRate", "count/min", ())
    assert_array_equal(series.y, Y)
    assert "ends too early" in opened("export.xml", head + body).notes[0]


@pytest.mark.parametrize("definition", ['"9"', 'SYSTEM "height.txt"'])
def test_entities_are_never_expanded(opened, tmp_path, definition):
    (tmp_path / "height.txt").write_text("9")
    text = f"<!DOCTYPE gpx [<!ENTITY e {definition}>]>" + samples.gpx(Y).decode()
    assert_array_equal(opened("a.gpx", text).series[0].y, Y)
    with pytest.raises(FileError, match="damaged"):
        opened("a.gpx", text.replace("<ele>", "<ele>&e;"))


def test_xml_of_an_unknown_kind_is_refused(opened):
    with pytest.raises(FileError, match="XML"):
        opened("a.txt", "<Run>\n<Values>\n" + "".join(f"{each}\n" for each in Y) + "</Values>\n</Run>")


def test_vernier_in_a_tar_archive_with_a_missed_sample(opened):
    xml, packed = samples.vernier(Y).replace(f"\n{Y[79]}\n<".encode(), b"\nZ1 1:\n<"), io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        member = tarfile.TarInfo("run/data.udm")
        member.size = len(xml)
        archive.addfile(member, io.BytesIO(xml))
    (series,) = opened("a.gambl", packed.getvalue()).series
    assert (series.name, series.unit, series.x_name) == ("Force", "N", "Time (s)")
    assert_array_equal(series.y, [*Y[:79], np.nan])


@pytest.mark.parametrize(
    ("cell", "names"),
    [("({:e}dB,{:e}°)", ["V(a)", "V(a) phase"]), ("{:e},{:e}", ["V(a) (real)", "V(a) (imaginary)"])],
)
def test_each_step_of_an_ac_analysis(opened, cell, names):
    rows = "".join(f"{10 * 2.0**n:e}\t{cell.format(-6.0 * n, Y[n])}\n" for n in range(20))
    text = "Freq.\tV(a)\n" + "".join(f"Step Information: R={n}K  (Run: {n}/2)\n{rows}" for n in (1, 2))
    document = opened("a.txt", text.encode("cp1252"))
    assert [one.name for one in document.series] == [f"R={n}K: {name}" for name in names for n in (1, 2)]
    assert document.preferred == 0
    assert_allclose([one.y for one in document.series[1:3]], [-6 * np.arange(20), Y[:20]])


def test_grace_legends_name_the_series(opened):
    top = '# made by a program\n@ xaxis  label "Time (ps)"\n@ legend 0.7, 0.8\n@ s0 legend "A b"\n@ s1 legend "C"\n'
    first, second = opened("a.xvg", top + "".join(f" {n} {y} {-y}\n" for n, y in enumerate(Y))).series
    assert (first.x_name, first.name, second.name) == ("Time (ps)", "A b", "C")
    assert_array_equal(second.y, -Y)


@pytest.mark.parametrize(
    ("inside", "meant", "unit"),
    [
        ("<commonBeamAttenuationFactor>4</commonBeamAttenuationFactor><counts>1 2 3</counts>", [4, 8, 12], ""),
        ("<commonBeamAttenuationFactor>4</commonBeamAttenuationFactor><intensities>1 2 3</intensities>", [1, 2, 3], ""),
        ("<countingTimes>2 4 5</countingTimes><counts>10 10 10</counts>", [5, 2.5, 2], "counts/s"),
    ],
)
def test_xrdml_corrections(opened, inside, meant, unit):
    (series,) = opened(
        "a.xrdml", f"<xrdMeasurements><scan><dataPoints>{inside}</dataPoints></scan></xrdMeasurements>"
    ).series
    assert (series.y.tolist(), series.unit) == (meant, unit)


def test_spc_spectra_are_where_the_directory_says(opened):
    def part(y):
        return struct.pack("<xb14xI12x", -128, len(y)) + np.float32([np.arange(len(y)), y]).tobytes()

    first, stale, moved = part(Y[:10]), part(Y[:5]), part(-Y)
    places = 512, 512 + len(first + stale)
    header = struct.pack("<BBxbI2dI", 0xC4, 0x4B, -128, places[1] + len(moved), 0, 0, 2).ljust(512, b"\0")
    directory = b"".join(struct.pack("<IIf", place, 0, 0) for place in places)
    assert_array_equal(opened("a.spc", header + first + stale + moved + directory).series[1].y, -Y)
