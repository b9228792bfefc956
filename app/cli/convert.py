"""huewright convert"""

import argparse
import json
from collections.abc import Iterator

from app.cli.common import Commands, add_command, add_notation, colour_record, complain, other_readings_note
from app.cli.streams import input_lines
from colourmodels.notation.reading import source_notations
from colourmodels.notation.several import items_in
from colourmodels.notation.writing import write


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
    parser.add_argument("--json", action="store_true", help="a line of JSON per colour, with every model's coordinates")
    parser.set_defaults(run=run)


def _standard_input() -> Iterator[tuple[str, str]]:
    """Each line that is not blank, and where it stands."""
    for number, line in enumerate(input_lines(), 1):
        if text := line.strip().strip("\x1a\0\ufeff"):
            yield text, f"line {number}: "


def run(arguments: argparse.Namespace) -> int:
    status = 0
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
            taken, *others = item.readings
            line = write(taken.colour, arguments.to)
            if arguments.json:
                line = json.dumps(colour_record(item.text, taken.colour, others) | {"text": line})
            print(line, flush=True)
            if others:
                choices = " or ".join(each.key for each in item.readings)
                complain(f"{place}{other_readings_note(item.text, item.readings)}; choose with --from {choices}")
    return status
