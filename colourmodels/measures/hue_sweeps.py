"""What a model does to lightness and hue, measured as hue sweeps once round at constant lightness and chroma."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple
from colourmodels.core.gamuts import Gamut
from colourmodels.measures.contrast import ratio_on_white
from colourmodels.measures.difference import ciede2000
from colourmodels.measures.hue_order import red_and_sense
from colourmodels.measures.judges import hue_unevenness
from colourmodels.spaces.base import Model
from colourmodels.spaces.cielab import lab

STEP = 3
"""Degrees between the hues that are measured."""
RING_STEPS = 12
"""How many hues make a ring whose spacing is judged."""
_HUES = np.arange(0.0, 361, STEP)
# A channel this near to 0.5 rounds to an 8-bit code.
_HALF_RANGE = 0.502
# Mean steps, in CIEDE2000, that are too small for hue spacing and for unevenness to be judged.
_GREY_STEP = 0.05
_NOISE_STEP = 1e-6


@dataclass(frozen=True, eq=False)
class HueSweep:
    """Values at each of `hues`, once round from red; NaN where the sweep is out of gamut."""

    hues: Array
    lightness: Array
    """CIE L*."""
    steps: Array
    """CIEDE2000 to the next hue."""
    room: Array
    """The valid chroma, as a fraction of the model's chroma axis."""
    colours: Array
    """Rows of sRGB."""
    start: Array
    """The sRGB of the colour that it goes through, which may lie between two of its hues."""
    hue_spacing: float | None
    """The `hue_unevenness` of the ring. It is None for a grey, and unless the whole ring is in gamut."""

    @property
    def share(self) -> float:
        """How much of the sweep is in gamut."""
        return float(np.isfinite(self.lightness[:-1]).mean())

    @property
    def contrasts(self) -> tuple[float, float] | None:
        """The lowest and highest WCAG ratio on white; None if too little of the sweep is in gamut."""
        ratios = ratio_on_white(self.colours[np.isfinite(self.lightness)])
        own = ratio_on_white(self.start[None]) if np.abs(self.start - 0.5).max() < _HALF_RANGE else ratios
        return (float(min(*own, *ratios)), float(max(*own, *ratios))) if len(ratios) > 2 else None

    @property
    def spread(self) -> float | None:
        """The highest L* less the lowest; None if too little of the sweep is in gamut."""
        valid = self.lightness[~np.isnan(self.lightness)]
        return float(np.ptp(valid)) if len(valid) > 2 else None

    @property
    def unevenness(self) -> float | None:
        """The standard deviation of the steps over their mean; None for a grey, or if too little is in gamut."""
        valid = self.steps[:-1][~np.isnan(self.steps[:-1])]
        return float(valid.std() / valid.mean()) if len(valid) > 2 and valid.mean() > _NOISE_STEP else None


def _hue_spacings(colours: Array, steps: Array) -> list[float | None]:
    """Judge every sweep's ring in one go. A step is NaN where a sweep leaves the gamut, which rules that sweep out."""
    judged = steps.mean(axis=1) >= _GREY_STEP
    rings = colours[judged, : -1 : (len(_HUES) - 1) // RING_STEPS]
    found = iter(hue_unevenness(rings).tolist() if len(rings) else ())
    return [next(found) if is_judged else None for is_judged in judged]


def measure_hue_sweeps(sweeps: Sequence[tuple[Model, Triple]], gamut: Gamut) -> list[HueSweep]:
    """Measure the sweep through each model's coordinates, all at once because the difference formula is costly."""
    hues = []
    colours = []
    rooms = []
    with np.errstate(all="ignore"):
        for model, (lightness, chroma, _) in sweeps:
            red, sense = red_and_sense(model)
            base = model.absolute
            own = model.working_gamut(gamut)
            l = np.full_like(_HUES, lightness)
            h = (red + sense * _HUES) % 360
            limit = base.bound(own).exact(l, h)
            rgb = np.array(base.ray(l, h)(np.full_like(l, chroma) if model is base else chroma * limit))
            rgb = transfer.decode(rgb) if not base.linear_light else rgb
            hues.append(h)
            colours.append(np.where(own.excess(*rgb) < 1e-3 * rgb.max(axis=0) + 1e-9, rgb, np.nan))
            rooms.append(limit / base.extents(gamut)[1])
        l, a, b = lab(*np.stack(colours, axis=1))
        srgb = transfer.encode(np.stack(colours).swapaxes(1, 2))
        steps = ciede2000((l[:, :-1], a[:, :-1], b[:, :-1]), (l[:, 1:], a[:, 1:], b[:, 1:]))
    steps = np.concatenate([steps, steps[:, :1]], axis=1)
    starts = [model.to_rgb(coordinates) for model, coordinates in sweeps]
    spacings = _hue_spacings(srgb, steps)
    return [HueSweep(*fields) for fields in zip(hues, l, steps, rooms, srgb, starts, spacings, strict=True)]
