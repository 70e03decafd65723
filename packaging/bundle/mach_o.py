"""Reads from a macOS binary (a Mach-O file) the oldest macOS that it runs on."""

import struct

Version = tuple[int, int]

_THIN, _UNIVERSAL = b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"
_HEADER_BYTES, _SLICE_BYTES = 32, 20
# The load commands LC_VERSION_MIN_MACOSX and LC_BUILD_VERSION, and where in each the version stands.
_VERSION_OFFSETS = {0x24: 8, 0x32: 12}


def minimum_macos(content: bytes) -> Version | None:
    """Return None for any other kind of file. A universal binary needs the newest that any of its processors needs."""
    if content.startswith(_UNIVERSAL):
        (count,) = struct.unpack_from(">I", content, 4)
        starts = [struct.unpack_from(">I", content, 16 + _SLICE_BYTES * place)[0] for place in range(count)]
    else:
        starts = [0]
    versions = []
    for start in (start for start in starts if content.startswith(_THIN, start)):
        (commands,), position = struct.unpack_from("<I", content, start + 16), start + _HEADER_BYTES
        for _ in range(commands):
            command, size = struct.unpack_from("<II", content, position)
            if command in _VERSION_OFFSETS:
                _, minor, major = struct.unpack_from("<BBH", content, position + _VERSION_OFFSETS[command])
                versions.append((major, minor))
            position += size
    return max(versions, default=None)
