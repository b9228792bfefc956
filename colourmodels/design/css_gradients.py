"""A gradient as CSS that any browser draws: few hex stops, joined by straight lines in sRGB."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, pairwise, product
from typing import NamedTuple, TypeAlias

import numpy as np

from colourmodels.core.arrays import Array, tiles
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress, unwatched
from colourmodels.design.blends import Gradient
from colourmodels.measures.difference import ciede2000, lab_of

# The promise is 1 CIEDE2000; the rest is for what happens between samples.
_TOLERANCE = 0.95
# Places are whole thousandths of a percent, so that what is checked is exactly what is written.
_WHOLE = 100_000
# Samples start a tenth of a percent apart, and these finer spacings follow where the colour changes fast.
_SPACINGS = (100, 50, 10, 5, 1)
# In CIEDE2000: the widest gap between samples, the error at which plain rounding is poor, and the distance along the
# curve between candidates for stops.
_WIDEST_GAP = 0.25
_POOR_ROUNDING = 0.7
_CANDIDATE_SPACING = 0.8

Blend: TypeAlias = Callable[[Array], Array]
"""It gives a row of sRGB and alpha for each fraction of the way from one colour to the next."""


@dataclass(frozen=True)
class Stop:
    at: float
    hex: str
    """The hex code, which has eight digits if the colour is translucent."""


def css_text(stops: Sequence[Stop], opening: str = "linear-gradient(to right, ") -> str:
    return f"{opening}{', '.join(f'{stop.hex} {round(stop.at * 100, 3):g}%' for stop in stops)})"


class _Stretch(NamedTuple):
    """The blend of two neighbouring colours, and the places of its ends, which may lie beyond the gradient's."""

    blend: Blend
    start: int
    end: int
    last_in_sight: int

    @property
    def in_sight(self) -> tuple[int, int]:
        return max(self.start, 0), min(self.end, self.last_in_sight)


def _rgba_of(gradient: Gradient, fractions: Array) -> Array:
    return np.column_stack([gradient.model.to_rgb(gradient.coordinates(fractions)), gradient.alphas(fractions)])


def css_stops(gradient: Gradient, progress: Progress = unwatched, positions: Sequence[float] = ()) -> list[Stop]:
    """Return `choose_stops` of a gradient, with each colour fitted into sRGB as CSS would fit it.

    The colours are evenly spaced, unless each has one of `positions`, which must not fall.
    """
    blends = [partial(_rgba_of, replace(gradient, colours=ends, gamut=SRGB)) for ends in pairwise(gradient.colours)]
    first, last = (
        partial(_rgba_of, replace(gradient, colours=(colour, colour), longer=False, gamut=SRGB))
        for colour in (gradient.colours[0], gradient.colours[-1])
    )
    positions = positions or np.linspace(0, 1, len(gradient.colours)).tolist()
    return choose_stops([first, *blends, last], positions, progress)


def choose_stops(
    blends: Sequence[Blend],
    positions: Sequence[float],
    progress: Progress = unwatched,
    reach: float = 1,
    premultiplied: bool = True,
) -> list[Stop]:
    """Return the fewest points of a curve that keep a browser within 1 CIEDE2000 of all of it, from 0 to `reach`.

    There is a blend before the first position, between each two, and after the last. Each position has a stop, unless
    the line between its neighbours passes it anyway.
    """
    places = np.rint(np.array(positions) * _WHOLE).astype(int).tolist()
    whole = round(reach * _WHOLE)
    spans = pairwise([0, *places, whole])
    stretches = [_Stretch(blend, start, end, whole) for blend, (start, end) in zip(blends, spans, strict=True)]
    stops = []
    # A stretch with no width is a sharp edge, which no line may cross.
    for has_width, run in groupby(stretches, lambda stretch: stretch.in_sight[0] < stretch.in_sight[1]):
        if has_width:
            stops += _stops_along(list(run), progress, premultiplied)
    # A browser carries the first and last colours on to the ends by itself.
    if places[0] > 0 and stops[2:] and stops[0].hex == stops[1].hex:
        del stops[0]
    if places[-1] < whole and stops[2:] and stops[-1].hex == stops[-2].hex:
        del stops[-1]
    return stops


