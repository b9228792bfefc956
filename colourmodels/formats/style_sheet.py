"""The variables of CSS, Sass and Less, and Tailwind 4's theme."""

import re

from colourmodels.formats import any_text
from colourmodels.formats.declaration import Format, Match
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import remarks
from colourmodels.formats.style_sheets import writing
from colourmodels.formats.style_sheets.imports import SUFFIXES
from colourmodels.formats.style_sheets.reading import SheetReader
from colourmodels.formats.writing.capacity import EVERYTHING

_DECLARES = re.compile(r"(?:^|[{;]|\*/)[ \t]*+(?:(?:--|[$@])[\w\\-]++[ \t]*+:|@define-color )", re.MULTILINE)


def _title(text: str) -> str | None:
    comment = re.match(r"\s*+/\*([^\n]*?)\*/", text[:10_000])
    return remarks.read(comment[1]).get("palette") if comment else None


def _recognise(file: InputFile) -> Match:
    if _title(file.text) is not None:
        return Match.SURE
    has_rules = file.suffix in (*CSS.suffixes, *SCSS.suffixes, *OTHERS.suffixes) and (
        "{" in file.text or "@" in file.text
    )
    return Match.LIKELY if has_rules or _DECLARES.search(file.text) else Match.NO


def _read(file: InputFile) -> None:
    title = _title(file.text)
    file.title = title or ""
    reader = SheetReader(file, [file.source])
    reader.read()
    if file.swatches or file.warnings.first_loss:
        reader.count_other_colours()
        file.is_accounted_for = True
    elif title is not None and not _DECLARES.search(file.text):
        return
    else:
        any_text.read(file, "No variable in it holds a colour")
    file.refuse_if_empty("no variable holds a colour, as in '--name: #3a7bd5;' or '$name: #3a7bd5;'")


def is_style_sheet(source: Source) -> bool:
    return source.suffix in SUFFIXES


CSS = Format(
    suffixes=("css",),
    description="CSS variables",
    is_binary=False,
    read=_read,
    recognise=_recognise,
    capacity=EVERYTHING,
    write_in=writing.write_css,
)
SCSS = Format(
    suffixes=("scss",),
    description="SCSS variables",
    is_binary=False,
    read=_read,
    recognise=_recognise,
    capacity=EVERYTHING,
    write_in=writing.write_scss,
)
OTHERS = Format(
    suffixes=("less", "sass", "pcss", "postcss"),
    description="Less and Sass variables",
    is_binary=False,
    read=_read,
    recognise=_recognise,
)
TAILWIND = Format(
    suffixes=("tailwind.css",),
    description="Tailwind 4 theme",
    is_binary=False,
    capacity=EVERYTHING,
    write_in=writing.write_tailwind,
    name="tailwind",
)
