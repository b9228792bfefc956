"""The swatches that a palette shows in one mode, in the order of their groups."""

from collections.abc import Sequence
from typing import NamedTuple

from colourmodels.palettes.aliases import with_aliases_followed
from colourmodels.palettes.groups import by_group
from colourmodels.palettes.modes import LIGHT, in_mode, is_default, modes_of
from colourmodels.palettes.palette import Swatch


class Arrangement(NamedTuple):
    swatches: Sequence[Swatch]
    wanted: str
    """The mode that was asked for."""
    mode: str
    """The mode on show: the one that was asked for, if the palette has it."""
    places: Sequence[int]
    """Where each of the swatches on show stands among `swatches`."""
    shown: tuple[Swatch, ...]


def _place_of(swatch: Swatch) -> tuple[str, ...]:
    return swatch.name, swatch.group, swatch.mode, swatch.shared_name


def _stand_alike(before: Sequence[Swatch], after: Sequence[Swatch]) -> bool:
    """Whether an edit has changed nothing that decides which swatches are on show, or where."""
    return len(before) == len(after) and all(
        old is new or _place_of(old) == _place_of(new) for old, new in zip(before, after, strict=True)
    )


def _choose_mode(swatches: Sequence[Swatch], wanted: str) -> str:
    others = modes_of(swatches)
    if wanted in others:
        return wanted
    return others[0] if others and not any(is_default(swatch.mode) for swatch in swatches) else LIGHT


def arrange(swatches: Sequence[Swatch], wanted: str, earlier: Arrangement | None = None) -> Arrangement:
    """Find the swatches on show. An `earlier` answer saves the search while only colours change, as in a drag."""
    if earlier is not None and earlier.wanted == wanted and _stand_alike(earlier.swatches, swatches):
        mode = earlier.mode
        places = earlier.places
    else:
        mode = _choose_mode(swatches, wanted)
        place_of = {id(swatch): place for place, swatch in enumerate(swatches)}
        groups = by_group(in_mode(swatches, mode) if modes_of(swatches) else swatches)
        places = [place_of[id(swatch)] for group in groups.values() for swatch in group]
    shown = [swatches[place] for place in places]
    if not is_default(mode):
        shown = with_aliases_followed(shown)
    return Arrangement(swatches=swatches, wanted=wanted, mode=mode, places=places, shown=tuple(shown))
