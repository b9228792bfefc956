"""The names that people give to colours, such as "sage". CREDITS.md says whose they are."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.colour_rows import Colours
from colourmodels.measures.descriptions import TRANSPARENT
from colourmodels.names.nearest import Neighbour, SwatchFinder
from colourmodels.palettes.palette import Swatch


class SurveyName(NamedTuple):
    name: str
    colour: Colour
    is_shown: bool
    """The others, such as misspellings, are only understood when they are typed."""


@cache
def survey_names() -> list[SurveyName]:
    rows = (line.split(",") for line in Path(__file__).with_name("survey.csv").read_text("utf-8").splitlines())
    return [SurveyName(name, from_bytes(*bytes.fromhex(code[1:])), use == "shown") for name, code, use in rows]


@cache
def everyday_finder() -> SwatchFinder:
    return SwatchFinder([Swatch(entry.colour, entry.name, id="") for entry in survey_names() if entry.is_shown])


@lru_cache(maxsize=8192)
def nearest_everyday(colour: Colour) -> Neighbour:
    return everyday_finder().find(colour, 1)[0]


def everyday_name(colour: Colour) -> str:
    """Return the nearest everyday name. It is cached, so a widget may ask at every paint."""
    return nearest_everyday(colour).swatch.name if colour.alpha else TRANSPARENT


def everyday_names(colours: Sequence[Colour]) -> list[str]:
    """Return `everyday_name` of each colour, far more quickly if there are hundreds."""
    nearest = everyday_finder().find_for_all(Colours.of(colours))
    return [swatch.name if colour.alpha else TRANSPARENT for swatch, colour in zip(nearest, colours, strict=True)]
