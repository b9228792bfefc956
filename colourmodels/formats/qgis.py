"""QGIS's style files, whose colour ramps its Style Manager imports.

A palette is written as two ramps: a gradient through its colours, and a preset of just those colours.
"""

import re
from xml.sax.saxutils import quoteattr

from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.syntax.xml_text import Element, parse_xml, root_tag
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.palette import Palette

# Red, green, blue and perhaps alpha. Later versions of QGIS follow them with the same colour more exactly.
_CODES = re.compile(r"([0-9]{1,3}),([0-9]{1,3}),([0-9]{1,3})(?:,([0-9]{1,3}))?(?![0-9])")
# Stops are joined by colons, but a colon also follows the name of a colour model.
_STOP = re.compile(r"(?:^|:)[0-9.e-]+;([^;:]*)")


def _spell(colour: Colour) -> str:
    return ",".join(map(str, (*to_bytes(colour), to_byte(colour.alpha))))


def _write_ramp(name: str, kind: str, properties: dict[str, str]) -> list[str]:
    lines = [f"      <prop k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in properties.items()]
    return [f'    <colorramp type="{kind}" name={quoteattr(name)}>', *lines, "    </colorramp>"]


def _write(palette: Palette) -> bytes:
    name = one_line(palette.name) or "Palette"
    codes = [_spell(swatch.colour) for swatch in palette.swatches]
    preset = {}
    for place, swatch in enumerate(palette.swatches):
        preset[f"preset_color_{place}"] = codes[place]
        preset[f"preset_color_name_{place}"] = swatch.name
    ramps = _write_ramp(name, "preset", preset)
    if len(codes) > 1:
        stops = (f"{place / (len(codes) - 1):.6g};{codes[place]}" for place in range(1, len(codes) - 1))
        gradient = {"color1": codes[0], "color2": codes[-1], "discrete": "0", "stops": ":".join(stops)}
        ramps += _write_ramp(f"{name}, smooth", "gradient", gradient)
    head = ['<?xml version="1.0" encoding="UTF-8"?>', '<qgis_style version="2">', "  <symbols/>", "  <colorramps>"]
    return "\n".join([*head, *ramps, "  </colorramps>", "</qgis_style>", ""]).encode()


def _recognise(file: InputFile) -> Match:
    return sure_if(root_tag(file.text) == "qgis_style" and "<colorramp " in file.text)


def _list_colours(ramp: Element) -> list[tuple[str, str]]:
    """Return the text and name of each of a ramp's colours. Since version 3.18, QGIS keeps them in options."""
    properties = {child.attributes.get("k"): child.attributes.get("v", "") for child in ramp.children}
    options = (option.attributes for child in ramp.children for option in child.children)
    properties |= {option.get("name"): option.get("value", "") for option in options}
    if "color1" in properties:
        texts = [properties["color1"], *_STOP.findall(properties.get("stops", "")), properties.get("color2", "")]
        return [(text, "") for text in texts]
    found: list[tuple[str, str]] = []
    while (text := properties.get(f"preset_color_{len(found)}")) is not None:
        found.append((text, properties.get(f"preset_color_name_{len(found)}", "")))
    return found


def _read(file: InputFile) -> None:
    ramps: dict[tuple[str, ...], tuple[str, list[tuple[str, str]]]] = {}
    for part in parse_xml(file.text).children:
        for ramp in part.children if part.tag == "colorramps" else ():
            name = ramp.attributes.get("name", "")
            if colours := _list_colours(ramp):
                ramps.setdefault(tuple(text for text, _ in colours), (name, colours))
            else:
                file.warnings.lose("Ramps that list no colours of their own were left out", quoted(name))
        if part.tag != "colorramps" and part.children:
            file.warnings.lose("Only colour ramps were read, and not these parts", quoted(part.tag))
    for ramp_name, colours in ramps.values():
        for text, name in colours:
            codes = [int(code) for code in found.groups("255")] if (found := _CODES.match(text)) else []
            if codes and max(codes) <= 255:
                file.add(from_bytes(*codes), name, ramp_name if len(ramps) > 1 else "")
            else:
                file.warnings.lose(UNREADABLE, quoted(text))
    if len(ramps) == 1:
        file.title = ramp_name
    file.is_accounted_for = True
    file.refuse_if_empty("the style has no colour ramp")


FORMAT = Format(
    suffixes=("qgis.xml",),
    description="QGIS colour ramps",
    read=_read,
    recognise=_recognise,
    capacity=Capacity(name=one_line, alpha=True),
    write=_write,
    name="qgis",
    is_binary=False,
)
