"""Which values of general data are colours, and how each is read and written."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import Any, TypeAlias

from colourmodels.core.colour import Colour
from colourmodels.formats.common.edits import Edit
from colourmodels.formats.documents import lottie, number_sets
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.number_sets import NumberSet
from colourmodels.formats.documents.theme_words import Definition, ThemeWords
from colourmodels.formats.reading.doubts import doubt_about
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.channels import BY_NAME, CMYK, RGB, Channels, Model, number_in
from colourmodels.formats.syntax.json_text import Path
from colourmodels.notation import css

MARKED = re.compile(rf"#[0-9a-f]+|(?:{'|'.join(css.FUNCTIONS)}|color-mix|hs[bv]|cmyk)\(.*\)", re.IGNORECASE | re.DOTALL)
_BARE = re.compile(r"(?:0x)?[0-9a-f]{6}(?:[0-9a-f]{2})?", re.IGNORECASE)
_HINT = re.compile(
    r"colou?r|palette|swatch|hex|rgb|ground|\b[bf]g\b|fill|stroke|accent|primary|secondary|border|base[01][0-9a-f]",
    re.IGNORECASE,
)
_NUMBERS_HINT = re.compile(r"colou?r|rgb|palette|ground", re.IGNORECASE)
_OTHER_NUMBERS = re.compile(
    r"size|geometry|margin|padding|position|font|version|offset|rect\b|bounds|range|weights|xyz|lab|lch|hs[lvb]|cmyk",
    re.IGNORECASE,
)
_IDENTIFIER_KEY = re.compile(r"(?i:id|.*[-_]id|hash|sha|version|date)|.*Id")
_NOUGHTS_AND_ONES = "Channels of 0 and 1 were read on 0 to 1, not 0 to 255"
_RIVAL_DEFINITIONS = "These name a colour that is defined more than once, and were given the first"
_SIBLINGS_SAMPLED = 100


@dataclass(slots=True)
class Writing:
    """One place where a colour is written."""

    colour: Colour
    paths: list[Path]
    recolour: Callable[[Colour], list[Edit]]
    doubt: str = ""
    numbers: NumberSet | None = None
    is_hex: bool = False
    alias_of: Path | None = None
    """If it is a word that names another colour of the document, the path of that colour."""


Finder: TypeAlias = Callable[[], Writing]
"""Reads one value when called, and raises ValueError if what looked like a colour is none."""


class DataValues:
    def __init__(self, document: Document) -> None:
        self._document = document
        # Without `#`, six digits may as well be an id, unless the file has no other kind of colour.
        self._all_bare = not re.search(r"#[0-9a-fA-F]{6}\b", document.text)
        self._has_decimals = bool(re.search(r"\d\.\d", document.text))
        self._is_animation = lottie.is_animation(document.root)
        self._scales: dict[Model, set[int]] = {}
        """The scales that the file's colours plainly use."""
        self.words = ThemeWords(document, self._find_literal)

    def finder(self, node: Any, path: Path) -> Finder | None:
        """Return a function that reads a value, or None if the value does not look like a colour."""
        if definition := self.words.definition_of(node, path):
            return partial(self._read_alias, definition, path)
        return self._find_literal(node, path)

    def _find_literal(self, node: Any, path: Path) -> Finder | None:
        if isinstance(node, str) and self._is_colour_text(node.strip(), path):
            return partial(self._read_text, node.strip(), path)
        numbers = None
        if isinstance(node, dict):
            numbers = number_sets.in_object(node, path)
        elif number_sets.is_number_list(node) or number_sets.is_number_text(node):
            model = self._model_of_sequence(node, path)
            numbers = number_sets.in_sequence(node, path, model) if model else None
        return partial(self._read_numbers, numbers, path) if numbers else None

    def _siblings(self, path: Path) -> list[tuple[str, Any]]:
        if not path or not isinstance(path[-1], str):
            return []
        return list(islice(self._document.at(path[:-1]).items(), _SIBLINGS_SAMPLED))

    def _is_colour_text(self, text: str, path: Path) -> bool:
        if MARKED.fullmatch(text):
            return True
        key = _last_key(path)
        if _BARE.fullmatch(text) and not _IDENTIFIER_KEY.fullmatch(key):
            keys = [step for step in path if isinstance(step, str)] if text.startswith("0x") else path[-3:]
            is_hinted = not key or any(_HINT.search(str(step)) for step in keys)
            return is_hinted or (self._all_bare and (not text.isdecimal() or self._is_among_bare_codes(path)))
        # A word such as `tomato` needs a key that suggests a colour, or a neighbour that is written out.
        if text.lower() not in css.named_colours() or path[-1:] != (key,) or values.NAMING_KEY.search(key):
            return False
        neighbours = (value for _, value in self._siblings(path) if isinstance(value, str))
        return bool(_HINT.search(key)) or any(MARKED.fullmatch(value) for value in neighbours)

    def _is_among_bare_codes(self, path: Path) -> bool:
        """Digits alone, such as 000000, need neighbours that have letters."""
        codes = (value for _, value in self._siblings(path) if isinstance(value, str) and _BARE.fullmatch(value))
        return any(not code.isdecimal() and len(code) == len(self._document.at(path)) for code in codes)

    def _model_of_sequence(self, node: list[float] | str, path: Path) -> Model | None:
        key = _last_key(path)
        if self._is_animation:
            return RGB if lottie.owner_of_colour(path) is not None else None
        if key == "components" and path[-1] == key and "colorSpace" in (parent := self._document.at(path[:-1])):
            return BY_NAME.get(str(parent["colorSpace"]))
        if named := number_sets.model_named_by(key):
            return named
        if _OTHER_NUMBERS.search(key) or "argb" in key.lower():
            return None
        if any(_NUMBERS_HINT.search(str(step)) for step in path) or (not key and isinstance(node, list)):
            return RGB
        is_among_colours = any(
            _NUMBERS_HINT.search(name) and number_sets.is_number_text(value) for name, value in self._siblings(path)
        )
        return RGB if is_among_colours and isinstance(node, str) else None

    def _read_text(self, text: str, path: Path) -> Writing:
        colour = values.from_text(text)
        return Writing(colour, [path], partial(self._set_text, path, colour), doubt_about(text), is_hex="(" not in text)

    def _read_alias(self, definition: Definition, path: Path) -> Writing:
        written = self._document.at(definition.value_path)
        finder = self._find_literal(written, definition.value_path)
        assert finder
        target = finder()
        like = written if target.is_hex else "#000000"
        return Writing(
            colour=target.colour,
            paths=[path],
            recolour=lambda new: [self._document.set_string(path, self._document.respell(like, target.colour, new))],
            doubt=_RIVAL_DEFINITIONS if definition.has_rivals else target.doubt,
            alias_of=definition.path,
        )

    def _set_text(self, path: Path, old: Colour, new: Colour) -> list[Edit]:
        return [self._document.set_string(path, self._document.respell(self._document.at(path), old, new))]

    def _read_numbers(self, numbers: NumberSet, path: Path) -> Writing:
        colour = numbers.colour()
        if numbers.shows_its_scale:
            self._scales.setdefault(numbers.channels.model, set()).add(numbers.channels.full)
        doubt = numbers.doubt
        owner = lottie.owner_of_colour(path) if self._is_animation else None
        if owner is not None and lottie.is_translucent(self._document.at(owner)):
            doubt = "The opacity 'o' beside these was not applied"
        return Writing(colour, list(numbers.paths), partial(self._set_numbers, numbers), doubt, numbers)

    def doubt_about_scale(self, writing: Writing) -> str:
        """Return a caveat if noughts and ones may be on 0 to 255. Ask last, as the other colours are the evidence."""
        numbers = writing.numbers
        if numbers is None or numbers.channels != Channels(RGB, 1) or numbers.shows_its_scale:
            return ""
        is_evidence_against = RGB.full in self._scales.get(RGB, ()) or not self._has_decimals
        return _NOUGHTS_AND_ONES if is_evidence_against and any(writing.colour.srgb) else ""

    def _set_numbers(self, numbers: NumberSet, new: Colour) -> list[Edit]:
        model = numbers.channels.model
        is_all_noughts = not any(number_in(numbers.words[place]) for place in model.shares)
        if is_all_noughts and numbers.channels.full == 1:
            # Black is the same on every scale, so it takes that of the other colours.
            is_whole = model is CMYK or not self._has_decimals
            scales = self._scales.get(model) or {model.full if is_whole else 1}
            numbers = replace(numbers, channels=Channels(model, max(scales)))
        return numbers.recolour(self._document, new)


def _last_key(path: Path) -> str:
    return next((key for key in reversed(path) if isinstance(key, str)), "")
