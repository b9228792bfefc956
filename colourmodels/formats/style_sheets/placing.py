"""Where a custom property must be written for it to take a new value in one mode, by every way, and in no other.

A mode often has several ways in, such as a class and the system's setting, and the value is written for each of them.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field

from colourmodels.formats.common.edits import NotInPlaceError
from colourmodels.formats.style_sheets.cascade import Cascade, Property
from colourmodels.formats.style_sheets.conditions import PLAIN, Way
from colourmodels.formats.style_sheets.layers import INITIAL_VALUES
from colourmodels.formats.style_sheets.scopes import Scope
from colourmodels.formats.style_sheets.tokens import Run
from colourmodels.formats.style_sheets.variables import Variable
from colourmodels.formats.style_sheets.ways import Ways
from colourmodels.palettes.modes import LIGHT, fallbacks


@dataclass
class Placement:
    values: list[tuple[Variable, Run]] = field(default_factory=list)
    """Those to be replaced. Of `light-dark()`, only one half is."""
    anchors: list[Variable] = field(default_factory=list)
    """The declarations that a new one is to follow."""
    is_important: bool = False
    changes_other_modes: bool = False


class Placer:
    def __init__(
        self, cascade: Cascade, ways: Ways, winners: Collection[Variable], colours: Iterable[Variable]
    ) -> None:
        """`winners` are the declarations that win somewhere, and `colours` those that were read as colours."""
        self._cascade = cascade
        self._ways = ways
        self._winners = winners
        self._colours = set(colours)

    def value_of(self, variable: Variable, way: Way) -> Run:
        run = variable.value
        if len(run.tokens) == 1 and getattr(run.tokens[0], "lower_name", "") == "light-dark":
            halves = variable.file.sheet.split(variable.file.sheet.within(run, 0))
            if len(halves) == 2:
                return halves[1] if self._ways.is_dark(way) else halves[0]
        return run

    def _winning_value(self, wanted: Property, way: Way) -> tuple[Variable, Run] | None:
        found = self._cascade.winner(wanted, way)
        return (found.variable, self.value_of(found.variable, way)) if found else None

    def place(self, wanted: Property, mode: str, ways: Sequence[Way], may_replace: bool = True) -> Placement:
        """`ways` are those that should get the value. Raises NotInPlaceError if none of them can."""
        modes = {way: name for name, listed in self._ways.of(wanted.group).items() for way in listed}
        others = {way: self._winning_value(wanted, way) for way in modes if way not in ways}
        placement = Placement()
        unserved = []
        for way in ways:
            value = self._winning_value(wanted, way)
            sharers = [other for other, theirs in others.items() if value and theirs == value]
            if PLAIN in ways and value == self._winning_value(wanted, PLAIN):
                is_ours = True
            else:
                is_ours = all(other != PLAIN and mode in fallbacks(modes[other]) for other in sharers)
            if value and is_ours and may_replace:
                placement.changes_other_modes |= bool(sharers)
                self._replace(placement, wanted, value, way)
            elif modes[way] == mode:
                unserved.append(way)
        # A mode that falls back on this one may follow it, unless it has a value to lose.
        may_go = [None] if mode == LIGHT else [None, *(self._winning_value(wanted, way) for way in ways)]
        kept = [way for way, theirs in others.items() if mode not in fallbacks(modes[way]) or theirs not in may_go]
        self._declare(placement, wanted, unserved, kept)
        if not placement.values and not placement.anchors:
            raise NotInPlaceError(f"the file has no block where it would hold in the {mode} mode, and in no other")
        return placement

    def _replace(self, placement: Placement, wanted: Property, value: tuple[Variable, Run], way: Way) -> None:
        """With the declarations that say the same, and that it overrides."""
        copies = [
            (variable, self.value_of(variable, way))
            for variable in self._cascade.rivals(wanted, way)
            if variable.text == value[0].text and variable not in self._winners
        ]
        for copy in (value, *copies):
            if copy not in placement.values:
                placement.values.append(copy)

    def _last_in_each_block(self, group: str) -> list[Variable]:
        """Its last colour, if it has any."""
        declared = (variables for wanted, variables in self._cascade.declarations.items() if wanted.group == group)
        variables = [variable for variables in declared for variable in variables]
        last: dict[Scope, Variable] = {}
        for variable in sorted(variables, key=lambda variable: (variable in self._colours, variable.order)):
            if not variable.scope.is_inline and variable.scope.layer != INITIAL_VALUES:
                last[variable.scope] = variable
        return list(last.values())

    def _declare(self, placement: Placement, wanted: Property, ways: Sequence[Way], kept: Sequence[Way]) -> None:
        """A new declaration for each of `ways`, which wins on none of `kept`."""
        if not ways:
            return
        winners = filter(None, (self._cascade.winner(wanted, way) for way in ways))
        placement.is_important = any("important" in found.variable.flags for found in winners)
        every_way = [way for listed in self._ways.of(wanted.group).values() for way in listed]

        def wins(anchor: Variable, way: Way) -> bool:
            return self._cascade.would_win(wanted, anchor, placement.is_important, way)

        def merit(anchor: Variable) -> tuple[bool, int, int]:
            return anchor in self._colours, sum(wins(anchor, way) for way in every_way), anchor.order

        anchors = self._last_in_each_block(wanted.group)
        for way in ways:
            if any(wins(anchor, way) for anchor in placement.anchors):
                continue
            fitting = [anchor for anchor in anchors if wins(anchor, way)]
            if harmless := [anchor for anchor in fitting if not any(wins(anchor, other) for other in kept)]:
                placement.anchors.append(max(harmless, key=merit))
