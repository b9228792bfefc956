"""What a palette format declares."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.palette import Palette


class Match(IntEnum):
    """How well a file's content fits a format. Among those that are only likely, the suffix decides."""

    NO = 0
    LIKELY = 1
    SURE = 2


def sure_if(condition: object) -> Match:
    return Match.SURE if condition else Match.NO


@dataclass(frozen=True)
class Format:
    """`write` is given a palette already fitted to `capacity`. `read` adds what it finds to the file."""

    suffixes: tuple[str, ...]
    description: str
    capacity: Capacity
    write: Callable[[Palette], bytes]
    read: Callable[[InputFile], None] | None = None
    recognise: Callable[[InputFile], Match] = lambda _: Match.NO
