"""An SVG in the colours of the palette that was read from it, before those are saved."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from app.files import pictures
from app.files.pictures.conversion import convert
from app.files.pictures.stored import Refusal
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import Progress
from colourmodels.palettes.palette import Palette, Swatch


def swatches_by_place(palette: Palette) -> dict[str, Swatch]:
    """Return the swatch that each hex code of a palette's file has become."""
    now = {swatch.id: swatch for swatch in palette.swatches}
    read = [swatch for swatch in palette.link.swatches if swatch.id in now] if palette.link else []
    # Where two differ only in opacity, the one that was edited counts.
    read.sort(key=lambda swatch: now[swatch.id].colour != swatch.colour)
    return {to_hex(swatch.colour): now[swatch.id] for swatch in read}


def edits_of(palette: Palette) -> dict[str, Colour]:
    places = swatches_by_place(palette)
    return {code: swatch.colour for code, swatch in places.items() if to_hex(swatch.colour) != code}


def load_edited(path: Path, edits: Mapping[str, Colour], progress: Progress) -> pictures.Loaded:
    """Open an SVG as a picture, with some of its colours changed. Raises ValueError or OSError."""
    from app.files.pictures import svg
    from colourmodels.formats.svg_recolouring import SvgColours

    loaded = pictures.load(path, progress)
    if not edits:
        return loaded
    try:
        stored = svg.read(SvgColours(svg.unpack(path.read_bytes())).recolour(edits, {}), progress)
    except Refusal as refusal:
        raise ValueError(f"{loaded.name} {refusal}") from None
    return replace(loaded, picture=convert(stored, progress)[0], drawing=stored.drawing)
