"""CSV, as spreadsheets and people write it."""

import csv
import io
import re
import unicodedata
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit, to_hex
from colourmodels.core.text import as_cell, from_cell, quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match
from colourmodels.formats.documents.number_sets import model_named_by
from colourmodels.formats.reading.doubts import check_alpha_order, doubt_about
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.channels import CMYK, RGB, Channels, Model, is_same_colour
from colourmodels.formats.spelling.respelling import prefers_upper, respell
from colourmodels.formats.table.columns import (
    MOST_COLUMNS,
    SKIPPED_COLUMNS,
    SKIPPED_ROWS,
    Layout,
    cell_spans,
    check_last_row,
    check_row_width,
    find_layout,
    split_rows,
)
from colourmodels.formats.table.grid import find_grid, read_grid
from colourmodels.formats.table.models import ModelCells
from colourmodels.formats.table.number_cells import find_scale, is_number_list, recolour_numbers
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.notation.reading import LONGEST
from colourmodels.notation.writing.digits import number
from colourmodels.palettes.palette import Palette

_CHANNELS = ("red", "green", "blue")
_Record = dict[str, str]
_DECIMALS = {255: 0, 100: 2, 1: 4}
_OTHER_COLOUR = "it is in other columns of a row that has a colour already, and is not the same"
_UNIT_SCALE = "No channel is above 1, so they were read on 0 to 1, not 0 to 255"
_COLOUR_CALL = re.compile(r"[a-z]{3,5}\(.*\)", re.IGNORECASE)


class _Row(NamedTuple):
    line: int
    cells: list[str]
    record: _Record
    """The row's cells by their roles, such as `hex`."""


def _recognise(file: InputFile) -> Match:
    layout = find_layout(file.text)
    if layout is None:
        return Match.NO
    return Match.SURE if layout.headed and layout.line == 1 and len(layout.used) > 1 else Match.LIKELY


def _has_rgb(record: _Record) -> bool:
    return any(record.get(role, "").strip("-") for role in ("hex", *_CHANNELS))


def _has_colour(row: _Row, layout: Layout) -> bool:
    """A spreadsheet's row of totals has numbers too, and a row of units has dashes."""
    if row.record.get("hex", "").strip("-"):
        return True
    if row.record.get("name", "").lower().rstrip(":") in ("total", "totals", "grand total", "sum"):
        return False
    in_models = (row.cells[index] for run in layout.models for index in run.columns if index < len(row.cells))
    return _has_rgb(row.record) or any(cell.strip("-") for cell in in_models)


def _read_preamble(file: InputFile, layout: Layout, row: _Row) -> None:
    if row.cells[0].lower().startswith("sep=") or set(layout.unknown_headings) & set(row.cells):
        return
    if not file.title and sum(map(bool, row.cells)) == 1:
        file.title = "".join(row.cells).lstrip("# ")
    else:
        file.warnings.add(SKIPPED_ROWS, f"line {row.line}")


def _read_rows(file: InputFile, layout: Layout) -> tuple[list[str], list[_Row]]:
    """Return the header, and each row that has a colour."""
    found = []
    header: list[str] = []
    width = 0
    row = _Row(0, [""], {})
    for line, cells in split_rows(file.text, layout.delimiter):
        row = _Row(line, cells, {role: cells[index] for role, index in layout.columns.items() if index < len(cells)})
        if line == layout.line:
            width = len(cells)
        if line < layout.line:
            _read_preamble(file, layout, row)
        elif layout.headed and (line == layout.line or cells == header):
            header = cells
        elif _has_colour(row, layout):
            found.append(row)
            with ErrorsAt(f"line {line}"):
                limits.check_count(len(found))
                if layout.headed:
                    check_row_width(cells, width, layout.delimiter)
        else:
            file.warnings.add(SKIPPED_ROWS, f"line {line}")
        if line == layout.line:
            for index in (
                index for index, cell in enumerate(cells[:MOST_COLUMNS]) if cell and index not in layout.used
            ):
                file.warnings.add(SKIPPED_COLUMNS, _column_name(header, index))
    check_last_row(file.text, row.line, row.cells, width)
    return header, found


def _column_name(header: list[str], index: int) -> str:
    return quoted(header[index]) if index < len(header) else f"column {index + 1}"


def _parse_share(cell: str | None, what: str, full: float, low: float = 0, high: float = 1) -> float:
    """Read a cell as a share of `full`, or of 100 if it has a percent sign."""
    text = cell and unicodedata.normalize("NFKC", cell[:LONGEST]).replace(",", ".").replace("−", "-").lstrip("'")
    if text and text.endswith("%"):
        text = text[:-1]
        full = 100
    return values.number(text or None, what, low * full, high * full) / full


