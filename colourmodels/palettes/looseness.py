"""Which palettes are a few loose colours, such as ideas can be had for."""

from colourmodels.palettes.palette import Palette

MOST_LOOSE = 8


def is_loose(palette: Palette) -> bool:
    """Return whether the palette is a few colours with no groups, modes, aliases or scales."""
    return (
        0 < len(palette.swatches) <= MOST_LOOSE
        and not palette.recipes
        and not any(swatch.group or swatch.mode or swatch.alias for swatch in palette.swatches)
    )


def is_sketch(palette: Palette) -> bool:
    """Return whether ideas may replace the palette's colours. Those of a file or a collection never are."""
    return palette.brief is not None and palette.link is None and is_loose(palette)
