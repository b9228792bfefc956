import numpy as np
import pytest
from coloraide import Color

from colourmodels.images.operations import run
from colourmodels.images.seeing import FromScreen, Seeing
from colourmodels.profiles.display import BUILT_IN_DISPLAYS
from tests.pictures import noise, picture

PIXELS = noise(6, 8, channels=4)


def converted(convert, space="srgb"):
    colours = (convert(Color(space, (row[:3] / 255).tolist())) for row in PIXELS.reshape(-1, 4))
    return np.array([colour.convert("srgb").clip().coords() for colour in colours]).reshape(6, 8, 3) * 255


@pytest.mark.parametrize("vision", ["protan", "deutan", "tritan"])
def test_each_vision_is_coloraides_and_alpha_stays(vision):
    seen = run(picture(PIXELS), Seeing(vision)).pixels
    assert seen[..., :3] == pytest.approx(converted(lambda colour: colour.filter(vision, method="machado")), abs=0.6)
    assert (seen[..., 3] == PIXELS[..., 3]).all()


def test_grey_keeps_the_luminance():
    expected = converted(lambda colour: Color("srgb-linear", [colour.luminance()] * 3))
    assert run(picture(PIXELS), Seeing("lightness")).pixels[..., :3] == pytest.approx(expected, abs=0.6)


def test_a_wide_screens_numbers_become_its_colours():
    shown = run(picture(PIXELS), FromScreen(BUILT_IN_DISPLAYS["display-p3"])).pixels
    assert shown[..., :3] == pytest.approx(converted(lambda colour: colour, "display-p3"), abs=0.6)
