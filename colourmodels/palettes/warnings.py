"""Warnings, gathered by kind so that a thousand like colours make one line."""

from collections import Counter

_SHOWN = 3


class Warnings:
    def __init__(self) -> None:
        self._examples: dict[str, list[str]] = {}
        self._counts: Counter[str] = Counter()

    def add(self, what: str, example: str = "") -> None:
        examples = self._examples.setdefault(what, [])
        if example:
            self._counts[what] += 1
            if len(examples) < _SHOWN:
                examples.append(example)

    def lines(self) -> list[str]:
        lines = []
        for what, examples in self._examples.items():
            rest = self._counts[what] - len(examples)
            more = f" and {rest:,} more" if rest else ""
            lines.append(f"{what}: {', '.join(examples)}{more}" if examples else what)
        return lines
