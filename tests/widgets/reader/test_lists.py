"""What a screen reader is told of a list of swatches."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessibleActionInterface

from colourmodels.core.colour import from_bytes
from colourmodels.palettes.palette import Palette, Swatch
from tests.driving import keys, settle
from tests.screen_reader import ORANGE, Event, ask, children, name
from widgets.palette.grid import SwatchGrid

Action = QAccessibleActionInterface
TYPED = "<b>R&D</b> &amp; co"


def test_swatches_are_items(window, hear):
    swatches = Swatch(ORANGE, TYPED), Swatch(from_bytes(0, 0, 128, 51)), Swatch(from_bytes(255, 255, 255), "paper")
    window.state.library.add_palette(Palette("Brand", swatches))
    window.state.show_palette_column(True)
    settle()
    grid = window.palette_column.palettes.grid
    face = ask(grid)
    assert name(face) == "Palette"
    items = children(face)
    assert [name(item) for item in items] == [
        f"{TYPED}, vivid orange, #e8590c",
        "dark vivid blue, #000080, 20% opaque",
        "paper, white, #ffffff",
    ]
    assert [face.indexOfChild(face.childAt(*item.rect().center().toTuple())) for item in items] == [0, 1, 2]
    grid.setFocus(Qt.FocusReason.TabFocusReason)
    hear(Event.Focus, "orange")
    keys(window, "Right")
    hear(Event.Focus, "blue")
    keys(window, "Shift+Right")
    hear(Event.Focus, "paper")
    assert [(item.state().selected, item.state().focused) for item in items] == [(0, 0), (1, 0), (1, 1)]
    assert face.selectionInterface().selectedItemCount() == 2
    keys(window, "Delete")
    hear(Event.Focus, "orange")
    keys(window, "Esc")
    hear(Event.SelectionRemove, "orange")
    assert face.childCount() == 1
    assert face.child(1) is None
    window.state.current.choose_colour(from_bytes(1, 2, 3))
    face.child(0).actionInterface().doAction(Action.pressAction())
    assert window.readout.field.text() == "#e8590c"


def test_a_long_list_is_given_a_part_at_a_time(qtbot):
    qtbot.addWidget(grid := SwatchGrid("Colours", editable=True))
    grid.show_swatches([Swatch(ORANGE, str(number)) for number in range(1, 1001)])
    face = ask(grid)
    first = face.child(0)
    assert (name(face), face.childCount()) == ("Colours, 1 to 300 of 1,000", 300)
    grid.select([5, 950, 999])
    assert (name(face), face.childCount()) == ("Colours, 901 to 1,000 of 1,000", 100)
    chosen = face.selectionInterface().selectedItems()
    assert [(name(item).split(",")[0], face.indexOfChild(item)) for item in chosen] == [("951", 50), ("1000", 99)]
    assert face.indexOfChild(first) == -1
