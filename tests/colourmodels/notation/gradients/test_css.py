"""A gradient as CSS: in hex stops that any browser draws alike, or in the short form that leaves the blend to it."""

from dataclasses import replace

import pytest

from colourmodels.notation.gradients.css import browser_differences, css_method, write_css, write_short_css
from colourmodels.notation.gradients.reading import read_gradient
from tests.browser import needs_chromium
from tests.gradients import DESIGNS, css_in_chromium, design, difference_from

EXPRESSIBLE = [gradient for gradient in DESIGNS if css_method(gradient.blending)]


@needs_chromium
def test_chromium_draws_what_we_do(tmp_path):
    pictures = css_in_chromium(tmp_path, list(map(write_css, DESIGNS)))
    differences = [difference_from(picture, gradient) for picture, gradient in zip(pictures, DESIGNS, strict=True)]
    # The stops are within 1, and the rest is Chromium's rounding.
    assert max(differences) < 1.25, differences


@needs_chromium
def test_chromium_draws_the_short_form_as_we_do_unless_we_say_otherwise(tmp_path):
    gradients = [*EXPRESSIBLE, design("white blue", space="hsl", route="longer")]
    pictures = css_in_chromium(tmp_path, list(map(write_short_css, gradients)))
    for picture, gradient in zip(pictures, gradients, strict=True):
        difference = difference_from(picture, gradient)
        assert difference > 1 if browser_differences(gradient) else difference < 1, write_short_css(gradient)


@pytest.mark.parametrize(
    "gradient", [gradient for gradient in EXPRESSIBLE if gradient.colours[1:]], ids=write_short_css
)
def test_the_short_form_is_read_back(gradient):
    read = read_gradient(write_short_css(gradient)).design
    assert (read.colours, read.shape) == (gradient.colours, gradient.shape)
    assert read.blending == replace(gradient.blending, easing="none")
    for ours, theirs in zip(gradient.places, read.places, strict=True):
        assert (theirs.position, theirs.midpoint) == pytest.approx((ours.position, ours.midpoint))


def test_a_model_that_css_lacks_has_no_short_form():
    with pytest.raises(ValueError, match="CSS cannot blend"):
        write_short_css(design("red blue", space="cielab"))
