"""What a picture says of its colours is applied or reported."""

import io
import json
import struct

import numpy as np
import pytest
from coloraide import Color
from PIL import Image, ImageCms
from PySide6.QtGui import QColorSpace, QImage

from app.files.pictures import from_image, load
from colourmodels.images.extraction import extract
from colourmodels.images.picture import average
from tests.picture_files import (
    ORANGE,
    by_coloraide,
    by_pillow,
    flat,
    iccp,
    lookup_profile,
    opened,
    parametric,
    png,
    profile,
    qt_profile,
    taken,
    tiff,
)
from tests.pictures import noise, stripes

P3 = bytes([12, 13, 0, 1])
ORANGE_IN_P3 = by_coloraide("display-p3", np.divide(ORANGE, 255))


@pytest.mark.parametrize(
    ("name", "x", "y", "expected", "tolerance", "note"),
    [
        ("cicp_p3.png", 1, 1, "d75d1f", 0, "Display P3"),
        ("cicp_srgb_gama1.png", 1, 1, "c86432", 0, ""),
        ("g18_alpha.png", 1, 1, "929292", 0, "sGray"),
        ("swop_c100_alpha.tif", 1, 1, "00aeef", 0, "SWOP"),
        ("swop.jpg", 20, 4, "231f20", 0, "SWOP"),
        ("swop.jpg", 36, 4, "000000", 0, "SWOP"),
        ("unspec_extra0.tif", 1, 1, "c86432", 0, "left out"),
        ("rgb16_planar.tif", 1, 1, "c86432", 0, ""),
        ("iphone.heic", 1, 1, "3a7bd5", 2, "outside sRGB"),
        ("a.avif", 1, 1, "3a7bd5", 2, ""),
        ("multi.tif", 1, 1, "c86432", 0, "3 pages"),
    ],
)
def test_odd_pictures(huewright, data, name, x, y, expected, tolerance, note):
    record = json.loads(huewright("image", "sample", data / "odd-pictures" / name, x, y, "--json")[1])
    assert list(bytes.fromhex(record["hex"][1:])) == pytest.approx(list(bytes.fromhex(expected)), abs=tolerance)
    assert record["alpha"] == 1
    assert note in " ".join(record["warnings"]) if note else not record["warnings"]


def test_a_macos_screenshot_keeps_both_its_reds(huewright, data):
    _, out, _ = huewright("image", "palette", data / "odd-pictures" / "macos-p3.png")
    assert len({line[:7] for line in out.splitlines()}) == 4
    assert out.count("color(display-p3 1 0 0)") == 1


@pytest.mark.parametrize("dtype", [np.uint8, np.uint16])
@pytest.mark.parametrize(
    ("points", "space"),
    [((12, 13), "display-p3"), ((1, 8), "srgb-linear"), ((9, 16), "rec2100-pq"), ((9, 18), "rec2100-hlg")],
)
def test_code_points_against_coloraide(tmp_path, points, space, dtype):
    top = np.iinfo(dtype).max
    values = np.rint(np.array([0.5, 0.45, 0.4]) * top)
    loaded = opened(tmp_path, png(flat(values, dtype), cICP=bytes([*points, 0, 1])))
    assert taken(loaded) == pytest.approx(by_coloraide(space, values / top), abs=0.51 if top == 255 else 0.01)
    assert ("HDR" in loaded.warnings[0]) == (points[0] == 9)


def test_narrow_range(tmp_path):
    loaded = opened(tmp_path, png(flat([235, 16, 89]), cICP=bytes([1, 13, 0, 0])))
    assert taken(loaded) == pytest.approx([255, 0, 85, 255])


