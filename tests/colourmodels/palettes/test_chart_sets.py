"""A palette of chart colours, through merges and storage."""

import json
from dataclasses import replace

from app.state.library_contents import LibraryContents, merge
from app.storage.records import decode_contents, encode_contents
from colourmodels import parse
from colourmodels.palettes.chart_sets import flip_lock, locked_places, with_found
from colourmodels.palettes.palette import ChartRecipe, Palette

RED, BLUE, GOLD, TEAL, PINK = map(parse, ("red", "blue", "gold", "teal", "pink"))
BASE = with_found(Palette("Chart", chart=ChartRecipe(parse("black"), "fogra39", seed=3)), [RED, BLUE])


def test_a_colour_edited_in_one_window_outlives_a_search_in_another():
    by_hand = replace(BASE, swatches=(replace(BASE.swatches[0], colour=PINK), BASE.swatches[1]))
    searched = with_found(BASE, [GOLD, TEAL])
    for sides in ((by_hand, searched), (searched, by_hand)):
        [merged] = merge(*(LibraryContents((version,)) for version in (BASE, *sides))).palettes
        assert [swatch.colour for swatch in merged.swatches] == [PINK, TEAL]
        assert list(locked_places(merged)) == [0]


def test_the_recipe_and_locks_are_stored():
    contents = LibraryContents((flip_lock(BASE, BLUE),))
    assert decode_contents(json.loads(json.dumps(encode_contents(contents)))) == contents
