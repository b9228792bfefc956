"""Finding the one swatch that someone means by a name."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from difflib import get_close_matches

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import quoted
from colourmodels.palettes import modes
from colourmodels.palettes.palette import Swatch, new_id


def _named(swatches: Sequence[Swatch], name: str) -> list[Swatch]:
    """By the strictest test that finds any."""
    bare = name.lstrip("-$@")
    tests: list[Callable[[int, Swatch], bool]] = [
        lambda _, each: name in (each.name, modes.name_without_mode(each)),
        lambda _, each: each.name == bare,
        lambda _, each: (
            bool(modes.slug(name)) and modes.slug(name) in map(modes.slug, (each.name, modes.name_without_mode(each)))
        ),
        lambda _, each: name.startswith("#") and not each.alias and to_hex(each.colour) == name.lower(),
        lambda place, _: str(place) == name,
    ]
    found = ([each for place, each in enumerate(swatches, 1) if test(place, each)] for test in tests)
    if matches := next(filter(None, found), None):
        return matches
    hint = "".join(
        f"; did you mean {quoted(each)}?" for each in get_close_matches(bare, {s.name for s in swatches[:5000]}, 1)
    )
    raise ValueError(f"no colour is called {quoted(name)}{hint}")


def find_swatch(swatches: Sequence[Swatch], name: str, mode: str = "", group: str | None = None) -> Swatch:
    """`name` may also be a hex code, or a place counted from 1.

    If the palette has the mode but this colour has no version in it, the result is a new swatch.
    """
    found, mode = _named(swatches, name), modes.mode_named(mode)
    if group is not None and not (found := [each for each in found if each.group == group]):
        raise ValueError(f"no colour called {quoted(name)} is in the group {quoted(group)}")
    known = [modes.LIGHT, *modes.modes_of(swatches)]
    if mode and mode not in known:
        raise ValueError(f"there is no mode {quoted(mode)}; there is {', '.join(known)}")
    default = [each for each in found if modes.is_default(each.mode)]
    own = [each for each in found if mode and each.mode == mode]
    if not (candidates := own or default or (found if not mode else [])):
        raise ValueError(f"{quoted(name)} has no colour in the mode {mode}")
    if len(candidates) > 1 and len(loose := [each for each in candidates if not each.group]) == 1:
        candidates = loose
    if len(candidates) > 1:
        places = [
            str(place) for place, each in enumerate(swatches, 1) if any(each is other for other in candidates[:5])
        ]
        raise ValueError(
            f"{len(candidates):,} colours answer to {quoted(name)}; give a group, mode or place: {', '.join(places)}"
        )
    return candidates[0] if own or modes.is_default(mode) else replace(candidates[0], id=new_id(), mode=mode, alias="")
