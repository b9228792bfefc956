"""Working out a table's delimiter and which of its columns hold what.

Red, green and blue may run from 0 to 255, be percentages, or run from 0 to 1 if none is above 1. If the table also
has a column of colours, red, green and blue are used unless they disagree with it.
"""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from colourmodels.formats.common.errors import CutShortError
from colourmodels.formats.table.model_columns import ModelColumns, find_model_columns

MOST_COLUMNS = 100
SAMPLE_LENGTH = 100_000
SKIPPED_ROWS = "Rows without a colour were skipped"
SKIPPED_COLUMNS = "Other columns were skipped"
_DELIMITERS = ",;\t|"
# How far down the header, or the first colour, may be.
_PREAMBLE = 12
_END = "\uffff"
_HEADINGS = {
    "hex": r"(colou?r|rgb|html)?hex(adecimal)?(code|value|colou?r|rgb)?(code)?|html|css",
    "name": r"(colou?r|swatch|token)?(name|label|title)s?|swatch|token",
    "red": r"r|red",
    "green": r"g|green",
    "blue": r"b|blue",
    "alpha": r"a|alpha|opacity",
    "value": r"(colou?r)?(value|code)|s?rgba?",
    "colour": r"colou?rs?",
}
_NUMBER = re.compile(r"[0-9]{1,3}(?:[.,][0-9]+)? ?%?")
MARKED_COLOUR = re.compile(r"(?:#|0x)[0-9a-f]{3,8}|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(.*\)", re.IGNORECASE)
BARE_COLOUR = re.compile(r"[0-9a-f]{6}(?:[0-9a-f]{2})?", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """What each column holds. `columns` may have `hex`, `red` with `green` and `blue`, `name` and `alpha`."""

    delimiter: str
    line: int
    """The line of the header, or of the first colour if there is no header."""
    headed: bool
    columns: dict[str, int]
    models: tuple[ModelColumns, ...] = ()
    unknown_headings: tuple[str, ...] = ()
    """What stands above columns that were taken for red, green and blue only because they hold numbers."""

    @property
    def used(self) -> set[int]:
        return {*self.columns.values(), *(index for run in self.models for index in run.columns)}


def split_rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the first line's number and the trimmed cells of each row that has something in it."""
    # A quote that is never closed swallows the end mark. The module's strict mode would also refuse `"a" ,b`.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells and cells[-1].endswith(f"\n{_END}"):
                raise CutShortError(f"line {line}: a quote is never closed")
            if cells != [_END] and any(cells := [cell.strip() for cell in cells]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise ValueError(f"line {line}: the row is not valid CSV ({error})") from None


def check_row_width(cells: list[str], width: int, delimiter: str) -> None:
    if any(cells[width:]):
        raise ValueError(f"the row has more cells than the header; quote any with {delimiter!r}")


def check_last_row(text: str, line: int, cells: list[str], width: int) -> None:
    if len(cells) < width and not text.endswith("\n"):
        raise CutShortError(f"line {line}: the last row is cut short, with {len(cells)} of its {width} cells")


def role_of(heading: str) -> str:
    """Say what a heading puts in its column, such as `hex` or `name`. Returns nothing for an unknown heading."""
    # Other punctuation stays, so that minified CSS or JSON is not taken for a header.
    word = re.sub(r"[(\[].*|:$|[-\s\d_#%*.'/]", "", heading[:60].lower())
    return next((role for role, form in _HEADINGS.items() if re.fullmatch(form, word)), "")


def _from_header(cells: list[str], models: list[ModelColumns]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, cell in enumerate(cells):
        if any(index in run.columns for run in models):
            continue
        if role := role_of(cell):
            columns.setdefault(role, index)
    if not {"red", "green", "blue"} <= columns.keys():
        # Such a column belongs to something else, as do the a and b of Lab.
        partial = ("red", "green", "blue", "alpha") if "blue" in columns else ("red", "green")
        columns = {role: index for role, index in columns.items() if role not in partial}
    elif "alpha" in columns and cells[columns["alpha"] - 1].lower().rstrip("*") == "l":
        del columns["alpha"]
    # "Colour" heads the codes or the names, whichever has no other column.
    for vague in ("value", "colour"):
        if (position := columns.pop(vague, None)) is not None:
            if "hex" not in columns and "red" not in columns and not models:
                columns["hex"] = position
            elif vague == "colour":
                columns.setdefault("name", position)
    return columns if "hex" in columns or "red" in columns or models else {}


def _from_cells(cells: list[str]) -> dict[str, int]:
    forms = MARKED_COLOUR, BARE_COLOUR
    codes = [index for form in forms for index, cell in enumerate(cells) if form.fullmatch(cell)]
    columns = {"hex": codes[0]} if codes else {}
    numeric = [index for index, cell in enumerate(cells) if _NUMBER.fullmatch(cell)]
    # The last numbers that stand side by side.
    run = [index for index in numeric if index - numeric[-1] == numeric.index(index) + 1 - len(numeric)]
    if len(run) in (3, 4) and ("hex" not in columns or len(run) == 3):
        columns |= dict(zip(("red", "green", "blue", "alpha"), run, strict=False))
    if columns and (spare := set(range(len(cells))) - {*columns.values(), *numeric}):
        columns["name"] = min(spare)
    return columns


def _headings_over(above: list[str], columns: dict[str, int]) -> tuple[str, ...]:
    if "hex" in columns:
        return ()
    places = [columns[role] for role in ("red", "green", "blue", "alpha") if role in columns]
    headings = tuple(above[index] for index in places if index < len(above) and above[index])
    return headings if len(headings) > 1 else ()


def _layouts(text: str, delimiter: str) -> Iterator[Layout]:
    above: list[str] = []
    for line, cells in islice(split_rows(text[:SAMPLE_LENGTH], delimiter), _PREAMBLE):
        if first := _from_cells(cells[:MOST_COLUMNS]):
            yield Layout(delimiter, line, False, first, unknown_headings=_headings_over(above, first))
            return
        models = find_model_columns(cells[:MOST_COLUMNS])
        if (header := _from_header(cells[:MOST_COLUMNS], models)) or models:
            yield Layout(delimiter, line, True, header, tuple(models))
        above = cells


def find_layout(text: str) -> Layout | None:
    """Find the layout that explains the most columns, preferring one with a header. Returns None if none fits."""
    layouts = []
    for delimiter in _DELIMITERS:
        with suppress(ValueError):
            for layout in _layouts(text, delimiter):
                layouts.append(layout)
    return max(layouts, key=lambda layout: (layout.headed, len(layout.used), -layout.line), default=None)


def cell_spans(text: str, delimiter: str, line: int) -> list[tuple[int, int]]:
    """Where the cells of the row that starts on a line lie, without quotes or outer spaces."""
    cell = re.compile(
        rf"""
        [ ]* (?: " ( (?: [^"] | "" )*+ ) " [^{delimiter}\n]*               # in quotes, which are doubled within it
               | ( [^{delimiter}\n]*? ) [ ]* (?= [{delimiter}\n] | \Z )    # or bare
             )
        (.?)                                                               # the delimiter, if another cell follows
        """,
        re.VERBOSE,
    )
    start = len(text) - len(text.split("\n", line - 1)[-1])
    spans = []
    while found := cell.match(text, start):
        spans.append(found.span(1 if found[1] is not None else 2))
        if found[3] != delimiter:
            break
        start = found.end()
    return spans
