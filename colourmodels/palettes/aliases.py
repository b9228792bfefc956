"""Following names that stand for other names."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

_Node = TypeVar("_Node")


class Aliases(Generic[_Node]):
    """`step` gives what a node refers to, or None if it is no alias. Each link is followed only once."""

    def __init__(self, step: Callable[[_Node], _Node | None], key: Callable[[_Node], Hashable] = id) -> None:
        self._step, self._key = step, key
        self._ends: dict[Hashable, _Node] = {}

    def end(self, node: _Node) -> _Node:
        chain: set[Hashable] = set()
        while (key := self._key(node)) not in self._ends:
            if key in chain:
                raise ValueError("its aliases form a cycle")
            chain.add(key)
            if (target := self._step(node)) is None:
                self._ends[key] = node
            else:
                node = target
        end = self._ends[key]
        self._ends.update(dict.fromkeys(chain, end))
        return end
