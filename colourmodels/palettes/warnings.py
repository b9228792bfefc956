"""Warnings, gathered by kind so that a thousand like colours make one line. Lost colours come first."""

from collections import Counter
from collections.abc import Collection

_SHOWN = 3
_MOST_CAUSES = 6
_OTHER_FAULT = "it has some other fault"


def count_of(count: int, noun: str = "colour") -> str:
    ending = "" if count == 1 else "s"
    return f"{count:,} {noun}{ending}"


def _loss(count: int, cause: str) -> str:
    if count == 1:
        return f"1 colour was left out, because {cause}"
    return f"{count:,} colours were left out, because each {cause.removeprefix('it ')}"


class Warnings:
    def __init__(self) -> None:
        self._examples: dict[str, list[str]] = {}
        self._counts: Counter[str] = Counter()
        self._causes: list[str] = []

    def add(self, what: str, example: str = "") -> None:
        examples = self._examples.setdefault(what, [])
        if example:
            self._counts[what] += 1
            if len(examples) < _SHOWN:
                examples.append(example)

    def lose(self, cause: str, example: str) -> None:
        """Record a colour that is in the file but not in the palette. `cause` starts with "it"."""
        if cause not in self._examples and len(self._causes) >= _MOST_CAUSES:
            cause = _OTHER_FAULT
        if cause not in self._examples:
            self._causes.append(cause)
        self.add(cause, example)

    def take_from(self, other: "Warnings", place: str) -> None:
        """Take over the warnings about one of a project's files. `place` names that file."""
        for what, examples in other._examples.items():
            add = self.lose if what in other._causes else self.add
            for example in examples:
                add(what, f"{example} in {place}")
            if not examples:
                add(what, place)
            kept_as = what if what in self._examples else _OTHER_FAULT
            self._counts[kept_as] += other._counts[what] - len(examples)

    @property
    def first_loss(self) -> str:
        return f"{self._examples[self._causes[0]][0]}: {self._causes[0]}" if self._causes else ""

    def lines(self, without: Collection[str] = ()) -> list[str]:
        causes = sorted(self._causes, key=lambda cause: -self._counts[cause])
        lost = [self._line(_loss(self._counts[cause], cause), cause) for cause in causes]
        return lost + [self._line(what, what) for what in self._examples if what not in (*causes, *without)]

    def _line(self, heading: str, what: str) -> str:
        examples = self._examples[what]
        rest = self._counts[what] - len(examples)
        more = f" and {rest:,} more" if rest else ""
        return f"{heading}: {', '.join(examples)}{more}" if examples else heading
