"""The last resort: the colours written in any text or program."""

from colourmodels.palettes.formats.base import Format
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.programs.choosing import is_about_colours
from colourmodels.palettes.programs.languages import LANGUAGES
from colourmodels.palettes.programs.plain_text import read_plain_text
from colourmodels.palettes.programs.reading import read_programs

__all__ = ["FORMAT", "SUFFIXES", "is_about_colours", "read", "read_programs"]

SUFFIXES = (*LANGUAGES, "html", "htm", "md", "xaml", "vim", "toml", "ini", "conf", "styl")


def read(file: InputFile, why: str = "It is in no palette format") -> None:
    file.warnings.add(f"{why}, so the colours written in its text were read, and named from their lines")
    if file.suffix in LANGUAGES:
        read_programs(file, [file.source])
    else:
        read_plain_text(file)
    file.is_accounted_for = True


def _read(file: InputFile) -> None:
    read(file)
    file.refuse_if_empty("it is in no palette format, and no colour is written in its text")


FORMAT = Format(SUFFIXES, "Any text", _read)
