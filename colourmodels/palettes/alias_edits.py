"""Edits that treat an alias as a way to its source: giving it a colour, and detaching it.

Each is made in one mode, and gives swatches whose aliases have still to follow.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.palettes.aliases import Targets, shown_in
from colourmodels.palettes.modes import fallbacks, in_mode, is_default, modes_of, name_without_mode
from colourmodels.palettes.palette import Swatch, new_id


class Redirection(NamedTuple):
    """An edit that was meant for an alias."""

    alias: Swatch
    source: Swatch
    """The source before the edit, or the alias itself if its chain leads to no colour in this mode."""
    adds_version: bool
    """Whether the source was left alone, and given a version of its own for this mode."""


@dataclass(frozen=True)
class Recolouring:
    swatches: tuple[Swatch, ...]
    redirections: tuple[Redirection, ...]


class Sources:
    """Finds where chains of aliases end, in one mode."""

    def __init__(self, swatches: Sequence[Swatch], mode: str) -> None:
        self._mode = mode
        self._targets = Targets(in_mode(swatches, mode))

    def redirect(self, alias: Swatch) -> Redirection:
        source = alias
        seen = {alias.id}
        while source.alias:
            target = self._targets.of(source)
            if target is None or target.id in seen:
                return Redirection(alias, alias, adds_version=False)
            source = target
            seen.add(source.id)
        return Redirection(alias, source, adds_version=not _belongs_to(source, self._mode))


def _belongs_to(swatch: Swatch, mode: str) -> bool:
    """Whether a swatch is the mode's own, rather than only showing there for want of another version."""
    return is_default(swatch.mode) if is_default(mode) else swatch.mode == mode


def _make_version(swatch: Swatch, mode: str) -> Swatch:
    return replace(swatch, id=new_id(), mode=mode)


def _rebuild(swatches: Sequence[Swatch], changed: Mapping[str, Swatch], added: Sequence[Swatch]) -> tuple[Swatch, ...]:
    return (*(changed.get(swatch.id, swatch) for swatch in swatches), *added)


def recolour(swatches: Sequence[Swatch], ids: Collection[str], colour: Colour, mode: str) -> Recolouring:
    """Give the colour to these swatches, or for those that are aliases, to their sources.

    A source that this mode only borrows from another gets a version for this mode, so that the other keeps its look.
    """
    chosen = [swatch for swatch in swatches if swatch.id in ids]
    changed = {swatch.id: replace(swatch, colour=colour) for swatch in chosen if not swatch.alias}
    aliases = [swatch for swatch in chosen if swatch.alias]
    if not aliases:
        return Recolouring(_rebuild(swatches, changed, ()), ())
    sources = Sources(swatches, mode)
    added = []
    redirections = []
    reached = set(changed)
    for redirection in map(sources.redirect, aliases):
        source = redirection.source
        if source.id in reached or source.colour == colour:
            continue
        reached.add(source.id)
        redirections.append(redirection)
        if redirection.adds_version:
            added.append(replace(_make_version(source, mode), colour=colour))
        else:
            changed[source.id] = replace(source, colour=colour, alias="")
    return Recolouring(_rebuild(swatches, changed, added), tuple(redirections))


def detach(swatches: Sequence[Swatch], ids: Collection[str], mode: str) -> tuple[Swatch, ...]:
    """Make these aliases plain colours in this mode. Every mode looks as it did."""
    shown = [swatch for swatch in shown_in(swatches, mode) if swatch.id in ids]
    aliases = {swatch.id: swatch for swatch in swatches if swatch.id in ids and swatch.alias}
    changed = {}
    added = []
    for swatch in (swatch for swatch in shown if swatch.id in aliases):
        if _belongs_to(swatch, mode):
            changed[swatch.id] = replace(swatch, alias="")
        else:
            added.append(replace(_make_version(swatch, mode), alias=""))
    result = _rebuild(swatches, changed, added)
    detached = [aliases[key] for key in changed]
    for other in modes_of(swatches):
        if other != mode and mode in fallbacks(other):
            result = _keep_following(swatches, result, detached, other)
    return result


def _declaration_of(alias: Swatch) -> tuple[str, str, str]:
    """Return what an alias shares with its copies in other modes.

    In tokens, `{bg}` leads to `light.bg` in one mode and to `dark.bg` in another.
    """
    return alias.name, alias.group, name_without_mode(replace(alias, name=alias.alias))


def _keep_following(
    before: Sequence[Swatch], after: Sequence[Swatch], detached: Sequence[Swatch], mode: str
) -> tuple[Swatch, ...]:
    """Give a mode its own alias wherever it had another colour by way of one that is now detached.

    A reader lists such an alias again for each mode, though the file declares it once. That copy is made anew, so
    that saving declares it.
    """
    originals = {_declaration_of(alias): alias for alias in detached}
    borrowed = []
    for swatch in shown_in(before, mode):
        original = originals.get(_declaration_of(swatch))
        if original is not None and swatch.colour != original.colour:
            borrowed.append(swatch)
    copies = {swatch.id for swatch in borrowed if swatch.mode == mode}
    return (
        *(swatch for swatch in after if swatch.id not in copies),
        *(_make_version(alias, mode) for alias in borrowed),
    )
