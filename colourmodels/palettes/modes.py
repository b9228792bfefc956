"""Modes: the versions of a palette for a dark theme, a P3 screen and the like."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from colourmodels.palettes.palette import Swatch

LIGHT = "light"
DARK = "dark"
P3 = "p3"
_CONTRAST = r"(?:high|medium|low)-contrast"
_THEME = re.compile(
    rf"""
    (?: (?:theme|mode|scheme)s? - )?
    (light|dark|day|night)
    ( - (?:{_CONTRAST}|dimmed) )?  # a variant, which stays in the mode's name
    (?: - (?:theme|mode) )?
    """,
    re.VERBOSE,
)
_PARTS = re.compile(rf"{_CONTRAST}|\bp3$|^(?:light|dark)\b")


@lru_cache(maxsize=4096)
def slug(text: str) -> str:
    """Lower-case words joined by hyphens, from any spelling, camel case included."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", "-", text).lower()
    if spaced.isascii():
        return "-".join(re.findall(r"[a-z0-9]+", spaced))
    # Many scripts write their vowels as marks, which Python does not count as letters.
    kept = (letter if unicodedata.category(letter)[0] in "LNM" else " " for letter in spaced)
    return "-".join("".join(kept).split())


def theme_mode(word: str) -> str:
    """The mode that a word such as `darkTheme` names; empty if it names none."""
    found = _THEME.fullmatch(slug(word)) if len(word) < 40 else None
    if found is None:
        return ""
    theme = {"day": LIGHT, "night": DARK}.get(found[1], found[1])
    return theme + (found[2] or "")


def mode_named(label: str) -> str:
    """The mode for a label that is known to be one, such as a Figma mode's."""
    return theme_mode(label) or slug(label[:60])


def mode_label(mode: str) -> str:
    return re.sub(r"\bp3\b", "P3", mode.replace("-", " ").capitalize())


def is_default(mode: str) -> bool:
    return mode in ("", LIGHT)


def join_modes(*modes: str) -> str:
    """Join modes into one such as dark-p3, theme first and P3 last. Light, the default, is left out beside another."""
    parts = dict.fromkeys(part for mode in modes for part in parts_of(mode))
    others = sorted((part for part in parts if part != LIGHT), key=lambda part: (part == P3, part != DARK))
    return "-".join(others or parts)


def parts_of(mode: str) -> list[str]:
    """Split a mode into its theme, contrast and gamut, those that it has."""
    known = _PARTS.findall(mode)
    own = _PARTS.sub("", mode).strip("-")
    return sorted([*known, *([own] if own else [])], key=mode.index)


@lru_cache(maxsize=256)
def fallbacks(mode: str) -> tuple[str, ...]:
    """Return the modes in which a name is looked for when this one is shown, nearest first."""
    parts = parts_of(mode)
    shorter = ["-".join(parts[:count]) for count in range(len(parts), 0, -1)]
    return tuple(dict.fromkeys([mode or LIGHT, *shorter, *parts[1:], "", LIGHT]))


def modes_of(swatches: Iterable[Swatch]) -> list[str]:
    """Return the swatches' modes besides the default, in order of appearance."""
    return list(dict.fromkeys(swatch.mode for swatch in swatches if not is_default(swatch.mode)))


def every_mode(swatches: Sequence[Swatch]) -> list[str]:
    others = modes_of(swatches)
    return [LIGHT, *others] if any(is_default(swatch.mode) for swatch in swatches) else others


def name_without_mode(swatch: Swatch) -> str:
    """Return the name that a swatch shares across modes: `schemes.primary` for `schemes.dark.primary`."""
    if not swatch.mode or swatch.shared_name or "." not in swatch.name:
        return swatch.shared_name or swatch.name
    keys = swatch.name.split(".")
    kept = [key for key in keys if mode_named(key.rpartition("/")[2]) != swatch.mode]
    return ".".join(kept) if len(kept) == len(keys) - 1 else swatch.name


def identity(swatch: Swatch) -> tuple[str, str]:
    """What a swatch shares with its versions in other modes."""
    return name_without_mode(swatch), swatch.group


def with_light_marked(swatches: Sequence[Swatch]) -> list[Swatch]:
    """Put each swatch that has no mode, but has a dark version, in the light mode."""
    dark = {identity(swatch) for swatch in swatches if swatch.mode == DARK and swatch.name}
    dark -= {identity(swatch) for swatch in swatches if swatch.mode == LIGHT}
    return [
        replace(swatch, mode=LIGHT) if dark and not swatch.mode and identity(swatch) in dark else swatch
        for swatch in swatches
    ]


def in_mode(swatches: Sequence[Swatch], mode: str) -> list[Swatch]:
    """Return the swatches that hold in a mode: its own, each in the place of the one it overrides, and the rest."""
    rank = {source: place for place, source in enumerate(fallbacks(mode))}
    chosen: dict[tuple[tuple[str, str], int], Swatch] = {}
    seen: dict[tuple[tuple[str, str], str], int] = {}
    for swatch in swatches:
        if swatch.mode in rank:
            # Twins of one name and mode are all kept.
            count = seen[identity(swatch), swatch.mode] = seen.get((identity(swatch), swatch.mode), 0) + 1
            key = identity(swatch), count
            if key not in chosen or rank[swatch.mode] < rank[chosen[key].mode]:
                chosen[key] = swatch
    return list(chosen.values())
