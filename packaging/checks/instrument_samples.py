"""Small files in instruments' formats, written from the formats' descriptions. The readers' tests use them too."""

import io
import struct
import zipfile

import numpy as np

_BLOCK = 512


def _packed(size: int, *fields: tuple) -> bytearray:
    """Return zeros, with each field's values packed at its offset."""
    data = bytearray(size)
    for offset, form, *values in fields:
        struct.pack_into(form, data, offset, *values)
    return data


def _floats(values: np.ndarray) -> bytes:
    return np.asarray(values, "<f4").tobytes()


def zipped(members: dict[str, bytes | str]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def spc(spectra: np.ndarray, first: float, last: float, order: str = "<", exponent: int = -128) -> bytes:
    """An exponent of -128 stands for floating point. Otherwise values are fractions of 2 to that power."""
    flags, version = 0x04 * (len(spectra) > 1), 0x4B if order == "<" else 0x4C
    fields = (flags, version, 0, exponent, spectra.shape[1], first, last, len(spectra), 13, 4)
    data = _packed(_BLOCK, (0, order + "3BbI2dI2B", *fields))
    for number, y in enumerate(spectra):
        stored = y.astype(order + "f4") if exponent == -128 else (y * 2.0 ** (32 - exponent)).astype(order + "i4")
        data += _packed(32, (1, order + "bH", exponent, number)) + stored.tobytes()
    return bytes(data)


def omnic(y: np.ndarray, first: float, last: float) -> bytes:
    directory = ((294, "<H", 2), (304, "<BxII", 2, 400, 200), (320, "<BxII", 3, 600, 4 * len(y)))
    header = (404, "<IB3xB3x2f", len(y), 1, 17, first, last)
    return bytes(_packed(600, (0, "20s", b"Spectral Data File\r\n"), *directory, header)) + _floats(y)


def perkinelmer(y: np.ndarray, first: float, last: float) -> bytes:
    def block(key: int, content: bytes) -> bytes:
        return struct.pack("<Hi", key, len(content)) + content

    members = block(35698, struct.pack("<H2d", 29981, first, last)) + block(35701, struct.pack("<Hi", 29995, len(y)))
    members += block(35703, struct.pack("<HH4s", 29987, 4, b"cm-1")) + block(
        35704, struct.pack("<HH2s", 29987, 2, b"%T")
    )
    members += block(35708, struct.pack("<Hi", 29974, 8 * len(y)) + y.astype("<f8").tobytes())
    return b"PEPE2D constant interval DataSet file".ljust(44, b"\0") + block(120, members)


def wire(spectra: np.ndarray, x: np.ndarray) -> bytes:
    def block(name: bytes, content: bytes) -> bytes:
        return struct.pack("<4sIQ", name, 0, 16 + len(content)) + content

    sizes = (60, "<IQQ3I", len(x), len(spectra), len(spectra), 1, 1, len(x))
    header = _packed(_BLOCK, (0, "<4sIQ", b"WDF1", 1, _BLOCK), sizes, (152, "<If", 6, 18_797))
    return bytes(header) + block(b"DATA", _floats(spectra)) + block(b"XLST", struct.pack("<II", 1, 1) + _floats(x))


def opus(y: np.ndarray, first: float, last: float) -> bytes:
    """One absorbance spectrum, with the block of settings that describes it."""
    settings = struct.pack("<4s2hi", b"NPT", 0, 2, len(y)) + struct.pack("<4s2h4s", b"DXU", 3, 2, b"WN")
    for key, value in ((b"FXV", first), (b"LXV", last), (b"CSF", 1.0)):
        settings += struct.pack("<4s2hd", key, 1, 4, value)
    settings += b"END\0\0\0\0\0"
    absorbance, start = 0x100F, 24 + 3 * 12
    directory = struct.pack("<3i", 13 << 10, 9, 24) + struct.pack("<3i", absorbance, len(y), start)
    directory += struct.pack("<3i", absorbance | 0x10, len(settings) // 4, start + 4 * len(y))
    return b"\n\n\xfe\xfe" + struct.pack("<d3i", 920622, 24, 3, 3) + directory + _floats(y) + settings


def xrdml(counts: np.ndarray, first: float, last: float) -> bytes:
    return (
        '<?xml version="1.0"?>\n<xrdMeasurements xmlns="http://www.xrdml.com/XRDMeasurement/1.5"><xrdMeasurement>'
        '<scan scanAxis="Gonio"><dataPoints><positions axis="Omega" unit="deg"><startPosition>1</startPosition>'
        f'<endPosition>2</endPosition></positions><positions axis="2Theta" unit="deg"><startPosition>{first}'
        f'</startPosition><endPosition>{last}</endPosition></positions><intensities unit="counts">'
        f"{' '.join(map(str, counts))}</intensities></dataPoints></scan></xrdMeasurement></xrdMeasurements>"
    ).encode()


def abf(sweeps: np.ndarray, version: int) -> bytes:
    """One channel at 10 kHz, whose whole numbers stand for sixteenths of a millivolt."""
    samples, scale = sweeps.astype("<i2").tobytes(), 10 / 2048
    if version == 1:
        gains = ((730, "<f", 1), (922, "<f", scale), (1050, "<f", 1))
        fields = ((0, "<4sfhihi", b"ABF ", 1.83, 5, sweeps.size, 0, len(sweeps)), (40, "<i", 12), (120, "<hf", 1, 100))
        names = ((442, "10s", b"Vm"), (602, "8s", b"mV"))
        return bytes(_packed(12 * _BLOCK, *fields, *gains, *names, (244, "<f4xi", 10, 32768))) + samples
    strings = b"SSCH" + bytes(40) + b"Vm\0mV\0"
    sections = ((76, 1, _BLOCK, 1), (92, 2, 128, 1), (220, 3, len(strings), 1), (236, 4, 2, sweeps.size))
    header = _packed(
        _BLOCK,
        (0, "<4s4BII", b"ABF2", 0, 0, 6, 2, _BLOCK, len(sweeps)),
        *((at, "<IIq", *rest) for at, *rest in sections),
    )
    protocol = _packed(_BLOCK, (0, "<hf", 5, 100), (110, "<f4xi", 10, 32768))
    channel = _packed(_BLOCK, (28, "<f8x4f", 1, scale, 0, 1, 0), (74, "<2i", 1, 2))
    return bytes(header + protocol + channel) + strings.ljust(_BLOCK, b"\0") + samples


def xlsb(rows: list[list[float]], strays: tuple[tuple[int, int], ...] = ()) -> bytes:
    """A sheet of numbers. `strays` gives the rows and columns of further cells, from 0."""

    def record(kind: int, content: bytes = b"") -> bytes:
        return (
            (bytes([kind]) if kind < 0x80 else bytes([kind & 0x7F | 0x80, kind >> 7])) + bytes([len(content)]) + content
        )

    def text(value: str) -> bytes:
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    cells = [(row, column, value) for row, values in enumerate(rows) for column, value in enumerate(values)]
    sheet = record(0x81) + record(0x94, struct.pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1)) + record(0x91)
    for row, column, value in cells + [(row, column, 1.0) for row, column in strays]:
        sheet += record(0, struct.pack("<I13x", row)) + record(5, struct.pack("<IId", column, 0, value))
    book = record(0x83) + record(0x8F) + record(0x9C, struct.pack("<II", 0, 1) + text("r1") + text("Data"))
    link = '<Relationships><Relationship Id="r1" Type="{}" Target="{}"/></Relationships>'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    return zipped(
        {
            "_rels/.rels": link.format(kinds + "officeDocument", "xl/workbook.bin"),
            "xl/workbook.bin": book + record(0x90) + record(0x84),
            "xl/_rels/workbook.bin.rels": link.format(kinds + "worksheet", "worksheets/sheet1.bin"),
            "xl/worksheets/sheet1.bin": sheet + record(0x92) + record(0x82),
        }
    )


def miniseed(y: np.ndarray, rate: int, second: int = 0) -> bytes:
    """One record of version 2, of up to 1,000 floats, that starts so many seconds into 2023."""
    start = (20, ">HHBBB", 2023, 1, 0, *divmod(second, 60))
    head = _packed(64, (0, "20s", b"000001D DEMO   BHZXX"), start, (30, ">Hhh3xB4xHH", len(y), rate, 1, 1, 64, 48))
    struct.pack_into(">HHBBB", head, 48, 1000, 0, 4, 1, 12)
    return (bytes(head) + y.astype(">f4").tobytes()).ljust(4096, b"\0")


def sac(y: np.ndarray, step: float, order: str = "<") -> bytes:
    floats, integers = np.full(70, -12345, order + "f4"), np.full(40, -12345, order + "i4")
    floats[0], integers[[6, 9, 15, 35]] = step, (6, len(y), 1, 1)
    return floats.tobytes() + integers.tobytes() + b"DEMO    " + b"-12345  " * 23 + y.astype(order + "f4").tobytes()


def _minutes(count: int) -> list[str]:
    return np.datetime_as_string(np.datetime64("2023-03-14T08:00:00") + 60 * np.arange(count)).tolist()


def gpx(y: np.ndarray) -> bytes:
    points = map("<trkpt><ele>{}</ele><time>{}Z</time></trkpt>".format, y, _minutes(len(y)))
    return (
        f'<gpx xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>{"".join(points)}</trkseg></trk></gpx>'.encode()
    )


def apple_health(y: np.ndarray) -> bytes:
    form = '<Record type="HKQuantityTypeIdentifierHeartRate" unit="count/min" startDate="{} +0100" value="{}"/>\n'
    records = map(form.format, (time.replace("T", " ") for time in _minutes(len(y))), y)
    return f"<!DOCTYPE HealthData [\n<!ELEMENT Me EMPTY>\n]>\n<HealthData>\n{''.join(records)}</HealthData>".encode()


def vernier(y: np.ndarray) -> bytes:
    form = "<DataColumn><DataObjectName>{}</DataObjectName><ColumnUnits>{}</ColumnUnits>"
    form += "<ColumnCells>\n{}\n</ColumnCells></DataColumn>"
    columns = (("Time", "s", np.arange(len(y)) / 20), ("Force", "N", y))
    body = "".join(form.format(name, unit, "\n".join(map(str, cells))) for name, unit, cells in columns)
    return f"<Document><DataSet>{body}</DataSet></Document>".encode()
