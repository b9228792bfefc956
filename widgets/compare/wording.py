"""Models and their measurements, in plain words."""

from typing import NamedTuple

from colourmodels.core.arrays import Triple
from colourmodels.measures.hue_sweeps import HueSweep
from colourmodels.spaces.base import Model
from widgets.drawing.channel_text import channel_text

_SPACINGS = ((0.25, "even"), (0.35, "fairly even"), (0.55, "uneven"), (float("inf"), "very uneven"))
# The share of contrast that may be lost while it still counts as steady.
_STEADY = 0.02
METHOD = (
    "What happens if you change only the hue of the current colour in this model. "
    "Contrast is the lowest and highest WCAG ratio on white. "
    "Hue spacing is judged on twelve equal turns, by the Munsell renotation, CIEDE2000 and ITP. "
    "This is one ring of colours; Advice ranks the models over hundreds."
)


class Findings(NamedTuple):
    """What a hue sweep shows about contrast and about hues, in full and in short forms for a narrow panel."""

    contrast: str = ""
    hues: str = ""
    short_contrast: str = ""
    short_hues: str = ""

    @property
    def in_full(self) -> tuple[str, str]:
        return self.contrast, self.hues

    @property
    def in_short(self) -> tuple[str, str]:
        return self.short_contrast, self.short_hues


def title(model: Model) -> str:
    """Return a model's name, with "Sc" added if it uses Sc and its name does not say so."""
    return f"{model.name} Sc" if model is not model.absolute and model.name == model.absolute.name else model.name


def coordinates_text(model: Model, coordinates: Triple) -> str:
    """Write coordinates in their usual order, padded with figure spaces so that the text keeps its width."""
    written = ((coordinates[index], model.channels[index]) for index in model.order)
    return "  ".join(
        channel_text(value, channel).rjust(len(channel_text(channel.maximum * 0.9, channel)), "\u2007")
        for value, channel in written
    )


def describe_sweep(sweep: HueSweep) -> Findings:
    if (contrasts := sweep.contrasts) is None:
        first = "Too little is in gamut"
        second = "to be measured"
        return Findings(contrast=first, hues=second, short_contrast=first, short_hues=second)
    contrast, short_contrast = _describe_contrast(*contrasts)
    hues, short_hues = _describe_hues(sweep)
    return Findings(contrast=contrast, hues=hues, short_contrast=short_contrast, short_hues=short_hues)


def _describe_contrast(lowest: float, highest: float) -> tuple[str, str]:
    """Say how the contrast ratio varies, in full and in short."""
    low = f"{lowest:.1f}"
    high = f"{highest:.1f}"
    if low == high or 1 - lowest / highest < _STEADY:
        return f"Contrast stays at {low}", f"Contrast stays {low}"
    return f"Contrast varies from {low} to {high}", f"Contrast {low}–{high}"


def _describe_hues(sweep: HueSweep) -> tuple[str, str]:
    """Say how many hues fit the gamut or, if all do, how evenly they are spaced, in full and in short."""
    if sweep.share < 1:
        fitting = f"{min(sweep.share, 0.99):.0%} of hues fit"
        return f"Only {fitting}", fitting
    if (spacing := sweep.hue_spacing) is None:
        return "No hue to measure", "No hue to measure"
    evenness = next(word for limit, word in _SPACINGS if spacing < limit)
    return f"Hue spacing is {evenness}", f"Hues {evenness}"
