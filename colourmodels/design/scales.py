"""Scales from light to dark, whose steps have set contrasts and which pass exactly through their key colours."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import turn
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.design.shades import Shades, natural_shades
from colourmodels.measures.contrast import flared_luminance, ratio_on_white
from colourmodels.measures.hue_order import red_and_sense
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model

# WCAG ratios on white. 500 and 600 are so placed that a key which is nearer to 600 passes AA itself.
USUAL_CONTRASTS = (1.07, 1.17, 1.38, 1.8, 2.6, 3.85, 5.3, 7.1, 9.4, 12.2, 16.0)
MOST_STEPS = 32
# The ratio of black on white.
_HIGHEST_RATIO = 21
# The Oklch chroma of a neutral's middle, when it is tinted with a vivid colour.
_TINT = 0.022
# The share of that which a natural scale keeps, by hue. A grey bears blue well, but soon looks dirty with yellow.
_NATURAL_TINT = {20: 0.45, 100: 0.35, 170: 0.5, 255: 0.9, 300: 0.75}
# The Oklch chroma from which a colour counts as vivid, and the Oklch lightness of a neutral's middle.
_VIVID = 0.12
_MID_GREY = 0.55
# How many steps from a key it takes for a change of vividness to have its full effect.
_EASING = 3
# Steps aim this much above their contrast, or rounding error would decide whether one asked for 4.5 passes AA.
_HAIR = 1e-12


def step_names(count: int) -> tuple[str, ...]:
    """Name the steps 50 to 950 if there are eleven, 50 to 900 if ten, and otherwise in hundreds."""
    hundreds = [str(100 * number) for number in range(1, count + 1)]
    return tuple(["50", *hundreds[:9], "950"][:count] if count in (10, 11) else hundreds)


def check_contrasts(contrasts: Sequence[float]) -> None:
    if not 2 <= len(contrasts) <= MOST_STEPS:
        raise ValueError(f"a scale has 2 to {MOST_STEPS} steps, not {len(contrasts)}")
    for ratio in contrasts:
        if not 1 <= ratio <= _HIGHEST_RATIO:
            raise ValueError(f"a contrast ratio runs from 1 to 21, so it cannot be {ratio:g}")
    for before, after in pairwise(contrasts):
        if after <= before:
            raise ValueError(f"the ratios must rise, but {after:g} follows {before:g}")


def scale_model(key: str, gamut: str) -> Model:
    """Return the model with this key, or if the key ends in `-sc`, its relative form in the gamut."""
    model = find_model(key.removesuffix("-sc"))
    model.checked_gamut(gamut)
    return model.relative(gamut) if key.endswith("-sc") or model is not model.absolute else model


def usual_model(gamut: str) -> str:
    """Return the key of the default model for scales in a gamut.

    YScH comes near to what designers have published, but does not reach beyond sRGB.
    """
    return "ysch" if find_model("ysch").reaches(find_gamut(gamut)) else "oklch-sc"


@dataclass(frozen=True)
class Recipe:
    group: str
    keys: tuple[Colour, ...]
    model: str = "ysch"
    gamut: str = SRGB.key
    contrasts: tuple[float, ...] = USUAL_CONTRASTS
    steps: tuple[str, ...] = step_names(len(USUAL_CONTRASTS))
    hue_drift: float = 0.0
    """Degrees from the lightest step to the darkest, towards yellow from red if positive."""
    vividness: float = 1.0
    tint_of: str = ""
    """The group whose first key this neutral is tinted with. Its own key then only guides it, and is no step."""
    edited: frozenset[str] = frozenset()
    """The steps that were changed by hand, and so are left alone."""
    natural: bool = False
    """Whether the steps beyond the keys are their `natural_shades`. The model then only blends between keys."""

    def __post_init__(self) -> None:
        check_contrasts(self.contrasts)
        # Not the gamut, whose file may be missing for now.
        find_model(self.model.removesuffix("-sc"))
        if len(self.steps) != len(self.contrasts) or not 1 <= len(self.keys) <= len(self.steps):
            raise ValueError(f"a scale of {len(self.contrasts)} steps takes 1 to {len(self.contrasts)} key colours")

    @property
    def key_steps(self) -> dict[str, int]:
        """The steps that are key colours, each with its key's place in `keys`."""
        return {} if self.tint_of else {self.steps[at]: key for at, key in _key_places(self.keys, self.contrasts)}


def neutral_key(colour: Colour, natural: bool = False) -> Colour:
    """Return a mid grey with a trace of a colour's hue."""
    oklch = find_model("oklch")
    _, chroma, hue = oklch.from_rgb(colour.srgb)
    tint = _TINT * min(1, chroma / _VIVID)
    if natural:
        tint *= np.interp(hue, list(_NATURAL_TINT), list(_NATURAL_TINT.values()), period=360)
        # Whole codes, so that a small move of the brand leaves the greys as they are.
        return Colour(triple(np.rint(oklch.to_rgb((_MID_GREY, tint, hue)) * 255) / 255))
    return Colour(triple(oklch.to_rgb((_MID_GREY, tint, hue))))


