"""Edits to the formats that give a line to each colour."""

import re
from collections.abc import Callable

from colourmodels.core.colour import Colour
from colourmodels.formats.common.edits import Edit, Entry, Span, widen_to_line
from colourmodels.formats.common.limits import check_matches
from colourmodels.formats.reading.input_file import InputFile, Line


def check_length(file: InputFile, colour_start: str) -> None:
    """Refuse a list that is too long before reading any of it. The pattern matches how each colour's line starts."""
    check_matches(re.compile(rf"^[ \t]*+{colour_start}", re.MULTILINE), file.text)


def line_entry(
    file: InputFile, line: Line, span: Span, spell: Callable[[Colour], str], removable: bool = True
) -> Entry:
    """Make the entry for a colour that has a line to itself. `span` is its place in the line's trimmed text."""
    place = line.start + span[0], line.start + span[1]
    return Entry(
        recolour=lambda new: [Edit(*place, spell(new))],
        remove=(lambda: [Edit(*widen_to_line(file.text, *line.whole), "")]) if removable else None,
        line=line.whole,
    )


def new_line(file: InputFile, text: str) -> list[Edit]:
    """Return the edit that adds a line of `text` after the last colour."""
    end = next((entry.line[1] for entry in reversed(file.entries) if entry.line), len(file.text.rstrip("\n")))
    return [Edit(end, end, "\n" + text)]
