"""A palette whose swatches are the stops of a gradient, and the edits that keep each stop with its place."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from colourmodels.core.colour import Colour
from colourmodels.design.gradients.design import MOST_STOPS, Blending, Design, Place, Shape, even_places
from colourmodels.palettes.modes import slug
from colourmodels.palettes.palette import GradientRecipe, Palette, Swatch

_Stop = tuple[Swatch, Place]
_REVERSED_EASINGS = {"in": "out", "out": "in"}
_REVERSED_ROUTES = {"increasing": "decreasing", "decreasing": "increasing"}


def is_gradient(palette: Palette) -> bool:
    """Return whether the palette was made as a gradient, and is still one plain row of colours."""
    return (
        palette.gradient is not None
        and 0 < len(palette.swatches) <= MOST_STOPS
        and not any(swatch.group or swatch.mode for swatch in palette.swatches)
    )


def _recipe_of(palette: Palette) -> GradientRecipe:
    return palette.gradient or GradientRecipe()


def places_of(palette: Palette) -> tuple[Place, ...]:
    """Return each swatch's place, whatever has been done to the palette elsewhere in the window.

    Swatches that were reordered change places. A new one goes between its neighbours, or at an end, for which the
    others make room.
    """
    stored = dict(_recipe_of(palette).places)
    count = len(palette.swatches)
    indices = [index for index, swatch in enumerate(palette.swatches) if swatch.id in stored]
    if not indices:
        return even_places(count)
    known = sorted((stored[palette.swatches[index].id] for index in indices), key=lambda place: place.position)
    if len(known) == count:
        return tuple(known)
    positions = [place.position for place in known]
    low, high = min(positions[0], 0), max(positions[-1], 1)
    room = (high - low) / (count - 1)
    first = low + room * indices[0] if positions[0] == low else low
    last = high - room * (count - 1 - indices[-1]) if positions[-1] == high else high
    squeezed = np.interp(positions, (low, high), (first, last)).tolist()
    anchors = sorted(({0: low, count - 1: high} | dict(zip(indices, squeezed, strict=True))).items())
    anchored, anchor_positions = zip(*anchors, strict=True)
    filled = np.interp(range(count), anchored, anchor_positions).tolist()
    midpoints = {index: place.midpoint for index, place in zip(indices, known, strict=True)}
    return tuple(Place(position, midpoints.get(index, 0.5)) for index, position in enumerate(filled))


def design_of(palette: Palette) -> Design:
    recipe = _recipe_of(palette)
    colours = tuple(swatch.colour for swatch in palette.swatches)
    return Design(colours, places_of(palette), recipe.blending, recipe.shape)


def _stops_of(palette: Palette) -> list[_Stop]:
    return list(zip(palette.swatches, places_of(palette), strict=True))


def _with_stops(palette: Palette, stops: Iterable[_Stop]) -> Palette:
    stops = sorted(stops, key=lambda stop: stop[1].position)
    swatches = tuple(swatch for swatch, _ in stops)
    places = tuple((swatch.id, place) for swatch, place in stops)
    # Whatever follows the swatches can skip its work if they are the very same tuple.
    is_unchanged = [*map(id, swatches)] == [*map(id, palette.swatches)]
    recipe = replace(_recipe_of(palette), places=places)
    return replace(palette, swatches=palette.swatches if is_unchanged else swatches, gradient=recipe)


def in_order_of_position(palette: Palette) -> Palette:
    """Put the swatches in the order of their own places, which a merge of two windows' moves may have upset."""
    stored = dict(_recipe_of(palette).places)
    if not all(swatch.id in stored for swatch in palette.swatches):
        return palette
    return _with_stops(palette, ((swatch, stored[swatch.id]) for swatch in palette.swatches))


def with_design(palette: Palette, design: Design) -> Palette:
    """Return the palette with new swatches and a new recipe, which make it this gradient."""
    recipe = GradientRecipe(blending=design.blending, shape=design.shape)
    return _with_stops(replace(palette, gradient=recipe), zip(map(Swatch, design.colours), design.places, strict=True))


def with_shape(palette: Palette, shape: Shape) -> Palette:
    return replace(palette, gradient=replace(_recipe_of(palette), shape=shape))


def with_blending(palette: Palette, blending: Blending) -> Palette:
    return replace(palette, gradient=replace(_recipe_of(palette), blending=blending))


def with_place(palette: Palette, swatch_id: str, **changes: float) -> Palette:
    """Change a stop's position or midpoint. A stop that passes another changes places with it among the swatches."""
    stops = _stops_of(palette)
    return _with_stops(
        palette, ((swatch, replace(place, **changes) if swatch.id == swatch_id else place) for swatch, place in stops)
    )


def with_stop_added(palette: Palette, swatch: Swatch, position: float) -> Palette:
    """Add a stop. Raises ValueError if there are as many as a gradient can have."""
    if len(palette.swatches) >= MOST_STOPS:
        raise ValueError(f"a gradient has up to {MOST_STOPS} stops")
    return _with_stops(palette, [*_stops_of(palette), (swatch, Place(position))])


def with_colours(palette: Palette, colours: Sequence[Colour]) -> Palette:
    """Give the gradient other colours, evenly spaced, and keep its shape and its way of blending."""
    return with_design(palette, replace(design_of(palette), colours=tuple(colours), places=even_places(len(colours))))


def with_stops_named(palette: Palette) -> Palette:
    """Name each unnamed stop by its order, such as `sky-stop-2`, which holds when its colour changes."""
    named = (
        swatch if swatch.name else replace(swatch, name=slug(f"{palette.name} stop {number}"))
        for number, swatch in enumerate(palette.swatches, 1)
    )
    return replace(palette, swatches=tuple(named))


def space_evenly(palette: Palette) -> Palette:
    return _with_stops(palette, zip(palette.swatches, even_places(len(palette.swatches)), strict=True))


def reverse_stops(palette: Palette) -> Palette:
    """Turn the gradient round, with its midpoints, its easing and its way round the hues."""
    swatches, places = zip(*reversed(_stops_of(palette)), strict=True)
    midpoints = [1 - place.midpoint for place in places[1:]] + [0.5]
    mirrored = (Place(1 - place.position, midpoint) for place, midpoint in zip(places, midpoints, strict=True))
    blending = _recipe_of(palette).blending
    turned = replace(
        blending,
        easing=_REVERSED_EASINGS.get(blending.easing, blending.easing),
        route=_REVERSED_ROUTES.get(blending.route, blending.route),
    )
    return with_blending(_with_stops(palette, zip(swatches, mirrored, strict=True)), turned)
