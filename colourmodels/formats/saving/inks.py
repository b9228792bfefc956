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
from colourmodels.profiles.catalogue import inking_press
from colourmodels.profiles.press import Press

_GREYS = "Greys and black are made of all four inks; for small text, give black alone, as cmyk(0%, 0%, 0%, 100%)"


def _printed(swatches: Sequence[Swatch], chosen: Sequence[Swatch], press: Press) -> tuple[Swatch, ...]:
    colours = dict(zip(map(id, chosen), press.all_printed([each.colour for each in chosen]), strict=True))
    return tuple(replace(each, colour=colours[id(each)]) if id(each) in colours else each for each in swatches)


def swatches_on(swatches: tuple[Swatch, ...], press: Press | None) -> tuple[Swatch, ...]:
    """The same tuple, if no inks have yet to be shown on this press."""
    stale = [
        each for each in swatches if press and isinstance(each.colour, InkColour) and each.colour.press != press.key
    ]
    return _printed(swatches, stale, press) if press and stale else swatches


def palette_on(palette: Palette, press: Press | None) -> Palette:
    """Its inks as they look on a press. That is no change to save, since the inks stay as they are."""
    if (swatches := swatches_on(palette.swatches, press)) is palette.swatches:
        return palette
    link = palette.link and replace(palette.link, swatches=swatches_on(palette.link.swatches, press))
    return replace(palette, swatches=swatches, link=link)


def warnings_on(warnings: list[str], press: Press | None) -> list[str]:
    """A reader's, for a palette whose inks will be shown on a press."""
    return (
        [each.replace(FROM_CMYK, f"These are inks, shown as on {press.name}") for each in warnings]
        if press
        else warnings
    )


def _separated(palette: Palette, chosen: Sequence[Swatch], press: Press) -> tuple[Palette, list[str]]:
    warnings = Warnings()
    for at, each in enumerate(chosen):
        if not isinstance(each.colour, InkColour) and not in_gamut(each.colour, press):
            warnings.add(f"These will not print on {press.name}, and get their proofs' inks", mention(each.name, at))
        elif not isinstance(each.colour, InkColour) and len(set(each.colour.srgb)) == 1 and each.colour.srgb[0] < 0.9:
            warnings.add(_GREYS, mention(each.name, at))
    return replace(palette, swatches=_printed(palette.swatches, chosen, press)), warnings.lines()


def as_inks(palette: Palette, press: Press) -> tuple[Palette, list[str]]:
    """Every colour, and a warning for those that change by it."""
    return _separated(palette, palette.swatches, press)


def press_of(palette: Palette) -> Press | None:
    """The one that its file's inks were last shown on."""
    saved = palette.link.swatches if palette.link else ()
    for key in {each.colour.press for each in saved if isinstance(each.colour, InkColour)} - {""}:
        with suppress(ValueError):
            return inking_press(key)
    return None


def with_edits_as_inks(palette: Palette, press: Press | None) -> tuple[Palette, list[str]]:
    """For saving: a colour that its file holds as inks goes back as inks."""
    inked = {each.id for each in palette.link.swatches if isinstance(each.colour, InkColour)} if palette.link else ()
    edited = [each for each in Changes.of(palette).recoloured if each.id in inked]
    if press is not None:
        return _separated(palette, edited, press)
    warnings = Warnings()
    for at, each in enumerate(edited):
        if not isinstance(each.colour, InkColour):
            warnings.add(
                "No press is chosen, so these get only rough inks, and will print otherwise", mention(each.name, at)
            )
    return palette, warnings.lines()
