"""A style sheet as tinycss2's tokens, and where in the text each one lies."""

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple, TypeAlias

from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.errors import CutShortError, ErrorsAt

Token: TypeAlias = Any

_LINE_COMMENT = re.compile(
    r"""/\*.*?(?:\*/|\Z)|"(?:[^"\\\n]++|\\.)*+"?|'(?:[^'\\\n]++|\\.)*+'?|url\([^()"'\n]*+|((?<!:)//[^\n]*+)""",
    re.DOTALL,
)
_INTERPOLATED_ADDRESS = re.compile(r"""(?<=url\()(?:[^()"'#\s]*+#\{[^}\n]*+\})++""")
_COLOUR_VARIABLE = re.compile(
    r"(?<![\w-])(?:--|[$@])[\w-]++\s*+:\s*+(?:#[0-9a-fA-F]{3}|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|var)\()"
)
_PART = re.compile(r"[-\w.%]++|\s++|.")
_END = "end-of-the-style-sheet"


class Run(NamedTuple):
    """Neighbouring tokens, and the offset at which the last one ends."""

    tokens: Sequence[Token]
    end: int


def is_literal(token: Token, text: str) -> bool:
    return bool(token.type == "literal" and token.value == text)


def significant(tokens: Sequence[Token]) -> list[Token]:
    return [token for token in tokens if token.type not in ("whitespace", "comment")]


def children(token: Token) -> list[Token]:
    found: list[Token] = getattr(token, "content", None) or getattr(token, "arguments", [])
    return found


def tokenise(text: str) -> list[Token]:
    import tinycss2

    tokens: list[Token] = tinycss2.parse_component_value_list(text)
    return tokens


def _as_css_tokens(text: str) -> str:
    """Without what Sass allows and CSS's tokeniser would trip on. No offset moves."""
    text = _LINE_COMMENT.sub(lambda found: " " * len(found[0]) if found[1] else found[0], text)
    text = _INTERPOLATED_ADDRESS.sub(lambda found: re.sub(r"""[()"']""", ",", found[0]), text)
    return text.replace("\f", " ")


class Sheet:
    def __init__(self, text: str) -> None:
        self.text = _as_css_tokens(text)
        limits.check_matches(_COLOUR_VARIABLE, self.text)
        limits.check_matches(_PART, self.text, limits.MOST_PARTS, "words and signs")
        self._starts = list(accumulate((len(line) + 1 for line in self.text.split("\n")), initial=0))
        # tinycss2 closes whatever is open at the end without a word, so a mark shows whether anything was.
        tokens = tokenise(f"{self.text}\n{_END}")
        if tokens[-1].type != "ident":
            self._refuse_unclosed(tokens[-1])
        self.top = Run([token for token in tokens[:-1] if self.start(token) < len(text)], len(text))

    @staticmethod
    def _refuse_unclosed(token: Token) -> None:
        inner = token
        depth = 0
        while children(inner):
            inner = children(inner)[-1]
            depth = depth + 1
            with ErrorsAt(f"line {inner.source_line}"):
                limits.check_depth(depth)
        what = "comment" if inner.type == "comment" else "bracket"
        line = (inner if inner.type == "comment" else token).source_line
        raise CutShortError(f"line {line}: the file is cut short: a {what} is never closed")

    def start(self, token: Token) -> int:
        return int(self._starts[token.source_line - 1] + token.source_column - 1)

    def end(self, run: Run, index: int) -> int:
        return self.start(run.tokens[index + 1]) if index + 1 < len(run.tokens) else run.end

    def part(self, run: Run, first: int, stop: int) -> Run:
        """A slice, without white space and comments at its ends."""
        while first < stop and run.tokens[first].type in ("whitespace", "comment"):
            first += 1
        while first < stop and run.tokens[stop - 1].type in ("whitespace", "comment"):
            stop -= 1
        return Run(run.tokens[first:stop], self.end(run, stop - 1))

    def within(self, run: Run, index: int) -> Run:
        """What is between the brackets of one of its tokens."""
        return Run(children(run.tokens[index]), self.end(run, index) - 1)

    def split(self, run: Run, separator: str = ",") -> list[Run]:
        cuts = [index for index, token in enumerate(run.tokens) if is_literal(token, separator)]
        parts = (self.part(run, a + 1, b) for a, b in zip([-1, *cuts], [*cuts, len(run.tokens)], strict=True))
        return [part for part in parts if part.tokens]

    def span(self, run: Run) -> Span:
        return (self.start(run.tokens[0]) if run.tokens else run.end), run.end

    def text_of(self, run: Run) -> str:
        return self.text[slice(*self.span(run))]
