"""General JSON and YAML. By CSS Color 4, #3366cc is hsl(220 60% 50%), and #cc6633 is hsl(20 60% 50%)."""

import json

import pytest

from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, text_of, warnings

NAME = "a.json"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"rgb":{"r":51,"g":102,"b":204}', '"rgb":{"r":204,"g":102,"b":51}'),
        ('"r":51,"g":102,"b":204', '"r":204,"g":102,"b":51'),
        ('"RGB":"51, 102, 204"', '"RGB":"204, 102, 51"'),
        ('"hsl":{"h":220,"s":0.6,"l":0.5}', '"hsl":{"h":20,"s":0.6,"l":0.5}'),
        ('"hsl":[220,60,50]', '"hsl":[20,60,50]'),
        ('"hsl":"220 60% 50%"', '"hsl":"20 60% 50%"'),
        ('"hsv":[220,75,80]', '"hsv":[20,75,80]'),
        ('"colorSpace":"srgb","components":[0.2,0.4,0.8]', '"colorSpace":"srgb","components":[0.8,0.4,0.2]'),
    ],
)
def test_every_notation_of_a_colour_changes(old, new):
    text = f'{{"sea":{{"hex":"#3366cc",{old}}}}}'
    assert warnings(text, NAME) == ""
    assert text_of(recoloured(text, NAME, "sea", "#cc6633")) == f'{{"sea":{{"hex":"#cc6633",{new}}}}}'


@pytest.mark.parametrize("other", ['"cmyk":[75,50,0,20]', '"pantone":"2727 C"', '"rgb":[255,0,0]', '"color":"#3366cd"'])
def test_a_notation_that_cannot_follow_is_named(other):
    text = f'{{"sea":{{"hex":"#3366cc",{other}}}}}'
    saving = recoloured(text, NAME, "sea", "#cc6633")
    assert text_of(saving) == text.replace("#3366cc", "#cc6633")
    assert f"'sea.{other.split(':')[0][1:-1]}'" in saving.cautions[0]


def test_an_opacity_in_a_record_is_applied():
    text = '{"veil":{"color":"#3366cc","opacity":0.2}}'
    assert colours(text, NAME) == {"veil": "#3366cc33"}
    assert text_of(recoloured(text, NAME, "veil", "rgb(255 0 0 / 0.5)")) == '{"veil":{"color":"#ff0000","opacity":0.5}}'


def test_an_opacity_among_colours_casts_doubt_on_the_one_that_it_names():
    text = '{"fillColor":"#3366cc","fillOpacity":0.2,"lineColor":"#000000"}'
    assert warnings(text, NAME) == "The setting 'fillOpacity' beside these was not applied: 'fillColor'"
    assert recoloured(text, NAME, "fillColor", "red").losses
    assert not recoloured(text, NAME, "lineColor", "red").losses


@pytest.mark.parametrize("text", ['{"a":"#ff102030","b":"#123456"}', '{"colors":{"a":[1,0,0],"b":[9,9,9]},"v":1.5}'])
def test_a_doubtful_reading_is_not_saved_unasked(text):
    assert recoloured(text, NAME, "a", "lime").losses
    assert not recoloured(text, NAME, "b", "lime").losses


def test_black_takes_the_scale_of_the_other_colours():
    text = '{"colors":{"a":[0,0,0],"b":[9,9,9]},"v":1.5}'
    assert text_of(recoloured(text, NAME, "a", "#3366cc")) == text.replace("0,0,0", "51,102,204")


@pytest.mark.parametrize(
    "left",
    [
        {"shadow": "0 0 2px #123456"},
        {"shadow": "0 0 2px #ffffff"},
        {"color": 3368652},
        {"xyz": [0.2, 0.1, 0.6]},
        {"#123456": "Navy"},
    ],
)
def test_what_is_not_taken_is_counted(left):
    assert warnings(json.dumps({"a": "#ffffff", "b": left}), NAME).startswith("1 colour was left out")


HUES = {"red": "#cc4444", "green": "#44cc44"}
ROLES = {"text": "#111111", "page": "#eeeeee"}


@pytest.mark.parametrize(
    ("root", "modes"),
    [
        ({"kyoto": HUES, "oslo": HUES}, {"kyoto", "oslo"}),
        ({"main": ROLES, "dawn": ROLES}, {"main", "dawn"}),
        ({"themes": {"a": ROLES, "b": ROLES}}, {"a", "b"}),
        ({"schemes": [{"name": "One", **ROLES}, {"name": "Two", **ROLES}]}, {"one", "two"}),
        ({"a": {"dark": True, "colors": ROLES}, "b": {"dark": False, "colors": ROLES}}, {"a", "b"}),
        ({"normal": HUES, "bright": HUES}, {""}),
        ({"button": ROLES, "card": ROLES}, {""}),
        ({"theme": {"button": ROLES, "card": ROLES}}, {""}),
        ({name: {"100": "#111111", "200": "#222222"} for name in ("midnight", "sea")}, {""}),
    ],
)
def test_only_rival_themes_become_modes(root, modes):
    assert {swatch.mode for swatch in read_palette(json.dumps(root).encode(), NAME)[0].swatches} == modes


def test_a_theme_keeps_its_names_and_shares_the_rest():
    swatch = read_palette(json.dumps({"dawn": HUES, "dusk": HUES}).encode(), NAME)[0].swatches[2]
    assert (swatch.name, swatch.shared_name, swatch.group) == ("dusk.red", "red", "")


def test_a_step_with_other_data_stays_in_its_row():
    text = '{"sea":{"50":{"hex":"#3366cc"},"60":{"hex":"#224499","uses":["a"]}}}'
    assert list(colours(text, NAME)) == ["sea.50", "sea.60"]


def test_lottie_colours_are_read_and_gradients_counted():
    fill = {"ty": "fl", "c": {"a": 0, "k": [0.2, 0.4, 0.8, 1]}, "o": {"a": 0, "k": 100}}
    gradient = {"ty": "gf", "g": {"p": 2, "k": {"k": [0, 1, 0, 0, 1, 0, 0, 1]}}, "s": {"k": [0, 0, 0]}}
    text = json.dumps({"fr": 30, "layers": [{"shapes": [fill, gradient]}]})
    assert list(colours(text, NAME).values()) == ["#3366cc"]
    assert warnings(text, NAME).startswith("2 colours were left out")
    assert "opacity" in warnings(text.replace("100", "50"), NAME)


def test_json_may_have_hash_comments():
    text = '# Paste "this" {here}\n#\n{"a": "#102030" # it\'s dark\n}\n'
    assert text_of(recoloured(text, NAME, "a", "#ff0000")) == text.replace("#102030", "#ff0000")


def test_yaml_may_have_no_break_spaces():
    text = 'title:\xa0 Ours\ncolors:\n\xa0\xa0sky:\xa0"#3a7bd5"\n'
    assert text_of(recoloured(text, "a.yaml", "sky", "#ff0000")) == text.replace("#3a7bd5", "#ff0000")


def test_the_yaml_refusal_quotes_its_own_limit():
    with pytest.raises(ValueError, match="limit of 500,000"):
        read_palette(b"a: [" + b"1," * 500_000 + b"]", "a.yaml")
