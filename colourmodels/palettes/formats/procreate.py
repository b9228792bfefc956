"""Procreate's .swatches."""

import colorsys
import json
from typing import Any

from colourmodels.palettes import archive, values
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.markup import parse_json
from colourmodels.palettes.palette import Palette

_MEMBER = "Swatches.json"
_CHANNELS = ("hue", "saturation", "brightness")


def _recognise(file: InputFile) -> Match:
    return sure_if(file.archive and _MEMBER in file.archive)


def _read(file: InputFile) -> None:
    with ErrorsAt(_MEMBER):
        document = parse_json(file.decode(archive.member(file.archive, _MEMBER)), file.warnings)
        palettes = document if isinstance(document, list) and document else [document]
        for each in palettes:
            if not isinstance(each, dict) or not isinstance(each.get("swatches"), list):
                raise ValueError("line 1: it has no list called 'swatches'")
            _read_swatches(each, file)
        file.title = _text(palettes[0], "name")
        if len(palettes) > 1:
            file.warnings.add(f"The file's {len(palettes):,} palettes were joined into one")


def _text(record: dict[str, Any], key: str) -> str:
    value = record.get(key)
    return value if isinstance(value, str) else ""


def _read_swatches(palette: dict[str, Any], file: InputFile) -> None:
    listed = palette.get("colorProfiles")
    profiles = {
        _text(each, "hash"): _text(each, "iccName")
        for each in (listed if isinstance(listed, list) else ())
        if isinstance(each, dict)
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
            file.add(colour, _text(swatch, "name"), caveat)


def _write(palette: Palette) -> bytes:
    swatches = [
        dict(zip(_CHANNELS, colorsys.rgb_to_hsv(*each.colour.srgb), strict=True), alpha=each.colour.alpha, colorSpace=0)
        for each in palette.swatches
    ]
    return archive.pack({_MEMBER: json.dumps([{"name": palette.name, "swatches": swatches}]).encode()})


_CAPACITY = Capacity(alpha=True, bits=None, usual_most=30)
FORMAT = Format(("swatches",), "Procreate swatches", _CAPACITY, _write, _read, _recognise)
