"""Figma's variables, as its REST API and the usual export plug-ins give them. Its own export is design tokens."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Entry
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.token_nodes import find
from colourmodels.formats.documents.unread import children_of
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import ELSEWHERE, UNREADABLE, Resolver, UnknownError
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax.json_text import Path
from colourmodels.palettes import modes
from colourmodels.palettes.groups import group_label


@dataclass(eq=False)
class _Value:
    """One variable in one mode."""

    key: str
    name: str
    mode: str
    path: Path
    resolved: Any = None
    """What the exporter says an alias comes to."""


def _members(node: Any, path: Path) -> Iterator[tuple[dict[str, Any], Path]]:
    return ((child, place) for child, place in children_of(node, path) if isinstance(child, dict))


def _is_colour(variable: dict[str, Any]) -> bool:
    return str(variable.get("resolvedType", variable.get("type"))).lower() == "color"


def _mode_names(listed: Any) -> dict[str, str]:
    """A collection with one mode calls it "Mode 1" or "Value", which says nothing."""
    pairs = (
        listed.items()
        if isinstance(listed, dict)
        else [(mode.get("modeId"), mode.get("name")) for mode, _ in _members(listed, ())]
    )
    return {str(key): (modes.mode_named if len(pairs) > 1 else modes.theme_mode)(str(name)) for key, name in pairs}


def _values_in(node: Any, path: Path) -> Iterator[_Value]:
    if isinstance(node, list):
        for item, place in _members(node, path):
            yield from _values_in(item, place) if "variables" in item or "modes" in item else ()
        return
    if not isinstance(node, dict):
        return
    for key in ("meta", "collections"):
        yield from _values_in(node.get(key), (*path, key))
    names = _mode_names(node.get("modes"))
    for key in ("variableCollections", "collections"):
        for collection, _ in _members(node.get(key), ()):
            names |= _mode_names(collection.get("modes"))
    for variable, place in _members(node.get("variables"), (*path, "variables")):
        if _is_colour(variable) and isinstance(variable.get("valuesByMode"), dict):
            for key in variable["valuesByMode"]:
                resolved = find(variable, ("resolvedValuesByMode", key, "resolvedValue"))
                name = str(variable.get("name", ""))
                yield _Value(str(variable.get("id")), name, names.get(key, ""), (*place, "valuesByMode", key), resolved)
    listed = list(_members(node.get("modes"), (*path, "modes")))
    for mode, place in listed:
        label = (modes.mode_named if len(listed) > 1 else modes.theme_mode)(str(mode.get("name")))
        for variable, at in _members(mode.get("variables"), (*place, "variables")):
            if _is_colour(variable) and "value" in variable:
                yield _Value(str(variable.get("name")), str(variable.get("name")), label, (*at, "value"))


class FigmaReader:
    def __init__(self, file: InputFile, document: Document) -> None:
        self._file = file
        self._document = document
        self.values = list(_values_in(document.root, ()))
        self._by_key: dict[str, dict[str, _Value]] = {}
        for value in self.values:
            self._by_key.setdefault(value.key, {})[value.mode] = value
        self._resolver = Resolver[tuple[_Value, str], Colour](self._work_out)

    def _target(self, value: _Value, mode: str) -> _Value | None:
        written = self._document.at(value.path)
        versions = (
            self._by_key.get(str(written.get("id", written.get("name"))), {}) if isinstance(written, dict) else {}
        )
        return next((versions[step] for step in (*modes.fallbacks(mode), *versions) if step in versions), None)

    def _work_out(self, key: tuple[_Value, str]) -> Colour:
        value, mode = key
        if target := self._target(value, mode):
            return self._resolver.value((target, mode))
        written = self._document.at(value.path)
        if isinstance(written, dict) and "r" not in written and (written := value.resolved) is None:
            raise UnknownError(ELSEWHERE)
        try:
            if not isinstance(written, dict):
                return values.from_text(str(written))
            channels = [values.number(written.get(letter), "a channel", 0, 1) for letter in "rgb"]
            return values.rgb(channels, values.number(written.get("a", 1), "the alpha", 0, 1))
        except ValueError:
            raise UnknownError(UNREADABLE) from None

    def _entry(self, value: _Value, colour: Colour) -> Entry:
        document = self._document
        written = document.at(value.path)
        if isinstance(written, str):
            return document.string_entry(value.path, colour)
        if "r" not in written:
            return Entry(computed=True)
        places = [value.path]
        if isinstance(value.resolved, dict) and value.resolved.keys() == written.keys():
            places.append((*value.path[:-2], "resolvedValuesByMode", value.path[-1], "resolvedValue"))
        paths = [[(*place, key) for key in "rgba" if key in written] for place in places]
        return Entry(lambda new: [edit for channels in paths for edit in document.set_channels(channels, new, 1)])

    def read(self) -> None:
        for value in self.values:
            try:
                colour = self._resolver.value((value, value.mode))
            except UnknownError as error:
                self._file.warnings.lose(str(error), f"token {quoted(value.name)}")
                continue
            target = self._target(value, value.mode)
            group = group_label(value.name.rpartition("/")[0])
            alias = target.name if target else ""
            self._file.add(
                colour, value.name, "", self._entry(value, colour), group=group, mode=value.mode, alias=alias
            )
