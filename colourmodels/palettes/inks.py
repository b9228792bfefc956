"""A palette's colours as inks, and its inks as colours, on a press."""

from collections.abc import Sequence
from dataclasses import replace

from colourmodels.core.colour import InkColour, in_gamut
from colourmodels.palettes.changes import Changes
from colourmodels.palettes.names import mention
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.values import FROM_CMYK
from colourmodels.palettes.warnings import Warnings
from colourmodels.profiles.press import Press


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
            warnings.add(f"These will not print on {press.name}, and get the nearest inks", mention(each.name, at))
    return replace(palette, swatches=_printed(palette.swatches, chosen, press)), warnings.lines()


def as_inks(palette: Palette, press: Press) -> tuple[Palette, list[str]]:
    """Every colour, and a warning for those that change by it."""
    return _separated(palette, palette.swatches, press)


def with_edits_as_inks(palette: Palette, press: Press | None) -> tuple[Palette, list[str]]:
    """For saving: a colour that its file holds as inks goes back as inks."""
    if press is None or palette.link is None:
        return palette, []
    inked = {each.id for each in palette.link.swatches if isinstance(each.colour, InkColour)}
    return _separated(palette, [each for each in Changes.of(palette).recoloured if each.id in inked], press)
