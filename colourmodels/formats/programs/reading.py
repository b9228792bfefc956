"""Listing the colours of one program or several, and counting those that cannot be listed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_bytes, to_hex
from colourmodels.core.text import quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Entry, Span
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.programs import clues, editing, naming
from colourmodels.formats.programs.evaluation import COMPUTED, Evaluator, Value
from colourmodels.formats.programs.literals import Literal, read_literal, warn_of_unnamed_vectors
from colourmodels.formats.programs.modules import Modules
from colourmodels.formats.programs.naming import Name
from colourmodels.formats.programs.outline import Node, Program
from colourmodels.formats.programs.scopes import Scopes
from colourmodels.formats.programs.statements import DEFAULT_EXPORT, Role
from colourmodels.formats.programs.themes import Themes, modes_in_names
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.leftovers import count_outside
from colourmodels.formats.reading.references import UNREADABLE, UnknownError
from colourmodels.formats.reading.source import Source
from colourmodels.palettes.modes import name_without_mode, slug
from colourmodels.palettes.palette import Swatch

# Three bytes, parted by commas or spaces.
_CHANNELS = re.compile(r"(\d{1,3}),? *(?<!\d)(\d{1,3}),? *(?<!\d)(\d{1,3})")
_CHANNELS_KEY = re.compile(r"(.+)-(?:channels?|rgb)")
_MOST_ALIASES_COMPARED = 8
_UNMATCHED_CHANNELS = "it is written as bare channels, which repeat no colour that was read"


@dataclass(eq=False, slots=True)
class _Found:
    node: Node
    value: Value
    embedded: Literal | None = None
    """Where the colour is written, if it is only part of the node's value."""

    @property
    def literal(self) -> Literal | None:
        return self.embedded or self.node.literal

    @property
    def aliased(self) -> Node | None:
        return None if self.node.fade else self.value.target

    @property
    def place(self) -> str:
        return self.node.program.source.line_at((self.literal or self.node).span[0])


def read_programs(file: InputFile, sources: Sequence[Source]) -> None:
    """Add the colours of some programs to the file, following references between them, and count those lost."""
    _Reader(file, sources).read()


