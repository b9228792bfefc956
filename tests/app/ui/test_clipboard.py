"""Copying the current colour."""

from PySide6.QtGui import QGuiApplication

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.driving import click, keys
from tests.gestures import readout_text


def test_copy_takes_all_the_selected_swatches_and_the_compact_window_adds(window):
    window.state.library.add([Swatch(parse(text)) for text in ("red", "lime", "blue")])
    grid = window.palette_column.palettes.grid
    grid.setFocus()
    grid.select([0, 2])
    keys(window, "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "#ff0000\n#0000ff"
    keys(window, "Ctrl+T")
    click(window.workspace("compact").add)
    assert len(window.state.library.shown) == 4


def test_copy_and_paste(window):
    keys(window, "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "#3a7bd5"
    for pasted in ("hsl(120 100% 25%)", "a shopping list"):
        QGuiApplication.clipboard().setText(pasted)
        keys(window, "Ctrl+V")
        assert readout_text(window) == "#008000"
    assert "shopping" in window.inspector.readout.message.text()
