"""A theme's own names for its colours, alpha's place in INI, overrides in a mode's file, and where refusals point."""

import json
from dataclasses import replace

import pytest

from colourmodels import parse
from colourmodels.formats.read_write import read_palette
from colourmodels.formats.saving.save_back import plan_save
from colourmodels.palettes.aliases import after_edit
from colourmodels.palettes.changes import link_to_file
from colourmodels.palettes.palette import Swatch
from tests.colourmodels.formats.editing import edit, plan, read
from tests.colourmodels.formats.project_files import files_in, project_of

HELIX = """\
"ui.cursor" = { fg = "base", bg = "red" }
[palette]
base = "#1e1e2e"
red = "#f38ba8"
"""
PALETTES = '[branch]\ncolor = "blue"\n[palettes.a]\nblue = "#000011"\n[palettes.b]\nblue = "#000022"\n'


def test_a_word_is_an_alias_of_the_colour_with_that_key():
    palette, warnings = read_palette(HELIX.encode(), "a.toml")
    assert [swatch.alias for swatch in palette.swatches] == ["base", "red", "", ""]
    assert read(HELIX, "a.toml")[0]["ui.cursor.bg"] == "#f38ba8"
    assert not warnings


def test_an_edit_changes_either_the_definition_or_the_word():
    assert edit(HELIX, "red", path="a.toml", colour="#112233") == HELIX.replace("#f38ba8", "#112233")
    assert edit(HELIX, "ui.cursor.bg", path="a.toml", colour="#112233") == HELIX.replace('"red"', '"#112233"')


def test_a_setting_chooses_among_palettes():
    colours, warnings = read('palette = "b"\n' + PALETTES, "a.toml")
    assert (colours["branch"], warnings) == ("#000022", "")
    assert "defined more than once" in read(PALETTES, "a.toml")[1]


def test_chains_are_followed_and_cycles_end():
    text = '{"link": "accent", "accent": "red", "red": "#f38ba8", "a": "b", "b": "a"}'
    assert read(text, "a.json")[0] == dict.fromkeys(("link", "accent", "red"), "#f38ba8")


def test_descriptions_stay_words():
    text = '{"name": "red", "category": "red", "fontStyle": "bold", "red": "#f38ba8", "bold": "#ffffff"}'
    assert list(read(text, "a.json")[0]) == ["red", "bold"]


def test_words_follow_a_rename_and_outlast_a_deletion():
    text = '{"error": "red", "red": "#f38ba8"}'
    assert edit(text, "red", path="a.json", new_name="rose") == text.replace("red", "rose")
    assert json.loads(edit(text, "red", path="a.json")) == {"error": "#f38ba8"}


def test_eight_digits_in_ini_are_a_guess():
    text = "[colors]\nbackground = #cc282A2E\nforeground = #C5C8C6\nclear = #00000000\n"
    warnings = read(text, "a.ini")[1]
    assert "AARRGGBB" in warnings
    assert "foreground" not in warnings
    assert "clear" not in warnings
    assert "AARRGGBB" in plan(text, "background", path="a.ini", colour="red").in_place.losses[0]


def _token(value):
    return {"$type": "color", "$value": value}


def _plan_dark_ink(data, path):
    palette = link_to_file(read_palette(data, path)[0], path, data)
    added = Swatch(parse("#202020"), "ink", mode="dark")
    return plan_save(replace(palette, swatches=tuple(after_edit(palette.swatches, [*palette.swatches, added]))), data)


def test_a_shared_token_is_overridden_in_the_file_of_its_mode():
    files = {
        "base.json": json.dumps({"ink": _token("#111111")}),
        "light.json": json.dumps({"bg": _token("#ffffff")}),
        "dark.json": json.dumps({"bg": _token("{ink}")}),
    }
    saving = _plan_dark_ink(project_of(files), "tokens").in_place
    assert not saving.losses
    saved = files_in(saving.data)
    assert json.loads(saved["dark.json"]) == {"bg": _token("{ink}"), "ink": _token("#202020")}
    assert saved["base.json"] == files["base.json"]


def test_a_mode_without_a_file_says_what_to_do():
    tokens = {"ink": _token("#111111"), "bg": _token("#ffffff") | {"$extensions": {"mode": {"dark": "{ink}"}}}}
    assert "without --mode" in _plan_dark_ink(json.dumps(tokens).encode(), "a.json").in_place.losses[0]


@pytest.mark.parametrize(
    ("text", "path", "place"),
    [
        ('{"colors": [\n{"red": 2e16, "green": 0, "blue": 0}]}', "a.sketchpalette", "line 2"),
        ('{"a": 1,\n"b": "see #3366cc"}', "a.json", "line 2"),
        ('a = 1\nb = "#12345z"\nc = "#abcde"\n', "a.toml", r"line \d"),
        ('{"a": {"b": {"$extends": "{a}"}}}', "a.json", "token 'b'"),
        ("<plist><integer>x</integer></plist>", "a.plist", "line 1"),
    ],
)
def test_a_refusal_names_its_place(text, path, place):
    with pytest.raises(ValueError, match=place):
        read(text, path)


def test_a_huge_number_beside_a_colour_does_not_refuse_the_file():
    assert read('{"sea": "#3366cc", "opacity": 1e99}', "a.json")[0] == {"sea": "#3366cc"}