def _is_on_unit_scale(found: list[_Row], roles: tuple[str, ...]) -> bool:
    """Whether no number in these columns is plainly on a larger scale than 0..1."""
    cells = (row.record.get(role, "") for row in found for role in roles)
    return all(not cell or re.fullmatch(r"0*+(?:[.,].*)?|1(?:[.,]0*)?|.*(?:%|[eE]-[0-9]+)", cell) for cell in cells)


def _colour(record: _Record, full: int) -> tuple[Colour, str]:
    code = record.get("hex")
    if not code:
        return values.rgb([_parse_share(record.get(role), role, full) for role in _CHANNELS]), ""
    if code.isdecimal() and len(code) < 6 and code != code[0] * 3:
        raise ValueError(f"{quoted(code)} may be a hex code that lost its leading zeros; write it with '#'")
    colour = values.from_text(code)
    if not all(record.get(role) for role in _CHANNELS):
        return colour, ""
    # The channels may be finer or wider than the code, but an edit to the code alone has to count.
    channels = [_parse_share(record[role], role, 1, -1e9, 1e9) for role in _CHANNELS]
    for scale in (255, 1):
        exact = [channel / scale for channel in channels]
        if max(map(abs, exact)) < 100 and to_hex(finer := values.rgb(exact, colour.alpha)) == to_hex(colour):
            return finer, ""
    return colour, "Where red, green and blue disagree with the hex code, the code was used"


