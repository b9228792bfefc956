"""What the image commands share."""

import argparse
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from app.cli.common import complain
from colourmodels.images.picture import Region

if TYPE_CHECKING:
    from app.files.pictures import Loaded

_REGION = re.compile(
    r"""
    \s* [0-9]{1,9}               # x
    (?: \s*,\s* [0-9]{1,9} ){3}  # y, width and height
    \s*
    """,
    re.VERBOSE,
)


def parse_region(text: str) -> Region:
    if not _REGION.fullmatch(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a region such as 10,20,100,50")
    return Region(*map(int, text.split(",")))


def open_picture(path: Path, quiet: bool = False) -> "Loaded":
    """Load a picture, and print its warnings on standard error unless `quiet` is set."""
    from app.files.pictures import load

    loaded = load(path)
    if not quiet:
        for note in loaded.warnings:
            complain(f"{loaded.name}: {note}")
    return loaded


def show_progress(fraction: float) -> None:
    if sys.stderr.isatty():
        print(f"\r{fraction:4.0%}\r" if fraction < 1 else "\r    \r", end="", file=sys.stderr, flush=True)


def refuse_to_replace(source: Path, target: Path, remedy: str = "choose another name") -> None:
    """Raise ValueError if writing `target` would overwrite `source`."""
    if target.exists() and source.exists() and target.samefile(source):
        raise ValueError(f"{target} is the picture that is being read; {remedy}")
