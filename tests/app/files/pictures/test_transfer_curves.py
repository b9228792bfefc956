"""A picture's numbered transfer curve is read as Chromium displays it."""

import struct

import numpy as np
import pytest

from app.files.pictures import load
from tests.browser import drawn_pictures, needs_chromium
from tests.picture_files import by_pillow, png, taken

GREYS = np.array([[[grey] * 3 for grey in (8, 16, 64, 128, 200)]], np.uint8)


@pytest.mark.parametrize(("name", "grey"), [("bt709.avif", 64), ("c-bt709.png", 54)])
def test_bt709_is_read_as_a_display_shows_it(data, name, grey):
    # A gamma of 2.4 gives 53.49, which Chromium rounds up.
    assert taken(load(data / "hard" / name)) == pytest.approx([grey, grey, grey, 255], abs=1)


@needs_chromium
@pytest.mark.slow
def test_every_curve_of_ordinary_range_against_chromium(tmp_path):
    avif = by_pillow(GREYS, "AVIF", quality=100, subsampling="4:4:4")
    files = {}
    for curve in (1, 2, 4, 5, 6, 7, 8, 13, 14, 15, 17):
        files[f"{curve}.png"] = png(GREYS, cICP=bytes([1, curve, 0, 1]))
        files[f"{curve}.avif"] = avif.replace(b"nclx\0\1\0\x0d", b"nclx" + struct.pack(">HH", 1, curve))
    # Chromium shows no AVIF that has this curve.
    files["11.png"] = png(GREYS, cICP=bytes([1, 11, 0, 1]))
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    paths = [tmp_path / name for name in files]
    for path, shown in zip(paths, drawn_pictures(paths, 5, 1), strict=True):
        loaded = load(path)
        ours = [taken(loaded, x, 0)[1] for x in range(5)]
        assert ours == pytest.approx(shown[0, :, 1].tolist(), abs=1), path.name
