"""The valid chroma of any rays, found by search: from a table's guess in bulk, and in full where that is in doubt."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.fitting import reduce_chroma
from tests.colourmodels.bounds.rays import decode, encode, excess, linear_matrix
from tests.samples import BOUNDED, dense_codes, name_of


def test_a_ray_that_leaves_and_returns():
    oklch = cm.model("oklch")
    lightness, chroma, hue = oklch.from_rgb([0, 0, 1])
    assert chroma == pytest.approx(0.3132, abs=1e-4)
    assert oklch.max_chroma(lightness, hue) == pytest.approx(chroma, abs=1e-9)
    assert oklch.max_chroma(0.4, 264.1) > 0.275
    assert excess(oklch.to_rgb([0.4, 0.25, 264.1]), "srgb") > 1e-5
    in_gap = oklch.relative().to_rgb([0.4, 0.25 / oklch.max_chroma(0.4, 264.1), 264.1])
    assert in_gap.min() == 0


def test_reducing_chroma_from_a_gap_goes_inwards():
    oklch = cm.model("oklch")
    reduced = reduce_chroma(oklch, (0.4, 0.25, 264.1), SRGB)
    assert 0.2 < reduced[1] < 0.25
    assert abs(excess(oklch.to_rgb(reduced), "srgb")) < 1e-12


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize(("model", "gamut"), [pair for pair in BOUNDED if len(pair[0].gamuts) > 1], ids=name_of)
def test_many_points_at_once_get_the_bound_of_the_full_search(model, gamut, dtype):
    surface = encode(decode(dense_codes() / 255) @ linear_matrix(gamut, "srgb"))
    lightness, _, hue = model.from_rgb(surface).astype(dtype).T
    in_pieces = [model.max_chroma(*piece, gamut) for piece in np.array_split(np.stack([lightness, hue]), 30, axis=1)]
    tolerance = model.channels[1].maximum * (1e-4 if dtype == np.float32 else 1e-11)
    np.testing.assert_allclose(
        model.max_chroma(lightness, hue, gamut), np.concatenate(in_pieces), rtol=0, atol=tolerance
    )
