import json
import os

import numpy as np
import pytest
from PIL import Image
from PySide6.QtGui import QColorSpace, QImage

import colourmodels as cm
from app.files import pictures
from app.ui import dialogs
from colourmodels.images.operations import run
from tests.driving import click, drag, enter, keys, pixel, slide
from tests.picture_files import iccp, png, qt_profile
from tests.pictures import exposures, mosaic, noise, picture, saved, stripes

SCENE = stripes([(200, 40, 40), (90, 90, 90), (40, 80, 220)], 20)


@pytest.fixture
def tool(open_picture, rest):
    def open_(key, pixels=SCENE):
        workspace = open_picture(pixels)
        workspace.tabs.choose(key)
        rest(workspace)
        return workspace, workspace.page

    return open_


def after(workspace, x, pane=1):
    canvas = workspace.panes.canvases[pane]
    return pixel(canvas.grab().toImage(), canvas.position_of(x, 5))


def test_recolouring_is_previewed_undone_and_exported(window, tool, rest, tmp_path):
    workspace, page = tool("recolour")
    page.change(models=("hsl", "ych"))
    slide(page.amounts["turn"].slider, 0.6, 300 / 360)
    rest(workspace)
    assert [after(workspace, 10, pane) for pane in (0, 1)] == [(200, 40, 40), (40, 200, 40)]
    assert workspace.panes.canvases[2].title.endswith("% out of gamut")
    page.export_to(tmp_path / "out.png")
    keys(window, "Ctrl+Z")
    rest(workspace)
    assert after(workspace, 10) == (200, 40, 40)
    assert Image.open(tmp_path / "out.png").getpixel((10, 5)) == (40, 200, 40)


def test_moving_a_sampled_colour_to_the_current_one(window, tool, rest):
    workspace, page = tool("recolour")
    page.change(method="move")
    assert not page.export.isEnabled()
    canvas = workspace.panes.canvases[0]
    drag(canvas.viewport(), canvas.position_of(10, 5))
    rest(workspace)
    enter(window.inspector.readout.field, "#20a060")
    rest(workspace)
    assert [after(workspace, x) for x in (10, 30, 50)] == [(0x20, 0xA0, 0x60), (90, 90, 90), (40, 80, 220)]


def test_a_second_picture_of_another_size_is_explained(tool, rest, tmp_path):
    workspace, page = tool("recolour")
    page.change(method="swap")
    page.use_second(saved(tmp_path / "grey.png", noise(3, 4)))
    rest(workspace)
    assert "grey.png is 4x3 but the first picture is 60x40" in page.message.text()


def test_isolating(tool):
    workspace, _ = tool("isolate", mosaic()[0])
    assert after(workspace, 13.5)[0] > 100
    assert after(workspace, 5)[0] == 0


def test_a_zoomed_out_preview_ends_as_the_exact_result(tool):
    """Joints this fine fall between the pixels that the estimate looks at."""
    workspace, page = tool("isolate", mosaic(1600)[0])
    shown = workspace.panes.canvases[1].layers[0].image
    stride = round(1600 / len(shown))
    assert stride > 1
    assert np.array_equal(shown, run(workspace.document.subject, page.operation()).pixels[::stride, ::stride])


def test_quitting_during_an_export_asks_first(window, tool, rest, tmp_path, monkeypatch):
    workspace, page = tool("isolate")
    monkeypatch.setattr(dialogs, "confirm", lambda *_: False)
    page.export_to(tmp_path / "out.png")
    assert not window.close()
    rest(workspace)
    assert (tmp_path / "out.png").exists()


def test_lighting(window, tool, rest, tmp_path):
    workspace, page = tool("lighting")
    paths = [saved(tmp_path / f"{index}.png", each) for index, each in enumerate(exposures(SCENE, (-1, -2, 2)))]
    page.add_photographs([*paths, saved(tmp_path / "small.png", noise(3, 4))])
    rest(workspace)
    assert "Not added: small.png is 4x3" in window.notices.text.text()
    canvas = workspace.panes.canvases[0]
    drag(canvas.viewport(), canvas.position_of(2, 2), canvas.position_of(18, 30))
    rest(workspace)
    assert page.swatches.cells.flagged == {3}
    click(page.use)
    assert window.state.selection.colour == page.swatches.swatches[1].colour
    for name in ("a.csv", "a.png"):
        page.export_to(tmp_path / name)
    assert len((tmp_path / "a.csv").read_text().splitlines()) == 7
    assert not QImage(str(tmp_path / "a.png")).allGray()
    while page.setup.value.regions:
        window.state.undo()
    assert page.study is None


