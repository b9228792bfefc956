"""Where the cells of a grid lie: each group starts a new row, under its name."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import compress, groupby
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QSize

from colourmodels.palettes.palette import Swatch

CELL = 26
# A scale keeps to one row down to this width of cell.
_NARROWEST = 16
_NARROWEST_STEP = 34
# A named cell has its name and its figure on one line from this width, and otherwise on two.
ONE_LINE_WIDTH = 190
TWO_LINE_HEIGHT = 38
_NARROWEST_NAMED = 140
# As many as a scale has roles, so that those stay on one row.
_FEWEST_NAMED = 4
_TALLEST = 48
# A few loose colours are shown as large cards.
_MOST_SHOWN_LARGE = 16
_NARROWEST_LARGE = 125
_TALLEST_LARGE = 240


class Row(NamedTuple):
    first: int
    cells: int
    top: int
    columns: int
    heading: str
    """The group's name on its first row, and empty on the others."""
    steps: tuple[str, ...] = ()
    """The names of the steps that are written above the row."""
    places: tuple[int, ...] = ()
    """Its cells' columns, if it lacks some of the steps above it."""
    height: int = CELL


class Rows:
    left = 0

    def __init__(self, groups: Sequence[str], width: int, heading_height: int) -> None:
        self.width = max(width, CELL)
        self.heading_height = heading_height
        self.rows: list[Row] = []
        self.has_headings = any(groups)
        runs = [(group, len(list(run))) for group, run in groupby(groups)]
        usual = self.width // CELL
        most = self.width // _NARROWEST
        # One width for every cell, so that steps line up.
        columns = max([usual, *(count for group, count in runs if group and count <= most)])
        first = top = 0
        for group, count in runs:
            heading = "Other colours" if first > 0 and not group else group
            if heading:
                top += heading_height
            for start in range(0, count, columns):
                cells = min(columns, count - start)
                self.rows.append(Row(first=first + start, cells=cells, top=top, columns=columns, heading=heading))
                heading = ""
                top += CELL
            first += count
        self.height = top

    def _row_of(self, index: int) -> int:
        return bisect_right(self.rows, index, key=lambda row: row.first) - 1

    def rect(self, index: int) -> QRect:
        row = self.rows[self._row_of(index)]
        place = row.places[index - row.first] if row.places else index - row.first
        left, right = (self.left + column * (self.width - self.left) // row.columns for column in (place, place + 1))
        return QRect(left, row.top, right - left, row.height)

    def between(self, top: int, bottom: int) -> Iterator[Row]:
        """Return the rows that show, with their headings, between two heights."""
        start = bisect_right(self.rows, top, key=lambda row: row.top + row.height)
        return iter(self.rows[start : bisect_right(self.rows, bottom + self.heading_height, key=lambda row: row.top)])

    def at(self, point: QPoint) -> int | None:
        for row in self.between(point.y(), point.y()):
            for index in range(row.first, row.first + row.cells):
                if self.rect(index).contains(point):
                    return index
        return None

    def neighbour(self, index: int, down: int) -> int:
        """Return the cell that is `down` rows below, or above if negative, in the nearest column that there is."""
        place = self._row_of(index)
        row = self.rows[min(max(place + down, 0), len(self.rows) - 1)]
        return row.first + min(index - self.rows[place].first, row.cells - 1)


def _line_lengths(run: Sequence[Swatch], columns: int) -> list[int]:
    """Return how many swatches go on each line.

    Three or more names that start with one word, as a row's roles do, have their lines to themselves.
    """
    words = ("" if swatch.step else re.split(r"[-_./ ]", swatch.name, maxsplit=1)[0] for swatch in run)
    counts = [len(list(family)) for _, family in groupby(words)]
    parts = [
        part for many, same in groupby(counts, lambda count: count > 2) for part in (same if many else [sum(same)])
    ]
    return [min(columns, part - start) for part in parts for start in range(0, part, columns)]


def _is_within(steps: Sequence[str], others: Sequence[str]) -> bool:
    """Return whether there are steps, all different, and `others` has them all in the same order."""
    rest = iter(others)
    return len(set(steps)) == len(steps) > 0 and all(step in rest for step in steps)


class TableRows(Rows):
    """Names at the left and steps above. Colours without steps get wider cells, with room for their own names."""

    def __init__(self, swatches: Sequence[Swatch], size: QSize, heading_height: int, left: int) -> None:
        self.width = size.width()
        self.heading_height = heading_height
        self.left = left
        self.rows = []
        self.has_headings = True
        runs = [list(run) for _, run in groupby(swatches, lambda swatch: swatch.group)]
        stepped = [all(swatch.step for swatch in run) for run in runs]
        room = max(self.width - left, CELL)
        fitting = (len(run) for run in compress(runs, stepped) if len(run) <= room // _NARROWEST_STEP)
        numbered = max(max(fitting, default=room // 56), 6)
        named = max(room // ONE_LINE_WIDTH, _FEWEST_NAMED if room >= _FEWEST_NAMED * _NARROWEST_NAMED else 1)
        is_small = len(swatches) <= _MOST_SHOWN_LARGE and not any(stepped)
        if is_small:
            named = max(min(room // _NARROWEST_LARGE, len(swatches)), _FEWEST_NAMED)
        widths = [numbered if has_steps else named for has_steps in stepped]
        lengths = list(map(_line_lengths, runs, widths))
        tallest = _TALLEST_LARGE if is_small else _TALLEST
        usual = min(max((size.height() - 3 * heading_height) // max(sum(map(len, lengths)), 1), CELL), tallest)
        named_height = usual if room // named >= ONE_LINE_WIDTH else max(usual, TWO_LINE_HEIGHT)
        whole = (tuple(swatch.step for swatch in run) for run in compress(runs, stepped) if len(run) <= numbered)
        first = 0
        top = 0
        above = tuple[str, ...]()
        fullest = max(whole, key=len, default=())
        for has_steps, columns, counts in zip(stepped, widths, lengths, strict=True):
            height = usual if has_steps else named_height
            for place, count in enumerate(counts):
                line = tuple(swatch.step for swatch in swatches[first : first + count]) if has_steps else ()
                columns_of = fullest if len(counts) == 1 and _is_within(line, fullest) else line
                headed = has_steps and columns_of != above
                if headed:
                    top += heading_height
                elif above and not has_steps:
                    top += heading_height // 2
                places = tuple(map(columns_of.index, line)) if columns_of != line else ()
                heading = swatches[first].group if place == 0 else ""
                self.rows.append(
                    Row(
                        first=first,
                        cells=count,
                        top=top,
                        columns=columns,
                        heading=heading,
                        steps=columns_of if headed else (),
                        places=places,
                        height=height,
                    )
                )
                first = first + count
                top = top + height
                above = columns_of
        self.height = top
