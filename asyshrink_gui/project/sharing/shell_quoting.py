"""Words of a command that mean the same in sh, cmd and PowerShell, so that no name can run a program.

Nobody can tell which shell a copied command will be pasted into, and their ways of quoting exclude each other. All
leave plain text between double quotes alone. Any other character is written as its number, as in S~26~P for S&P.
"""

import re
import sys
from collections.abc import Sequence

ESCAPED = "--escaped"

_BARE = re.compile(r"[A-Za-z_-][A-Za-z0-9_-]*")
_UNSAFE = re.compile(r"[^\w .,:/=+\-'()\[\]{}]")
_ESCAPE = re.compile(r"~([0-9A-Fa-f]{1,6})~")


def command_line(words: Sequence[str]) -> str:
    """The first two words are the program and its command."""
    safe = [_UNSAFE.sub(lambda found: f"~{ord(found[0]):X}~", word) for word in words]
    if safe != list(words):
        safe.insert(2, ESCAPED)
    return " ".join(word if _BARE.fullmatch(word) else f'"{word}"' for word in safe)


def unescaped(words: Sequence[str]) -> list[str]:
    """Undo the escapes of a command that says that it has them."""

    def character(found: re.Match[str]) -> str:
        return chr(code) if (code := int(found[1], 16)) <= sys.maxunicode else found[0]

    return [_ESCAPE.sub(character, word) for word in words] if ESCAPED in words else list(words)
