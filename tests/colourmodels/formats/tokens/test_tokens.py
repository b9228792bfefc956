"""Design tokens in one file. An alpha of 0.25 is 0x40, and one of 0.2 is 0x33."""

import json

import pytest

from colourmodels.formats.read_write import read_file
from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, renamed, text_of, warnings

NAME = "a.tokens.json"
VEIL = '{"$type":"color","ink":{"$value":"#102030"},"veil":{"$value":"{ink}","alpha":0.25}}'
OVERRIDES = """{$type: 'color', ink: {$value: '#102030'}, bg: {$value: '#ffffff', alpha: 0.2, $extensions: {
  'org.primer.overrides': {dark: '{ink}', dim: {$value: '#000000', alpha: 0.25}, 'dark-dimmed': {alpha: 1}}}}}"""


def test_an_alpha_beside_a_value_is_applied_and_edited_there():
    assert colours(VEIL, NAME) == {"ink": "#102030", "veil": "#10203040"}
    assert text_of(recoloured(VEIL, NAME, "veil", "rgb(16 32 48 / 0.5)")) == VEIL.replace("0.25", "0.5")
    assert text_of(recoloured(VEIL, NAME, "veil", "rgb(255 0 0 / 0.25)")) == VEIL.replace("{ink}", "#ff0000")
    assert text_of(recoloured(VEIL, NAME, "ink", "#ff0000")) == VEIL.replace("#102030", "#ff0000")


@pytest.mark.parametrize("setting", ['"alpha":25', '"darken":0.1', '"mix":{"color":"{x}","weight":0.5}'])
def test_a_setting_that_is_not_applied_is_named_and_stops_a_save(setting):
    text = f'{{"a":{{"$type":"color","$value":"#102030",{setting}}}}}'
    assert f"The setting '{setting.split(':')[0][1:-1]}'" in warnings(text, NAME)
    assert "may not mean" in recoloured(text, NAME, "a", "red").losses[0]


def test_overrides_are_modes():
    assert colours(OVERRIDES, "a.json5") == {
        "ink": "#102030",
        "bg light": "#ffffff33",
        "bg dark": "#10203033",
        "bg dim": "#00000040",
        "bg dark-dimmed": "#ffffff",
    }
    saving = recoloured(OVERRIDES, "a.json5", "bg dark", "rgb(1 2 3 / 0.2)")
    assert text_of(saving) == OVERRIDES.replace("{ink}", "#010203")
    assert "shares its alpha" in recoloured(OVERRIDES, "a.json5", "bg dark", "#010203").losses[0]


def test_channels_may_be_references():
    text = '{"a":{"value":{"r":16,"g":32,"b":48}},"b":{"value":{"r":"{a.value.r}","g":0,"b":"{a.value.b}","a":0.2}}}'
    assert colours(text, NAME) == {"a": "#102030", "b": "#10003033"}
    assert text_of(recoloured(text, NAME, "b", "rgb(16 0 48 / 0.5)")) == text.replace("0.2", "0.5")
    assert text_of(renamed(text, NAME, "a", "c")) == text.replace('{"a"', '{"c"').replace("{a.", "{c.")


def test_light_and_dark_beside_a_root_token_are_shades():
    shades = {"$root": {"$value": "#f00"}, "light": {"$value": "#f88"}, "dark": {"$value": "#800"}}
    assert list(colours(json.dumps({"a": shades}), NAME)) == ["a.$root", "a.light", "a.dark"]


def test_a_rename_touches_only_true_references():
    def tokens(key):
        return json.dumps(
            {
                "color": {"$type": "color", key: {"$value": "#3a7bd5", "$description": "Not {color.head}"}},
                "head": {"$type": "fontFamily", "$value": "Inter"},
                "h1": {"$value": "{head}"},
                "link": {"$value": f"{{color.{key}}}"},
                "pointer": {"$ref": f"#/color/{key}/$value"},
                "edge": {"$type": "border", "$value": {"color": f"{{color.{key}}}"}},
                "more": {"$extends": "{color}"},
                "inherited": {"$value": f"{{more.{key}}}"},
            }
        )

    assert text_of(renamed(tokens("head"), NAME, "color.head", "color.title")) == tokens("title")


def test_a_rename_follows_references_that_leave_out_their_set():
    text = '{"core":{"a":{"value":"#112233"}},"ui":{"b":{"value":"{a}"}},"$themes":[]}'
    assert text_of(renamed(text, NAME, "core.a", "core.z")) == text.replace('"a"', '"z"').replace("{a}", "{z}")


def test_renaming_in_one_of_two_rival_sets_is_asked_about():
    text = '{"light":{"a":{"value":"#fff"}},"dark":{"a":{"value":"#000"}},"ui":{"b":{"value":"{a}"}}}'
    assert "'dark.a'" in renamed(text, NAME, "light.a", "light.z").losses[0]


def test_colours_in_other_kinds_of_token_are_counted():
    shadow = {"color": {"colorSpace": "srgb", "components": [0, 0, 0], "hex": "#000000"}}
    tokens = {
        "a": {"$type": "color", "$value": "#123456", "darkValue": "#654321", "$description": "Was #111111"},
        "shadow": {"$type": "shadow", "$value": shadow},
    }
    assert warnings(json.dumps(tokens), NAME).count("1 colour was left out") == 2


def test_a_copy_within_a_token_is_named_before_saving():
    text = '{"a":{"value":"#123456","original":{"value":"#123456"}}}'
    assert "'a.original.value'" in recoloured(text, NAME, "a", "red").cautions[0]


def test_a_file_says_which_names_and_files_it_lacks():
    text = '{"$type":"color","a":{"$value":"#123"},"b":{"$value":"{x.y}"},"c":{"$ref":"base.json#/z"}}'
    file, _ = read_file(text.encode(), NAME)
    assert list(file.missing_names) == ["x.y"]
    assert list(file.missing_files) == ["base.json"]
