"""Models and their measurements, in plain words."""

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


def title(model: Model) -> str:
    """The name, and whether Sc is in use where the name does not say."""
    return f"{model.name} Sc" if model is not model.absolute and model.name == model.absolute.name else model.name


def coordinates_text(model: Model, coordinates: Triple) -> str:
    """In the order in which people write them. Padded with figure spaces, so that it keeps its width."""
    written = ((coordinates[index], model.channels[index]) for index in model.order)
    return "  ".join(
        channel_text(value, channel).rjust(len(channel_text(channel.maximum * 0.9, channel)), "\u2007")
        for value, channel in written
    )


def findings(sweep: HueSweep) -> tuple[str, str]:
    if (contrasts := sweep.contrasts) is None:
        return "Too little is in gamut", "to be measured"
    low, high = (f"{each:.1f}" for each in contrasts)
    steady = low == high or 1 - contrasts[0] / contrasts[1] < _STEADY
    contrast = f"Contrast stays at {low}" if steady else f"Contrast varies from {low} to {high}"
    if sweep.share < 1:
        return contrast, f"Only {min(sweep.share, 0.99):.0%} of hues fit"
    if (spacing := sweep.hue_spacing) is None:
        return contrast, "No hue to measure"
    return contrast, f"Hue spacing is {next(word for limit, word in _SPACINGS if spacing < limit)}"


def shortened(finding: str) -> str:
    """For a narrow panel."""
    if "varies from " in finding:
        return finding.replace("varies from ", "").replace(" to ", "–")
    return finding.replace("stays at", "stays").replace("Hue spacing is", "Hues").replace("Only ", "")
