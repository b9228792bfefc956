"""Palettes from and to the bytes of files. Every refusal is a ValueError of one line."""

from colourmodels.palettes import limits
from colourmodels.palettes.capacity import fit
from colourmodels.palettes.formats import FORMATS
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.warnings import Warnings

# Files that get mistaken for palettes, by an offset and what is found there.
_OTHERS = (
    (8, b"PAL data", "a RIFF palette, which cannot be read; save it as a JASC palette"),
    (0, b"\x89PNG", "a PNG image, not a palette"),
    (0, b"\xff\xd8\xff", "a JPEG image, not a palette"),
    (0, b"<svg", "an SVG image, not a palette"),
)


def read_palette(data: bytes, file_name: str = "") -> tuple[Palette, list[str]]:
    """The palette and any warnings. The file's name settles ties, and names a palette that has no name."""
    limits.check_size(len(data))
    file = InputFile(data, file_name)
    chosen = _recognise(file)
    assert chosen.read
    chosen.read(file)
    return file.palette(), file.warnings.lines()


def _recognise(file: InputFile) -> Format:
    if not file.data:
        raise ValueError("byte 0: the file is empty")
    for offset, magic, what in _OTHERS:
        if file.data.startswith(magic, offset):
            raise ValueError(f"byte {offset}: it is {what}")
    ranked = []
    for each in FORMATS:
        match = each.recognise(file)
        if match is Match.SURE:
            return each
        # With no match at all, the reader that the suffix names can best say what is wrong.
        if each.read and (match or file.suffix in each.suffixes):
            ranked.append((match, file.suffix in each.suffixes, each))
    if not ranked:
        raise ValueError("byte 0: it does not begin like any palette format that can be read")
    return max(ranked, key=lambda entry: entry[:2])[2]


def write_palette(palette: Palette, suffix: str) -> tuple[bytes, list[str]]:
    """The file's bytes and any warnings. `suffix` is in lower case, without its dot."""
    chosen = next((each for each in FORMATS if suffix in each.suffixes), None)
    if chosen is None:
        raise ValueError(f"no palette format has the suffix {suffix!r}")
    warnings = Warnings()
    data = chosen.write(fit(palette, chosen.capacity, warnings))
    if chosen.read:
        # Never write what could not be opened again.
        limits.check_size(len(data))
    return data, warnings.lines()
