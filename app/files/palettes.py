"""Opening, saving and exporting palette files. Nothing here needs a widget or the GUI thread.

A ValueError or OSError names the file, the place and the cause in one line.
"""

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from app.files import palette_bytes
from app.files.palette_recipes import obstacle_to_recipe, with_live_scales, with_recipe, with_recipe_kept
from app.files.project_folder import neighbours_that_define
from colourmodels.carrying.embedding import has_recipe, read_recipe, replace_recipe
from colourmodels.carrying.rebuilding import rebuild
from colourmodels.core.colour import in_gamut
from colourmodels.core.text import printable, quoted
from colourmodels.formats.common.errors import ErrorsAt, NoColoursError
from colourmodels.formats.read_write import only_mode, read_file, write_palette, writer_for
from colourmodels.formats.registry import FORMATS
from colourmodels.formats.saving.in_place import Saving
from colourmodels.formats.saving.inks import as_inks, palette_on, warnings_on
from colourmodels.formats.saving.save_back import Plan, losses_of_rewriting, plan_save
from colourmodels.frameworks.drop_ins import DROP_INS, write_drop_in
from colourmodels.palettes.changes import digest_of, link_to_file
from colourmodels.palettes.palette import LastExport, Palette
from colourmodels.profiles.catalogue import find_inking_press
from colourmodels.profiles.press import Press

_WRITERS = [known for known in FORMATS if known.is_written]
WRITABLE = {writer.suffixes[0]: writer.description for writer in _WRITERS} | {"png": "PNG sheet"}
SUFFIX_OF = {writer.key: writer.suffixes[0] for writer in _WRITERS} | {"png": "png"}
"""By the key of each format that can be written."""
# Only what follows the last dot. These are for file dialogs: `load` goes by content.
READABLE_SUFFIXES = tuple(
    dict.fromkeys(suffix.rpartition(".")[2] for known in FORMATS if known.read for suffix in known.suffixes)
)


INKS = "cmyk:"


_MOST_NEIGHBOURS_NAMED = 4


class NeedsItsFolderError(ValueError):
    """A file that gives no colour by itself, but would with its neighbours."""

    def __init__(self, message: str, advice: str) -> None:
        super().__init__(message)
        self.advice = advice


@dataclass(frozen=True)
class ExportOptions:
    format: str = ""
    """With none, the file's suffix names it."""
    notation: str = ""
    """Or `INKS` followed by a press's key."""
    mode: str = ""
    """With none, all of them."""
    recipe: bool = False
    """Whether the file carries the recipe of the palette's scales and theme."""


def contents_of(path: Path) -> bytes:
    failure = f"cannot read {printable(str(path))}"
    try:
        with ErrorsAt(failure):
            return palette_bytes.read(path)
    except OSError as error:
        raise OSError(f"{failure}: {error.strerror or error}") from None


def _mention_of_neighbours(path: Path, missing_names: Collection[str]) -> str:
    neighbours = neighbours_that_define(path, missing_names) if missing_names and path.is_file() else []
    named = ", ".join(map(quoted, neighbours[:_MOST_NEIGHBOURS_NAMED]))
    return f"Names that it lacks are defined in {named}; open the folder to read them together" if named else ""


def load(path: Path, press: Press | None = None) -> tuple[Palette, list[str]]:
    """The palette of a file or a project's folder, which remembers where it came from, and any warnings."""
    return _load(path, contents_of(path), press)


def _load(path: Path, data: bytes, press: Press | None) -> tuple[Palette, list[str]]:
    whole = os.path.abspath(path) if path.is_dir() else str(path.absolute())
    try:
        with ErrorsAt(f"cannot read {printable(str(path))}"):
            file, _ = read_file(data, whole)
    except NoColoursError as error:
        if neighbours := _mention_of_neighbours(path, error.missing_names):
            raise NeedsItsFolderError(f"{error}. {neighbours}", neighbours) from None
        raise
    if neighbours := _mention_of_neighbours(path, file.missing_names):
        file.warnings.add(neighbours)
    palette, about_recipe = with_live_scales(palette_on(file.palette(), press), data)
    return link_to_file(palette, whole, data), warnings_on(file.warnings.lines(), press) + about_recipe


def load_for_editing(path: Path, press: Press | None = None) -> tuple[Palette, list[str]]:
    """Load a palette as `load` does, but give the theme behind a framework's file that carries its recipe.

    That theme is not linked to the file, whose names are not its own. The file is its last export.
    """
    data = contents_of(path)
    palette, warnings = _load(path, data, press)
    carried, _ = read_recipe(data)
    if carried is None or not carried.drop_in:
        return palette, warnings
    try:
        theme, about_edits = rebuild(palette, carried)
    except ValueError as error:
        return palette, [*warnings, f"Its recipe was ignored, because {error}"]
    again, _ = exported(theme, ExportOptions(carried.drop_in, recipe=True))
    digest = digest_of(data)
    if replace_recipe(again, carried) != replace_recipe(data, carried):
        # With no digest, saving asks before it replaces the file.
        digest = ""
        about_edits.append("The file is not just as Huewright would write it, so saving asks before replacing it")
    last_export = LastExport(str(path.absolute()), carried.drop_in, notation="", mode="", digest=digest)
    return replace(theme, last_export=last_export), warnings + about_edits


def carries_recipe(path: Path) -> bool:
    try:
        return has_recipe(contents_of(path))
    except (ValueError, OSError):
        return False


