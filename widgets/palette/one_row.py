"""A grid of swatches that never wraps."""

from widgets.palette.grid import SwatchGrid
from widgets.palette.rows import Row, Rows


class OneRow(SwatchGrid):
    """Its swatches fill its width and height, however many there are."""

    def _fit(self) -> None:
        self.rows = Rows((), self.width(), 0)
        if count := len(self.swatches):
            self.rows.rows = [Row(first=0, cells=count, top=0, columns=count, heading="", height=self.height())]
        self._fitted_width = self.width()
        self.viewport().update()
