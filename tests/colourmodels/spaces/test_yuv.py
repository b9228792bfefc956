"""Analogue television's YUV in polar form."""

import skimage.color

from tests.colourmodels.spaces.references import RGB, agree, polar


def test_yuv():
    agree("yuv", polar(*skimage.color.rgb2yuv(RGB).T), 1e-3, hue_tolerance=0.05)
