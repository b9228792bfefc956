"""The variables of style sheets as swatches, each with its group, mode and alias."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from colourmodels.core.text import printable
from colourmodels.formats.common.edits import Entry, Named, NotInPlaceError, Span
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.leftovers import count_outside
from colourmodels.formats.reading.references import ELSEWHERE, UnknownError
from colourmodels.formats.reading.rival_themes import theme_modes
from colourmodels.formats.reading.source import Source
from colourmodels.formats.style_sheets.bare_channels import BareChannels
from colourmodels.formats.style_sheets.branches import split_by_branches
from colourmodels.formats.style_sheets.cascade import Cascade, Property
from colourmodels.formats.style_sheets.colours import COLOUR_CALL, Colours, WrittenColour, seems_a_colour
from colourmodels.formats.style_sheets.editing import NameEditor, declare_after, spell
from colourmodels.formats.style_sheets.evaluation import DEPENDS, Evaluation, Use
from colourmodels.formats.style_sheets.functions import BOOTSTRAP_FUNCTIONS
from colourmodels.formats.style_sheets.loading import Loader, mode_in_path
from colourmodels.formats.style_sheets.mentions import Mentions
from colourmodels.formats.style_sheets.placing import Placer
from colourmodels.formats.style_sheets.preprocessor import Binding, Preprocessor
from colourmodels.formats.style_sheets.property_editing import PropertyEditor, as_written, edits_of
from colourmodels.formats.style_sheets.scopes import PAGE, Scope
from colourmodels.formats.style_sheets.variables import CUSTOM, Module, Variable
from colourmodels.formats.style_sheets.versions import Versions
from colourmodels.formats.style_sheets.ways import Ways
from colourmodels.palettes import modes
from colourmodels.palettes.identifiers import identifier_for
from colourmodels.palettes.palette import Swatch

_COMMENT = re.compile(r"""/\*.*?\*/|(?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+')""", re.DOTALL)
_MERGE = re.compile(r"([\w.-]*merge)\(")
_OVERRIDDEN = "Where a variable is set twice, only the value that wins was read"
_DIFFERS_BY_WAY = "These have another colour when their mode is reached another way, as by a class and not the system"
_BORROWED = "These use a variable that is set only on other selectors, so its value is a guess"
_UNDECIDED = "Conditions and loops were not worked out, so these, and colours made from them, may be wrong"
_BOOTSTRAP = "tint-color(), shade-color() and shift-color() are not in this file, so Bootstrap's were assumed"


@dataclass
class _Colour:
    """A swatch, before it is added."""

    use: Use
    written: WrittenColour
    entry: Entry
    group: str
    mode: str
    place: tuple[int, int]
    """Those that are declared come first, in the files' order, and then those that follow from them, by mode."""
    shared_name: str = ""

    @property
    def variable(self) -> Variable:
        return self.use.variable


def _with_members(variables: Sequence[Variable]) -> Iterator[Variable]:
    for variable in variables:
        yield from _with_members(variable.members) if variable.members else (variable,)


class SheetReader:
    def __init__(self, file: InputFile, sources: Sequence[Source]) -> None:
        self._file = file
        self._loader = Loader(sources, file.warnings)
        self._sheets = list(self._loader.files.values())
        self._variables, self._unused = split_by_branches(self._sheets, self._loader.variables)
        text = "\n".join(sheet.sheet.text for sheet in self._sheets)
        self._cascade = Cascade(self._variables, self._loader.layers)
        self._preprocessor = Preprocessor(self._variables)
        self._ways = Ways(self._cascade, uses_light_dark="light-dark(" in text)
        self._evaluation = Evaluation(self._sheets, self._cascade, self._preprocessor, self._ways)
        self._colours = Colours(self._evaluation, BareChannels(text), {variable.name for variable in self._variables})
        self._versions = Versions(self._cascade, self._ways, self._colours)
        coloured = (version.use.variable for version in self._versions)
        self._placer = Placer(self._cascade, self._ways, self._versions.winners, coloured)
        self._names = NameEditor(Mentions(self._sheets, self._loader.variables, self._preprocessor))
        self._errors = dict(self._versions.errors)
        self._told: set[Variable] = set()
        """Those that were read, that say the same as one that was, or that have had a warning of their own."""
        self._last: dict[str, _Colour] = {}
        """By mode, the page's last colour, which a new one is made like."""

    def read(self) -> None:
        colours = sorted([*self._custom_properties(), *self._compiled_variables()], key=lambda colour: colour.place)
        for colour in colours:
            self._add(colour)
        self._warn_of_the_rest({colour.variable for colour in colours})
        if colours:
            self._file.adder = self._declare

    def count_other_colours(self) -> None:
        passed: dict[Source, list[Span]] = {sheet.source: [] for sheet in self._sheets}
        for variable in self._told:
            passed[variable.file.source].append(variable.file.sheet.span(variable.value))
        for sheet in self._sheets:
            comments = [found.span() for found in _COMMENT.finditer(sheet.sheet.text) if not found["string"]]
            tests = [(block.start, block.brace) for block in sheet.blocks]
            without_line_comments = Source(sheet.sheet.text, sheet.source.path, sheet.source.member)
            count_outside(self._file.warnings, without_line_comments, passed[sheet.source] + comments + tests)

    def _custom_properties(self) -> Iterator[_Colour]:
        editor = PropertyEditor(self._cascade, self._versions, self._placer, self._colours, self._names)
        mode_places: dict[str, int] = {}
        seen = set()
        for version in self._versions:
            variable = version.use.variable
            mode_place = mode_places.setdefault(version.mode, len(mode_places) + 1)
            # What is declared for a list of components is listed under the first.
            if (variable, version.mode) in seen:
                continue
            seen.add((variable, version.mode))
            if version.differs_by_way:
                self._file.warnings.add(_DIFFERS_BY_WAY, variable.mention)
            mode = "" if version.is_for_every_mode else version.mode
            place = (0 if version.is_declared else mode_place), version.order
            yield _Colour(version.use, version.written, editor.entry(version), version.of.group, mode, place)
        if not self._versions.follows_aliases:
            self._file.warnings.add("There are too many modes to follow every alias through each of them")
        for wanted, declarations in self._cascade.declarations.items():
            if versions := self._versions.by_property[wanted].values():
                self._told.update(variable for variable in declarations if variable in self._versions.winners)
                losers = [variable for variable in declarations if variable not in self._versions.winners]
                self._warn_of_losers(losers, {version.use.variable.text for version in versions})

    def _warn_of_losers(self, losers: Sequence[Variable], winning_texts: set[str]) -> None:
        for loser in losers:
            if loser not in self._told and loser.text not in (*winning_texts, "null"):
                self._file.warnings.add(_OVERRIDDEN, loser.mention)
            self._told.add(loser)

    def _compiled_variables(self) -> list[_Colour]:
        colours: list[_Colour] = []
        for binding, declarations in self._preprocessor.declarations.items():
            colours += self._compiled_variable(binding, declarations)
        self._tell_modules_apart(colours)
        self._mark_rival_maps(colours)
        return colours

    def _compiled_variable(self, binding: Binding, declarations: Sequence[Variable]) -> Iterator[_Colour]:
        winner = declarations[-1]
        rivals = [*declarations[:-1], *self._preprocessor.unused_defaults.get(binding, ())]
        if winner.configures and winner.text.rpartition(".")[2] == winner.identifier:
            # It only hands on a variable that is listed already.
            self._warn_of_losers(rivals, set())
            return
        for variable in self._entries_in_the_end(declarations):
            use = self._evaluation.when_compiled(variable)
            try:
                written = self._colours.of(use)
            except UnknownError as error:
                self._errors[variable] = str(error)
                continue
            if written is None:
                continue
            copies = [variable]
            if variable is winner:
                copies += [rival for rival in rivals if rival.text == winner.text and rival.file is winner.file]
                self._warn_of_losers(rivals, {winner.text})
            entry = self._names.compiled_entry(copies, written)
            scope = variable.scope if binding.blocks or not variable.scope.blocks else Scope()
            yield _Colour(use, written, entry, scope.group, scope.mode, (0, declarations[0].order))

    def _entries_in_the_end(self, declarations: Sequence[Variable]) -> list[Variable]:
        """The variable itself, or a map's entries, with those that it had before it was merged with more."""
        winner = declarations[-1]
        entries = list(_with_members([winner]))
        names = {entry.name for entry in entries}
        for earlier, later in zip(declarations[-2::-1], declarations[::-1], strict=False):
            merge = _MERGE.match(later.text)
            if merge is None or not re.search(rf"{re.escape(earlier.sigil + earlier.name)}(?![\w-])", later.text):
                break
            kept = [entry for entry in _with_members(earlier.members) if entry.name not in names]
            if kept and len(re.findall(r"(?<![\w-])\$", later.text)) > 1:
                self._file.warnings.add("These maps are merged with others, which may replace entries", later.mention)
            self._told.add(later)
            names |= {entry.name for entry in kept}
            entries = kept + [entry for entry in entries if entry is not later]
        return entries

    @staticmethod
    def _tell_modules_apart(colours: Sequence[_Colour]) -> None:
        """Where several modules have a variable of one name, each is a theme's version of it, or in a group."""
        modules: dict[tuple[str, str], set[Module]] = {}
        for colour in colours:
            modules.setdefault((colour.variable.name, colour.group), set()).add(colour.variable.file.module)
        for colour in [colour for colour in colours if len(modules[colour.variable.name, colour.group]) > 1]:
            member = colour.variable.file.source.member
            if mode := mode_in_path(member):
                colour.mode = mode
            else:
                colour.group = f"{member} {colour.group}".strip()

    def _mark_rival_maps(self, colours: Sequence[_Colour]) -> None:
        """Maps that hold one theme each are modes. Their entries keep their names."""
        maps = [variable for variable in self._variables if variable.members and not variable.scope.blocks]
        rivals: dict[tuple[Module, str | None], dict[str, dict[str, str]]] = {}
        for variable in maps:
            entries = {member.key: re.sub(r".*\(|\W", "", member.text) for member in variable.members if member.key}
            rivals.setdefault((variable.file.module, variable.members[0].key), {})[variable.name] = entries
        themes = {name: mode for group in rivals.values() for name, mode in theme_modes(group, "").items()}
        owners = {entry: owner.name for owner in maps if owner.name in themes for entry in _with_members([owner])}
        for colour in colours:
            if owner := owners.get(colour.variable):
                colour.mode = themes[owner]
                colour.shared_name = colour.variable.name.removeprefix(f"{owner}-")

    def _caveats(self, colour: _Colour) -> Iterator[str]:
        variable = colour.variable
        if variable.scope.branches:
            yield _UNDECIDED
        if variable in self._evaluation.borrowers:
            yield _BORROWED
        if any(f"{name}(" in variable.text for name in BOOTSTRAP_FUNCTIONS.keys() - self._evaluation.defined):
            yield _BOOTSTRAP

    def _add(self, colour: _Colour) -> None:
        variable = colour.variable
        said = variable.remarks
        for caveat in self._caveats(colour):
            self._file.warnings.add(caveat, variable.mention)
        colour.entry.copies_left = partial(self._copies_left, variable, colour.entry.copies_left)
        colour.entry.computed = bool(DEPENDS.search(variable.text))
        if colour.written.is_guessed:
            colour.entry.guess = f"Bare numbers were taken for the arguments of {colour.written.function}()"
        source = self._colours.source_of(colour.use)
        alias = source.remarks.get("name", source.name) if source else ""
        # Our own Sass exports spell a mode at the end of each name.
        ending = f"-{said['mode']}" if said.get("mode") else ""
        with ErrorsAt(variable.file.source.line(variable.line)):
            self._file.add(
                colour.written.colour,
                said.get("name", variable.name.removesuffix(ending)),
                colour.entry.guess,
                colour.entry,
                group=said.get("group") or colour.group,
                mode=said.get("mode") or colour.mode,
                alias=alias.removesuffix(ending),
                shared_name=colour.shared_name,
            )
        self._told.add(variable)
        is_plain = variable.key is None and not colour.group and not variable.scope.is_inline
        if is_plain and colour.place[0] == 0:
            self._last[colour.mode or modes.LIGHT] = colour

    def _copies_left(self, variable: Variable, known: Callable[[], list[str]] | None) -> list[str]:
        """Such as `brand: #36c` in a module's exports, or `--rgb-brand`, beside `$brand: #36c`."""
        name = re.escape(variable.name)
        repeats = re.compile(
            rf"""(?<![\w$@-]) (?:
                (?P<sigil> -- | [$@] | ) {name} \s*:\s* {re.escape(variable.text)} (?!\w)
              | --(?:rgb|hsl)-{name} \s*:\s* [0-9] )
            """,
            re.VERBOSE,
        )
        matches = ((sheet, found) for sheet in self._sheets for found in repeats.finditer(sheet.sheet.text))
        others = [sheet.source.line_at(found.start()) for sheet, found in matches if found["sigil"] != variable.sigil]
        return (known() if known else []) + others

    def _warn_of_the_rest(self, listed: set[Variable]) -> None:
        lost = [variable for variable in self._errors if variable not in listed and seems_a_colour(variable)]
        for variable in sorted(lost, key=lambda variable: variable.order):
            self._file.warnings.lose(self._errors[variable], variable.mention)
        unused = [variable for variable in self._unused if COLOUR_CALL.match(variable.text)]
        for variable in unused:
            self._file.warnings.lose("it is in a branch or a mixin that the file does not use", variable.mention)
        self._told.update(lost, unused)
        lacks_something = any(self._errors[variable] == ELSEWHERE for variable in lost)
        if lacks_something:
            self._file.missing_names |= self._evaluation.missing
        for wanted in self._loader.not_found:
            if wanted.is_surely_beside or lacks_something or not listed:
                self._file.missing_files[printable(wanted.path)] = None

    def _declare(self, swatch: Swatch) -> Named:
        mode = swatch.mode or modes.LIGHT
        name = identifier_for(swatch.name)
        last = self._last.get(mode) or self._last.get(modes.LIGHT) or next(iter(self._last.values()), None)
        group = swatch.group if Property(CUSTOM + name, swatch.group) in self._cascade.declarations else PAGE
        ways = self._ways.of(group).get(mode)
        if last and last.variable.sigil != CUSTOM and mode in self._last:
            return name, [declare_after(last.variable, name, spell(swatch.colour, last.written, last.variable))]
        if not ways:
            raise NotInPlaceError(f"the file has no block of {swatch.mode or 'such'} colours to put it in")
        wanted = Property(CUSTOM + name, group)
        namesakes = self._versions.by_property.get(wanted, {}).values()
        if any(version.use.variable.scope.is_inline for version in namesakes):
            raise NotInPlaceError("an inline theme is copied into Tailwind's classes, so only its source has modes")
        like = next((version.written for version in namesakes), last.written if last else None)
        like = like or WrittenColour(swatch.colour, "")
        placement = self._placer.place(wanted, mode, ways, may_replace=False)
        if swatch.alias and not like.function:
            return name, edits_of(placement, name, as_written(f"var(--{identifier_for(swatch.alias)})"))
        return name, edits_of(placement, name, partial(spell, swatch.colour, like))


def read_sheets(file: InputFile, sources: Sequence[Source]) -> None:
    reader = SheetReader(file, sources)
    reader.read()
    reader.count_other_colours()
