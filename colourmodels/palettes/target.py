"""A palette on its way out: what a format can hold, and what is lost in making it fit."""

from collections.abc import Callable
from dataclasses import dataclass

from colourmodels.colour import Colour, in_gamut
from colourmodels.fitting import css_fit
from colourmodels.palettes import limits, names, values
from colourmodels.palettes.notes import Notes
from colourmodels.palettes.palette import Palette, Swatch


@dataclass(frozen=True)
class Holds:
    """By default, the least: opaque 8-bit sRGB without names."""

    # The nearest thing to a name that can be stored.
    name: Callable[[str], str] | None = None
    alpha: bool = False
    # Whether a colour outside sRGB can be stored.
    wide: Callable[[Colour], bool] = lambda _: False
    # Of a channel; None for floating point.
    bits: int | None = 8
    # How many colours the format's own programs take. The rest are written all the same.
    usual_most: int | None = None


EVERYTHING = Holds(name=str, alpha=True, wide=lambda _: True, bits=None)


def fit(palette: Palette, holds: Holds, notes: Notes) -> Palette:
    """The palette with names, gamut and alpha that the format can hold. Rounding is left to its writer."""
    limits.check_count(len(palette.swatches))
    if holds.usual_most and len(palette.swatches) > holds.usual_most:
        notes.add(
            f"All {len(palette.swatches):,} colours were written, "
            f"but other programs may read only the first {holds.usual_most}"
        )
    swatches = []
    for index, swatch in enumerate(palette.swatches):
        name = holds.name(names.clean(swatch.name)) if holds.name else ""
        colour, losses = _fit_colour(swatch.colour, holds)
        if name != swatch.name:
            losses.append(
                "Names were changed where the format cannot hold them as they are"
                if holds.name
                else "The format holds no colour names, so these were left out"
            )
        for loss in losses:
            notes.add(loss, names.mention(swatch.name, index))
        swatches.append(Swatch(colour, name, swatch.id))
    return Palette(names.clean(palette.name), tuple(swatches), palette.id)


def _fit_colour(colour: Colour, holds: Holds) -> tuple[Colour, list[str]]:
    losses = []
    alpha = colour.alpha if holds.alpha else 1.0
    if alpha != colour.alpha:
        losses.append("The format holds no alpha, so these were made opaque")
    srgb = values.within_unit(colour.srgb)
    if srgb is None and holds.wide(colour):
        srgb = values.rgb(colour.srgb).srgb
    elif srgb is None and not in_gamut(colour):
        losses.append("Colours outside sRGB were mapped into it, as the format cannot hold them")
        return Colour(css_fit(colour).srgb, alpha), losses
    elif srgb is None:
        srgb = css_fit(colour).srgb
    # The slack lets a 16-bit code that is one short count as the 8-bit colour it was meant for.
    if holds.bits and not values.on_steps((*colour.srgb, alpha), 2**holds.bits - 1, slack=0.01):
        losses.append(f"Colours were rounded to the format's {holds.bits} bits a channel")
    return Colour(srgb, alpha), losses
