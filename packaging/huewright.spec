# PyInstaller's recipe for a folder that needs no Python: ./run bundle
import sys
from pathlib import Path

root = Path(SPECPATH).parent
# What the test environment holds that pyqtgraph would otherwise pull in.
unwanted = ["scipy", "cv2", "skimage", "colour", "matplotlib", "tkinter", "pytest", "setuptools", "OpenGL", "tifffile"]
commands = [f"app.cli.{path.stem}" for path in (root / "app/cli").glob("[a-z]*.py")]
datas = [(root / "resources", "resources"), (root / "colourmodels/profiles/presses", "colourmodels/profiles/presses")]
analysis = Analysis([root / "app/__main__.py"], pathex=[root], datas=datas, excludes=unwanted, hiddenimports=commands)
archive = PYZ(analysis.pure)
programs = [EXE(archive, analysis.scripts, exclude_binaries=True, name="huewright")]
if sys.platform == "win32":
    programs.append(EXE(archive, analysis.scripts, exclude_binaries=True, name="huewright-gui", console=False))
COLLECT(*programs, analysis.binaries, analysis.datas, name="huewright")