class _Reader:
    def __init__(self, file: InputFile, sources: Sequence[Source]) -> None:
        self._file = file
        modules = Modules(file, sources)
        self._scopes = Scopes(modules)
        self._evaluator = Evaluator(file, self._scopes)
        self._programs = list(modules.chosen)
        self._passed: dict[Program, list[Span]] = {program: list(program.comments) for program in self._programs}
        """The spans of each program that have been read, or have had a warning of their own."""
        self._found: list[_Found] = []
        self._of_node: dict[Node, _Found] = {}
        self._holders: dict[Node, None] = {}
        self._channel_strings: list[Node] = []
        self._channel_copies: dict[Node, list[Node]] = {}
        self._names: dict[_Found, Name] = {}

    def read(self) -> None:
        # An imported file joins the list once a colour is found to come from it.
        for program in self._programs:
            self._visit(program.root, depth=0)
        self._match_channel_strings()
        self._name_colours()
        for found in self._names:
            self._add(found)
        for program, passed in self._passed.items():
            warn_of_unnamed_vectors(self._file.warnings, program.code, program.source)
            count_outside(self._file.warnings, program.source, passed)

    def _lose(self, cause: str, node: Node) -> None:
        if node.origin and node.origin.program in self._passed:
            # It is counted where it is written.
            return
        label = node.key if node.key and not node.literal else " ".join(node.text[:200].split())
        self._file.warnings.lose(cause, f"{quoted(label)} ({node.place})")
        if not node.origin:
            self._passed[node.program].append(node.span)

    def _visit(self, node: Node, depth: int) -> None:
        # What is brought from so deep within other objects is listed where it is written.
        if node.origin and depth > limits.DEEPEST:
            return
        if node.reference and node.role is Role.DECLARED and node.key in node.program.imports.names:
            return
        if node.key and node.parent:
            self._holders[node.parent] = None
            self._holders[clues.named_holder(node.parent)] = None
        is_definition = _is_definition(node)
        try:
            value = self._evaluator.value(node) if is_definition or node.literal else None
        except UnknownError as error:
            self._lose(str(error), node)
            return
        if value:
            self._take(_Found(node, value))
            return
        if node.string and _CHANNELS.fullmatch(node.string) and _CHANNELS_KEY.fullmatch(slug(node.key)):
            self._channel_strings.append(node)
        for literal in node.embedded:
            self._take_embedded(node, literal)
        # In a JavaScript theme, `primary: blue` has all of blue's steps. Elsewhere a whole object is only passed on.
        if node.children or (is_definition and node.program.language.has_object_literals):
            for member in self._scopes.members(node).in_order:
                self._visit(member, depth + 1)
        if not is_definition and node.reference:
            self._count_if_changed(node)

    def _count_if_changed(self, argument: Node) -> None:
        """Count a colour as lost if it is passed to something that makes another, and is not only used."""
        try:
            is_colour = self._evaluator.value(argument) is not None
        except UnknownError:
            is_colour = True
        holder = clues.named_holder(argument)
        if is_colour and holder.role in (Role.DECLARED, Role.MEMBER) and clues.is_changed_by_code(argument):
            self._lose(COMPUTED, argument)

    def _take(self, found: _Found) -> None:
        self._found.append(found)
        with ErrorsAt(found.place):
            limits.check_count(len(self._found))
        if not found.node.origin:
            self._passed[found.node.program].append((found.literal or found.node).span)
        if found.embedded is None:
            self._of_node[found.node] = found
        target = found.value.target
        if target and target.program not in self._passed:
            self._programs.append(target.program)
            self._passed[target.program] = list(target.program.comments)

    def _take_embedded(self, node: Node, literal: Literal) -> None:
        source = node.program.source
        try:
            meaning = read_literal(literal, source)
        except ValueError:
            self._file.warnings.lose(UNREADABLE, f"{quoted(literal.text)} ({source.line_at(literal.span[0])})")
            self._passed[node.program].append(literal.span)
            return
        self._take(_Found(node, Value.from_meaning(meaning), literal))

    def _match_channel_strings(self) -> None:
        """Tie each string of channels to the colour that it repeats, as MUI's `mainChannel` repeats `main`."""
        by_key = {(node.parent, slug(node.key)): found for node, found in self._of_node.items()}
        for copy in self._channel_strings:
            found = by_key.get((copy.parent, slug(copy.key).rpartition("-")[0]))
            codes = [int(code) for code in re.findall(r"\d+", copy.string or "")]
            if found is None or list(to_bytes(found.value.colour)) != codes:
                self._lose(_UNMATCHED_CHANNELS, copy)
                continue
            while found:
                self._channel_copies.setdefault(found.node, []).append(copy)
                found = self._of_node.get(found.value.target) if found.value.target else None

    def _name_colours(self) -> None:
        themes = Themes(list(self._holders))
        names = {found: naming.build_name(found.node, found.embedded, themes) for found in self._found}
        modeless: dict[Program, list[Name]] = {}
        for found, name in names.items():
            if not name.mode:
                modeless.setdefault(found.node.program, []).append(name)
        for neighbours in modeless.values():
            themed = modes_in_names(name.text for name in neighbours)
            for name in neighbours:
                name.mode, name.stem = themed.get(name.text, ("", ""))

        for found, name in names.items():
            nearest = list(islice(self._targets_of(found), _MOST_ALIASES_COMPARED))
            is_repeat = any(_only_passes_on(name, names[target]) for target in nearest)
            if not nearest or not (is_repeat or _comes_under_no_new_name(found.node)):
                self._names[found] = name
        naming.tell_apart(list(self._names.values()))
        self._group_namesakes_by_file()
        naming.number_twins(list(self._names.values()))

    def _group_namesakes_by_file(self) -> None:
        places = {(naming.place_of(name), found.node.program) for found, name in self._names.items()}
        counts = Counter(place for place, _ in places)
        shared = {name.shared for name in self._names.values() if counts[naming.place_of(name)] > 1}
        for found, name in self._names.items():
            if name.shared in shared:
                name.file_group = found.node.program.source.member

    def _targets_of(self, found: _Found) -> Iterator[_Found]:
        """Yield the colour that an alias refers to, then what that refers to, and so on."""
        while found.aliased and (target := self._of_node.get(found.aliased)):
            yield target
            found = target

    def _alias_of(self, found: _Found) -> str:
        """Return the name of the nearest listed colour that `found` refers to, or "" if there is none."""
        return next((self._names[target].text for target in self._targets_of(found) if target in self._names), "")

    def _add(self, found: _Found) -> None:
        node = found.node
        value = found.value
        name = self._names[found]
        if found.embedded:
            recolour = partial(editing.recolour_literal, node.program.source, found.embedded, value.source)
            is_changed = clues.is_changed_on_its_line(found.embedded) or clues.is_followed_by_a_change(found.embedded)
        else:
            recolour = partial(editing.recolour_node, node, value, self._channel_copies.get(node, ()))
            is_changed = not node.origin and clues.is_changed_by_code(node)
        doubt = clues.CHANGED_BY_CODE if is_changed else value.source.doubt
        entry = Entry(
            recolour=recolour,
            computed=value.target is not None,
            guess=doubt,
            copies_left=partial(self._copies_of, found),
        )
        is_told_by_name = name.shared == name_without_mode(Swatch(value.colour, name.text, id="", mode=name.mode))
        self._file.add(
            value.colour,
            name.text,
            doubt,
            entry,
            group=name.group,
            mode=name.mode,
            alias=self._alias_of(found),
            shared_name="" if is_told_by_name or not name.mode else name.shared,
        )

    def _copies_of(self, edited: _Found) -> list[str]:
        """Describe other written colours that seem to stand for this one. Roles that are alike by chance do not."""
        own = self._names[edited]
        copies = []
        for found, name in self._names.items():
            is_alike = found.literal and found is not edited and found.value.colour == edited.value.colour
            is_in_mode = name.mode == own.mode or not name.mode or not own.mode
            has_no_key = found.embedded or edited.embedded or not found.node.key or not edited.node.key
            is_namesake = (
                name.steps == own.steps
                or name.shared == own.shared
                or (not own.shows_groups and found.node.key == edited.node.key)
            )
            if is_alike and is_in_mode and (has_no_key or is_namesake):
                copies.append(f"{quoted(name.text)} ({found.place})")
        return copies + _comments_that_repeat(edited.node, edited.value.colour)


