"""Krita's .kpl. Colours come in the order Krita shows them, row by row, which is the order their author chose."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import count
from xml.etree import ElementTree

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.text import quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.syntax import archive
from colourmodels.formats.syntax.xml_text import Element, attribute_span, parse_xml, whole_span
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.groups import worth_storing
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import Press, inking

_MEMBER = "colorset.xml"
_COLUMNS = 16
# Both come with Krita, so neither has to be embedded.
_SRGB = "sRGB-elle-V2-srgbtrc.icc"
_LINEAR = "sRGB-elle-V2-g10.icc"
_KRITAS_PRESS = "Chemical proof"


def _recognise(file: InputFile) -> Match:
    return sure_if(file.archive and _MEMBER in file.archive)


def _read(file: InputFile) -> None:
    with ErrorsAt(_MEMBER):
        text, path = file.member(_MEMBER)
        limits.check_count(text.count("<ColorSetEntry"))
        root = parse_xml(text)
        if root.tag != "colorset":
            raise ValueError(f"line {root.line}: the root should be ColorSet, not {quoted(root.tag)}")
        file.title = root.attributes.get("name", "")
        recolour = partial(_recolour, text, path)
        _read_group(root, file, root.attributes.get("version", "1.0").startswith("1"), recolour)


def _read_group(group: Element, file: InputFile, unit_lab: bool, recolour: Callable[..., list[Edit]]) -> None:
    heading = group.attributes.get("name", "") if group.tag == "group" else ""
    for entry in sorted((child for child in group.children if child.tag == "colorsetentry"), key=_position):
        name = entry.attributes.get("name", "")
        label = mention(name, len(file.swatches))
        with ErrorsAt(f"line {entry.line}"):
            model = next((child for child in entry.children if child.tag != "position"), None)
            if model is None:
                raise ValueError("an entry has no colour")
            colour, caveat = _read_colour(model, unit_lab)
            if colour is None:
                file.warnings.lose("it is in a colour model that is not known", label)
                continue
            is_spot = entry.attributes.get("spot") == "true"
            file.add(colour, name, caveat, Entry(partial(recolour, entry, model)), group=heading, spot=is_spot)
    for child in group.children:
        if child.tag == "group":
            _read_group(child, file, unit_lab, recolour)
        elif child.tag != "colorsetentry":
            file.warnings.add("Unknown elements were skipped", f"line {child.line}")


def _position(entry: Element) -> list[float]:
    for child in entry.children:
        if child.tag == "position":
            with ErrorsAt(f"line {child.line}"):
                return [values.number(child.attributes.get(key), f"the {key}") for key in ("row", "column")]
    return [math.inf]


def _read_colour(model: Element, unit_lab: bool) -> tuple[Colour | None, str]:
    def channels(keys: str) -> list[float]:
        # Some versions of Krita wrote their locale's decimal comma.
        found = {key: model.attributes[key].replace(",", ".") for key in keys if key in model.attributes}
        return [values.number(found.get(key), f"the channel {key}") for key in keys]

    if model.tag in ("rgb", "srgb", "gray"):
        colour = values.rgb(channels("ggg" if model.tag == "gray" else "rgb"))
        return values.in_profile(colour, "" if model.tag == "srgb" else model.attributes.get("space", ""))
    if model.tag == "cmyk":
        return values.cmyk(channels("cmyk")), values.FROM_CMYK
    if model.tag == "xyz":
        return values.in_space("xyz-d50", channels("xyz")), ""
    if model.tag == "lab":
        l, a, b = channels("Lab")
        return values.in_space("lab", (l * 100, _opponent(a), _opponent(b)) if unit_lab else (l, a, b)), ""
    return None, ""


def _opponent(share: float) -> float:
    """Return Lab's a or b. Version 1.0 spreads -128..127 over 0..1, with neutral at a half."""
    return (share - 0.5) * (256 if share < 0.5 else 254)


