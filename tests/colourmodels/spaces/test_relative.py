"""Any model with Sc, its share of the valid chroma, in place of its chroma."""

import numpy as np
import pytest

import colourmodels as cm
from tests.samples import random_rgb


def test_full_sc_lies_on_the_cubes_surface():
    luma, _, hue = random_rgb(2000).T
    rgb = cm.model("ysch").to_rgb(np.stack([luma, np.ones(2000), hue * 360], -1))
    assert np.minimum(np.abs(rgb), np.abs(1 - rgb)).min(axis=1).max() < 1e-12
    np.testing.assert_allclose(rgb @ [0.299, 0.587, 0.114], luma, atol=1e-12)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize(
    ("key", "rgb", "chroma"), [("cielab", (1, 1, 0), 96.91), ("din99", (1, 1, 0), 31.12), ("oklch", (0, 0, 1), 0.3132)]
)
def test_corners_that_their_rays_only_touch(key, rgb, chroma, dtype):
    model = cm.model(key)
    rgb = np.array(rgb, dtype)
    lightness, _, hue = model.from_rgb(rgb)
    assert model.max_chroma(lightness, hue) == pytest.approx(chroma, rel=2e-4)
    coordinates = model.relative().from_rgb(rgb)
    assert coordinates[1] == pytest.approx(1, abs=1e-5)
    np.testing.assert_allclose(model.relative().to_rgb(coordinates), rgb, atol=1e-9 if dtype == np.float64 else 1e-4)
