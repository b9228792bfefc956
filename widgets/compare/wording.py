"""Models and their measurements, in plain words."""

from colourmodels.core.arrays import Triple
from colourmodels.measures.hue_sweeps import HueSweep
from colourmodels.spaces.base import Model
from widgets.controls.fields import channel_text

_SPREADS = ((1, "flat"), (5, "nearly flat"), (20, "uneven"), (float("inf"), "blotchy"))
_STEPS = ((0.25, "even"), (0.45, "fairly even"), (0.7, "uneven"), (float("inf"), "very uneven"))
METHOD = (
    "Measured as the hue of the current colour sweeps once round, where that is in gamut. "
    "Lightness: the highest CIE L* less the lowest. "
    "Hue: how much the visible difference (CIEDE2000) between neighbouring hues varies, as a share of its mean."
)


def title(model: Model) -> str:
    """The name, and whether Sc is in use where the name does not say."""
    return f"{model.name} Sc" if model is not model.absolute and model.name == model.absolute.name else model.name


def coordinates_text(model: Model, coordinates: Triple) -> str:
    """Padded with figure spaces, so that it keeps its width."""
    return "  ".join(
        channel_text(value, channel).rjust(len(channel_text(channel.maximum * 0.9, channel)), "\u2007")
        for value, channel in zip(coordinates, model.channels, strict=True)
    )


def findings(sweep: HueSweep) -> tuple[str, str]:
    spread, unevenness = sweep.spread, sweep.unevenness
    if spread is None:
        return "Too little is in gamut", "to be measured"
    lightness = f"Lightness {_word(spread, _SPREADS)}: spans {spread:.{int(spread < 10)}f} L*"
    if unevenness is None:
        return lightness, "No hue to measure"
    return lightness, f"Hue steps {_word(unevenness, _STEPS)}: ±{unevenness:.0%}"


def _word(value: float, scale: tuple[tuple[float, str], ...]) -> str:
    return next(word for limit, word in scale if value < limit)


def shortened(finding: str) -> str:
    """For a narrow panel."""
    return finding.replace("Lightness", "L*").replace(" L*", "").replace("spans ", "").replace("Hue steps", "Hue")
