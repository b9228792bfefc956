"""huewright convert"""

import argparse
import json
from collections.abc import Iterator
from typing import Any

from app.cli.common import (
    Commands,
    add_command,
    add_notation,
    add_profile,
    chosen_press,
    colour_record,
    complain,
    other_readings_note,
)
from app.cli.standard_input import input_lines
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.printing import ink_text, nearest_printable, proof_of
from colourmodels.notation.reading import source_notations
from colourmodels.notation.several import items_in
from colourmodels.notation.writing import write
from colourmodels.profiles.press import Press, on_press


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


def _standard_input() -> Iterator[tuple[str, str]]:
    """Each line that is not blank, and where it stands."""
    for number, line in enumerate(input_lines(), 1):
        if text := line.strip().strip("\x1a\0\ufeff"):
            yield text, f"line {number}: "


def _print_record(colour: Colour, press: Press) -> dict[str, Any]:
    proof = proof_of(colour, press)
    return {
        "cmyk": [round(100 * each, 1) for each in proof.inks],
        "in_gamut": proof.prints,
        "proof": to_hex(proof.colour),
        "difference": proof.difference,
    }


def _print_words(colour: Colour, press: Press) -> str:
    proof = proof_of(colour, press)
    verdict = (
        "prints"
        if proof.prints
        else f"will not print; the nearest that will is {write(nearest_printable(colour, press))}"
    )
    return f"{ink_text(proof.inks)}  proof {to_hex(proof.colour)}, {proof.words} ({proof.difference:.1f})  {verdict}"


def run(arguments: argparse.Namespace) -> int:
    status, press = 0, chosen_press(arguments)
    for text, place in [(text, "") for text in arguments.colours] or _standard_input():
        try:
            items = items_in(text, arguments.source or "")
        except ValueError as error:
            status = 1
            complain(f"{place}{error}")
            if arguments.json:
                print(json.dumps({"input": text, "error": str(error)}), flush=True)
            continue
        for item in items:
            taken, *others = (each._replace(colour=on_press(each.colour, press)) for each in item.readings)
            line = write(taken.colour, arguments.to)
            if arguments.json:
                record: dict[str, Any] = colour_record(item.text, taken.colour, others) | {"text": line}
                if press:
                    record["print"] = _print_record(taken.colour, press)
                    record["gamuts"][press.key] = record["print"]["in_gamut"]
                line = json.dumps(record)
            elif press:
                line += f"  {_print_words(taken.colour, press)}"
            print(line, flush=True)
            if others:
                choices = " or ".join(each.key for each in item.readings)
                complain(f"{place}{other_readings_note(item.text, item.readings)}; choose with --from {choices}")
    return status
