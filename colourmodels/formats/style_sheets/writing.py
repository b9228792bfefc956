"""Palettes as CSS custom properties, a Tailwind 4 theme, or Sass variables."""

import re
from collections.abc import Callable, Iterator, Sequence

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.spelling import remarks, values
from colourmodels.notation import css
from colourmodels.notation.writing.digits import number
from colourmodels.notation.writing.notations import write_all
from colourmodels.palettes import modes
from colourmodels.palettes.groups import group_label, with_groups
from colourmodels.palettes.identifiers import Identifiers, identifier_for
from colourmodels.palettes.palette import Palette, Swatch

WITH_FALLBACK = "display-p3"
_PLACES = 10
_EXACT = 1e-10
# Looking for a short form takes a fifth of a millisecond.
_MOST_SHORTENED = 5000
_CONDITIONS = {
    modes.P3: ["@supports (color: color(display-p3 1 1 1))", "@media (color-gamut: p3)"],
    "high-contrast": ["@media (prefers-contrast: more)"],
    "forced-colours": ["@media (forced-colors: active)"],
    "print": ["@media print"],
}


def _comment(key: str, value: str) -> str:
    return f"/*{remarks.write_remark(key, value)}*/"


def _as_typed(colour: Colour, space: str) -> str:
    """The short numbers that a colour was given by, if it was given in this space."""
    words = [number(channel, 4) for channel in css.from_srgb(space, colour.srgb)]
    back = css.to_srgb(space, list(map(float, words)))
    if max(abs(a - b) for a, b in zip(back, colour.srgb, strict=True)) > _EXACT or not 0 <= float(words[0]) <= 1:
        return ""
    opening = "oklch(" if space == "oklch" else f"color({space} "
    alpha = f" / {number(colour.alpha, _PLACES)}" if colour.alpha < 1 else ""
    return f"{opening}{' '.join(words)}{alpha})"


def _as_hsl(colour: Colour) -> str:
    hue, saturation, lightness = css.from_srgb("hsl", colour.srgb)
    h, s, l = (number(value, 4) for value in (hue, 100 * saturation, 100 * lightness))
    back = css.to_srgb("hsl", [float(h), float(s) / 100, float(l) / 100])
    if not values.within_unit(colour.srgb) or max(abs(a - b) for a, b in zip(back, colour.srgb, strict=True)) > _EXACT:
        return ""
    return f"hsla({h}, {s}%, {l}%, {number(colour.alpha, _PLACES)})" if colour.alpha < 1 else f"hsl({h}, {s}%, {l}%)"


def exact_text(colour: Colour, shorten: bool) -> str:
    """The plainest notation that loses nothing. Every Sass compiler takes rgb() with commas."""
    alpha = number(colour.alpha, _PLACES) if colour.alpha < 1 else ""
    if values.on_steps((*colour.srgb, colour.alpha)):
        return to_hex(colour) + (f"{to_byte(colour.alpha):02x}" if alpha else "")
    if shorten and (typed := _as_typed(colour, "oklch") or _as_typed(colour, WITH_FALLBACK) or _as_hsl(colour)):
        return typed
    slash = alpha and f" / {alpha}"
    if values.within_unit(colour.srgb):
        codes = ", ".join(number(channel * 255, _PLACES - 2) for channel in colour.srgb)
        return f"rgba({codes}, {alpha})" if alpha else f"rgb({codes})"
    return f"color(srgb {' '.join(number(channel, _PLACES) for channel in colour.srgb)}{slash})"


class _Declarations:
    def __init__(self, palette: Palette, notation: str, spell: Callable[[str], str] = identifier_for) -> None:
        self.swatches = palette.swatches
        self._notation = notation
        self.names = Identifiers(palette.swatches, spell)
        # Names and groups that the identifiers do not tell are kept in comments.
        self._keeps_names = not notation and spell is identifier_for
        told = with_groups([Swatch(swatch.colour, self.names.of(swatch)) for swatch in self.swatches])
        key = str if self._keeps_names else modes.slug
        self._headings = {
            id(swatch): swatch.group
            for swatch, as_told in zip(self.swatches, told, strict=True)
            if key(swatch.group) != key(as_told.group)
        }
        self._texts: dict[str, dict[int, str]] = {}

    def _written(self, swatch: Swatch, notation: str) -> str:
        if notation not in self._texts:
            texts = write_all(Colours.of([swatch.colour for swatch in self.swatches]), notation)
            self._texts[notation] = dict(zip(map(id, self.swatches), texts, strict=True))
        return self._texts[notation][id(swatch)]

    def value(self, swatch: Swatch, notation: str = "") -> str:
        notation = notation or self._notation
        if not notation:
            return exact_text(swatch.colour, len(self.swatches) <= _MOST_SHORTENED)
        if modes.P3 in modes.parts_of(swatch.mode) and not notation.startswith(("ok", "l")):
            notation = WITH_FALLBACK
        if notation in ("oklch", WITH_FALLBACK) and len(self.swatches) <= _MOST_SHORTENED:
            return _as_typed(swatch.colour, notation) or self._written(swatch, notation)
        return self._written(swatch, notation)

    def lines(self, swatches: Sequence[Swatch], declare: Callable[[Swatch], str]) -> Iterator[str]:
        last = None
        for swatch in swatches:
            place = swatch.group, self._headings.get(id(swatch), "")
            # A group runs from its comment to the next blank line.
            if place != last and last is not None:
                yield ""
            if place != last and place[1]:
                yield _comment("group", place[1])
            last = place
            if self._keeps_names and self.names.of(swatch) != swatch.name:
                yield f"{declare(swatch)} {_comment('name', swatch.name)}"
            else:
                yield declare(swatch)


