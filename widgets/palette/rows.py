"""Where the cells of a grid lie: each group starts a new row, under its name."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import compress, groupby
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QSize

from colourmodels.palettes.palette import Swatch
from widgets.palette.role_rows import COLUMN_HEADINGS, RolePlace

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
# A theme's page has three grounds, three outlines and three texts.
_PAGE_COLUMNS = 3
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

    def narrowest_beside(self, index: int) -> int:
        """Return the width of the narrowest cell in a cell's row. The others are a pixel wider at most."""
        return (self.width - self.left) // self.rows[self._row_of(index)].columns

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


def _split_into_runs(swatches: Sequence[Swatch], roles: Sequence[RolePlace | None]) -> list[list[int]]:
    """Return the places of each group's swatches. A theme's roles are parted by row, and kept in column order."""
    runs: list[list[int]] = []
    for at, (swatch, role) in enumerate(zip(swatches, roles, strict=True)):
        before = roles[at - 1]
        if role and before and role.column is not None and before.column is not None:
            follows = role.row == before.row and role.column > before.column
        else:
            follows = role == before
        if runs and follows and swatch.group == swatches[at - 1].group:
            runs[-1].append(at)
        else:
            runs.append([at])
    return runs


class TableRows(Rows):
    """Names at the left and steps above. Colours without steps get wider cells, with room for their own names."""

    def __init__(
        self, swatches: Sequence[Swatch], roles: Sequence[RolePlace | None], size: QSize, heading_height: int, left: int
    ) -> None:
        self.width = size.width()
        self.heading_height = heading_height
        self.left = left
        self.rows = []
        self.has_headings = True
        spans = _split_into_runs(swatches, roles)
        runs = [[swatches[at] for at in span] for span in spans]
        leaders = [roles[span[0]] for span in spans]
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
        for at, role in enumerate(leaders):
            if role:
                widths[at] = _PAGE_COLUMNS if role.column is None else len(COLUMN_HEADINGS)
                lengths[at] = [min(widths[at], len(runs[at]) - start) for start in range(0, len(runs[at]), widths[at])]
        tallest = _TALLEST_LARGE if is_small else _TALLEST
        usual = min(max((size.height() - 3 * heading_height) // max(sum(map(len, lengths)), 1), CELL), tallest)
        named_height = usual if room // named >= ONE_LINE_WIDTH else max(usual, TWO_LINE_HEIGHT)
        whole = (tuple(swatch.step for swatch in run) for run in compress(runs, stepped) if len(run) <= numbered)
        first = 0
        top = 0
        above = tuple[str, ...]()
        fullest = max(whole, key=len, default=())
        for has_steps, role, columns, counts in zip(stepped, leaders, widths, lengths, strict=True):
            height = usual if has_steps or role else named_height
            for place, count in enumerate(counts):
                if role and role.column is not None:
                    columns_of: tuple[str, ...] = COLUMN_HEADINGS
                    places = tuple(member.column or 0 for member in roles[first : first + count] if member)
                else:
                    line = tuple(swatch.step for swatch in swatches[first : first + count]) if has_steps else ()
                    columns_of = fullest if len(counts) == 1 and _is_within(line, fullest) else line
                    places = tuple(map(columns_of.index, line)) if columns_of != line else ()
                headed = bool(columns_of) and columns_of != above
                if headed:
                    top += heading_height
                elif above and not columns_of:
                    top += heading_height // 2
                heading = role.row if role else swatches[first].group
                self.rows.append(
                    Row(
                        first=first,
                        cells=count,
                        top=top,
                        columns=columns,
                        heading=heading if place == 0 else "",
                        steps=columns_of if headed else (),
                        places=places,
                        height=height,
                    )
                )
                first = first + count
                top = top + height
                above = columns_of
        self.height = top