def is_read_with(path: Path, opened: Path) -> bool:
    """Whether a file is the one that was opened, or one of its project's."""
    if not path.exists():
        return False
    files = palette_bytes.files_of(opened, contents_of(opened))
    return any(path.samefile(place) for place in (opened, *files))


def plan(palette: Palette, press: Press | None = None) -> Plan:
    """How its changes could be saved to its own file."""
    assert palette.link
    data = contents_of(Path(palette.link.path))
    with ErrorsAt(f"{printable(Path(palette.link.path).name)} can no longer be read"):
        return with_recipe_kept(plan_save(palette, data, press), palette, data)


def save_back(planned: Plan, saving: Saving) -> list[Path]:
    """Returns the files that were changed."""
    assert saving.palette.link
    path = Path(saving.palette.link.path)
    if digest_of(contents_of(path)) != planned.digest:
        raise OSError(f"{printable(path.name)} has just been changed by another program")
    with ErrorsAt(f"cannot write {printable(str(path))}"):
        return palette_bytes.write(path, palette_bytes.files_of(path, saving.data))


def losses_of_replacing(path: Path) -> list[str]:
    """What would go if an export took the place of a palette file."""
    try:
        return losses_of_rewriting(contents_of(path), str(path))
    except (ValueError, OSError):
        return ["All that is in the file would be lost"] if path.exists() else []


def names_within(opened: Path, changed: Sequence[Path]) -> str:
    """The files of a project that were changed, for a message. Empty if only the file that was opened was."""
    if list(changed) == [opened]:
        return ""
    root = opened if opened.is_dir() else opened.parent
    return ", ".join(printable(Path(os.path.relpath(path, root)).as_posix()) for path in changed)


def is_in_format(path: Path, key: str) -> bool:
    return read_file(contents_of(path), str(path))[1].key == key


def _png(palette: Palette) -> tuple[bytes, list[str]]:
    from PySide6.QtGui import QGuiApplication

    from app.files.png import png_bytes
    from app.qt_start import start_without_display
    from widgets.palette.sheet import sheet_picture

    if QGuiApplication.instance() is None:
        start_without_display()
    image, warnings = sheet_picture(palette)
    return png_bytes(image), warnings


def format_of(path: Path) -> str:
    """The key of the format that a name's ending asks for."""
    endings = {suffix: writer.key for writer in _WRITERS for suffix in writer.suffixes if suffix != "colorset"} | {
        "png": "png"
    }
    fitting = [suffix for suffix in endings if f".{path.name.lower()}".endswith(f".{suffix}") and path.suffix]
    if not fitting:
        raise ValueError(f"the suffix names the format, and is one of {', '.join('.' + word for word in WRITABLE)}")
    return endings[max(fitting, key=len)]


def exported(palette: Palette, options: ExportOptions) -> tuple[bytes, list[str]]:
    """The bytes of an export, and what it could not hold."""
    if not options.recipe:
        return _exported(palette, options)
    if obstacle := obstacle_to_recipe(palette, options.format, options.notation, options.mode):
        raise ValueError(obstacle)
    if options.format == "json" and palette.theme and palette.theme.translucent:
        # A theme finds its translucent twins by their names, which only exact tokens keep.
        options = replace(options, notation="")
    data, warnings = _exported(palette, options)
    data, about_recipe = with_recipe(data, palette, options.format)
    return data, warnings + about_recipe


def _exported(palette: Palette, options: ExportOptions) -> tuple[bytes, list[str]]:
    if options.format in DROP_INS:
        if options.notation or options.mode:
            raise ValueError("a framework's file has every mode, in a notation of its own")
        return write_drop_in(palette, DROP_INS[options.format])
    palette = only_mode(palette, options.mode) if options.mode else palette
    if options.notation.startswith(INKS):
        if not holds_inks(options.format):
            raise ValueError("inks can be written only to .ase, .aco and .kpl")
        palette, unprintable = as_inks(palette, find_inking_press(options.notation.removeprefix(INKS)))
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
        data, warnings = exported(palette, replace(options, format=key))
        files: dict[Path, bytes | None] = dict(palette_bytes.files_of(path, data))
        if key == "xcode":
            # A folder's own settings, such as its namespace, stay as they are.
            files = {
                place: contents
                for place, contents in files.items()
                if place.parent.suffix == ".colorset" or not os.path.exists(place)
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
        elif key == "android" and night.is_file():
            # Someone who exports one mode at a time means the night file to stay.
            if options.mode or not path.is_file() or losses_of_replacing(path):
                warnings.append(f"{printable(str(night))} was left as it is, and its colours override these at night")
            else:
                files[night] = None
                warnings.append(f"The palette has no dark colours, so {printable(str(night))} was removed")
        palette_bytes.write(path, files)
    return warnings


def save_for_use(palette: Palette, path: Path, recipe: bool = False) -> list[str]:
    """For colours that we have made: in hex where a format has notations, or in Oklch if hex cannot hold them."""
    with ErrorsAt(f"cannot write {printable(str(path))}"):
        key = format_of(path)
    notation = "hex" if all(in_gamut(swatch.colour) for swatch in palette.swatches) else "oklch"
    return save(palette, path, ExportOptions(key, notation if has_notation(key) else "", recipe=recipe))


def holds_inks(key: str) -> bool:
    return key not in ("png", *DROP_INS) and writer_for(key).capacity.inks


def has_notation(key: str) -> bool:
    return key not in ("png", *DROP_INS) and writer_for(key).write_in is not None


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
