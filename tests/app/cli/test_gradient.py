"""The command `huewright gradient`."""

import json

import pytest
from coloraide import Color, stop


def test_the_command_gives_the_css_and_its_stops(huewright):
    record = json.loads(huewright("gradient", "red", "lime", "--model", "hsl", "--json")[1])
    assert record == {
        "css": "linear-gradient(to right, #ff0000 0%, #ffff00 50%, #00ff00 100%)",
        "stops": [{"at": 0, "hex": "#ff0000"}, {"at": 0.5, "hex": "#ffff00"}, {"at": 1, "hex": "#00ff00"}],
    }
    assert "#0000ff 50%" in huewright("gradient", "red", "lime", "--model", "hsl", "--longer")[1]


def test_the_command_names_what_is_wrong(huewright):
    assert huewright("gradient", "red")[0] == 2
    assert "unknown model 'nope'" in huewright("gradient", "red", "blue", "--model", "nope")[2]
    assert "outside sRGB" in huewright("gradient", "color(display-p3 0 1 0)", "blue")[2]


def test_a_straight_blend_is_that_of_oklab(huewright):
    texts = ["#0b5fff", "#fff4d6", "#d7263d"]
    stops = json.loads(huewright("gradient", texts[0], f"{texts[1]} 30%", texts[2], "--straight", "--json")[1])["stops"]
    drawn = Color.interpolate([stop(given["hex"], given["at"]) for given in stops], space="srgb")
    true = Color.interpolate([texts[0], stop(texts[1], 0.3), texts[2]], space="oklab")
    assert max(drawn(place / 50).delta_e(true(place / 50), method="2000") for place in range(51)) < 1.5


@pytest.mark.parametrize(
    ("flags", "opening"),
    [
        (["--angle", "-45"], "linear-gradient(315deg, "),
        (["--angle", "0"], "linear-gradient(to top, "),
        (["--radial"], "radial-gradient("),
        (["--conic"], "conic-gradient("),
    ],
)
def test_a_shape_changes_only_the_opening(huewright, flags, opening):
    printed = huewright("gradient", "red", "lime", "--model", "hsl", *flags)[1]
    assert printed == f"{opening}#ff0000 0%, #ffff00 50%, #00ff00 100%)\n"


@pytest.mark.parametrize("flags", ["--straight --longer", "--radial --conic", "--angle 90 --radial", "--angle nan"])
def test_choices_that_make_no_sense_are_refused(huewright, flags):
    assert huewright("gradient", "red", "blue", *flags.split())[0] == 2
