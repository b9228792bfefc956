"""The command line. Commands import Qt only when they need it."""

import argparse
import gc
import importlib
import sys
from collections.abc import Iterable, Sequence

from app import __version__, message_box
from app.cli import streams

# Each command's module is imported only when it is run, or listed by --help.
_MODULES = {
    "convert": "convert",
    "render": "render",
    "name": "name",
    "pick": "pick",
    "contrast": "contrast",
    "palette": "palette",
    "suggest": "suggest",
    "system": "system",
    "distinct": "distinct",
    "ramp": "ramp",
    "gradient": "gradient",
    "image": "image",
    "recolour": "recolour",
    "install-desktop": "desktop",
    "uninstall-desktop": "desktop",
}


def _build_commands(modules: Iterable[str]) -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    """Return a parser for the commands in these modules, and each command's own parser by name."""
    parser = argparse.ArgumentParser(prog="huewright", allow_abbrev=False)
    commands = parser.add_subparsers(required=True)
    for module in dict.fromkeys(modules):
        importlib.import_module(f"app.cli.{module}").register(commands)
    return parser, commands.choices


class _WindowParser(argparse.ArgumentParser):
    def format_help(self) -> str:
        _, commands = _build_commands(_MODULES.values())
        listing = "".join(f"  {name:19}{command.description}\n" for name, command in commands.items())
        return f"{super().format_help()}\ncommands (each takes --help):\n{listing}"


def _build_parser(words: list[str]) -> argparse.ArgumentParser:
    if words and words[0] in _MODULES:
        return _build_commands([_MODULES[words[0]]])[0]
    from app.cli import window

    parser = _WindowParser(
        prog="huewright",
        usage="huewright [options] [COLOUR | FILE ...]\n       huewright COMMAND ...",
        description="A colour picker for designers. With no command, it opens its window.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"huewright {__version__}")
    window.add_arguments(parser)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line. Returns 0, or 1 for bad input; argparse exits with 2 for bad usage."""
    message_box.keep_unseen_output()
    streams.prepare()
    failed = True
    try:
        status = _run_and_explain(list(sys.argv[1:] if argv is None else argv))
        failed = status != 0
        return status
    except SystemExit as stop:
        failed = bool(stop.code)
        raise
    except Exception as error:
        if not message_box.is_needed():
            raise
        # Python would print it only after the box had been shown.
        sys.__excepthook__(type(error), error, error.__traceback__)
        return 1
    finally:
        message_box.show_unseen_output(failed)


def _run_and_explain(words: list[str]) -> int:
    """Run a command and return its status, turning any expected error into one line on standard error."""
    try:
        return _run(words)
    except MemoryError:
        cause = "there is not enough memory"
    except ImportError as error:
        # Libraries are loaded on first use, which is also when memory for them can run out.
        cause = f"a library could not be loaded: {str(error.__cause__ or error).strip()}"
    except (ValueError, OSError) as error:
        if streams.reader_has_left(error):
            # A reader such as `head` has all that it wants.
            return 0
        cause = str(error)
    except KeyboardInterrupt:
        return 130
    finally:
        streams.flush(sys.stdout)
        streams.flush(sys.stderr)
    # Not in the handler, where the traceback still holds all the memory that the command took.
    streams.complain(cause)
    return 1


def _run(words: list[str]) -> int:
    # Importing a command makes little garbage, so there is no point in looking for it, then or later.
    gc.disable()
    try:
        arguments = _build_parser(words).parse_args(words)
    finally:
        gc.freeze()
        gc.enable()
    status: int = arguments.run(arguments)
    sys.stdout.flush()
    return status
