"""The palette that the picture, or its region, comes down to."""

import re
from pathlib import Path

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core.gamut_mapping import to_hex
from tests.driving import click, drag, settle, wait_for
from tests.gestures import type_only
from tests.pictures import stripes


def test_a_dragged_pin_changes_only_its_own_colour_and_stays(window, open_picture, rest):
    pixels = np.zeros((40, 90, 3), np.uint8)
    pixels[:, :40] = (200, 0, 0)
    pixels[:, 40:70] = (0, 0, 200)
    pixels[:, 70:] = (0, 160, 0)
    pixels[:6, :6] = (210, 20, 0)
    window.state.current_settings.change(extracted=3)
    workspace = open_picture(pixels)
    page = workspace.page
    canvas = workspace.panes.canvases[0]
    assert window.state.scatters == ()
    x, y = page.extracted[2].place
    drag(
        canvas.viewport(), canvas.position_of(x + 0.5, y + 0.5), canvas.position_of(50, 9), canvas.position_of(2.5, 2.5)
    )
    assert [to_hex(colour.colour) for colour in page.extracted] == ["#c80000", "#0000c8", "#d21400"]
    assert (workspace.document.region, window.state.colour_text()) == (None, "#d21400")
    page.count.setValue(2)
    rest(workspace)
    assert (len(page.extracted), [to_hex(colour.colour) for colour in page.extracted if colour.locked]) == (
        2,
        ["#d21400"],
    )


def test_a_pins_lock_can_be_undone(window, open_picture):
    page = open_picture(np.full((9, 9, 3), 90, np.uint8)).page
    click(page.lock)
    assert page.extracted[0].locked
    window.state.undo()
    assert not page.extracted[0].locked


@pytest.mark.parametrize("control", ["add", "keep"])
def test_a_click_waits_for_the_number_of_colours_that_was_typed(window, open_picture, qtbot, control):
    page = open_picture(np.random.default_rng(0).integers(0, 256, (40, 40, 3), np.uint8)).page
    assert len(page.extracted) == 6
    type_only(page.count, "3")
    click(getattr(page, control))
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    assert [swatch.colour for swatch in window.state.library.shown] == [colour.colour for colour in page.extracted]
    assert len(page.extracted) == 3


def test_the_palette_can_be_kept_and_the_specks_reach_the_views(window, image):
    click(image.page.keep)
    assert window.state.library.palette.swatches[0].colour == cm.parse("rgb(200 40 40)")
    window.state.current_settings.change(workspace="pick", dots=False, show_specks=True)
    settle()
    clouded = window.pick.view.grab().toImage()
    window.document.show(None)
    assert window.pick.view.grab().toImage() != clouded


def test_a_logos_smooth_edges_are_not_among_its_colours(window, rest):
    logo = Path(__file__).parents[4] / "docs/samples/logo.svg"
    window.opener.open([logo])
    rest(image := window.workspace("image"))
    assert {to_hex(colour.colour) for colour in image.page.extracted} == set(
        re.findall("#[0-9a-f]{6}", logo.read_text())
    )
    assert sum(colour.share for colour in image.page.extracted) == pytest.approx(1)


def test_small_true_colours_stay_beside_flat_ones(open_picture):
    """One is flat and halfway between the others, and the other is a gradient that is not."""
    shades = [(0, 0, 0), (255, 255, 255), (128, 128, 128), *((200 + step, 0, 0) for step in range(8))]
    page = open_picture(stripes(shades, [1000, 1000, 4, *[1] * 8])).page
    page.count.setValue(4)
    wait_for(lambda: settle() or len(page.extracted) == 4)
    codes = sorted(to_hex(colour.colour) for colour in page.extracted)
    assert (codes[:2], codes[2][:2], codes[3]) == (["#000000", "#808080"], "#c", "#ffffff")
