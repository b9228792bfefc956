"""The text of one file, which is read by itself or as part of a project."""

import posixpath
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from pathlib import PurePath

from colourmodels.core.text import printable


@dataclass(frozen=True, eq=False)
class Source:
    text: str
    path: PurePath
    member: str = ""
    """Its path within a project or an archive, with forward slashes. Empty for a file that stands alone."""

    @property
    def suffix(self) -> str:
        return self.path.suffix[1:].lower()

    @cached_property
    def _line_starts(self) -> list[int]:
        return list(accumulate((len(line) + 1 for line in self.text.split("\n")), initial=0))

    def line_at(self, offset: int) -> str:
        """Return how a message points to the line that holds an offset, such as "line 3"."""
        return self.line(bisect_right(self._line_starts, offset))

    def line(self, number: int) -> str:
        return f"{printable(self.member)}, line {number}" if self.member else f"line {number}"

    def find_beside(self, paths: Iterable[str], sources: Mapping[str, "Source"]) -> "Source | None":
        """Return the first of `sources` that a path relative to this file leads to, or None. No disk is read."""
        folder = posixpath.dirname(self.member)
        places = (posixpath.normpath(posixpath.join(folder, path)) for path in paths)
        return next((sources[place] for place in places if place in sources), None)
