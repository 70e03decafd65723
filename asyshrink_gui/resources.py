"""Finds the icons, the guide and the translations."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def resource(*parts: str) -> Path:
    """A wheel and a bundle carry them inside the package; in a checkout they lie beside it."""
    installed = _PACKAGE / "shipped"
    return (installed if installed.is_dir() else _PACKAGE.parent / "resources").joinpath(*parts)
