"""The current colour on the chosen press: its inks, which can be edited, and its proof."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QGuiApplication

from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.palettes.changes import Changes
from tests.app.inks import ase, choose_gamut
from tests.driving import click, drag, enter
from tests.little_cms import SWOP, needs_little_cms, round_trip_moves, transicc

pytestmark = needs_little_cms


@pytest.mark.parametrize(
    ("model", "view"), [("ysch", "wheel"), ("ysch", "disk"), ("hsl", "wheel"), ("hsl", "disk"), ("oklch", "slice")]
)
def test_any_drag_gives_a_colour_that_prints(window, qtbot, model, view):
    enter(window.readout.field, "#b5654a")
    window.state.current_settings.change(model=model, view=view)
    choose_gamut(window, qtbot, "fogra39")
    shown = window.pick.view
    picked = []
    centre = QPointF(shown.rect().center())
    side = min(shown.width(), shown.height())
    for x, y in np.random.default_rng(1).uniform(-0.55, 0.55, (40, 2)):
        drag(shown, centre + QPointF(x, y) * side / 3, centre + QPointF(x, y) * side)
        picked.append(window.state.selection.colour)
        assert "will not print" not in window.readout.warning.text * window.readout.notice.isVisible()
    codes = [np.array(colour.srgb) * 255 for colour in picked if min(colour.srgb) >= 0]
    assert len(set(picked)) > 15
    assert round_trip_moves("fogra39", codes).max() < 8


def test_the_inks_can_be_edited_and_the_nearest_printable_taken(window, qtbot):
    enter(window.readout.field, "#0b5fff")
    choose_gamut(window, qtbot, "fogra39")
    panel = window.inspector.printing
    shown = [float(field.text().rstrip("%")) for field in panel.fields]
    assert shown == pytest.approx(transicc("*sRGB", "fogra39", [[11, 95, 255]])[0], abs=0.8)
    click(window.readout.clip)
    assert not window.readout.notice.isVisible()
    for field, text in zip(panel.fields, ("10", "20", "30", "40"), strict=True):
        enter(field, text)
    assert panel.total.text == "Total 100%"
    for press in ("fogra39", "fogra29"):
        choose_gamut(window, qtbot, press)
        assert to_bytes(window.state.selection.colour) == pytest.approx(
            transicc(press, "*sRGB", [[10, 20, 30, 40]])[0], abs=1
        )
    click(panel.copy)
    assert QGuiApplication.clipboard().text() == "cmyk(10%, 20%, 30%, 40%)"


def test_a_files_inks_follow_the_press_without_being_changes(window, qtbot, tmp_path):
    (path := tmp_path / "a.ase").write_bytes(ase((0, 0, 0, 1), (0.25, 0.5, 0.5, 0)))
    window.opener.open([path])
    qtbot.waitUntil(lambda: window.state.library.palette.link is not None)
    choose_gamut(window, qtbot, SWOP)
    palette = window.state.library.palette
    assert to_bytes(palette.swatches[0].colour) == pytest.approx(transicc(SWOP, "*sRGB", [[0, 0, 0, 100]])[0], abs=1)
    assert Changes.of(palette).count == 0
    enter(window.readout.field, "lime")
    window.palette_actions.add_current()
    items = window.palette_column.palettes.grid.items
    assert [items.will_not_print(row) for row in range(3)] == [False, False, True]


def test_inks_that_open_with_no_press_come_with_advice(window, huewright, tmp_path, qtbot):
    (tmp_path / "a.css").write_text(":root { --mint: #6cc5b0; }")
    huewright("palette", "convert", tmp_path / "a.css", tmp_path / "a.ase", "--to", "cmyk", "--profile", "fogra39")
    window.opener.open([tmp_path / "a.ase"])
    qtbot.waitUntil(lambda: "choose their press" in window.notices.text.text())
    window.state.profiles.choose_gamut("fogra39")
    mint = pytest.approx((0x6C / 255, 0xC5 / 255, 0xB0 / 255), abs=0.03)
    qtbot.waitUntil(lambda: window.state.library.shown[0].colour.srgb == mint, timeout=30000)
