"""Models on colours beyond sRGB, against coloraide."""

import numpy as np
import pytest
from coloraide.everything import ColorAll

from tests.colourmodels.spaces.references import RGB, agree, by_coloraide


@pytest.mark.parametrize(("key", "space"), [("oklch", "oklch"), ("cieluv", "lchuv")])
def test_beyond_srgb(key, space):
    wide = np.array([ColorAll("rec2020", list(rgb)).convert("srgb").coords() for rgb in RGB])
    agree(key, by_coloraide(space, wide), rgb=wide)
