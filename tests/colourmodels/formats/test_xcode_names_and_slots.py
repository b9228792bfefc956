"""The folders of an exported catalogue, and colour sets in a project."""

import json

from app.files import palettes
from colourmodels.formats.read_write import read_palette, write_palette
from tests.colourmodels.formats.programs.program_edits import listed, setting, warned


def named(*names):
    return read_palette("\n".join(["GIMP Palette", *(f"1 2 3 {name}" for name in names)]).encode())[0]


def test_long_names_are_cut_and_stay_distinct(tmp_path):
    warnings = palettes.save(named("赤" * 90 + "a", "赤" * 90 + "b"), tmp_path / "a.xcassets")
    assert len(list(tmp_path.glob("a.xcassets/赤*.colorset/Contents.json"))) == 2
    assert "Names were changed" in warnings[0]


def test_vowel_marks_are_kept(tmp_path):
    assert palettes.save(named("नीला"), tmp_path / "a.xcassets") == []
    assert (tmp_path / "a.xcassets/नीला.colorset").is_dir()
    assert "--color-नीला:" in write_palette(named("नीला"), "tailwind")[0].decode()


def colour_set(*slots):
    white = {"color-space": "srgb", "components": dict.fromkeys(("red", "green", "blue", "alpha"), "1.000")}
    return json.dumps({"colors": [{"idiom": "universal", "color": white} | slot for slot in slots]})


def test_a_slot_that_repeats_the_edited_one_is_named():
    dark = {"appearances": [{"appearance": "luminosity", "value": "dark"}]}
    (caution,) = setting(colour_set({}, {"idiom": "ipad"}, dark), "Contents.json", "1", "red").cautions
    assert caution.endswith(": 'Contents' (ipad)")


def test_a_damaged_set_does_not_stop_a_project():
    files = {"a.xcassets/bad.colorset/Contents.json": "{", "a.xcassets/paper.colorset/Contents.json": colour_set({})}
    assert listed(files) == ["paper #ffffff"]
    assert "could not be read: a.xcassets/bad.colorset" in warned(files)
