"""The L2 norm: Hanbury and Serra, "Colour Image Analysis in 3D-Polar Coordinates", equations 1 to 3."""

import numpy as np

from tests.colourmodels.spaces.references import RGB, agree, trigonometric_hue


def test_l2():
    agree("l2", np.stack([np.linalg.norm(RGB, axis=1) / np.sqrt(3), *trigonometric_hue()], -1))
