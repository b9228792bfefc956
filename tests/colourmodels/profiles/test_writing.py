"""A small ICC profile for an RGB gamut with the sRGB curve, as ICC.1:2010 lays out a display's."""

import numpy as np
import pytest
from coloraide import Color

from colourmodels.core.gamuts import ADOBE_RGB, DISPLAY_P3, SRGB
from colourmodels.profiles.writing import profile_for
from tests.little_cms import needs_little_cms, transicc

pytestmark = needs_little_cms


@pytest.mark.parametrize("gamut", [SRGB, DISPLAY_P3, ADOBE_RGB], ids=lambda gamut: gamut.key)
def test_the_profiles_that_we_write_have_their_primaries(gamut, tmp_path):
    (tmp_path / "a.icc").write_bytes(profile_for(gamut))
    expected = [Color(gamut.key, corner.tolist()).convert("lab").coords() for corner in np.eye(3)]
    assert transicc(tmp_path / "a.icc", "*Lab", np.eye(3) * 255) == pytest.approx(np.array(expected), abs=0.1)
