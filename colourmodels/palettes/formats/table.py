"""CSV, as spreadsheets and people write it."""

import csv
import io
import re
import unicodedata
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit, to_hex
from colourmodels.core.text import as_cell, from_cell, quoted
from colourmodels.notation.digits import number
from colourmodels.notation.reading import LONGEST
from colourmodels.palettes import limits, values
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.doubts import check_alpha_order, doubt_about
from colourmodels.palettes.edits import Edit, Entry
from colourmodels.palettes.errors import CutShortError, ErrorsAt
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.respelling import prefers_upper, respell
from colourmodels.palettes.syntax.columns import Layout, cell_spans, find_layout, rows

_CHANNELS = ("red", "green", "blue")
_Record = dict[str, str]


def _recognise(file: InputFile) -> Match:
    layout = find_layout(file.text)
    return (
        Match.NO
        if layout is None
        else Match.SURE
        if layout.headed and layout.line == 1 and len(layout.columns) > 1
        else Match.LIKELY
    )


def _has_colour(record: _Record) -> bool:
    """A spreadsheet's row of totals has numbers too, and a row of units has dashes."""
    if record.get("hex", "").strip("-"):
        return True
    total = record.get("name", "").lower().rstrip(":") in ("total", "totals", "grand total", "sum")
    return not total and any(record.get(role, "").strip("-") for role in _CHANNELS)


def _records(file: InputFile, layout: Layout) -> list[tuple[str, _Record]]:
    """The place of each row that has a colour, and its cells by role."""
    records, width, used = [], 0, set(layout.columns.values())
    line, cells = 0, [""]
    header: list[str] = []
    for line, cells in rows(file.text, layout.delimiter):
        place = f"line {line}"
        record = {role: cells[index] for role, index in layout.columns.items() if index < len(cells)}
        if line == layout.line:
            width = len(cells)
        if line < layout.line:
            if not file.title and sum(map(bool, cells)) == 1 and not cells[0].lower().startswith("sep="):
                file.title = "".join(cells).lstrip("# ")
            elif not cells[0].lower().startswith("sep="):
                file.warnings.add("Rows without a colour were skipped", place)
        elif layout.headed and (line == layout.line or cells == header):
            header = cells
        elif _has_colour(record):
            records.append((place, record))
            with ErrorsAt(place):
                limits.check_count(len(records))
                if layout.headed and any(cells[width:]):
                    raise ValueError(f"the row has more cells than the header; quote any with {layout.delimiter!r}")
        else:
            file.warnings.add("Rows without a colour were skipped", place)
        if line == layout.line:
            for index in (index for index, cell in enumerate(cells[:100]) if cell and index not in used):
                file.warnings.add(
                    "Other columns were skipped", quoted(cells[index]) if header else f"column {index + 1}"
                )
    if len(cells) < width and not file.text.endswith("\n"):
        raise CutShortError(f"line {line}: the last row is cut short, with {len(cells)} of its {width} cells")
    return records


def _share(cell: str | None, what: str, full: float, low: float = 0, high: float = 1) -> float:
    """A cell as a share of `full`, or of 100 if it has a percent sign."""
    text = cell and unicodedata.normalize("NFKC", cell[:LONGEST]).replace(",", ".").replace("−", "-").lstrip("'")
    if text and text.endswith("%"):
        text, full = text[:-1], 100
    return values.number(text or None, what, low * full, high * full) / full


def _unit_scale(records: list[tuple[str, _Record]], roles: tuple[str, ...]) -> bool:
    """Whether no number in these columns is plainly on a larger scale than 0..1."""
    cells = (record.get(role, "") for _, record in records for role in roles)
    return all(not cell or re.fullmatch(r"0*+(?:[.,].*)?|1(?:[.,]0*)?|.*(?:%|[eE]-[0-9]+)", cell) for cell in cells)


