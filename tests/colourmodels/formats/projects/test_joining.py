"""A project whose colours are in files of several kinds."""

import json

import pytest

from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.editing import edit, plan, read
from tests.colourmodels.formats.project_files import project_of

TOKENS = json.dumps({"color": {"sky": {"$type": "color", "$value": "#3a7bd5"}}})
GIMP = "GIMP Palette\n255 0 0\tsky\n0 0 255\tsea\n"


def test_files_that_only_use_colours_are_counted_and_not_read():
    project = {
        "theme.css": ":root{--sky:#3a7bd5}",
        "logo.svg": '<svg><path fill="#ff0000" stroke="#00ff00"/></svg>',
        "package.json": '{"name": "shop", "banner": "#0000ff"}',
    }
    colours, warnings = read(project)
    assert list(colours) == ["sky"]
    assert warnings.endswith("were not read, with 3 colours: logo.svg (2), package.json (1)")


def test_a_folder_of_logos_gives_their_colours():
    logos = {f"{name}.svg": f'<svg><path fill="{code}"/></svg>' for name, code in [("a", "#f00"), ("b", "#00f")]}
    swatches = read_palette(project_of(logos), "logos")[0].swatches
    assert [swatch.colour.srgb for swatch in swatches] == [(1, 0, 0), (0, 0, 1)]


def test_a_folder_without_colours_says_so():
    with pytest.raises(ValueError, match=r"^it is a folder, and no file in it defines a colour"):
        read({"notes.txt": "Nothing here"})


def test_a_file_that_repeats_names_is_a_group_and_is_edited_in_its_own_place():
    project = {"theme.css": ":root{--sky:#3a7bd5}", "print.gpl": GIMP}
    edited = edit(project, "sky", group="print.gpl", colour="lime")
    assert edited["theme.css"] == project["theme.css"]
    assert edited["print.gpl"].split() == GIMP.replace("255 0 0", "0 255 0").split()


def test_a_copy_in_a_file_of_another_kind_is_named_before_saving():
    project = {"a.tokens.json": TOKENS, "theme.css": ":root{--color-sky:#3a7bd5;--other:#3a7bd5}"}
    cautions = plan(project, "color.sky", colour="red").in_place.cautions
    assert cautions == ["These hold the old colour too, and stay as they are: 'color-sky' in theme.css"]


@pytest.mark.parametrize("new_name", ["blue", None])
def test_a_use_in_a_component_needs_agreement_before_its_name_goes(new_name):
    project = {"theme.css": ":root{--sky:#3a7bd5;--b:red}", "Card.tsx": "\nconst style = { color: 'var(--sky)' }"}
    assert plan(project, "sky", new_name=new_name).in_place.losses[0].endswith("Card.tsx, line 2")


def test_a_damaged_palette_is_named_and_the_rest_are_read():
    colours, warnings = read({"theme.css": ":root{--sky:#3a7bd5}", "colours.json": '{"a": "#f00", "b'})
    assert list(colours) == ["sky"]
    assert "could not be read: colours.json" in warnings
