"""What every model promises. A newly registered model is covered without a change here."""

import itertools

import numpy as np
import pytest

import colourmodels as cm
from tests.samples import FORMS, dense_codes, name_of, random_rgb

pytestmark = pytest.mark.parametrize("model", FORMS, ids=name_of)
CODES = dense_codes()
both_precisions = pytest.mark.parametrize("dtype", [np.float32, np.float64])


@both_precisions
def test_8_bit_colours_come_back(model, dtype):
    rgb = (CODES / 255).astype(dtype)
    coordinates = model.from_rgb(rgb)
    back = model.to_rgb(coordinates)
    assert coordinates.dtype == back.dtype == dtype
    assert np.array_equal(np.rint(back * 255), CODES)
    assert coordinates.min() >= 0
    assert coordinates[:, 2].max() < 360
    assert coordinates[:, 0].max() <= model.channels[0].maximum * (1 + 1e-6)
    # Okhsl's S = 1 only estimates the edge; coloraide's passes it too.
    assert coordinates[:, 1].max() <= model.channels[1].maximum * (1.04 if model.key == "okhsl" else 1 + 1e-6)
    if dtype == np.float64:
        assert np.abs(back - rgb).max() < 1e-9


def test_any_float64_colour_comes_back(model):
    # The second part straddles the knee of the sRGB curve.
    rgb = np.concatenate([random_rgb(3000), 0.04045 + (random_rgb(300) - 0.5) * 2e-7])
    assert np.abs(model.to_rgb(model.from_rgb(rgb)) - rgb).max() < 1e-9


@both_precisions
def test_greys_have_no_chroma_and_no_hue(model, dtype):
    coordinates = model.from_rgb(np.repeat(np.linspace(0, 1, 256, dtype=dtype)[:, None], 3, axis=1))
    assert not coordinates[:, 1:].any()
    assert coordinates[0, 0] == 0
    assert coordinates[-1, 0] == dtype(model.channels[0].maximum)


def test_rounding_noise_is_still_grey(model):
    assert not model.from_rgb([[0.5, 0.5 + 2e-16, 0.5], [1, 1, 1 - 2e-16]])[:, 1:].any()


@both_precisions
def test_far_out_values_stay_finite(model, dtype):
    values = np.array(list(itertools.product([-1e30, -1e4, -1, 0, 1e-30, 0.5, 1, 100, 1e4, 1e30], repeat=3)), dtype)
    assert np.isfinite(model.to_rgb(values)).all()
    assert np.isfinite(model.from_rgb(values)).all()
    assert np.isfinite(model.max_chroma(values[:, 0], values[:, 2])).all()


@pytest.mark.parametrize("shape", [(3,), (1, 3), (0, 3), (2, 5, 3)])
def test_shapes_are_kept(model, shape):
    assert model.to_rgb(model.from_rgb(np.full(shape, 0.3))).shape == shape


def test_the_input_is_left_alone(model):
    rgb = random_rgb(10)[::-1]
    rgb.flags.writeable = False
    assert not np.shares_memory(model.from_rgb(rgb), rgb)


@pytest.mark.parametrize("wrong", [0.5, [1, 2], np.zeros((3, 4)), [[1, 2, 3], [1]]])
def test_a_wrong_shape_is_named(model, wrong):
    for convert in (model.from_rgb, model.to_rgb):
        with pytest.raises(ValueError, match="shape"):
            convert(wrong)


def test_the_relative_form_is_settled(model):
    relative = model.relative()
    assert relative.relative() is relative
    assert relative.max_chroma(relative.channels[0].maximum / 2, 40) == 1
    assert cm.model(model.absolute.key) is model.absolute
