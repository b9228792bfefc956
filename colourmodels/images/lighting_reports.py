"""A lighting study as words, CSV and JSON."""

import csv
import io
from typing import Any

import numpy as np

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import as_cell, printable
from colourmodels.images.lighting import CHANNELS, DISTANCES, SPACES, LightingStudy, RegionStudy

_DISTANCE_KEYS = ("rgb", "uv", "ab")


def _format_figure(value: float | None) -> str:
    return "" if value is None or np.isnan(value) else f"{value:.8g}"


def as_csv(study: LightingStudy) -> bytes:
    """Write a row for each region in each photograph, then its means and variances. The BOM is for spreadsheets."""
    text = io.StringIO()
    table = csv.writer(text, quoting=csv.QUOTE_ALL)
    columns = [*(f"{space} {name}" for space, name in CHANNELS), *(f"distance {name}" for name in DISTANCES)]
    table.writerow(["region", "row", "photograph", "hex", "clipped", *columns])
    for number, region in enumerate(study.regions, 1):
        for name, reading, distances in zip(study.names, region.readings, study.distances, strict=True):
            figures = map(_format_figure, [*reading.means, *distances])
            table.writerow([number, "reading", as_cell(name), to_hex(reading.colour), int(reading.clipped), *figures])
        for at, kind in enumerate(("mean", "variance")):
            figures = map(
                _format_figure, [moments and moments[at] for moments in region.summary] + [None] * len(DISTANCES)
            )
            table.writerow([number, kind, "", "" if at else to_hex(region.typical), "", *figures])
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _region_record(region: RegionStudy) -> dict[str, Any]:
    channels: dict[str, dict[str, Any]] = {space.lower(): {} for space in SPACES}
    for (space, name), moments in zip(CHANNELS, region.summary, strict=True):
        channels[space.lower()][name] = {"mean": moments and moments[0], "variance": moments and moments[1]}
    return {
        "region": list(region.region),
        "typical": to_hex(region.typical),
        "clipped": any(reading.clipped for reading in region.readings),
        "swatches": [{"hex": to_hex(reading.colour), "clipped": reading.clipped} for reading in region.readings],
        "channels": channels,
        "variance_ratios": {space.lower(): region.steadiness(space) for space in ("YUV", "CIELAB")},
    }


def as_record(study: LightingStudy) -> dict[str, Any]:
    return {
        "photographs": study.names,
        "regions": list(map(_region_record, study.regions)),
        "distances": dict(zip(_DISTANCE_KEYS, study.distances.T.tolist(), strict=True)),
    }


def findings(region: RegionStudy) -> str:
    ratios = [
        f"{ratio:,.{1 if ratio < 10 else 0}f} in {space}"
        for space in ("YUV", "CIELAB")
        if (ratio := region.steadiness(space)) is not None
    ]
    clipped = sum(reading.clipped for reading in region.readings)
    text = f"Variance of lightness over colour: {' and '.join(ratios)}." if ratios else "Its colour does not vary."
    if clipped:
        text += f" Clipped in {clipped} of {len(region.readings)} photographs."
    return text


def as_text(study: LightingStudy) -> str:
    lines = []
    for number, region in enumerate(study.regions, 1):
        lines.append(f"Region {number}, typically {to_hex(region.typical)}. {findings(region)}")
        for name, reading in zip(study.names, region.readings, strict=True):
            lines.append(f"  {to_hex(reading.colour)}  {printable(name)}{' (clipped)' if reading.clipped else ''}")
        lines.append(f"  {'':11}{'mean':>7}{'variance':>11}")
        for channel, figures in zip(CHANNELS, region.summary, strict=True):
            lines.append(f"  {' '.join(channel):11}" + ("{:7.3f}{:11.2e}".format(*figures) if figures else "   none"))
        lines.append("")
    lines.append("Distance from the first photograph\n" + "".join(f"{name:>10}" for name in DISTANCES))
    for name, distances in zip(study.names, study.distances, strict=True):
        lines.append("".join(f"{distance:10.2f}" for distance in distances) + f"  {printable(name)}")
    return "\n".join(lines)