def _stops_along(run: Sequence[_Stretch], progress: Progress, premultiplied: bool) -> list[Stop]:
    """Choose the stops for a run of stretches that follow each other with no sharp edge."""
    given = [run[0].in_sight[0], *(stretch.in_sight[1] for stretch in run)]
    parts: list[tuple[Array, Array]] = []
    for stretch in run:
        progress(stretch.in_sight[0] / stretch.last_in_sight / 2)
        places, colours = _sample(stretch)
        shared = 1 if parts else 0
        parts.append((places[shared:], colours[shared:]))
    places, colours = (np.concatenate(pieces) for pieces in zip(*parts, strict=True))
    curve = _Curve(places, colours, premultiplied)
    chosen = [0]
    for first, last in pairwise(np.searchsorted(curve.places, given).tolist()):
        progress(0.5 + first / len(curve.places) / 2)
        way = _shortest_way(curve, first, last)
        if first and curve.error(chosen[-2], way[1]) <= _TOLERANCE:
            chosen.pop()
        chosen += way[1:]
    codes = (bytes(curve.codes[index].tolist()) for index in chosen)
    return [
        Stop(int(place) / _WHOLE, "#" + code[: 3 if code[3] == 255 else 4].hex())
        for place, code in zip(curve.places[chosen], codes, strict=True)
    ]


def _premultiply(rgba: Array) -> Array:
    return np.concatenate([rgba[..., :3] * rgba[..., 3:], rgba[..., 3:]], axis=-1)


def _difference(first: Array, second: Array) -> Array:
    """Return the CIEDE2000 of premultiplied colours, over black or over white, whichever shows more of it."""
    on_black = ciede2000(lab_of(first[..., :3]), lab_of(second[..., :3]))
    if min(first[..., 3].min(initial=1), second[..., 3].min(initial=1)) == 1:
        return on_black
    on_white = ciede2000(*(lab_of(rgba[..., :3] + 1 - rgba[..., 3:]) for rgba in (first, second)))
    worse: Array = np.maximum(on_black, on_white)
    return worse


def _sample(stretch: _Stretch) -> tuple[Array, Array]:
    """Return places along the visible part of a stretch, and the RGBA at each."""
    start, end = stretch.in_sight

    def at(places: Array) -> Array:
        return stretch.blend((places - stretch.start) / (stretch.end - stretch.start)).clip(0, 1)

    places = np.array([start, end])
    colours = at(places)
    for spacing in _SPACINGS:
        drawn = _premultiply(colours)
        wide = (_difference(drawn[:-1], drawn[1:]) > _WIDEST_GAP) | (spacing == _SPACINGS[0])
        grid = np.arange(start - start % spacing + spacing, end, spacing)
        added = np.setdiff1d(grid[wide[np.searchsorted(places, grid) - 1]], places)
        if len(added):
            places, order = np.unique(np.concatenate([places, added]), return_index=True)
            colours = np.concatenate([colours, at(added)])[order]
    return places, colours


def _round_to_codes(rgba: Array) -> Array:
    """Round RGBA to 8 bits.

    Near grey, rounding each channel alone can use up the tolerance; then the best neighbouring code is taken.
    """
    codes = np.floor(rgba * 255 + 0.5 + 1e-9)
    exact = _premultiply(rgba)
    poor = np.flatnonzero(_difference(_premultiply(codes / 255), exact) > _POOR_ROUNDING)
    nearby = np.minimum(np.floor(rgba[poor, None] * 255) + np.array(list(product((0, 1), repeat=4))), 255)
    nearby[rgba[poor, 3] > 1 - 1e-9, :, 3] = 255
    best = _difference(_premultiply(nearby / 255), exact[poor, None]).argmin(axis=1)
    codes[poor] = nearby[np.arange(len(poor)), best]
    rounded: Array = codes.astype(np.uint8)
    return rounded


