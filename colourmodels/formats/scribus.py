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
    inks = [100 * each for each in values.inks(new)]
    numbers = {"RGB": to_bytes(new), "CMYK": inks, "LAB": css.from_srgb("lab", new.srgb)}[space]
    return [
        Edit(*attribute_span(text, element, key), number(each, 2)) for key, each in zip(space, numbers, strict=True)
    ]


def _colour(text: str, element: Element) -> tuple[Colour, str, Entry]:
    """Scribus 1.5 gives a channel to each attribute. Earlier versions write hex, for CMYK too."""
    said = element.attributes
    space = said.get("SPACE", "").upper()
    entry = Entry(partial(_recolour, text, element, space or "CMYK"))
    if space in ("RGB", "CMYK", "LAB"):
        numbers = [values.number(said.get(key), f"the channel {key}") for key in space]
        if space == "CMYK":
            return values.cmyk([each / 100 for each in numbers]), values.FROM_CMYK, entry
        return (
            values.in_space("lab", numbers) if space == "LAB" else values.codes([said[key] for key in space]),
            "",
            entry,
        )
    if re.fullmatch(r"#[0-9a-fA-F]{8}", said.get("CMYK", "")):
        return values.cmyk([each / 255 for each in bytes.fromhex(said["CMYK"][1:])]), values.FROM_CMYK, entry
    if "RGB" not in said:
        raise ValueError("a colour has no RGB, CMYK or Lab value that can be read")
    colour = values.from_text(said["RGB"])
    return colour, "", text_entry(text, attribute_span(text, element, "RGB"), colour)


def _read(file: InputFile) -> None:
    root = parse_xml(file.text)
    file.title = root.attributes.get("Name", "")
    for element in (each for each in root.walk() if each.tag == "color"):
        name = element.attributes.get("NAME", "")
        with ErrorsAt(f"line {element.line}"):
            colour, caveat, entry = _colour(file.text, element)
            file.add(colour, name, caveat, entry, spot=element.attributes.get("Spot") == "1")
    # Its hex codes for inks would pass for other colours.
    file.is_accounted_for = True
    file.refuse_if_empty("it has no COLOR elements")


FORMAT = Format(("sla",), "Scribus colours", _read, _recognise)
