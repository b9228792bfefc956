"""The user's palettes and recent colours as one value, and how two sets of changes to it are joined."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

from colourmodels.design.gradients.design import Shape
from colourmodels.palettes import chart_sets, ramps
from colourmodels.palettes.aliases import with_aliases_followed
from colourmodels.palettes.gradients import in_order_of_position
from colourmodels.palettes.palette import GradientRecipe, Palette, Swatch

MOST_RECENT = 24
_Item = TypeVar("_Item", Swatch, Palette)
_Value = TypeVar("_Value", Swatch, Palette, Shape)


@dataclass(frozen=True)
class LibraryContents:
    # A fixed id, so that two windows opened before anything is stored share this palette.
    palettes: tuple[Palette, ...] = (Palette("My palette", id="first"),)
    recent: tuple[Swatch, ...] = ()


def merge(base: LibraryContents, ours: LibraryContents, theirs: LibraryContents) -> LibraryContents:
    """Both sides' changes since `base`. An edit outlives a deletion, and where both edit one thing, ours wins."""
    if theirs is base:
        return ours
    if ours is base:
        return theirs
    recent = _merge_lists(base.recent, ours.recent, theirs.recent, _merge_swatches)
    return LibraryContents(
        _merge_lists(base.palettes, ours.palettes, theirs.palettes, _merge_palettes) or LibraryContents().palettes,
        tuple({swatch.colour: swatch for swatch in recent}.values())[:MOST_RECENT],
    )


def _changed_fields(base: _Value, ours: _Value, theirs: _Value) -> dict[str, Any]:
    """Their value for each field that we have left as it was."""
    names = (field.name for field in fields(ours))
    return {name: getattr(theirs, name) for name in names if getattr(ours, name) == getattr(base, name)}


def _merge_swatches(base: Swatch | None, ours: Swatch, theirs: Swatch) -> Swatch:
    if base is None:
        return ours
    if ours == base:
        return theirs
    return replace(ours, **_changed_fields(base, ours, theirs))


def _merge_palettes(base: Palette | None, ours: Palette, theirs: Palette) -> Palette:
    if ours is base:
        return theirs
    base = base or Palette("")
    base, ours, theirs = ramps.on_one_recipe(*chart_sets.on_one_search(base, ours, theirs))
    swatches = _merge_lists(base.swatches, ours.swatches, theirs.swatches, _merge_swatches)
    if theirs is not base and ours.swatches != swatches != theirs.swatches:
        swatches = tuple(with_aliases_followed(swatches))
    merged = replace(ours, **_changed_fields(base, ours, theirs))
    if base.gradient and ours.gradient and theirs.gradient and ours.gradient != base.gradient != theirs.gradient:
        gradient = _merge_gradients(base.gradient, ours.gradient, theirs.gradient)
        return in_order_of_position(replace(merged, swatches=swatches, gradient=gradient))
    return replace(merged, swatches=swatches)


def _merge_gradients(base: GradientRecipe, ours: GradientRecipe, theirs: GradientRecipe) -> GradientRecipe:
    was = dict(base.places)
    moved = {key: place for key, place in ours.places if place != was.get(key)}
    return GradientRecipe(
        places=tuple((dict(ours.places) | dict(theirs.places) | moved).items()),
        blending=ours.blending if ours.blending != base.blending else theirs.blending,
        shape=replace(ours.shape, **_changed_fields(base.shape, ours.shape, theirs.shape)),
    )


def _merge_lists(
    base: Sequence[_Item],
    ours: Sequence[_Item],
    theirs: Sequence[_Item],
    join: Callable[[_Item | None, _Item, _Item], _Item],
) -> tuple[_Item, ...]:
    was, mine, other = ({item.id: item for item in side} for side in (base, ours, theirs))
    kept: dict[str, _Item] = {}
    for key, item in (other | mine).items():
        if key in mine and key in other:
            kept[key] = join(was.get(key), mine[key], other[key])
        elif item != was.get(key):
            kept[key] = item

    reordered = [key for key in mine if key in was] != [key for key in was if key in mine]
    order = _interleave(list(mine), list(other)) if reordered else _interleave(list(other), list(mine))
    return tuple(kept[key] for key in order if key in kept)


def _interleave(leading: list[str], following: list[str]) -> list[str]:
    """`leading`, with what only `following` has put in front of its next neighbour there."""
    inserted: dict[str, list[str]] = {key: [] for key in leading}
    waiting: list[str] = []
    for key in following:
        if key in inserted:
            inserted[key] = waiting
            waiting = []
        else:
            waiting.append(key)
    return [item for key in leading for item in (*inserted[key], key)] + waiting
