"""Edits to the formats that give a line to each colour."""

from collections.abc import Callable

from colourmodels.core.colour import Colour
from colourmodels.palettes.edits import Edit, Entry, Span, with_its_line
from colourmodels.palettes.input_file import InputFile, Line


def line_entry(
    file: InputFile, line: Line, span: Span, spell: Callable[[Colour], str], removable: bool = True
) -> Entry:
    """`span` is that of the colour within the line's trimmed text."""
    place = line.start + span[0], line.start + span[1]
    return Entry(
        lambda new: [Edit(*place, spell(new))],
        remove=(lambda: [Edit(*with_its_line(file.text, *line.whole), "")]) if removable else None,
        line=line.whole,
    )


def new_line(file: InputFile, text: str) -> list[Edit]:
    """After the last colour."""
    end = next((each.line[1] for each in reversed(file.entries) if each.line), len(file.text.rstrip("\n")))
    return [Edit(end, end, "\n" + text)]
