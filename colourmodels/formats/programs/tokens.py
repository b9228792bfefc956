"""A program's text as tokens, nested by its brackets. Nothing here fails on code that does not compile."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.programs.languages import Language

WORD = "word"
NUMBER = "number"
STRING = "string"
SYMBOL = "symbol"
GROUP = "group"
_OPENER_OF = {")": "(", "]": "[", "}": "{"}
# A statement runs over a line end that comes after one of `_LEADS_ON`, or before one of `_CARRIES_ON`.
_LEADS_ON = {"=", ":", "?", "=>", "->", ".", "+", "*", "|", "&&", "||", "??", "?:", "else", "to"}
_CARRIES_ON = (_LEADS_ON - {"to", "*"}) | {"?.", "{", "get", "as", "satisfies"}


@dataclass(slots=True)
class Token:
    """A word, number, string, symbol or group. A group's text is its opening bracket, and it ends at its closer."""

    kind: str
    text: str
    start: int
    end: int
    starts_line: bool
    inner: Sequence["Token"] = ()


@cache
def _pattern(language: Language) -> re.Pattern[str]:
    strings = [r'"""(?s:.*?)"""', r"'''(?s:.*?)'''"]
    for quote in language.quotes:
        line_end = "" if quote == "`" else r"\n"
        strings.append(rf"{quote}(?:[^{quote}\\{line_end}]++|\\(?s:.))*+{quote}")
    return re.compile(
        rf"""
          (?P<comment> {language.comment} )
        | (?P<string> {"|".join(strings)} )
        | (?P<ignored>
              @ \w++                                         # an annotation, or the arguments of a type
            | (?<=\w) < [\w\s,.?\[\]|'"<>]{{1,200}} >
            | < [\w\s,.?]{{1,80}}+ > (?=\s*+[{{\[])
          )
        | (?P<word> \w{{1,40}}+ (?:-\w++){{1,8}}+ (?=:)      # a property of CSS
            | (?:[^\W\d]|\$) [\w$]*+ )
        | (?P<number> (?:\d++\.(?=\d) | (?<![\w)\]])\.(?=\d) | \d) \w*+ )
        | (?P<symbol> \.\.\. | [=!]==? | [<>:+*|&-]= | => | -> | :: | \?[.?:] | && | \|\| | \\. | \S )
        """,
        re.VERBOSE,
    )


def tokenise(text: str, language: Language) -> tuple[list[Token], list[Span]]:
    """Return the outermost tokens and the comments' spans. Raise LimitError if the text is too long or deep."""
    pattern = _pattern(language)
    limits.check_matches(pattern, text, limits.MOST_PARTS, "words and signs")
    comments: list[Span] = []
    levels: list[list[Token]] = [[]]
    open_groups: list[Token] = []
    last_end = 0
    for found in pattern.finditer(text):
        kind = str(found.lastgroup)
        word = found[0]
        if kind == "comment":
            comments.append(found.span())
        elif word in _OPENER_OF:
            # A stray closer, as in a regular expression or in markup, closes nothing.
            while any(group.text == _OPENER_OF[word] for group in open_groups):
                closed = open_groups.pop()
                closed.end = last_end = found.end()
                levels.pop()
                if closed.text == _OPENER_OF[word]:
                    break
        elif kind != "ignored":
            starts_line = text.find("\n", last_end, found.start()) >= 0
            token = Token(kind=kind, text=word, start=found.start(), end=found.end(), starts_line=starts_line)
            levels[-1].append(token)
            last_end = found.end()
            if word in _OPENER_OF.values():
                levels.append([])
                token.kind = GROUP
                token.end = len(text)
                token.inner = levels[-1]
                open_groups.append(token)
                _check_depth(len(open_groups), text, token.start)
    return _nest_by_indent(levels[0], text) if language.nests_by_indent else levels[0], comments


def _nest_by_indent(tokens: list[Token], text: str) -> list[Token]:
    """Nest Python's blocks: a colon that ends a line opens a group, as a brace would."""
    levels: list[list[Token]] = [[]]
    open_blocks: list[tuple[int, Token]] = []
    indent = 0
    for token, following in zip(tokens, [*tokens[1:], None], strict=False):
        if token.starts_line:
            indent = token.start - text.rfind("\n", 0, token.start) - 1
            while open_blocks and indent <= open_blocks[-1][0]:
                open_blocks.pop()
                levels.pop()
        levels[-1].append(token)
        for _, block in open_blocks:
            block.end = token.end
        if token.text == ":" and following and following.starts_line:
            levels.append([])
            token.text = "{"
            token.kind = GROUP
            token.inner = levels[-1]
            open_blocks.append((indent, token))
            _check_depth(len(open_blocks), text, token.start)
    return levels[0]


def _check_depth(depth: int, text: str, offset: int) -> None:
    if depth > limits.DEEPEST:
        line = text.count("\n", 0, offset) + 1
        with ErrorsAt(f"line {line}"):
            limits.check_depth(depth)


def split_items(tokens: Sequence[Token], by_line: bool) -> Iterator[Sequence[Token]]:
    """Yield the statements, arguments or members that stand side by side. If `by_line`, line ends part them too."""
    start = 0
    for index, token in enumerate(tokens):
        is_separator = token.text in (",", ";")
        is_new_line = by_line and token.starts_line and index > start
        if is_separator or (is_new_line and not _continues(tokens[index - 1], token)) or _is_attribute(tokens, index):
            if index > start:
                yield tokens[start:index]
            start = index + 1 if is_separator else index
    if start < len(tokens):
        yield tokens[start:]


def _is_attribute(tokens: Sequence[Token], index: int) -> bool:
    """Whether an attribute of markup starts here, with nothing to part it from the value before it."""
    if not 0 < index < len(tokens) - 1 or tokens[index + 1].text != "=" or tokens[index].kind != WORD:
        return False
    return tokens[index - 1].kind == STRING or tokens[index - 1].text == "{"


def _continues(before: Token, token: Token) -> bool:
    return before.text in _LEADS_ON or token.text in _CARRIES_ON


def span_of(tokens: Sequence[Token]) -> Span:
    return tokens[0].start, tokens[-1].end


def index_of(tokens: Sequence[Token], *texts: str) -> int | None:
    return next((index for index, token in enumerate(tokens) if token.text in texts), None)


def unquote(token: Token) -> str:
    return token.text[1:-1] if token.kind == STRING else token.text


def blank_out(text: str, spans: Iterable[Span]) -> str:
    """Replace the spans of a text with spaces, so that no offset or line moves."""
    pieces: list[str] = []
    done = 0
    for start, end in spans:
        pieces += [text[done:start], re.sub(r"[^\n]", " ", text[start:end])]
        done = end
    return "".join([*pieces, text[done:]])