@pytest.mark.parametrize(
    ("chunks", "expected", "note"),
    [
        ({"cICP": P3, "iCCP": iccp(qt_profile("AdobeRgb")), "sRGB": b"\0"}, ORANGE_IN_P3, "Display P3"),
        ({"cICP": bytes([99, 13, 0, 1]), "iCCP": iccp(qt_profile("DisplayP3"))}, ORANGE_IN_P3, "unknown primaries"),
        ({"iCCP": iccp(qt_profile("DisplayP3")), "gAMA": struct.pack(">I", 100000)}, ORANGE_IN_P3, "Display P3"),
        ({"iCCP": iccp(lookup_profile("srgb-linear"))}, by_coloraide("srgb-linear", np.divide(ORANGE, 255)), "clipped"),
        ({"cICP": bytes([1, 99, 0, 1])}, None, "unknown transfer curve"),
        ({"cICP": b"\1"}, None, "damaged"),
        ({"iCCP": iccp(qt_profile("DisplayP3")[:300])}, None, "damaged"),
        ({"iCCP": b"name\0\0rubbish"}, None, "damaged"),
        ({"iCCP": iccp(profile(b"RGB ", A2B0=b"mft2" + bytes(40)))}, None, "damaged"),
        ({"iCCP": iccp(profile(b"GRAY", kTRC=parametric(0, 1.8)))}, None, "is for grey pictures"),
        ({"gAMA": struct.pack(">I", 55556)}, None, "a gamma of 1.8"),
        ({"cHRM": struct.pack(">8I", 31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000)}, None, "primaries"),
        ({"gAMA": struct.pack(">I", 45455)}, None, ""),
        ({"gAMA": struct.pack(">I", 100000), "sRGB": b"\0"}, None, ""),
        ({"iCCP": iccp(qt_profile("SRgb"))}, None, ""),
    ],
)
def test_a_pngs_tags_are_applied_in_order_or_reported(tmp_path, chunks, expected, note):
    loaded = opened(tmp_path, png(flat(ORANGE), **chunks))
    assert taken(loaded) == pytest.approx(expected or [*ORANGE, 255], abs=0.7)
    assert note in " ".join(loaded.warnings) if note else not loaded.warnings


@pytest.mark.parametrize(
    "curve",
    [
        parametric(0, 1.8),
        parametric(1, 2.2, 1.1, -0.1),
        parametric(2, 2.2, 1, -0.02, 0.04),
        parametric(3, 2.2, 0.9, 0.1, 0.25, 0.1),
        parametric(4, 2.4, 0.94, 0.055, 0.08, 0.04, 0.01, 0.01),
        b"curv" + struct.pack(">4xI", 0),
        b"curv" + struct.pack(">4xIH", 1, 461),
        b"curv" + struct.pack(">4xI4H", 4, 2000, 9000, 30000, 65535),
    ],
    ids=[*(f"function {kind}" for kind in range(5)), "linear", "gamma", "table"],
)
def test_grey_with_alpha_against_little_cms(tmp_path, curve):
    icc = profile(b"GRAY", kTRC=curve)
    ramp = np.arange(256, dtype=np.uint8)[None]
    flags = ImageCms.Flags.BLACKPOINTCOMPENSATION | ImageCms.Flags.NOOPTIMIZE
    expected = ImageCms.profileToProfile(
        Image.fromarray(ramp), io.BytesIO(icc), ImageCms.createProfile("sRGB"), 1, "RGB", flags=flags
    )
    pixels = opened(tmp_path, png(np.dstack([ramp, ramp[:, ::-1]]), iCCP=iccp(icc))).picture.pixels
    assert np.abs(pixels[..., :3] - np.array(expected, int)).max() <= 1
    assert np.array_equal(pixels[..., 3], ramp[:, ::-1])


@pytest.mark.parametrize("kind", ["jpeg", "webp", "tiff", "avif"])
def test_a_profile_in_each_format(tmp_path, kind):
    options = {"icc_profile": qt_profile("AdobeRgb")} | ({} if kind == "tiff" else {"quality": 100, "lossless": True})
    loaded = opened(tmp_path, by_pillow(flat(ORANGE), kind, **options))
    assert taken(loaded) == pytest.approx(by_coloraide("a98-rgb", np.divide(ORANGE, 255)), abs=2)


def test_a_profile_in_a_gif_or_a_bmp(tmp_path):
    icc = qt_profile("DisplayP3")
    gif = by_pillow(flat(ORANGE), "gif")
    at = 13 + (6 << (gif[10] & 7))
    blocks = [icc[start : start + 255] for start in range(0, len(icc), 255)]
    extension = b"\x21\xff\x0bICCRGBG1012" + b"".join(bytes([len(block)]) + block for block in blocks) + b"\0"
    header = struct.pack("<IiiHH40x4s52xII4x", 124, 4, 2, 1, 24, b"DEBM", 124 + 24, len(icc))
    bmp = b"BM" + struct.pack("<I4xI", 162 + len(icc), 138) + header + bytes(ORANGE[::-1]) * 8 + icc
    for content in (gif[:at] + extension + gif[at:], bmp):
        assert taken(opened(tmp_path, content)) == pytest.approx(ORANGE_IN_P3, abs=0.51)


