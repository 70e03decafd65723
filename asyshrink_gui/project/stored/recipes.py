"""Settings saved as a small JSON file."""

from collections.abc import Mapping
from pathlib import Path

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import FileError, SettingsError
from asyshrink_gui.files import atomic_write
from asyshrink_gui.project.stored.head import MALFORMED_ERRORS, from_json, to_json, unreadable
from asyshrink_gui.text import tr

_FORMAT, _VERSION = "asyshrink-recipe", 1
_MAX_BYTES = 1 << 24


def save_recipe(settings: Settings | None, path: Path, record: Mapping[str, object] | None = None) -> None:
    """`record` tells of the table beside the recipe. If its series' settings differ, there are none to apply."""
    with atomic_write(path) as file:
        file.write(to_json(_FORMAT, _VERSION, {"settings": settings and settings.options(), **(record or {})}))


def load_recipe(path: Path) -> Settings:
    try:
        with path.open("rb") as file:
            options = from_json(file.read(_MAX_BYTES), _FORMAT, _VERSION, path.name)["settings"]
        if options is None:
            raise SettingsError(tr("It records series whose settings differ."))
        return make_settings(options)
    except OSError as error:
        raise unreadable(error, path.name) from error
    except SettingsError as error:
        raise FileError(tr("The recipe “{name}” cannot be used. {cause}", name=path.name, cause=error)) from error
    except FileError:
        raise
    except MALFORMED_ERRORS as error:
        raise FileError(tr("“{name}” is not an AsyShrink recipe, or it is damaged.", name=path.name)) from error
