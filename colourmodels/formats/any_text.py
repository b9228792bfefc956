"""The last resort: the colours written in any text or program."""

from colourmodels.formats.declaration import Format
from colourmodels.formats.programs.choosing import is_about_colours
from colourmodels.formats.programs.languages import LANGUAGES
from colourmodels.formats.programs.plain_text import read_plain_text
from colourmodels.formats.programs.reading import read_programs
from colourmodels.formats.reading.input_file import InputFile

__all__ = ["FORMAT", "SUFFIXES", "is_about_colours", "read", "read_programs"]

SUFFIXES = (*LANGUAGES, "html", "htm", "md", "xaml", "vim", "toml", "ini", "conf", "styl")


def read(file: InputFile, why: str = "It is in no palette format") -> None:
    """Add the colours written in a text or program. `why` starts the warning that it was read this way."""
    file.warnings.add(f"{why}, so the colours written in its text were read, and named from their lines")
    if file.suffix in LANGUAGES:
        read_programs(file, [file.source])
    else:
        read_plain_text(file)
    file.is_accounted_for = True


def _read(file: InputFile) -> None:
    read(file)
    file.refuse_if_empty("it is in no palette format, and no colour is written in its text")


FORMAT = Format(suffixes=SUFFIXES, description="Any text", read=_read, is_binary=False)
