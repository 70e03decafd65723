"""What can be known of the bundle without building it, for the other systems too."""

import ast
import plistlib
import re
import struct
import tomllib

import pytest
from bundle import contents, icons, macos
from checks.tables import check_same_table
from packaging.requirements import Requirement
from pinned import pins_for
from places import PINS, ROOT
from PySide6.QtCore import QBuffer, QByteArray
from PySide6.QtGui import QImageReader
from running import Failure


def imported_names():
    for path in (ROOT / "asyshrink_gui").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_app_imports_nothing_that_the_bundle_leaves_out():
    names, left_out = set(imported_names()), tuple(f"{module}." for module in contents.UNUSED_MODULES)
    assert "xlsxwriter" in names  # imported inside a function
    assert not {name for name in names if f"{name}.".startswith(left_out)}


def test_every_dependency_is_pinned():
    def name(requirement):
        return re.match(r"[\w-]+", requirement)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    pinned = {name(line) for line in PINS.read_text(encoding="utf-8").splitlines() if "==" in line}
    assert not set(map(name, [*project["dependencies"], *extras["test"], *extras["build"]])) - pinned


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("PySide6/Qt/plugins/imageformats/libqsvg.so", True),
        ("PySide6/Qt/plugins/platforms/libqcocoa.dylib", True),
        ("PySide6/Qt/lib/QtSvg.framework/Versions/A/QtSvg", True),
        ("PySide6/plugins/platforms/qwindows.dll", True),
        ("PySide6/plugins/imageformats/qsvg.dll", True),
        ("PySide6/translations/qtbase_pt_BR.qm", True),
        ("asyshrink_gui/shipped/translations/pt_BR.qm", True),
        ("pywt/data/ecg.npz", True),
        ("PySide6/Qt/lib/QtQuick.framework/Resources/Info.plist", False),
        ("PySide6/Qt6Quick.dll", False),
        ("PySide6/plugins/imageformats/qtiff.dll", False),
        ("PySide6/translations/qtbase_de.qm", False),
    ],
)
def test_trimming_knows_each_systems_layout(name, kept):
    assert bool(contents.trimmed([(name, name, "BINARY")])) == kept


@pytest.mark.parametrize(("kind", "largest"), [("ico", 256), ("icns", 1024)])
def test_qt_reads_the_icons_back(qapp, kind, largest):
    buffer = QBuffer()
    buffer.setData(QByteArray(getattr(icons, kind)()))
    reader = QImageReader(buffer, kind.encode())
    pictures = [reader.read() for place in range(reader.imageCount()) if reader.jumpToImage(place)]
    assert max(picture.width() for picture in pictures) == largest
    assert all(picture.pixelColor(picture.rect().center()).alpha() == 255 for picture in pictures)


@pytest.mark.parametrize("platform", ["win32", "darwin", "linux"])
def test_pip_gets_the_pins_that_it_would_take_on_the_other_system(platform):
    text = PINS.read_text(encoding="utf-8")
    lines = [Requirement(line) for line in text.splitlines() if line and not line.startswith("#")]
    taken = [each for each in lines if each.marker is None or each.marker.evaluate({"sys_platform": platform})]
    common, own = pins_for(platform)
    assert sorted(common + own) == sorted(f"{each.name}{each.specifier}" for each in taken)
    assert len({each.name for each in taken}) == len(taken)
    assert {"PySide6_Essentials", "shiboken6"} <= {each.name for each in taken}


def mach_o(major, minor):
    """A 64-bit header, a load command of no interest, and LC_BUILD_VERSION."""
    header = struct.pack("<8I", 0xFEEDFACF, 0x0100000C, 0, 6, 2, 48, 0, 0)
    return header + struct.pack("<II16x", 0x1B, 24) + struct.pack("<6I", 0x32, 24, 1, major << 16 | minor << 8, 0, 0)


def universal(*slices):
    starts = [4096 * (place + 1) for place in range(len(slices))]
    head = struct.pack(">II", 0xCAFEBABE, len(slices)) + b"".join(struct.pack(">8xI8x", start) for start in starts)
    return b"".join(part.ljust(4096, b"\0") for part in (head, *slices))


def test_the_build_refuses_a_binary_that_needs_a_newer_macos_than_we_claim(tmp_path):
    (tmp_path / "module.py").write_text("pass")
    with pytest.raises(Failure, match="no binary"):
        macos.check_binaries(tmp_path)
    (tmp_path / "QtCore").write_bytes(universal(mach_o(12, 0), mach_o(14, 4)))
    macos.check_binaries(tmp_path)
    (tmp_path / "thin.so").write_bytes(mach_o(14, 5))
    (tmp_path / "wide.so").write_bytes(universal(mach_o(12, 0), mach_o(26, 0)))
    with pytest.raises(Failure, match=r"macOS 14\.4.*\nthin\.so needs 14\.5\nwide\.so needs 26\.0$"):
        macos.check_binaries(tmp_path)


def test_macos_is_told_of_the_project_type():
    info = plistlib.loads(plistlib.dumps(macos.INFO))
    (declared,) = info["UTExportedTypeDeclarations"]
    assert declared["UTTypeTagSpecification"]["public.filename-extension"] == ["asyshrink"]
    assert info["CFBundleDocumentTypes"][0]["LSItemContentTypes"] == [declared["UTTypeIdentifier"]]


@pytest.mark.parametrize("other", ["x,y\n1,2.500001\n", "x,z\n1,2.5\n", "x,y\n1\n", "x,y\n"])
def test_the_checks_notice_a_different_table(tmp_path, other):
    made, expected = tmp_path / "made.csv", tmp_path / "expected.csv"
    expected.write_text("x,y\n1,2.5\n")
    made.write_text("x,y\n1.0,2.50\n")
    check_same_table(made, expected, 1e-9)
    made.write_text(other)
    with pytest.raises(Failure):
        check_same_table(made, expected, 1e-9)
