"""Analogue television's YUV in polar form."""

from colourmodels.core.arrays import matrix
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.straight import Opponent


class Yuv(Opponent):
    key = "yuv"
    name = "YUV"
    summary = "YCH's brightness with the hue angles of a video vectorscope, for matching colours to footage."
    channels = (Channel("Y", "Luma", maximum=1), Channel("C", "Chroma", maximum=0.65), HUE)
    rows = matrix(
        [
            (0.299, 0.587, 0.114),
            [0.492 * weight for weight in (-0.299, -0.587, 1 - 0.114)],
            [0.877 * weight for weight in (1 - 0.299, -0.587, -0.114)],
        ]
    )
