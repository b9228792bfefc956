"""The order of cascade layers, by CSS Cascading and Inheritance Level 5, "Layer ordering"."""

import math
from typing import TypeAlias

from colourmodels.formats.style_sheets.conditions import ALWAYS, Condition, Way, holds

Layer: TypeAlias = tuple[str, ...]
"""Its name, after those of the layers around it. Empty for what is in no layer."""

# These lie under all of a sheet's own layers. No layer of its own can have a space in its name.
INITIAL_VALUES: Layer = ("initial values",)
TAILWIND_DEFAULTS: Layer = ("Tailwind's defaults",)
TAILWIND_THEME: Layer = ("Tailwind's theme",)


class Layers:
    def __init__(self) -> None:
        self._namings: dict[Layer, list[tuple[int, Condition]]] = {}
        self._count = 0
        self.depends_on_way = False
        """Whether a layer is first named within a media query, so that the order may differ by mode."""
        for layer in (INITIAL_VALUES, TAILWIND_DEFAULTS, TAILWIND_THEME):
            self.add((), layer[0], ALWAYS)

    def add(self, outer: Layer, name: str, condition: Condition) -> Layer:
        """Note that a layer is named here. `name` may have dots, or be empty for an anonymous layer."""
        layer = outer
        for part in name.split(".") if name else [f"anonymous {self._count}"]:
            layer = (*layer, part)
            self._count += 1
            self.depends_on_way |= condition != ALWAYS and layer not in self._namings
            self._namings.setdefault(layer, []).append((self._count, condition))
        return layer

    def rank(self, layer: Layer, way: Way) -> tuple[float, ...]:
        """The higher wins. What stands directly in a layer beats the layers within it."""
        places = []
        for depth in range(1, len(layer) + 1):
            namings = self._namings[layer[:depth]]
            places.append(next((place for place, condition in namings if holds(condition, way)), namings[0][0]))
        return (*places, math.inf)
