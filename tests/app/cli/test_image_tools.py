"""huewright image adjust, morph, edges and lighting."""

import io
import json
import os

import numpy as np
import pytest
from PIL import Image, ImageCms
from PySide6.QtGui import QColorSpace, QImage

import colourmodels as cm
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.profiles.writing import profile_for
from tests.app.workspaces.image.canvases import SCENE
from tests.little_cms import ADOBE, file_of, needs_little_cms, transicc
from tests.picture_files import iccp, png, qt_profile
from tests.pictures import noise, saved


@pytest.mark.parametrize("suffix", ["png", "tif", "webp"])
def test_an_export_keeps_alpha_and_is_tagged_srgb(huewright, tmp_path, suffix):
    pixels = noise(20, 30, 4) | np.uint8([0, 0, 0, 1])
    out = tmp_path / f"out.{suffix}"
    assert huewright("image", "adjust", saved(tmp_path / "in.png", pixels), "-o", out, "--model", "oklch")[0] == 0
    assert np.array_equal(Image.open(out), pixels)
    assert QColorSpace.fromIccProfile(Image.open(out).info["icc_profile"]) == QColorSpace(
        QColorSpace.NamedColorSpace.SRgb
    )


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
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    got, _, err = huewright("image", *words.split())
    assert got == status
    assert cause in err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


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


@needs_little_cms
def test_a_soft_proof_and_the_share_outside(huewright, tmp_path):
    codes = [[255, 0, 255], [128, 128, 128], [181, 101, 74], [85, 119, 153]]
    Image.fromarray(np.array([codes], np.uint8)).save(tmp_path / "a.png")
    said = huewright("image", "proof", tmp_path / "a.png", "--profile", "fogra39", "-o", tmp_path / "b.png", "--json")
    assert json.loads(said[1])["out_of_gamut"] == 0.25
    expected = transicc("fogra39", "*sRGB", transicc("*sRGB", "fogra39", codes))
    assert np.asarray(Image.open(tmp_path / "b.png"))[0, :, :3] == pytest.approx(expected, abs=1.5)


@needs_little_cms
@pytest.mark.parametrize("suffix", ["png", "tif", "webp", "jpg"])
@pytest.mark.parametrize("source", ["p3", "adobe"])
def test_a_wide_picture_is_exported_in_its_own_gamut_and_tagged(huewright, tmp_path, suffix, source):
    icc = profile_for(DISPLAY_P3) if source == "p3" else ADOBE.read_bytes()
    codes = [[0, 255, 0], [255, 0, 0], [10, 200, 220], [120, 100, 90]]
    out = tmp_path / f"b.{suffix}"
    Image.fromarray(np.array([codes], np.uint8).repeat(16, 0).repeat(16, 1)).save(tmp_path / "a.png", icc_profile=icc)
    (tmp_path / "in.icc").write_bytes(icc)
    for model in ("ysch", "hsl", "oklch"):
        assert huewright("image", "adjust", tmp_path / "a.png", "-o", out, "--model", model, "--hue", "0")[0] == 0
        with Image.open(out) as saved:
            (tmp_path / "out.icc").write_bytes(
                ImageCms.ImageCmsProfile(io.BytesIO(saved.info["icc_profile"])).tobytes()
            )
            after = transicc(tmp_path / "out.icc", "*Lab", np.asarray(saved)[8, 8::16, :3])
        assert after == pytest.approx(transicc(tmp_path / "in.icc", "*Lab", codes), abs=1.2)


@needs_little_cms
def test_process_cyan_is_shown_as_little_cms_shows_it_and_a_picture_of_it_prints(huewright, tmp_path):
    Image.new("CMYK", (4, 4), (255, 0, 0, 0)).save(tmp_path / "a.tif", icc_profile=file_of("fogra39").read_bytes())
    expected = transicc("fogra39", "*sRGB", [[100, 0, 0, 0]])[0].clip(0, 255)
    press = ("--profile", "fogra39", "--json")
    for words in (
        ("convert", "cmyk(100%, 0%, 0%, 0%)", *press),
        ("image", "sample", tmp_path / "a.tif", 0, 0, "--json"),
    ):
        record = json.loads(huewright(*words)[1])
        assert list(bytes.fromhex(record["hex"][1:])) == pytest.approx(expected, abs=1)
        assert record["srgb"][0] < -0.2
    assert json.loads(huewright("image", "proof", tmp_path / "a.tif", *press)[1])["out_of_gamut"] == 0
