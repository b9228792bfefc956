"""Procreate's .swatches."""

import colorsys
import json
from functools import partial
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.documents.document import Document
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax import archive
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.palette import Palette

_MEMBER = "Swatches.json"
_CHANNELS = ("hue", "saturation", "brightness")


def _recognise(file: InputFile) -> Match:
    return sure_if(file.archive and _MEMBER in file.archive)


def _read(file: InputFile) -> None:
    with ErrorsAt(_MEMBER):
        text, path = file.member(_MEMBER)
        document = Document(text, file.warnings, member=path)
        listed = isinstance(document.root, list) and document.root
        palettes = listed or [document.root]
        for index, palette in enumerate(palettes):
            if not isinstance(palette, dict) or not isinstance(palette.get("swatches"), list):
                raise ValueError("line 1: it has no list called 'swatches'")
            group = _text(palette, "name") if len(palettes) > 1 else ""
            _read_swatches(document, (index,) if listed else (), file, group)
        file.title = _text(palettes[0], "name")


def _text(record: dict[str, Any], key: str) -> str:
    value = record.get(key)
    return value if isinstance(value, str) else ""


def _recolour(document: Document, path: Path, new: Colour) -> list[Edit]:
    swatch = document.at(path)
    if swatch.get("colorSpace") or "components" in swatch:
        raise NotInPlaceError("Procreate keeps a second copy of it, in a form that is not known")
    numbers = zip((*_CHANNELS, "alpha"), (*colorsys.rgb_to_hsv(*css_fit(new).srgb), new.alpha), strict=True)
    return [document.set_raw((*path, key), repr(value)) for key, value in numbers if key in swatch]


def _read_swatches(document: Document, path: Path, file: InputFile, group: str) -> None:
    palette = document.at(path)
    listed = palette.get("colorProfiles")
    profiles = {
        _text(record, "hash"): _text(record, "iccName")
        for record in (listed if isinstance(listed, list) else ())
        if isinstance(record, dict)
    }
    for slot, swatch in enumerate(palette["swatches"], 1):
        if swatch is None:
            continue
        with ErrorsAt(f"slot {slot}"):
            if not isinstance(swatch, dict):
                raise ValueError("a swatch should be an object or null")
            h, s, b = (values.number(swatch.get(key), f"the {key}", 0, 1) for key in _CHANNELS)
            colour = values.hsb(h, s, b, values.number(swatch.get("alpha", 1), "the alpha", 0, 1))
            # Only space 0 is known to be sRGB.
            profile = profiles.get(_text(swatch, "colorProfile")) or ("unknown" if swatch.get("colorSpace") else "")
            colour, caveat = values.in_profile(colour, profile)
            entry = Entry(partial(_recolour, document, (*path, "swatches", slot - 1)))
            file.add(colour, _text(swatch, "name"), caveat, entry, group=group)


def _write(palette: Palette) -> bytes:
    swatches = [
        dict(zip(_CHANNELS, colorsys.rgb_to_hsv(*colour.srgb), strict=True), alpha=colour.alpha, colorSpace=0)
        for colour in (swatch.colour for swatch in palette.swatches)
    ]
    return archive.pack({_MEMBER: json.dumps([{"name": palette.name, "swatches": swatches}]).encode()})


_CAPACITY = Capacity(alpha=True, bits=None, usual_most=30)
FORMAT = Format(
    suffixes=("swatches",),
    description="Procreate swatches",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    is_binary=True,
)
