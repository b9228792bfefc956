"""The current colour as text on a background."""

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

import colourmodels as cm
from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.app.panels.palette_column import open_tool
from tests.driving import LEFT, click, enter, settle
from tests.gestures import PLAIN
from widgets.handling.colour_data import colour_data


def test_the_background_takes_a_click_and_a_drop_and_its_verdicts_are_in_view(window, blue):
    window.state.library.add([Swatch(parse("teal"), group=f"g{n // 5}") for n in range(60)])
    window.state.current_settings.open_section("contrast", True)
    window.resize(1024, 640)
    settle()
    tool = window.palette_column.folds["contrast"].body
    assert all(
        verdict.visibleRegion().boundingRect().height() == verdict.height() for verdict in tool.verdicts.values()
    )
    click(tool.background.swatch)
    tool.background.menu.actions()[2].trigger()
    tool.background.menu.close()
    assert window.state.settings.background_colour == parse("black")
    data = colour_data([Swatch(parse("teal")), Swatch(parse("gold"))], 1)
    for kind, point in ((QDragEnterEvent, QPoint(5, 5)), (QDropEvent, QPointF(5, 5))):
        QApplication.sendEvent(tool.background, kind(point, Qt.DropAction.CopyAction, data, LEFT, PLAIN))
    assert (window.state.settings.background_colour, window.state.colour_text()) == (parse("gold"), "#0b5fff")


def test_contrast_verdicts_and_the_fix(window, qtbot):
    contrast = open_tool(window, "contrast")
    enter(window.inspector.readout.field, "#777777")
    assert contrast.ratio.text == "4.478:1"
    assert ["Passes" in verdict.text for verdict in contrast.verdicts.values()] == [True, False, False]
    qtbot.waitUntil(contrast.fixes[4.5].isVisible)
    click(contrast.fixes[4.5])
    assert "Passes" in contrast.verdicts[4.5].text
    enter(contrast.background.field, "black")
    assert window.pick.view.spec.shading.background.srgb == (0, 0, 0)


@pytest.mark.parametrize("kind", ["wheel", "disk", "slice"])
def test_contrast_lines_lie_where_the_ratio_is_reached(window, kind):
    window.state.current_settings.change(model="hsl", view=kind)
    view = window.pick.view

    def picture():
        settle()
        image = view.grab().toImage()
        return np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4).astype(int)

    plain = picture()
    open_tool(window, "contrast")
    y, x = np.nonzero(np.abs(picture() - plain).max(axis=2) > 70)
    diagram = view.diagram
    ratios = []
    for point in [QPointF(u + 0.5, v + 0.5) for u, v in zip(x[::9], y[::9], strict=True)]:
        if diagram.surface_at(point) is diagram.area:
            rgb = cm.model("hsl").to_rgb(diagram.coordinates_at(diagram.area, point, view.coordinates))
            ratios.append(Color("srgb", rgb.tolist()).contrast("white"))
    on_line = np.abs(np.log(np.array(ratios)[:, None] / [3, 4.5, 7])) < 0.02
    # The rest are the labels.
    assert on_line.any(axis=1).mean() > 0.6
    assert on_line.sum(axis=0).min() > 10
