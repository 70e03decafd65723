"""Import templates saved as small JSON files, and the folder of those that are offered."""

from contextlib import suppress
from pathlib import Path

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import atomic_write, import_options
from asyshrink_gui.project.stored.documents import plain_options
from asyshrink_gui.project.stored.head import MALFORMED_ERRORS, from_json, to_json, unreadable
from asyshrink_gui.project.templates import Template
from asyshrink_gui.text import tr

_FORMAT, _VERSION = "asyshrink-template", 1
_MAX_BYTES = 1 << 20


def save_template(template: Template, path: Path) -> None:
    options = {name: value for name, value in plain_options(template.options).items() if value is not None}
    look = {"top": template.top, "row": template.row, "landmarks": template.landmarks, "ending": template.ending}
    with atomic_write(path) as file:
        file.write(to_json(_FORMAT, _VERSION, {"options": options, "look": look}))


def load_template(path: Path) -> Template:
    """A template has the name of its file."""
    try:
        with path.open("rb") as file:
            saved = from_json(file.read(_MAX_BYTES), _FORMAT, _VERSION, path.name)
        look = saved["look"]
        landmarks = tuple((int(distance), str(text)) for distance, text in look["landmarks"])
        ending = None if look["ending"] is None else str(look["ending"])
        return Template(
            path.stem, import_options(saved["options"]), int(look["top"]), str(look["row"]), landmarks, ending
        )
    except OSError as error:
        raise unreadable(error, path.name) from error
    except FileError:
        raise
    except MALFORMED_ERRORS as error:
        raise FileError(tr("“{name}” is not an AsyShrink template, or it is damaged.", name=path.name)) from error


class TemplateStore:
    """The user's templates, which are offered for files that look like theirs."""

    def __init__(self, user_folder: Path) -> None:
        self._folder = user_folder / "templates"

    def paths(self) -> list[Path]:
        """The newest comes first."""
        with suppress(OSError):
            return sorted(self._folder.glob("*.json"), key=lambda path: -path.stat().st_mtime)
        return []

    def templates(self) -> list[Template]:
        found = []
        for path in self.paths():
            with suppress(FileError):  # a damaged one must not keep files from opening
                found.append(load_template(path))
        return found

    def keep(self, template: Template) -> None:
        with suppress(OSError):  # saving says what is wrong
            self._folder.mkdir(parents=True, exist_ok=True)
        save_template(template, self._folder / f"{template.name}.json")

    def forget(self, template: Template) -> None:
        with suppress(OSError):
            (self._folder / f"{template.name}.json").unlink()
