"""How designers combine five colours: a mixture of Gaussians over their Oklab values, from dark to light.

`packaging/fit_ideas.py` fits it, and CREDITS.md says to what.
"""

import json
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np

from colourmodels.core.arrays import Array

PLACES = 5
MIXTURE_FIGURES = Path(__file__).with_name("mixture.json")
# A given colour counts as this uncertain, in Oklab, so that an unusual one does not drag the others to extremes.
_LEEWAY = 0.02


def _columns(places: Array) -> Array:
    """Return where the three values of each place are, in a palette's row of fifteen."""
    columns: Array = (3 * places[..., None] + np.arange(3)).reshape(*places.shape[:-1], -1)
    return columns


def span(palettes: Array) -> Array:
    """Return each palette from dark to light. One of more than five colours gives five that span its lightness."""
    places = np.linspace(0, palettes.shape[1] - 1, min(palettes.shape[1], PLACES)).round().astype(int)
    return np.take_along_axis(palettes, palettes[..., :1].argsort(axis=1)[:, places], axis=1)


@dataclass(frozen=True, eq=False)
class Mixture:
    weights: Array
    means: Array
    covariances: Array

    def draw_beside(self, given: Array, tries: int, random: np.random.Generator) -> Array:
        """Draw the rest of a palette that has up to four given colours, twice over from one Gaussian for each try.

        The result has the shape (tries, 2, colours, 3).
        """
        values = given[given[:, 0].argsort()].ravel()
        ways = list(combinations(range(PLACES), len(given)))
        known = (
            _columns(np.array(ways, np.intp).reshape(len(ways), len(given))) if len(given) else np.zeros((1, 0), int)
        )
        rest = _columns(np.array([[place for place in range(PLACES) if place not in way] for way in ways]))
        among = self.covariances[:, known[:, :, None], known[:, None, :]] + _LEEWAY**2 * np.eye(len(values))
        between = self.covariances[:, rest[:, :, None], known[:, None, :]]
        inverse = np.linalg.inv(among)
        offsets = (values - self.means[:, known])[..., None]
        surprise = (offsets * (inverse @ offsets)).sum(axis=(-2, -1)) + np.linalg.slogdet(among)[1]
        # Tempered, so that one given colour still leads to many kinds of palette.
        odds = self.weights[:, None] * np.exp((surprise.min() - surprise) / 3)
        means = self.means[:, rest] + (between @ inverse @ offsets)[..., 0]
        left = self.covariances[:, rest[:, :, None], rest[:, None, :]] - between @ inverse @ between.swapaxes(-1, -2)
        chosen = np.unravel_index(random.choice(odds.size, tries, p=(odds / odds.sum()).ravel()), odds.shape)
        noise = random.standard_normal((tries, 2, rest.shape[1]))
        drawn: Array = means[chosen][:, None] + noise @ np.linalg.cholesky(left)[chosen].swapaxes(-1, -2)
        return drawn.reshape(tries, 2, -1, 3)

    def surprise(self, palettes: Array) -> Array:
        """Return minus the log density, for each colour, of palettes of shape (tries, colours, 3)."""
        count = min(palettes.shape[1], PLACES)
        values = span(palettes).reshape(len(palettes), -1)
        known = _columns(np.linspace(0, PLACES - 1, count).round().astype(int))
        among = self.covariances[:, known[:, None], known]
        offsets = values - self.means[:, None, known]
        distances = ((offsets @ np.linalg.inv(among)) * offsets).sum(axis=-1)
        logs = np.log(self.weights)[:, None] - (distances + np.linalg.slogdet(among)[1][:, None]) / 2
        surprise: Array = -np.logaddexp.reduce(logs, axis=0) / count
        return surprise


@cache
def designers_mixture() -> Mixture:
    figures = json.loads(MIXTURE_FIGURES.read_text("utf-8"))
    return Mixture(**{name: np.array(values) for name, values in figures.items()})
