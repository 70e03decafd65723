"""Turning bytes into text."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "cp1252"
# Western text has its accents one or two at a time, and no stray sign inside a word.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[A-Za-z][\x81-\x90\x98-\x9f\xa1-\xa9\xb3\xb9][a-z]|[\x81\x8d\x8f\x90\x9d]")
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp850", "mac_roman", "koi8_r"]
_CODE_PAGES += ["cp932", "gb18030", "cp949", "big5"]
_MAX_ZERO_RUNS = 3
CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1e]")
_HEADER_LINES, _ROWS_WITHOUT_TAGS = 2, 3


def unicode_encoding(head: bytes) -> str:
    """Return the encoding that a mark or the zero bytes of UTF-16 show, and UTF-8 otherwise."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:4096].rstrip(b"\0")
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def legacy_encoding(sample: bytes) -> str:
    """Return the likeliest encoding of bytes that are not valid UTF-8."""
    telling = b"\n".join([line for line in sample.splitlines() if not line.isascii()][:200])[:8000]
    as_unicode = telling.decode("utf-8", "replace")
    faults = as_unicode.count("\ufffd")
    if sum(not character.isascii() for character in as_unicode) > 3 * faults:
        return "utf-8"  # with a stray byte
    if not _NOT_WESTERN.search(telling):
        return _WESTERN
    import charset_normalizer

    # Digits would drown the few words that tell the code pages apart.
    best = charset_normalizer.from_bytes(re.sub(rb"[\d.,;\t]{2,}", b" ", telling), cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else _WESTERN


def head_text(head: bytes) -> str:
    """Return the start of a file as text, well enough to recognise its format."""
    return head.decode(unicode_encoding(head), "replace").lstrip("\ufeff")


def is_text(head: bytes) -> bool:
    text = head_text(head).rstrip("\0")
    # A logger that loses power leaves a run of zeros in good text. Binary formats have them all over.
    text, runs = re.subn("\0{16,}", "\0", text)
    controls = len(CONTROLS.findall(text))
    if controls > len(text) / 50 or (runs > _MAX_ZERO_RUNS and controls > 1.5 * runs):
        return False
    if len(text) < 500 or not unicode_encoding(head).endswith(("-le", "-be")):
        return True
    # Small 16-bit samples pass for UTF-16 without a mark, but they do not make lines of numbers.
    return re.search(r"\d\W*[\r\n]", text) is not None and len(re.findall(r"[\d\s,.;]", text)) > len(text) / 4


def is_markup(head: bytes) -> bool:
    """A table's header may look like a tag, as "<i>t</i>,<I>/mA" does, but then no tag follows among its rows."""
    text = head_text(head).lstrip()
    lines = text.split("\n", _HEADER_LINES + _ROWS_WITHOUT_TAGS)
    is_table = len(lines) > _HEADER_LINES + _ROWS_WITHOUT_TAGS and not any(
        "<" in line for line in lines[_HEADER_LINES:]
    )
    return text.startswith("<") and (text.startswith(("<?xml", "<!")) or not is_table)