@lru_cache(maxsize=256)
def _key_places(keys: tuple[Colour, ...], contrasts: tuple[float, ...]) -> list[tuple[int, int]]:
    """Return (step, key) indices from light to dark. Where two keys are nearest to one step, the darker moves on."""
    ratios = np.clip(ratio_on_white(np.array([colour.srgb for colour in keys])), 1, _HIGHEST_RATIO)
    places: list[tuple[int, int]] = []
    for rank, key in enumerate(np.argsort(ratios, kind="stable").tolist()):
        nearest = int(np.abs(np.log(np.divide(contrasts, ratios[key]))).argmin())
        earliest = places[-1][0] + 1 if places else 0
        latest = len(contrasts) - len(keys) + rank
        places.append((min(max(nearest, earliest), latest), key))
    return places


def _step_chromas_and_hues(recipe: Recipe, model: Model) -> tuple[Array, Array]:
    """Return the chroma and hue of each step: a key's own, and between two keys, a share of each."""
    places = _key_places(recipe.keys, recipe.contrasts)
    at = np.array([place for place, _ in places])
    indices = np.arange(len(recipe.steps))
    _, chromas, hues = model.from_rgb([recipe.keys[key].srgb for _, key in places]).T
    hued = np.flatnonzero(chromas > 0) if chromas.any() else np.arange(len(at))
    unwrapped = np.cumsum([hues[hued[0]], *(turn(a, b) for a, b in pairwise(hues[hued]))])
    beyond = (np.minimum(indices - at[0], 0) + np.maximum(indices - at[-1], 0)) / (len(indices) - 1)
    hue = np.interp(indices, at[hued], unwrapped) + recipe.hue_drift * red_and_sense(model)[1] * beyond
    ease = 1 if recipe.tint_of else np.minimum(np.abs(indices[:, None] - at).min(axis=1) / _EASING, 1)
    return np.interp(indices, at, chromas) * (1 + (recipe.vividness - 1) * ease), hue % 360


def at_contrasts(model: Model, gamut: Gamut, chroma: Array, hue: Array, contrasts: Array) -> Array:
    """Return the sRGB of these chromas and hues, at the lightnesses that give these ratios on white.

    Chroma gives way where the gamut ends, and where even full lightness is too dark, as in HSV.
    """
    white = model.channels[0].maximum
    wanted = 1.05 / contrasts
    rows = np.arange(len(contrasts))

    def linear(progress: Array) -> Array:
        planes = np.minimum(progress, 1) * white, chroma[:, None] * np.minimum(2 - progress, 1), hue[:, None]
        coordinates = np.stack(np.broadcast_arrays(*planes), axis=-1)
        rgb = model.to_rgb(reduce_chroma_of(model, coordinates.reshape(-1, 3), gamut))
        return transfer.decode(rgb).reshape(coordinates.shape)

    low = np.zeros(len(rows))
    width = 2.0
    samples = np.linspace(0, 1, 17)
    for _ in range(3):
        colours = linear(low[:, None] + width * samples)
        luminance = flared_luminance(*np.moveaxis(colours, -1, 0))
        reached = luminance >= wanted[:, None]
        above = np.maximum(np.where(reached.any(axis=1), reached.argmax(axis=1), 16), 1)
        low = low + width * samples[above - 1]
        width = width / 16
    # Luminance is linear in light, so the last gap closes exactly.
    darker = luminance[rows, above - 1]
    lighter = luminance[rows, above]
    share = np.clip((wanted - darker) / np.maximum(lighter - darker, 1e-12), 0, 1)[:, None]
    return transfer.encode(colours[rows, above - 1] * (1 - share) + colours[rows, above] * share)


def shades_of(recipe: Recipe, key: Colour) -> Shades:
    return natural_shades(key, find_gamut(recipe.gamut), recipe.hue_drift, recipe.vividness)


def _natural_steps(recipe: Recipe, aims: Array) -> Array:
    """Return each step's sRGB: a shade of the lightest or the darkest key, or between keys a blend in the model."""
    places = _key_places(recipe.keys, recipe.contrasts)
    (first, lightest), (last, darkest) = places[0], places[-1]
    rgb = shades_of(recipe, recipe.keys[lightest]).with_contrasts(aims)
    if first != last:
        rgb[first:] = _model_steps(recipe, aims)[first:]
        rgb[last:] = shades_of(recipe, recipe.keys[darkest]).with_contrasts(aims)[last:]
    return rgb


def _model_steps(recipe: Recipe, aims: Array) -> Array:
    model = scale_model(recipe.model, recipe.gamut)
    return at_contrasts(model, find_gamut(recipe.gamut), *_step_chromas_and_hues(recipe, model), aims)


@lru_cache(maxsize=256)
def generate(recipe: Recipe) -> tuple[Colour, ...]:
    """Make a colour for each step of the recipe. In sRGB, all but the keys are whole 8-bit codes."""
    model = scale_model(recipe.model, recipe.gamut)
    gamut = find_gamut(recipe.gamut)
    aims = np.array(recipe.contrasts) * (1 + _HAIR)
    rgb = _natural_steps(recipe, aims) if recipe.natural else _model_steps(recipe, aims)
    if gamut is SRGB or len(model.gamuts) == 1:
        # Rounded down where the nearest code would just miss, so that a step asked for 4.5 passes AA.
        nearest, darker = (np.floor(rgb.clip(0, 1) * 255 + half) / 255 for half in (0.5, 1e-6))
        rgb = np.where((ratio_on_white(nearest) >= recipe.contrasts)[:, None], nearest, darker)
    keys = recipe.key_steps
    return tuple(
        recipe.keys[keys[step]] if step in keys else Colour(triple(row))
        for step, row in zip(recipe.steps, rgb, strict=True)
    )
