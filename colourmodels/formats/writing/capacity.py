"""A palette on its way out: what a format can hold, and what is lost in making it fit."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.text import quoted
from colourmodels.formats.common import limits
from colourmodels.formats.spelling import names, values
from colourmodels.palettes.aliases import with_true_aliases
from colourmodels.palettes.groups import groups_not_in_names
from colourmodels.palettes.modes import is_default, name_without_mode
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.warnings import Warnings

_MODES_LOST = "The format cannot hold their modes, so these stand beside the rest"
# This share of a step lets a 16-bit code that is one short count as the 8-bit colour it was meant for.
_STEP_SLACK = 0.01


@dataclass(frozen=True)
class Capacity:
    """What a format can hold. The default is the least: opaque 8-bit sRGB without names."""

    # The nearest thing to a name that can be stored.
    name: Callable[[str], str] | None = None
    alpha: bool = False
    # Whether a colour outside sRGB can be stored.
    wide: Callable[[Colour], bool] = lambda _: False
    # The bits of a channel; None for floating point.
    bits: int | None = 8
    # How many colours the format's own programs take. The rest are written all the same.
    usual_most: int | None = None
    groups: bool = False
    aliases: bool = False
    inks: bool = False
    spots: bool = False
    # Whether a mode besides the default can be stored.
    mode: Callable[[str], bool] = lambda _: False
    # What to say when a colour outside sRGB is stored.
    wide_warning: str = ""
    # Whether the writer, in making an identifier of a name, must drop or add to its words.
    loses_name: Callable[[str], bool] = lambda _: False


EVERYTHING = Capacity(
    name=str, alpha=True, wide=lambda _: True, bits=None, groups=True, aliases=True, mode=lambda _: True
)


def rounding_warning(capacity: Capacity) -> str:
    return f"Colours were rounded to the format's {capacity.bits} bits a channel"


def fit(palette: Palette, capacity: Capacity, warnings: Warnings) -> Palette:
    """Change a palette's names, gamut, alpha and structure to suit a format. Rounding is left to its writer."""
    limits.check_count(len(palette.swatches))
    if capacity.usual_most and len(palette.swatches) > capacity.usual_most:
        warnings.add(
            f"All {len(palette.swatches):,} colours were written, "
            f"but other programs may read only the first {capacity.usual_most}"
        )
    swatches = []
    for index, swatch in enumerate(palette.swatches):
        name = capacity.name(names.clean(swatch.name)) if capacity.name else ""
        mode = swatch.mode
        colour, losses = _fit_colour(swatch.colour, capacity)
        if name != swatch.name or (name and capacity.loses_name(name_without_mode(swatch))):
            losses.append(
                "Names were changed where the format cannot hold them as they are"
                if capacity.name
                else "The format holds no colour names, so these were left out"
            )
        if not is_default(mode) and not capacity.mode(mode):
            name_tells_mode = name_without_mode(swatch) != swatch.name
            if name and not name_tells_mode:
                name += f" {mode}" if " " in name else f"-{mode}"
            mode = ""
            losses.append(f"{_MODES_LOST}, named after them" if name else _MODES_LOST)
        if swatch.alias and not capacity.aliases:
            losses.append("The format holds no aliases, so these were written as plain colours")
        if swatch.spot and not capacity.spots:
            losses.append("The format holds no spot colours, so these were written as ordinary ones")
        for loss in losses:
            warnings.add(loss, names.mention(swatch.name, index))
        fitted = replace(swatch, colour=colour, name=name, mode=mode)
        swatches.append(fitted if mode == swatch.mode else replace(fitted, alias="", shared_name=""))
    if not capacity.groups and capacity.name:
        for group in groups_not_in_names(palette.swatches):
            warnings.add("The format holds no groups, so these were run together", quoted(group))
    return Palette(names.clean(palette.name), tuple(with_true_aliases(swatches)), palette.id)


def _fit_colour(colour: Colour, capacity: Capacity) -> tuple[Colour, list[str]]:
    losses = []
    alpha = colour.alpha if capacity.alpha else 1.0
    if alpha != colour.alpha:
        losses.append("The format holds no alpha, so these were made opaque")
    if isinstance(colour, InkColour) and capacity.inks:
        return replace(colour, alpha=alpha), losses
    if isinstance(colour, InkColour):
        losses.append("The format holds no inks, so these were written as they look on screen")
    srgb = values.within_unit(colour.srgb)
    if srgb is None and capacity.wide(colour):
        srgb = values.snap_channels(colour.srgb)
        losses += filter(None, [capacity.wide_warning])
    elif srgb is None and not in_gamut(colour):
        losses.append("Colours outside sRGB were mapped into it, as the format cannot hold them")
        return Colour(css_fit(colour).srgb, alpha), losses
    elif srgb is None:
        srgb = css_fit(colour).srgb
    if (
        capacity.bits
        and values.within_unit(srgb)
        and not values.on_steps((*colour.srgb, alpha), 2**capacity.bits - 1, slack=_STEP_SLACK)
    ):
        losses.append(rounding_warning(capacity))
    return Colour(srgb, alpha), losses
