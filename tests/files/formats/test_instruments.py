"""Instruments' own formats. The public files, where they are at hand, check them against other readers."""

import struct

import nptdms
import numpy as np
import pytest
from checks import instrument_samples as samples
from checks.samples import write_formats
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import READABLE_SUFFIXES, read_file
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.source import Source
from asyshrink_gui.files.formats import FORMATS, compressed

Y = np.round(100 + 10 * np.sin(np.arange(200) / 9) + np.random.default_rng(0).normal(0, 1, 200), 2)
SPECTRA = np.array([[1.5, -2.25, 3, 8], [4, 5.5, -6, 0.125]])
SCALES = {"sound.wav": 100, "patch.abf": 100 / 16}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    write_formats(folder := tmp_path_factory.mktemp("formats"), Y)
    return folder


def test_every_sample_gives_its_values(folder):
    for path in folder.iterdir():
        document = read_file(path)
        assert_allclose(document.series[0].y, Y * SCALES.get(path.name, 1), rtol=1e-5, err_msg=path.name)
        assert (len(document.series), document.questions) == (1, ()), path.name


def test_the_bundle_is_checked_with_every_format(folder):
    def format_of(path):
        with path.open("rb") as file:
            source = Source(path.name, file, path.stat().st_size, path.read_bytes(), lambda _: None)
            return next((one for one in FORMATS if one.recognises(source)), None)

    assert {one for one in FORMATS if one.suffixes} <= set(map(format_of, folder.iterdir()))


def test_every_suffix_is_on_offer():
    assert set(READABLE_SUFFIXES) == {suffix for one in FORMATS for suffix in one.suffixes} | set(compressed.SUFFIXES)


def test_every_reader_obeys_the_limit_on_points(folder, monkeypatch):
    monkeypatch.setattr(limits, "MAX_POINTS", 150)
    for path in folder.iterdir():
        with pytest.raises(FileError, match="holds too much"):
            read_file(path)


@pytest.mark.parametrize(("order", "exponent"), [("<", -128), (">", -128), ("<", 5), (">", 5)])
def test_spc(opened, order, exponent):
    series = opened("a.spc", samples.spc(SPECTRA, 10, 40, order, exponent)).series
    assert_array_equal([series[0].x, *(one.y for one in series)], [[10, 20, 30, 40], *SPECTRA])


def test_spc_of_the_old_layout_has_its_words_swapped(opened):
    header = struct.pack("<BBh3f2B", 0, 0x4D, 16, 3, 10, 30, 3, 2).ljust(256, b"\0")
    (series,) = opened("a.spc", header + struct.pack("<hHhHhH", 1, 0x8000, -2, 0x4000, 7, 0)).series
    assert (series.name, series.x.tolist(), series.y.tolist()) == ("Absorbance", [10, 20, 30], [1.5, -1.75, 7])


def test_a_wire_map(opened):
    series = opened("a.wdf", samples.wire(SPECTRA, np.array([9, 7, 4, 2]))).series
    assert_array_equal([series[1].x, *(one.y for one in series)], [[9, 7, 4, 2], *SPECTRA])


@pytest.mark.parametrize("version", [1, 2])
def test_abf_sweeps(opened, version):
    series = opened("a.abf", samples.abf(16 * SPECTRA, version)).series
    assert [(one.name, one.unit) for one in series] == [("Vm, sweep 1", "mV"), ("Vm, sweep 2", "mV")]
    assert_allclose([series[1].x, *(one.y for one in series)], [np.arange(4) / 1e4, *SPECTRA])


def test_xrdml_counts_are_corrected_for_the_attenuator(opened):
    factors = b"</counts><beamAttenuationFactors>1 100 1</beamAttenuationFactors>"
    text = samples.xrdml([4, 5, 6], 10, 11).replace(b"</intensities>", factors).replace(b"<intensities", b"<counts")
    (series,) = opened("a.xrdml", text).series
    assert (series.x_name, series.x.tolist(), series.y.tolist()) == ("2Theta (deg)", [10, 10.5, 11], [4, 500, 6])


def test_wfdb_of_twelve_bits_with_a_baseline_and_a_gap(opened, tmp_path):
    # Pairs of samples: 0x123 and 0xFFF (-1); 0x800 (a gap) and 0x00A; 0x014 and 0x000.
    (tmp_path / "r.dat").write_bytes(bytes.fromhex("23f1ff 00080a 140000"))
    header = "# made up\nr 2 360/10 3 10:00:00\nr.dat 212 10(1)/uV 12 0 0 0 0 Lead I\nr.dat 212 0 12 0 0 {} 0 V5\n"
    document = opened("r.hea", header.format(9))
    first, second = document.series
    assert (first.name, first.unit, second.unit, document.questions) == ("Lead I", "uV", "mV", ())
    assert_allclose([first.x, first.y, second.y], [np.arange(3) / 360, [29, np.nan, 1.9], [-0.005, 0.05, 0]])
    assert_array_equal(read_file(tmp_path / "r.dat").series[0].y, first.y)
    assert "checksum" in opened("r.hea", header.format(8)).questions[0].text


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ("r 1\nother.dat 16", "“other.dat”, which is missing"),
        ("r/2 1 250\na 9\nb 9", "segments"),
        ("r 1\nr.dat 516", "format 516"),
    ],
)
def test_wfdb_refusals(opened, header, cause):
    with pytest.raises(FileError, match=cause):
        opened("r.hea", header)


def test_tdms_with_a_channel_of_times_and_one_that_was_cut_short(opened, tmp_path):
    times = np.datetime64("2021-03-04T10:00", "us") + np.arange(200) * np.timedelta64(2, "s")
    with nptdms.TdmsWriter(tmp_path / "a.tdms") as file:
        for part in (slice(100), slice(100, 200)):
            level = nptdms.ChannelObject("log", "level", Y[part], {"unit_string": "V"})
            file.write_segment([nptdms.ChannelObject("log", "when", times[part]), level])
    (series,) = read_file(tmp_path / "a.tdms").series
    assert (series.unit, series.x.tolist(), series.y.tolist()) == ("V", times.tolist(), Y.tolist())
    assert "shorter than its header" in opened("b.tdms", (tmp_path / "a.tdms").read_bytes()[:-900]).notes[0]


@pytest.mark.parametrize("width", [3, 5, 6, 7])
def test_rf64_ends_where_it_says_and_takes_any_width(opened, width):
    values = [0, 1, -1, 2 ** (8 * width - 4), -(2 ** (8 * width - 1))]
    data = b"".join(value.to_bytes(width, "little", signed=True) for value in values)
    chunks = struct.pack("<4sIQQQI", b"ds64", 28, 0, len(data), 5, 0)
    chunks += struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, 8000, 8000 * width, width, 8 * width)
    content = b"RF64\xff\xff\xff\xffWAVE" + chunks + b"data\xff\xff\xff\xff" + data + b"LIST\x08\0\0\0INFOabcd"
    assert opened("a.wav", content).series[0].y.tolist() == values


def test_jcamp_with_the_line_ends_of_old_macs(opened):
    text = (
        "##TITLE=t\r##JCAMP-DX=4.24\r##YFACTOR=2\r##FIRSTX=1\r##LASTX=4\r##XYDATA=(X++(Y..Y))\r1 5 6\r3 7 9\r##END=\r"
    )
    assert opened("a.jdx", text).series[0].y.tolist() == [10, 12, 14, 18]
