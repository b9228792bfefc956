"""Sketch: the colour variables and presets of a document, and the .sketchpalette of its palettes plug-in."""

from typing import Any

from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.token_nodes import find
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax.json_text import Path
from colourmodels.palettes.groups import group_label

_MEMBER = "document.json"
_CHANNELS = ("red", "green", "blue", "alpha")
_LISTS = (("sharedSwatches", "objects"), ("assets", "colorAssets"), ("assets", "colors"), ("colors",))
_DISPLAY_P3 = 2


def is_sketch(root: Any) -> bool:
    return isinstance(root, dict) and ("compatibleVersion" in root or root.get("_class") == "document")


def _read_colour(file: InputFile, document: Document, path: Path) -> None:
    item = document.at(path)
    name = item.get("name") if isinstance(item, dict) else ""
    name = name if isinstance(name, str) else ""
    if isinstance(item, dict):
        path += tuple(key for key in ("value", "color") if key in item)[:1]
    written = document.at(path)
    try:
        if isinstance(written, dict):
            alpha = values.number(written.get("alpha", 1), "the alpha", 0, 1)
            space = "display-p3" if document.root.get("colorSpace") == _DISPLAY_P3 else "srgb"
            colour = values.in_space(space, [written.get(key) for key in _CHANNELS[:3]], alpha)
            paths = [(*path, key) for key in _CHANNELS if key in written]
            entry = Entry((lambda new: document.set_channels(paths, new, 1)) if space == "srgb" else None)
        else:
            colour = values.from_text(str(written))
            entry = document.string_entry(path, colour)
    except ValueError:
        file.warnings.lose(UNREADABLE, f"{quoted(name)} (slot {len(file.swatches) + 1})")
        return
    file.add(colour, name, "", entry, group=group_label(name.rpartition("/")[0].strip()))


def read_document(file: InputFile, document: Document) -> None:
    for keys in _LISTS:
        listed = find(document.root, keys)
        for index in range(len(listed) if isinstance(listed, list) else 0):
            _read_colour(file, document, (*keys, index))
    if any(find(document.root, keys) for keys in (("gradients",), ("assets", "gradientAssets"))):
        file.warnings.add("Gradients were not read")


def _recognise(file: InputFile) -> Match:
    return sure_if(file.archive and _MEMBER in file.archive)


def _read(file: InputFile) -> None:
    with ErrorsAt(_MEMBER):
        text, path = file.member(_MEMBER)
        read_document(file, Document(text, file.warnings, member=path))
        file.refuse_if_empty("the document has no colour variables or presets")


FORMAT = Format(
    suffixes=("sketch",),
    description="Sketch document",
    read=_read,
    recognise=_recognise,
    is_binary=True,
)
