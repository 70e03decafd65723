"""What the .app tells macOS about itself, and the .dmg that carries it."""

import shutil
from pathlib import Path

from places import BUILD, DIST
from running import run

from bundle import icons
from bundle.product import COMMAND, MAC_APP, NAME, NOTICES, RELEASE_NAME, VERSION

IDENTIFIER = f"{COMMAND}.{NAME}"  # the project has no domain to put in front
_PROJECT_TYPE = f"{IDENTIFIER}.project"
INFO = {
    "CFBundleVersion": VERSION,
    "CFBundleLocalizations": ["en", "pt-BR"],  # or the system's own dialogs stay in English
    "LSMinimumSystemVersion": "14.4",  # what the pinned Qt needs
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


def wrap() -> list[Path]:
    volume, image = BUILD / "dmg", DIST / f"{RELEASE_NAME}.dmg"
    shutil.rmtree(volume, ignore_errors=True)
    run("ditto", MAC_APP, volume / MAC_APP.name)  # it keeps the links and attributes that the seal covers
    shutil.copy(NOTICES, volume)
    (volume / "Applications").symlink_to("/Applications")
    run("hdiutil", "create", "-volname", NAME, "-srcfolder", volume, "-format", "UDZO", "-ov", image)
    return [image]
