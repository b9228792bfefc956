"""Colours that a document writes as numbers: in an object, in a list, or in one text such as `16, 32, 48`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit
from colourmodels.formats.documents.document import Document
from colourmodels.formats.spelling.channels import (
    BY_NAME,
    HSL,
    HSV,
    LAB,
    LCH,
    MODELS,
    RGB,
    Channels,
    Model,
    Word,
    number_in,
    share_in,
    spell_like,
)
from colourmodels.formats.syntax.json_text import Path
from colourmodels.notation.writing.digits import alpha_text, number
from colourmodels.palettes.modes import slug

_NUMBER = re.compile(r"-?(?:[0-9]{1,3}(?:\.[0-9]*)?|\.[0-9]+)(?:%|°|deg)?")
_NUMBERS = re.compile(rf"{_NUMBER.pattern}(?:(?: *, *| +){_NUMBER.pattern}){{2,3}}")
_ALPHA_NAMES = ("alpha", "a", "opacity")
_SPACE_KEYS = ("color-space", "colour-space", "colorspace", "space", "profile")
_MOST_KEYS = 30


def is_number(value: Any) -> bool:
    return isinstance(value, float) or (isinstance(value, str) and bool(_NUMBER.fullmatch(value)))


def amount_of(word: Word) -> float:
    """Return the value of something that `is_number` accepts. Unlike `number_in`, this refuses none for its size."""
    return word if isinstance(word, float) else number_in(word)


def is_alpha(value: Any) -> bool:
    return is_number(value) and 0 <= amount_of(value) <= (100 if str(value).endswith("%") else 1)


def is_number_text(value: Any) -> bool:
    return isinstance(value, str) and bool(_NUMBERS.fullmatch(value))


def is_number_list(value: Any) -> bool:
    return isinstance(value, list) and len(value) in (3, 4) and all(isinstance(item, float) for item in value)


@lru_cache(maxsize=256)
def model_named_by(key: str) -> Model | None:
    return next((BY_NAME[word] for word in slug(key[:100]).split("-") if word in BY_NAME), None)


def alpha_word(alpha: float, full: float, like: str) -> str:
    if like.endswith("%") or full == 100:
        return spell_like(like, number(alpha * 100, 2))
    return str(to_byte(alpha)) if full == 255 else alpha_text(alpha)


@lru_cache(maxsize=256)
def channel_keys(keys: tuple[str, ...], named: Model | None = None) -> tuple[Model, list[str]] | None:
    """The model that an object's keys spell, and the keys of its channels and then of any alpha."""
    by_word = {key.lower().removesuffix("component").strip(" _-*"): key for key in keys}
    for model in (named, *MODELS) if named else MODELS:
        found = [next((by_word[name] for name in names if name in by_word), "") for names in model.channels]
        if all(found):
            alphas = [by_word[name] for name in _ALPHA_NAMES if name in by_word and by_word[name] not in found]
            return model, found + alphas[:1]
    return None


@dataclass
class NumberSet:
    channels: Channels
    words: Sequence[Word]
    """The channels, and then any alpha."""
    paths: Sequence[Path]
    """One for each word, or just one for a text that holds them all."""
    doubt: str = ""

    @staticmethod
    def of(model: Model, words: Sequence[Word], paths: Sequence[Path]) -> "NumberSet":
        """Choose the scale that suits the words. Any that is out of range is refused later, by `colour`."""
        try:
            channels = Channels.fitting(model, [words])
        except ValueError:
            channels = Channels(model, model.full)
        found = NumberSet(channels, words, paths)
        if model in (HSL, HSV) and found.channels.full == 1 and 0 < amount_of(words[0]) < 1:
            found.doubt = "Hues under 1 were read as degrees, but could be shares of a turn"
        elif model in (LAB, LCH) and 0 < amount_of(words[0]) <= 1:
            found.doubt = "Lightnesses of 1 or less were read as CIE's, but could be Oklab's"
        return found

    @property
    def _count(self) -> int:
        return len(self.channels.model.channels)

    @property
    def has_alpha(self) -> bool:
        return len(self.words) > self._count

    @property
    def _alpha_full(self) -> int:
        return self.channels.model.full if number_in(self.words[-1]) > 1 else 1

    @property
    def shows_its_scale(self) -> bool:
        """Noughts and ones would suit either scale."""
        return any(number_in(self.words[place]) not in (0, 1) for place in self.channels.model.shares)

    def colour(self) -> Colour:
        alpha = share_in(self.words[-1], self._alpha_full, "the alpha") if self.has_alpha else 1.0
        return self.channels.colour(self.words[: self._count], alpha)

    def recolour(self, document: Document, new: Colour) -> list[Edit]:
        is_one_text = len(self.paths) == 1
        like = [str(word) for word in self.words] if is_one_text else document.words_at(self.paths)
        words = self.channels.words(new, like[: self._count])
        if self.has_alpha:
            is_same = new.alpha == self.colour().alpha
            words.append(like[-1] if is_same else alpha_word(new.alpha, self._alpha_full, like[-1]))
        if not is_one_text:
            return document.set_numbers(self.paths, words)
        places = _NUMBER.finditer(document.at(self.paths[0]))
        return [
            document.set_within(self.paths[0], place.span(), word) for place, word in zip(places, words, strict=True)
        ]


def in_object(node: dict[str, Any], path: Path) -> NumberSet | None:
    """Return the numbers of an object whose keys name a model's channels, or None for any other object."""
    if not 3 <= len(node) <= _MOST_KEYS:
        return None
    keys = tuple(key for key, value in node.items() if is_number(value))
    if len(keys) < 3 or (spelt := channel_keys(keys, model_named_by(str(path[-1])) if path else None)) is None:
        return None
    model, own_keys = spelt
    doubt = ""
    for key, space in node.items():
        if isinstance(space, str) and slug(key) in _SPACE_KEYS:
            named = BY_NAME.get(re.sub(r"[ _]|(?<=display)(?=p3)", "-", space.lower()))
            if named and named.channels == model.channels:
                model = named
            else:
                doubt = f"The colour space {quoted(space)} was not applied"
    found = NumberSet.of(model, [node[key] for key in own_keys], [(*path, key) for key in own_keys])
    found.doubt = doubt or found.doubt
    return found


def in_sequence(node: list[float] | str, path: Path, model: Model = RGB) -> NumberSet | None:
    """Return the numbers of a list or text that is known to be a colour, or None if there are too few."""
    words: Sequence[Word] = _NUMBER.findall(node) if isinstance(node, str) else node
    if len(words) < len(model.channels):
        return None
    if not isinstance(node, str):
        return NumberSet.of(model, words, [(*path, index) for index in range(len(node))])
    found = NumberSet.of(model, words, [path])
    if model is RGB and "." not in node:
        found.channels = Channels(RGB, RGB.full)
    return found
