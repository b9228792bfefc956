"""Text whose structure is not known: each colour written in it is named from its line."""

import re
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.programs import clues
from colourmodels.formats.programs.editing import recolour_literal
from colourmodels.formats.programs.languages import OTHER_COMMENTS
from colourmodels.formats.programs.literals import (
    Literal,
    find_literals,
    meaning_of,
    refuse_too_many,
    warn_of_unnamed_vectors,
)
from colourmodels.formats.programs.tokens import blanked
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.leftovers import count_outside
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.reading.source import Source


def read_plain_text(file: InputFile) -> None:
    source = file.source
    refuse_too_many(source.text)
    pattern = OTHER_COMMENTS.get(source.suffix)
    comments = [comment.span() for comment in re.finditer(pattern, source.text)] if pattern else []
    code = blanked(source.text, comments)
    literals = list(find_literals(code, source))
    alike: dict[Colour, list[Literal]] = {}
    for literal in literals:
        place = source.line_at(literal.span[0])
        try:
            meaning = meaning_of(literal, source)
        except ValueError:
            file.warnings.lose(UNREADABLE, f"{quoted(literal.text)} ({place})")
            continue
        twins = alike.setdefault(meaning.colour, [])
        twins.append(literal)
        doubt = clues.CHANGED_BY_CODE if clues.is_changed_on_its_line(literal) else meaning.doubt
        entry = Entry(
            recolour=partial(recolour_literal, source, literal, meaning),
            guess=doubt,
            copies_left=partial(_others, source, literal, twins),
        )
        with ErrorsAt(place):
            file.add(meaning.colour, literal.assigned_name() or literal.words_beside(), doubt, entry)
    warn_of_unnamed_vectors(file.warnings, code, source)
    count_outside(file.warnings, source, [*comments, *(literal.span for literal in literals)])


def _others(source: Source, literal: Literal, twins: list[Literal]) -> list[str]:
    return [f"{quoted(twin.text)} ({source.line_at(twin.span[0])})" for twin in twins if twin is not literal]
