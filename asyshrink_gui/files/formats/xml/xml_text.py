"""Reading XML from its root element on. A DOCTYPE is passed over, so nothing is defined, expanded or fetched."""

import codecs
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import head_text, is_markup, unicode_encoding
from asyshrink_gui.files.common.source import Source, parsing

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_CHUNK_BYTES = 1 << 20
_ROOT = re.compile(
    r"""(?:\s++|<\?.*?\?>|<!--.*?-->|<!(?:"[^"]*"|[^<>"\[])*+[>\[]?|\]\s*>)*+(?=<(?:\w+:)?(\w+))""", re.DOTALL
)


def root_name(source: Source) -> str:
    found = is_markup(source.head) and _ROOT.match(head_text(source.head))
    return found[1] if found else ""


def pieces_of(source: Source) -> Iterator[str]:
    """Yield the text from the root element on."""
    encoding = unicode_encoding(source.head)
    if declared := re.match(rb"<\?xml[^>]*encoding=.(iso-8859-\d\d?|windows-125\d)\W", source.head, re.IGNORECASE):
        encoding = declared[1].decode()
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    source.file.seek(0)
    text = decoder.decode(source.file.read(_CHUNK_BYTES)).lstrip("\ufeff")
    yield text[found.end() :] if (found := _ROOT.match(text)) else text
    while block := source.file.read(_CHUNK_BYTES):
        source.progress(0.9 * source.file.tell() / source.size)
        yield decoder.decode(block)


def tree_of(source: Source, kind: str) -> "Element":
    """Return the root, with the namespaces taken off all tags."""
    from xml.etree import ElementTree

    limits.check_markup(source.size)
    with parsing(kind, ElementTree.ParseError):
        parser = ElementTree.XMLParser()
        for piece in pieces_of(source):
            parser.feed(piece)
        root: Element = parser.close()
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root
