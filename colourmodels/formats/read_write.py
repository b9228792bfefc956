"""Palettes from and to the bytes of files. Every refusal is a ValueError of one line."""

from dataclasses import replace
from functools import partial

from colourmodels.core.colour import from_bytes, in_gamut, to_byte
from colourmodels.core.gamut_mapping import fit_together, to_bytes
from colourmodels.formats import any_text
from colourmodels.formats.common import limits
from colourmodels.formats.common.errors import CutShortError, LimitError
from colourmodels.formats.declaration import Format, Match
from colourmodels.formats.projects.reading import is_project, read_project
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.leftovers import count_not_in_palette
from colourmodels.formats.registry import FORMATS
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.writing.capacity import fit
from colourmodels.notation import css
from colourmodels.palettes import modes
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.gradients import is_gradient, with_stops_named
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.warnings import Warnings

SRGB_NOTATIONS = ("hex", "hex-upper", "rgb", "rgb-commas", "hsl", "hwb")
NOTATIONS = (*SRGB_NOTATIONS, "oklch", "oklab", "lch", "lab", *(space for space in css.SPACES if space != "xyz"))
"""Those that a style sheet can be written in."""

# Files that get mistaken for palettes, by an offset and what is found there.
_OTHERS = (
    (8, b"PAL data", "a RIFF palette, which cannot be read; save it as a JASC palette"),
    (0, b"\x89PNG", "a PNG image, not a palette"),
    (0, b"\xff\xd8\xff\xe0", "a JPEG image, not a palette"),
    (0, b"\xff\xd8\xff\xe1", "a JPEG image, not a palette"),
    (0, b"%PDF", "a PDF or Illustrator document; save its swatches as .ase"),
    (0, b"fig-kiwi", "a Figma document; export its variables as JSON"),
)


def read_palette(data: bytes, path: str = "") -> tuple[Palette, list[str]]:
    """The palette and any warnings. The file's name settles ties, and names a palette that has no name."""
    file, _ = read_file(data, path)
    return file.palette(), file.warnings.lines()


def read_file(data: bytes, path: str) -> tuple[InputFile, Format]:
    limits.check_size(len(data))
    file = InputFile(data, path)
    chosen = _PROJECT if is_project(file) else _recognise(file)
    assert chosen.read
    try:
        chosen.read(file)
    except (LimitError, CutShortError):
        raise
    except ValueError as error:
        # A damaged file of a known format is refused. One that only resembled a format is just text.
        named = file.suffix in chosen.suffixes and file.suffix not in ("txt", "xml")
        if named or file.archive or not file.text or chosen is any_text.FORMAT or chosen.recognise(file) is Match.SURE:
            raise
        file = InputFile(data, path)
        any_text.read(file)
        if not file.swatches:
            raise error from None
        chosen = any_text.FORMAT
    if not file.is_accounted_for and not chosen.is_binary:
        count_not_in_palette(file.warnings, file.source, file.swatches)
    if needs := file.needs():
        file.warnings.add(needs)
    return file, chosen


def _read_alone(data: bytes, member: str) -> InputFile:
    if is_project(InputFile(data, member)):
        raise ValueError("it is a project within a project")
    return read_file(data, member)[0]


_PROJECT = Format(
    suffixes=(),
    description="Project folder",
    read=partial(read_project, read_alone=_read_alone),
    is_binary=False,
    name="project",
)


def _recognise(file: InputFile) -> Format:
    if not file.data:
        raise ValueError("byte 0: the file is empty")
    for offset, magic, what in _OTHERS:
        if file.data.startswith(magic, offset):
            raise ValueError(f"byte {offset}: it is {what}")
    ranked = []
    for known in FORMATS:
        match = known.recognise(file)
        if match is Match.SURE:
            return known
        # With no match at all, the reader that the suffix names can best say what is wrong.
        if known.read and (match or file.suffix in known.suffixes):
            ranked.append((match, file.suffix in known.suffixes, known))
    # A program may well have a line that looks like a table's, or like a style sheet's.
    if file.text and (file.suffix in any_text.SUFFIXES or not ranked):
        return any_text.FORMAT
    if not ranked:
        raise ValueError("byte 0: it does not begin like any palette format that can be read")
    return max(ranked, key=lambda entry: entry[:2])[2]


def writer_for(key: str) -> Format:
    """By a format's key or one of its suffixes, in lower case."""
    chosen = next((known for known in FORMATS if known.is_written and key in (known.key, *known.suffixes)), None)
    if chosen is None:
        raise ValueError(f"no palette format that can be written is called {key!r}")
    return chosen


def only_mode(palette: Palette, mode: str) -> Palette:
    """The colours that hold in one mode, as a palette with no modes."""
    mode = modes.mode_named(mode)
    known = [modes.LIGHT, *modes.modes_of(palette.swatches)]
    if mode not in known:
        raise ValueError(f"the palette has no mode {mode!r}; it has {', '.join(known)}")
    chosen = shown_in(palette.swatches, mode)
    names = {swatch.name: modes.name_without_mode(swatch) for swatch in palette.swatches}
    plain = (
        replace(swatch, name=names[swatch.name], mode="", shared_name="", alias=names.get(swatch.alias, ""))
        for swatch in chosen
    )
    return replace(palette, swatches=tuple(plain))


def write_palette(palette: Palette, key: str, notation: str = "") -> tuple[bytes, list[str]]:
    """The file's bytes and any warnings. With no notation, as little as possible is rounded."""
    data, warnings = write_with_warnings(palette, key, notation)
    return data, warnings.lines()


def write_with_warnings(palette: Palette, key: str, notation: str = "") -> tuple[bytes, Warnings]:
    with fit_together(swatch.colour for swatch in palette.swatches):
        return _write(palette, writer_for(key), notation)


def _write(palette: Palette, chosen: Format, notation: str) -> tuple[bytes, Warnings]:
    warnings = Warnings()
    if is_gradient(palette):
        warnings.add("The file holds the gradient's colours, but not their positions or how they blend")
        palette = with_stops_named(palette)
    if notation in SRGB_NOTATIONS:
        for index, swatch in enumerate(palette.swatches):
            if not in_gamut(swatch.colour) and not (chosen.write_in and modes.P3 in modes.parts_of(swatch.mode)):
                warnings.add(
                    f"Colours outside sRGB were mapped into it, as {notation} cannot hold them",
                    mention(swatch.name, index),
                )
    if notation in SRGB_NOTATIONS and chosen.write:
        codes = (
            replace(swatch, colour=from_bytes(*to_bytes(swatch.colour), to_byte(swatch.colour.alpha)))
            for swatch in palette.swatches
        )
        palette = replace(palette, swatches=tuple(codes))
    elif notation and chosen.write:
        warnings.add(f"The format has its own way of writing colours, so {notation} was not used")
    fitted = fit(palette, chosen.capacity, warnings)
    if chosen.write_in:
        data = chosen.write_in(fitted, notation)
    else:
        assert chosen.write
        data = chosen.write(fitted)
    if chosen.read:
        # Never write what could not be opened again.
        limits.check_size(len(data))
    return data, warnings
