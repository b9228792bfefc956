"""Opening a picture of any kind."""

import json
import struct
import zlib

import numpy as np
import pytest
from PIL import Image, ImageOps
from PySide6.QtGui import QColorSpace

from app.files.pictures import load
from tests.pictures import noise, saved, stripes


@pytest.mark.parametrize(
    ("name", "x", "y", "expected", "tolerance"),
    [
        ("Landscape_6.jpg", 150, 112, (94, 87, 73, 255), 3),
        ("p3.png", 2, 2, (255, 0, 0, 255), 1),
        ("pil_sample_cmyk.jpg", 0, 0, (255, 0, 0, 255), 40),
        ("pil_sample_cmyk.jpg", 25, 25, (0, 0, 0, 255), 50),
        ("basn0g16.png", 8, 8, (88, 88, 88, 255), 0),
        ("basn2c16.png", 8, 8, (189, 189, 0, 255), 0),
        ("tbbn3p08.png", 8, 8, (178, 15, 15, 255), 0),
        ("tbbn3p08.png", 0, 0, (255, 255, 255, 0), 0),
        ("basn4a08.png", 8, 8, (189, 189, 189, 65), 0),
        ("transparent.webp", 50, 37, (55, 57, 145, 228), 3),
    ],
)
def test_outside_pictures(huewright, data, name, x, y, expected, tolerance):
    record = json.loads(huewright("image", "sample", data / "images" / name, x, y, "--json")[1])
    assert (*bytes.fromhex(record["hex"][1:]), round(record["alpha"] * 255)) == pytest.approx(expected, abs=tolerance)


def test_sixteen_bits_are_kept(data):
    assert load(data / "images" / "basn0g16.png").picture.pixels[8, 8, 0] == 22528


@pytest.mark.parametrize("kind", ["png", "webp", "tiff", "bmp", "gif"])
def test_formats_are_known_by_content(tmp_path, kind):
    pixels = stripes([(255, 0, 0), (1, 2, 3)], [3, 4], 5)
    assert np.array_equal(
        load(saved(tmp_path / "wrong.jpg", pixels, format=kind, lossless=True)).picture.pixels[..., :3], pixels
    )


@pytest.mark.parametrize("kind", ["jpeg", "tiff", "png", "webp"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_orientation_against_pillow(tmp_path, kind, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    pixels = np.kron(noise(2, 3, 1), np.ones((16, 16, 3), np.uint8))
    path = (
        saved(tmp_path / f"a.{kind}", pixels, exif=exif, quality=100, lossless=True)
        if kind != "tiff"
        else saved(tmp_path / "a.tif", pixels, exif=exif)
    )
    expected = np.array(ImageOps.exif_transpose(Image.open(path)), int)
    assert np.abs(load(path).picture.pixels[..., :3] - expected).max() <= 2


@pytest.mark.parametrize("kind", ["png", "tiff", "webp"])
def test_a_profile_is_applied_under_straight_alpha(tmp_path, kind):
    profile = bytes(QColorSpace(QColorSpace.NamedColorSpace.SRgbLinear).iccProfile().data())
    path = saved(tmp_path / f"a.{kind}", np.full((2, 2, 4), 128, np.uint8), icc_profile=profile, lossless=True)
    assert load(path).picture.pixels[0, 0].tolist() == pytest.approx([188, 188, 188, 128], abs=1)


@pytest.mark.parametrize("kind", ["png", "jpeg", "webp", "tiff", "bmp", "gif"])
@pytest.mark.parametrize("kept", [0, 0.002, 0.5, 0.9])
def test_a_file_cut_short_gets_one_line(huewright, tmp_path, kind, kept):
    path = saved(tmp_path / f"a.{kind}", noise(80, 80))
    path.write_bytes(path.read_bytes()[: int(path.stat().st_size * kept)])
    status, out, err = huewright("image", "stats", path)
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert path.name in err


def test_too_large_a_picture_is_refused_from_its_header(tmp_path):
    header = b"IHDR" + struct.pack(">IIBBBBB", 20000, 20000, 8, 2, 0, 0, 0)
    (tmp_path / "a.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\x0d" + header + struct.pack(">I", zlib.crc32(header)))
    with pytest.raises(ValueError, match=r"20,000 x 20,000.*128 megapixels"):
        load(tmp_path / "a.png")


def test_a_hundred_megapixels_are_admitted(tmp_path):
    Image.new("1", (11648, 8736), 1).save(tmp_path / "a.png")
    assert load(tmp_path / "a.png").picture.pixels[-1, -1].tolist() == [255] * 4