def _colour(record: _Record, full: int) -> tuple[Colour, str]:
    code = record.get("hex")
    if not code:
        return values.rgb([_share(record.get(role), role, full) for role in _CHANNELS]), ""
    if code.isdecimal() and len(code) < 6 and code != code[0] * 3:
        raise ValueError(f"{quoted(code)} may be a hex code that lost its leading zeros; write it with '#'")
    colour = values.from_text(code)
    if not all(record.get(role) for role in _CHANNELS):
        return colour, doubt_about(code)
    # The channels may be finer or wider than the code, but an edit to the code alone has to count.
    channels = [_share(record[role], role, 1, -1e9, 1e9) for role in _CHANNELS]
    for scale in (255, 1):
        exact = [channel / scale for channel in channels]
        if max(map(abs, exact)) < 100 and to_hex(finer := values.rgb(exact, colour.alpha)) == to_hex(colour):
            return finer, ""
    return colour, "Where red, green and blue disagree with the hex code, the code was used"


def _recolour(text: str, layout: Layout, line: int, old: Colour, scales: tuple[int, int], new: Colour) -> list[Edit]:
    spans, edits = cell_spans(text, layout.delimiter, line), []
    cells = {role: spans[index] for role, index in layout.columns.items() if index < len(spans) and role != "name"}
    for role, span in cells.items():
        like = text[slice(*span)]
        if role == "hex":
            wanted = Colour(new.srgb) if "alpha" in cells else new
            word = respell(like, old, wanted, upper=prefers_upper(text))
        else:
            share = new.alpha if role == "alpha" else css_fit(new).srgb[_CHANNELS.index(role)]
            full = 100 if like.endswith("%") else scales[role == "alpha"]
            word = number(share * full, {255: 0, 100: 2, 1: 4}[full]) + "%" * like.endswith("%")
            word = word.replace(".", ",") if layout.delimiter == ";" and "." not in like else word
        if like:
            edits.append(Edit(*span, word))
    return edits


def _read(file: InputFile) -> None:
    layout = find_layout(file.text)
    if layout is None:
        raise ValueError("line 1: there is no column of hex codes, nor columns of red, green and blue")
    check_alpha_order(file)
    records = _records(file, layout)
    full = 255
    if "hex" not in layout.columns and _unit_scale(records, _CHANNELS):
        full = 1
        file.warnings.add("No channel is above 1, so they were read on 0 to 1, not 0 to 255")
    opaque = 1
    if not _unit_scale(records, ("alpha",)):
        percent = all(re.fullmatch(r"(?:100|[0-9]{0,2})(?:[.,%].*)?", each.get("alpha", "")) for _, each in records)
        opaque = 100 if percent else 255
        file.warnings.add(f"Alpha was read on 0 to {opaque}")
    for place, record in records:
        with ErrorsAt(place):
            colour, caveat = _colour(record, full)
            if record.get("alpha"):
                colour = Colour(colour.srgb, _share(record["alpha"], "alpha", opaque))
            name = record.get("name", "")
            recolour = partial(_recolour, file.text, layout, int(place.split()[1]), colour, (full, opaque))
            file.add(colour, from_cell(name), caveat, Entry(recolour))


def _digits(value: float) -> str:
    return f"{value + 0.0:.15g}"


def _write(palette: Palette) -> bytes:
    text = io.StringIO()
    plain, quoting = csv.writer(text), csv.writer(text, quoting=csv.QUOTE_ALL)
    plain.writerow(("name", "hex", *_CHANNELS, "alpha"))
    for swatch in palette.swatches:
        colour, name = swatch.colour, as_cell(swatch.name)
        channels = (_digits(channel * 255) for channel in colour.srgb)
        # A spreadsheet set to another delimiter would split the name, and might find a formula in it.
        writer = quoting if re.search(r"[;\t]", name) else plain
        writer.writerow((name, to_hex(colour), *channels, _digits(colour.alpha)))
    # Excel needs the mark to see UTF-8; other readers are better off without one.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


_CAPACITY = Capacity(name=str.strip, alpha=True, wide=lambda _: True, bits=None)
FORMAT = Format(("csv",), "CSV table", _read, _recognise, _CAPACITY, _write)
