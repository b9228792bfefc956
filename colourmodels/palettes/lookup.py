"""Finding the one swatch that someone means by a name."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from difflib import get_close_matches

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import quoted
from colourmodels.palettes import modes
from colourmodels.palettes.palette import Swatch, new_id

_MOST_NAMES_COMPARED = 5000
_MOST_PLACES_SHOWN = 5


def _names_of(swatch: Swatch) -> tuple[str, str]:
    return swatch.name, modes.name_without_mode(swatch)


def _abridges(short: str, name: str) -> bool:
    """Whether it is a dotted name with some keys left out, but not the last. A list goes by its first colour."""
    *outer, last = name.removesuffix(".0").split(".")
    *wanted, wanted_last = short.split(".")
    remaining = iter(outer)
    return last == wanted_last and all(key in remaining for key in wanted)


def _find_named(swatches: Sequence[Swatch], name: str) -> list[Swatch]:
    """The swatches that answer to a name, by the strictest test that finds any. Raises ValueError if none do."""
    bare = name.lstrip("-$@")
    words = modes.slug(name)
    tests: list[Callable[[int, Swatch], bool]] = [
        lambda _, swatch: name in _names_of(swatch),
        lambda _, swatch: swatch.name == bare,
        lambda _, swatch: bool(words) and words in map(modes.slug, _names_of(swatch)),
        lambda _, swatch: name.startswith("#") and not swatch.alias and to_hex(swatch.colour) == name.lower(),
        lambda place, _: str(place) == name,
        lambda _, swatch: bool(name) and not swatch.alias and _abridges(name, swatch.name),
        lambda _, swatch: bool(name) and _abridges(name, swatch.name),
    ]
    for test in tests:
        if matches := [swatch for place, swatch in enumerate(swatches, 1) if test(place, swatch)]:
            return matches
    close = get_close_matches(bare, {swatch.name for swatch in swatches[:_MOST_NAMES_COMPARED]}, 1)
    hint = f"; did you mean {quoted(close[0])}?" if close else ""
    raise ValueError(f"no colour is called {quoted(name)}{hint}")


def _in_mode(found: list[Swatch], swatches: Sequence[Swatch], mode: str) -> list[Swatch]:
    """Their versions in a mode, which may have other names, as `primaryDark` has for `primaryLight`."""
    identities = set(map(modes.identity, found))
    own = [swatch for swatch in found if swatch.mode == mode]
    return own or [
        swatch for swatch in swatches if swatch.mode == mode and swatch.name and modes.identity(swatch) in identities
    ]


def _narrow(candidates: list[Swatch], name: str) -> list[Swatch]:
    """Prefer the only one that is in no group, or else the only one with exactly this name."""
    loose = [swatch for swatch in candidates if not swatch.group]
    exact = [swatch for swatch in candidates if swatch.name == name]
    # `--brand: #{$brand}` only hands on its namesake.
    sources = [swatch for swatch in loose if swatch.alias != swatch.name]
    return next((fewer for fewer in (loose, sources, exact) if len(fewer) == 1), candidates)


def find_swatch(swatches: Sequence[Swatch], name: str, mode: str = "", group: str | None = None) -> Swatch:
    """`name` may also be a hex code, or a place counted from 1.

    If the palette has the mode but this colour has no version in it, the result is a new swatch.
    """
    found = _find_named(swatches, name)
    mode = modes.mode_named(mode)
    if group is not None and not (found := [swatch for swatch in found if swatch.group == group]):
        raise ValueError(f"no colour called {quoted(name)} is in the group {quoted(group)}")
    known = [modes.LIGHT, *modes.modes_of(swatches)]
    if mode and mode not in known:
        raise ValueError(f"there is no mode {quoted(mode)}; there is {', '.join(known)}")
    default = [swatch for swatch in found if modes.is_default(swatch.mode)]
    own = _in_mode(found, swatches, mode) if mode else []
    if mode and not own and not default:
        raise ValueError(f"{quoted(name)} has no colour in the mode {mode}")
    candidates = _narrow(own or default or found, name)
    if len(candidates) > 1:
        shown = {id(swatch) for swatch in candidates[:_MOST_PLACES_SHOWN]}
        places = [str(place) for place, swatch in enumerate(swatches, 1) if id(swatch) in shown]
        raise ValueError(
            f"{len(candidates):,} colours answer to {quoted(name)}; give a group, mode or place: {', '.join(places)}"
        )
    return candidates[0] if own or modes.is_default(mode) else replace(candidates[0], id=new_id(), mode=mode, alias="")
