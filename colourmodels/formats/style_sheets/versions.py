"""The versions of a custom property: its colour in the light mode, and in each other mode that changes it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from colourmodels.formats.reading.references import UnknownError
from colourmodels.formats.style_sheets.cascade import Cascade, Property
from colourmodels.formats.style_sheets.colours import Colours, WrittenColour
from colourmodels.formats.style_sheets.conditions import ALWAYS, PLAIN, Way
from colourmodels.formats.style_sheets.evaluation import DEPENDS, Use
from colourmodels.formats.style_sheets.scopes import PAGE
from colourmodels.formats.style_sheets.variables import Variable
from colourmodels.formats.style_sheets.ways import Ways
from colourmodels.palettes.modes import LIGHT, fallbacks

_MOST_WORKED_OUT = 400_000


@dataclass(frozen=True, eq=False)
class Version:
    of: Property
    mode: str
    use: Use
    written: WrittenColour
    is_declared: bool
    """False if it only follows from a declaration for another mode."""
    differs_by_way: bool
    order: int
    """Of its first declaration."""

    @property
    def is_for_every_mode(self) -> bool:
        return self.mode == LIGHT and self.use.variable.scope.applies(self.of.group, PLAIN)


class _Reading(NamedTuple):
    use: Use
    written: WrittenColour
    is_declared: bool


class Versions:
    def __init__(self, cascade: Cascade, ways: Ways, colours: Colours) -> None:
        self._cascade = cascade
        self._ways = ways
        self._colours = colours
        self.winners: set[Variable] = set()
        """The declarations that win somewhere."""
        self.errors: dict[Variable, str] = {}
        self.by_property: dict[Property, dict[str, Version]] = {}
        varying = [wanted for wanted in cascade.declarations if self._is_conditional(wanted) or self._depends(wanted)]
        self.follows_aliases = sum(ways.count(wanted.group) for wanted in varying) <= _MOST_WORKED_OUT
        if self.follows_aliases:
            self._drop_idle_ways([wanted for wanted in varying if wanted.group == PAGE])
        is_varying = set(varying).__contains__
        for wanted in cascade.declarations:
            self.by_property[wanted] = {}
            for mode in self._modes_to_try(wanted) if is_varying(wanted) else [LIGHT]:
                self._find(wanted, mode)

    def __iter__(self) -> Iterator[Version]:
        for versions in self.by_property.values():
            yield from versions.values()

    def ways_given_by(self, version: Version) -> list[Way]:
        """Those of its own mode, and then those of the modes that fall back on it."""
        ways = self._ways.of(version.of.group)
        followers = (mode for mode in ways if mode != version.mode and self._nearest(version.of, mode) is version)
        return [way for mode in (version.mode, *followers) for way in ways[mode]]

    def _nearest(self, wanted: Property, mode: str) -> Version | None:
        versions = self.by_property[wanted]
        return next((versions[nearer] for nearer in fallbacks(mode) if nearer in versions), None)

    def _is_conditional(self, wanted: Property) -> bool:
        declarations = self._cascade.declarations[wanted]
        if len(declarations) > 1 and self._cascade.layers.depends_on_way:
            return True
        return any(target.condition != ALWAYS for variable in declarations for target in variable.scope.targets)

    def _depends(self, wanted: Property) -> bool:
        declarations = self._cascade.declarations[wanted]
        return any(DEPENDS.search(variable.text) and not variable.scope.is_inline for variable in declarations)

    def _modes_to_try(self, wanted: Property) -> list[str]:
        ways = self._ways.of(wanted.group)
        if self.follows_aliases:
            return list(ways)
        named = (variable.scope.mode for variable in self._cascade.declarations[wanted])
        return list(dict.fromkeys([LIGHT, *(mode for mode in named if mode in ways)]))

    def _colour_in(self, wanted: Property, way: Way) -> WrittenColour | None:
        with suppress(UnknownError):
            if found := self._cascade.winner(wanted, way):
                return self._colours.of(Use(*found, way))
        return None

    def _drop_idle_ways(self, properties: list[Property]) -> None:
        """A media query that only dims pictures is no second way into a dark theme that a class turns on."""

        def changes_a_colour(way: Way) -> bool:
            pairs = ((self._colour_in(wanted, way), self._colour_in(wanted, self._ways.usual)) for wanted in properties)
            return any(own and (usual is None or own.colour != usual.colour) for own, usual in pairs)

        for mode, ways in self._ways.of(PAGE).items():
            if mode != LIGHT and len(ways) > 1:
                ways[:] = [way for way in ways if changes_a_colour(way)] or ways

    def _is_for(self, variable: Variable, wanted: Property, fallback: Version | None) -> bool:
        """Whether a declaration is for the mode in hand, rather than for the one that it falls back on."""
        ways = self._ways.of(wanted.group)[fallback.mode] if fallback else ()
        return not any(variable.scope.applies(wanted.group, way) for way in ways)

    def _readings(self, wanted: Property, mode: str, fallback: Version | None) -> Iterator[_Reading]:
        for way in self._ways.of(wanted.group)[mode]:
            if (found := self._cascade.winner(wanted, way)) is None:
                continue
            self.winners.add(found.variable)
            if fallback and found.variable is fallback.use.variable and found.variable.scope.is_inline:
                continue
            use = Use(*found, way)
            try:
                if written := self._colours.of(use):
                    yield _Reading(use, written, self._is_for(found.variable, wanted, fallback))
            except UnknownError as error:
                self.errors.setdefault(found.variable, str(error))

    def _find(self, wanted: Property, mode: str) -> None:
        fallback = self._nearest(wanted, mode)
        readings = list(self._readings(wanted, mode, fallback))
        declared = [reading for reading in readings if reading.is_declared]
        changed = [reading for reading in readings if fallback and reading.written.colour != fallback.written.colour]
        if not declared and not changed:
            return
        use, written, is_declared = (declared or changed)[0]
        differs_by_way = any(reading.written.colour != written.colour for reading in readings)
        order = use.variable.order
        if is_declared:
            rivals = self._cascade.rivals(wanted, use.way)
            order = min(variable.order for variable in rivals if self._is_for(variable, wanted, fallback))
        self.by_property[wanted][mode] = Version(wanted, mode, use, written, is_declared, differs_by_way, order)
