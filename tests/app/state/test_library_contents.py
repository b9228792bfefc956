"""Joining two sets of changes, as autosaving, a second window and undo do."""

import random
from dataclasses import replace

import pytest

from app.state.library_contents import MOST_RECENT, LibraryContents, merge
from colourmodels import Colour, parse
from colourmodels.design.scales import Recipe
from colourmodels.palettes.palette import FileLink, LastExport, Palette, Swatch

RED = parse("red")
BLUE = parse("blue")
A, B, C, D = (Swatch(RED, name, id=name) for name in "abcd")


def library(*swatches, **fields):
    return LibraryContents((replace(Palette("p", swatches, "p"), **fields),))


def merged(base, ours, theirs):
    return merge(library(*base), library(*ours), library(*theirs)).palettes[0].swatches


@pytest.mark.parametrize(
    "change",
    [
        {"alias": "b"},
        {"group": "g"},
        {"step": "500"},
        {"mode": "dark"},
        {"shared_name": "s"},
        {"spot": True},
        {"colour": BLUE},
    ],
    ids=lambda change: next(iter(change)),
)
def test_each_side_keeps_its_change_to_one_swatch(change):
    renamed = replace(A, name="new")
    changed = replace(A, **change)
    both = replace(renamed, **change), B
    assert merged([A, B], [renamed, B], [changed, B]) == both
    assert merged([A, B], [changed, B], [renamed, B]) == both


@pytest.mark.parametrize(
    "change",
    [
        {"name": "new"},
        {"link": FileLink("a.css", "0f", ())},
        {"recipes": (Recipe("red", (RED,)),)},
        {"last_export": LastExport("a.css", "css", "", "", "0f")},
    ],
    ids=lambda change: next(iter(change)),
)
def test_each_side_keeps_its_change_to_one_palette(change):
    assert merge(library(A), library(A, B), library(A, **change)) == library(A, B, **change)
    assert merge(library(A), library(A, **change), library(A, B)) == library(A, B, **change)


def test_where_both_change_one_thing_ours_wins():
    ours, theirs = replace(A, name="ours"), replace(A, name="theirs")
    assert merged([A], [ours], [theirs]) == merged([], [ours], [theirs]) == (ours,)


def test_one_sides_new_alias_follows_the_others_new_colour():
    alias = replace(B, alias="a")
    assert merged([A, B], [A, alias], [replace(A, colour=BLUE), B])[1] == replace(alias, colour=BLUE)


def test_a_palette_that_both_sides_made_has_the_swatches_of_both():
    assert set(merge(LibraryContents(()), library(A), library(B)).palettes[0].swatches) == {A, B}


def test_a_library_is_never_left_without_a_palette():
    first, second = Palette("1", id="1"), Palette("2", id="2")
    sides = LibraryContents((first, second)), LibraryContents((first,)), LibraryContents((second,))
    assert merge(*sides) == LibraryContents()


@pytest.mark.parametrize(
    ("ours", "theirs", "expected"),
    [
        ([C, B, A], [A, D, B, C], [C, D, B, A]),
        ([A, D, B, C], [C, B, A], [C, D, B, A]),
        ([A, C], [C, B, A], [C, A]),
        ([C, B, A], [B, A, C], [C, B, A]),
    ],
)
def test_a_new_order_is_kept_and_an_addition_stays_before_its_neighbour(ours, theirs, expected):
    assert list(merged([A, B, C], ours, theirs)) == expected


def test_recent_colours_are_joined_without_repeats_or_excess():
    greys = [Swatch(Colour((level / 99,) * 3)) for level in range(2 * MOST_RECENT)]
    base = LibraryContents()
    assert len(merge(base, replace(base, recent=(A,)), replace(base, recent=(B,))).recent) == 1
    ours, theirs = (replace(base, recent=tuple(greys[start::2])) for start in (0, 1))
    assert len(merge(base, ours, theirs).recent) == MOST_RECENT


def test_what_only_one_side_touched_stays_the_same_object():
    """The window redraws a palette, and compares it with its file, only if it is another object."""
    base = library(A)
    changed = library(A, B)
    assert merge(base, changed, base) is changed
    assert merge(base, base, changed) is changed
    assert merge(base, replace(base, recent=(A,)), changed).palettes[0] is changed.palettes[0]


def test_merging_keeps_both_sides_changes():
    chance = random.Random(5)

    def edited(swatches):
        kept = [swatch for swatch in swatches if chance.random() > 0.2]
        kept = [replace(swatch, name="renamed") if chance.random() < 0.1 else swatch for swatch in kept]
        for _ in range(chance.randrange(3)):
            kept.insert(chance.randint(0, len(kept)), Swatch(RED))
        return chance.sample(kept, len(kept)) if chance.random() < 0.3 else kept

    for _ in range(300):
        base = [Swatch(RED) for _ in range(6)]
        sides = base, edited(base), edited(base)
        merged = merge(*(LibraryContents((Palette("p", tuple(side), "p"),)) for side in sides)).palettes[0].swatches
        was, ours, theirs = ({swatch.id for swatch in side} for side in sides)
        renamed = {swatch.id for side in sides for swatch in side if swatch.name}
        assert sorted(swatch.id for swatch in merged) == sorted((ours & theirs) | ((ours | theirs) - was) | renamed)
        assert {swatch.id for swatch in merged if swatch.name} == renamed
