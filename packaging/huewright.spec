# PyInstaller's recipe for a folder that needs no Python, and on macOS for Huewright.app: ./run bundle
import sys
from pathlib import Path

root = Path(SPECPATH).parent
sys.path.insert(0, str(root))

from app import __version__
from app.desktop.icon_files import make_icon_file
from app.files.palettes import READABLE_SUFFIXES
from app.files.pictures import PICTURE_PATTERNS
from colourmodels.formats import any_text
from colourmodels.profiles import catalogue


def icon(kind):
    path = Path(workpath, f"huewright.{kind.lower()}")
    path.write_bytes(make_icon_file(kind))
    return str(path)


def document_type(name, role, suffixes):
    """Alternate puts us in Finder's Open With, and takes no file from the program that it belongs to."""
    return {
        "CFBundleTypeName": name,
        "CFBundleTypeRole": role,
        "CFBundleTypeExtensions": [suffix.lstrip("*.") for suffix in suffixes],
        "LSHandlerRank": "Alternate",
    }


# What the test environment holds that pyqtgraph would otherwise pull in.
unwanted = ["scipy", "cv2", "skimage", "colour", "matplotlib", "tkinter", "pytest", "setuptools", "OpenGL", "tifffile"]
commands = [f"app.cli.{path.stem}" for path in (root / "app/cli").glob("[a-z]*.py")]
datas = [
    (root / "resources", "resources"),
    (root / "colourmodels/profiles/presses", "colourmodels/profiles/presses"),
    (root / "colourmodels/ideas/*.json", "colourmodels/ideas"),
    (root / "colourmodels/ideas/words.toml", "colourmodels/ideas"),
    (root / "colourmodels/names/survey.csv", "colourmodels/names"),
    (root / "colourmodels/names/CREDITS.md", "colourmodels/names"),
]
analysis = Analysis([root / "packaging/start.py"], pathex=[root], datas=datas, excludes=unwanted, hiddenimports=commands)
archive = PYZ(analysis.pure)
# On macOS a console program would make an application with no Dock icon. The other kind still prints to a terminal.
consoles = {"huewright": sys.platform != "darwin"} | ({"huewright-gui": False} if sys.platform == "win32" else {})
windows_icon = icon("ICO") if sys.platform == "win32" else None
programs = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=windows_icon)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="huewright")

if sys.platform == "darwin":
    # Source code can be opened too, but is no palette to Finder, and neither are Xcode's folders.
    others = {*any_text.SUFFIXES, "xcassets", "colorset"}
    BUNDLE(
        folder,
        name="Huewright.app",
        icon=icon("ICNS"),
        bundle_identifier="local.huewright.huewright",
        version=__version__,
        info_plist={
            "CFBundleVersion": __version__,
            "LSApplicationCategoryType": "public.app-category.graphics-design",
            "NSHighResolutionCapable": True,
            "NSPrincipalClass": "NSApplication",
            "CFBundleDocumentTypes": [
                document_type("Palette", "Editor", [each for each in READABLE_SUFFIXES if each not in others]),
                document_type("Picture", "Viewer", PICTURE_PATTERNS.split()),
                document_type("Colour profile", "Viewer", catalogue.SUFFIXES),
            ],
        },
    )
