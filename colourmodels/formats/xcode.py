"""Xcode's colour sets. A catalogue is a folder, which comes and goes here as an archive of its files.

Names may be in any script, and are cut to 200 bytes.
"""

import json
from collections.abc import Sequence
from functools import partial
from pathlib import PurePath
from typing import Any

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.text import printable, quoted
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError
from colourmodels.formats.common.errors import ErrorsAt, LimitError
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.documents.document import Document
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax import archive
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.notation import css
from colourmodels.palettes import modes
from colourmodels.palettes.identifiers import Identifiers
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.profiles.catalogue import find_gamut

CONTENTS = "Contents.json"
_INFO = {"info": {"author": "xcode", "version": 1}}
_CHANNELS = ("red", "green", "blue")
# Apple's Gray Gamma 2.2 has sRGB's curve, despite its name.
_SPACES = dict.fromkeys(("srgb", "extended-srgb", "gray-gamma-22", "extended-gray"), "srgb") | {
    "display-p3": "display-p3",
    "extended-linear-srgb": "srgb-linear",
}
_DEVICES = ("iphone", "ipad", "mac", "tv", "watch", "car", "vision")
# In bytes. File systems allow 255, and a name may gain a number and `.colorset`.
_LONGEST_NAME = 200
_GREY_TOLERANCE = 1e-6
_APPEARANCES = {modes.DARK: ("luminosity", "dark"), "high-contrast": ("contrast", "high")}


def is_colour_set(root: Any) -> bool:
    listed = root.get("colors") if isinstance(root, dict) else None
    return isinstance(listed, list) and any(isinstance(item, dict) and "idiom" in item for item in listed)


def name_of(path: PurePath) -> str:
    return path.parent.stem if path.parent.suffix == ".colorset" else path.stem


def _parse_share(word: Any, what: str) -> float:
    """Read a channel as a share of 1. Xcode takes text without a point for 0 to 255, so "1" is all but black."""
    if isinstance(word, str) and "." not in word and what != "alpha":
        return values.number(int(word, 16) if word.lower().startswith("0x") else word, what, 0, 255) / 255
    return values.number(word, what)


def _format_share(like: Any, share: float, places: int) -> str:
    if isinstance(like, str) and "." not in like and 0 <= share <= 1:
        return f"0x{to_byte(share):02X}" if like.lower().startswith("0x") else str(to_byte(share))
    return f"{share + 0.0:.{places}f}"


def _recolour(document: Document, path: Path, space: str, new: Colour) -> list[Edit]:
    written = document.at(path)
    shares = css.from_srgb(space, new.srgb)
    if "white" in written and max(shares) - min(shares) > _GREY_TOLERANCE:
        raise NotInPlaceError("it is stored as a grey")
    if not str(document.at(path[:-1])["color-space"]).startswith("extended"):
        shares = values.within_unit(shares) or css.from_srgb(space, css_fit(new, find_gamut(space)).srgb)
    # Xcode's three places keep an 8-bit colour only in sRGB.
    places = 3 if space == "srgb" else 5
    keys = ("white",) if "white" in written else _CHANNELS
    edits = [
        document.set_string((*path, key), _format_share(written[key], share, places))
        for key, share in zip(keys, shares, strict=False)
    ]
    return edits + [document.set_string((*path, "alpha"), f"{new.alpha:.3f}") for key in written if key == "alpha"]


def _mode(item: dict[str, Any]) -> str:
    listed = item.get("appearances")
    looks_named = [look.get("value") for look in listed if isinstance(look, dict)] if isinstance(listed, list) else []
    parts = ["high-contrast" if value == "high" else modes.theme_mode(str(value)) for value in looks_named]
    device = item["idiom"] if item.get("idiom") in _DEVICES else ""
    gamut = modes.P3 if item.get("display-gamut") == "display-P3" else ""
    return modes.join_modes(*parts, device, gamut)


def _slots_like(edited: Swatch, swatches: list[Swatch]) -> list[str]:
    """Name the slots of a set that repeat the edited colour in the same appearance, as Light may repeat Any.

    A P3 version has a warning of its own.
    """

    def appearance(swatch: Swatch) -> set[str]:
        return set(modes.parts_of(swatch.mode)) & {*_APPEARANCES, modes.P3}

    return [
        f"{quoted(other.name)} ({other.mode or 'any appearance'})"
        for other in swatches
        if other is not edited and other.colour == edited.colour and appearance(other) == appearance(edited)
    ]


def read_colour_set(file: InputFile, document: Document, name: str, group: str = "") -> None:
    slots: list[Swatch] = []
    for index, item in enumerate(document.root["colors"]):
        if not isinstance(item, dict) or not isinstance(written := item.get("color"), dict):
            continue
        parts = written.get("components")
        space = _SPACES.get(str(written.get("color-space")))
        if not isinstance(parts, dict) or space is None:
            cause = "it is a system colour, whose value is not in the file" if "reference" in written else UNREADABLE
            file.warnings.lose(cause, f"{quoted(name)} (slot {index + 1})")
            continue
        with ErrorsAt(f"slot {index + 1}"):
            keys = ("white", "white", "white") if "white" in parts else _CHANNELS
            shares = [_parse_share(parts.get(key), key) for key in keys]
            colour = values.in_space(
                space, shares, values.number(_parse_share(parts.get("alpha", 1), "alpha"), "alpha", 0, 1)
            )
        entry = Entry(partial(_recolour, document, ("colors", index, "color", "components"), space))
        file.add(colour, name, "", entry, group=group, mode=_mode(item))
        slots.append(file.swatches[-1])
        entry.copies_left = partial(_slots_like, slots[-1], slots)


