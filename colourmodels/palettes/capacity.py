"""A palette on its way out: what a format can hold, and what is lost in making it fit."""

from collections.abc import Callable
from dataclasses import dataclass

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.palettes import limits, names, values
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import Warnings


@dataclass(frozen=True)
class Capacity:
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


EVERYTHING = Capacity(name=str, alpha=True, wide=lambda _: True, bits=None)


def fit(palette: Palette, capacity: Capacity, warnings: Warnings) -> Palette:
    """The palette with names, gamut and alpha that the format can hold. Rounding is left to its writer."""
    limits.check_count(len(palette.swatches))
    if capacity.usual_most and len(palette.swatches) > capacity.usual_most:
        warnings.add(
            f"All {len(palette.swatches):,} colours were written, "
            f"but other programs may read only the first {capacity.usual_most}"
        )
    swatches = []
    for index, swatch in enumerate(palette.swatches):
        name = capacity.name(names.clean(swatch.name)) if capacity.name else ""
        colour, losses = _fit_colour(swatch.colour, capacity)
        if name != swatch.name:
            losses.append(
                "Names were changed where the format cannot hold them as they are"
                if capacity.name
                else "The format holds no colour names, so these were left out"
            )
        for loss in losses:
            warnings.add(loss, names.mention(swatch.name, index))
        swatches.append(Swatch(colour, name, swatch.id))
    return Palette(names.clean(palette.name), tuple(swatches), palette.id)


def _fit_colour(colour: Colour, capacity: Capacity) -> tuple[Colour, list[str]]:
    losses = []
    alpha = colour.alpha if capacity.alpha else 1.0
    if alpha != colour.alpha:
        losses.append("The format holds no alpha, so these were made opaque")
    srgb = values.within_unit(colour.srgb)
    if srgb is None and capacity.wide(colour):
        srgb = values.rgb(colour.srgb).srgb
    elif srgb is None and not in_gamut(colour):
        losses.append("Colours outside sRGB were mapped into it, as the format cannot hold them")
        return Colour(css_fit(colour).srgb, alpha), losses
    elif srgb is None:
        srgb = css_fit(colour).srgb
    # The slack lets a 16-bit code that is one short count as the 8-bit colour it was meant for.
    if capacity.bits and not values.on_steps((*colour.srgb, alpha), 2**capacity.bits - 1, slack=0.01):
        losses.append(f"Colours were rounded to the format's {capacity.bits} bits a channel")
    return Colour(srgb, alpha), losses
