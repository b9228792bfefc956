"""Warnings, gathered by kind so that a thousand like colours make one line. Lost colours come first."""

from collections import Counter

_SHOWN = 3
_MOST_CAUSES = 6


def count_of(count: int, noun: str = "colour") -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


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
        """A colour that is in the file but not in the palette. `cause` starts with "it"."""
        if cause not in self._examples and len(self._causes) >= _MOST_CAUSES:
            cause = "it has some other fault"
        if cause not in self._examples:
            self._causes.append(cause)
        self.add(cause, example)

    @property
    def first_loss(self) -> str:
        return f"{self._examples[self._causes[0]][0]}: {self._causes[0]}" if self._causes else ""

    def lines(self) -> list[str]:
        causes = sorted(self._causes, key=lambda cause: -self._counts[cause])
        lost = [self._line(_loss(self._counts[each], each), each) for each in causes]
        return lost + [self._line(what, what) for what in self._examples if what not in causes]

    def _line(self, heading: str, what: str) -> str:
        examples = self._examples[what]
        rest = self._counts[what] - len(examples)
        more = f" and {rest:,} more" if rest else ""
        return f"{heading}: {', '.join(examples)}{more}" if examples else heading
