"""The command `huewright gradient`."""

import json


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
