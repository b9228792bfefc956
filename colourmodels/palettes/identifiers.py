"""Names that code can use, for swatches that have any name or none."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation.writing.notations import write_all
from colourmodels.palettes.aliases import Targets
from colourmodels.palettes.modes import identity, is_default, name_without_mode, slug
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces import model

# Where each word ends, in Oklch's hue.
_HUES = {"pink": 10, "red": 40, "orange": 75, "yellow": 115, "green": 170, "teal": 215, "blue": 280, "purple": 335}
_MOST_GREY_CHROMA = 0.04


def identifier_for(name: str) -> str:
    """Spell a name so that CSS, Sass and design tokens accept it."""
    stem = name if re.fullmatch(r"\w[\w-]*", name) else slug(name)
    return stem if stem[:1].isalpha() else f"colour-{stem}".rstrip("-")


def hue_word(colours: Sequence[Colour]) -> str:
    """Name a scale, such as "teal", after its most vivid step."""
    _, chroma, hue = max(model("oklch").from_rgb([colour.srgb for colour in colours]).tolist(), key=lambda lch: lch[1])
    return "grey" if chroma < _MOST_GREY_CHROMA else next((word for word, end in _HUES.items() if hue < end), "pink")


def _scale_names(swatches: Sequence[Swatch]) -> dict[int, str]:
    """Return new names, by index, for the swatches named only by a number. Each rising run of them is one scale."""
    runs: list[list[int]] = []
    for index, swatch in enumerate(swatches):
        if swatch.name.isdecimal() and len(swatch.name) < 5:
            last = swatches[runs[-1][-1]] if runs else None
            if (
                last is None
                or (last.group, last.mode) != (swatch.group, swatch.mode)
                or int(last.name) >= int(swatch.name)
            ):
                runs.append([])
            runs[-1].append(index)
    names = dict[int, str]()
    used = Counter[str]()
    for run in runs:
        word = swatches[run[0]].group
        if not word:
            word = hue_word([swatches[index].colour for index in run])
            used[word] += 1
            if used[word] > 1:
                word += str(used[word])
        names |= {index: f"{word}-{swatches[index].name}" for index in run}
    return names


def with_names(swatches: Sequence[Swatch]) -> list[Swatch]:
    """Name each unnamed swatch after the nearest CSS colour, which is the same in any order and on every export."""
    names = _scale_names(swatches)
    unnamed = {at: swatch.colour for at, swatch in enumerate(swatches) if not slug(swatch.name)}
    nearest = dict(zip(unnamed, write_all(Colours.of(list(unnamed.values())), "name"), strict=True))
    claims = Counter(name for name, _ in {(name, swatches[at].colour) for at, name in nearest.items()})
    claims.update(swatch.name for swatch in swatches)
    for at, name in nearest.items():
        colour = swatches[at].colour
        code = to_hex(colour)[1:]
        if colour.alpha < 1:
            code += f"{to_byte(colour.alpha):02x}"
        names[at] = name if claims[name] == 1 else f"{name}-{code}"
    return [replace(swatch, name=names[at]) if at in names else swatch for at, swatch in enumerate(swatches)]


class Identifiers:
    """Gives each swatch an identifier, which only its versions in other modes share."""

    def __init__(
        self, swatches: Sequence[Swatch], spell: Callable[[str], str] = identifier_for, joint: str = "-"
    ) -> None:
        self._joint = joint
        self._targets = Targets(swatches)
        self._of: dict[int, str] = {}
        self._numbers: dict[str, int] = {}
        shared: dict[object, str] = {}
        twins = Counter[object]()
        named = list(zip(swatches, with_names(swatches), strict=True))
        # Those outside any group have first claim to their names.
        for original, swatch in sorted(named, key=lambda pair: bool(pair[1].group) and not pair[1].step):
            place = identity(swatch), "" if is_default(swatch.mode) else swatch.mode
            twins[place] += 1
            key = identity(swatch), twins[place]
            if key not in shared:
                name = name_without_mode(swatch)
                taken = self._key(spell(name)) in self._numbers
                shared[key] = self._claim(spell(f"{swatch.group} {name}" if taken and not swatch.step else name))
            self._of[id(original)] = shared[key]

    @staticmethod
    def _key(identifier: str) -> str:
        # Sass takes the two for one character.
        return identifier.replace("_", "-")

    def _claim(self, stem: str) -> str:
        identifier = stem
        while self._key(identifier) in self._numbers:
            self._numbers[self._key(stem)] += 1
            identifier = f"{stem}{self._joint}{self._numbers[self._key(stem)]}"
        self._numbers[self._key(identifier)] = 1
        return identifier

    def of(self, swatch: Swatch) -> str:
        return self._of[id(swatch)]

    def target(self, swatch: Swatch) -> Swatch | None:
        return self._targets.of(swatch)
