"""A gradient as an SVG picture of one rectangle."""

import hashlib
import math
from collections.abc import Iterator
from itertools import groupby, pairwise

import numpy as np

from colourmodels.core.progress import Progress, unwatched
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import CONIC, RADIAL, Design
from colourmodels.design.gradients.geometry import centre_of, direction_of, linear_span, radii_of
from colourmodels.design.gradients.hex_stops import hex_stops
from colourmodels.notation.writing.digits import number

# A conic gradient's wedges end at some of this many angles.
_ANGLES = 3600
# Within a wedge, no 8-bit channel changes by more than this.
_WEDGE_STEP = 2
# A wedge is a triangle, and so must be narrow to cover its sector. This is a share of a turn.
_WIDEST_WEDGE = 1 / 8


def _paint(code: bytes, colour_attribute: str, opacity_attribute: str) -> str:
    """Write RGB or RGBA as two attributes, since many programs read no eight-digit hex code in an SVG."""
    colour = f'{colour_attribute}="#{code[:3].hex()}"'
    return colour if code[3:] in (b"", b"\xff") else f'{colour} {opacity_attribute}="{number(code[3] / 255, 3)}"'


def _placement(design: Design, width: int, height: int) -> str:
    if design.shape.kind == RADIAL:
        x, y = centre_of(design.shape, width, height)
        across, down = (radius * design.reach for radius in radii_of(design.shape, width, height))
        matrix = " ".join(number(value, 3) for value in (across, 0, 0, down, x, y))
        return f'cx="0" cy="0" r="1" gradientTransform="matrix({matrix})"'
    across, down = linear_span(design.shape, width, height)
    x1, y1, x2, y2 = (number(value / 2, 3) for value in (width - across, height - down, width + across, height + down))
    return f'x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"'


def _filled_rectangle(design: Design, width: int, height: int, progress: Progress) -> list[str]:
    stops = [
        f'      <stop offset="{number(stop.at / design.reach, 5)}" '
        f"{_paint(bytes.fromhex(stop.hex[1:]), 'stop-color', 'stop-opacity')}/>"
        for stop in hex_stops(design, progress, premultiplied=False)
    ]
    placement = _placement(design, width, height)
    # Two gradients that are pasted into one page must not share an id.
    name = "gradient-" + hashlib.sha256("".join([placement, *stops]).encode()).hexdigest()[:6]
    element = f"{design.shape.kind}Gradient"
    return [
        "  <defs>",
        f'    <{element} id="{name}" gradientUnits="userSpaceOnUse" {placement}>',
        *stops,
        f"    </{element}>",
        "  </defs>",
        f'  <rect width="{width}" height="{height}" fill="url(#{name})"/>',
    ]


def _wedges(design: Design) -> Iterator[tuple[float, float, bytes]]:
    """Yield the two ends of each wedge, as shares of a turn, and its RGBA."""
    bounds = np.union1d(np.linspace(0, 1, _ANGLES + 1), np.clip(design.positions, 0, 1))
    middles = (bounds[:-1] + bounds[1:]) / 2
    levels = Curve(design).rgba(middles).clip(0, 1) * 255
    travelled = np.append(0, np.abs(np.diff(levels, axis=0)).max(axis=1).cumsum())
    keys = zip(travelled // _WEDGE_STEP, middles // _WIDEST_WEDGE, strict=True)
    ends = np.cumsum([0, *(len(list(run)) for _, run in groupby(keys))]).tolist()
    for first, last in pairwise(ends):
        yield bounds[first], bounds[last], np.rint(levels[first:last].mean(axis=0)).astype(np.uint8).tobytes()


def _fan(design: Design, width: int, height: int) -> list[str]:
    x, y = centre_of(design.shape, width, height)
    radius = math.hypot(max(x, width - x), max(y, height - y)) / math.cos(math.pi * _WIDEST_WEDGE) + 1

    def point(turns: float) -> str:
        across, down = direction_of(design.shape.start + 360 * turns)
        return f"{number(x + radius * across, 2)} {number(y + radius * down, 2)}"

    centre = f"{number(x, 3)} {number(y, 3)}"
    wedges = [
        f'    <path d="M{centre}L{point(start)} {point(end)}Z" {_paint(code, "fill", "fill-opacity")}/>'
        for start, end, code in _wedges(design)
    ]
    # The inner element clips the wedges. Smooth edges would let the background through at every seam.
    return [f'  <svg width="{width}" height="{height}" shape-rendering="crispEdges">', *wedges, "  </svg>"]


def write_svg(design: Design, width: int, height: int, progress: Progress = unwatched) -> str:
    """Return an SVG file's text. SVG has no conic gradient, so that is drawn as thin wedges of plain colour."""
    if design.shape.kind == CONIC:
        body = _fan(design, width, height)
    else:
        body = _filled_rectangle(design, width, height, progress)
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">'
    )
    return "\n".join([opening, *body, "</svg>\n"])
