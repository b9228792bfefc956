"""What stands beside a colour in an SVG."""

import pytest

from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, warnings

SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'


@pytest.mark.parametrize(
    ("shape", "copy"),
    [
        ('<rect style="fill:#cc2222 icc-color(press, 0, 0.9, 0.9, 0.1)"/>', "icc-color(press"),
        ('<rect fill="#cc2222"><animate attributeName="fill" values="#000; #CC2222"/></rect>', "animation"),
    ],
)
def test_a_copy_that_stays_is_named(shape, copy):
    assert copy in recoloured(SVG.format(shape), "a.svg", "fill", "red").cautions[0]


def test_only_the_paint_that_has_an_opacity_is_in_doubt():
    text = SVG.format('<rect fill="#cc2222" stroke="#000" style="fill-opacity: .5"/>')
    assert warnings(text, "a.svg").endswith("was not read: 'fill'")
    assert recoloured(text, "a.svg", "fill", "red").losses
    assert not recoloured(text, "a.svg", "stroke", "red").losses


def test_a_colour_that_is_also_drawn_solid_is_saved_unasked():
    text = SVG.format('<stop stop-color="#cc2222"/><stop stop-color="#cc2222" stop-opacity="0"/>')
    assert warnings(text, "a.svg").endswith("was not read: 'stop-color'")
    assert not recoloured(text, "a.svg", "stop-color", "red").losses


def test_a_clipping_path_gives_no_colour():
    text = SVG.format('<clipPath><rect fill="#fff"/></clipPath><rect fill="#cc2222"/>')
    assert colours(text, "a.svg") == {"fill": "#cc2222"}
