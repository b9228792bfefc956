"""A small network that tells designers' palettes from the mixture's own draws, which are a little too even and grey."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.ideas.mixture import PLACES, span

CRITIC_FIGURES = Path(__file__).with_name("critic.json")
# No palette is favoured by more than this, in log odds, or the few that the network likes best would keep coming back.
_MOST_FAVOUR = 1.5


def describe(palettes: Array) -> Array:
    """Return a row of features for each palette of five Oklab points, in order of lightness."""
    first, second = np.triu_indices(PLACES, 1)
    chroma = np.linalg.norm(palettes[..., 1:], axis=-1)
    steps = palettes[:, first] - palettes[:, second]
    apart = np.linalg.norm(steps * (1, 2, 2), axis=-1)
    across = np.linalg.norm(steps[..., 1:], axis=-1)
    agreement = np.linalg.norm(palettes[..., 1:].sum(axis=1), axis=-1) / (chroma.sum(axis=1) + 0.01)
    parts = palettes.reshape(len(palettes), -1), chroma, np.sort(chroma), np.sort(apart), np.sort(across), agreement
    return np.column_stack(parts)


@dataclass(frozen=True, eq=False)
class Critic:
    hidden_weights: Array
    hidden_biases: Array
    output_weights: Array
    output_bias: Array

    def doubt(self, palettes: Array) -> Array:
        """Return the log odds that each palette is not a designer's. It has no opinion of fewer than five colours."""
        if palettes.shape[1] < PLACES:
            return np.zeros(len(palettes))
        hidden = np.maximum(describe(span(palettes)) @ self.hidden_weights + self.hidden_biases, 0)
        doubt: Array = np.maximum(hidden @ self.output_weights + self.output_bias, -_MOST_FAVOUR)
        return doubt


@cache
def fitted_critic() -> Critic:
    figures = json.loads(CRITIC_FIGURES.read_text("utf-8"))
    return Critic(**{name: np.array(values) for name, values in figures.items()})
