"""Scribus's colour sets, and the colours of its documents."""

import re
from functools import partial

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import text_entry
from colourmodels.formats.syntax.xml_text import Element, attribute_span, parse_xml, root_tag
from colourmodels.notation import css
from colourmodels.notation.writing.digits import number


def _recognise(file: InputFile) -> Match:
    return sure_if(root_tag(file.text).startswith("scribus"))


def _recolour(text: str, element: Element, space: str, new: Colour) -> list[Edit]:
    if space not in element.attributes.get("SPACE", "").upper():
        code = "#" + bytes(map(to_byte, values.inks(new))).hex()
        return [Edit(*attribute_span(text, element, space), code)]
    inks = [100 * ink for ink in values.inks(new)]
    numbers = {"RGB": to_bytes(new), "CMYK": inks, "LAB": css.from_srgb("lab", new.srgb)}[space]
    return [
        Edit(*attribute_span(text, element, key), number(value, 2)) for key, value in zip(space, numbers, strict=True)
    ]


def _read_colour(text: str, element: Element) -> tuple[Colour, str, Entry]:
    """Return an element's colour, any caveat, and its entry.

    Scribus 1.5 gives a channel to each attribute. Earlier versions write hex, for CMYK too.
    """
    attributes = element.attributes
    space = attributes.get("SPACE", "").upper()
    entry = Entry(partial(_recolour, text, element, space or "CMYK"))
    if space in ("RGB", "CMYK", "LAB"):
        numbers = [values.number(attributes.get(key), f"the channel {key}") for key in space]
        if space == "CMYK":
            return values.cmyk([ink / 100 for ink in numbers]), values.FROM_CMYK, entry
        if space == "LAB":
            return values.in_space("lab", numbers), "", entry
        return values.codes([attributes[key] for key in space]), "", entry
    if re.fullmatch(r"#[0-9a-fA-F]{8}", attributes.get("CMYK", "")):
        return values.cmyk([code / 255 for code in bytes.fromhex(attributes["CMYK"][1:])]), values.FROM_CMYK, entry
    if "RGB" not in attributes:
        raise ValueError("a colour has no RGB, CMYK or Lab value that can be read")
    colour = values.from_text(attributes["RGB"])
    return colour, "", text_entry(text, attribute_span(text, element, "RGB"), colour)


def _read(file: InputFile) -> None:
    root = parse_xml(file.text)
    file.title = root.attributes.get("Name", "")
    for element in (part for part in root.walk() if part.tag == "color"):
        name = element.attributes.get("NAME", "")
        with ErrorsAt(f"line {element.line}"):
            colour, caveat, entry = _read_colour(file.text, element)
            file.add(colour, name, caveat, entry, spot=element.attributes.get("Spot") == "1")
    # Its hex codes for inks would pass for other colours.
    file.is_accounted_for = True
    file.refuse_if_empty("it has no COLOR elements")


FORMAT = Format(
    suffixes=("sla",),
    description="Scribus colours",
    read=_read,
    recognise=_recognise,
    is_binary=False,
)
