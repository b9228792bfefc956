"""Which palettes are a few loose colours, such as ideas can be had for, and which have pages of their own."""

from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.palettes.palette import Palette

MOST_LOOSE = 8
_MOST_IN_A_CHART = 12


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


def _is_simple(palette: Palette) -> bool:
    return not palette.recipes and not any(swatch.mode for swatch in palette.swatches)


def is_ramp(palette: Palette) -> bool:
    """Return whether the palette was made as a heat-map scale, and has not since grown into something else."""
    return palette.ramp is not None and _is_simple(palette) and bool(find_own_row(palette))


def is_chart_set(palette: Palette) -> bool:
    """Return whether the palette was made as chart colours, and has not since grown into something else."""
    return palette.chart is not None and _is_simple(palette) and 1 < len(find_own_row(palette)) <= _MOST_IN_A_CHART
