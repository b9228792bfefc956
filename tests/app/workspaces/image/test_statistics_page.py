"""Hue means and histograms, and the pixels behind any part of them."""

from PySide6.QtCore import QPointF

from tests.app.workspaces.image.canvases import on_canvas
from tests.driving import drag
from tests.pictures import stripes


def test_a_click_in_a_plot_takes_its_colour_and_shows_its_pixels(window, image, rest):
    image.tabs.choose("statistics")
    rest(image)
    plot = image.page.plots.hues
    drag(plot, plot.canvas.mapTo(plot, plot.item.vb.mapViewToScene(QPointF(228, 1))))
    rest(image)
    assert window.state.colour_text() == "#2850dc"
    assert on_canvas(image, 70, 5) == (40, 80, 220)
    assert len(set(on_canvas(image, 10, 5))) == 1
    assert "25% of the picture" in image.panes.canvases[0].title


def test_a_single_hue_shows_in_a_small_histogram(window, open_picture, rest):
    window.resize(1024, 640)
    image = open_picture(stripes([(255, 0, 0)], 9))
    window.state.show_palette_column(True)
    image.tabs.choose("statistics")
    rest(image)
    assert image.page.rect().contains(image.page.plots.geometry())
    assert not image.page.plots.hues.canvas.grab().toImage().allGray()
    assert not image.page.plots.joint.canvas.grab().toImage().allGray()