def _is_definition(node: Node) -> bool:
    """Whether a node gives a name to its value, and does not only use it."""
    if node.role is Role.LOOSE:
        return bool(node.theme) or (node.is_branch and node.parent is not None and _is_definition(node.parent))
    return node.role is not Role.TYPE and not (node.role is Role.ASSIGNED and node.key == DEFAULT_EXPORT)


def _comes_under_no_new_name(node: Node) -> bool:
    """Whether a node only repeats a member of an object, in a second constant for it or in `{ colors }`."""
    if node.is_unpacked:
        return True
    written = next(holder for holder in node.lineage() if holder.origin is None)
    return (
        node.origin is not None and bool(written.reference) and (written.is_shorthand or written.role is Role.DECLARED)
    )


def _only_passes_on(alias: Name, target: Name) -> bool:
    """Whether an alias is its target over again, as a scheme's `primary = primaryLight` is."""
    if naming.place_of(alias) == naming.place_of(target):
        return True
    return (alias.shared, alias.mode) == (target.shared, target.mode)


def _comments_that_repeat(node: Node, colour: Colour) -> list[str]:
    """Describe the comments, on a node's line or the line above, that give the colour's hex code."""
    source = node.program.source
    code = node.program.code
    line_start = source.text.rfind("\n", 0, node.span[0])
    above = source.text.rfind("\n", 0, max(line_start, 0)) + 1
    start = line_start if code[above : max(line_start, 0)].strip() else above
    end = source.text.find("\n", node.span[1])
    end = len(source.text) if end < 0 else end
    digits = to_hex(colour)[1:]
    nearby = (span for span in node.program.comments if span[1] > start and span[0] < end)
    return [f"a comment ({source.line_at(span[0])})" for span in nearby if digits in source.text[slice(*span)].lower()]
