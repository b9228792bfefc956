"""Swatches that take their colour from other swatches."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from colourmodels.palettes.groups import split_step, with_groups
from colourmodels.palettes.modes import fallbacks, in_mode, is_default, modes_of
from colourmodels.palettes.palette import Swatch


@lru_cache(maxsize=1024)
def _places_to_look(mode: str, group: str) -> tuple[tuple[str | None, str | None], ...]:
    """Return the modes and groups in which an alias's target is looked for, in order. None stands for any."""
    # A component's own variable comes before the page's, whatever the mode.
    own = [(source, group) for source in fallbacks(mode) if group]
    shared = [(source, wider) for source in fallbacks(mode) for wider in ("", None)]
    return *own, *shared, (None, None)


class Targets:
    """Finds what aliases refer to: by name, in the nearest mode, and in the same group for choice."""

    def __init__(self, swatches: Sequence[Swatch]) -> None:
        self._found: dict[tuple[str, str | None, str | None], Swatch] = {}
        wanted = {swatch.alias for swatch in swatches} - {""}
        for swatch in swatches:
            if swatch.name in wanted:
                for mode, group in ((swatch.mode, swatch.group), (swatch.mode, None), (None, None)):
                    self._found.setdefault((swatch.name, mode, group), swatch)

    def of(self, swatch: Swatch) -> Swatch | None:
        if not swatch.alias:
            return None
        for mode, group in _places_to_look(swatch.mode, swatch.group):
            target = self._found.get((swatch.alias, mode, group))
            if target is not None and target is not swatch:
                return target
        return None


def with_true_aliases(swatches: Sequence[Swatch]) -> list[Swatch]:
    """Make a plain colour of each alias whose target is missing or of another colour."""
    targets = Targets(swatches)

    def holds(swatch: Swatch) -> bool:
        target = targets.of(swatch)
        return target is not None and target.colour == swatch.colour

    return [replace(swatch, alias="") if swatch.alias and not holds(swatch) else swatch for swatch in swatches]


def with_aliases_followed(swatches: Sequence[Swatch]) -> list[Swatch]:
    """Give each alias its target's colour. One with no target, or in a cycle, keeps its colour as its own."""
    targets = Targets(swatches)
    done = dict[int, Swatch]()
    for start in (swatch for swatch in swatches if swatch.alias):
        chain: dict[int, Swatch] = {}
        swatch = start
        while id(swatch) not in done:
            chain[id(swatch)] = swatch
            target = targets.of(swatch)
            if target is None or id(target) in chain:
                done[id(swatch)] = replace(swatch, alias="") if swatch.alias else swatch
            else:
                swatch = target
        colour = done[id(swatch)].colour
        for key, link in chain.items():
            done.setdefault(key, link if link.colour == colour else replace(link, colour=colour))
    return [done[id(swatch)] if swatch.alias else swatch for swatch in swatches]


def after_edit(before: Sequence[Swatch], after: Sequence[Swatch]) -> list[Swatch]:
    """Return `after`, with its aliases and groups made to agree with what was edited.

    Aliases follow their targets' new colours and names, and one that was given a colour of its own stops being one.
    """
    was = {swatch.id: swatch for swatch in before}
    now = {swatch.id: swatch for swatch in after}
    targets = Targets(before)
    result = []
    named_anew = False
    for swatch in after:
        old = was.get(swatch.id)
        if old is swatch and not swatch.alias:
            result.append(swatch)
            continue
        named_anew |= bool(swatch.name) and (old is None or old.name != swatch.name)
        if old is not None and old.name != swatch.name and swatch.shared_name:
            swatch = replace(swatch, shared_name="")
        if old is not None and old.name != swatch.name and old.step:
            swatch = replace(swatch, step="", group="" if old.group == split_step(old.name)[0] else old.group)
        if old is not None and swatch.alias and swatch.alias == old.alias:
            target = targets.of(old)
            name = now[target.id].name if target and target.id in now and swatch.colour == old.colour else ""
            swatch = swatch if name == swatch.alias else replace(swatch, alias=name)
        result.append(swatch)
    return with_aliases_followed(with_groups(result) if named_anew else result)


def shown_in(swatches: Sequence[Swatch], mode: str) -> list[Swatch]:
    """The swatches that hold in a mode, with each alias in the colour that its target has there."""
    if not modes_of(swatches):
        return list(swatches)
    chosen = in_mode(swatches, mode)
    return with_aliases_followed(chosen) if not is_default(mode) else chosen
