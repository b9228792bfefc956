"""The command `huewright ramp`."""

import json

import pytest

from tests.chart_references import lightnesses


def test_the_command_prints_and_writes_a_palette_from_the_light_end(huewright, tmp_path):
    status, out, _ = huewright("ramp", "#0b5fff", "-o", tmp_path / "heat.qgis.xml", "--json")
    codes = [colour["hex"] for colour in json.loads(out)["colours"]]
    assert (status, len(codes)) == (0, 9)
    assert "#0b5fff" in codes
    assert lightnesses(codes) == sorted(lightnesses(codes), reverse=True)
    assert json.loads(huewright("palette", "show", tmp_path / "heat.qgis.xml", "--json")[1])["name"] == "Heat-map scale"


def test_a_diverging_scale_warns_of_confusion_and_of_moved_colours(huewright):
    status, out, err = huewright("ramp", "green", "red", "--diverging", "-n", 5)
    assert status == 0
    assert out.splitlines()[1].startswith("#008000")
    assert "deutan vision would confuse" in err
    assert "#ff0000 is too light" in err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["red", "-n", 2], "3 to 256 steps, not 2"),
        (["red", "-n", 257], "3 to 256 steps, not 257"),
        (["red", "tan", "blue", "--diverging"], "two ends, not 3"),
        (["red"] * 9, "1 to 8 colours, not 9"),
        (["nonsense"], "nonsense"),
    ],
)
def test_bad_input_names_its_cause(huewright, words, cause):
    status, out, err = huewright("ramp", *words)
    assert (status, out) == (1, "")
    assert cause in err


def test_a_lone_colour_gains_an_opposite_and_the_scale_prints_as_code(huewright):
    codes = [colour["hex"] for colour in json.loads(huewright("ramp", "yellow", "--diverging", "--json")[1])["colours"]]
    status, out, err = huewright("ramp", "yellow", "--diverging", "--for", "Vega")
    assert (status, json.loads(out)) == (0, {"range": codes, "domainMid": 0})
    assert "#ffff00 is too light" in err
