"""YCH, against Kotsarenko and Ramos's paper."""

import numpy as np

from tests.colourmodels.spaces.references import agree


def test_ych_corners():
    expected = [(0.299, 0.63213, 19.543), (0.587, 0.59028, 242.293), (0.114, 0.44723, 135.918)]
    agree("ych", expected, 5e-6, np.eye(3), hue_tolerance=5e-4)
