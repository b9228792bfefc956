"""HEIC, through libheif, and AVIF, through Pillow's libavif."""

import struct

import numpy as np
import pytest
from PIL import Image, ImageOps

from app.files.pictures import heif_boxes, load
from tests.picture_files import BLUE, FIXTURES, ORANGE, by_coloraide, by_pillow, opened, taken
from tests.pictures import noise


@pytest.mark.parametrize(("name", "alpha"), [("halves.heic", 255), ("deep-alpha.heic", 102), ("halves.avif", 255)])
def test_heic_and_avif(name, alpha):
    loaded = load(FIXTURES / name)
    assert taken(loaded) + taken(loaded, 60) == pytest.approx([*BLUE, alpha, *ORANGE, alpha], abs=1.1)
    assert (loaded.picture.pixels.itemsize, loaded.warnings) == (1 + ("deep" in name), ())


@pytest.mark.parametrize("name", ["halves.heic", "halves.avif"])
@pytest.mark.parametrize(("points", "space", "note"), [((12, 13), "display-p3", "P3"), ((10, 13), "srgb", "unknown")])
def test_nclx(tmp_path, name, points, space, note):
    content = (FIXTURES / name).read_bytes().replace(b"nclx\0\1\0\x0d", b"nclx" + struct.pack(">HH", *points))
    loaded = opened(tmp_path, content)
    assert taken(loaded, 60) == pytest.approx(by_coloraide(space, np.divide(ORANGE, 255)), abs=1.6)
    assert note in loaded.warnings[0]


def test_a_heic_is_turned_once_though_both_its_container_and_its_exif_say_so():
    loaded = load(FIXTURES / "turned.heic")
    assert loaded.picture.whole[2:] == (32, 64)
    assert taken(loaded) == pytest.approx([*BLUE, 255], abs=1.1)


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [(b"colr", b"free", "no colour tag"), (b"hevc:2015:auxid", b"aux:hdrgainmap\0", "gain map")],
)
def test_what_a_heic_leaves_unapplied(old, new, note):
    content = (FIXTURES / "deep-alpha.heic").read_bytes()
    assert note in heif_boxes.read_tags("HEIC", content.replace(old, new)).notes[0]


def test_a_deep_avif_is_turned_and_its_loss_reported():
    loaded = load(FIXTURES / "deep-turned.avif")
    assert loaded.picture.whole[2:] == (32, 64)
    # A quarter turn anticlockwise brings the right half to the top.
    assert taken(loaded) == pytest.approx([*ORANGE, 255], abs=1.1)
    assert "read to 8" in loaded.warnings[0]


@pytest.mark.parametrize("orientation", range(1, 9))
def test_an_avifs_orientation(tmp_path, orientation):
    image = Image.fromarray(np.kron(noise(2, 3, 1), np.ones((16, 16, 3), np.uint8)))
    image.getexif()[0x0112] = orientation
    loaded = opened(tmp_path, by_pillow(np.array(image), "avif", exif=image.getexif().tobytes(), quality=100, speed=10))
    assert np.abs(loaded.picture.pixels[..., :3] - np.array(ImageOps.exif_transpose(image), int)).max() <= 2
