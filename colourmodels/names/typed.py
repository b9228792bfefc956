"""Text that a person has typed, which may be an everyday name. CSS's names win, and files are never read this way."""

import re
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.text import quoted
from colourmodels.notation import css, reading
from colourmodels.notation.pasted.alternatives import Reading

if TYPE_CHECKING:
    from colourmodels.notation.several import Item

_WORDS = re.compile(
    r"""
    [\s"'‘“]*+
    ( [a-z] [a-z '’/_\t\u00a0-]{1,60} )  # words on one line, however they are joined
    [\s"”.,;]*
    """,
    re.VERBOSE | re.IGNORECASE,
)
# How alike some words and a name must be for the name to be suggested.
_LEAST_LIKENESS = 0.8


class Completion(NamedTuple):
    name: str
    colour: Colour


def _letters(name: str) -> str:
    """Return what is left of a name without its case, its spacing and its choice of grey or gray."""
    return re.sub("[^a-z]", "", name.lower()).replace("gray", "grey")


@cache
def _everyday_colours() -> Mapping[str, Colour]:
    """Return the colour that each everyday name gives when it is typed, by the name's letters."""
    from colourmodels.names.everyday import survey_names

    return {_letters(entry.name): entry.colour for entry in survey_names()} | dict(css.named_colours())


@cache
def _offered() -> Mapping[str, Completion]:
    """Return the names that are worth suggesting, by their letters. The survey's spellings have spaces, so they win."""
    from colourmodels.names.everyday import survey_names

    names = [name for name in css.named_colours() if "gray" not in name]
    names += [entry.name for entry in survey_names() if entry.is_shown]
    return {_letters(name): Completion(name, _everyday_colours()[_letters(name)]) for name in names}


def colour_named(name: str) -> Colour | None:
    """Return the colour that people mean by a name, which is not always the one that CSS gives it."""
    from colourmodels.names.everyday import survey_names

    if not _WORDS.fullmatch(name) or (colour := _everyday_colours().get(_letters(name))) is None:
        return None
    return next((entry.colour for entry in survey_names() if entry.name == name), colour)


def complete(text: str, count: int) -> list[Completion]:
    """Return up to `count` names that start with the text, and then those with a later word that does."""
    if not (words := _WORDS.fullmatch(text)):
        return []
    wanted = _letters(words[1])
    # The "a" of an unfinished "gray".
    starts = (wanted, re.sub("gra$", "gre", wanted))
    ranked = []
    for letters, offer in _offered().items():
        if not any(start in letters for start in starts):
            continue
        later = (_letters(offer.name[space.end() :]) for space in re.finditer(" ", offer.name))
        if letters.startswith(starts) or any(rest.startswith(starts) for rest in later):
            ranked.append((not letters.startswith(starts), len(letters), letters))
    return [_offered()[letters] for *_, letters in sorted(ranked)[:count]]


def _read_colour_or_name(text: str, notation: str = "") -> list[Reading]:
    try:
        return reading.readings_of(text, notation)
    except ValueError:
        if (words := _WORDS.fullmatch(text)) and (colour := _everyday_colours().get(_letters(words[1]))):
            return [Reading("name", colour)]
        raise


def _suggest_a_name(text: str) -> None:
    """Raise ValueError if the text is nearly a name."""
    from difflib import get_close_matches

    words = _WORDS.fullmatch(text)
    if words and (close := get_close_matches(_letters(words[1]), _offered(), n=1, cutoff=_LEAST_LIKENESS)):
        name = _offered()[close[0]].name
        raise ValueError(f"cannot read {quoted(text.strip())}: no colour has that name; did you mean {name}?")


def typed_readings(text: str) -> list[Reading]:
    """As `readings_of`, but the text may be an everyday name."""
    try:
        return _read_colour_or_name(text)
    except ValueError:
        _suggest_a_name(text)
        raise


def with_everyday_meaning(text: str, readings: list[Reading]) -> list[Reading]:
    """Add what people mean by a CSS name, if that is plainly another colour, as it is for "chocolate"."""
    from colourmodels.names.everyday import survey_names

    words = _WORDS.fullmatch(text)
    if words is None or len(readings) != 1 or (letters := _letters(words[1])) not in css.named_colours():
        return readings
    # Where CSS's colour is near enough, the table has it under the same name.
    meant = [entry.colour for entry in survey_names() if _letters(entry.name) == letters]
    if not meant or readings[0].colour in meant:
        return readings
    return [Reading("CSS's name", readings[0].colour), Reading(f"Everyday {words[1].lower()}", meant[0])]


def typed_items(text: str, notation: str = "") -> list["Item"]:
    """As `items_in`, but each colour may be an everyday name. So "olive green" is one colour, and not two."""
    from colourmodels.notation.several import items_in

    try:
        return items_in(text, notation, _read_colour_or_name)
    except ValueError:
        _suggest_a_name(text)
        raise


def parse(text: str, strict: bool = False) -> Colour:
    """Read a colour, in its likeliest reading. With `strict`, only CSS is accepted. A ValueError names the fault."""
    if strict:
        return reading.parse(text, strict=True)
    colour = typed_readings(text)[0].colour
    return Colour(colour.srgb, colour.alpha) if isinstance(colour, InkColour) else colour
