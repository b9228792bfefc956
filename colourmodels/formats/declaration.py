"""What a palette format declares."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.writing.capacity import Capacity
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
    """One kind of palette file. `read` adds the colours that it finds to the file, or raises ValueError.

    A writer is given a palette that has already been fitted to `capacity`.
    """

    suffixes: tuple[str, ...]
    description: str
    read: Callable[[InputFile], None] | None = None
    recognise: Callable[[InputFile], Match] = lambda _: Match.NO
    capacity: Capacity = field(default_factory=Capacity)
    write: Callable[[Palette], bytes] | None = None
    write_in: Callable[[Palette, str], bytes] | None = None
    """Used in place of `write` where there is a choice of notation. Given no notation, it rounds nothing."""
    name: str = ""
    """The key that users choose it by, where its first suffix would be a poor one."""
    is_binary: bool = field(kw_only=True)
    """Whether its bytes are never searched as text for colours that the reader did not take."""

    @property
    def key(self) -> str:
        return self.name or self.suffixes[0]

    @property
    def is_written(self) -> bool:
        return bool(self.write or self.write_in)
