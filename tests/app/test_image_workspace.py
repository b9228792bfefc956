import re
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication, QImage

import colourmodels as cm
from app.worker import Worker
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.images.picture import Region
from tests.driving import click, drag, keys, pixel, settle, wait_for
from tests.picture_files import flat, png
from tests.pictures import noise, saved, stripes


@pytest.fixture
def image(open_picture):
    return open_picture(stripes([(200, 40, 40), (0, 0, 0), (255, 255, 255), (40, 80, 220)], [40, 10, 10, 20]))


def on_canvas(image, x, y, pane=0):
    canvas = image.panes.canvases[pane]
    return pixel(canvas.grab().toImage(), canvas.position_of(x, y))


def test_click_and_drag_take_colours(window, image, rest):
    canvas = image.panes.canvases[0]
    assert on_canvas(image, 75.5, 2.5) == (40, 80, 220)
    drag(canvas.viewport(), canvas.position_of(39.7, 3))
    rest(image)
    assert window.state.selection.colour == cm.parse("rgb(200 40 40)")
    drag(canvas.viewport(), canvas.position_of(45.5, 5.5), canvas.position_of(54.5, 9.5))
    rest(image)
    assert (window.state.colour_text(), window.document.region) == ("#bcbcbc", Region(45, 5, 10, 5))
    assert len(image.page.extracted) == 2
    click(image.whole)
    rest(image)
    assert len(image.page.extracted) == 4


def test_zooming_and_sampling_by_keys(window, image, rest, qtbot):
    canvas = image.panes.canvases[0]
    assert canvas.hasFocus()
    before = canvas.zoom
    for key in (Qt.Key.Key_Plus, Qt.Key.Key_Left, Qt.Key.Key_Return):
        qtbot.keyClick(canvas, key)
    rest(image)
    assert canvas.zoom == pytest.approx(before * 1.5)
    assert on_canvas(image, 55.5, 20) == (255, 255, 255)
    assert window.state.colour_text() == "#c82828"


def test_the_palette_can_be_kept_and_the_specks_reach_the_views(window, image):
    click(image.page.keep)
    assert window.state.library.palette.swatches[0].colour == cm.parse("rgb(200 40 40)")
    window.state.current_settings.change(workspace="pick", dots=False, show_specks=True)
    settle()
    clouded = window.pick.view.grab().toImage()
    window.document.show(None)
    assert window.pick.view.grab().toImage() != clouded


def test_channels_side_by_side(image, rest):
    click(image.tabs.buttons["channels"])
    rest(image)
    # HSL's is 160 / 240, and IHLS's 160 / 255.
    assert [on_canvas(image, 10, 5, pane)[0] for pane in (0, 1)] == [170, 160]


def test_a_click_in_a_plot_takes_its_colour_and_shows_its_pixels(window, image, rest):
    click(image.tabs.buttons["statistics"])
    rest(image)
    plot = image.page.plots.hues
    drag(plot, plot.canvas.mapTo(plot, plot.item.vb.mapViewToScene(QPointF(228, 1))))
    rest(image)
    assert window.state.colour_text() == "#2850dc"
    assert on_canvas(image, 70, 5) == (40, 80, 220)
    assert len(set(on_canvas(image, 10, 5))) == 1
    assert "25% of the picture" in image.panes.canvases[0].title


def test_paste_opens_a_picture_and_a_bad_file_leaves_it_open(window, qtbot, tmp_path):
    QGuiApplication.clipboard().setImage(QImage(str(saved(tmp_path / "a.png", noise(7, 9)))))
    keys(window, "Ctrl+V")
    qtbot.waitUntil(lambda: window.document.loaded is not None)
    QGuiApplication.clipboard().clear()
    (tmp_path / "b.png").write_text("not a picture")
    window.opener.open([tmp_path / "b.png"])
    qtbot.waitUntil(lambda: "b.png is not a PNG" in window.notices.text.text())
    assert window.document.loaded.picture.whole == (0, 0, 9, 7)


