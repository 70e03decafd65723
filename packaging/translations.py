"""Bring the translations up to date: python packaging/translations.py

It gathers the text given to `tr` and `mark`, merges it into each Qt Linguist file (edit those with
pyside6-linguist), and compiles them with Qt's lrelease.
"""

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from asyshrink_gui.gui.widgets.language import CONTEXT

PACKAGE = Path(__file__).parents[1] / "asyshrink_gui"
FOLDER = PACKAGE.parent / "resources" / "translations"


def source_texts() -> list[str]:
    """Qt's lupdate cannot serve here: it sorts text by class, and most of ours is outside Qt."""
    texts: dict[str, None] = {}
    for path in sorted(PACKAGE.rglob("*.py"), key=Path.as_posix):
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            match call:
                case ast.Call(ast.Name("tr" | "mark"), [ast.Constant(str(text)), *_]):
                    texts[text] = None
    return list(texts)


def read_catalogue(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, translation in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


def main() -> None:
    for path in FOLDER.glob("*.ts"):
        known = read_catalogue(path)
        write_catalogue(path, {source: known.get(source, "") for source in source_texts()})
        subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), path], check=True)


if __name__ == "__main__":
    main()
