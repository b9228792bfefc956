"""huewright convert"""

import argparse
import io
import json
import sys
from collections.abc import Iterator

from app.cli.common import Commands, add_command, add_notation, colour_record, complain
from colourmodels.core.text import decode_unmarked, marked_encoding
from colourmodels.notation.reading import parse
from colourmodels.notation.writing import write


def register(commands: Commands) -> None:
    parser = add_command(commands, "convert", "write colours in another notation")
    parser.add_argument("colours", nargs="*", metavar="COLOUR", help="with none, one per line from standard input")
    add_notation(parser)
    parser.add_argument("--json", action="store_true", help="a line of JSON per colour, with every model's coordinates")
    parser.set_defaults(run=run)


def _standard_input() -> Iterator[tuple[str, str]]:
    """Each line that is not blank, and where it stands. Lines are read as they come, so pipes stay live."""
    stream = sys.stdin.buffer
    assert isinstance(stream, io.BufferedReader)
    encoding = marked_encoding(stream.peek(4))
    for number, line in enumerate(io.TextIOWrapper(stream, encoding or "latin-1", errors="replace"), 1):
        text = (line if encoding else decode_unmarked(line.encode("latin-1"))[0]).strip().strip("\x1a")
        if text:
            yield text, f"line {number}: "


def run(arguments: argparse.Namespace) -> int:
    status = 0
    for text, place in [(text, "") for text in arguments.colours] or _standard_input():
        try:
            colour = parse(text)
        except ValueError as error:
            status = 1
            complain(f"{place}{error}")
            if arguments.json:
                print(json.dumps({"input": text, "error": str(error)}), flush=True)
            continue
        written = write(colour, arguments.to)
        print(
            json.dumps(colour_record(text, colour) | {"text": written}) if arguments.json else written,
            flush=True,
        )
    return status
