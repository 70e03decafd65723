"""What the .app tells macOS about itself, and the .dmg that carries it."""

import shutil
from pathlib import Path

from places import BUILD, DIST
from running import Failure, run

from bundle import icons
from bundle.mach_o import minimum_macos
from bundle.product import COMMAND, MAC_APP, NAME, NOTICES, RELEASE_NAME, VERSION

OLDEST_MACOS = (14, 4)
IDENTIFIER = f"{COMMAND}.{NAME}"  # the project has no domain to put in front
_PROJECT_TYPE = f"{IDENTIFIER}.project"


def _dotted(version: tuple[int, int]) -> str:
    return ".".join(map(str, version))


INFO = {
    "CFBundleVersion": VERSION,
    "CFBundleLocalizations": ["en", "pt-BR"],  # or the system's own dialogs stay in English
    "LSMinimumSystemVersion": _dotted(OLDEST_MACOS),
    "NSPrincipalClass": "NSApplication",
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": f"{NAME} project",
            "CFBundleTypeRole": "Editor",
            "CFBundleTypeIconFile": icons.ICNS.name,
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [_PROJECT_TYPE],
        },
        # Any file may be dropped on the Dock icon, but the app becomes the default for none of them.
        {
            "CFBundleTypeName": "Data file",
            "CFBundleTypeRole": "Viewer",
            "LSHandlerRank": "None",
            "LSItemContentTypes": ["public.data"],
        },
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _PROJECT_TYPE,
            "UTTypeDescription": f"{NAME} project",
            "UTTypeConformsTo": ["public.data", "public.content"],
            "UTTypeTagSpecification": {"public.filename-extension": [COMMAND]},
        }
    ],
}


def check_binaries(folder: Path) -> None:
    """Fail if a binary needs a newer macOS than we claim. A wheel's name can promise more than its files keep."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file() and not path.is_symlink())
    needs = {path: version for path in files if (version := minimum_macos(path.read_bytes()))}
    if not needs:
        raise Failure(f"{folder} holds no binary for macOS.")
    if too_new := [path for path, version in needs.items() if version > OLDEST_MACOS]:
        listed = "\n".join(f"{path.relative_to(folder)} needs {_dotted(needs[path])}" for path in too_new)
        raise Failure(f"The app claims to run on macOS {_dotted(OLDEST_MACOS)}. Pin other versions of:\n{listed}")


def wrap() -> list[Path]:
    check_binaries(MAC_APP)
    volume, image = BUILD / "dmg", DIST / f"{RELEASE_NAME}.dmg"
    shutil.rmtree(volume, ignore_errors=True)
    run("ditto", MAC_APP, volume / MAC_APP.name)  # it keeps the links and attributes that the seal covers
    shutil.copy(NOTICES, volume)
    (volume / "Applications").symlink_to("/Applications")
    run("hdiutil", "create", "-volname", NAME, "-srcfolder", volume, "-format", "UDZO", "-ov", image)
    return [image]
