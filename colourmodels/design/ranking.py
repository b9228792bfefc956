"""Ranking models for a job, over many colours."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from colourmodels.core.arrays import Array, Triple
from colourmodels.core.progress import Progress
from colourmodels.design.jobs import Job
from colourmodels.measures.difference import lab_of
from colourmodels.spaces.base import Model

SAMPLES = 300
# The CIELAB chroma and lightness that a sample colour must have.
_LEAST_CHROMA = 15
_DARKEST = 20
_LIGHTEST = 90


@dataclass(frozen=True, eq=False)
class Standing:
    model: Model
    place: int
    """The place counts from 1. Models that cannot be told apart share one."""
    typical: float
    """The mean error over the sample colours."""
    here: float | None
    """The error at the given colour, unless the job makes no sense there."""
    colours: Array
    """What the model makes of the given colour, as rows of sRGB."""


@cache
def sample_colours(seed: int = 0) -> Array:
    """Return colours drawn evenly from the sRGB cube, without those too grey, dark or pale to build on."""
    colours = np.random.default_rng(seed).random((4 * SAMPLES, 3))
    l, a, b = lab_of(colours)
    kept: Array = colours[(np.hypot(a, b) >= _LEAST_CHROMA) & (l >= _DARKEST) & (l <= _LIGHTEST)]
    return kept[:SAMPLES]


@cache
def sample_errors(job: Job, model: Model, seed: int = 0) -> Array:
    starts = sample_colours(seed)
    return job.error(job.make(model, starts, np.roll(starts, 1, axis=0)))


def places(errors: Sequence[Array], margin: float) -> list[int]:
    """Return each model's place, from 1, given their errors on the same colours with the best model first.

    A model shares the place of the best in its group unless it trails by the margin and by two standard errors.
    """
    found = []
    leader = 0
    for index, own_errors in enumerate(errors):
        gaps = own_errors - errors[leader]
        if gaps.mean() > max(margin, 2 * gaps.std() / np.sqrt(len(gaps))):
            leader = index
        found.append(leader + 1)
    return found


def rank(job: Job, models: Sequence[Model], start: Triple, end: Triple, progress: Progress) -> list[Standing]:
    """Rank the models for a job, best first. `start` and `end` are in sRGB, and do not affect the order."""
    starts = np.array([start])
    ends = np.array([end])
    errors = {}
    runs = {}
    for index, model in enumerate(models):
        progress(index / len(models))
        errors[model] = sample_errors(job, model)
        runs[model] = job.make(model, starts, ends)
    # Rounded, so that noise does not order models that are equal.
    order = sorted(models, key=lambda model: round(float(errors[model].mean()), 5))
    ranks = places([errors[model] for model in order], job.margin)
    applies = job.applies(starts, ends)[0]
    here = job.error(np.concatenate([runs[model] for model in order])).tolist() if applies else [None] * len(order)
    return [
        Standing(model=model, place=place, typical=float(errors[model].mean()), here=error, colours=runs[model][0])
        for model, place, error in zip(order, ranks, here, strict=True)
    ]
