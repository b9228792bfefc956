"""Opening, saving and exporting palette files. Nothing here needs a widget or the GUI thread.

A ValueError or OSError names the file, the place and the cause in one line.
"""

import os
from dataclasses import dataclass
from pathlib import Path

from app.files import palette_bytes
from colourmodels.core.colour import in_gamut
from colourmodels.core.text import printable
from colourmodels.palettes.changes import digest_of, linked
from colourmodels.palettes.errors import ErrorsAt
from colourmodels.palettes.formats import FORMATS
from colourmodels.palettes.in_place import Saving
from colourmodels.palettes.inks import as_inks, palette_on, warnings_on
from colourmodels.palettes.palette import LastExport, Palette
from colourmodels.palettes.read_write import only_mode, read_file, read_palette, write_palette, writer_for
from colourmodels.palettes.save_back import Plan, losses_of_rewriting, plan_save
from colourmodels.profiles.catalogue import inking_press
from colourmodels.profiles.press import Press

_WRITERS = [each for each in FORMATS if each.is_written]
WRITABLE = {each.suffixes[0]: each.description for each in _WRITERS} | {"png": "PNG sheet"}
SUFFIX_OF = {each.key: each.suffixes[0] for each in _WRITERS} | {"png": "png"}
"""By the key of each format that can be written."""
# Without dots. These are for file dialogs: `load` goes by content.
READABLE_SUFFIXES = tuple(suffix for each in FORMATS if each.read for suffix in each.suffixes)


INKS = "cmyk:"


@dataclass(frozen=True)
class ExportOptions:
    format: str = ""
    """With none, the file's suffix names it."""
    notation: str = ""
    """Or `INKS` followed by a press's key."""
    mode: str = ""
    """With none, all of them."""


def contents_of(path: Path) -> bytes:
    failure = f"cannot read {printable(str(path))}"
    try:
        with ErrorsAt(failure):
            return palette_bytes.read(path)
    except OSError as error:
        raise OSError(f"{failure}: {error.strerror or error}") from None


def load(path: Path, press: Press | None = None) -> tuple[Palette, list[str]]:
    """The palette, which remembers its file, and any warnings."""
    data, whole = contents_of(path), str(path.absolute())
    with ErrorsAt(f"cannot read {printable(str(path))}"):
        palette, warnings = read_palette(data, whole)
    return linked(palette_on(palette, press), whole, data), warnings_on(warnings, press)


def plan(palette: Palette, press: Press | None = None) -> Plan:
    """How its changes could be saved to its own file."""
    assert palette.link
    data = contents_of(Path(palette.link.path))
    with ErrorsAt(f"{printable(Path(palette.link.path).name)} can no longer be read"):
        return plan_save(palette, data, press)


def save_back(planned: Plan, saving: Saving) -> None:
    assert saving.palette.link
    path = Path(saving.palette.link.path)
    if digest_of(contents_of(path)) != planned.digest:
        raise OSError(f"{printable(path.name)} has just been changed by another program")
    with ErrorsAt(f"cannot write {printable(str(path))}"):
        palette_bytes.write(path, palette_bytes.files_of(path, saving.data))


def losses_of_replacing(path: Path) -> list[str]:
    """What would go if an export took the place of a palette file."""
    try:
        return losses_of_rewriting(contents_of(path), str(path))
    except (ValueError, OSError):
        return ["All that is in the file would be lost"] if path.exists() else []


def is_in_format(path: Path, key: str) -> bool:
    return read_file(contents_of(path), str(path))[1].key == key


def _png(palette: Palette) -> tuple[bytes, list[str]]:
    from PySide6.QtGui import QGuiApplication

    from app.files.png import png_bytes
    from app.qt_start import without_display
    from widgets.palette.sheet import sheet_picture

    if QGuiApplication.instance() is None:
        without_display()
    image, warnings = sheet_picture(palette)
    return png_bytes(image), warnings


def format_of(path: Path) -> str:
    """The key of the format that a name's ending asks for."""
    endings = {suffix: each.key for each in _WRITERS for suffix in each.suffixes if suffix != "colorset"} | {
        "png": "png"
    }
    fitting = [suffix for suffix in endings if f".{path.name.lower()}".endswith(f".{suffix}") and path.suffix]
    if not fitting:
        raise ValueError(f"the suffix names the format, and is one of {', '.join('.' + each for each in WRITABLE)}")
    return endings[max(fitting, key=len)]


def exported(palette: Palette, options: ExportOptions) -> tuple[bytes, list[str]]:
    """The bytes of an export, and what it could not hold."""
    palette = only_mode(palette, options.mode) if options.mode else palette
    if options.notation.startswith(INKS):
        if not holds_inks(options.format):
            raise ValueError("inks can be written only to .ase, .aco and .kpl")
        palette, unprintable = as_inks(palette, inking_press(options.notation.removeprefix(INKS)))
        data, warnings = write_palette(palette, options.format)
        return data, unprintable + warnings
    return _png(palette) if options.format == "png" else write_palette(palette, options.format, options.notation)


def save(palette: Palette, path: Path, options: ExportOptions | None = None) -> list[str]:
    """Export, and return what the format could not hold. A refusal writes nothing."""
    options = options or ExportOptions()
    with ErrorsAt(f"cannot write {printable(str(path))}"):
        key = options.format or format_of(path)
        if key == "xcode" and (path.suffix.lower() != ".xcassets" or path.is_file()):
            raise ValueError("Xcode's colour sets go in a folder whose name ends in .xcassets")
        data, warnings = exported(palette, ExportOptions(key, options.notation, options.mode))
        files = palette_bytes.files_of(path, data)
        if key == "xcode":
            # A folder's own settings, such as its namespace, stay as they are.
            files = {
                at: each for at, each in files.items() if at.parent.suffix == ".colorset" or not os.path.exists(at)
            }
        night = palette_bytes.night_file(path)
        if night in files:
            if night.exists() and b"<!-- palette: " not in contents_of(night):
                raise ValueError(
                    f"its dark colours would replace {printable(str(night))}; move that, or export one mode"
                )
            warnings.append(
                f"The dark colours are in {printable(str(night))}; Android reads them from res/values-night"
            )
        palette_bytes.write(path, files)
    return warnings


def save_for_use(palette: Palette, path: Path) -> list[str]:
    """For colours that we have made: in hex where a format has notations, or in Oklch if hex cannot hold them."""
    with ErrorsAt(f"cannot write {printable(str(path))}"):
        key = format_of(path)
    notation = "hex" if all(in_gamut(each.colour) for each in palette.swatches) else "oklch"
    return save(palette, path, ExportOptions(key, notation * has_notation(key)))


def holds_inks(key: str) -> bool:
    return key != "png" and writer_for(key).capacity.inks


def has_notation(key: str) -> bool:
    return key != "png" and writer_for(key).write_in is not None


def _digest_on_disk(path: Path) -> str:
    try:
        return digest_of(contents_of(path))
    except (ValueError, OSError):
        return ""


def has_changed(path: Path, digest: str) -> bool:
    return not digest or _digest_on_disk(path) != digest


def export_record(path: Path, options: ExportOptions | None) -> LastExport:
    """For a file that has just been written."""
    options = options or ExportOptions()
    return LastExport(str(path.absolute()), options.format, options.notation, options.mode, _digest_on_disk(path))
