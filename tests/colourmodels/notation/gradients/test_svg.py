"""A gradient as an SVG picture of one rectangle."""

import re

from colourmodels.notation.gradients.svg import write_svg
from tests.browser import needs_chromium
from tests.gradients import DESIGNS, HEIGHT, WIDTH, design, difference_from, svgs_in_chromium


@needs_chromium
def test_chromium_draws_what_we_do(tmp_path):
    pictures = svgs_in_chromium(tmp_path, [write_svg(gradient, WIDTH, HEIGHT) for gradient in DESIGNS])
    differences = [difference_from(picture, gradient) for picture, gradient in zip(pictures, DESIGNS, strict=True)]
    assert max(differences) < 1.25, differences


def test_two_gradients_in_one_page_do_not_share_an_id():
    first, second = (re.search('id="(.*?)"', write_svg(design(texts), 10, 10))[1] for texts in ("red blue", "red lime"))
    assert first != second
