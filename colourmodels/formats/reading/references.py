"""Working out values that depend on other values, however long the chain, each only once."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

_Key = TypeVar("_Key", bound=Hashable)
_Value = TypeVar("_Value")


class UnknownError(Exception):
    """A value that cannot be worked out. Its message starts with "it"."""


class CycleError(UnknownError):
    """A value that depends on itself, or on one that does."""


CYCLE = "it is in a cycle of aliases"
ELSEWHERE = "it refers to something that is not in this file"
UNREADABLE = "it cannot be read as a colour"


class _NeededError(Exception):
    """Interrupts the working out of one value until another, which it needs, is known."""


class Resolver(Generic[_Key, _Value]):
    """Works out each key's value once, with `work_out`, and remembers it.

    `work_out` may call `value` for other keys. It is begun again once they are known, so nothing recurses.
    """

    def __init__(self, work_out: Callable[[_Key], _Value]) -> None:
        self._work_out = work_out
        self._known: dict[_Key, _Value | UnknownError] = {}
        self._waiting: dict[_Key, None] = {}

    def value(self, key: _Key) -> _Value:
        """Return a key's value. Raise UnknownError if it has none, or CycleError if it depends on itself."""
        if key not in self._known:
            if key in self._waiting:
                raise CycleError(CYCLE)
            nested = bool(self._waiting)
            self._waiting[key] = None
            if nested:
                raise _NeededError
            self._work_through()
        known = self._known[key]
        if isinstance(known, UnknownError):
            raise type(known)(*known.args)
        return known

    def _work_through(self) -> None:
        try:
            while self._waiting:
                key = next(reversed(self._waiting))
                try:
                    self._known[key] = self._work_out(key)
                except _NeededError:
                    continue
                except UnknownError as error:
                    self._known[key] = type(error)(*error.args)
                self._waiting.popitem()
        finally:
            self._waiting.clear()
