"""A file on its way in: its bytes, seen as each kind of format needs them, and the colours found so far."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.text import decode, marked_encoding, printable, quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Adder, Entry, Span
from colourmodels.formats.common.errors import ErrorsAt, NoColoursError
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import names, values
from colourmodels.formats.syntax.archive import Archive
from colourmodels.palettes.aliases import with_true_aliases
from colourmodels.palettes.groups import with_groups
from colourmodels.palettes.modes import with_light_marked
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import Warnings

NOT_UTF_8 = "Text that is not UTF-8 was read as Windows-1252; if names look wrong, save it as UTF-8"
UNREADABLE_FILES = "These files could not be read"
# A file with more zero bytes than this near its start is binary.
_STRAY_ZEROS = 2
_BYTES_SAMPLED = 4096
_MOST_FILES_NAMED = 5


class Line(NamedTuple):
    """One line of a file. `text` is trimmed, and starts at `start`. `whole` spans the line without its end."""

    place: str
    text: str
    start: int
    whole: Span


class InputFile:
    def __init__(self, data: bytes, path: str) -> None:
        self.data = data
        self.path = PurePath(path)
        self.suffix = self.path.suffix[1:].lower()
        self.title = ""
        self.swatches: list[Swatch] = []
        self.entries: list[Entry] = []
        """How each swatch can be changed in the file, in the order of `swatches`."""
        self.adder: Adder | None = None
        self.warnings = Warnings()
        self.is_accounted_for = False
        """Whether its reader has counted the colours that it did not take."""
        self.missing_names: dict[str, None] = {}
        """The names that it refers to, and that another file would have to define."""
        self.missing_files: dict[str, None] = {}
        """The files that it asks for, as it spells them, and that were not read with it."""

    @cached_property
    def archive(self) -> Archive | None:
        return Archive(self.data) if self.data.startswith(b"PK\x03\x04") else None

    @cached_property
    def text(self) -> str:
        """The decoded text, which is empty for a binary file."""
        if not marked_encoding(self.data[:4]) and self.data[:_BYTES_SAMPLED].rstrip(b"\0").count(0) > _STRAY_ZEROS:
            return ""
        text = self.decode(self.data)
        limits.check_parts(text.count("\n"), "lines")
        # Text copied from a chat or a README keeps its fence. As spaces, it moves no offset.
        if text.lstrip().startswith("```") and text.rstrip().endswith("\n```"):
            return re.sub(r"(?m)^```[\w-]*", lambda fence: " " * len(fence[0]), text)
        return text

    @cached_property
    def source(self) -> Source:
        return Source(self.text, self.path)

    def start_part(self) -> "InputFile":
        """Make a file for reading part of a project. It has its own colours, but shares this one's warnings."""
        part = InputFile(self.data, str(self.path))
        part.archive = self.archive
        part.warnings = self.warnings
        part.missing_files = self.missing_files
        return part

    def source_of(self, member: str) -> Source:
        """Read and decode one of the files in the archive or project."""
        assert self.archive
        with ErrorsAt(printable(member)):
            text = self.decode(self.archive.read(member))
            limits.check_parts(text.count("\n"), "lines")
        return Source(text, PurePath(member), member)

    def skip(self, source: Source, error: ValueError) -> None:
        """Warn that one of a project's files is damaged, so that the rest can still be read."""
        self.warnings.add(UNREADABLE_FILES, f"{printable(source.member)} ({error})")

    def decode(self, data: bytes) -> str:
        text, guessed = decode(data)
        if guessed:
            self.warnings.add(NOT_UTF_8)
        return text

    def archive_with(self, name: str) -> Archive:
        """Return the archive. Raise ValueError if the file is not one, or has no member of this name."""
        if self.archive is None:
            raise ValueError("byte 0: the file is not a ZIP archive")
        if name not in self.archive:
            raise ValueError("it is missing from the ZIP archive")
        return self.archive

    def member(self, name: str) -> tuple[str, str]:
        """Return the text of the archive's member with this name, and its path there."""
        archive = self.archive_with(name)
        return self.decode(archive.read(path := archive.path_of(name))), path

    @cached_property
    def _lines(self) -> list[str]:
        return self.text.split("\n")

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[Line]:
        """Yield each line that is not blank and does not start with one of `comments`."""
        start = 0
        for number, line in enumerate(self._lines, 1):
            if (text := line.strip()) and not text.startswith(comments):
                indent = len(line) - len(line.lstrip())
                yield Line(place=f"line {number}", text=text, start=start + indent, whole=(start, start + len(line)))
            start += len(line) + 1

    def first_line(self, comments: tuple[str, ...] = ()) -> str:
        return next((line.text for line in self.lines(comments)), "")

    def add(
        self,
        colour: Colour,
        name: str = "",
        caveat: str = "",
        entry: Entry | None = None,
        *,
        group: str = "",
        mode: str = "",
        alias: str = "",
        shared_name: str = "",
        spot: bool = False,
    ) -> None:
        """Add a swatch. `caveat` says how its colour was approximated, if it was, and `entry` how to change it."""
        index = len(self.swatches)
        limits.check_count(index + 1)
        if not caveat and isinstance(colour, InkColour):
            caveat = values.FROM_CMYK
        if caveat:
            self.warnings.add(caveat, names.mention(name, index))
        if (tidy := names.clean(name)) != name:
            self.warnings.add(
                "Names that were over-long or held control characters were mended", names.mention(tidy, index)
            )
        self.swatches.append(
            Swatch(
                colour,
                tidy,
                group=names.clean(group),
                mode=names.clean(mode),
                alias=alias,
                shared_name=names.clean(shared_name),
                spot=spot,
            )
        )
        self.entries.append(entry or Entry())

    def needs(self) -> str:
        """Return a sentence that names the other files that this one needs, or "" if it needs none."""
        if not self.missing_files:
            return ""
        named = ", ".join(quoted(name) for name in islice(self.missing_files, _MOST_FILES_NAMED))
        if len(self.missing_files) > _MOST_FILES_NAMED:
            named += f" and {len(self.missing_files) - _MOST_FILES_NAMED:,} more"
        if self.archive:
            return f"It needs files that are not in its folder, or that were skipped: {named}"
        return f"It needs other files, which are read if you open the folder that holds them all: {named}"

    def refuse_if_empty(self, wanted: str, is_one_file: bool = True) -> None:
        """Raise NoColoursError if no colour was read. Its reason is the first loss, or else `wanted`."""
        if not self.swatches:
            cause = f"line 1: {wanted}" if is_one_file else wanted
            if loss := self.warnings.first_loss:
                cause = f"no colour could be read: {loss}"
            raise NoColoursError(". ".join(filter(None, (cause, self.needs()))), list(self.missing_names))

    def palette(self) -> Palette:
        title = self.title if self.title.strip() else self.path.stem.removesuffix(".tokens")
        return Palette(names.clean(title), tuple(with_true_aliases(with_light_marked(with_groups(self.swatches)))))
