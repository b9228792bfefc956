"""A piece of text's own colour and its ground's, from pixels that are mostly blends of the two."""

from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import from_bytes
from colourmodels.images.picture import Region
from colourmodels.images.text.found import Doubt, FoundText
from colourmodels.images.text.noise import is_noisy
from colourmodels.measures.contrast import contrast_ratios

INKED = 0.42
"""A pixel with more cover than this counts as part of a letter."""
# JPEG keeps this luma for every pixel, and blurs the rest (ITU-T T.871).
_LUMA = np.array([0.299, 0.587, 0.114], np.float32)
_LEAST_SHARE_IN_LUMA = 0.25
# Shares of the pixels round the text, and of those among it, that must be one colour for that to be the ground.
_CLEAN_SHARE = 0.7
_TINTED_SHARE = 0.3
# How far the ground may vary along a line and still be one colour under noise: in 8-bit values, or as a share of the
# way to the ink.
_EVEN_GROUND = 4
_EVEN_GROUND_SHARE = 0.03
# A ground that changes steadily by this many 8-bit values is a gradient.
_LEAST_SLOPE = 5
# This many pixels of the strongest colour show that the strokes wholly cover them.
_PLATEAU = 3
_LEAST_PLATEAU_SHARE = 0.07
# In noise, strokes with this share of their pixels inside them are measured there. Thinner ones are measured at a
# quantile, which was set on JPEGs of pages with known colours.
_LEAST_CORE_SHARE = 0.06
_NOISY_PEAK_QUANTILE = 0.87
_STRONG = 0.5
_NEARLY_COVERED = 0.9
# The ground is busy if its pixels differ from a smooth one by this share of the way to the ink.
_BUSY = 0.02
# In pixels.
_LEAST_SQUARE = 5
_SMALL_TEXT = 22
# Text of a known ink has this share of its pixels within so many 8-bit values of that ink.
_LEAST_EXACT_SHARE = 0.15
_SAME_COLOUR = 6
# A pixel inside a stroke is within this many 8-bit values of its neighbours, even if a gradient fills the letters.
_SMOOTH_FILL = 4
_LEAST_INSIDE = 12
# Such a fill is looked for in text of this height, if less than this share of it is the strongest colour.
_LEAST_FILLED_HEIGHT = 14
_FILLED_SHARE = 0.2


class Unmixed(NamedTuple):
    """Colours are 8-bit values."""

    ink: Array
    ground: Array
    """Where the ground varies, this is the part with which the ink has least contrast."""
    cover: Array
    """The share of each pixel that is ink."""
    stray: float
    """How far the pixels typically are from any blend of ink and ground, as a share of the way between those."""
    is_even: bool
    doubt: Doubt | None
    ink_varies: bool = False
    """If so, `ink` is the part that has least contrast with the ground."""

    def as_text(self, box: Region) -> FoundText:
        """Return the text, given the part of the picture that was unmixed. Its box is only as high as its ink."""
        rows = np.flatnonzero((self.cover > INKED).any(axis=1)) * box.height / len(self.cover)
        if len(rows):
            box = Region(box.left, box.top + int(rows[0]), box.width, int(rows[-1]) - int(rows[0]) + 1)
        ink, ground = (from_bytes(*map(int, colour)) for colour in (self.ink, self.ground))
        return FoundText(box, ink, ground, self.ink_varies or not self.is_even, self.doubt)


def _border_of(planes: Array) -> Array:
    return np.concatenate([planes[:, 0], planes[:, -1], planes[:, :, 0], planes[:, :, -1]], axis=1)


