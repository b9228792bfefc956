"""Recipes as plain data."""

import json

from app.state.library_contents import LibraryContents
from app.storage.records import decode_contents, encode_contents
from colourmodels.palettes.recipe_records import recipe_from_record, recipe_record
from tests.colourmodels.systems.themes.measuring import theme_of


def test_a_stored_theme_comes_back_with_every_choice():
    palette = theme_of(
        "#e4572e",
        white_labels=frozenset({"primary"}),
        white_in_dark=frozenset({"other"}),
        translucent=frozenset({"neutral"}),
        high_contrast=True,
        edited=frozenset({("focus", "dark")}),
    )
    stored = json.dumps(encode_contents(LibraryContents((palette,))))
    assert decode_contents(json.loads(stored)).palettes == (palette,)


def test_a_scale_that_was_stored_without_the_choice_is_not_natural():
    record = recipe_record(theme_of("#e4572e").recipes[0])
    del record["natural"]
    assert not recipe_from_record(record).natural
