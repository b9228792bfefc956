"""How much a palette file may ask of us."""

import re
from itertools import islice

from colourmodels.formats.common.errors import LimitError
from colourmodels.palettes.palette import MOST_COLOURS

MOST_BYTES = 32 << 20
DEEPEST = 64
LONGEST_NAME = 1000
# Lines, elements, brackets and the like: the time a file takes follows these, not its bytes.
MOST_PARTS = 2_000_000
# For the formats whose every value costs several times as much.
MOST_SLOW_PARTS = 500_000
OPEN_LESS = "open the folder within it that holds the theme"


def check_size(size: int, what: str = "the file") -> None:
    if size > MOST_BYTES:
        raise LimitError(f"{what} is over the limit of {MOST_BYTES >> 20} MB")


def check_count(count: float) -> None:
    if count > MOST_COLOURS:
        raise LimitError(f"there are more colours than the limit of {MOST_COLOURS:,}")


def check_depth(depth: int) -> None:
    if depth > DEEPEST:
        raise LimitError(f"the nesting is deeper than the limit of {DEEPEST} levels")


def check_parts(count: int, what: str, most: int = MOST_PARTS) -> None:
    if count > most:
        raise LimitError(f"there are more {what} than the limit of {most:,}")


def check_matches(pattern: re.Pattern[str], text: str, most: int = MOST_COLOURS, what: str = "colours") -> None:
    """Raise LimitError if the pattern matches more than `most` times.

    Counting is far quicker than parsing, so a file that is plainly too much is refused at once.
    """
    if len(text) > most and (past := next(islice(pattern.finditer(text), most, None), None)):
        line = text.count("\n", 0, past.start()) + 1
        raise LimitError(f"line {line}: there are more {what} than the limit of {most:,}")
