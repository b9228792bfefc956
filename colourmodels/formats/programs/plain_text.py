"""Text whose structure is not known: each colour written in it is named from its line."""

import re
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Entry, Span
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.programs import clues
from colourmodels.formats.programs.editing import recolour_literal
from colourmodels.formats.programs.languages import OTHER_COMMENTS
from colourmodels.formats.programs.literals import (
    Literal,
    find_literals,
    read_literal,
    refuse_too_many,
    warn_of_unnamed_vectors,
)
from colourmodels.formats.programs.tokens import blank_out
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.leftovers import count_outside
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.reading.source import Source

_COMMENT_LINE = re.compile(
    r"""
    ^ [ \t]*+
    (?: \# (?! [0-9a-fA-F]{3,8}\b | define\b )    # not a colour, nor a definition for the preprocessor
      | ! (?!define\b) | ; | //
      | -- (?!\w)                                 # not a variable of CSS, nor a command's option
    ) .*
    """,
    re.VERBOSE | re.MULTILINE,
)
_SETTING_LINE = re.compile(
    r"""
      [^\s=:]++ \s*+ [=:] .*     # a key, a sign and a value
    | \S++ (?: \s++ \S++ ){0,2}  # a key and a short value, a section's heading or a bracket
    """,
    re.VERBOSE,
)
_MARKDOWN_SUFFIXES = ("md", "markdown", "mdx")
_SETTINGS_SUFFIXES = ("conf", "cfg", "ini", "toml")
_CHARACTERS_SAMPLED = 200_000


def read_plain_text(file: InputFile) -> None:
    """Add every colour that is written outside the file's comments, and warn of those that cannot be read."""
    source = file.source
    refuse_too_many(source.text)
    comments = _find_comments(source)
    code = blank_out(source.text, comments)
    literals = list(find_literals(code, source))
    alike: dict[Colour, list[Literal]] = {}
    for literal in literals:
        place = source.line_at(literal.span[0])
        try:
            meaning = read_literal(literal, source)
        except ValueError:
            file.warnings.lose(UNREADABLE, f"{quoted(literal.text)} ({place})")
            continue
        twins = alike.setdefault(meaning.colour, [])
        twins.append(literal)
        doubt = clues.CHANGED_BY_CODE if clues.is_changed_on_its_line(literal) else meaning.doubt
        entry = Entry(
            recolour=partial(recolour_literal, source, literal, meaning),
            guess=doubt,
            copies_left=partial(_describe_twins, source, literal, twins),
        )
        with ErrorsAt(place):
            file.add(meaning.colour, literal.assigned_name() or literal.words_beside(), doubt, entry)
    warn_of_unnamed_vectors(file.warnings, code, source)
    count_outside(file.warnings, source, [*comments, *(literal.span for literal in literals)])


def _find_comments(source: Source) -> list[Span]:
    if pattern := OTHER_COMMENTS.get(source.suffix):
        return [comment.span() for comment in re.finditer(pattern, source.text)]
    if _is_like_settings(source):
        return [comment.span() for comment in _COMMENT_LINE.finditer(source.text)]
    return []


def _is_like_settings(source: Source) -> bool:
    """Whether the text is settings and not prose, in which a line that starts with `#` is a heading."""
    if source.suffix in _MARKDOWN_SUFFIXES:
        return False
    if source.suffix in _SETTINGS_SUFFIXES:
        return True
    sample = _COMMENT_LINE.sub("", source.text[:_CHARACTERS_SAMPLED])
    lines = [line.strip() for line in sample.split("\n") if line.strip()]
    settings = [line for line in lines if _SETTING_LINE.fullmatch(line)]
    return len(settings) > len(lines) / 2


def _describe_twins(source: Source, literal: Literal, twins: list[Literal]) -> list[str]:
    return [f"{quoted(twin.text)} ({source.line_at(twin.span[0])})" for twin in twins if twin is not literal]
