"""Office's themes. ECMA-376 gives 50% in scRGB as BCBCBC, and counts percentages in thousandths."""

import pytest

from colourmodels.formats.syntax import archive
from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, text_of, warnings

THEME = (
    '<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><a:clrScheme name="Ours">'
    "<a:folHlink>{}</a:folHlink></a:clrScheme></a:theme>"
)
RED = '<a:srgbClr val="FF0000"/>'


@pytest.mark.parametrize(
    ("element", "code"),
    [
        ('<a:srgbClr val="3366CC"/>', "#3366cc"),
        ('<a:sysClr val="window" lastClr="FEFEFE"/>', "#fefefe"),
        ('<a:scrgbClr r="50000" g="50000" b="50%"/>', "#bcbcbc"),
        ('<a:hslClr hue="14400000" sat="100000" lum="50000"/>', "#0000ff"),
        ('<a:prstClr val="dkBlue"/>', "#00008b"),
    ],
)
def test_any_colour_is_read_and_saved_as_srgb(element, code):
    assert colours(THEME.format(element), "a.xml") == {"folHlink": code}
    assert text_of(recoloured(THEME.format(element), "a.xml", "folHlink", "red")) == THEME.format(RED)


def test_alpha_is_applied():
    text = THEME.format('<a:sysClr val="window"><a:alpha val="20000"/></a:sysClr>')
    wanted = THEME.format('<a:srgbClr val="FF0000"><a:alpha val="50000"/></a:srgbClr>')
    assert colours(text, "a.xml") == {"folHlink": "#ffffff33"}
    assert text_of(recoloured(text, "a.xml", "folHlink", "rgb(255 0 0 / 0.5)")) == wanted


def test_another_adjustment_is_named_and_stops_a_save():
    text = THEME.format('<a:srgbClr val="3366CC"><a:lumMod val="75000"/></a:srgbClr>')
    assert "'lumMod'" in warnings(text, "a.xml")
    assert recoloured(text, "a.xml", "folHlink", "red").losses


def test_the_theme_of_a_presentation_is_changed_and_nothing_else():
    members = {"ppt/slides/slide1.xml": b"<a/>", "ppt/theme/theme1.xml": THEME.format(RED).encode()}
    saving = recoloured(archive.pack(members), "a.pptx", "folHlink", "blue")
    assert archive.unpack(saving.data) == {path: data.replace(b"FF0000", b"0000FF") for path, data in members.items()}
