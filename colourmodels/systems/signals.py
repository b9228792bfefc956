"""The sets of colours that a reader must tell apart: statuses, a chart's series, a terminal's hues and the like."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems import vocabulary
from colourmodels.systems.roles import ON_SOLID, PLAIN, SOLID, role_name
from colourmodels.systems.rows import NEUTRAL, main_step, scales_of
from colourmodels.systems.uses import Kind, Use, Words, is_selector, mentions, uses_of, words_of

# With more colours than this, a palette is a box of paints, of which no design uses all.
MOST_LOOSE = 24
_LEAST_SHARED = 0.9
_NOT_A_SIGNAL = vocabulary.EXEMPT | vocabulary.STATES | frozenset(vocabulary.TINTS) | {"container", "inverse"}
# A terminal's hues are at 1 to 6, and their bright versions at 9 to 14.
_ANSI_HUES = range(1, 7)
_ANSI_BRIGHT = 8
_TERMINAL_PLACE = re.compile(r"(ansi|colou?r)?([0-9]{1,2})")


def _collect(members: Iterable[tuple[Hashable, Use]]) -> list[list[Use]]:
    sets: dict[Hashable, list[Use]] = {}
    for family, use in members:
        sets.setdefault(family, []).append(use)
    return list(sets.values())


def _last_place(words: Words, wanted: Iterable[str]) -> int | None:
    return max((words.index(word) for word in wanted if word in words), default=None)


def _name_without(use: Use, place: int) -> tuple[str, Words, Words]:
    """Return a name without one word, which is what a set's members share. It keeps any word for their theme."""
    return use.scope, use.words[:place], use.words[place + 1 :]


def _status_sets(uses: Sequence[Use]) -> list[list[Use]]:
    """Find the sets of statuses, with one colour for each meaning, since `error` and `danger` may look alike."""
    names = {(use.scope, use.words) for use in uses}
    sets: dict[Hashable, dict[str, Use]] = {}
    for use in uses:
        place = _last_place(use.words, vocabulary.STATUS_OF)
        if place is None or use.kind in (Kind.GROUND, Kind.ON, Kind.COMPANION) or mentions(use, _NOT_A_SIGNAL):
            continue
        # Beside `success`, `success-light` and `success-foreground` only serve it.
        is_variant = place < len(use.words) - 1 and (use.scope, use.words[: place + 1]) in names
        if not is_variant:
            sets.setdefault(_name_without(use, place), {}).setdefault(vocabulary.STATUS_OF[use.words[place]], use)
    return [list(members.values()) for members in sets.values()]


def _chart_family(use: Use) -> Hashable | None:
    words = use.words if vocabulary.CHARTS.intersection(use.words) else words_of(use.swatch.group) + use.words
    place = _last_place(words, vocabulary.CHARTS)
    if place is None or use.kind not in (Kind.PLAIN, Kind.COLOUR):
        return None
    if mentions(use, _NOT_A_SIGNAL | vocabulary.CHART_FURNITURE):
        return None
    # The word after `chart` tells the members apart, and any after that tell the sets apart.
    return use.scope, words[: place + 1], words[place + 2 :]


def _chart_sets(uses: Sequence[Use]) -> list[list[Use]]:
    return _collect((family, use) for use in uses if (family := _chart_family(use)) is not None)


def terminal_sets(uses: Sequence[Use]) -> list[list[Use]]:
    """Find a terminal's six hues, and their bright versions.

    Unless the names say that they are a terminal's, it is known by having just those hues.
    """
    by_hue: list[tuple[Hashable, Use]] = []
    by_number: list[tuple[Hashable, Use]] = []
    for use in (use for use in uses if use.words and use.kind in (Kind.PLAIN, Kind.COLOUR)):
        if (place := _last_place(use.words, vocabulary.HUES)) is not None and not use.swatch.step:
            by_hue.append((_name_without(use, place), use))
        elif numbered := _TERMINAL_PLACE.fullmatch(use.words[-1]):
            is_bright, hue = divmod(int(numbered[2]), _ANSI_BRIGHT)
            is_terminal = numbered[1] == "ansi" or mentions(use, vocabulary.TERMINALS)
            if is_terminal and is_bright <= 1 and hue in _ANSI_HUES:
                by_number.append(((use.scope, use.words[:-1], is_bright), use))
    return [members for members in _collect(by_hue) if _is_terminal(members)] + _collect(by_number)


def _is_terminal(members: Sequence[Use]) -> bool:
    if mentions(members[0], vocabulary.TERMINALS):
        return True
    hues = {word for use in members for word in use.words if word in vocabulary.HUES}
    return len(hues) == len(_ANSI_HUES) and "cyan" in hues and hues <= vocabulary.TERMINAL_HUES


def _syntax_sets(uses: Sequence[Use]) -> list[list[Use]]:
    """Find the sets of syntax colours, with the shortest name for each main kind of token.

    Finer kinds share colours.
    """
    sets: dict[Hashable, dict[str, Use]] = {}
    for use in sorted(uses, key=lambda use: len(use.words)):
        place = _last_place(use.words, vocabulary.SYNTAX)
        if place is None or use.kind is Kind.GROUND:
            continue
        kind = "".join(use.words[place + 1 : place + 2]).removesuffix("s")
        if kind in vocabulary.SYNTAX_KINDS:
            sets.setdefault((use.scope, use.words[:place]), {}).setdefault(kind, use)
    return [list(members.values()) for members in sets.values()]


