"""A palette as named rows by steps, with each swatch's contrast written on it."""

import re

from coloraide import Color
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.driving import settle
from tests.screen_reader import Event, ask, children, figures, name
from tests.systems import show_system
from widgets.palette.curve import ChannelCurve
from widgets.palette.grid import SwatchGrid


def test_the_table_and_its_curves(orange, hear):
    orange.state.current_settings.change(workspace="palette", model="oklch", contrast_on_swatches=True)
    workspace = orange.workspace("palette")
    show_system(orange)
    settle()
    table = workspace.findChild(SwatchGrid)
    colour = Color("#e8590c")
    assert table.hasFocus()
    [key] = [said for child in children(ask(table)) if (said := name(child)) and child.state().selected]
    ratio = round(colour.contrast("white"), 1)
    assert re.fullmatch(
        rf"primary-\d+, vivid orange, #e8590c, key colour, contrast {ratio}, not enough for body text", key
    )
    curves = workspace.findChildren(ChannelCurve)
    assert [figures(curve)[0] for curve in curves] == list(map(round, colour.convert("oklch")[:3], (3, 3, 1)))
    assert name(ask(curves[0])).startswith(f"Lightness curve: {key.split(', key')[0]}, point ")
    QTest.keyClick(curves[0], Qt.Key.Key_Up)
    hear(Event.ValueChanged, f"{colour.get('oklch.l') + 0.01:.3f}")
    curves[0].setFocus()
    QTest.keyClick(curves[0], Qt.Key.Key_Right)
    # Orca would leave the curve for the table, were it told that the selection there had moved.
    kinds = {kind for kind, _ in hear(Event.StateChanged, "^primary-600")}
    assert not kinds & {Event.Focus, Event.SelectionAdd, Event.SelectionRemove}
