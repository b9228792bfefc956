"""Which of a palette's swatches are its heat-map scale or its chart colours. Any others only share the palette."""

from dataclasses import replace

from colourmodels.palettes.groups import by_group
from colourmodels.palettes.palette import Palette, Swatch

CHART_GROUP = "chart"


def find_own_row(palette: Palette) -> tuple[Swatch, ...]:
    """Return a scale's steps or a chart's colours. There are none in a plain palette, or if a step is out of place."""
    if palette.ramp is None and palette.chart is None:
        return ()
    rows = by_group([swatch for swatch in palette.swatches if swatch.group and swatch.step and not swatch.mode])
    if palette.ramp is None:
        return tuple(rows.get(CHART_GROUP) or next(iter(rows.values()), ()))
    steps = [str(place + 1) for place in range(len(palette.ramp.colours))]
    return next((tuple(row) for row in rows.values() if [swatch.step for swatch in row] == steps), ())


def find_others(palette: Palette) -> tuple[Swatch, ...]:
    own = {swatch.id for swatch in find_own_row(palette)}
    return tuple(swatch for swatch in palette.swatches if swatch.id not in own)


def keep_groups(wanted: Palette, result: Palette) -> Palette:
    """Give a scale's or a chart's swatches the groups and steps that they have in `wanted`, whatever their names."""
    if not find_own_row(wanted):
        return result
    pairs = zip(wanted.swatches, result.swatches, strict=True)
    swatches = (new if new is old else replace(new, group=old.group, step=old.step) for old, new in pairs)
    return replace(result, swatches=tuple(swatches))
