"""Opening and saving palette files. Nothing here needs a widget or the GUI thread."""

import stat
from pathlib import Path

from colourmodels.core.text import printable
from colourmodels.palettes import limits
from colourmodels.palettes.formats import FORMATS
from colourmodels.palettes.input_file import ErrorsAt
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.read_write import read_palette, write_palette

WRITABLE = {each.suffixes[0]: each.description for each in FORMATS} | {"png": "PNG sheet"}
# Without dots. These are for file dialogs: `load` goes by content.
READABLE_SUFFIXES = tuple(suffix for each in FORMATS if each.read for suffix in each.suffixes)


def _contents(path: Path) -> bytes:
    status = path.stat()
    # Opening a pipe or a device could wait for ever.
    if not stat.S_ISREG(status.st_mode):
        raise OSError("it is a folder" if stat.S_ISDIR(status.st_mode) else "it is not an ordinary file")
    limits.check_size(status.st_size)
    with path.open("rb") as file:
        return file.read(limits.MOST_BYTES + 1)


def load(path: Path) -> tuple[Palette, list[str]]:
    """The palette and any warnings. A ValueError or OSError names the file, the place and the cause in one line."""
    failure = f"cannot read {printable(str(path))}"
    try:
        with ErrorsAt(failure):
            return read_palette(_contents(path), path.name)
    except OSError as error:
        raise OSError(f"{failure}: {error.strerror or error}") from None


def _png(palette: Palette) -> tuple[bytes, list[str]]:
    from PySide6.QtGui import QGuiApplication

    from app.files.writing import png_bytes
    from app.qt_start import without_display
    from widgets.palette.sheet import sheet_picture

    if QGuiApplication.instance() is None:
        without_display()
    image, warnings = sheet_picture(palette)
    return png_bytes(image), warnings


def save(palette: Palette, path: Path) -> list[str]:
    """Write the format that the suffix names, and return what it could not hold. A refusal writes nothing."""
    from app.files.writing import write_atomically

    suffix = path.suffix[1:].lower()
    with ErrorsAt(f"cannot write {printable(str(path))}"):
        if suffix not in WRITABLE and suffix not in READABLE_SUFFIXES:
            raise ValueError(f"the suffix names the format, and is one of {', '.join('.' + each for each in WRITABLE)}")
        if path.exists() and not path.is_file():
            raise ValueError("it is a folder, or something else that is not an ordinary file")
        data, warnings = _png(palette) if suffix == "png" else write_palette(palette, suffix)
    write_atomically(path, data)
    return warnings