class _Table:
    def __init__(self, file: InputFile, layout: Layout) -> None:
        self._file = file
        self._layout = layout
        self._header, self._rows = _read_rows(file, layout)
        self._models = [ModelCells.of(run, [row.cells for row in self._rows]) for run in layout.models]
        self._full = 255
        if "red" in layout.columns and "hex" not in layout.columns and _is_on_unit_scale(self._rows, _CHANNELS):
            self._full = 1
            file.warnings.add(_UNIT_SCALE)
        self._opaque = 1
        if not _is_on_unit_scale(self._rows, ("alpha",)):
            alphas = (row.record.get("alpha", "") for row in self._rows)
            is_percentage = all(re.fullmatch(r"(?:100|[0-9]{0,2})(?:[.,%].*)?", alpha) for alpha in alphas)
            self._opaque = 100 if is_percentage else 255
            file.warnings.add(f"Alpha was read on 0 to {self._opaque}")

    def read(self) -> None:
        for row in self._rows:
            with ErrorsAt(f"line {row.line}"):
                self._read_row(row)

    def _read_row(self, row: _Row) -> None:
        models = [model for model in self._models if model.is_filled(row.cells)]
        if _has_rgb(row.record):
            colour, caveat = _colour(row.record, self._full)
            doubt = self._doubt(row)
            in_step: list[ModelCells] = []
        else:
            colour = models[0].colour(row.cells)
            caveat = ""
            doubt = models[0].doubt
            in_step = [models.pop(0)]
        name = from_cell(row.record.get("name", ""))
        left = []
        for model in models:
            is_new_model = all(model.run.model is not other.run.model for other in in_step)
            if is_new_model and self._repeats(model, row, colour):
                in_step.append(model)
                continue
            left.append(f"the {model.channels.model.name.upper()} columns (line {row.line})")
            # Inks are a recipe for the same colour, and were never meant to match its numbers.
            if model.channels.model is not CMYK:
                self._file.warnings.lose(_OTHER_COLOUR, left[-1])
        if (
            row.record.get("alpha")
            and (alpha := _parse_share(row.record["alpha"], "alpha", self._opaque)) != colour.alpha
        ):
            colour = Colour(colour.srgb, alpha)
        entry = Entry(
            recolour=partial(self._recolour, row, in_step, colour),
            guess=doubt,
            copies_left=partial(self._copies_left, row, colour, left),
        )
        self._file.add(colour, name, doubt or caveat, entry)

    def _doubt(self, row: _Row) -> str:
        if headings := self._layout.unknown_headings:
            return f"The columns headed {', '.join(map(quoted, headings))} were taken for red, green and blue"
        has_channels = all(row.record.get(role) for role in _CHANNELS)
        return doubt_about(row.record["hex"]) if row.record.get("hex") and not has_channels else ""

    @staticmethod
    def _repeats(model: ModelCells, row: _Row, colour: Colour) -> bool:
        try:
            return is_same_colour(model.colour(row.cells), colour)
        except ValueError:
            return False

    def _copies_left(self, row: _Row, colour: Colour, models_left: list[str]) -> list[str]:
        following = self._number_copies(row, colour)
        spare = ((index, cell) for index, cell in enumerate(row.cells) if index not in self._layout.used)
        left = (
            index
            for index, cell in spare
            if cell.lower().startswith("cmyk")
            or (index not in following and is_number_list(cell) and self._model_over(index))
        )
        return [*models_left, *(f"{_column_name(self._header, index)} (line {row.line})" for index in left)]

    def _model_over(self, index: int) -> Model | None:
        """Return the colour model that a column's heading names, if it names one."""
        return model_named_by(self._header[index]) if index < len(self._header) else None

    def _number_copies(self, row: _Row, colour: Colour) -> dict[int, Channels]:
        """Find the other columns that give the row's colour as a list of numbers, each with its scale."""
        spare = ((index, cell) for index, cell in enumerate(row.cells) if index not in self._layout.used)
        scales = {index: find_scale(cell, self._model_over(index) or RGB, colour) for index, cell in spare}
        return {index: channels for index, channels in scales.items() if channels}

    def _spare_copies(self, row: _Row, colour: Colour) -> list[int]:
        """Find the other columns that give the row's colour in another notation."""
        found = []
        for index, cell in enumerate(row.cells):
            # A second column in the same notation is another colour, such as a dark theme's.
            is_other_notation = cell[:3].lower() != row.record.get("hex", "")[:3].lower()
            if index not in self._layout.used and is_other_notation and _COLOUR_CALL.fullmatch(cell):
                with suppress(ValueError):
                    if is_same_colour(values.from_text(cell), colour):
                        found.append(index)
        return found

    def _format_cell(self, role: str, like: str, old: Colour, new: Colour) -> str:
        if role == "hex":
            wanted = Colour(new.srgb) if "alpha" in self._layout.columns else new
            return respell(like, old, wanted, upper=prefers_upper(self._file.text))
        share = new.alpha if role == "alpha" else css_fit(new).srgb[_CHANNELS.index(role)]
        if like.endswith("%"):
            word = number(share * 100, _DECIMALS[100]) + "%"
        else:
            full = self._opaque if role == "alpha" else self._full
            word = number(share * full, _DECIMALS[full])
        return word.replace(".", ",") if self._layout.delimiter == ";" and "." not in like else word

    def _recolour(self, row: _Row, models: list[ModelCells], old: Colour, new: Colour) -> list[Edit]:
        text = self._file.text
        spans = cell_spans(text, self._layout.delimiter, row.line)
        roles = [(role, index) for role, index in self._layout.columns.items() if role != "name"]
        roles += [("hex", index) for index in self._spare_copies(row, old)]
        edits = [
            Edit(*spans[index], self._format_cell(role, like, old, new))
            for role, index in roles
            if index < len(spans) and (like := text[slice(*spans[index])])
        ]
        for index, channels in self._number_copies(row, old).items():
            edits += recolour_numbers(text, spans[index], channels, new)
        has_decimal_commas = self._layout.delimiter == ";" and not re.search(r"[0-9]\.[0-9]", text)
        return edits + [edit for model in models for edit in model.recolour(text, spans, new, has_decimal_commas)]


def _read(file: InputFile) -> None:
    layout = find_layout(file.text)
    if layout is None:
        raise ValueError("line 1: there is no column of hex codes, nor columns of red, green and blue")
    if grid := find_grid(file.text, layout):
        read_grid(file, grid)
    else:
        _Table(file, layout).read()
    check_alpha_order(file)


def _digits(value: float) -> str:
    return f"{value + 0.0:.15g}"


def _write(palette: Palette) -> bytes:
    text = io.StringIO()
    plain = csv.writer(text)
    quoting = csv.writer(text, quoting=csv.QUOTE_ALL)
    plain.writerow(("name", "hex", *_CHANNELS, "alpha"))
    for swatch in palette.swatches:
        colour = swatch.colour
        name = as_cell(swatch.name)
        channels = (_digits(channel * 255) for channel in colour.srgb)
        # A spreadsheet set to another delimiter would split the name, and might find a formula in it.
        writer = quoting if re.search(r"[;\t]", name) else plain
        writer.writerow((name, to_hex(colour), *channels, _digits(colour.alpha)))
    # Excel needs the mark to see UTF-8; other readers are better off without one.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


_CAPACITY = Capacity(name=str.strip, alpha=True, wide=lambda _: True, bits=None)
FORMAT = Format(
    suffixes=("csv",),
    description="CSV table",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    is_binary=False,
)
