"""The jobs that Compare gives advice on, and its advice, in plain words."""

from collections.abc import Sequence
from typing import NamedTuple

from colourmodels.design.ranking import SAMPLES, Standing


class JobWords(NamedTuple):
    name: str
    purpose: str
    """It completes the sentence "To ..., use Oklch", as "blend smoothly" does."""
    strip: str
    """What a strip shows."""
    figure: str
    """The format string for a model's error."""
    meaning: str
    method: str
    needs: str = "This colour is too grey to show the differences."
    greys: bool = False
    """Whether a strip has the grey of each colour under it."""
    smooth: bool = False


JOB_WORDS = {
    "contrast": JobWords(
        name="Keep contrast",
        purpose="change hue and keep contrast",
        strip="Twelve hues, over their greys",
        figure="{:.0%}",
        meaning="Figures are the contrast lost from the best hue to the worst.",
        method="The hue turns once round, and the WCAG ratios on white are compared. "
        "WCAG counts only luminance, so a model whose lightness follows luminance cannot lose.",
        greys=True,
    ),
    "tints": JobWords(
        name="True tints",
        purpose="make tints and shades that keep their hue",
        strip="Tints and shades",
        figure="{:.1f}°",
        meaning="Figures are how far the hue drifts in the worst step.",
        method="The colour runs to white and to black. Its hue is judged by the Munsell renotation and by IPT, "
        "which both come from what observers saw. Oklch and Okhsl were fitted to IPT's hues, so IPT favours them.",
    ),
    "hues": JobWords(
        name="Even hues",
        purpose="space hues evenly",
        strip="Twelve equal turns of hue",
        figure="±{:.0%}",
        meaning="Figures are how much the steps of hue differ in size.",
        method="The hue turns once round in twelve steps, "
        "which are judged by the Munsell renotation, CIEDE2000 and ITP. "
        "Changes of lightness and chroma do not count. The judges disagree: the first two lean towards CIELAB, "
        "and the third towards the models that are built on RGB.",
    ),
    "blends": JobWords(
        name="Smooth blends",
        purpose="blend smoothly",
        strip="This colour to the next stop in Blend",
        figure="±{:.0%}",
        meaning="Figures are how much the pace of change varies along a blend.",
        method="Each blend is cut into equal steps, which are judged by CIEDE2000 and by ITP. "
        "The first is a relative of CIELAB and DIN99, and the second a distant one of Oklch.",
        needs="This colour is too like the next stop in Blend to show it.",
        smooth=True,
    ),
}
TYPICAL = f"The mean over {SAMPLES} colours from all over sRGB, which decides the order"
_MOST_NAMED = 4


def _join_names(standings: Sequence[Standing], joint: str) -> str:
    names = [standing.model.name for standing in standings]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} others"]
    return f" {joint} ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def verdict(words: JobWords, standings: Sequence[Standing]) -> str:
    return f"To {words.purpose}, use {_join_names([standing for standing in standings if standing.place == 1], 'or')}."


def runners_up(words: JobWords, standings: Sequence[Standing], margin: float) -> str:
    """Say which models come next, which come last, and whether this colour is an exception."""
    rest = [standing for standing in standings if standing.place > 1]
    parts = []
    if rest:
        second, last = ([standing for standing in rest if standing.place == rest[end].place] for end in (0, -1))
        worst = f", and {_join_names(last, 'and')} last" if last != second and len(last) < _MOST_NAMED else ""
        parts.append(f"{_join_names(second, 'and')} {'come' if len(second) > 1 else 'comes'} next{worst}.")
    here = {standing: standing.here for standing in standings if standing.here is not None}
    if not here:
        return "\n".join([*parts, words.needs])
    best = min(here, key=here.__getitem__)
    if all(error > here[best] + margin for standing, error in here.items() if standing.place == 1):
        parts.append(f"At this colour, {best.model.name} does best.")
    else:
        parts.append("The advice holds at this colour too.")
    # On its own line, so that the table stays put as the colour changes.
    return "\n".join(parts)
