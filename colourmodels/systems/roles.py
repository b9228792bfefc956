"""Choosing the steps that play each role, in light and dark, by their measured contrast."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from math import log
from typing import NamedTuple

import numpy as np

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.measures.confusion import as_seen, confusions
from colourmodels.measures.contrast import AA, LARGE_AA, ratio_on_white
from colourmodels.palettes.modes import DARK, LIGHT, slug
from colourmodels.palettes.palette import Palette
from colourmodels.systems.rows import main_step, neutral_of, scales_of

PAGE_ROLES = BACKGROUND, SURFACE, BORDER, TEXT, MUTED = "background", "surface", "border", "text", "text-muted"
SOLID = "solid"
ON_SOLID = "on-solid"
ROW_ROLES = SOLID, ON_SOLID, "subtle", "text"
PLAIN = {"white": Colour((1, 1, 1)), "black": Colour((0, 0, 0))}
# With more scales than this, some of their solids are bound to look alike.
_MOST_KEPT_APART = 8


class _Option(NamedTuple):
    name: str
    srgb: tuple[float, float, float]
    ratios: tuple[float, float]
    """On white: as it is, and as the hex code that may be shipped in its place."""

    def against(self, other: "_Option") -> float:
        exact = self.ratios[0] / other.ratios[0]
        rounded = self.ratios[1] / other.ratios[1]
        return min(max(exact, 1 / exact), max(rounded, 1 / rounded))


@lru_cache(maxsize=4096)
def _option(name: str, colour: Colour) -> _Option:
    exact, rounded = ratio_on_white(np.array([colour.srgb, from_bytes(*to_bytes(colour)).srgb])).tolist()
    return _Option(name, colour.srgb, (exact, rounded))


def role_name(group: str, role: str) -> str:
    return f"{slug(group)}-{role}"


def _nearest(options: Sequence[_Option], ratio: float) -> list[_Option]:
    return sorted(options, key=lambda each: abs(log(each.ratios[0] / ratio)))


def _passing(options: Sequence[_Option], grounds: Sequence[_Option], needs: float) -> Iterator[_Option]:
    return (each for each in options if all(each.against(ground) >= needs for ground in grounds))


class _Mode:
    """Every ground is so near to white or black that the other passes on it, so there is always an answer."""

    def __init__(self, dark: bool) -> None:
        self._dark = dark
        white, black = (_option(*each) for each in PLAIN.items())
        self.paper, self._ink = (black, white) if dark else (white, black)
        self._plain = white, black

    def ground(self, row: Sequence[_Option], light: float, dark: float, otherwise: _Option) -> _Option:
        """The step nearest to a ratio on white, among those fit to be a ground."""
        fit = [each for each in row if (min(each.ratios) >= 9 if self._dark else max(each.ratios) <= 1.5)]
        return next(iter(_nearest(fit, dark if self._dark else light)), otherwise)

    def inks(
        self, row: Sequence[_Option], light: float, dark: float, on: Sequence[_Option], needs: float
    ) -> list[_Option]:
        """The three steps that pass and are nearest to a ratio on white."""
        return [*islice(_passing(_nearest(row, dark if self._dark else light), on, needs), 3)] or [self._ink]

    def on_solid(self, row: Sequence[_Option], solid: _Option) -> _Option:
        white, black = self._plain
        return next(_passing([white, _nearest(row, 21)[0], black], [solid], AA))


def _apart(near: list[_Option], others: list[_Option]) -> _Option:
    """The first that no deficiency confuses with the others, if there is one."""
    if not others:
        return near[0]
    ours, theirs = (as_seen(np.array([each.srgb for each in side])) for side in (near, others))
    clashes = np.isfinite(confusions(ours, theirs))
    return near[int(clashes.any(axis=0).sum(axis=1).argmin())]


def choose_roles(palette: Palette) -> dict[tuple[str, str], str]:
    """By role and mode, the name of the swatch that should play it. Empty if the palette has no scale."""
    if not (scales := scales_of(palette)):
        return {}
    rows = {group: [_option(each.name, each.colour) for each in row] for group, row in scales.items()}
    neutral = neutral_of(scales)
    chosen = dict[tuple[str, str], str]()
    for name, mode in ((LIGHT, _Mode(dark=False)), (DARK, _Mode(dark=True))):
        greys = rows.get(neutral, [])
        background = mode.ground(greys, 1, 17, mode.paper) if name == DARK else mode.paper
        surface = mode.ground([each for each in greys if each != background], 1.06, 12, background)
        page = [background, surface]
        subtle = {group: mode.ground(row, 1.15, 12, surface) for group, row in rows.items()}
        roles = {
            BACKGROUND: background,
            SURFACE: surface,
            BORDER: mode.inks(greys, 3, 5, page, LARGE_AA)[0],
            TEXT: mode.inks(greys, 16, 1.07, [*page, *subtle.values()], AA)[0],
            MUTED: mode.inks(greys, 5.5, 2.2, page, AA)[0],
        }
        solids: list[_Option] = []
        for group, row in rows.items():
            key = main_step(palette, scales[group])
            ratio = 7 if group == neutral and len(rows) > 1 else _option(key.name, key.colour).ratios[0]
            # In the dark, solids are lighter but keep their order, which helps to tell them apart.
            fills = mode.inks(row, ratio, min(ratio, max(ratio / 2, 1.8), 2.6), page, LARGE_AA)
            # In the light, a key that passes is used as it is: it is the brand's colour.
            kept = group == neutral or len(rows) > _MOST_KEPT_APART or (name == LIGHT and fills[0].name == key.name)
            solid = fills[0] if kept else _apart(fills, solids)
            solids += [solid] * (group != neutral)
            text = mode.inks(row, 7, 1.8, [*page, subtle[group]], AA)[0]
            own = solid, mode.on_solid(row, solid), subtle[group], text
            roles |= {role_name(group, role): each for role, each in zip(ROW_ROLES, own, strict=True)}
        chosen |= {(role, name): each.name for role, each in roles.items()}
    return chosen
