"""The colour schemes of Office's themes (DrawingML), as XML or within a theme, a presentation or a document.

Colours keep Office's names, such as `dk1` and `accent1`. A system colour that is changed becomes a fixed one.
"""

import re
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import printable, quoted
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading import leftovers
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax.xml_text import Element, attribute_span, parse_xml, root_tag, tag_name, tag_span
from colourmodels.notation.css import named_colours

_ROOTS = ("theme", "themeoverride", "clrscheme")
_THEME_MEMBER = re.compile(r"(?:ppt|word|xl|theme)/theme/theme([0-9]{0,4})\.xml")
_COLOUR_TAGS = ("srgbclr", "sysclr", "scrgbclr", "hslclr", "prstclr")
_USUAL_SYSTEM_COLOURS = {"windowText": "000000", "window": "FFFFFF"}
_SHORT_WORDS = {"dk": "dark", "lt": "light", "med": "medium"}
# Percentages are counted in thousandths, and degrees in sixty-thousandths.
_WHOLE = 100_000
_DEGREE = 60_000


def _parse_share(element: Element, key: str) -> float:
    word = element.attributes.get(key, "")
    if word.endswith("%"):
        return values.number(word[:-1], key, 0, 100) / 100
    return values.number(word, key, 0, _WHOLE) / _WHOLE


def _base_colour(element: Element) -> Colour:
    word = element.attributes.get("val", "")
    if element.tag == "scrgbclr":
        return values.in_space("srgb-linear", [_parse_share(element, key) for key in "rgb"])
    if element.tag == "hslclr":
        hue = values.number(element.attributes.get("hue"), "hue", 0, 360 * _DEGREE) / _DEGREE
        return values.in_space("hsl", [hue, _parse_share(element, "sat"), _parse_share(element, "lum")])
    if element.tag == "prstclr":
        name = re.sub(r"^(?:dk|lt|med)(?=[A-Z])", lambda short: _SHORT_WORDS[short[0]], word).lower()
        if name in named_colours():
            return values.from_text(name)
    if element.tag == "sysclr":
        word = element.attributes.get("lastClr", _USUAL_SYSTEM_COLOURS.get(word, ""))
    if not re.fullmatch(r"[0-9a-fA-F]{6}", word):
        raise ValueError("it is not six hex digits")
    return values.from_text(word)


def _alpha_of(element: Element) -> Element | None:
    return next((child for child in reversed(element.children) if child.tag == "alpha"), None)


def _recolour(source: Source, element: Element, old: Colour, new: Colour) -> list[Edit]:
    text = source.text
    code = to_hex(Colour(new.srgb))[1:].upper()
    edits = []
    if element.tag == "srgbclr":
        is_lower = element.attributes["val"].islower()
        edits.append(Edit(*attribute_span(text, element, "val"), code.lower() if is_lower else code, source.member))
    else:
        # Office ignores a system colour's `lastClr`, so only another element can hold the new colour.
        prefix, colon, _ = tag_name(text, element).rpartition(":")
        name = f"{prefix}{colon}srgbClr"
        start, end = tag_span(text, element.start)
        is_empty = text.endswith("/>", start, end)
        edits.append(Edit(start, end, f'<{name} val="{code}"{"/>" if is_empty else ">"}', source.member))
        if not is_empty:
            edits.append(Edit(*tag_span(text, element.closing), f"</{name}>", source.member))
    if (alpha := _alpha_of(element)) and new.alpha != old.alpha:
        word = f"{new.alpha:.1%}" if alpha.attributes["val"].endswith("%") else str(round(new.alpha * _WHOLE))
        edits.append(Edit(*attribute_span(text, alpha, "val"), word, source.member))
    return edits


def _add(file: InputFile, source: Source, element: Element, name: str, group: str) -> None:
    try:
        colour = _base_colour(element)
        if alpha := _alpha_of(element):
            colour = Colour(colour.srgb, _parse_share(alpha, "val"))
    except ValueError:
        file.warnings.lose(UNREADABLE, f"{quoted(name)} ({source.line(element.line)})")
        return
    changes = [tag_name(source.text, child).rpartition(":")[2] for child in element.children if child.tag != "alpha"]
    doubt = f"The adjustment {quoted(changes[0])} of these was not applied" if changes else ""
    file.add(colour, name, doubt, Entry(recolour=partial(_recolour, source, element, colour), guess=doubt), group=group)


def _read_theme(file: InputFile, source: Source, root: Element) -> None:
    schemes = [element for element in root.walk() if element.tag == "clrscheme"]
    if schemes:
        file.title = schemes[0].attributes.get("name", "")
    # The name and the group of each colour that has them, by where it starts.
    labels: dict[int, tuple[str, str]] = {}
    for scheme in schemes:
        group = "" if scheme is schemes[0] else scheme.attributes.get("name") or "Extra scheme"
        for slot in scheme.children:
            name = tag_name(source.text, slot).rpartition(":")[2]
            labels |= {child.start: (name, group) for child in slot.children}
    for element in root.walk():
        if element.tag == "custclr":
            labels |= {child.start: (element.attributes.get("name", ""), "Custom") for child in element.children}
        elif element.tag in _COLOUR_TAGS and element.start in labels:
            _add(file, source, element, *labels[element.start])
        elif element.tag in _COLOUR_TAGS:
            written = element.attributes.get("val", element.tag)
            file.warnings.lose(leftovers.NOT_TAKEN, f"{quoted(written)} ({source.line(element.line)})")


def _themes_in(file: InputFile) -> list[str]:
    """List the archive's themes, the main one first."""
    found = filter(None, map(_THEME_MEMBER.fullmatch, file.archive.paths if file.archive else ()))
    return [member[0] for member in sorted(found, key=lambda member: int(member[1] or 0))]


def _recognise(file: InputFile) -> Match:
    if file.archive:
        return sure_if(_themes_in(file))
    return sure_if(root_tag(file.text) in _ROOTS and "drawingml" in file.text)


def _read(file: InputFile) -> None:
    if not _recognise(file):
        raise ValueError("byte 0: it holds no Office theme")
    if file.archive:
        main, *others = _themes_in(file)
        source = file.source_of(main)
        with ErrorsAt(printable(main)):
            root = parse_xml(source.text)
        file.warnings.add("Only the theme was read, and not any colour that is set directly on text or a shape")
        for other in others:
            file.warnings.add("Other themes in the file were not read", printable(other))
    else:
        source = file.source
        root = parse_xml(source.text)
    _read_theme(file, source, root)
    file.is_accounted_for = True
    file.refuse_if_empty("the theme has no colour scheme")


FORMAT = Format(
    suffixes=("thmx", "pptx", "potx", "docx", "dotx", "xlsx"),
    description="Office theme",
    read=_read,
    recognise=_recognise,
    is_binary=False,
)
