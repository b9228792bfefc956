"""Which declaration of a custom property wins, by CSS Cascading and Inheritance Level 5, "Cascade sorting order"."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from colourmodels.formats.style_sheets.conditions import PLAIN, Case, Fact, Way, holds
from colourmodels.formats.style_sheets.layers import Layer, Layers
from colourmodels.formats.style_sheets.scopes import PAGE, ROOT, Scope
from colourmodels.formats.style_sheets.variables import CUSTOM, Variable

Rank = tuple[bool, tuple[float, ...], int, float]

_INHERITING = ("inherit", "unset", "revert")
_PART_START = re.compile(r"[ .:\[#>]")


class Property(NamedTuple):
    """A custom property of the page, or of one component."""

    identifier: str
    group: str


class Found(NamedTuple):
    variable: Variable
    element: str
    """Where it is set, and so where the `var()`s in it are looked up."""


class _Candidate(NamedTuple):
    variable: Variable
    case: Case
    specificity: int


class Cascade:
    def __init__(self, variables: Sequence[Variable], layers: Layers) -> None:
        self.layers = layers
        self.declarations: dict[Property, list[Variable]] = {}
        # By one of the facts that each needs, so that a sheet of many themes is not searched for each of them.
        self._candidates: dict[tuple[str, str], dict[Fact | None, list[_Candidate]]] = {}
        self._groups_of: dict[str, list[str]] = {}
        self._layer_ranks: dict[tuple[Layer, Way], tuple[float, ...]] = {}
        self._lineages: dict[str, list[tuple[str, str]]] = {ROOT: [(ROOT, ROOT)], PAGE: [(PAGE, PAGE), (ROOT, ROOT)]}
        for variable in variables:
            if variable.sigil == CUSTOM:
                self._add(variable)
        self._groups = {group for _, group in self.declarations}

    def _add(self, variable: Variable) -> None:
        for target in variable.scope.targets:
            declarations = self.declarations.setdefault(Property(variable.identifier, target.group), [])
            if not declarations:
                self._groups_of.setdefault(variable.identifier, []).append(target.group)
            if not declarations or declarations[-1] is not variable:
                declarations.append(variable)
            by_fact = self._candidates.setdefault((variable.identifier, target.element), {})
            for case in target.condition:
                candidate = _Candidate(variable, case, target.specificity)
                by_fact.setdefault(next(iter(case.required), None), []).append(candidate)

    def _rank(self, scope: Scope, is_important: bool, specificity: int, order: float, way: Way) -> Rank:
        key = scope.layer, (way if self.layers.depends_on_way else PLAIN)
        if key not in self._layer_ranks:
            self._layer_ranks[key] = self.layers.rank(*key)
        layer = self._layer_ranks[key]
        # Among important declarations, the order of layers is reversed.
        return is_important, (tuple(-place for place in layer) if is_important else layer), specificity, order

    def _ranked(self, identifier: str, element: str, way: Way) -> Iterator[tuple[Rank, Variable]]:
        if (by_fact := self._candidates.get((identifier, element))) is None:
            return
        for fact in (None, *way):
            for variable, case, specificity in by_fact.get(fact, ()):
                if case.holds(way):
                    rank = self._rank(variable.scope, "important" in variable.flags, specificity, variable.order, way)
                    yield rank, variable

    def _winner_on(self, identifier: str, element: str, way: Way) -> Variable | None:
        best = max(self._ranked(identifier, element, way), key=lambda pair: pair[0], default=None)
        return None if best is None or best[1].text in _INHERITING else best[1]

    def _lineage(self, element: str) -> list[tuple[str, str]]:
        """The selectors whose declarations reach an element, nearest first, each with the element that it sets."""
        if element not in self._lineages:
            lineage = [(element, element)]
            for cut in reversed([found.start() for found in _PART_START.finditer(element, 1)]):
                # `.button` is the same element as `.button.large`, and an ancestor of `.button .icon`.
                if (start := element[:cut]) in self._groups:
                    lineage.append((start, start if re.search(r"[ >]", element[cut:]) else element))
            self._lineages[element] = lineage + self._lineages[PAGE]
        return self._lineages[element]

    def find(self, identifier: str, element: str, way: Way) -> Found | None:
        """What an element has, of its own or by inheritance."""
        for selector, owner in self._lineage(element):
            if winner := self._winner_on(identifier, selector, way):
                return Found(winner, owner)
        return None

    def winner(self, wanted: Property, way: Way) -> Found | None:
        """Only among the declarations for its own group."""
        if wanted.group == PAGE:
            return self.find(wanted.identifier, PAGE, way)
        variable = self._winner_on(wanted.identifier, wanted.group, way)
        return Found(variable, wanted.group) if variable else None

    def rivals(self, wanted: Property, way: Way) -> list[Variable]:
        """Its declarations that apply, whether they win or not."""
        elements = (PAGE, ROOT) if wanted.group == PAGE else (wanted.group,)
        return [variable for element in elements for _, variable in self._ranked(wanted.identifier, element, way)]

    def in_any_group(self, identifier: str, way: Way) -> list[Found]:
        """Such as on `.button`, for a use on `.button-large`."""
        winners = (self.winner(Property(identifier, group), way) for group in self._groups_of.get(identifier, ()))
        return [found for found in winners if found]

    def would_win(self, wanted: Property, anchor: Variable, is_important: bool, way: Way) -> bool:
        """Whether a new declaration would, if it were written just after another one."""
        current = self.winner(wanted, way)
        for target in anchor.scope.targets:
            if target.group != wanted.group or not holds(target.condition, way):
                continue
            if current is None or (current.element == ROOT and target.element == PAGE):
                return True
            rank = self._rank(anchor.scope, is_important, target.specificity, anchor.order + 0.5, way)
            rivals = self._ranked(wanted.identifier, current.element, way)
            if target.element == current.element and all(rank > other for other, _ in rivals):
                return True
        return False
