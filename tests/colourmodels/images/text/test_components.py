import numpy as np
import pytest
from skimage.measure import label, regionprops

from colourmodels.images.text.components import find_components


@pytest.mark.parametrize("share", [0, 0.1, 0.45, 0.6, 1])
@pytest.mark.parametrize("shape", [(1, 40), (40, 1), (70, 90)])
def test_components_are_those_of_scikit_image(share, shape):
    mask = np.random.default_rng(7).random(shape) < share
    boxes, sizes, _ = find_components(mask)
    ours = [(top, left, bottom, right, size) for (left, top, right, bottom), size in zip(boxes.T, sizes, strict=True)]
    assert sorted(ours) == sorted((*part.bbox, part.area) for part in regionprops(label(mask, connectivity=1)))
