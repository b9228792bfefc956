"""A file on its way in: its bytes, seen as each kind of format needs them, and the colours found so far."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import PurePath
from types import TracebackType

from colourmodels.core.colour import Colour
from colourmodels.core.text import decode, marked_encoding
from colourmodels.palettes import limits, names
from colourmodels.palettes.archive import Archive
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import Warnings

_STRAY_ZEROS = 2


class ErrorsAt:
    """Puts a place, such as a line, before the message of a ValueError raised within."""

    def __init__(self, place: str) -> None:
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _trace: TracebackType | None) -> None:
        if isinstance(error, ValueError):
            raise ValueError(f"{self._place}: {error}") from None


class InputFile:
    def __init__(self, data: bytes, file_name: str) -> None:
        self.data = data
        self._path = PurePath(file_name)
        self.suffix = self._path.suffix[1:].lower()
        self.title = ""
        self.swatches: list[Swatch] = []
        self.warnings = Warnings()

    @cached_property
    def archive(self) -> Archive | None:
        return Archive(self.data) if self.data.startswith(b"PK\x03\x04") else None

    @cached_property
    def text(self) -> str:
        """Empty for a binary file."""
        if not marked_encoding(self.data[:4]) and self.data[:4096].rstrip(b"\0").count(0) > _STRAY_ZEROS:
            return ""
        text = self.decode(self.data)
        limits.check_parts(text.count("\n"), "lines")
        return text

    def decode(self, data: bytes) -> str:
        text, guessed = decode(data)
        if guessed:
            self.warnings.add("Text that is not UTF-8 was read as Windows-1252; if names look wrong, save it as UTF-8")
        return text

    @cached_property
    def _lines(self) -> list[str]:
        return self.text.split("\n")

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
        """The place and the trimmed text of each line that is neither blank nor a comment."""
        for number, line in enumerate(self._lines, 1):
            if (line := line.strip()) and not line.startswith(comments):
                yield f"line {number}", line

    def first_line(self, comments: tuple[str, ...] = ()) -> str:
        return next(self.lines(comments), ("", ""))[1]

    def add(self, colour: Colour, name: str = "", caveat: str = "") -> None:
        """`caveat` says how the colour was approximated, if it was."""
        index = len(self.swatches)
        limits.check_count(index + 1)
        if caveat:
            self.warnings.add(caveat, names.mention(name, index))
        if (tidy := names.clean(name)) != name:
            self.warnings.add(
                "Names that were over-long or held control characters were mended", names.mention(tidy, index)
            )
        self.swatches.append(Swatch(colour, tidy))

    def palette(self) -> Palette:
        title = self.title if self.title.strip() else self._path.stem.removesuffix(".tokens")
        return Palette(names.clean(title), tuple(self.swatches))
