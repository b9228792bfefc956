"""YCH: Kotsarenko and Ramos, "An Alternative Color Space for Color Selection and Image Manipulation with
Improved Brightness Component", equations 1 to 6. It is NTSC's YIQ in polar form."""

from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.relative import Identity
from colourmodels.spaces.straight import Opponent


class Ych(Opponent):
    key = "ych"
    name = "YCH"
    summary = "Turns hue at a steady brightness and shows how much chroma each hue really has room for."
    channels = (Channel("Y", "Luma", maximum=1), Channel("C", "Chroma", maximum=0.65), HUE)
    rows = ((0.299, 0.587, 0.114), (0.595716, -0.274453, -0.321263), (0.211456, -0.522591, 0.311135))


YSCH = Identity(
    key="ysch",
    name="YScH",
    summary="The all-rounder: hues keep a steady brightness, and every setting is a colour your screen can show.",
)
