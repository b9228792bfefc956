"""TOML from the standard library's parser, and where each value stands."""

import re
import tomllib
from collections.abc import Iterator
from typing import Any

from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.limits import DEEPEST, MOST_SLOW_PARTS, check_depth, check_parts
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.syntax.plain_data import as_plain_data

_TOKEN = re.compile(
    r"""
      \#[^\n]*+
    | "{3} (?: [^"\\]++ | \\. | "{1,2}+(?!") )*+ "{0,5}
    | '{3} (?: [^']++ | '{1,2}+(?!') )*+ '{0,5}
    | " (?: [^"\\\n]++ | \\. )*+ "?
    | ' [^'\n]*+ '?
    | [\[\]{}=,]
    | [^\s\[\]{}=,\#"']++ (?: [ ][0-9]{2}:[^\s\[\]{},\#]++ )?    # a date may have a space before its time
    """,
    re.VERBOSE | re.DOTALL,
)
# A line that starts with more dotted keys, bare or quoted, than may be nested.
_LONG_DOTTED_KEY = re.compile(
    rf"""^[ \t\[]*+(?:(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+\.[ \t]*+){{{DEEPEST}}}""", re.M
)
_HEX_INTEGER = re.compile(r"0x[0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?")


def _value_spans(text: str) -> Iterator[Span]:
    """Yield the span of every value that is neither an array nor a table."""
    brackets: list[str] = []
    expects_value = False
    for token in _TOKEN.finditer(text):
        word = token[0]
        if word.startswith("#"):
            continue
        if word == "=":
            expects_value = True
            continue
        if word in ("[", "{") and expects_value:
            brackets.append(word)
            check_depth(len(brackets))
        elif word in ("]", "}") and brackets:
            brackets.pop()
        elif expects_value and word != ",":
            yield token.span()
        expects_value = brackets[-1:] == ["["]


def _with_values(text: str, words: dict[Span, str]) -> str:
    pieces = []
    done = 0
    for (start, end), word in words.items():
        pieces += [text[done:start], word]
        done = end
    return "".join([*pieces, text[done:]])


def parse_toml(text: str) -> Any:
    """Parse TOML as plain data, or raise ValueError. A hex integer stays text, as it is likely to be a colour."""
    check_parts(text.count("=") + text.count(",") + text.count("["), "values", MOST_SLOW_PARTS)
    if _LONG_DOTTED_KEY.search(text):
        check_depth(DEEPEST + 1)
    integers = (span for span in _value_spans(text) if _HEX_INTEGER.fullmatch(text, *span))
    quoted_text = _with_values(text, {span: f'"{text[slice(*span)]}"' for span in integers})
    return as_plain_data(tomllib.loads(quoted_text))


def _leaves(node: Any, path: Path) -> Iterator[tuple[Path, int]]:
    if isinstance(node, int):
        yield path, node
        return
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield from _leaves(child, (*path, key))


def _without_quotes(text: str, span: Span) -> Span:
    start, end = span
    if text[start] not in "\"'":
        return span
    count = 3 if text.startswith(('"""', "'''"), start) else 1
    return start + count, end - count


def locate_toml(text: str) -> dict[Path, Span]:
    """Each value is replaced by its number, and the parser then says where each number has gone."""
    spans = list(_value_spans(text))
    numbered = tomllib.loads(_with_values(text, {span: str(index) for index, span in enumerate(spans)}))
    return {path: _without_quotes(text, spans[index]) for path, index in _leaves(numbered, ())}
