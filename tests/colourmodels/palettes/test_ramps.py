"""What was done to a scale's steps by hand outlives changes of its recipe, merges and storage."""

import json
import random
from dataclasses import replace

import pytest

from app.state.library_contents import LibraryContents, merge
from app.storage.records import decode_contents, encode_contents
from colourmodels import parse
from colourmodels.design.ramps.making import make_ramp
from colourmodels.design.ramps.recipe import RampRecipe
from colourmodels.palettes.palette import Swatch
from colourmodels.palettes.ramps import is_edited, new_ramp_palette, reset_steps, with_ramp

PINK = parse("hotpink")


@pytest.fixture
def scale():
    return new_ramp_palette(make_ramp(RampRecipe((parse("teal"),))))


def remade(palette, **fields):
    return with_ramp(palette, make_ramp(replace(palette.ramp.recipe, **fields)))


def edited(palette, place, **fields):
    swatches = list(palette.swatches)
    swatches[place] = replace(swatches[place], **fields)
    return replace(palette, swatches=tuple(swatches))


def colours(palette):
    return [swatch.colour for swatch in palette.swatches]


def merged(*versions):
    return merge(*(LibraryContents((version,)) for version in versions)).palettes[0]


def test_an_edit_keeps_its_part_of_the_scale(scale):
    scale = edited(edited(scale, 2, colour=PINK), 8, name="peak")
    assert colours(remade(scale, keys=(parse("red"),))).index(PINK) == 2
    assert colours(remade(scale, reverse=True)).index(PINK) == 6
    longer = remade(scale, count=17)
    assert longer.swatches[4].name == "heat-map-5"
    assert colours(longer) == [*longer.ramp.colours[:4], PINK, *longer.ramp.colours[5:]]
    assert longer.swatches[-1].name == "peak"
    assert is_edited(longer)
    assert not is_edited(reset_steps(longer))


def test_no_run_of_changes_loses_or_shifts_an_edit(scale):
    chance = random.Random(1)
    by_hand = [parse(f"#ff00{code:02x}") for code in range(4)]
    for place, colour in enumerate(by_hand):
        scale = edited(scale, place, colour=colour)
    start = scale = edited(scale, 7, colour=PINK, name="peak")
    for _ in range(20):
        count = chance.choice([3, 4, 5, 9, 30, 256])
        scale = remade(scale, count=count, reverse=chance.random() < 0.5)
        assert len(scale.swatches) == count
        assert remade(scale, count=9, reverse=False).swatches == start.swatches
        assert len({swatch.id for swatch in scale.swatches}) == len(scale.swatches)


@pytest.mark.parametrize("change", [{"keys": (parse("red"),)}, {"count": 5}, {"count": 17}, {"reverse": True}])
def test_an_edit_in_one_window_outlives_a_new_recipe_in_another(scale, change):
    by_hand = edited(scale, 6, colour=PINK)
    other = remade(scale, **change)
    assert merged(scale, by_hand, other) == merged(scale, other, by_hand) == remade(by_hand, **change)


def test_two_new_recipes_merge_into_one_whole_scale(scale):
    ours = remade(scale, count=5)
    assert merged(scale, ours, remade(scale, count=12, keys=(parse("red"),))) == ours


def test_a_scale_is_stored_whole(scale):
    keys = parse("#ff000080"), parse("blue")
    scale = remade(scale, keys=keys, diverging=True, sequential_keys=(*keys, PINK), sequential_reverse=True)
    scale = remade(edited(edited(scale, 1, colour=PINK), 7, name="peak"), count=5)
    contents = LibraryContents((scale,))
    assert decode_contents(json.loads(json.dumps(encode_contents(contents)))) == contents


def test_other_colours_outlive_a_new_recipe_and_a_reset(scale):
    loose = Swatch(parse("gold"), "brand")
    scale = edited(replace(scale, swatches=(loose, *scale.swatches, Swatch(PINK))), 3, colour=PINK)
    scale = reset_steps(remade(scale, count=4))
    assert colours(scale) == [loose.colour, *scale.ramp.colours, PINK]
    assert not is_edited(scale)
    assert PINK not in colours(remade(scale, count=9))[:-1]
