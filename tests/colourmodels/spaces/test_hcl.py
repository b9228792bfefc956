"""HCL, against Sarifuddin and Missaoui's paper."""

import colour
import numpy as np
import pytest

import colourmodels as cm
from tests.colourmodels.spaces.references import RGB, agree


def test_hcl():
    h, c, l = colour.RGB_to_HCL(RGB * 255).T
    agree("hcl", np.stack([l, c, np.degrees(h)], -1))
    assert cm.model("hcl").from_rgb([1, 1, 1])[0] == pytest.approx(135.27, abs=0.005)
