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
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, TEXT_RATIO, ratio_on_white
from colourmodels.palettes.modes import DARK, LIGHT, slug
from colourmodels.palettes.palette import Palette
from colourmodels.systems.rows import main_step, neutral_of, scales_of

BACKGROUND = "background"
SURFACE = "surface"
BORDER = "border"
TEXT = "text"
MUTED = "text-muted"
PAGE_ROLES = BACKGROUND, SURFACE, BORDER, TEXT, MUTED
SOLID = "solid"
ON_SOLID = "on-solid"
ROW_ROLES = SOLID, ON_SOLID, "subtle", "text"
PLAIN = {"white": Colour((1, 1, 1)), "black": Colour((0, 0, 0))}
# With more scales than this, some of their solids are bound to look alike.
_MOST_KEPT_APART = 8
_MOST_INKS = 3

# These are all contrast ratios on white.
_DARKEST_LIGHT_GROUND = 1.5
_LIGHTEST_DARK_GROUND = 9
_BLACK = 21
_NEUTRAL_SOLID = 7
_LIGHTEST_SOLID_IN_DARK = 1.8
_DARKEST_SOLID_IN_DARK = 2.6


class _Aim(NamedTuple):
    """The contrast ratio on white that a role's step should be nearest to, in each mode."""

    light: float
    dark: float


_BACKGROUND_AIM = _Aim(light=1, dark=17)
_SURFACE_AIM = _Aim(light=1.06, dark=12)
_SUBTLE_AIM = _Aim(light=1.15, dark=12)
_BORDER_AIM = _Aim(light=3, dark=5)
_TEXT_AIM = _Aim(light=16, dark=1.07)
_MUTED_AIM = _Aim(light=5.5, dark=2.2)
_ROW_TEXT_AIM = _Aim(light=7, dark=1.8)


class _Option(NamedTuple):
    name: str
    srgb: tuple[float, float, float]
    ratios: tuple[float, float]
    """Its contrast on white, both exact and as the hex code that may be shipped in its place."""

    def against(self, other: "_Option") -> float:
        """Return the worse of the exact and the rounded contrast between two options."""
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
    return sorted(options, key=lambda option: abs(log(option.ratios[0] / ratio)))


def _passing(options: Sequence[_Option], grounds: Sequence[_Option], needs: float) -> Iterator[_Option]:
    return (option for option in options if all(option.against(ground) >= needs for ground in grounds))


class _Mode:
    """Chooses steps for the light or the dark mode.

    Every ground is so near to white or black that the other passes on it, so there is always an answer.
    """

    def __init__(self, dark: bool) -> None:
        self._dark = dark
        white, black = (_option(name, colour) for name, colour in PLAIN.items())
        self.paper, self._ink = (black, white) if dark else (white, black)
        self._plain = white, black

    def _nearest_to(self, row: Sequence[_Option], aim: _Aim) -> list[_Option]:
        return _nearest(row, aim.dark if self._dark else aim.light)

    def _may_be_ground(self, option: _Option) -> bool:
        if self._dark:
            return min(option.ratios) >= _LIGHTEST_DARK_GROUND
        return max(option.ratios) <= _DARKEST_LIGHT_GROUND

    def ground(self, row: Sequence[_Option], aim: _Aim, otherwise: _Option) -> _Option:
        """Return the step nearest to the aim among those fit to be a ground, or `otherwise` if none is."""
        fit = [option for option in row if self._may_be_ground(option)]
        return next(iter(self._nearest_to(fit, aim)), otherwise)

    def inks(self, row: Sequence[_Option], aim: _Aim, on: Sequence[_Option], needs: float) -> list[_Option]:
        """Return the few steps nearest to the aim that pass on every ground, or else plain black or white."""
        return [*islice(_passing(self._nearest_to(row, aim), on, needs), _MOST_INKS)] or [self._ink]

    def on_solid(self, row: Sequence[_Option], solid: _Option) -> _Option:
        white, black = self._plain
        return next(_passing([white, _nearest(row, _BLACK)[0], black], [solid], TEXT_RATIO))


def _least_confused(near: list[_Option], others: list[_Option]) -> _Option:
    """Return the first of `near` that a deficiency confuses with the fewest of the others."""
    if not others:
        return near[0]
    ours, theirs = (as_seen(np.array([option.srgb for option in side])) for side in (near, others))
    clashes = np.isfinite(confusions(ours, theirs))
    return near[int(clashes.any(axis=0).sum(axis=1).argmin())]


def choose_roles(palette: Palette) -> dict[tuple[str, str], str]:
    """Return the name of the swatch that should play each role in each mode. Empty if the palette has no scale."""
    if not (scales := scales_of(palette)):
        return {}
    rows = {group: [_option(swatch.name, swatch.colour) for swatch in row] for group, row in scales.items()}
    neutral = neutral_of(scales)
    chosen = dict[tuple[str, str], str]()
    for name, mode in ((LIGHT, _Mode(dark=False)), (DARK, _Mode(dark=True))):
        greys = rows.get(neutral, [])
        background = mode.ground(greys, _BACKGROUND_AIM, mode.paper) if name == DARK else mode.paper
        surface = mode.ground([grey for grey in greys if grey != background], _SURFACE_AIM, background)
        page = [background, surface]
        subtle = {group: mode.ground(row, _SUBTLE_AIM, surface) for group, row in rows.items()}
        roles = {
            BACKGROUND: background,
            SURFACE: surface,
            BORDER: mode.inks(greys, _BORDER_AIM, page, LARGE_TEXT_RATIO)[0],
            TEXT: mode.inks(greys, _TEXT_AIM, [*page, *subtle.values()], TEXT_RATIO)[0],
            MUTED: mode.inks(greys, _MUTED_AIM, page, TEXT_RATIO)[0],
        }
        solids: list[_Option] = []
        for group, row in rows.items():
            key = main_step(palette, scales[group])
            ratio = _NEUTRAL_SOLID if group == neutral and len(rows) > 1 else _option(key.name, key.colour).ratios[0]
            # In the dark, solids are lighter but keep their order, which helps to tell them apart.
            in_dark = min(ratio, max(ratio / 2, _LIGHTEST_SOLID_IN_DARK), _DARKEST_SOLID_IN_DARK)
            fills = mode.inks(row, _Aim(light=ratio, dark=in_dark), page, LARGE_TEXT_RATIO)
            # In the light, a key that passes is used as it is: it is the brand's colour.
            kept = group == neutral or len(rows) > _MOST_KEPT_APART or (name == LIGHT and fills[0].name == key.name)
            solid = fills[0] if kept else _least_confused(fills, solids)
            if group != neutral:
                solids.append(solid)
            text = mode.inks(row, _ROW_TEXT_AIM, [*page, subtle[group]], TEXT_RATIO)[0]
            own = solid, mode.on_solid(row, solid), subtle[group], text
            roles |= {role_name(group, role): option for role, option in zip(ROW_ROLES, own, strict=True)}
        chosen |= {(role, name): option.name for role, option in roles.items()}
    return chosen
