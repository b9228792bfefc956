"""Hues that go with the current one, at its lightness."""

import colourmodels as cm
from tests.app.panels.palette_column import open_tool
from tests.driving import click, drag, enter


def test_harmony_handles_turn_the_scheme_or_give_their_colour(window):
    window.state.current_settings.change(model="hsl", harmony="triad")
    enter(window.inspector.readout.field, "red")
    harmony = open_tool(window, "harmony")
    view = window.pick.view
    click(harmony.add)
    assert [swatch.colour for swatch in window.state.library.palette.swatches] == list(
        map(cm.parse, ("red", "lime", "blue"))
    )
    drag(view, *(view.marker_positions((0.5, 1, hue))[0] for hue in (120, 150, 180)))
    assert window.state.colour_text() == "#ffff00"
    drag(view, view.marker_positions((0.5, 1, 300))[0])
    assert window.state.colour_text() == "#ff00ff"
