"""What must be true of a page for a rule to apply: its theme's class or attribute, and the reader's settings."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple, TypeAlias

from colourmodels.formats.common.errors import LimitError
from colourmodels.palettes import modes

_MOST_CASES = 256


class Origin(IntEnum):
    """Where two facts disagree about light and dark, the later kind decides."""

    SYSTEM = 0
    PAGE = 1
    NAMED_THEME = 2
    """Such as `data-dark-theme="light"`, which says what to show when it is dark."""
    BUILD = 3
    """Such as `@variant dark`, which a build turns into we know not what."""


@dataclass(frozen=True)
class Fact:
    name: str
    mode: str = field(default="", compare=False)
    origin: Origin = field(default=Origin.SYSTEM, compare=False)
    attribute: str = field(default="", compare=False)
    """For an attribute's value, the attribute, which the page then has too."""


SYSTEM_DARK = Fact("prefers-color-scheme: dark", modes.DARK)

Way: TypeAlias = frozenset[Fact]
"""One way into a mode: all the facts that are then true."""
PLAIN: Way = frozenset()


class Case(NamedTuple):
    required: frozenset[Fact] = frozenset()
    forbidden: frozenset[Fact] = frozenset()

    def holds(self, way: Way) -> bool:
        return self.required <= way and self.forbidden.isdisjoint(way)

    def simplest_way(self) -> Way:
        attributes = {Fact(f"[{fact.attribute}]", origin=Origin.PAGE) for fact in self.required if fact.attribute}
        return self.required | attributes


Condition: TypeAlias = tuple[Case, ...]
"""It holds if any of its cases does."""
ALWAYS: Condition = (Case(),)
NEVER: Condition = ()


def holds(condition: Condition, way: Way) -> bool:
    return any(case.holds(way) for case in condition)


def when(fact: Fact) -> Condition:
    return (Case(required=frozenset({fact})),)


def when_built_for(mode: str) -> Condition:
    return when(Fact(f"built for {mode}", mode, Origin.BUILD))


def any_of(conditions: Iterable[Condition]) -> Condition:
    cases = tuple(dict.fromkeys(case for condition in conditions for case in condition))
    if len(cases) > _MOST_CASES:
        raise LimitError(f"a rule applies in more cases than the limit of {_MOST_CASES}")
    return cases


def all_of(conditions: Iterable[Condition]) -> Condition:
    result = ALWAYS
    for condition in conditions:
        both = (Case(a.required | b.required, a.forbidden | b.forbidden) for a in result for b in condition)
        result = any_of([tuple(case for case in both if case.required.isdisjoint(case.forbidden))])
    return result


def opposite(condition: Condition) -> Condition:
    def failures(case: Case) -> Condition:
        missing = [Case(forbidden=frozenset({fact})) for fact in sorted(case.required, key=repr)]
        present = [Case(required=frozenset({fact})) for fact in sorted(case.forbidden, key=repr)]
        return (*missing, *present)

    return all_of(failures(case) for case in condition)


def mode_of(way: Way) -> str:
    """Empty if none of its facts names one."""
    themes = {modes.LIGHT, modes.DARK}
    deciding = max((fact.origin for fact in way if themes & set(modes.parts_of(fact.mode))), default=Origin.SYSTEM)
    facts = sorted(way, key=lambda fact: (fact.origin, fact.name))
    return modes.join_modes(*(fact.mode for fact in facts if fact.origin >= deciding or fact.mode not in themes))
