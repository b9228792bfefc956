"""What a palette format declares."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

from colourmodels.palettes.palette import Palette
from colourmodels.palettes.source import Source
from colourmodels.palettes.target import Holds


class Match(IntEnum):
    """How well a file's content fits a format. Among those that are only likely, the suffix decides."""

    NO = 0
    LIKELY = 1
    SURE = 2


def sure_if(condition: object) -> Match:
    return Match.SURE if condition else Match.NO


@dataclass(frozen=True)
class Format:
    """`write` is given a palette already fitted to `holds`. `read` adds what it finds to the source."""

    suffixes: tuple[str, ...]
    description: str
    holds: Holds
    write: Callable[[Palette], bytes]
    read: Callable[[Source], None] | None = None
    recognise: Callable[[Source], Match] = lambda _: Match.NO
