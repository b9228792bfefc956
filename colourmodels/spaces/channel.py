"""One coordinate of a model, as people read it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Channel:
    """One coordinate, which runs from 0 to `maximum` over sRGB.

    People read it multiplied by `scale`, to `decimals` places, followed by `unit`.
    """

    symbol: str
    name: str
    maximum: float
    decimals: int = 3
    scale: float = 1
    unit: str = ""


HUE = Channel("H", "Hue", maximum=360, decimals=1, unit="°")


def percentage(symbol: str, name: str) -> Channel:
    return Channel(symbol, name, maximum=1, decimals=1, scale=100, unit="%")
