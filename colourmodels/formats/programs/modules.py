"""The programs that are read together, and which of them an import leads to."""

from collections.abc import Sequence
from pathlib import PurePath

from colourmodels.formats.common.errors import LimitError
from colourmodels.formats.programs.imports import is_relative, paths_for
from colourmodels.formats.programs.languages import LANGUAGES
from colourmodels.formats.programs.outline import Program
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source

# By custom, these stand for the folder that holds a project's sources.
_ROOT_PREFIXES = ("@/", "~/", "src/")


class Modules:
    def __init__(self, file: InputFile, sources: Sequence[Source]) -> None:
        self._file = file
        paths = file.archive.paths if file.archive else ()
        unread = (Source("", PurePath(path), path) for path in paths)
        self._unread = {source.member: source for source in unread if source.suffix in LANGUAGES}
        self._programs: dict[str, Program | None] = {}
        self._imported: dict[tuple[Program, str], Program | None] = {}
        for source in sources:
            self._programs[source.member] = self._parse(source)
        self.chosen = [program for program in self._programs.values() if program]
        """The programs that were given. Others are read only if one of these imports them."""

    def _parse(self, source: Source) -> Program | None:
        try:
            return Program(source)
        except LimitError as error:
            if not source.member:
                raise
            self._file.skip(source, error)
            return None

    def imported_by(self, program: Program, module: str) -> Program | None:
        """Return the program that an import leads to, or None if it is not in the project or is too large."""
        if (program, module) not in self._imported:
            found = self._find(program.source, module)
            if found and found.member not in self._programs:
                self._programs[found.member] = self._parse(self._file.source_of(found.member))
            self._imported[program, module] = self._programs[found.member] if found else None
        return self._imported[program, module]

    def _find(self, source: Source, module: str) -> Source | None:
        if is_relative(module):
            return source.find_beside(paths_for(module), self._unread)
        if not module.startswith(_ROOT_PREFIXES):
            return None
        below_root = module.partition("/")[2]
        upwards = ("/".join([".", *(".." for _ in range(levels))]) for levels in range(len(source.path.parts)))
        places = (f"{folder}/{root}{below_root}" for folder in upwards for root in ("", "src/"))
        return source.find_beside((path for place in places for path in paths_for(place)), self._unread)