def _middle(values: Array) -> Array:
    """Return the median along the last axis, as one of the values. It is several times quicker than numpy's."""
    return np.sort(values)[..., values.shape[-1] // 2]


def _quantile(values: Array, share: float) -> float:
    return float(np.sort(values)[round(share * (len(values) - 1))])


def _project(change: Array, reach: Array) -> tuple[Array, float]:
    """Return each pixel's cover and the `stray`, given how far the pixel and the ink are from the ground."""
    size = np.maximum((reach * reach).sum(axis=0), 1)
    cover = (change * reach).sum(axis=0) / size
    blend = cover.clip(0, 1)
    squared_distance = (change * change).sum(axis=0) / size + blend * (blend - 2 * cover)
    return cover, float(np.sqrt(np.abs(np.minimum(squared_distance, 1).mean())))


def distances_from(planes: Array, colour: Array) -> Array:
    """Return each pixel's largest difference from a colour, in any channel."""
    values = colour.astype(np.uint8)[:, None, None]
    distances: Array = (np.maximum(planes, values) - np.minimum(planes, values)).max(axis=0)
    return distances


def _look_for_tint(planes: Array, ground: Array) -> Array:
    """Return the tint that lies close behind the letters, as it does behind a word of code, or else the ground."""
    usual = _middle(planes.reshape(3, -1))
    offset = np.abs(usual - ground.astype(int)).max()
    if not offset or 2 * offset > distances_from(planes, ground).max():
        return ground
    return usual if (distances_from(planes, usual) == 0).mean() > _TINTED_SHARE else ground


def _find_worst_ink(planes: Array, ground: Array) -> Array | None:
    """Return the colour inside the strokes that has least contrast, or None if they are all of one colour."""
    values = planes.astype(np.int16)
    middles = values[:, 1:-1, 1:-1]
    is_inside = distances_from(planes, ground)[1:-1, 1:-1] > 2 * _SMOOTH_FILL
    for neighbours in (values[:, :-2, 1:-1], values[:, 2:, 1:-1], values[:, 1:-1, :-2], values[:, 1:-1, 2:]):
        is_inside &= np.abs(middles - neighbours).max(axis=0) <= _SMOOTH_FILL
    inks: Array = middles[:, is_inside].T
    if len(inks) < _LEAST_INSIDE or np.ptp(inks, axis=0).max() <= 2 * _SMOOTH_FILL:
        return None
    worst: Array = inks[contrast_ratios(inks / 255, ground / 255).argmin()]
    return worst


def _unmix_clean(planes: Array, ground: Array) -> Unmixed:
    """Take each channel's furthest value, since LCD smoothing covers the three separately."""
    flat = planes.reshape(3, -1)
    lowest = flat.min(axis=1)
    highest = flat.max(axis=1)
    ink = np.where(flat.mean(axis=1) > ground, highest, lowest)
    reach = ink.astype(np.float32) - ground
    channel = int(np.abs(reach).argmax())
    covered = np.count_nonzero(flat[channel] == ink[channel])
    cover, stray = _project(planes - ground.astype(np.float32)[:, None, None], reach[:, None, None])
    may_vary = planes.shape[1] >= _LEAST_FILLED_HEIGHT and covered < _FILLED_SHARE * np.count_nonzero(cover > INKED)
    if may_vary and (worst := _find_worst_ink(planes, ground)) is not None:
        return Unmixed(worst, ground, cover, stray, True, None, ink_varies=True)
    return Unmixed(ink, ground, cover, stray, True, None if covered >= _PLATEAU else Doubt.THIN)


def _unmix_noisy(planes: Array, ground: Array) -> Unmixed:
    """Take the direction from the sums, which blurring keeps, and the distance from the strongest pixels."""
    change = planes - ground.astype(np.float32)[:, None, None]
    direction = change.sum(axis=(1, 2))
    direction /= max(float(np.abs(direction).max()), 1e-6)
    weights = _LUMA if abs(direction @ _LUMA) > _LEAST_SHARE_IN_LUMA else direction
    amounts = np.tensordot(weights, change, 1) / (float(direction @ weights) or 1)
    is_strong = amounts >= _STRONG * amounts.max()
    cores = amounts[~_spread(~is_strong)]
    if len(cores) > _LEAST_CORE_SHARE * np.count_nonzero(is_strong):
        amount = float(_middle(cores))
    else:
        amount = _quantile(amounts[is_strong], _NOISY_PEAK_QUANTILE) if is_strong.any() else 0
    amount = max(amount, 1)
    ink = (ground + amount * direction).clip(0, 255)
    _, stray = _project(change, (ink - ground)[:, None, None])
    return Unmixed(ink.round(), ground, amounts / amount, stray, True, Doubt.NOISY)


def _sample_ground(planes: Array) -> tuple[Array, Array]:
    """Return the columns at which the ground is sampled, and its colours above and below, of shape (3, 2, n)."""
    _, height, width = planes.shape
    span = min(max(height // 2, 9), width)
    starts = np.linspace(0, width - span, -(-width // span)).astype(int)
    return starts + span / 2, _middle(planes[:, [0, -1]][..., starts[:, None] + np.arange(span)])


def _spread(flags: Array) -> Array:
    """Return which pixels are flagged, or are next to one that is."""
    spread = flags.copy()
    spread[1:] |= flags[:-1]
    spread[:-1] |= flags[1:]
    wide = spread.copy()
    wide[:, 1:] |= spread[:, :-1]
    wide[:, :-1] |= spread[:, 1:]
    return wide


def _find_worst_ground(planes: Array, is_ground: Array, ink: Array) -> Array | None:
    """Return the mean ground, in a square half as high as the line, that has least contrast with the ink."""
    side = max(_LEAST_SQUARE, len(is_ground) // 2)
    sums = np.concatenate([planes * is_ground, is_ground[None]], dtype=np.float32)
    for axis in (1, 2):
        sums = np.add.reduceat(sums, np.arange(0, sums.shape[axis], side), axis=axis)
    enough = sums[3] >= side * side / 5
    means = (sums[:3, enough] / sums[3, enough]).T.round()
    return means[contrast_ratios(means / 255, ink / 255).argmin()] if len(means) else None


def _unmix_uneven(planes: Array, columns: Array, samples: Array) -> Unmixed:
    """Blend the ground from above and below the text, and take as ink the colour that most departs from it."""
    _, height, width = planes.shape
    rows = np.array([[np.interp(np.arange(width), columns, row) for row in plane] for plane in samples], np.float32)
    down = np.linspace(0, 1, height, dtype=np.float32)[:, None]
    ground = rows[:, :1] * (1 - down) + rows[:, 1:] * down
    change = planes - ground
    distance = (change * change).sum(axis=0).ravel()
    flat = planes.reshape(3, -1)
    furthest = flat[:, distance >= _quantile(distance, 0.96)]
    ink = _middle(furthest).astype(np.float32)
    cover, _ = _project(change, ink[:, None, None] - ground)

    # Wholly covered pixels are one colour, whatever is behind them.
    strong = flat[:, cover.ravel() > _NEARLY_COVERED].astype(np.int32)
    codes, counts = np.unique(strong[0] << 16 | strong[1] << 8 | strong[2], return_counts=True)
    is_covered = counts.max(initial=0) >= max(_PLATEAU + 1, _LEAST_PLATEAU_SHARE * strong.shape[1])
    if is_covered:
        ink = (codes[counts.argmax()] >> np.array([16, 8, 0]) & 255).astype(np.float32)
    elif strong.size:
        order = np.argsort((ink - ground.mean(axis=(1, 2))) @ strong)
        ink = _middle(strong[:, order[len(order) * 2 // 3 :]]).astype(np.float32)
    cover, stray = _project(change, ink[:, None, None] - ground)

    is_ground = ~_spread(cover > _STRONG)
    is_ground[[0, -1]] = True
    worst = _find_worst_ground(planes, is_ground, ink)
    doubt = None if is_covered else Doubt.NOISY
    if np.abs(cover[is_ground]).mean() > _BUSY:
        doubt = Doubt.BUSY
    return Unmixed(ink, _middle(_border_of(planes)) if worst is None else worst, cover, stray, False, doubt)


def _is_sloping(planes: Array) -> bool:
    """Return whether the ground changes steadily from end to end, as a gentle gradient's does and noise does not."""
    rims = planes[:, [0, -1]]
    third = rims.shape[2] // 3
    if third < _LEAST_SQUARE:
        return False
    thirds = (rims[..., start : start + third].reshape(3, -1) for start in (0, third, 2 * third))
    first, middle, last = (_middle(samples).astype(int) for samples in thirds)
    is_steady = (middle - first) * (last - middle) > 0
    return bool((is_steady & (np.abs(last - first) >= _LEAST_SLOPE)).any())


def unmix(planes: Array) -> Unmixed:
    """Find the colours of some text, given 8-bit planes of shape (3, height, width) that have ground all round."""
    border = _border_of(planes)
    ground = _middle(border)
    if (border == ground[:, None]).all(axis=0).mean() >= _CLEAN_SHARE:
        ground = _look_for_tint(planes, ground)
        if not is_noisy(distances_from(planes, ground)):
            return _unmix_clean(planes, ground)
    columns, samples = _sample_ground(planes)
    noisy = _unmix_noisy(planes, ground)
    variation = np.abs(_LUMA @ (samples.reshape(3, -1) - ground.astype(np.float32)[:, None]))
    tolerance = max(_EVEN_GROUND, _EVEN_GROUND_SHARE * float(np.abs(noisy.ink - ground).max()))
    if _quantile(variation, 0.9) <= tolerance and not _is_sloping(planes):
        return noisy
    return _unmix_uneven(planes, columns, samples)


def unmix_by_ink(planes: Array, ink: Array, tolerance: int) -> Unmixed | None:
    """Take the pixels near a known ink for text. Return None if few are exactly that ink, or none is ground."""
    distances = distances_from(planes, ink)
    is_ink = distances <= tolerance
    if np.count_nonzero(distances <= _SAME_COLOUR) < _LEAST_EXACT_SHARE * np.count_nonzero(is_ink):
        return None
    if len(is_ink) > _SMALL_TEXT:
        worst = _find_worst_ground(planes, ~_spread(is_ink), ink)
    else:
        # Between small letters, the faint parts of their strokes would pass for ground.
        worst = find_worst_beside(planes, ink)
    return None if worst is None else Unmixed(ink, worst, is_ink.astype(np.float32), 0, False, Doubt.BUSY)


def find_worst_beside(planes: Array, ink: Array) -> Array:
    """Return the ground, along the top and bottom rows, with which an ink has least contrast."""
    grounds = _sample_ground(planes)[1].reshape(3, -1).T
    worst: Array = grounds[contrast_ratios(grounds / 255, ink / 255).argmin()]
    return worst


def is_on_flat_ground(planes: Array) -> bool:
    border = _border_of(planes)
    return bool((distances_from(border[:, None], _middle(border)) <= 1).mean() >= 0.5)
