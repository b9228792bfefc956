"""TIFF's layouts, PSD, HEIC and AVIF."""

import struct

import cv2
import numpy as np
import pytest
from PIL import Image, ImageOps

from app.files.pictures import heif_boxes, load
from tests.picture_files import (
    BLUE,
    FIXTURES,
    ORANGE,
    by_coloraide,
    by_pillow,
    flat,
    opened,
    psd,
    qt_profile,
    taken,
    tiff,
)
from tests.pictures import noise

BY_PHOTOSHOP = {1057: b"\0\0\0\1\1"}
DEEP = np.random.default_rng(0).integers(0, 65536, (37, 21, 4), np.uint16)


@pytest.mark.parametrize("planar", [False, True])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"rowsperstrip": 5, "byteorder": ">"},
        {"tile": (16, 16), "compression": "zlib"},
        {"compression": "zlib", "predictor": True, "byteorder": ">", "rowsperstrip": 8},
        {"bigtiff": True},
        {"bigtiff": True, "byteorder": ">"},
    ],
)
def test_tiff_layouts_keep_every_bit(tmp_path, planar, options):
    samples, layout = (np.moveaxis(DEEP, 2, 0), "separate") if planar else (DEEP, "contig")
    loaded = opened(tmp_path, tiff(samples, photometric="rgb", planarconfig=layout, extrasamples=[2], **options))
    assert np.array_equal(loaded.picture.pixels, DEEP)
    assert not loaded.warnings


def test_tiffs_that_libtiff_wrote(tmp_path):
    lzw = cv2.imencode(".tif", DEEP[..., 2::-1], [cv2.IMWRITE_TIFF_COMPRESSION, 5])[1]
    assert np.array_equal(opened(tmp_path, lzw.tobytes()).picture.pixels[..., :3], DEEP[..., :3])
    options = [cv2.IMWRITE_TIFF_COMPRESSION, 8, cv2.IMWRITE_TIFF_PREDICTOR, 3]
    floats = opened(tmp_path, cv2.imencode(".tif", DEEP[..., 2::-1] / np.float32(65535), options)[1].tobytes())
    assert np.array_equal(floats.picture.pixels[..., :3], DEEP[..., :3])
    assert "floating-point" in floats.warnings[0]
    for compression in ("packbits", "jpeg"):
        loaded = opened(tmp_path, by_pillow(flat(ORANGE), "tiff", compression=compression))
        assert taken(loaded) == pytest.approx([*ORANGE, 255], abs=2)


@pytest.mark.parametrize("mode", ["1", "P"])
def test_indexed_and_bilevel_tiffs(tmp_path, mode):
    image = Image.fromarray(noise(9, 7)).convert(mode)
    image.save(tmp_path / "a.tif", tiffinfo={274: 6})
    assert np.array_equal(load(tmp_path / "a.tif").picture.pixels, np.rot90(image.convert("RGBA"), -1))


@pytest.mark.parametrize(
    ("values", "dtype", "options", "expected", "note"),
    [
        ([*ORANGE, 0], np.uint8, {"photometric": 2, "extrasamples": [0]}, [*ORANGE, 255], "left out"),
        ([*ORANGE, 0, 51], np.uint8, {"photometric": 2, "extrasamples": [0, 2]}, [*ORANGE, 51], "left out"),
        ([40, 20, 10, 51], np.uint8, {"photometric": 2, "extrasamples": [1]}, [*ORANGE, 51], ""),
        ([55, 51], np.uint8, {"photometric": 0, "extrasamples": [2]}, [200, 200, 200, 51], ""),
        ([65535, 0, 0, 13107], np.uint16, {"photometric": 5}, [0, 204, 204, 255], "approximate"),
        ([153, 20, 256 - 30], np.uint8, {"photometric": 8}, by_coloraide("lab", (60, 20, -30)), "Lab"),
        ([153, 148, 98], np.uint8, {"photometric": 9}, by_coloraide("lab", (60, 20, -30)), "Lab"),
        (
            [39321, -90 * 256 % 65536, 60 * 256],
            np.uint16,
            {"photometric": 8},
            by_coloraide("lab", (60, -90, 60)),
            "outside",
        ),
        ([2, 0.2, 0], np.float32, {"photometric": 2}, [255, 51, 0, 255], "clipped"),
    ],
)
def test_what_a_tiffs_samples_mean(tmp_path, values, dtype, options, expected, note):
    loaded = opened(tmp_path, tiff(flat(values, dtype), planarconfig="contig", **options))
    assert taken(loaded) == pytest.approx(expected, abs=0.6)
    assert note in " ".join(loaded.warnings) if note else not loaded.warnings


