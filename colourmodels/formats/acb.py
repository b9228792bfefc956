"""Adobe's colour books, .acb, as Ates Goral's "Adobe Color Book File Format Specification" describes them."""

from dataclasses import replace

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax.binary import Cursor

_RGB = 0
_CMYK = 2
_LAB = 7
_CHANNELS = {_RGB: 3, _CMYK: 4, _LAB: 3}
_CATALOGUE_CODE_BYTES = 6
_SPOT = b"spflspot"
_PROCESS = b"spflproc"
_BYTES_SAMPLED = 1024


def _is_autocads(file: InputFile) -> bool:
    return b"<colorBook" in file.data[:_BYTES_SAMPLED]


def _recognise(file: InputFile) -> Match:
    return sure_if(file.data.startswith(b"8BCB") or (file.suffix == "acb" and _is_autocads(file)))


def _read_text(cursor: Cursor) -> str:
    """Read a string. Adobe's own are a key for translators and then the text: $$$/colorbook/ANPA/title=ANPA Color."""
    text = cursor.name("I")
    if text.startswith("$$$/"):
        text = text.partition("=")[2]
    return text.replace("^R", "®").replace("^C", "©")


def _percentage(code: int) -> float:
    """Return the whole percentage that was stored as this byte, or the byte's own value if there is none."""
    exact = code / 2.55
    return round(exact) if abs(round(exact) * 255 - code * 100) <= 50 else exact


def _unpack_colour(space: int, codes: bytes) -> Colour:
    if space == _CMYK:
        return values.cmyk([_percentage(255 - code) / 100 for code in codes])
    if space == _LAB:
        return values.in_space("lab", (_percentage(codes[0]), codes[1] - 128, codes[2] - 128))
    return from_bytes(*codes)


def _read(file: InputFile) -> None:
    if not file.data.startswith(b"8BCB"):
        if _is_autocads(file):
            raise ValueError("byte 0: it is an AutoCAD colour book, which cannot be read; use the book for Adobe")
        raise ValueError("byte 0: an Adobe colour book starts with '8BCB'")
    cursor = Cursor(file.data)
    with ErrorsAt("byte 0"):
        _, version, _ = cursor.fields("4sHH", "the header")
        if version != 1:
            raise ValueError(f"the version is {version}; only 1 can be read")
        title, prefix, suffix, _ = (_read_text(cursor) for _ in range(4))
        count, _, _, space = cursor.fields("4H", "the header")
        if space not in _CHANNELS:
            raise ValueError(f"the book's colour space is number {space}; only RGB, CMYK and Lab can be read")
    file.title = title.removesuffix(".acb")
    for index in range(count):
        with ErrorsAt(f"byte {cursor.offset}"):
            name = _read_text(cursor)
            record = cursor.take(_CATALOGUE_CODE_BYTES + _CHANNELS[space], f"colour {index + 1} of {count}")
        # A chip with no name only fills up a page.
        if name.strip():
            file.add(_unpack_colour(space, record[_CATALOGUE_CODE_BYTES:]), f"{prefix}{name}{suffix}".strip())
    rest = file.data[cursor.offset :]
    if rest.startswith(_SPOT):
        file.swatches = [replace(swatch, spot=True) for swatch in file.swatches]
    if rest.removeprefix(_SPOT).removeprefix(_PROCESS).strip(b"\0\r\n"):
        file.warnings.add("What follows the last counted colour was skipped", f"byte {cursor.offset}")


FORMAT = Format(suffixes=("acb",), description="Adobe colour book", read=_read, recognise=_recognise, is_binary=True)
