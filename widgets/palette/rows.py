"""Where the cells of a grid lie: each group starts a new row, under its name."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect

CELL = 26
# A scale keeps to one row down to this width of cell.
_NARROWEST = 16


class Row(NamedTuple):
    first: int
    cells: int
    top: int
    columns: int
    heading: str
    """It stands just above the row."""


class Rows:
    def __init__(self, groups: Sequence[str], width: int, heading_height: int) -> None:
        self.width, self.heading_height = max(width, CELL), heading_height
        self.rows: list[Row] = []
        self.has_headings = any(groups)
        runs = [(group, len(list(run))) for group, run in groupby(groups)]
        usual, most = self.width // CELL, self.width // _NARROWEST
        # One width for every cell, so that steps line up.
        columns = max([usual, *(count for group, count in runs if group and count <= most)])
        first = top = 0
        for group, count in runs:
            heading = group or "Other colours" * (first > 0)
            top += heading_height * bool(heading)
            for start in range(0, count, columns):
                self.rows.append(Row(first + start, min(columns, count - start), top, columns, heading * (start == 0)))
                top += CELL
            first += count
        self.height = top

    def _row_of(self, index: int) -> int:
        return bisect_right(self.rows, index, key=lambda row: row.first) - 1

    def rect(self, index: int) -> QRect:
        row = self.rows[self._row_of(index)]
        left, right = (column * self.width // row.columns for column in (index - row.first, index - row.first + 1))
        return QRect(left, row.top, right - left, CELL)

    def between(self, top: int, bottom: int) -> Iterator[Row]:
        """The rows that show, with their headings, between two heights."""
        start = bisect_right(self.rows, top - CELL, key=lambda row: row.top)
        return iter(self.rows[start : bisect_right(self.rows, bottom + self.heading_height, key=lambda row: row.top)])

    def at(self, point: QPoint) -> int | None:
        for row in self.between(point.y(), point.y()):
            for index in range(row.first, row.first + row.cells):
                if self.rect(index).contains(point):
                    return index
        return None

    def neighbour(self, index: int, down: int) -> int:
        """The cell so many rows below, or above, in the same column as far as there is one."""
        place = self._row_of(index)
        row = self.rows[min(max(place + down, 0), len(self.rows) - 1)]
        return row.first + min(index - self.rows[place].first, row.cells - 1)
