# The one PyInstaller spec, for all three systems. Run it through `python packaging/start.py build`.
import sys
from pathlib import Path

sys.path.insert(0, str(Path(SPECPATH).parent))
from bundle import contents, icons, macos, notices, product
from places import ROOT

sys.path.pop(0)
WINDOWS, MACOS = sys.platform == "win32", sys.platform == "darwin"

analysis = Analysis(
    [str(ROOT / "asyshrink_gui" / "__main__.py")],
    pathex=[str(ROOT)],
    datas=[(str(path), str(Path(name).parent)) for name, path in contents.data_files().items()],
    # The tabs import their views by name.
    hiddenimports=[f"asyshrink_gui.gui.views.{path.stem}" for path in ROOT.glob("asyshrink_gui/gui/views/[!_]*.py")],
    excludes=list(contents.UNUSED_MODULES),
    optimize=2,  # SciPy's and NumPy's docstrings alone are several megabytes
)
binaries, datas = contents.trimmed(analysis.binaries), contents.trimmed(analysis.datas)
notices.write(analysis.pure + binaries)
if MACOS:  # nothing can be added to the .app afterwards without breaking its seal
    datas.append((product.NOTICES.name, str(product.NOTICES), "DATA"))

archive = PYZ(analysis.pure)
icon = str(icons.ICO) if WINDOWS else str(icons.ICNS) if MACOS else None


def program(name, console):
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)


programs = [program(product.NAME if WINDOWS or MACOS else product.COMMAND, console=not (WINDOWS or MACOS))]
if WINDOWS:
    programs.append(program(product.CONSOLE_AS_BUILT, console=True))
folder = COLLECT(*programs, binaries, datas, name=product.NAME, upx=False)

if MACOS:
    BUNDLE(
        folder,
        name=product.MAC_APP.name,
        icon=icon,
        version=product.VERSION,
        bundle_identifier=macos.IDENTIFIER,
        info_plist=macos.INFO,
    )
