"""Take the manual's screenshots from the real window: xvfb-run -s "-screen 0 1400x900x24" .venv/bin/python
docs/make_screenshots.py"""

from pathlib import Path

from PySide6.QtTest import QTest

from app.qt_start import with_display
from app.state.settings import Settings
from app.state.studio import Studio
from app.window.main import MainWindow
from colourmodels import parse

FOLDER = Path(__file__).parent / "pictures"


def shoot(name, prepare=None, **settings):
    studio = Studio(settings=Settings(**settings))
    window = MainWindow(studio)
    window.resize(1280, 800)
    window.show()
    studio.current.choose_colour(parse("#e0607e"))
    if prepare:
        prepare(window)
    QTest.qWait(1000)
    window.grab().save(str(FOLDER / f"{name}.png"))
    window.close()


with_display()
shoot("pick", theme="dark", model="oklch")
shoot("compare", theme="light", workspace="compare")
