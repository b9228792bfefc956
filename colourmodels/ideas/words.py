"""Reading what a person has asked for, such as "a warm, earthy palette for a bakery"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.ideas.vocabulary import Meaning, Part, vocabulary
from colourmodels.names import typed

LONGEST_TEXT = 300
_LONGEST_PHRASE = 3
_LEAST_LIKENESS = 0.78
_MOST_NAMED = 4
_FILLER_TEXT = """
    a an the and or but for of in on at to with by from like as my our your me i we it is that this some something very
    quite rather slightly bit little more really please want need make give show new nice good palette palettes colour
    colours color colors scheme schemes theme tone tones shade shades hue hues accent accents feel feeling mood vibe
    vibes look style inspired brand branding logo identity poster website site packaging design shop store company
    firm client alternatives ideas small local
"""
_FILLERS = frozenset(_FILLER_TEXT.split())
# They reverse or weaken the next word, so skipping them would give the opposite of what was asked for.
_NEGATIONS = frozenset({"no", "not", "without", "less", "non"})
_WORD = re.compile(
    r"""
    \#\w+               # a hex code
    | \w+ (?:['’]\w+)?  # a word, perhaps with an apostrophe
    """,
    re.VERBOSE,
)
_ENDINGS = ("'s", "’s", "s", "es", "y", "ish", "ly")


@dataclass(frozen=True)
class Words:
    meanings: tuple[Meaning, ...] = ()
    named: tuple[Colour, ...] = ()
    """The colours that were named, such as "sage". Each palette has something close to them."""
    exact: tuple[Colour, ...] = ()
    """The colours that were given as hex codes."""
    understood: tuple[str, ...] = ()
    unknown: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        """A name for a palette that was made from these words, or nothing if they have none."""
        return " ".join(word for word in self.understood if not word.startswith("#")).capitalize()


def _find_meaning(phrase: str) -> Meaning | Colour | None:
    if phrase in vocabulary():
        return vocabulary()[phrase]
    if not phrase.startswith("#"):
        return typed.colour_named(phrase)
    try:
        return typed.parse(phrase, strict=True)
    except ValueError:
        return None


def _find_by_stem(word: str) -> Meaning | Colour | None:
    stems = [word.removesuffix(ending) for ending in _ENDINGS if word.endswith(ending)]
    if word.endswith("ies"):
        stems.append(word.removesuffix("ies") + "y")
    return next(filter(None, map(_find_meaning, stems)), None)


def _split_into_phrases(words: list[str]) -> Iterator[tuple[str, Meaning | Colour | None]]:
    """Yield each phrase with its meaning, taking the longest that has one, so that "forest green" is one colour."""
    while words:
        if words[0] in _NEGATIONS:
            yield " ".join(words[:2]), None
            words = words[2:]
            continue
        phrases = (" ".join(words[:size]) for size in range(min(_LONGEST_PHRASE, len(words)), 1, -1))
        phrase = next((phrase for phrase in phrases if "#" not in phrase and _find_meaning(phrase)), words[0])
        if phrase not in _FILLERS:
            yield phrase, _find_meaning(phrase) or _find_by_stem(phrase)
        words = words[len(phrase.split()) :]


def read_words(text: str) -> Words:
    """Read moods, subjects, colour names and hex codes, and list what is none of those.

    Raises ValueError if the text is too long.
    """
    if len(text) > LONGEST_TEXT:
        raise ValueError(f"the words may have up to {LONGEST_TEXT} letters, not {len(text):,}")
    # A comma ends a phrase: "forest, green" is not "forest green".
    clauses = re.split("[,;]", text.lower())
    found = {phrase: meant for clause in clauses for phrase, meant in _split_into_phrases(_WORD.findall(clause))}
    colours = {phrase: meant for phrase, meant in found.items() if isinstance(meant, Colour)}
    return Words(
        meanings=tuple(dict.fromkeys(meant for meant in found.values() if isinstance(meant, Meaning))),
        named=tuple(colour for phrase, colour in colours.items() if not phrase.startswith("#")),
        exact=tuple(colour for phrase, colour in colours.items() if phrase.startswith("#")),
        understood=tuple(phrase for phrase, meant in found.items() if meant),
        unknown=tuple(phrase for phrase, meant in found.items() if not meant),
    )


def describe_unknown(words: Words) -> str:
    """Name the words that were not understood, each with a likely spelling if there is one."""
    named = []
    for word in words.unknown[:_MOST_NAMED]:
        close = get_close_matches(word, vocabulary(), n=1, cutoff=_LEAST_LIKENESS)
        is_misspelt = close and word.split()[0] not in _NEGATIONS
        named.append(f"{quoted(word)} (did you mean {close[0]}?)" if is_misspelt else quoted(word))
    if len(words.unknown) > _MOST_NAMED:
        named.append(f"and {len(words.unknown) - _MOST_NAMED} more")
    return f"unknown {'words' if len(named) > 1 else 'word'} {', '.join(named)}"


def complete_word(start: str, count: int) -> list[tuple[str, tuple[Colour, ...]]]:
    """Return up to `count` words that begin so, each with its colours. With no start, give one word of each meaning."""
    start = start.lower()
    offers: dict[Meaning, str] = {}
    for word, meaning in vocabulary().items():
        if word.startswith(start) and (start or meaning.part is not Part.KIND):
            offers.setdefault(meaning, word)
    found = {word: meaning.colours for meaning, word in offers.items()}
    if start:
        found = dict(sorted(found.items()))
    for name, colour in typed.complete(start, count):
        if name not in vocabulary() and name.startswith(start):
            found[name] = (colour,)
    return list(found.items())[:count]
