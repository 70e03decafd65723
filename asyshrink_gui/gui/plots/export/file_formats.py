"""Any figure as PNG, SVG or PDF, with the record of how it was made in its metadata."""

import html
import json
import re
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from asyshrink_gui.errors import FileError
from asyshrink_gui.gui.plots.base.figure import SCREEN_DPI, Figure
from asyshrink_gui.gui.plots.export.rendering import paint
from asyshrink_gui.gui.state.figure_style import FigureStyle
from asyshrink_gui.project.sharing.provenance import Provenance, provenance_text
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__

_MAKER = f"AsyShrink {__version__}"
_XMP = """<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
<dc:description><rdf:Alt><rdf:li xml:lang="x-default">{description}</rdf:li></rdf:Alt></dc:description>
<xmp:CreatorTool>{maker}</xmp:CreatorTool>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>"""
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_image(figure: Figure[Any], style: FigureStyle, dpi: float | None = None) -> QImage:
    dpi = dpi or style.dpi
    image = QImage(QSize(*map(round, style.dots(dpi))), QImage.Format.Format_RGB32)
    if image.isNull():
        raise FileError(tr("The picture would be too large. Lower its resolution or its size."))
    image.fill("white")
    _paint_whole(figure, image, style, dpi / SCREEN_DPI)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    return image


def as_file(figure: Figure[Any], suffix: str, style: FigureStyle, records: Sequence[Provenance]) -> bytes:
    title = _NOT_IN_XML.sub(" ", style.title or figure.accessibleName())
    description = _NOT_IN_XML.sub(" ", provenance_text(records)) or _MAKER
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if suffix == ".svg":
        drawing = QSvgGenerator()
        drawing.setOutputDevice(buffer)
        drawing.setResolution(SCREEN_DPI)
        drawing.setSize(QSizeF(*style.dots(SCREEN_DPI)).toSize())
        drawing.setViewBox(QRectF(0, 0, *style.dots(SCREEN_DPI)))
        drawing.setTitle(title)
        drawing.setDescription(description)
        _paint_whole(figure, drawing, style)
        return _portable(_NOT_IN_XML.sub(" ", bytes(buffer.data().data()).decode(errors="replace")), style).encode()
    if suffix == ".pdf":
        page = QPdfWriter(buffer)
        page.setResolution(SCREEN_DPI)
        size = QSizeF(style.width, style.height) * 10
        page.setPageSize(QPageSize(size, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch))
        page.setPageMargins(QMarginsF())
        describe_pdf(page, title, description)
        _paint_whole(figure, page, style)
    else:
        image = as_image(figure, style)
        plain = json.dumps([record.plain() for record in records])
        for key, text in {"Title": title, "Software": _MAKER, "Description": description, "Comment": plain}.items():
            image.setText(key, text)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def describe_pdf(writer: QPdfWriter, title: str, description: str) -> None:
    writer.setTitle(title)
    writer.setCreator(_MAKER)
    title, description = (html.escape(_NOT_IN_XML.sub(" ", text)) for text in (title, description))
    writer.setDocumentXmpMetadata(_XMP.format(title=title, description=description, maker=_MAKER).encode())


def _portable(drawing: str, style: FigureStyle) -> str:
    """Qt rounds the size to whole dots, and names no font for a reader who lacks ours."""
    size = f'<svg width="{10 * style.width:g}mm" height="{10 * style.height:g}mm"'
    drawing = re.sub(r'<svg width="[^"]*" height="[^"]*"', size, drawing, count=1)
    return re.sub(r'font-family="([^"]*)"', r'font-family="\1, sans-serif"', drawing)


def _paint_whole(figure: Figure[Any], device: QPaintDevice, style: FigureStyle, zoom: float = 1.0) -> None:
    with QPainter(device) as painter:
        painter.scale(zoom, zoom)
        paint(figure, painter, QRectF(0, 0, *style.dots(SCREEN_DPI)), style)
