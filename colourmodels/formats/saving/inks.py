"""A palette's colours as inks, and its inks as colours, on a press."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from colourmodels.core.colour import InkColour, in_gamut
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.spelling.values import FROM_CMYK
from colourmodels.palettes.changes import Changes
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import Warnings
from colourmodels.profiles.catalogue import find_inking_press
from colourmodels.profiles.press import Press

_PALEST_GREY = 0.9
_GREYS = "Greys and black are made of all four inks; for small text, give black alone, as cmyk(0%, 0%, 0%, 100%)"


def _print_on(swatches: Sequence[Swatch], chosen: Sequence[Swatch], press: Press) -> tuple[Swatch, ...]:
    colours = dict(zip(map(id, chosen), press.print_all([swatch.colour for swatch in chosen]), strict=True))
    return tuple(
        replace(swatch, colour=colours[id(swatch)]) if id(swatch) in colours else swatch for swatch in swatches
    )


def swatches_on(swatches: tuple[Swatch, ...], press: Press | None) -> tuple[Swatch, ...]:
    """The same tuple, if no inks have yet to be shown on this press."""
    stale = [
        swatch
        for swatch in swatches
        if press and isinstance(swatch.colour, InkColour) and swatch.colour.press != press.key
    ]
    return _print_on(swatches, stale, press) if press and stale else swatches


def palette_on(palette: Palette, press: Press | None) -> Palette:
    """Its inks as they look on a press. That is no change to save, since the inks stay as they are."""
    if (swatches := swatches_on(palette.swatches, press)) is palette.swatches:
        return palette
    link = palette.link and replace(palette.link, swatches=swatches_on(palette.link.swatches, press))
    return replace(palette, swatches=swatches, link=link)


def warnings_on(warnings: list[str], press: Press | None) -> list[str]:
    """A reader's warnings, reworded for a palette whose inks will be shown on a press."""
    return (
        [line.replace(FROM_CMYK, f"These are inks, shown as on {press.name}") for line in warnings]
        if press
        else warnings
    )


def _separate(palette: Palette, chosen: Sequence[Swatch], press: Press) -> tuple[Palette, list[str]]:
    warnings = Warnings()
    for at, swatch in enumerate(chosen):
        if not isinstance(swatch.colour, InkColour) and not in_gamut(swatch.colour, press):
            warnings.add(f"These will not print on {press.name}, and get their proofs' inks", mention(swatch.name, at))
        elif (
            not isinstance(swatch.colour, InkColour)
            and len(set(swatch.colour.srgb)) == 1
            and swatch.colour.srgb[0] < _PALEST_GREY
        ):
            warnings.add(_GREYS, mention(swatch.name, at))
    return replace(palette, swatches=_print_on(palette.swatches, chosen, press)), warnings.lines()


def as_inks(palette: Palette, press: Press) -> tuple[Palette, list[str]]:
    """Turn every colour into inks, with a warning for those that change by it."""
    return _separate(palette, palette.swatches, press)


def press_of(palette: Palette) -> Press | None:
    """The press that its file's inks were last shown on, if it can still be loaded."""
    saved = palette.link.swatches if palette.link else ()
    for key in {swatch.colour.press for swatch in saved if isinstance(swatch.colour, InkColour)} - {""}:
        with suppress(ValueError):
            return find_inking_press(key)
    return None


def with_edits_as_inks(palette: Palette, press: Press | None) -> tuple[Palette, list[str]]:
    """For saving: a colour that its file holds as inks goes back as inks."""
    inked = (
        {swatch.id for swatch in palette.link.swatches if isinstance(swatch.colour, InkColour)} if palette.link else ()
    )
    edited = [swatch for swatch in Changes.of(palette).recoloured if swatch.id in inked]
    if press is not None:
        return _separate(palette, edited, press)
    warnings = Warnings()
    for at, swatch in enumerate(edited):
        if not isinstance(swatch.colour, InkColour):
            warnings.add(
                "No press is chosen, so these get only rough inks, and will print otherwise", mention(swatch.name, at)
            )
    return palette, warnings.lines()
