"""What to tell the user about a scale as it stands, hand edits included."""

from collections.abc import Sequence
from dataclasses import dataclass

from colourmodels.core.colour import Colour
from colourmodels.design.distinct import vision_words
from colourmodels.design.ramps import measuring
from colourmodels.design.separation import as_drawn


@dataclass(frozen=True)
class Review:
    smallest: float
    largest: float
    """The least and the most CIEDE2000 between neighbours."""
    warnings: tuple[str, ...]

    @property
    def is_even(self) -> bool:
        return 0 < self.largest <= self.smallest * measuring.MOST_UNEVEN

    def describe_steps(self) -> str:
        return f"Neighbours are {self.smallest:.1f} to {self.largest:.1f} apart in CIEDE2000"


def _warn_of_arms(visions: Sequence[str]) -> str:
    if "normal" in visions:
        return "The two arms look alike"
    kinds = " or ".join([*visions[:-1], vision_words(visions[-1])])
    return f"A reader with {kinds} would confuse the two arms"


def review_ramp(colours: Sequence[Colour], diverging: bool) -> Review:
    """Measure two or more steps by their hex codes."""
    srgb = as_drawn(colours, None)
    sizes = measuring.step_sizes(srgb)
    warnings = []
    if not all(map(measuring.runs_one_way, measuring.arms_of(srgb) if diverging else [srgb])):
        warnings.append("Lightness does not run one way for every reader")
    if diverging and not measuring.arms_match(srgb):
        warnings.append("The two arms do not match in lightness")
    if diverging and (visions := measuring.confusing_visions(srgb)):
        warnings.append(_warn_of_arms(visions))
    return Review(float(sizes.min()), float(sizes.max()), tuple(warnings))