def _by_theme(uses: Sequence[Use]) -> list[list[Use]]:
    """Part uses by scope, and by a word that puts the same names in several versions, as in `dawn-red`, `dusk-red`."""
    themes: list[list[Use]] = []
    for members in _collect((use.scope, use) for use in uses):
        longest = max(len(use.words) for use in members)
        splits = [split for place in (*range(longest - 1), -1) if (split := _split_at(members, place))]
        # Where either of two words could name the theme, there are fewer themes than colours in each.
        splits.sort(key=len)
        themes.extend(splits[0] if splits else [members])
    return themes


def _split_at(uses: Sequence[Use], place: int) -> list[list[Use]]:
    """Part uses by their word at `place`. The result is empty unless that word names a theme."""
    parts = {
        use.swatch.id: (use.words[place], use.words[:place] + use.words[place:][1:])
        for use in uses
        if len(use.words) > max(place, 1) and not use.words[place].isdecimal()
    }
    versions = Counter(rest for _, rest in set(parts.values()))
    labels = {label for label, rest in parts.values() if versions[rest] > 1}
    repeated = [rest for rest, count in versions.items() if count > 1]
    if len(repeated) < 2 or not labels.isdisjoint(vocabulary.HUES | vocabulary.TONES):
        return []
    # A large palette, parted by a word that only some names share, would pass for several small ones.
    shared = sum(versions[rest] > 1 for _, rest in parts.values())
    if len(uses) > MOST_LOOSE and shared < _LEAST_SHARED * len(uses):
        return []
    label_of = {key: label for key, (label, _) in parts.items() if label in labels}
    return _collect((label_of.get(use.swatch.id), use) for use in uses)


def _is_loose(use: Use) -> bool:
    return use.kind in (Kind.PLAIN, Kind.COLOUR) and not mentions(use, vocabulary.EXEMPT)


def _loose_sets(uses: Sequence[Use], filled: set[str]) -> list[list[Use]]:
    """Find the colours with no stated use, in each theme so small that any two of them may meet."""
    # Where there are roles, the scales are only what those draw on.
    uses = [use for use in uses if not (filled and use.swatch.step)]
    themes = _by_theme([use for use in uses if not is_selector(use.scope) and not use.swatch.alias])
    return [
        [use for use in members if _is_loose(use) and use.swatch.id not in filled]
        for members in themes
        if len(members) <= MOST_LOOSE and not terminal_sets(members)
    ]


def _solids(shown: Sequence[Swatch]) -> dict[str, Swatch]:
    return {
        swatch.name: swatch
        for swatch in shown
        if swatch.alias and swatch.name.endswith(SOLID) and not swatch.name.endswith(ON_SOLID)
    }


def _theme_solids(shown: Sequence[Swatch]) -> list[Swatch]:
    """Return the solids of a theme's coloured rows, which are known by having a pressed state."""
    names = {swatch.name for swatch in shown}
    return [
        swatch
        for swatch in shown
        if f"{swatch.name}-pressed" in names
        and swatch.name.endswith(SOLID)
        and not swatch.name.endswith(role_name(NEUTRAL, SOLID))
    ]


def _with_scales_once(palette: Palette, shown: Sequence[Swatch], uses: Sequence[Use]) -> list[Use]:
    """Keep only the main step of each scale, under the scale's name.

    The steps of one column have one lightness on purpose, so they are not compared.
    """
    scales = scales_of(replace(palette, swatches=tuple(replace(swatch, mode="") for swatch in shown if swatch.step)))
    # A chart's series may happen to run from light to dark.
    scales = {group: row for group, row in scales.items() if vocabulary.CHARTS.isdisjoint(words_of(group)[-1:])}
    main = {main_step(palette, row).id for row in scales.values()}
    kept = [use for use in uses if not (use.swatch.step and use.swatch.group in scales) or use.swatch.id in main]
    return [_without_step(use) if use.swatch.id in main else use for use in kept]


def _without_step(use: Use) -> Use:
    return use._replace(scope="", before=tuple(word for word in use.before if word != use.swatch.step))


def _system_set(shown: Sequence[Swatch], uses: Sequence[Use]) -> list[Swatch]:
    """Return each row's solid, and the loose colours. Grey signals nothing, and nor do the page's white and black."""
    solids = _solids(shown)
    rows = [use.swatch for use in uses if use.swatch.step and use.swatch.group != NEUTRAL and not use.swatch.alias]
    loose = [swatch for swatch in shown if not (swatch.step or swatch.alias or swatch.name in PLAIN)]
    opaque = [swatch for swatch in loose if swatch.colour.alpha == 1]
    return [solids.get(role_name(step.group, SOLID), step) for step in rows] + opaque


def signal_sets(palette: Palette, shown: Sequence[Swatch], filled: set[str]) -> list[list[Swatch]]:
    """Find the sets to be told apart among the swatches of one mode, without twins and translucent colours.

    `filled` has the ids of the swatches that are known as texts or their grounds.
    """
    uses = [use for use in _with_scales_once(palette, shown, uses_of(shown)) if use.swatch.colour.alpha == 1]
    if solids := _theme_solids(shown):
        sets = [solids]
    elif _solids(shown):
        sets = [_system_set(shown, uses)]
    else:
        # Of `--color-chart-1: var(--chart-1)`, it is the source that can be changed.
        uses.sort(key=lambda use: bool(use.swatch.alias))
        found = _status_sets(uses) + _chart_sets(uses) + terminal_sets(uses) + _syntax_sets(uses)
        sets = [[use.swatch for use in members] for members in found + _loose_sets(uses, filled)]
    distinct = [_without_twins(members) for members in sets]
    return [members for members in distinct if len(members) > 1]


def _without_twins(swatches: Sequence[Swatch]) -> list[Swatch]:
    first: dict[Hashable, Swatch] = {}
    for swatch in swatches:
        first.setdefault(swatch.colour, swatch)
    return list(first.values())
