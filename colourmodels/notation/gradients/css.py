"""A gradient as CSS: in hex stops that any browser draws alike, or in the short form that leaves the blend to it."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress, unwatched
from colourmodels.design.css_gradients import css_text
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import (
    CONIC,
    LINEAR,
    MIDDLE,
    RGB_SPACES,
    STRAIGHT,
    USUAL_EXTENT,
    Blending,
    Design,
    Shape,
)
from colourmodels.design.gradients.hex_stops import hex_stops
from colourmodels.design.gradients.stretches import SAMPLES, model_of
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.notation.writing.digits import number
from colourmodels.notation.writing.notations import write

_SIDES = {0: "top", 90: "right", 180: "bottom", 270: "left"}
# The models that CSS can go round the hues of. Its lch() has another white than our CIELAB.
_POLAR_IN_CSS = ("oklch", "hsl")
# In CIEDE2000.
_NOTICEABLE = 1


def _percentage(share: float) -> str:
    return f"{number(share * 100, 3)}%"


def size_words(shape: Shape) -> list[str]:
    """Return what CSS says of a radial gradient's form and size, which is nothing for the usual ellipse."""
    if shape.radii:
        return list(map(_percentage, shape.radii))
    words = ["circle"] if shape.circle else []
    return words if shape.extent == USUAL_EXTENT else [*words, shape.extent]


def _shape_words(shape: Shape) -> list[str]:
    if shape.kind == LINEAR:
        angle = round(shape.angle, 3) % 360
        towards = shape.corner or next((side for degrees, side in _SIDES.items() if degrees == angle), "")
        return ["to", towards] if towards else [f"{number(angle, 3)}deg"]
    if shape.kind == CONIC:
        words = ["from", f"{number(shape.start, 3)}deg"] if shape.start else []
    else:
        words = size_words(shape)
    return words if shape.centre == MIDDLE else [*words, "at", *map(_percentage, shape.centre)]


def css_opening(shape: Shape, method: str = "") -> str:
    """Return all of a gradient's text that comes before its first stop."""
    words = " ".join([*_shape_words(shape), *method.split()])
    return f"{shape.kind}-gradient({words}, " if words else f"{shape.kind}-gradient("


def write_css(design: Design, progress: Progress = unwatched) -> str:
    """Return CSS that every browser draws within 1 CIEDE2000 of the gradient."""
    return css_text(hex_stops(design, progress), css_opening(design.shape))


def css_method(blending: Blending) -> str:
    """Return CSS's words for a way of blending, such as `in oklab`, or nothing if it has none."""
    if blending.space in RGB_SPACES:
        return f"in {blending.space}"
    if blending.relative or blending.space not in _POLAR_IN_CSS:
        return ""
    if blending.route == STRAIGHT:
        return "in oklab" if blending.space == "oklch" else ""
    return f"in {blending.space}" if blending.route == "shorter" else f"in {blending.space} {blending.route} hue"


def has_grey(colours: tuple[Colour, ...]) -> bool:
    return any(len(set(colour.srgb)) == 1 for colour in colours)


def browser_differences(design: Design) -> list[str]:
    """Return a sentence for each way in which a browser, given only the stops, would not draw what we do."""
    differences = []
    plain = Curve(replace(design, blending=replace(design.blending, easing="none")))
    positions = SAMPLES * design.reach
    ours = plain.rgba(positions)
    clipped = model_of(design.blending, SRGB).to_rgb(plain.unfitted(positions)).clip(0, 1)
    if (ciede2000(lab_of(clipped), lab_of(ours[:, :3])) * ours[:, 3]).max() > _NOTICEABLE:
        differences.append("Where the blend leaves sRGB, a browser clips it, and Huewright bends it smoothly inside")
    if design.blending.route == "longer" and has_grey(design.colours):
        differences.append("Next to a grey, a browser goes once round all the hues, and Huewright keeps to one")
    if np.abs(Curve(design).rgba(positions) - ours).max() > 1 / 255:
        differences.append("The short form has no easing")
    return differences


def write_short_css(design: Design) -> str:
    """Return CSS with only the gradient's own stops. Raises ValueError if CSS cannot blend in that way."""
    if not (method := css_method(design.blending)):
        raise ValueError("CSS cannot blend in this model")
    design = Curve(design).design
    stops = [
        f"{write(colour, 'hex' if in_gamut(colour) else 'oklch')} {_percentage(place.position)}"
        for colour, place in zip(design.colours, design.places, strict=True)
    ]
    for index, (place, following) in enumerate(pairwise(design.places)):
        if place.midpoint != 0.5:
            stops[index] += f", {_percentage(place.position + place.midpoint * (following.position - place.position))}"
    return f"{css_opening(design.shape, method)}{', '.join(stops)})"
