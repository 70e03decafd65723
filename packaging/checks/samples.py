"""One small file for each reader. They are made here, so that the checks need no data beside the checkout."""

import bz2
import gzip
import json
import lzma
import wave
from pathlib import Path

import edfio
import h5py
import nptdms
import numpy as np
import scipy.io
import xlsxwriter

from checks import instrument_samples as instruments

_POINTS = 400
# The folder with a file for each of the readers that the other samples do not reach.
OTHER_FORMATS = "other-formats"


def write_samples(folder: Path) -> None:
    random, place = np.random.default_rng(7), np.arange(_POINTS)
    y = np.round(100 + 10 * np.sin(place / 25) + 8 * (place > 250) + random.standard_normal(_POINTS), 2)
    days = np.busday_offset("2022-01-03", place)
    _text(folder / "prices.csv", "Date,Close", days, y)
    spiky = np.where(place == 120, 400, y)
    _text(folder / "uneven.csv", "time,level", np.cumsum(random.uniform(0.3, 1.7, _POINTS)).round(3), spiky)
    _text(folder / "hum.csv", "Time (s),level", place / 500, (y + 5 * np.sin(np.pi * place / 5)).round(2))
    _text(folder / "loop.csv", "Position,force", np.abs(place - 200), y)
    lines = 60 * np.exp(-(((place % 130 - 70) / 4) ** 2))
    _text(folder / "spectrum.csv", "shift,counts", place, (20 + lines + random.standard_normal(_POINTS)).round(2))
    _write_stack(folder / "reaction.csv", lines, random)
    with xlsxwriter.Workbook(folder / "levels.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["time", *place.tolist()])
        sheet.write_column(0, 1, ["level", *y[::-1].tolist()])
    (folder / OTHER_FORMATS).mkdir()
    write_formats(folder / OTHER_FORMATS, y)


def _write_stack(path: Path, lines: np.ndarray, random: np.random.Generator) -> None:
    """Twelve spectra side by side, whose lines fade with time."""
    seconds = 30 * np.arange(12)
    spectra = 20 + np.outer(lines, np.exp(-seconds / 400)) + random.standard_normal((len(lines), len(seconds)))
    header = ",".join(["Wavelength (nm)", *(f"t = {time} s" for time in seconds)])
    np.savetxt(path, np.column_stack([400 + np.arange(len(lines)), spectra]), "%.2f", ",", header=header, comments="")


def write_formats(folder: Path, y: np.ndarray) -> None:
    """Write the same values, which have two decimals, in each format. Those of whole numbers get hundredths."""
    place, hundredths = np.arange(len(y)), np.round(100 * y).astype("<i2")
    # An old code page that is not Western brings in charset-normalizer.
    _text(folder / "cyrillic.txt", "Время измерения,Температура воздуха", place, y, "cp1251")
    edfio.Edf([edfio.EdfSignal(y, sampling_frequency=100, label="Fp1")]).write(folder / "brain.edf")
    scipy.io.savemat(folder / "matlab.mat", {"level": y}, do_compression=True)
    np.save(folder / "array.npy", y)
    with wave.open(str(folder / "sound.wav"), "wb") as sound:
        sound.setparams((1, 2, 8000, 0, "NONE", ""))
        sound.writeframes(hundredths.tobytes())
    jcamp = ["##TITLE=sample", "##JCAMP-DX=4.24", "##XYPOINTS=(XY..XY)"]
    jcamp += [f"{x}, {value}" for x, value in zip(place, y, strict=True)]
    (folder / "spectrum.jdx").write_text("\n".join([*jcamp, "##END=", ""]), encoding="ascii")
    np.savez(folder / "arrays.npz", time=place, level=y)
    with h5py.File(folder / "hierarchy.h5", "w") as file:
        file.create_dataset("run/level", data=y, compression="gzip").attrs["sampling rate"] = 50
    with scipy.io.netcdf_file(folder / "chromatogram.cdf", "w") as file:
        file.createDimension("point_number", len(y))
        file.createVariable("ordinate_values", "d", ("point_number",))[:] = y
        file.createVariable("actual_sampling_interval", "f", ())[...] = 0.4
    with nptdms.TdmsWriter(folder / "labview.tdms") as file:
        file.write_segment([nptdms.ChannelObject("run", "level", y, {"wf_increment": 0.02})])
    table = "".join(f"{x},{value}\n" for x, value in zip(place, y, strict=True)).encode()
    contents = {
        "zipped.zip": instruments.zipped({"table.csv": table}),
        "gzipped.gz": gzip.compress(table, mtime=0),
        "bzipped.bz2": bz2.compress(table),
        "xzipped.xz": lzma.compress(table),
        "records.json": json.dumps({"data": [{"t": x, "level": value} for x, value in enumerate(y)]}).encode(),
        "binary.xlsb": instruments.xlsb(np.column_stack([place, y]).tolist()),
        "record.hea": f"record 1 360 {len(y)}\nrecord.dat 16 100/mV\n".encode(),
        "record.dat": hundredths.tobytes(),
        "patch.abf": instruments.abf(hundredths[None], version=2),
        "galactic.spc": instruments.spc(y[None], 200, 1800),
        "bruker.0": instruments.opus(y, 4000, 400),
        "thermo.spa": instruments.omnic(y, 4000, 400),
        "perkinelmer.sp": instruments.perkinelmer(y, 4000, 400),
        "renishaw.wdf": instruments.wire(y[None], place),
        "quake.mseed": instruments.miniseed(y, 40),
        "quake.sac": instruments.sac(y, 0.025),
        "walk.gpx": instruments.gpx(y),
        "export.xml": instruments.apple_health(y),
        "logger.cmbl": instruments.vernier(y),
        "energy.xvg": ('@ xaxis label "Time (ps)"\n' + table.decode().replace(",", " ")).encode(),
        "serial.log": "".join(f"Level: {value} mm\n" for value in y).encode(),
        "diffraction.xrdml": instruments.xrdml(y, 10, 80),
    }
    for name, content in contents.items():
        (folder / name).write_bytes(content)


def _text(path: Path, header: str, x: np.ndarray, y: np.ndarray, encoding: str = "utf-8") -> None:
    path.write_text("\n".join([header, *map("{},{}".format, x, y), ""]), encoding=encoding)
