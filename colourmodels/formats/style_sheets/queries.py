"""The conditions of `@media` and `@supports`, by the grammar of Media Queries Level 4."""

import re
from collections.abc import Callable
from typing import NamedTuple

from colourmodels.formats.common.limits import check_depth
from colourmodels.formats.style_sheets.brackets import cut_before, split_list
from colourmodels.formats.style_sheets.conditions import (
    ALWAYS,
    SYSTEM_DARK,
    Condition,
    Fact,
    all_of,
    any_of,
    opposite,
    when,
)
from colourmodels.palettes import modes

_DARK = when(SYSTEM_DARK)
_HIGH_CONTRAST = when(Fact("prefers-contrast: more", "high-contrast"))
_FORCED_COLOURS = when(Fact("forced-colors: active", "forced-colours"))
_PRINT = when(Fact("print", "print"))
_WIDE = when(Fact("color-gamut: p3", modes.P3))
_MEDIA = {
    "all": ALWAYS,
    "screen": opposite(_PRINT),
    "print": _PRINT,
    "color": ALWAYS,
    "prefers-color-scheme:dark": _DARK,
    "prefers-color-scheme:light": opposite(_DARK),
    "prefers-contrast": _HIGH_CONTRAST,
    "prefers-contrast:more": _HIGH_CONTRAST,
    "prefers-contrast:high": _HIGH_CONTRAST,
    "prefers-contrast:no-preference": opposite(_HIGH_CONTRAST),
    "forced-colors": _FORCED_COLOURS,
    "forced-colors:active": _FORCED_COLOURS,
    "forced-colors:none": opposite(_FORCED_COLOURS),
    "color-gamut:srgb": ALWAYS,
    "color-gamut:p3": _WIDE,
    "color-gamut:rec2020": _WIDE,
    "dynamic-range:high": _WIDE,
}
_WIDE_NOTATION = re.compile(r"display-p3|\b(?:ok)?l(?:ab|ch)\(")


class Query(NamedTuple):
    condition: Condition
    is_known: bool
    """False if it also asks for something that is no mode, such as a width. That part is left out of `condition`."""


class _Parser:
    def __init__(self, feature: Callable[[str], Condition | None]) -> None:
        self._feature = feature
        self._is_known = True

    def query(self, text: str) -> Query:
        condition = self._expression(text, 0)
        return Query(ALWAYS if condition is None else condition, self._is_known)

    def _expression(self, text: str, depth: int) -> Condition | None:
        check_depth(depth)
        words = [word.strip() for word in cut_before(re.sub(r"\b(and|or|not)\(", r"\1 (", text), " ") if word.strip()]
        terms = [self._term(word, depth) for word in words if word not in ("only", "not", "and", "or")]
        known = [term for term in terms if term is not None]
        is_negated = words[:1] == ["not"]
        is_choice = "or" in words
        # What is known of "not (a and b)" and of "a or b" says nothing while b is unknown.
        if not known or (len(known) < len(terms) and is_negated != is_choice):
            return None
        condition = any_of(known) if is_choice else all_of(known)
        return opposite(condition) if is_negated else condition

    def _term(self, text: str, depth: int) -> Condition | None:
        inner = text[1:-1].strip() if text.startswith("(") else text
        if inner.startswith(("(", "not ", "not(")):
            return self._expression(inner, depth + 1)
        condition = self._feature(inner.replace(" ", ""))
        self._is_known &= condition is not None
        return condition


def read_media_query(text: str) -> Query:
    queries = [_Parser(_MEDIA.get).query(part) for part in split_list(text)]
    known = [query for query in queries if query.is_known]
    return Query(any_of(query.condition for query in known or queries), bool(known))


def read_supports_query(text: str) -> Query:
    """Today's browsers support what is asked for. A wide notation stands for the P3 mode."""
    if text.startswith("not"):
        return Query(ALWAYS, is_known=False)
    return Query(_WIDE if _WIDE_NOTATION.search(text) else ALWAYS, is_known=True)
