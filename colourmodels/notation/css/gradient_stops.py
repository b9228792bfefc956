"""A gradient's stops as CSS writes them: a colour, and then where it stands."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from colourmodels.design.gradients.design import FARTHEST

_STOP = re.compile(
    r"""
    (?P<colour>
        .*\)                            # a function
      | (?: \#|0x )? [0-9a-f]{6,8}      # a hex code that cannot be the first of several numbers
      | [\#a-z] \w*                     # a short hex code, or a name
      | [0-9a-f]{3,4} (?= \s+\S+$ )     # a bare short one, but not the hue of "210 50% 40%"
    )
    (?P<positions>
        (?: \s+ (?: [-+]? \d*\.?\d+ (?:e[-+]?\d+)? % | 0 ) ){1,2}       # two make a band of one colour
    )
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL | re.ASCII,
)


def split_stop(text: str) -> tuple[str, list[float]]:
    """The colour's text, and up to two positions, where 1 is 100%. Raises ValueError for one that is too far away.

    A percentage that belongs to the colour, as in `#f00 / 50%` or `210 50% 40%`, stays with it.
    """
    found = _STOP.fullmatch(text.strip())
    if found is None:
        return text, []
    positions = [float(word.removesuffix("%")) / 100 for word in found["positions"].split()]
    if max(map(abs, positions)) > FARTHEST:
        raise ValueError(f"a stop's position must lie between -{FARTHEST:,.0%} and {FARTHEST:,.0%}")
    return found["colour"], positions


def fill_positions(given: Sequence[float | None]) -> list[float]:
    """A position for every stop, by CSS's rules.

    The ends are at 0 and 1 unless they say otherwise, no stop lies before an earlier one, and those without a
    position are spread evenly between their neighbours.
    """
    known = {0: 0.0, len(given) - 1: 1.0}
    known |= {index: position for index, position in enumerate(given) if position is not None}
    indices = sorted(known)
    for earlier, later in pairwise(indices):
        known[later] = max(known[later], known[earlier])
    filled: list[float] = np.interp(range(len(given)), indices, [known[index] for index in indices]).tolist()
    return filled