def nested(openings: Sequence[str], lines: Sequence[str]) -> str:
    for opening in reversed(openings):
        lines = [f"{opening} {{", *(line and f"  {line}" for line in lines), "}"]
    return "\n".join(lines) + "\n"


def _blocks(mode: str, root: str) -> list[list[str]]:
    """A dark theme applies by the system's setting, unless the page says otherwise, and by a class or attribute."""
    parts = [part for part in modes.parts_of(mode) if part != modes.LIGHT]
    conditions = [rule for part in parts for rule in _CONDITIONS.get(part, ())]
    theme = modes.slug("-".join(part for part in parts if part not in _CONDITIONS))
    if theme == modes.DARK:
        system = ["@media (prefers-color-scheme: dark)", ':root:not(.light, [data-theme="light"])']
        return [[*conditions, *system], [*conditions, '.dark, [data-theme="dark"]']]
    if theme:
        return [[*conditions, f'[data-theme="{theme}"]']]
    return [[*conditions, ":root" if conditions else root]]


def _place_in_sheet(mode: str) -> tuple[bool, str, str]:
    """Later blocks win, so each theme follows all of the default's, its high contrast included, and then its P3."""
    theme = mode.removesuffix(modes.P3).rstrip("-")
    return theme not in ("", "high-contrast"), theme, mode


def _custom_properties(palette: Palette, notation: str, root: str, spell: Callable[[str], str]) -> bytes:
    written = _Declarations(palette, notation, spell)
    names = written.names
    fallback = notation == WITH_FALLBACK
    by_mode: dict[str, list[Swatch]] = {"": []}
    for swatch in palette.swatches:
        by_mode.setdefault("" if modes.is_default(swatch.mode) else swatch.mode, []).append(swatch)
    for mode, swatches in list(by_mode.items()) if fallback else ():
        if modes.P3 not in modes.parts_of(mode):
            wide = by_mode.setdefault(modes.join_modes(mode, modes.P3), [])
            own = set(map(names.of, wide))
            wide[:0] = [swatch for swatch in swatches if not swatch.alias and names.of(swatch) not in own]

    def declare(swatch: Swatch) -> str:
        target = names.target(swatch)
        if target and names.of(target) != names.of(swatch) and target.mode in modes.fallbacks(swatch.mode):
            return f"--{names.of(swatch)}: var(--{names.of(target)});"
        narrow = fallback and modes.P3 not in modes.parts_of(mode)
        return f"--{names.of(swatch)}: {written.value(swatch, 'hex' if narrow else '')};"

    blocks = []
    for mode in sorted(by_mode, key=_place_in_sheet):
        if (lines := list(written.lines(by_mode[mode], declare))) or not palette.swatches:
            blocks += [nested(openings, lines) for openings in _blocks(mode, root)]
    return (_comment("palette", palette.name) + "\n" + "\n".join(blocks)).encode()


def write_css(palette: Palette, notation: str) -> bytes:
    return _custom_properties(palette, notation, ":root", identifier_for)


def write_tailwind(palette: Palette, notation: str) -> bytes:
    own = {swatch.name for swatch in palette.swatches}

    def spell(name: str) -> str:
        # shadcn/ui has both `--color-card` and the `--card` that it stands for.
        if f"color-{name}" in own:
            return identifier_for(name)
        return "color-" + (re.sub(r"-colou?rs(?=-)", "", modes.slug(group_label(name))) or "default")

    return _custom_properties(palette, notation, "@theme", spell)


def write_scss(palette: Palette, notation: str) -> bytes:
    """Sass has no modes, so a mode's name is added to its variables'."""
    written = _Declarations(palette, "hex" if notation == WITH_FALLBACK else notation)
    names = written.names
    declared = set[int]()

    def variable(swatch: Swatch) -> str:
        ending = "" if modes.is_default(swatch.mode) else f"-{modes.slug(swatch.mode)}"
        return f"${names.of(swatch)}{ending}"

    def declare(swatch: Swatch) -> str:
        target = names.target(swatch)
        declared.add(id(swatch))
        if target and id(target) in declared:
            return f"{variable(swatch)}: {variable(target)};"
        both = notation == WITH_FALLBACK and modes.P3 not in modes.parts_of(swatch.mode)
        wide = both and variable(swatch) + "-p3" not in taken
        second = f"\n{variable(swatch)}-p3: {written.value(swatch, WITH_FALLBACK)};" if wide else ""
        return f"{variable(swatch)}: {written.value(swatch)};{second}"

    taken = set(map(variable, palette.swatches))
    lines = [_comment("palette", palette.name)]
    for mode in ("", *modes.modes_of(palette.swatches)):
        swatches = [
            swatch for swatch in palette.swatches if swatch.mode == mode or (not mode and modes.is_default(swatch.mode))
        ]
        if mode:
            lines += ["", _comment("mode", mode)]
        lines += written.lines(_targets_first(swatches, names), declare)
    return "\n".join([*lines, ""]).encode()


def _targets_first(swatches: Sequence[Swatch], names: Identifiers) -> list[Swatch]:
    """Sass needs a variable to be set before it is used, so an alias waits for its target."""
    unwritten = set(map(id, swatches))
    waiting = dict[int, list[Swatch]]()
    ordered = []
    for swatch in swatches:
        if (target := names.target(swatch)) and id(target) in unwritten:
            waiting.setdefault(id(target), []).append(swatch)
            continue
        ready = [swatch]
        for written in ready:
            unwritten.discard(id(written))
            ready += waiting.pop(id(written), [])
        ordered += ready
    return ordered + [swatch for swatch in swatches if id(swatch) in unwritten]
