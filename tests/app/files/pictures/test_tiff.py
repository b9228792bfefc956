"""TIFF: its pages, and what the first one's samples mean."""

import cv2
import numpy as np
import pytest
from PIL import Image

from app.files.pictures import load
from tests.picture_files import BLUE, ORANGE, by_coloraide, by_pillow, flat, opened, taken, tiff
from tests.pictures import noise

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
