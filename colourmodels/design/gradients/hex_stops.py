"""A designed gradient as hex stops, between which a program need only draw straight lines in sRGB."""

from functools import partial

from colourmodels.core.progress import Progress, unwatched
from colourmodels.design.css_gradients import Stop, choose_stops
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import Design


def hex_stops(design: Design, progress: Progress = unwatched, premultiplied: bool = True) -> list[Stop]:
    """Return the fewest stops that keep within 1 CIEDE2000 of a gradient. CSS premultiplies alpha, and SVG does not."""
    curve = Curve(design)
    positions = curve.design.positions
    stretches = [partial(curve.along_stretch, index) for index in range(-1, len(positions))]
    return choose_stops(stretches, positions, progress, design.reach, premultiplied)
