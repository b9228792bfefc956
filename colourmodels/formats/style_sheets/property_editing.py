"""Giving a custom property a new colour in one mode, together with the properties that hold its channels."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError
from colourmodels.formats.reading.references import UnknownError
from colourmodels.formats.spelling.respelling import respell
from colourmodels.formats.style_sheets.bare_channels import COPY_ENDINGS
from colourmodels.formats.style_sheets.cascade import Cascade, Property
from colourmodels.formats.style_sheets.colours import Colours, WrittenColour
from colourmodels.formats.style_sheets.editing import (
    NameEditor,
    declare_after,
    remove_declarations,
    replace_value,
    spell,
)
from colourmodels.formats.style_sheets.evaluation import DEPENDS, Use
from colourmodels.formats.style_sheets.placing import Placement, Placer
from colourmodels.formats.style_sheets.tokens import Run
from colourmodels.formats.style_sheets.variables import CUSTOM, Variable
from colourmodels.formats.style_sheets.versions import Version, Versions
from colourmodels.palettes.identifiers import identifier_for

Speller = Callable[[Variable, Run | None], str]
"""The new text, given the declaration that it goes in or after, and any value that it replaces."""

_VAR = r"\s*var\(\s*(--[\w-]+)\s*\)\s*"
_OF_VARIABLES = re.compile(rf"(\w+)\({_VAR}(?:,?{_VAR},?{_VAR})?(?:[,/].*)?\)", re.DOTALL)


def edits_of(placement: Placement, identifier: str, speller: Speller) -> list[Edit]:
    flag = " !important" if placement.is_important else ""
    name = identifier.removeprefix(CUSTOM)
    replaced = [replace_value(variable, value, speller(variable, value)) for variable, value in placement.values]
    return replaced + [declare_after(anchor, name, speller(anchor, None) + flag) for anchor in placement.anchors]


def as_written(text: str) -> Speller:
    return lambda _variable, _value: text


def _are_alike(first: Colour, second: Colour) -> bool:
    """As two notations of one colour are, each rounded in its own way."""
    return all(abs(a - b) <= 2 for a, b in zip(to_bytes(first), to_bytes(second), strict=True))


class PropertyEditor:
    def __init__(
        self, cascade: Cascade, versions: Versions, placer: Placer, colours: Colours, names: NameEditor
    ) -> None:
        self._cascade = cascade
        self._versions = versions
        self._placer = placer
        self._colours = colours
        self._names = names

    def entry(self, version: Version) -> Entry:
        entry = self._names.entry(version.use.variable)
        entry.recolour = partial(self._recolour, version)
        entry.point_at = partial(self._point_at, version)
        entry.remove = partial(self._remove, version)
        entry.keep = partial(self._keep, version)
        entry.copies_left = partial(self._copies_left, version)
        entry.differs_by_way = version.differs_by_way
        return entry

    def _place(self, version: Version, identifier: str = "", may_replace: bool = True) -> Placement:
        """For the property itself, or for another in the same group and mode."""
        wanted = Property(identifier or version.of.identifier, version.of.group)
        return self._placer.place(wanted, version.mode, self._versions.ways_given_by(version), may_replace)

    def _point_at(self, version: Version, name: str) -> list[Edit]:
        return edits_of(self._place(version), version.of.identifier, as_written(f"var(--{identifier_for(name)})"))

    def _remove(self, version: Version) -> list[Edit]:
        if not version.is_declared:
            return []
        return remove_declarations([variable for variable, _ in self._place(version).values])

    def _keep(self, version: Version) -> list[Edit]:
        """Nothing, if no other mode's edit can reach its declaration."""
        placement = self._place(version)
        placement.values = []
        return edits_of(placement, version.of.identifier, as_written(version.use.variable.text))

    def _recolour(self, version: Version, new: Colour) -> list[Edit]:
        edits = self._recolour_channels(version, new)
        if edits is None:
            edits = edits_of(self._place(version), version.of.identifier, partial(spell, new, version.written))
        for identifier, written in self._copies(version).items():
            if placement := self._place_copy(version, identifier):
                opaque = Colour(new.srgb, written.colour.alpha)
                edits += edits_of(placement, identifier, partial(spell, opaque, written))
        return edits

    def _literal(self, version: Version, identifier: str) -> Variable | None:
        """Another property's declaration, where this version holds, unless it is made of others."""
        found = self._cascade.winner(Property(identifier, version.of.group), version.use.way)
        return found.variable if found and not DEPENDS.search(found.variable.text) else None

    def _copies(self, version: Version) -> dict[str, WrittenColour]:
        """Such as `--blue-rgb`, which holds the channels of `--blue` once more."""
        copies = {}
        for identifier in (version.of.identifier + ending for ending in COPY_ENDINGS):
            variable = self._literal(version, identifier)
            written = self._colours.of_channels(variable.name, variable.text) if variable else None
            if written and _are_alike(written.colour, version.written.colour):
                copies[identifier] = written
        return copies

    def _place_copy(self, version: Version, identifier: str) -> Placement | None:
        with suppress(NotInPlaceError):
            placement = self._place(version, identifier)
            return None if placement.changes_other_modes else placement
        return None

    def _copies_left(self, version: Version) -> list[str]:
        reached = {identifier for identifier in self._copies(version) if self._place_copy(version, identifier)}
        others = (version.of.identifier + ending for ending in COPY_ENDINGS)
        left = (self._literal(version, identifier) for identifier in others if identifier not in reached)
        return [quoted(variable.name) for variable in left if variable and not self._is_a_colour(variable, version)]

    def _is_a_colour(self, variable: Variable, version: Version) -> bool:
        """In its own right, as `--blue-rgb: rgb(0 0 255)` is."""
        with suppress(UnknownError):
            return self._colours.of(Use(variable, version.use.element, version.use.way)) is not None
        return False

    def _recolour_channels(self, version: Version, new: Colour) -> list[Edit] | None:
        """For `hsl(var(--blue-h), var(--blue-s), var(--blue-l))`, whose shades are made from the same channels.

        None if it is not made of channels of its own, or if they cannot give the new colour.
        """
        made = _OF_VARIABLES.fullmatch(version.use.variable.text)
        if made is None or new.alpha != version.written.colour.alpha or not in_gamut(new):
            return None
        function, *identifiers = filter(None, made.groups())
        if len(identifiers) == 1:
            is_reached = identifiers[0] in self._copies(version) and self._place_copy(version, identifiers[0])
            return [] if is_reached else None
        channels = [self._literal(version, identifier) for identifier in identifiers]
        placements = [self._place_copy(version, identifier) for identifier in identifiers]
        own = re.compile(rf"{re.escape(version.of.identifier)}-[a-z]+")
        if not all(channels) or not all(placements) or not all(map(own.fullmatch, identifiers)):
            return None
        old = " ".join(channel.text for channel in channels if channel)
        words = respell(old, version.written.colour, Colour(new.srgb), bare=function.lower().removesuffix("a")).split()
        if len(words) != len(identifiers):
            return None
        return [
            edit
            for placement, identifier, word in zip(filter(None, placements), identifiers, words, strict=True)
            for edit in edits_of(placement, identifier, as_written(word))
        ]
