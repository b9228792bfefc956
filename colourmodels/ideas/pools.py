"""The colours that words or a picture put forward, for palettes to be drawn from."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core.angles import hue_distance
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.ideas.points import join, points_of, split
from colourmodels.ideas.vocabulary import Meaning, Part

# The span of Oklab lightness that a tone's own span replaces.
_FULL_SPAN = (0.2, 0.98)
# Colours above the first lightness are only dimmed, towards the second: a dark palette still needs one to write with.
_PAPER = 0.92
_DIM_PAPER = 0.8
# Below this chroma a colour is neither warm nor cool.
_NEUTRAL = 0.05
# How much less often a colour of the opposite hue to a tone's is drawn, as a power of e.
_SHUNNING = 3.0
# Below this chroma a tone changes it less and less, so that muting does not turn soft colours into greys.
_COLOURFUL = 0.11
_TINT = 0.008
# A picture's colours are varied less than a word's, so that they can still be found in it.
_PICTURE_FREEDOM = 0.3


@dataclass(frozen=True, eq=False)
class Pool:
    points: Array
    weights: Array
    freedom: float = 1.0
    """How far a drawn colour may stray, as a share of the usual distance."""

    def draw(self, tries: int, count: int, random: np.random.Generator) -> Array:
        """Draw `count` colours for each try. None is taken twice until all have been taken."""
        ranks = np.argsort(-np.log(self.weights) - random.gumbel(size=(tries, len(self.weights))), axis=1)
        l, c, h = split(self.points[ranks[:, np.arange(count) % len(self.weights)]])
        # Part of the straying is shared by the whole palette, which keeps its colours related.
        noise = self.freedom * (
            0.75 * random.standard_normal((3, tries, count)) + random.normal(0, 0.65, (3, tries, 1))
        )
        # Near white, a small step in lightness is a different colour.
        room = np.clip((1.02 - l) / 0.25, 0.25, 1)
        lightness = l + 0.03 * room * noise[0]
        if count > len(self.weights):
            lightness[:, len(self.weights) :] = random.uniform(0.25, 0.95, (tries, count - len(self.weights)))
        return join(lightness, c * np.exp(0.13 * noise[1]), h + 5 * noise[2])


def with_tones(points: Array, tones: Sequence[Meaning]) -> Array:
    for tone in tones:
        l, c, h = split(points)
        if tone.lightness:
            l = np.where(
                l > _PAPER, (l + max(tone.lightness[1], _DIM_PAPER)) / 2, np.interp(l, _FULL_SPAN, tone.lightness)
            )
        points = join(l, c * tone.chroma ** np.minimum(c / _COLOURFUL, 1), h)
        if tone.hue is not None:
            points = points + join(np.zeros(1), np.full(1, _TINT), np.full(1, tone.hue))
    return points


def _favour(points: Array, tones: Sequence[Meaning]) -> Array:
    """Return a weight for each point, which is low if its hue is against a tone's. The weights sum to 1."""
    _, chroma, hue = split(points)
    weights = np.ones(len(points))
    for tone in tones:
        if tone.hue is not None:
            against = (hue_distance(hue, np.array(tone.hue)) / 180) ** 2 * np.minimum(chroma / _NEUTRAL, 1)
            weights *= np.exp(-_SHUNNING * against)
    shares: Array = weights / weights.sum()
    return shares


def make_pool(meanings: Sequence[Meaning], picture: Sequence[Colour]) -> Pool | None:
    """Pool the colours of a picture and of the subjects, in the tones asked for. Each source has an equal say."""
    tones = [meaning for meaning in meanings if meaning.part is Part.TONE]
    sources = [meaning.colours for meaning in meanings if meaning.part is Part.SUBJECT]
    if picture:
        sources.append(tuple(picture))
    if sources:
        parts = [with_tones(points_of(colours), tones) for colours in sources]
    else:
        parts = [with_tones(points_of(tone.colours), [other for other in tones if other is not tone]) for tone in tones]
    if not parts:
        return None
    weights = np.concatenate([_favour(points, tones) for points in parts])
    return Pool(np.concatenate(parts), weights, _PICTURE_FREEDOM if picture else 1.0)
