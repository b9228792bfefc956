"""The files that a style sheet asks for, by `@import`, `@use` and `@forward`."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from colourmodels.formats.reading.source import Source

SUFFIXES = ("scss", "sass", "less", "css", "pcss", "postcss")
KEYWORDS = ("import", "use", "forward", "reference")

_STATEMENT = re.compile(rf"@({'|'.join(KEYWORDS)})\b([^;\n]{{1,2000}})")
_PATH = re.compile(
    r"""\s* ,? \s* (?: \( [\w\s,]* \) \s* )?        # Less's options
        (?: (?:url\(\s*)? (?P<quote>["']) (?P<quoted> .*? ) (?P=quote) (?:\s*\))?
          | url\( \s* (?P<address> [^)\s]* ) \s* \)
          | ^\s* (?P<bare> [\w./-]+ ) \s*$ )        # in Sass's indented syntax
    """,
    re.VERBOSE,
)
_NOT_A_FILE = re.compile(r"[a-z][\w+.-]*:|//|[/~]")


class Import(NamedTuple):
    keyword: str
    path: str
    rest: str = ""
    """What follows the path: a namespace, a layer or a media query."""

    @property
    def namespace(self) -> str:
        """For `@use`, `*` if it has none. For `@forward`, the prefix of its names."""
        if said := re.match(r"as\s+([\w-]*\*?)", self.rest):
            return said[1] if self.keyword == "use" else said[1].removesuffix("*").replace("_", "-")
        return posixpath.basename(self.path).lstrip("_").partition(".")[0] if self.keyword == "use" else ""

    @property
    def is_built_in(self) -> bool:
        return self.path.startswith("sass:")

    @property
    def is_surely_beside(self) -> bool:
        """Whether it must be one of the project's own files, and not a package."""
        is_a_file_name = "/" not in self.path and posixpath.splitext(self.path)[1][1:] in SUFFIXES
        return is_a_file_name or self.path.startswith(("./", "../"))

    def find(self, importer: Source, sources: Mapping[str, Source]) -> Source | None:
        if _NOT_A_FILE.match(self.path):
            return None
        folder, name = posixpath.split(self.path)
        stems = (self.path, posixpath.join(folder, f"_{name}"), f"{self.path}/_index", f"{self.path}/index")
        endings = ("", *(f".{suffix}" for suffix in (importer.suffix, *SUFFIXES)))
        return importer.find_beside((stem + ending for ending in endings for stem in stems), sources)


def read_imports(keyword: str, text: str) -> Iterator[Import]:
    """`text` is what follows the keyword. One `@import` may list several files."""
    start = 0
    while found := _PATH.match(text, start):
        path = found["quoted"] or found["address"] or found["bare"] or ""
        start = found.end()
        rest = text[start:].strip()
        yield Import(keyword, path, "" if rest.startswith(",") else rest)
        if not rest.startswith(","):
            return


def imports_in(text: str) -> Iterator[Import]:
    """Found quickly, without parsing the sheet, so some may be in comments."""
    for statement in _STATEMENT.finditer(text):
        yield from read_imports(statement[1], statement[2])
