"""How long jobs say how far they have come."""

from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[float], None]
"""Called with the fraction done. It may raise, which is how a job is cancelled."""


def unwatched(fraction: float) -> None:
    pass


def part(progress: Progress, start: float, end: float) -> Progress:
    """Return a callback for one stage of a job, which reports its own 0 to 1 as `start` to `end`."""
    return lambda fraction: progress(start + fraction * (end - start))
