"""The layout that the SVG and PNG sheets share, in CSS pixels."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.notation.writing.digits import number
from colourmodels.palettes.palette import Palette, Swatch

CAPACITY = Capacity(name=one_line, alpha=True, groups=True, aliases=True)
PAPER = "#ffffff"
INK = "#1a1a1a"
MUTED = "#626262"
EDGE = "#d0d0d0"
MARGIN = 24
TITLE_SIZE = 20
LABEL_SIZE = 12
LINE = 17
TITLE_BASELINE = MARGIN + TITLE_SIZE
_TOP = TITLE_BASELINE + 18


@dataclass(frozen=True)
class Sheet:
    palette: Palette
    labelled: bool = True

    @property
    def chip(self) -> tuple[int, int]:
        return (132, 84) if self.labelled else (12, 12)

    @property
    def _gap(self) -> int:
        return 12 if self.labelled else 0

    @property
    def _step(self) -> tuple[int, int]:
        label_height = 2 * LINE + 6 if self.labelled else 0
        return self.chip[0] + self._gap, self.chip[1] + self._gap + label_height

    @property
    def _columns(self) -> int:
        count = len(self.palette.swatches)
        return max(3, min(count, 8), math.ceil(math.sqrt(count)))

    @property
    def size(self) -> tuple[int, int]:
        rows = math.ceil(len(self.palette.swatches) / self._columns)
        return 2 * MARGIN + self._columns * self._step[0] - self._gap, _TOP + rows * self._step[1] + MARGIN - self._gap

    def cells(self) -> Iterator[tuple[int, int, Swatch]]:
        """Yield the left and top of each chip, with its swatch."""
        columns = self._columns
        across, down = self._step
        for index, swatch in enumerate(self.palette.swatches):
            yield MARGIN + index % columns * across, _TOP + index // columns * down, swatch

    def labels(self, top: int, swatch: Swatch) -> list[tuple[int, str, str]]:
        """The baseline, text and ink of each line under a chip."""
        alpha = swatch.colour.alpha
        code = to_hex(swatch.colour) + (f" {number(alpha * 100, 1)}%" if alpha < 1 else "")
        lines = [(swatch.name, INK), (code, MUTED)] if swatch.name else [(code, INK)]
        return [(top + self.chip[1] + LINE * row, *line) for row, line in enumerate(lines, 1)]
