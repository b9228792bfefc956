"""Tables with several colours in a row, under headings that are steps (50, 100) or modes (Light, Dark)."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice

from colourmodels.core.colour import Colour
from colourmodels.core.text import from_cell, quoted
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.reading.doubts import doubt_about
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.channels import is_same_colour
from colourmodels.formats.spelling.respelling import prefers_upper, respell
from colourmodels.formats.table.columns import (
    BARE_COLOUR,
    MARKED_COLOUR,
    MOST_COLUMNS,
    SAMPLE_LENGTH,
    SKIPPED_COLUMNS,
    SKIPPED_ROWS,
    Layout,
    cell_spans,
    check_last_row,
    check_row_width,
    role_of,
    split_rows,
)
from colourmodels.palettes.modes import slug, theme_mode

_ROWS_SAMPLED = 40
_NOTATION_WORDS = re.compile(r"\b(?:hex|colou?r|value|code)\b")


@dataclass(frozen=True)
class Grid:
    delimiter: str
    header_line: int
    header: list[str]
    colour_columns: list[int]
    name_column: int | None

    @property
    def modes(self) -> dict[int, str]:
        """The mode of each column, or none unless all are modes: `Light, Main, Dark` are shades."""
        found = {index: theme_mode(_NOTATION_WORDS.sub("", slug(self.header[index]))) for index in self.colour_columns}
        return found if all(found.values()) and len(set(found.values())) == len(found) else {}


def _is_blank(cell: str) -> bool:
    return not cell.strip("-")


def _is_code(cell: str) -> bool:
    """Say whether a cell is plainly a colour. Six digits alone may be any number."""
    return bool(MARKED_COLOUR.fullmatch(cell) or (BARE_COLOUR.fullmatch(cell) and not cell.isdecimal()))


def _repeats_one_colour(cells: list[str]) -> bool:
    """Say whether the cells are one colour in different notations."""
    notations = {cell[:3].lower() if "(" in cell else "hex" for cell in cells}
    try:
        colours = [values.from_text(cell) for cell in cells]
    except ValueError:
        return False
    return len(notations) == len(cells) and all(is_same_colour(colour, colours[0]) for colour in colours)


def find_grid(text: str, layout: Layout) -> Grid | None:
    """Find several headed columns of colours. Returns None if the table has one colour to a row."""
    sample: list[tuple[int, list[str]]] = []
    with suppress(ValueError):
        for row in islice(split_rows(text[:SAMPLE_LENGTH], layout.delimiter), _ROWS_SAMPLED):
            sample.append(row)
    first = next((place for place, (_, cells) in enumerate(sample) if any(map(_is_code, cells))), 0)
    if not first:
        return None
    header_line, header = sample[first - 1]
    body = [dict(enumerate(cells)) for _, cells in sample[first:]]
    headed = [index for index, heading in enumerate(header[:MOST_COLUMNS]) if heading]
    columns = [index for index in headed if any(MARKED_COLOUR.fullmatch(row.get(index, "")) for row in body)]
    columns = columns or [index for index in headed if any(_is_code(row.get(index, "")) for row in body)]
    has_main_colour = layout.models or "red" in layout.columns or layout.columns.get("hex") in columns
    if len(columns) < 2 or (layout.headed and has_main_colour):
        return None
    if all(_repeats_one_colour([row[index] for index in columns if row.get(index)]) for row in body):
        return None
    others = [index for index in range(len(header[:MOST_COLUMNS])) if index not in columns]
    named = [index for index in others if role_of(header[index]) == "name"]
    return Grid(
        delimiter=layout.delimiter,
        header_line=header_line,
        header=header,
        colour_columns=columns,
        name_column=next(iter(named or others), None),
    )


def _join_name(row_name: str, heading: str) -> str:
    """Put a step last, whether it names the row or the column."""
    parts = (heading, row_name) if row_name.isdecimal() and not heading.isdecimal() else (row_name, heading)
    return "-".join(filter(None, parts))


def _recolour(text: str, delimiter: str, line: int, column: int, old: Colour, new: Colour) -> list[Edit]:
    span = cell_spans(text, delimiter, line)[column]
    return [Edit(*span, respell(text[slice(*span)], old, new, upper=prefers_upper(text)))]


def _read_row(file: InputFile, grid: Grid, modes: dict[int, str], line: int, cells: list[str]) -> None:
    row_name = ""
    if grid.name_column is not None and grid.name_column < len(cells):
        row_name = from_cell(cells[grid.name_column])
    filled = [index for index in grid.colour_columns if index < len(cells) and not _is_blank(cells[index])]
    if not filled:
        file.warnings.add(SKIPPED_ROWS, f"line {line}")
    for index in filled:
        cell = cells[index]
        # A colour's versions are matched by their name, so they must have one.
        name = (row_name or f"line-{line}") if modes else _join_name(row_name, grid.header[index])
        colour = None
        # A short number may be a hex code that lost its leading zeros.
        if not cell.isdecimal() or BARE_COLOUR.fullmatch(cell):
            with suppress(ValueError):
                colour = values.from_text(cell)
        if colour is None:
            file.warnings.lose(UNREADABLE, f"{quoted(name)} (line {line})")
            continue
        recolour = partial(_recolour, file.text, grid.delimiter, line, index, colour)
        entry = Entry(recolour=recolour, guess=doubt_about(cell))
        file.add(colour, name, entry.guess, entry, mode=modes.get(index, ""))


def read_grid(file: InputFile, grid: Grid) -> None:
    """Add a swatch for each cell of colour. Raises ValueError, with a line, if a row is malformed."""
    for index, heading in enumerate(grid.header[:MOST_COLUMNS]):
        if heading and index != grid.name_column and index not in grid.colour_columns:
            file.warnings.add(SKIPPED_COLUMNS, quoted(heading))
    modes = grid.modes
    line = grid.header_line
    cells = grid.header
    for line, cells in split_rows(file.text, grid.delimiter):
        if line > grid.header_line and cells != grid.header:
            with ErrorsAt(f"line {line}"):
                check_row_width(cells, len(grid.header), grid.delimiter)
                _read_row(file, grid, modes, line, cells)
        elif line < grid.header_line and not cells[0].lower().startswith("sep="):
            if not file.title and sum(map(bool, cells)) == 1:
                file.title = "".join(cells).lstrip("# ")
            else:
                file.warnings.add(SKIPPED_ROWS, f"line {line}")
    check_last_row(file.text, line, cells, len(grid.header))
    file.refuse_if_empty("no cell is a colour")