@pytest.mark.parametrize(("index", "space", "note"), [("R03", "a98-rgb", "Adobe RGB"), ("R98", "srgb", "uncalibrated")])
def test_a_cameras_colour_space(tmp_path, index, space, note):
    exif = Image.Exif()
    exif[0x8769] = {0xA001: 0xFFFF, 0xA005: {1: index}}
    loaded = opened(tmp_path, by_pillow(flat(ORANGE), "jpeg", exif=exif, quality=100))
    assert taken(loaded) == pytest.approx(by_coloraide(space, np.divide(ORANGE, 255)), abs=2)
    assert note in loaded.warnings[0]


def test_a_gain_map_is_reported(tmp_path):
    xmp = b'<x xmlns:hdrgm="http://ns.adobe.com/hdr-gain-map/1.0/" hdrgm:Version="1.0"/>'
    assert "gain map" in opened(tmp_path, by_pillow(flat(ORANGE), "jpeg", xmp=xmp)).warnings[0]


def test_sixteen_bit_cmyk_with_alpha(tmp_path, data):
    icc = Image.open(data / "odd-pictures" / "swop.jpg").info["icc_profile"]
    content = tiff(
        flat([65535, 0, 0, 0, 32896], np.uint16), photometric=5, planarconfig="contig", extrasamples=[2], iccprofile=icc
    )
    red, *rest = taken(opened(tmp_path, content))
    assert (red < 0, rest) == (True, pytest.approx([174, 239, 128]))


@pytest.mark.parametrize(("name", "space"), [("DisplayP3", "display-p3"), ("AdobeRgb", "a98-rgb")])
def test_wide_colours_are_taken_whole(tmp_path, name, space):
    colours = [(255, 0, 0), (0, 200, 60), (220, 60, 50)]
    loaded = opened(tmp_path, png(stripes(colours, [40, 30, 20]), iCCP=iccp(qt_profile(name))))
    expected = [by_coloraide(space, np.divide(colour, 255)) for colour in colours]
    assert taken(loaded, 45) == pytest.approx(expected[1], abs=0.3)
    assert "outside sRGB" in loaded.warnings[0]
    mean = Color(space, [0, 0, 0]).convert("srgb-linear")
    mean[:3] = np.average(
        [Color(space, np.divide(colour, 255).tolist()).convert("srgb-linear")[:3] for colour in colours], 0, [4, 3, 2]
    ).tolist()
    assert average(loaded.picture).srgb == pytest.approx(mean.convert("srgb")[:3], abs=0.002)
    for extracted, wanted, columns in zip(
        extract(loaded.picture, 6), expected, (range(40), range(40, 70), range(70, 90)), strict=True
    ):
        assert np.multiply(extracted.colour.srgb, 255) == pytest.approx(wanted[:3], abs=0.6)
        assert extracted.place[0] in columns


def test_a_wide_colour_survives_clustering(tmp_path):
    pixels = noise(200, 200)
    pixels[50:150, 100:] = 0, 255, 0
    first = extract(opened(tmp_path, png(pixels, cICP=P3)).picture, 8)[0]
    assert np.multiply(first.colour.srgb, 255) == pytest.approx(by_coloraide("display-p3", (0, 1, 0))[:3], abs=1)
    assert pixels[first.place[::-1]].tolist() == [0, 255, 0]


def test_the_colours_of_srgb_rounded_to_p3_are_not_called_wide(tmp_path):
    corners = np.indices((2, 2, 2)).reshape(3, -1).T.tolist()
    codes = np.rint([np.multiply(Color("srgb", corner).convert("display-p3")[:3], 255) for corner in corners])
    (tmp_path / "a.png").write_bytes(png(codes.astype(np.uint8)[None], cICP=P3))
    assert load(tmp_path / "a.png").warnings == ("converted from Display P3 to sRGB",)


def test_a_pasted_picture_keeps_wide_colours():
    image = QImage(4, 4, QImage.Format.Format_RGB32)
    image.fill(0xFFFF0000)
    image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.DisplayP3))
    assert taken(from_image(image, "Pasted")) == pytest.approx(by_coloraide("display-p3", (1, 0, 0)), abs=0.01)
