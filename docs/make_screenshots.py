"""Take the manual's screenshots by following its steps in the real window: .venv/bin/python docs/make_screenshots.py

It needs no display, and touches none of your stored palettes.
"""

import contextlib
from pathlib import Path

import numpy as np
from PIL import Image
from PySide6.QtCore import QEventLoop, QPoint, QRect, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton

from app.qt_start import start_without_display
from app.state.app_state import AppState
from app.state.settings import Settings
from app.window.main import MainWindow
from app.workspaces.palette.artwork_page import ArtworkPage
from colourmodels import parse
from widgets.palette.grid import SwatchGrid

FOLDER = Path(__file__).parent / "pictures"
SAMPLES = Path(__file__).parent / "samples"
IDEAS_SEED = 7
BRAND, LINK = 2, 3
"""Their places in site.css."""


def wait(seconds=2.0):
    # Not QTest.qWait, which would keep the workers from running.
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


@contextlib.contextmanager
def opened(sample=None, size=(1280, 800), theme="light", **settings):
    window = MainWindow(AppState(settings=Settings(theme=theme, **settings)))
    window.resize(*size)
    window.show()
    if sample:
        window.opener.open([SAMPLES / sample])
    wait()
    yield window
    window.close()


def click(parent, name):
    """The button on show that has this label, or this name for a screen reader."""
    buttons = (button for button in parent.findChildren(QAbstractButton) if button.isVisible())
    next(button for button in buttons if name in (button.text(), button.accessibleName())).click()
    wait(0.5)


def click_swatch(window, place):
    grid = window.palette_column.findChild(SwatchGrid)
    QTest.mouseClick(
        grid.viewport(), Qt.MouseButton.LeftButton, pos=grid.visualRect(grid.model().index(place, 0)).center()
    )
    wait(0.5)


def picture_of(window, *parts, pad=0):
    """The whole window, or the box round some of its parts."""
    wait()
    box = QRect() if parts else window.rect()
    for part in parts:
        box |= QRect(part.mapTo(window, QPoint()), part.size()).adjusted(-pad, -pad, pad, pad)
    return Image.fromqpixmap(window.grab(box)).convert("RGB")


def save(name, picture):
    """Those with a photograph in them are named .jpg, which is a quarter of the size."""
    picture.save(FOLDER / name, optimize=True, quality=88, subsampling=0)


def new_theme(window):
    window.state.current.choose_colour(parse("#0b5fff"))
    click(window, "Palette")
    window.workspace("palette").commands.new_theme()


def pick_and_compare():
    with opened("site.css") as window:
        click_swatch(window, LINK)
        click(window.pick, "Oklch")
        window.state.current_settings.open_section("contrast", True)
        save("pick.png", picture_of(window))
        click(window, "Edit colour")
        click(window, "Use the nearest colour that passes AA")
        click(window, "Done")
        click(window, "Compare")
        save("compare.png", picture_of(window))
        window.state.current_settings.change(compare_job="tints")
        wait()
        save("advice.png", picture_of(window, window.workspace("compare")))


def brand_system():
    with opened("logo.svg") as window:
        new_theme(window)
        save("preview.png", picture_of(window))
        click(window, "Colours")
        save("system.png", picture_of(window))
        click(window, "Contrast")
        save("contrast.png", picture_of(window, window.workspace("palette")))


def check_for_print():
    with opened("site.css", model="oklch", open_sections=()) as window:
        window.state.profiles.choose_gamut("fogra39")
        wait()
        click_swatch(window, BRAND)
        save("print.png", picture_of(window))


def photograph():
    with opened("coffee.jpg") as window:
        page = window.workspace("image").page
        page.move_pin(2, 308, 165)
        page.choose(2)
        click(window, "New palette")
        save("photograph.jpg", picture_of(window))


def gradient():
    with opened(workspace="palette") as window:
        workspace = window.workspace("palette")
        workspace.start_gradient()
        page = workspace.page("gradient")
        page.commands.take_text("#0b5fff, #fff4d6, #d7263d")
        page.options.angle.entered.emit(120)
        page.rail.select([1])
        page.position.entered.emit(0.6)
        wait()
        save("gradient.jpg", picture_of(window, workspace))


def screenshot_check():
    with opened("shop.png", open_sections=()) as window:
        workspace = window.workspace("image")
        workspace.tabs.choose("text")
        wait()
        workspace.page.list.setCurrentRow(1)
        save("screenshot-check.png", picture_of(window))


def charts():
    with opened(workspace="palette") as window:
        workspace = window.workspace("palette")
        workspace.chart_search.start()
        wait()
        save("chart-colours.png", picture_of(window, workspace))
        window.state.current.choose_colour(parse("#0b5fff"))
        workspace.start_heat_map()
        click(workspace, "Diverging")
        save("heat-map.png", picture_of(window, workspace))


def guides():
    with opened("coffee.jpg", size=(1280, 640)) as window:
        workspace = window.workspace("image")
        workspace.tabs.choose("recolour")
        workspace.page.change(turn=170)
        save("recolour.jpg", picture_of(window, workspace))


def colourways():
    with opened() as window:
        click(window, "Palette")
        workspace = window.workspace("palette")
        workspace.ideas.random = np.random.default_rng(IDEAS_SEED)
        workspace.ideas.start("a warm, earthy palette for a bakery")
        for name in ("Keep", "More ideas", "Keep", "More ideas"):
            click(window, name)
        save("ideas.png", picture_of(window))
        click(window, "Preview")
        workspace.findChild(ArtworkPage).open([SAMPLES / "poster.svg"])
        save("colourways.png", picture_of(window))
        click(window, "Board…")
        dialog = window.palette_actions.board_dialog
        save("board.png", picture_of(dialog))
        dialog.close()


if __name__ == "__main__":
    start_without_display()
    tutorials = colourways, pick_and_compare, brand_system, check_for_print, photograph
    for shoot in (*tutorials, gradient, screenshot_check, charts, guides):
        shoot()