def _recognise(file: InputFile) -> Match:
    return sure_if(file.archive and CONTENTS in file.archive)


def _is_colour_set_path(path: PurePath) -> bool:
    return path.name == CONTENTS and path.parent.suffix == ".colorset"


def is_colour_set_file(source: Source) -> bool:
    return _is_colour_set_path(source.path)


def _group_of(member: str) -> str:
    """Return the folders between a colour set and its catalogue."""
    folders = "/".join(PurePath(member).parts[:-2]) + "/"
    return folders.rpartition(".xcassets/")[2].strip("/")


def _read_colour_set_file(file: InputFile, source: Source) -> None:
    document = Document(source.text, file.warnings, member=source.member)
    if is_colour_set(document.root):
        read_colour_set(file, document, name_of(PurePath(file.path.name, source.path)), _group_of(source.member))


def read_colour_set_files(file: InputFile, sources: Sequence[Source]) -> None:
    """Read a project's colour sets. A damaged one is skipped with a warning."""
    for source in sources:
        try:
            _read_colour_set_file(file, source)
        except LimitError:
            raise
        except ValueError as error:
            file.skip(source, error)


def _read(file: InputFile) -> None:
    for member in file.archive_with(CONTENTS).paths:
        if _is_colour_set_path(PurePath(file.path.name, member)):
            source = file.source_of(member)
            with ErrorsAt(printable(member)):
                _read_colour_set_file(file, source)
    file.refuse_if_empty("the catalogue has no colour sets")


def _item(swatch: Swatch, marks_gamut: bool) -> dict[str, Any]:
    colour = swatch.colour
    parts = modes.parts_of(swatch.mode)
    space = "srgb"
    shares = values.within_unit(colour.srgb)
    if shares is None:
        p3 = values.within_unit(css.from_srgb("display-p3", colour.srgb))
        space, shares = ("display-p3", p3) if p3 else ("extended-srgb", colour.srgb)
    words = [f"0x{to_byte(share):02X}" if values.on_steps(colour.srgb) else f"{share + 0.0:.4f}" for share in shares]
    components = dict(zip(_CHANNELS, words, strict=True), alpha=f"{colour.alpha:.3f}")
    item: dict[str, Any] = {"color": {"color-space": space, "components": components}, "idiom": "universal"}
    if looks := [_APPEARANCES[part] for part in parts if part in _APPEARANCES]:
        item["appearances"] = [{"appearance": kind, "value": value} for kind, value in looks]
    if marks_gamut:
        item["display-gamut"] = "display-P3" if modes.P3 in parts else "sRGB"
    return item


def _encode_contents(record: dict[str, Any]) -> bytes:
    return (json.dumps(record | _INFO, indent=2, separators=(",", " : "), sort_keys=True) + "\n").encode()


def _folder_name(name: str) -> str:
    """Return a short lower-case name, as the usual file system does not tell names apart by case."""
    return modes.slug(name).encode()[:_LONGEST_NAME].decode(errors="ignore")


def _loses_name(name: str) -> bool:
    return not 0 < len(modes.slug(name).encode()) <= _LONGEST_NAME


def _write(palette: Palette) -> bytes:
    names = Identifiers(palette.swatches, lambda name: _folder_name(name) or "colour")
    sets: dict[str, list[Swatch]] = {}
    for swatch in palette.swatches:
        sets.setdefault(names.of(swatch), []).append(swatch)
    files = {CONTENTS: _encode_contents({})}
    for name, swatches in sets.items():
        group = _folder_name(swatches[0].group)
        folder = f"{group}/" if group else ""
        files[folder + CONTENTS] = _encode_contents({})
        wide = {modes.fallbacks(slot.mode)[1] for slot in swatches if modes.P3 in modes.parts_of(slot.mode)}
        items = [_item(slot, modes.P3 in slot.mode or slot.mode.replace(modes.LIGHT, "") in wide) for slot in swatches]
        files[f"{folder}{name}.colorset/{CONTENTS}"] = _encode_contents({"colors": items})
    return archive.pack(files)


_CAPACITY = Capacity(
    name=str,
    loses_name=_loses_name,
    alpha=True,
    wide=lambda _: True,
    bits=None,
    groups=True,
    mode=lambda mode: set(modes.parts_of(mode)) <= {*_APPEARANCES, modes.P3},
)
FORMAT = Format(
    suffixes=("xcassets", "colorset"),
    description="Xcode colour sets",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    name="xcode",
    is_binary=False,
)
