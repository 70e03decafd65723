"""WAV, EDF, MAT and npy, each written by a library that shares no code with the reader."""

import wave

import edfio
import numpy as np
import pytest
import scipy.io
import scipy.io.wavfile
import scipy.sparse
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, preview_file, read_file, read_series
from asyshrink_gui.files.common import limits

SIGNAL = np.array([3.0, 1, 4, 1, 5, 9, 2, 6])
TIMES = np.arange(8) / 4


@pytest.fixture
def path(tmp_path):
    return tmp_path / "recording.bin"


@pytest.mark.parametrize("dtype", ["u1", "i2", "i4", "f4", "f8"])
def test_wav_samples_are_as_stored(path, dtype):
    scipy.io.wavfile.write(path, 4, np.column_stack([SIGNAL, 2 * SIGNAL]).astype(dtype))
    left, right = read_series(path)
    assert_array_equal([left.x, left.y, right.y], [TIMES, SIGNAL, 2 * SIGNAL])


@pytest.mark.parametrize("extensible", [False, True])
def test_wav_of_24_bits(path, extensible):
    samples = [-(2**23), -1, 0, 70_000, 2**23 - 1]
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 3, 8000, 0, "NONE", ""))
        file.writeframes(b"".join(sample.to_bytes(3, "little", signed=True) for sample in samples))
    if extensible:
        data = path.read_bytes()
        extension = b"\x16\0\x18\0\0\0\0\0" + b"\1" + bytes(15)
        path.write_bytes(data[:16] + b"\x28\0\0\0\xfe\xff" + data[22:36] + extension + data[36:])
    assert read_series(path)[0].y.tolist() == samples


def test_a_wav_that_was_cut_short_is_read_and_says_so(path):
    scipy.io.wavfile.write(path, 4, SIGNAL.astype("i2"))
    path.write_bytes(path.read_bytes()[:-5])
    document = read_file(path)
    assert_array_equal(document.series[0].y, SIGNAL[:5])
    assert "shorter than its header" in document.notes[0]


def test_a_long_wav_is_previewed_whole_and_has_a_limit(path, monkeypatch):
    scipy.io.wavfile.write(path, 4, np.zeros(50_000, "i2"))
    assert len(preview_file(path, ImportOptions()).document.series[0].y) == 50_000
    monkeypatch.setattr(limits, "MAX_POINTS", 49_999)
    with pytest.raises(FileError, match="holds too much"):
        read_file(path)


@pytest.mark.parametrize(("kind", "signal"), [(edfio.Edf, edfio.EdfSignal), (edfio.Bdf, edfio.BdfSignal)])
def test_edf_signals_keep_their_rates_and_units(path, kind, signal):
    signals = [signal(SIGNAL, 4, label="EEG", physical_dimension="uV"), signal(SIGNAL[:4], 2, label="Pulse")]
    kind(signals, annotations=[edfio.EdfAnnotation(0, None, "start")]).write(path)
    fast, slow = read_series(path)
    assert (fast.name, fast.unit, slow.name) == ("EEG", "uV", "Pulse")
    assert_array_equal(fast.x, TIMES)
    assert_array_equal(slow.x, TIMES[::2])
    assert_allclose(fast.y, SIGNAL, atol=np.ptp(SIGNAL) / 2**16)


def test_edf_with_a_pause_keeps_the_true_times(path):
    data = edfio.Edf([edfio.EdfSignal(SIGNAL, 4)], annotations=[]).to_bytes()
    path.write_bytes(data.replace(b"EDF+C", b"EDF+D").replace(b"+1\x14", b"+7\x14"))
    assert_array_equal(read_series(path)[0].x, [*TIMES[:4], *TIMES[4:] + 6])


def test_edf_cut_short(path):
    data = edfio.Edf([edfio.EdfSignal(SIGNAL, 4)]).to_bytes()
    path.write_bytes(data[:-3])
    document = read_file(path)
    assert (len(document.series[0].y), len(document.notes)) == (4, 1)
    path.write_bytes(data[:300])
    with pytest.raises(FileError, match="damaged"):
        read_file(path)


@pytest.mark.parametrize("settings", [{"format": "4"}, {}, {"do_compression": True}])
@pytest.mark.parametrize(
    ("variables", "name"),
    [
        ({"ecg": SIGNAL.astype("i2"), "t": TIMES, "who": "me"}, "ecg"),
        ({"ecg": SIGNAL[:, None], "Fs": 4.0}, "ecg"),
        ({"m": np.column_stack([TIMES, SIGNAL])}, "m 2"),
        ({"m": np.vstack([TIMES, SIGNAL])}, "m 2"),
    ],
)
def test_mat_vectors_and_matrices(path, settings, variables, name):
    scipy.io.savemat(path, variables, **settings)
    (series,) = read_series(path)
    assert series.name == name
    assert_array_equal([series.x, series.y], [TIMES, SIGNAL])


def test_mat_structs_cells_and_what_is_left_out(path):
    cell = np.array([SIGNAL[:3] * 1j, "text"], dtype=object)
    scipy.io.savemat(path, {"run": {"time": TIMES, "v": SIGNAL}, "c": cell, "s": scipy.sparse.eye(3).tocsc()})
    document = read_file(path)
    assert [series.name for series in document.series] == ["v", "c(1) (real)", "c(1) (imaginary)"]
    assert_array_equal(document.series[0].x, TIMES)
    assert_array_equal(document.series[2].y, SIGNAL[:3])
    assert document.notes[0].endswith("leaves out: s.")


def test_mat_that_is_hollow_or_unpacks_too_far(path, monkeypatch):
    path.write_bytes(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM" + bytes(400))
    with pytest.raises(FileError, match="MATLAB file is damaged"):
        read_file(path)
    scipy.io.savemat(path, {"v": np.zeros(10_000)}, do_compression=True)
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 50_000)
    with pytest.raises(FileError, match="unpacks"):
        read_file(path)


@pytest.mark.parametrize(
    "array",
    [
        np.column_stack([TIMES, SIGNAL]),
        np.asfortranarray(np.column_stack([TIMES, SIGNAL]).astype(">f4")),
        np.vstack([TIMES, SIGNAL]),
        np.rec.fromarrays([SIGNAL, ["é"] * 8, TIMES], names="v,label,time"),
    ],
)
def test_npy(tmp_path, array):
    np.save(tmp_path / "a.npy", array)
    (series,) = read_series(tmp_path / "a.npy")
    assert_array_equal([series.x, series.y], [TIMES, SIGNAL])


@pytest.mark.parametrize(
    ("array", "cause"), [(np.array([{}, {}]), "Python objects"), (np.zeros((9, 2, 2, 2)), "three dimensions")]
)
def test_npy_that_is_refused(tmp_path, array, cause):
    np.save(tmp_path / "a.npy", array)
    with pytest.raises(FileError, match=cause):
        read_file(tmp_path / "a.npy")
