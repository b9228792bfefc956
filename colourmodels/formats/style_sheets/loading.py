"""Style sheets in the order that a build would read them, following each one's imports."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from colourmodels.core.text import printable
from colourmodels.formats.common.errors import ErrorsAt, LimitError
from colourmodels.formats.common.limits import OPEN_LESS, check_depth
from colourmodels.formats.reading.input_file import UNREADABLE_FILES
from colourmodels.formats.reading.source import Source
from colourmodels.formats.style_sheets.conditions import ALWAYS, PLAIN
from colourmodels.formats.style_sheets.declarations import Declarations
from colourmodels.formats.style_sheets.imports import Import, imports_in
from colourmodels.formats.style_sheets.layers import Layers
from colourmodels.formats.style_sheets.queries import read_media_query
from colourmodels.formats.style_sheets.scopes import PAGE, Scope
from colourmodels.formats.style_sheets.tokens import Sheet
from colourmodels.formats.style_sheets.variables import CUSTOM, Module, SheetFile, Variable
from colourmodels.palettes import modes
from colourmodels.palettes.warnings import Warnings

MOST_TEXT = 4 << 20

_TAILWIND_LAYERS = ("theme", "base", "components", "utilities")
_IMPORT_CONDITIONS = re.compile(
    r"""(?P<in_layer> layer \b (?: \( \s* (?P<layer> [^)\s]* ) \s* \) )? )? \s*
        (?: (?:supports|source|theme|prefix) \( (?: [^()] | \([^()]*\) )* \) \s* | important \s* )*
        (?P<media> .* )
    """,
    re.VERBOSE | re.DOTALL,
)
_MAIN_FILE = re.compile(r"light|default|index|main|base|globals?|app|styles?")


def mode_in_path(member: str) -> str:
    """The theme that a file is named for, as `themes/ocean.css` and `colours-dark.scss` are."""
    path = PurePath(member)
    stem = modes.slug(path.stem)
    words = stem.split("-")
    endings = ("-".join(words[start:]) for start in range(len(words)))
    named = next(filter(None, map(modes.theme_mode, (*endings, words[0], path.parent.name))), "")
    return named or (stem if path.parent.name.lower() == "themes" else "")


class Loader:
    """Reads every sheet once. A damaged one among several is left out, with a warning."""

    def __init__(self, sources: Sequence[Source], warnings: Warnings) -> None:
        if len(sources) > 1 and sum(len(source.text) for source in sources) > MOST_TEXT:
            raise LimitError(f"its style sheets are over the limit of {MOST_TEXT >> 20} MB in all; {OPEN_LESS}")
        self._sources = {source.member: source for source in sources}
        self._warnings = warnings
        self._sheets: dict[Source, Sheet] = {}
        self._damaged: set[Source] = set()
        self._depth = 0
        self._on_the_page: dict[str, str] = {}
        self.files: dict[Source, SheetFile] = {}
        self.variables: list[Variable] = []
        self.layers = Layers()
        self.not_found: list[Import] = []
        for source in self._in_order(sources):
            self._load_entry(source)

    def _in_order(self, sources: Sequence[Source]) -> list[Source]:
        """First those that nothing imports, and of those, the likely main ones before the other themes."""
        if len(sources) == 1:
            return list(sources)
        imported = {wanted.find(source, self._sources) for source in sources for wanted in imports_in(source.text)}

        def rank(source: Source) -> tuple[bool, ...]:
            is_main = bool(_MAIN_FILE.search(source.path.stem))
            is_other_theme = not modes.is_default(mode_in_path(source.member))
            return source in imported, is_other_theme, not is_main

        return sorted(sources, key=rank)

    def _load_entry(self, source: Source) -> None:
        count = len(self.variables)
        known = dict(self.files)
        self._load(source, Module(), Scope())
        if len(self._sources) == 1:
            return
        values = {
            variable.name: variable.text
            for variable in self.variables[count:]
            if variable.sigil == CUSTOM and variable.scope.applies(PAGE, PLAIN)
        }
        if all(self._on_the_page.get(name, text) == text for name, text in values.items()):
            self._on_the_page |= values
            return
        # It gives the page other values than a sheet that does not import it, so it is for another theme or page.
        del self.variables[count:]
        self.files = known
        mode = mode_in_path(source.member)
        is_theme = not modes.is_default(mode)
        self._load(source, Module(), Scope().for_theme(mode) if is_theme else Scope(rival=source.member))

    def _load(self, source: Source, module: Module, scope: Scope) -> None:
        if source in self.files or source in self._damaged:
            return
        count = len(self.variables)
        self._depth += 1
        try:
            check_depth(self._depth)
            if source not in self._sheets:
                self._sheets[source] = Sheet(source.text)
            self.files[source] = SheetFile(source, self._sheets[source], module)
            Declarations(self.files[source], self.variables, self.layers, self._follow).read(scope)
        except ValueError as error:
            if not source.member:
                raise
            if isinstance(error, LimitError):
                with ErrorsAt(printable(source.member)):
                    raise
            self._warnings.add(UNREADABLE_FILES, f"{printable(source.member)} ({error})")
            self._damaged.add(source)
            self.files.pop(source, None)
            self.variables[count:] = [variable for variable in self.variables[count:] if variable.file.source != source]
        finally:
            self._depth -= 1

    def _follow(self, importer: SheetFile, wanted: Import, scope: Scope, settings: list[Variable]) -> None:
        if wanted.path == "tailwindcss":
            for name in _TAILWIND_LAYERS:
                self.layers.add((), name, ALWAYS)
        if wanted.keyword == "import":
            scope = self._scope_of_import(wanted.rest, scope)
        source = wanted.find(importer.source, self._sources) if importer.source.member else None
        module = importer.module if wanted.keyword == "import" else Module()
        if source is not None:
            self._load(source, module, scope)
            module = self.files[source].module if source in self.files else module
        elif not wanted.is_built_in:
            self.not_found.append(wanted)
        for setting in settings:
            setting.configures = module.find_export(setting.identifier) or (module, setting.identifier)
        if wanted.keyword == "forward":
            importer.module.forwards.append((module, wanted.namespace))
        elif wanted.keyword == "use" and wanted.namespace != "*":
            importer.namespaces[wanted.namespace] = module
        elif module is not importer.module:
            importer.open_modules.append(module)

    def _scope_of_import(self, conditions: str, scope: Scope) -> Scope:
        said = _IMPORT_CONDITIONS.fullmatch(conditions)
        assert said
        if media := " ".join(said["media"].lower().split()):
            scope = scope.within_query(read_media_query(media), f"@media {media}")
        if said["in_layer"]:
            scope = replace(scope, layer=self.layers.add(scope.layer, said["layer"] or "", scope.media))
        return scope
