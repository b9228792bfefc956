"""Other ways of seeing a colour: without hue, and with each of the three kinds of dichromacy."""

import numpy as np
import pytest
from coloraide.everything import ColorAll as Color

from colourmodels.measures.vision import simulate
from tests.samples import random_rgb


@pytest.mark.parametrize("vision", ["protan", "deutan", "tritan"])
def test_dichromacy_against_coloraide(vision):
    linear = random_rgb(50)
    seen = [Color("srgb-linear", list(rgb)).filter(vision, method="machado").coords() for rgb in linear]
    np.testing.assert_allclose(np.transpose(simulate(vision, *linear.T)), np.clip(seen, 0, 1), atol=2e-6)