def test_closing_during_work_stops_it(window, tmp_path):
    before = set(threading.enumerate())
    window.opener.open([saved(tmp_path / "a.bmp", noise(2000, 2000))])
    window.close()
    settle()
    assert set(threading.enumerate()) == before
    assert window.document.loaded is None


def test_an_old_result_never_replaces_a_newer_one(qtbot):
    worker = Worker()
    results = []
    gate = threading.Event()
    worker.start(lambda progress: gate.wait() and "old", results.append)
    worker.start(lambda progress: "new", results.append)
    gate.set()
    qtbot.waitUntil(lambda: not worker.busy)
    worker.start(lambda progress: "cancelled", results.append)
    worker.close()
    settle()
    assert results == ["new"]


def test_a_single_hue_shows_in_a_small_histogram(window, open_picture, rest):
    window.resize(1024, 640)
    image = open_picture(stripes([(255, 0, 0)], 9))
    window.state.show_palette_column(True)
    click(image.tabs.buttons["statistics"])
    rest(image)
    assert image.page.rect().contains(image.page.plots.geometry())
    assert not image.page.plots.hues.canvas.grab().toImage().allGray()
    assert not image.page.plots.joint.canvas.grab().toImage().allGray()


def test_warnings_are_shown_in_full_and_go_with_their_picture(window, rest, open_picture, tmp_path):
    workspace = open_picture(stripes([(1, 2, 3)], [9]))
    assert workspace.warnings.isHidden()
    window.resize(1024, 640)
    (tmp_path / "a.png").write_bytes(png(flat([255, 0, 0]), cICP=bytes([9, 16, 0, 1])))
    window.opener.open([tmp_path / "a.png"])
    rest(workspace)
    shown = workspace.warnings
    assert all(words in shown.text() for words in ("HDR", "outside sRGB"))
    assert shown.visibleRegion().boundingRect().height() >= shown.heightForWidth(shown.width()) > 0
    workspace.document.show(None)
    assert shown.isHidden()


@pytest.mark.parametrize(
    ("names", "opened", "told"),
    [
        ("bad a", "a.png", ["Passed over", "bad.png"]),
        ("a b", "a.png", ["only a.png was opened"]),
        ("bad b a", "b.png", ["bad.png", "only b.png was opened"]),
        ("bad worse", None, ["Nothing was opened", "bad.png", "worse.png"]),
    ],
)
def test_of_several_pictures_the_first_readable_one_opens(window, rest, tmp_path, names, opened, told):
    paths = [tmp_path / f"{name}.png" for name in names.split()]
    for path in paths:
        path.write_text("junk") if path.stem[1:] else saved(path, stripes([(200, 40, 40)], [4]))
    window.opener.open(paths)
    rest(window.workspace("image"))
    assert (window.document.loaded and window.document.loaded.name) == opened
    notice = window.notices.text.text()
    assert [each for each in told if each in notice] == told
    assert ("only" in notice) == ("only" in told[-1])


def test_a_logos_smooth_edges_are_not_among_its_colours(window, rest):
    logo = Path(__file__).parents[2] / "docs/samples/logo.svg"
    window.opener.open([logo])
    rest(image := window.workspace("image"))
    assert {to_hex(each.colour) for each in image.page.extracted} == set(re.findall("#[0-9a-f]{6}", logo.read_text()))
    assert sum(each.share for each in image.page.extracted) == pytest.approx(1)


def test_small_true_colours_stay_beside_flat_ones(open_picture):
    """One is flat and halfway between the others, and the other is a gradient that is not."""
    shades = [(0, 0, 0), (255, 255, 255), (128, 128, 128), *((200 + each, 0, 0) for each in range(8))]
    page = open_picture(stripes(shades, [1000, 1000, 4, *[1] * 8])).page
    page.count.setValue(4)
    wait_for(lambda: settle() or len(page.extracted) == 4)
    codes = sorted(to_hex(each.colour) for each in page.extracted)
    assert (codes[:2], codes[2][:2], codes[3]) == (["#000000", "#808080"], "#c", "#ffffff")