def _rgb_element(colour: Colour) -> tuple[str, ElementTree.Element]:
    """Return the bit depth that a colour needs, and its RGB element."""
    channels = colour.srgb
    space = _SRGB
    depth = "U8" if values.on_steps(channels) else "F32"
    if not values.within_unit(channels):
        # A profile with a curve clips at 0 and 1; a linear one does not.
        channels = triple(transfer.decode(np.array(channels)))
        space = _LINEAR
    return depth, ElementTree.Element("RGB", dict(zip("rgb", map(repr, channels), strict=True)), space=space)


def _cmyk_element(colour: Colour, space: str) -> ElementTree.Element:
    return ElementTree.Element("CMYK", dict(zip("cmyk", map(repr, values.inks(colour)), strict=True)), space=space)


def _find_presses(palette: Palette) -> dict[str, Press]:
    """Find the presses that the palette's inks are for. They are embedded so that Krita shows the same colours."""
    keys = {swatch.colour.press for swatch in palette.swatches if isinstance(swatch.colour, InkColour)}
    found = {}
    for key in sorted(keys - {""}):
        with suppress(ValueError):
            if press := inking(find_gamut(key)):
                found[key] = press
    return found


def _recolour(text: str, member: str, entry: Element, model: Element, new: Colour) -> list[Edit]:
    if model.tag == "cmyk":
        element = _cmyk_element(new, model.attributes.get("space", _KRITAS_PRESS))
        return [Edit(*whole_span(text, model), ElementTree.tostring(element, "unicode"), member)]
    if model.tag not in ("rgb", "srgb"):
        raise NotInPlaceError("it is not stored as RGB or CMYK")
    depth, element = _rgb_element(new)
    edits = [Edit(*whole_span(text, model), ElementTree.tostring(element, "unicode"), member)]
    if depth != "U8" and "bitdepth" in entry.attributes:
        edits.append(Edit(*attribute_span(text, entry, "bitdepth"), depth, member))
    return edits


def _write(palette: Palette) -> bytes:
    root = ElementTree.Element("ColorSet", version="2.0", name=palette.name, comment="", columns=str(_COLUMNS))
    stored = worth_storing(palette.swatches)
    groups = dict[str, list[Swatch]]({"": []})
    for swatch in palette.swatches:
        groups.setdefault(swatch.group if swatch.group in stored else "", []).append(swatch)
    numbers = count(1)
    presses = _find_presses(palette)
    for name, swatches in groups.items():
        group = ElementTree.SubElement(root, "Group", name=name) if name else root
        group.set("rows", str(math.ceil(len(swatches) / _COLUMNS)))
        for index, swatch in enumerate(swatches):
            depth, element = _rgb_element(swatch.colour)
            if isinstance(swatch.colour, InkColour):
                press = presses.get(swatch.colour.press)
                depth = "U16"
                element = _cmyk_element(swatch.colour, press.name if press else _KRITAS_PRESS)
            spot = "true" if swatch.spot else "false"
            entry = ElementTree.SubElement(
                group, "ColorSetEntry", name=swatch.name, id=str(next(numbers)), spot=spot, bitdepth=depth
            )
            entry.append(element)
            ElementTree.SubElement(entry, "Position", row=str(index // _COLUMNS), column=str(index % _COLUMNS))
    ElementTree.indent(root, " ")
    colours = ElementTree.tostring(root, "unicode").encode()
    profiles = ElementTree.Element("Profiles")
    files = {}
    for number, press in enumerate(presses.values(), 1):
        files[name := f"press-{number}.icc"] = press.data
        ElementTree.SubElement(
            profiles, "Profile", filename=name, name=press.name, colorModelId="CMYKA", colorDepthId="U16"
        )
    listed = ElementTree.tostring(profiles, "unicode").encode() if files else b"<Profiles/>"
    return archive.pack({"mimetype": b"application/x-krita-palette", _MEMBER: colours, "profiles.xml": listed} | files)


_CAPACITY = Capacity(name=str, wide=lambda _: True, bits=None, groups=True, inks=True, spots=True)
FORMAT = Format(
    suffixes=("kpl",),
    description="Krita palette",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    is_binary=True,
)
