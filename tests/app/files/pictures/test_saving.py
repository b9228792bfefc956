"""Writing a picture."""

import numpy as np
import pytest

from app.files import pictures
from tests.app.workspaces.image.canvases import SCENE
from tests.pictures import picture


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
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
