"""A project's files as one palette. The folder comes and goes here as an archive of the files that may hold colours."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from colourmodels.palettes.formats import style_sheet, xcode
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.source import Source
from colourmodels.palettes.style_sheets.reading import read_sheets

MARK = ".project"
"""The member that marks an archive as a project."""


@dataclass(frozen=True)
class Family:
    """A kind of file that may refer to others of its kind, so that they must be read together."""

    has: Callable[[Source], bool]
    read: Callable[[InputFile, Sequence[Source]], None]
    """Adds to the file what all the sources define, and counts every colour in them that it does not take."""


FAMILIES = (
    Family(has=xcode.is_colour_set_file, read=xcode.read_colour_set_files),
    Family(has=style_sheet.is_style_sheet, read=read_sheets),
    #
    # design tokens
    #
    # Android resources
    #
    # programs
)


def _read(file: InputFile) -> None:
    assert file.archive
    sources = [file.source_of(member) for member in file.archive.paths if member != MARK]
    for family in FAMILIES:
        if members := [source for source in sources if family.has(source)]:
            sources = [source for source in sources if source not in members]
            family.read(file, members)
    file.is_accounted_for = True
    file.refuse_if_empty("no file in the folder defines a colour")


def _recognise(file: InputFile) -> Match:
    return sure_if(file.archive and MARK in file.archive.paths)


FORMAT = Format(suffixes=(), description="Project folder", read=_read, recognise=_recognise, name="project")
