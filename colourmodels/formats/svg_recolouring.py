"""Giving an SVG other colours, and leaving every other byte of it as it was."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats import svg
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import NoColoursError
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.saving.patching import apply_edits
from colourmodels.formats.syntax.xml_text import Element, parse_xml, tag_name
from colourmodels.palettes.modes import P3

BLACK = "#000000"
_SHAPES = ("path", "rect", "circle", "ellipse", "polygon", "polyline", "text")


def _sets(element: Element, name: str) -> bool:
    return name in element.attributes or bool(re.search(rf"(?<![\w-]){name}\s*:", element.attributes.get("style", "")))


def _inheritors(element: Element, name: str) -> Iterator[Element]:
    """Yield the elements that would take a property from the root, but not those within a mask or clipping path."""
    if not _sets(element, name):
        yield element
        for child in element.children if element.tag not in ("mask", "clippath") else ():
            yield from _inheritors(child, name)


class SvgColours:
    """The colours of an SVG, each known by its hex code, whatever its spelling and opacity."""

    def __init__(self, data: bytes) -> None:
        """Raises ValueError if the SVG cannot be read."""
        self._data = data
        self._file = file = InputFile(data, "artwork.svg")
        self._root = parse_xml(file.text)
        assert svg.FORMAT.read
        with suppress(NoColoursError):
            svg.FORMAT.read(file)
        # A P3 version goes with its fallback, or browsers would go on showing the old colour.
        fallbacks = {swatch.name: swatch.colour for swatch in file.swatches if swatch.mode != P3}
        self._uses: dict[str, list[tuple[Colour, Entry]]] = {}
        for swatch, entry in zip(file.swatches, file.entries, strict=True):
            colour = fallbacks.get(swatch.name, swatch.colour) if swatch.mode == P3 else swatch.colour
            self._uses.setdefault(to_hex(colour), []).append((swatch.colour, entry))
        self.codes = list(self._uses)
        self.defaults: list[str] = []
        """The properties that may be black for want of a value. Only drawing the SVG can tell whether they are."""
        if any(element.tag in _SHAPES for element in _inheritors(self._root, "fill")):
            self.defaults.append("fill")
        if "currentcolor" in file.text.lower() and not _sets(self._root, "color"):
            self.defaults.append("color")
        tags = {element.tag for element in self._root.walk()}
        self.has_pictures = "image" in tags
        self.has_filters = "filter" in tags

    def _add_attribute(self, element: Element, name: str, value: str) -> Edit:
        place = element.start + 1 + len(tag_name(self._file.text, element))
        return Edit(place, place, f' {name}="{value}"')

    def recolour(self, written: Mapping[str, Colour], defaults: Mapping[str, Colour]) -> bytes:
        """Return the file with new colours for some of its `codes` and `defaults`. Each use keeps its opacity."""
        edits = []
        for code, new in written.items():
            for old, entry in self._uses.get(code, ()):
                assert entry.recolour
                edits += entry.recolour(replace(Colour(new.srgb), alpha=old.alpha))
        for name, new in defaults.items():
            edits.append(self._add_attribute(self._root, name, to_hex(new)))
            # In a mask, black means hidden, and must stay.
            masks = (element for element in _inheritors(self._root, name) if element.tag == "mask")
            edits += [self._add_attribute(mask, name, BLACK) for mask in masks]
        return apply_edits(self._data, edits)

    def describe_risks(self, written: Mapping[str, Colour]) -> list[str]:
        """Return a warning for whatever will not follow these new colours, or may be harmed by them."""
        lines = ["Embedded pictures keep their colours"] if self.has_pictures else []
        for code, new in written.items():
            if not in_gamut(new):
                lines.append(f"The new colour for {code} is outside sRGB, so {to_hex(new)} may stand in for it")
            for _, entry in self._uses.get(code, ()):
                if entry.risk:
                    lines.append(f"{code}: {entry.risk(new)}")
                if copies := entry.copies_left and entry.copies_left():
                    lines.append(f"{code} is also given by {', '.join(copies[:3])}, which stays as it was")
        return list(dict.fromkeys(lines))
