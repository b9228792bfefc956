"""Take the manual's screenshots from the real window: xvfb-run -s "-screen 0 1400x900x24" .venv/bin/python
docs/make_screenshots.py"""

from pathlib import Path

import skimage
from PySide6.QtCore import QEventLoop, QTimer

from app.qt_start import with_display
from app.state.app_state import AppState
from app.state.settings import Settings
from app.window.main import MainWindow
from colourmodels import parse
from colourmodels.palettes.palette import Swatch

FOLDER = Path(__file__).parent / "pictures"


def shoot(name, prepare=None, **settings):
    state = AppState(settings=Settings(**settings))
    window = MainWindow(state)
    window.resize(1280, 800)
    window.show()
    state.current.choose_colour(parse("#e0607e"))
    if prepare:
        prepare(window)
    # Not QTest.qWait, which would keep the workers from running.
    loop = QEventLoop()
    QTimer.singleShot(2500, loop.quit)
    loop.exec()
    window.grab().save(str(FOLDER / f"{name}.png"))
    window.close()


def fill_palette(window):
    colours = ["#22304a", "#3a7bd5", "#6cc5b0", "#f2c14e", "#e0607e", "#f4efe6"]
    window.state.library.add([Swatch(parse(text)) for text in colours])
    window.state.note_recent()


def new_system(window):
    window.state.current.choose_colour(parse("#0b5fff"))
    page = window.state.settings.palette_page
    window.workspace("palette").commands.new_system()
    window.state.current_settings.change(palette_page=page)


def on_a_press(window):
    fill_palette(window)
    window.state.current.choose_colour(parse("#0b5fff"))


with_display()
shoot("palette", new_system, theme="light", workspace="palette")
shoot("preview", new_system, theme="dark", workspace="palette", palette_page="preview")
shoot("pick", fill_palette, theme="dark", model="oklch", open_sections=("rgb", "contrast", "harmony"), harmony="split")
shoot("print", on_a_press, theme="light", model="oklch", gamut="fogra39", open_sections=())
shoot("compare", theme="light", workspace="compare")
shoot("advice", theme="light", workspace="compare", compare_job="tints")
# By Rachel Michetti, in the public domain (CC0), from scikit-image's samples.
shoot("image", lambda window: window.document.open(Path(skimage.data_dir) / "coffee.png"), theme="dark")