def test_a_tiffs_other_pages_are_noted(tmp_path):
    pages = [Image.fromarray(flat(BLUE))] * 2
    loaded = opened(tmp_path, by_pillow(flat(ORANGE), "tiff", save_all=True, append_images=pages))
    assert (taken(loaded), loaded.warnings) == ([*ORANGE, 255], ("only the first of its 3 pages is used",))


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("compression", range(4))
@pytest.mark.parametrize("samples", [DEEP[..., :3], noise(9, 7)])
def test_psd_keeps_every_bit(tmp_path, samples, compression, large):
    loaded = opened(tmp_path, psd(samples, compression=compression, large=large, layers=2))
    assert np.array_equal(loaded.picture.pixels[..., :3], samples)


def test_the_tests_own_psd_is_one_to_pillow(tmp_path):
    (tmp_path / "a.psd").write_bytes(psd(noise(9, 7, 4), 4, {1039: b"odd"}, compression=1))
    ours = load(tmp_path / "a.psd").picture.pixels[..., :3]
    assert np.abs(ours - np.array(Image.open(tmp_path / "a.psd").convert("RGB"), int)).max() <= 1


@pytest.mark.parametrize(
    ("samples", "options", "expected", "note"),
    [
        # At an alpha of a fifth, Photoshop stores four fifths of white.
        (flat([244, 224, 214, 51]), {"layers": -1, "resources": BY_PHOTOSHOP}, [*ORANGE, 51], ""),
        (
            flat(np.multiply([244, 224, 214, 51], 257), np.uint16),
            {"layers": -1, "resources": BY_PHOTOSHOP},
            [*ORANGE, 51],
            "",
        ),
        (flat([224, 51]), {"mode": 1, "layers": -1}, [100, 100, 100, 51], "blended with white"),
        # ImageMagick does not.
        (flat([*ORANGE, 51]), {"layers": -1}, [*ORANGE, 51], ""),
        (flat([204, 255, 255, 255, 51]), {"mode": 4, "layers": -1}, [0, 255, 255, 51], "approximate"),
        (flat([234, 132, 122, 51]), {"mode": 9, "layers": -1}, by_coloraide("lab", (150 / 2.55, 20, -30), 51), "Lab"),
        (flat([39321, 148 * 256, 98 * 256], np.uint16), {"mode": 9}, by_coloraide("lab", (60, 20, -30)), "Lab"),
        (flat([*ORANGE, 0]), {"layers": 1}, [*ORANGE, 255], "left out"),
        (flat([*ORANGE, 0]), {"resources": {1006: b"\7Alpha 1"}}, [*ORANGE, 255], "left out"),
        (flat([1]), {"mode": 2, "palette": bytes([0, 200] * 128 + [0, 100] * 128 + [0, 50] * 128)}, [*ORANGE, 255], ""),
        (flat([90]), {"mode": 8}, [90, 90, 90, 255], "duotone"),
        (
            flat([0, 255, 0]),
            {"resources": {1039: qt_profile("DisplayP3")}},
            by_coloraide("display-p3", (0, 1, 0)),
            "P3",
        ),
    ],
)
def test_what_a_psds_channels_mean(tmp_path, samples, options, expected, note):
    loaded = opened(tmp_path, psd(samples, **options))
    assert taken(loaded) == pytest.approx(expected, abs=0.6)
    assert note in " ".join(loaded.warnings) if note else not loaded.warnings


def test_a_psd_with_no_real_composite_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"without a composite.*Maximize Compatibility"):
        opened(tmp_path, psd(flat([255] * 3), resources={1057: b"\0\0\0\1\0"}, layers=2))
    assert not opened(tmp_path, psd(flat([255] * 3), resources=BY_PHOTOSHOP, layers=2)).warnings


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
    assert note in heif_boxes.tags_of("HEIC", content.replace(old, new)).notes[0]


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
