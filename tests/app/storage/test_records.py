"""Everything that a palette or the window's state holds comes back from its record."""

import json
from dataclasses import replace

import pytest

import colourmodels as cm
from app.state.library_contents import LibraryContents
from app.state.selection import Selection
from app.state.settings import Settings
from app.storage import records
from colourmodels.core.colour import InkColour
from colourmodels.design.scales import Recipe
from colourmodels.palettes.palette import FileLink, LastExport, Palette, Swatch

RED = cm.parse("red")
INK = InkColour((0.1, 0.1, 0.1), 1, (0, 0, 0, 1), "fogra39")
FULL = Swatch(INK, "a", group="g", step="500", mode="dark", alias="b", shared_name="s", spot=True)
STATE = records.SavedState(Selection.of(RED), Settings(), records.Geometries("AA==", "BB=="))


def stored(record):
    return json.loads(json.dumps(record))


def test_every_field_of_a_palette_comes_back():
    plain = Swatch(RED, "b")
    link = FileLink("a.css", "0f", (replace(FULL, name="before"), plain))
    export = LastExport("a.scss", "scss", "hex", "dark", "1e")
    palette = Palette("p", (FULL, plain), link=link, recipes=(Recipe("red", (RED,)),), last_export=export)
    contents = LibraryContents((palette, Palette("bare")), recent=(plain,))
    record = stored(records.encode_contents(contents))
    assert records.decode_contents(record) == contents
    # What is unedited or empty takes no room.
    assert record["palettes"][0]["file"]["swatches"][1] == plain.id
    assert record["palettes"][1].keys() == {"id", "name", "swatches"}
    assert record["recent"][0].keys() == {"id", "name", "srgb", "alpha"}


def test_a_name_that_is_no_text_is_damage():
    with pytest.raises(TypeError, match="not text"):
        records.swatch_of(records.swatch_record(FULL) | {"name": 7})


def test_a_record_without_palettes_gives_the_first_one():
    assert records.decode_contents({"palettes": [], "recent": []}) == LibraryContents()


@pytest.mark.parametrize(
    "selection",
    [Selection.of(RED), Selection.of(INK), Selection(cm.model("oklch").relative("display-p3"), (0.7, 0.9, 150), 0.5)],
)
def test_the_current_colour_comes_back_in_its_own_model(selection):
    state = replace(STATE, selection=selection)
    back = records.decode_saved_state(stored(records.encode_saved_state(state)))
    assert (back, back.selection.colour) == (state, selection.colour)


def test_a_colour_that_is_relative_to_a_profile_is_stored_without_it():
    selection = Selection(cm.model("oklch").relative("fogra39"), (0.7, 0.9, 150), 1)
    record = stored(records.encode_saved_state(replace(STATE, selection=selection)))
    assert record["colour"]["relative_to"] is None
    assert records.decode_saved_state(record).selection.colour == selection.colour


@pytest.mark.parametrize(
    ("setting", "value"),
    [
        ("compared", ["hsl"]),
        ("compared", ["hsl"] * 99),
        ("paired", ["hsl"]),
        ("background", [1, "x"]),
        ("background", [[1], 1, 1]),
        ("model", "nope"),
        ("palette", 7),
        ("background", [None, 1, 1]),
        ("relative", [{}]),
        ("relative", [[]]),
    ],
)
def test_a_setting_that_makes_no_sense_takes_its_default(setting, value):
    record = stored(records.encode_saved_state(STATE))
    record["settings"][setting] = value
    assert records.decode_saved_state(record).settings == Settings()


def test_settings_that_make_sense_come_back():
    for compared in (("hsl", "hsv"), Settings().compared):
        state = replace(STATE, settings=Settings(compared=compared, paired=("hsl", "hsv"), palette="p"))
        assert records.decode_saved_state(stored(records.encode_saved_state(state))) == state
