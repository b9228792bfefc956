"""Where a gradient lies in a box, by the rules of CSS Images 3 and 4. Points are in pixels from the top left."""

import math

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.design.gradients.design import CONIC, CORNERS, RADIAL, Shape

# In pixels. CSS draws a radius of 0 as a very small one.
_LEAST_RADIUS = 1e-3


def angle_towards(across: float, down: float) -> float:
    """Return a direction as CSS measures it, in degrees clockwise from straight up."""
    return math.degrees(math.atan2(across, -down)) % 360


def direction_of(angle: float) -> tuple[float, float]:
    """Return the unit vector, across and down, of one of CSS's angles."""
    return math.sin(math.radians(angle)), -math.cos(math.radians(angle))


def linear_angle(shape: Shape, width: float, height: float) -> float:
    """Return a linear gradient's angle. One that heads for a corner has its middle on the other two."""
    if not shape.corner:
        return shape.angle
    across, down = CORNERS[shape.corner]
    return angle_towards(across * height, down * width)


def linear_span(shape: Shape, width: float, height: float) -> tuple[float, float]:
    """Return the vector from position 0 to position 1. Its middle is the middle of the box."""
    across, down = direction_of(linear_angle(shape, width, height))
    length = abs(width * across) + abs(height * down)
    return across * length, down * length


def centre_of(shape: Shape, width: float, height: float) -> tuple[float, float]:
    return shape.centre[0] * width, shape.centre[1] * height


def radii_of(shape: Shape, width: float, height: float) -> tuple[float, float]:
    """Return how far position 1 of a radial gradient lies from its centre, across and down."""
    if shape.radii:
        return shape.radii[0] * width, shape.radii[1] * height
    x, y = centre_of(shape, width, height)
    choose = min if shape.extent.startswith("closest") else max
    across, down = choose(abs(x), abs(width - x)), choose(abs(y), abs(height - y))
    to_a_corner = shape.extent.endswith("corner")
    if shape.circle:
        across = down = math.hypot(across, down) if to_a_corner else choose(across, down)
    elif to_a_corner:
        across, down = across * math.sqrt(2), down * math.sqrt(2)
    return max(across, _LEAST_RADIUS), max(down, _LEAST_RADIUS)


def positions_at(shape: Shape, width: float, height: float, x: Array, y: Array) -> Array:
    """Return the position along the gradient of each point. `x` and `y` are broadcast together."""
    positions: Array
    centre_x, centre_y = centre_of(shape, width, height)
    if shape.kind == RADIAL:
        across, down = radii_of(shape, width, height)
        positions = np.sqrt(((x - centre_x) / across) ** 2 + ((y - centre_y) / down) ** 2)
    elif shape.kind == CONIC:
        turns = np.arctan2(x - centre_x, centre_y - y) / math.tau - shape.start / 360
        positions = turns - np.floor(turns)
    else:
        across, down = linear_span(shape, width, height)
        squared = across**2 + down**2
        positions = (x - width / 2) * (across / squared) + ((y - height / 2) * (down / squared) + 0.5)
    return positions
