"""The kinds of file that refer to others of their kind, so that they must be read together."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from colourmodels.formats import android, any_text, style_sheet, xcode
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source
from colourmodels.formats.style_sheets.reading import read_sheets
from colourmodels.formats.tokens import projects as token_projects


@dataclass(frozen=True)
class Family:
    name: str
    has: Callable[[Source], bool]
    read: Callable[[InputFile, Sequence[Source]], None]
    """Adds to the file what all the sources define, and counts every colour in them that it does not take."""


FAMILIES = (
    Family(name="Xcode", has=xcode.is_colour_set_file, read=xcode.read_colour_set_files),
    Family(name="design tokens", has=token_projects.is_token_file, read=token_projects.read_token_files),
    Family(name="style sheets", has=style_sheet.is_style_sheet, read=read_sheets),
    Family(name="Android", has=android.is_resource_file, read=android.read_resource_files),
    Family(name="programs", has=any_text.is_about_colours, read=any_text.read_programs),
)
