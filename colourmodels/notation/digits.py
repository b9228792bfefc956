"""Numbers with as few digits as will still name the same 8-bit colour."""

import math
from collections.abc import Callable, Sequence

from colourmodels.core.arrays import Triple
from colourmodels.core.colour import to_byte

_MOST_PLACES = 12


def number(value: float, places: int) -> str:
    """Rounded, with a point in any locale, and with no trailing zeros or minus zero."""
    text = f"{round(value, places) + 0.0:.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def alpha_text(alpha: float) -> str:
    return next(
        (text for places in range(4) if to_byte(float(text := number(alpha, places))) == to_byte(alpha)),
        number(alpha, 6),
    )


def _same_code(got: float, wanted: float) -> bool:
    """Codes are continued past 0 and 255, so that a wide-gamut colour is held as closely as any other."""
    # A value on the line between two codes could be read either way.
    return abs(got * 255 - math.floor(wanted * 255 + 0.5 + 1e-9)) < 0.4999 or abs(got - wanted) < 1e-12


def fewest(values: Sequence[float], srgb: Triple, to_srgb: Callable[[list[float]], Triple]) -> list[str]:
    """Round `values` until no one of them can lose another digit and still come back as `srgb`'s code."""

    def holds(places: list[int]) -> bool:
        return all(map(_same_code, to_srgb([round(v, p) for v, p in zip(values, places, strict=True)]), srgb))

    places = [next((p for p in range(_MOST_PLACES) if holds([p] * 3)), _MOST_PLACES)] * 3
    # Large numbers, such as a hue, go first: their decimals say least.
    order = sorted(range(3), key=lambda index: -abs(values[index]))
    shortened = True
    while shortened:
        shortened = False
        for index in order:
            for fewer in range(places[index]):
                trial = [*places[:index], fewer, *places[index + 1 :]]
                if holds(trial):
                    places, shortened = trial, True
                    break
    return [number(value, each) for value, each in zip(values, places, strict=True)]