class _Curve:
    """Samples of the true gradient, and how far from them a browser strays between stops at any two."""

    def __init__(self, places: Array, rgba: Array, premultiplied: bool) -> None:
        self.places = places
        self.exact = _premultiply(rgba)
        self.codes = _round_to_codes(rgba)
        self._premultiplied = premultiplied
        self._rounded = _premultiply(self.codes / 255) if premultiplied else self.codes / 255

    def errors_at(self, first: Array, last: Array, between: Array) -> Array:
        share = (self.places[between] - self.places[first]) / (self.places[last] - self.places[first])
        drawn = self._rounded[first] + share[..., None] * (self._rounded[last] - self._rounded[first])
        return _difference(drawn if self._premultiplied else _premultiply(drawn), self.exact[between])

    def error(self, first: int, last: int) -> float:
        """Return the worst CIEDE2000 along a line between two samples.

        Neighbouring samples give 0: where fitting makes the curve jump, nothing could do better.
        """
        return float(self.errors_at(np.array(first), np.array(last), np.arange(first + 1, last)).max(initial=0))


def _candidates(curve: _Curve, first: int, last: int) -> Array:
    """Return the samples that may be stops: whole percents, and more where the colour moves fast or bends sharply."""
    indices = np.arange(first, last + 1)
    exact = curve.exact[first : last + 1]
    travelled = np.cumsum(np.append(0, _difference(exact[:-1], exact[1:])))
    wanted = (curve.places[indices] % 1000 == 0) | (np.diff(travelled // _CANDIDATE_SPACING, prepend=0) > 0)
    chosen = {first, last, *indices[wanted].tolist()}
    unchecked = list(pairwise(sorted(chosen)))
    while unchecked:
        left, right = unchecked.pop()
        # A jump needs a candidate on each side of it.
        if right - left > 1 and curve.error(left, right) > _TOLERANCE:
            chosen.add(middle := (left + right) // 2)
            unchecked += [(left, middle), (middle, right)]
    return np.array(sorted(chosen))


def _shortest_way(curve: _Curve, first: int, last: int) -> list[int]:
    """Return the fewest samples from `first` to `last` whose joining lines stay within the tolerance.

    Lines are judged by a few samples, and in full only once a path uses them.
    """
    nodes = _candidates(curve, first, last)
    starts, ends = np.triu_indices(len(nodes), 1)
    errors = np.zeros(len(starts))
    for share in (0.5, 0.25, 0.75, 0.12, 0.88, 0.38, 0.62, 0.05, 0.95):
        hopeful = np.flatnonzero((errors <= _TOLERANCE) & (ends - starts > 1))
        for some in (hopeful[tile] for tile in tiles(len(hopeful))):
            left, right = nodes[starts[some]], nodes[ends[some]]
            between = np.clip(np.rint(left + share * (right - left)).astype(int), left + 1, right - 1)
            errors[some] = np.maximum(errors[some], curve.errors_at(left, right, between))
    # Among equally short paths, the one with round positions and small errors.
    digits = sum(curve.places[nodes] % multiple > 0 for multiple in (1000, 100, 10))
    costs = np.full((len(nodes), len(nodes)), np.inf)
    costs[ends, starts] = np.where(errors <= _TOLERANCE, 1 + (errors**2 + np.asarray(digits)[ends]) / 1000, np.inf)
    while True:
        way = _cheapest_path(costs)
        failed = [(end, start) for start, end in pairwise(way) if curve.error(nodes[start], nodes[end]) > _TOLERANCE]
        if not failed:
            return [int(node) for node in nodes[way]]
        for line in failed:
            costs[line] = np.inf


def _cheapest_path(costs: Array) -> list[int]:
    """Return the cheapest path from the first node to the last, where a step forward costs `costs[end, start]`."""
    totals = np.zeros(len(costs))
    before = [0] * len(costs)
    for end in range(1, len(costs)):
        arrivals = totals[:end] + costs[end, :end]
        before[end] = int(arrivals.argmin())
        totals[end] = arrivals[before[end]]
    way = [len(costs) - 1]
    while way[-1]:
        way.append(before[way[-1]])
    return way[::-1]