@pytest.mark.parametrize("suffix", ["png", "tif", "webp"])
def test_an_export_keeps_alpha_and_is_tagged_srgb(huewright, tmp_path, suffix):
    pixels = noise(20, 30, 4) | np.uint8([0, 0, 0, 1])
    out = tmp_path / f"out.{suffix}"
    assert huewright("image", "adjust", saved(tmp_path / "in.png", pixels), "-o", out, "--model", "oklch")[0] == 0
    assert np.array_equal(Image.open(out), pixels)
    assert QColorSpace.fromIccProfile(Image.open(out).info["icc_profile"]) == QColorSpace(
        QColorSpace.NamedColorSpace.SRgb
    )


@pytest.mark.parametrize("suffix", ["png", "tif"])
def test_an_export_keeps_sixteen_bits(tmp_path, suffix):
    deep = picture(np.random.default_rng(0).integers(0, 65536, (5, 7, 4), np.uint16))
    pictures.save(deep, tmp_path / f"a.{suffix}")
    assert np.array_equal(pictures.load(tmp_path / f"a.{suffix}").picture.pixels, deep.pixels)


def test_a_cancelled_export_leaves_the_old_file_and_nothing_else(tmp_path):
    def cancel(fraction):
        raise KeyboardInterrupt

    (tmp_path / "a.png").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        pictures.save(picture(SCENE), tmp_path / "a.png", cancel)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        ("adjust in.png -o in.png", 1, "--overwrite"),
        ("adjust in.png -o link.png", 1, "--overwrite"),
        ("adjust in.png -o out.jpg", 1, "transparency"),
        ("adjust in.png -o out.gif", 1, ".png"),
        ("adjust in.png -o out.png --lightness 20", 1, "-1 to 1"),
        ("adjust in.png -o out.png --move gray red", 1, "grey"),
        ("adjust in.png -o out.png --lightness-from small.png", 1, "same size"),
        ("adjust in.png -o out.png --hue 5 --saturate-above 0.2", 2, "cannot go with"),
        ("morph in.png -o out.png --op open --size 4", 1, "odd"),
        ("lighting in.png --region 0,0,2,2", 1, "two photographs"),
        ("lighting in.png small.png --region 0,0,2,2", 1, "same size"),
        ("lighting in.png in.png --region 8,0,5,2", 1, "not inside"),
    ],
)
def test_refusals_change_nothing(huewright, tmp_path, monkeypatch, words, status, cause):
    monkeypatch.chdir(tmp_path)
    # On Windows only an administrator may make a symbolic link.
    link = os.link if os.name == "nt" else os.symlink
    link(saved(tmp_path / "in.png", noise(9, 9, 4)), tmp_path / "link.png")
    saved(tmp_path / "small.png", noise(3, 3))
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    got, _, err = huewright("image", *words.split())
    assert got == status
    assert cause in err
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_the_commands(huewright, tmp_path):
    source = saved(tmp_path / "in.png", SCENE)
    out = tmp_path / "out.png"
    record = json.loads(
        huewright("image", "adjust", source, "-o", out, "--model", "ych", "--saturation", 3, "--json")[1]
    )
    assert record["out_of_gamut"] == pytest.approx(2 / 3)
    huewright("image", "morph", source, "-o", out, "--op", "dilate", "--size", 5)
    assert [Image.open(out).getpixel((x, 0)) for x in (21, 22)] == [(200, 40, 40), (90, 90, 90)]
    huewright("image", "edges", out, "-o", out, "--overwrite")
    assert Image.open(out).getpixel((5, 5)) == (0, 0, 0)
    dim = saved(tmp_path / "dim.png", SCENE // 2)
    words = "image", "lighting", source, dim, "--region", "20,0,20,40", "--region", "0,0,5,5"
    grey = json.loads(huewright(*words, "--json", "--plots", out)[1])["regions"][0]
    assert grey["channels"]["yuv"]["Y"] == pytest.approx({"mean": 67.5 / 255, "variance": (22.5 / 255) ** 2})
    assert cm.parse(grey["swatches"][1]["hex"]) == cm.parse("rgb(45 45 45)")
    assert "Region 2" in huewright(*words)[1]


@pytest.mark.parametrize("depth", [np.uint8, np.uint16])
@pytest.mark.parametrize("channels", [3, 4])
def test_a_wide_picture_keeps_its_pixels_and_alpha_without_its_fallback(huewright, tmp_path, depth, channels):
    top = np.iinfo(depth).max
    samples = np.array([[[0, top, 0, top], [top, 0, 9, top // 3], [90, 80, 70, 5]]], depth)[..., :channels]
    (tmp_path / "in.png").write_bytes(png(samples, iCCP=iccp(qt_profile("DisplayP3"))))
    assert huewright("image", "adjust", tmp_path / "in.png", "-o", tmp_path / "out.png", "--model", "oklch")[0] == 0
    written = QImage(str(tmp_path / "out.png"))
    for x, expected in enumerate(samples[0] / top):
        assert written.pixelColor(x, 0).getRgbF()[:channels] == pytest.approx(expected, abs=1e-3)
