"""huewright convert"""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from app.cli.colour_records import colour_columns
from app.cli.common import (
    Commands,
    add_command,
    add_notation,
    add_profile,
    chosen_press,
    complain,
    other_readings_note,
)
from app.cli.json_lines import encode_objects, encode_values
from app.cli.standard_input import input_batches
from colourmodels.core.arrays import tiles
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import to_hex, to_hex_all
from colourmodels.core.text import quoted
from colourmodels.design.printing import Proof, ink_text, nearest_printable, proofs_of
from colourmodels.names.typed import typed_items
from colourmodels.notation.lines import Lines, Remark, read_lines
from colourmodels.notation.reading import source_notations
from colourmodels.notation.writing.notations import write_all
from colourmodels.profiles.press import Press, on_press

if TYPE_CHECKING:
    from colourmodels.notation.several import Item

# A record is large, and a search for a printable colour slow, so these are printed a few at a time.
_MOST_REPORTS = 1024


def register(commands: Commands) -> None:
    parser = add_command(commands, "convert", "write colours in another notation")
    parser.add_argument("colours", nargs="*", metavar="COLOUR", help="with none, each line of standard input")
    add_notation(parser)
    parser.add_argument(
        "--from",
        dest="source",
        metavar="NOTATION",
        type=str.lower,
        choices=source_notations(),
        help="how to read text that could be read in several ways, such as bare numbers: one of %(choices)s",
    )
    add_profile(parser)
    parser.add_argument("--json", action="store_true", help="a line of JSON per colour, with every model's coordinates")
    parser.set_defaults(run=run)


def _read_batches(arguments: argparse.Namespace) -> Iterator[tuple[list[str], Sequence[int]]]:
    """Yield batches of colour texts with their line numbers, which are 0 for arguments."""
    if arguments.colours:
        yield arguments.colours, [0] * len(arguments.colours)
        return
    first = 1
    for lines in input_batches():
        texts = [line.strip().strip("\x1a\0\ufeff") for line in lines]
        line_numbers = [number for number, text in enumerate(texts, first) if text]
        texts = list(filter(None, texts))
        first += len(lines)
        for tile in tiles(len(texts), _MOST_REPORTS if arguments.json or arguments.profile else len(lines)):
            yield texts[tile], line_numbers[tile]


def _read_items(text: str, notation: str) -> list["Item"]:
    """Try everyday names last: scripts rely on `olive green` being a list of two of CSS's colours."""
    from colourmodels.notation.several import items_in

    try:
        return items_in(text, notation)
    except ValueError:
        return typed_items(text, notation)


def _make_proofs(read: Lines, press: Press) -> Iterator[tuple[Proof, str]]:
    """Return each colour's proof on the press, paired with the proof's hex code."""
    proofs = proofs_of(read.each_colour(), press)
    return zip(proofs, to_hex_all(Colours.of([proof.colour for proof in proofs])), strict=True)


def _make_records(read: Lines, written: list[str], press: Press | None) -> list[str]:
    proofs = list(_make_proofs(read, press)) if press else []
    held = {press.key: np.array([proof.prints for proof, _ in proofs], bool)} if press else {}
    columns = colour_columns(read.texts, read.colours, held) | {"text": encode_values(written)}
    for index, (_, *others) in read.readings.items():
        seen = [(reading.key, on_press(reading.colour, press)) for reading in others]
        also = [{"reading": key, "hex": to_hex(colour), "alpha": colour.alpha} for key, colour in seen]
        columns["also"][index] = json.dumps(also)
    if press:
        columns["print"] = encode_values(_proof_record(proof, code) for proof, code in proofs)
    return encode_objects(columns)


def _proof_record(proof: Proof, code: str) -> dict[str, object]:
    inks = [round(100 * ink, 1) for ink in proof.inks]
    return {"cmyk": inks, "in_gamut": proof.prints, "proof": code, "difference": proof.difference}


def _describe_proofs(read: Lines, press: Press) -> Iterator[str]:
    proofs = list(_make_proofs(read, press))
    unprintable = [colour for colour, (proof, _) in zip(read.each_colour(), proofs, strict=True) if not proof.prints]
    nearest = iter(write_all(Colours.of([nearest_printable(colour, press) for colour in unprintable])))
    for proof, code in proofs:
        verdict = "prints" if proof.prints else f"will not print; the nearest that will is {next(nearest)}"
        yield f"{ink_text(proof.inks)}  proof {code}, {proof.words} ({proof.difference:.1f})  {verdict}"


def _format_results(read: Lines, arguments: argparse.Namespace, press: Press | None) -> list[str]:
    written = write_all(read.colours, arguments.to)
    if arguments.json:
        return _make_records(read, written, press)
    if press:
        return [f"{text}  {words}" for text, words in zip(written, _describe_proofs(read, press), strict=True)]
    return written


def _print_lines(lines: list[str]) -> None:
    if lines:
        sys.stdout.write("\n".join(lines) + "\n")
        sys.stdout.flush()


def _convert(texts: list[str], line_numbers: Sequence[int], arguments: argparse.Namespace, press: Press | None) -> bool:
    """Print the converted texts, and return whether all could be read and written.

    Each message follows the results that come before it.
    """
    read = read_lines(texts, _read_items, arguments.source or "", press)
    try:
        results = _format_results(read, arguments, press)
        remarks = read.remarks
    except ValueError as refusal:
        if len(texts) > 1:
            # One colour that cannot be written must not cost the others.
            halves = tiles(len(texts), (len(texts) + 1) // 2)
            outcomes = [_convert(texts[half], line_numbers[half], arguments, press) for half in halves]
            return all(outcomes)
        results = []
        remarks = [Remark(line=0, after=0, error=f"cannot write {quoted(texts[0])} as {arguments.to}: {refusal}")]
    printed = 0
    for line, after, error in remarks:
        _print_lines(results[printed:after])
        printed = after
        place = f"line {line_numbers[line]}: " if line_numbers[line] else ""
        if error is None:
            readings = read.readings[after - 1]
            choices = " or ".join(reading.key for reading in readings)
            complain(f"{place}{other_readings_note(read.texts[after - 1], readings)}; choose with --from {choices}")
        else:
            complain(f"{place}{error}")
            if arguments.json:
                _print_lines([json.dumps({"input": texts[line], "error": error})])
    _print_lines(results[printed:])
    return all(remark.error is None for remark in remarks)


def run(arguments: argparse.Namespace) -> int:
    status = 0
    press = chosen_press(arguments)
    for texts, line_numbers in _read_batches(arguments):
        if not _convert(texts, line_numbers, arguments, press):
            status = 1
    return status
