"""The command line. Commands import Qt only when they need it."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from app import __version__
from app.cli import contrast, convert, desktop, image, palette, pick, render, window
from app.cli.common import complain

_COMMANDS = (convert, render, pick, contrast, palette, image, desktop)


def _parsers() -> tuple[argparse.ArgumentParser, argparse.ArgumentParser, list[str]]:
    commands = argparse.ArgumentParser(prog="huewright", allow_abbrev=False)
    subparsers = commands.add_subparsers(required=True)
    for command in _COMMANDS:
        command.register(subparsers)
    width = max(map(len, subparsers.choices)) + 2
    listing = "".join(f"\n  {name:{width}}{parser.description}" for name, parser in subparsers.choices.items())
    top = argparse.ArgumentParser(
        prog="huewright",
        usage="huewright [options] [COLOUR | FILE]\n       huewright COMMAND ...",
        description="A colour picker for designers. With no command, it opens its window.",
        epilog=f"commands (each takes --help):{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"huewright {__version__}")
    window.add_arguments(top)
    return top, commands, list(subparsers.choices)


def main(argv: Sequence[str] | None = None) -> int:
    """Returns 0, or 1 for bad input; argparse exits with 2 for bad usage."""
    words = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    top, commands, names = _parsers()
    arguments = (commands if words and words[0] in names else top).parse_args(words)
    try:
        status: int = arguments.run(arguments)
        if sys.stdout is not None:
            sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has all it wants. Python would complain again as it closes the stream.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (ValueError, OSError) as error:
        complain(str(error))
        return 1
    except KeyboardInterrupt:
        return 130
    return status
