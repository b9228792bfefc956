"""Jobs that a model may be chosen for: the colours that it makes for each, in sRGB, and how far they fall short."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from colourmodels.core.angles import wrap
from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import SRGB
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.design.gentle_fitting import fit_gently
from colourmodels.measures.contrast import ratio_on_white
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.measures.hue_order import red_and_sense
from colourmodels.measures.hue_sweeps import RING_STEPS
from colourmodels.measures.judges import hue_drift, hue_unevenness, step_unevenness
from colourmodels.spaces.base import Model

# Fractions of the way to white and to black, in L*.
_TINTS = (0.2, 0.4, 0.6, 0.8)
_SHADES = (0.15, 0.3, 0.45, 0.6)
_BLEND_COLOURS = 25
# In C*ab and CIEDE2000. Below these, a figure would be mostly noise.
_LEAST_CHROMA = 5
_LEAST_DIFFERENCE = 2
# A colour whose channels are all this near to white or black has reached it.
_REACHES_GREY = 0.01


@dataclass(frozen=True)
class Job:
    """A task on which models are compared.

    `make` and `applies` take rows of start colours, and rows of the colours that a blend would end at.
    """

    make: Callable[[Model, Array, Array], Array]
    """A run of colours for each start."""
    error: Callable[[Array], Array]
    """A figure for each run. Lower is better."""
    applies: Callable[[Array, Array], Array]
    margin: float
    """Errors closer than this are not worth choosing between."""


def _fit_to_srgb(model: Model, l: Array, c: Array, h: Array, fit: Callable[..., Array] = reduce_chroma_of) -> Array:
    coordinates = np.stack(np.broadcast_arrays(l, c, wrap(h)), axis=-1)
    rgb = model.to_rgb(fit(model, coordinates.reshape(-1, 3), SRGB))
    return rgb.clip(0, 1).reshape(coordinates.shape)


def _columns(model: Model, colours: Array) -> Array:
    return model.from_rgb(colours).T[..., None]


def _make_ring(model: Model, starts: Array, _: Array) -> Array:
    l, c, h = _columns(model, starts)
    return _fit_to_srgb(model, l, c, h + red_and_sense(model)[1] * np.arange(RING_STEPS) * 360 / RING_STEPS)


def _step_towards_grey(model: Model, starts: Array, grey: float, fractions: tuple[float, ...]) -> Array:
    """Return colours at fractions of the way from each start to white or black.

    The fractions are of L* in every model, so that none gains by taking smaller steps.
    """
    l, c, h = _columns(model, starts)
    end = np.full_like(l, model.from_rgb((grey, grey, grey))[0])
    # Chroma is held, as on dragging the lightness slider, unless that never gets there: HSV's must fall to reach white.
    held = np.abs(_fit_to_srgb(model, end, c, h) - grey).max(axis=-1) < _REACHES_GREY

    def at(along: Array) -> Array:
        return _fit_to_srgb(model, l + along * (end - l), np.where(held, c, c * (1 - along)), h)

    samples = np.linspace(0, 1, 49)
    lightness = lab_of(at(samples))[0]
    gone = np.maximum.accumulate(np.abs(lightness - lightness[:, :1]), axis=1)
    return at(np.array([np.interp(np.multiply(fractions, travelled[-1]), travelled, samples) for travelled in gone]))


def _make_tints(model: Model, starts: Array, _: Array) -> Array:
    lighter = _step_towards_grey(model, starts, 1, _TINTS)
    darker = _step_towards_grey(model, starts, 0, _SHADES)
    return np.concatenate([lighter[:, ::-1], starts[:, None], darker], axis=1)


def _make_blends(model: Model, starts: Array, ends: Array) -> Array:
    """Blend each start to its end as `Gradient` does, but for many pairs at once."""
    (l, c, h) = _columns(model, starts)
    (to_l, to_c, to_h) = _columns(model, ends)
    h, to_h = np.where(c == 0, to_h, h), np.where(to_c == 0, h, to_h)
    along = np.linspace(0, 1, _BLEND_COLOURS)
    turn = (to_h - h + 180) % 360 - 180
    return _fit_to_srgb(model, l + along * (to_l - l), c + along * (to_c - c), h + along * turn, fit_gently)


def _contrast_change(runs: Array) -> Array:
    ratios = ratio_on_white(runs)
    change: Array = 1 - ratios.min(axis=-1) / ratios.max(axis=-1)
    return change


def _drift(runs: Array) -> Array:
    return hue_drift(runs, runs[:, len(_TINTS)])


def _has_hue(starts: Array, _: Array) -> Array:
    hued: Array = np.hypot(*lab_of(starts)[1:]) >= _LEAST_CHROMA
    return hued


def _differ(starts: Array, ends: Array) -> Array:
    return ciede2000(lab_of(starts), lab_of(ends)) >= _LEAST_DIFFERENCE


JOBS = {
    "contrast": Job(make=_make_ring, error=_contrast_change, applies=_has_hue, margin=0.01),
    "tints": Job(make=_make_tints, error=_drift, applies=_has_hue, margin=0.3),
    "hues": Job(make=_make_ring, error=hue_unevenness, applies=_has_hue, margin=0.01),
    "blends": Job(make=_make_blends, error=step_unevenness, applies=_differ, margin=0.01),
}
