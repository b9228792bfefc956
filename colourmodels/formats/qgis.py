"""QGIS's style files, whose colour ramps its Style Manager imports.

Each group of a palette is written as two ramps: a gradient through its colours, and a preset of just those colours.
"""

import re
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple
from xml.sax.saxutils import quoteattr

from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.syntax.xml_text import Element, attribute_span, parse_xml, root_tag
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.groups import by_group
from colourmodels.palettes.palette import Palette, Swatch

# Red, green, blue and perhaps alpha. Later versions of QGIS follow them with the same colour more exactly.
_CODES = re.compile(r"([0-9]{1,3}),([0-9]{1,3}),([0-9]{1,3})(?:,([0-9]{1,3}))?(?![0-9])")
# Stops are joined by colons, but a colon also follows the name of a colour model.
_STOP = re.compile(r"(?:^|:)[0-9.e-]+;([^;:]*)")
_WHOLE_COLOUR = re.compile(r"[0-9,]+(?:[a-z]+:[0-9.,e-]+)?")
_SMOOTH = ", smooth"


class _Value(NamedTuple):
    text: str
    start: int


class _Listed(NamedTuple):
    """One colour of a ramp, with every place where the file spells it."""

    name: str
    values: list[_Value]

    @property
    def text(self) -> str:
        return self.values[-1].text


def _spell(colour: Colour) -> str:
    return ",".join(map(str, (*to_bytes(colour), to_byte(colour.alpha))))


def _write_ramp(name: str, kind: str, properties: dict[str, str]) -> list[str]:
    lines = [f"      <prop k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in properties.items()]
    return [f'    <colorramp type="{kind}" name={quoteattr(name)}>', *lines, "    </colorramp>"]


def _write_group(name: str, swatches: Sequence[Swatch]) -> list[str]:
    codes = [_spell(swatch.colour) for swatch in swatches]
    preset = {}
    for place, swatch in enumerate(swatches):
        preset[f"preset_color_{place}"] = codes[place]
        preset[f"preset_color_name_{place}"] = swatch.name
    ramps = _write_ramp(name, "preset", preset)
    if len(codes) > 1:
        stops = (f"{place / (len(codes) - 1):.6g};{codes[place]}" for place in range(1, len(codes) - 1))
        gradient = {"color1": codes[0], "color2": codes[-1], "discrete": "0", "stops": ":".join(stops)}
        ramps += _write_ramp(name + _SMOOTH, "gradient", gradient)
    return ramps


def _write(palette: Palette) -> bytes:
    name = one_line(palette.name) or "Palette"
    groups = by_group(palette.swatches) or {"": []}
    ramps = []
    for group, swatches in groups.items():
        ramps += _write_group(f"{name}: {group or 'other colours'}" if len(groups) > 1 else name, swatches)
    head = ['<?xml version="1.0" encoding="UTF-8"?>', '<qgis_style version="2">', "  <symbols/>", "  <colorramps>"]
    return "\n".join([*head, *ramps, "  </colorramps>", "</qgis_style>", ""]).encode()


def _recognise(file: InputFile) -> Match:
    return sure_if(root_tag(file.text) == "qgis_style" and "<colorramp " in file.text)


def _find_settings(text: str, ramp: Element) -> dict[str, list[_Value]]:
    """Return a ramp's values by their keys. Since version 3.18 QGIS keeps them in options, at first beside props."""
    settings: dict[str, list[_Value]] = {}
    for element in ramp.walk():
        key, value = ("k", "v") if element.tag == "prop" else ("name", "value")
        if key in element.attributes and value in element.attributes:
            found = _Value(element.attributes[value], attribute_span(text, element, value)[0])
            settings.setdefault(element.attributes[key], []).append(found)
    return settings


def _list_colours(text: str, ramp: Element) -> list[_Listed]:
    settings = _find_settings(text, ramp)
    if "color1" in settings:
        stops = [
            [_Value(stop[1], value.start + stop.start(1)) for stop in _STOP.finditer(value.text)]
            for value in settings.get("stops", ())
        ]
        colours = [settings["color1"], *map(list, zip(*stops, strict=False)), settings.get("color2", [])]
        return [_Listed("", values) for values in colours if values]
    found: list[_Listed] = []
    while values := settings.get(f"preset_color_{len(found)}"):
        names = settings.get(f"preset_color_name_{len(found)}")
        found.append(_Listed(names[-1].text if names else "", values))
    return found


def _recolour(text: str, values: Sequence[_Value], colour: Colour) -> list[Edit]:
    edits = []
    for value in values:
        # A colour's more exact form follows a colon, at which a stop's text ends. It must go too.
        old = _WHOLE_COLOUR.match(text, value.start)
        if old is None or not old[0].startswith(value.text):
            raise NotInPlaceError("it is spelt in an unusual way")
        edits.append(Edit(*old.span(), _spell(colour)))
    return edits


def _join_twins(ramps: Sequence[tuple[str, list[_Listed]]]) -> list[tuple[str, list[_Listed]]]:
    """Take a preset and the gradient that we wrote through its colours as one ramp, so that an edit changes both."""
    joined: list[tuple[str, list[_Listed]]] = []
    for name, colours in ramps:
        last_name, last = joined[-1] if joined else ("", [])
        if name == last_name + _SMOOTH and [colour.text for colour in colours] == [colour.text for colour in last]:
            for kept, twin in zip(last, colours, strict=True):
                kept.values.extend(twin.values)
        else:
            joined.append((name, colours))
    return joined


def _read(file: InputFile) -> None:
    ramps = []
    for part in parse_xml(file.text).children:
        for ramp in part.children if part.tag == "colorramps" else ():
            name = ramp.attributes.get("name", "")
            colours = _list_colours(file.text, ramp)
            if colours or ramp.attributes.get("type") == "preset":
                ramps.append((name, colours))
            else:
                file.warnings.lose("Ramps that list no colours of their own were left out", quoted(name))
        if part.tag != "colorramps" and part.children:
            file.warnings.lose("Only colour ramps were read, and not these parts", quoted(part.tag))
    ramps = _join_twins(ramps)
    for ramp_name, colours in ramps:
        for listed in colours:
            codes = [int(code) for code in found.groups("255")] if (found := _CODES.match(listed.text)) else []
            if codes and max(codes) <= 255:
                entry = Entry(recolour=partial(_recolour, file.text, listed.values))
                file.add(from_bytes(*codes), listed.name, entry=entry, group=ramp_name if len(ramps) > 1 else "")
            else:
                file.warnings.lose(UNREADABLE, quoted(listed.text))
    if len(ramps) == 1:
        file.title = ramp_name
    file.is_accounted_for = True
    if file.warnings.first_loss or not ramps:
        file.refuse_if_empty("the style has no colour ramp")


FORMAT = Format(
    suffixes=("qgis.xml",),
    description="QGIS colour ramps",
    read=_read,
    recognise=_recognise,
    capacity=Capacity(name=str, alpha=True, groups=True),
    write=_write,
    name="qgis",
    is_binary=False,
)
