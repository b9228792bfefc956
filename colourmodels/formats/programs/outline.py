"""A program as a tree of the things that it names, with each written colour at its place in the tree."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Span
from colourmodels.formats.programs import expressions
from colourmodels.formats.programs.expressions import Fade, Tokens
from colourmodels.formats.programs.imports import Imports, find_imports, name_for_require
from colourmodels.formats.programs.languages import LANGUAGES, Language
from colourmodels.formats.programs.literals import Literal, find_literals, refuse_too_many
from colourmodels.formats.programs.statements import Role, parameters_in, parse_statement, unpacked_names
from colourmodels.formats.programs.tokens import (
    GROUP,
    STRING,
    WORD,
    Token,
    blank_out,
    index_of,
    span_of,
    split_items,
    tokenise,
    unquote,
)
from colourmodels.formats.reading.source import Source

_LIST_MAKER = re.compile(r"(?:list|array)Of$|(?:List|Arrays)\.(?:of|asList)$", re.IGNORECASE)
_MOST_WRAPPERS = 8


@dataclass(eq=False, slots=True)
class Node:
    """A value, with the key that it stands under."""

    program: "Program"
    parent: "Node | None"
    key: str
    role: Role
    span: Span
    """Where the value is written, not counting any wrapper or fade."""
    children: list["Node"] = field(default_factory=list)
    literal: Literal | None = None
    """The colour that is its whole value."""
    embedded: Sequence[Literal] = ()
    """Colours that are only part of its value, as in a shadow."""
    reference: tuple[str, ...] = ()
    """The names that are its whole value."""
    starts_with: tuple[str, ...] = ()
    """The names that a longer value starts with."""
    string: str | None = None
    callee: str = ""
    wrapper: tuple[str, str] = ("", "")
    """The text before and after the value that gives it another type."""
    fade: Fade | None = None
    theme: str = ""
    """The theme, light or dark, to which a condition gives it, if one does."""
    is_branch: bool = False
    parameters: frozenset[str] = frozenset()
    is_shorthand: bool = False
    """Whether one word is both its key and its value."""
    is_unpacked: bool = False
    """Whether it is one of the names in `const { a, b } = object`, which has no value of its own to change."""
    origin: "Node | None" = None
    """The member that it copies, if it is not written here but comes with another object."""
    spread: "Node | None" = None
    """The spread that brought it."""

    @property
    def text(self) -> str:
        return self.program.source.text[slice(*self.span)]

    @property
    def place(self) -> str:
        return self.program.source.line_at(self.span[0])

    @property
    def as_written(self) -> "Node":
        node = self
        while node.origin:
            node = node.origin
        return node

    def lineage(self) -> Iterator["Node"]:
        """Yield the node, and then each node that holds it, from the inside out."""
        node: Node | None = self
        while node is not None:
            yield node
            node = node.parent

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


class Program:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.language: Language = LANGUAGES[source.suffix]
        refuse_too_many(source.text)
        tokens, self.comments = tokenise(source.text, self.language)
        self.code = blank_out(source.text, self.comments)
        """The text without its comments."""
        self.imports = find_imports(self.code) if self.language.has_object_literals else Imports()
        self.root = Node(program=self, parent=None, key="", role=Role.TYPE, span=(0, len(source.text)))
        _Builder(self).fill(tokens)


class _Builder:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._language = program.language
        literals = list(find_literals(program.code, program.source))
        self._starts = [literal.span[0] for literal in literals]
        self._unplaced = {literal.span[0]: literal for literal in literals}

    def fill(self, tokens: Tokens) -> None:
        root = self._program.root
        self._add_items(root, tokens, "", depth=0)
        root.embedded = list(self._unplaced.values())

    def _add_items(self, parent: Node, tokens: Tokens, bracket: str, depth: int) -> None:
        is_list = bracket == "[" or (bracket == "(" and bool(_LIST_MAKER.search(parent.callee)))
        is_object = bracket == "{" and self._language.has_object_literals
        for index, item in enumerate(split_items(tokens, by_line=bracket in ("", "{"))):
            key, role, value, parameters = parse_statement(item, bracket, self._language)
            is_shorthand = is_object and len(item) == 1 and item[0].kind == WORD
            if is_shorthand:
                key = item[0].text
                role = Role.MEMBER
            elif is_list and role is Role.LOOSE:
                key = str(index)
                role = Role.ELEMENT
            if value:
                node = Node(program=self._program, parent=parent, key=key, role=role, span=span_of(value))
                node.parameters = parameters
                node.is_shorthand = is_shorthand
                self._add(node, value, depth)
                self._add_unpacked(node, unpacked_names(item))

    def _add_unpacked(self, whole: Node, keys: dict[str, str]) -> None:
        if whole.parent and whole.reference:
            for name, key in keys.items():
                node = Node(
                    program=self._program,
                    parent=whole.parent,
                    key=name,
                    role=Role.DECLARED,
                    span=whole.span,
                    is_unpacked=True,
                )
                node.reference = (*whole.reference, key)
                whole.parent.children.append(node)

    def _add(self, node: Node, value: Tokens, depth: int) -> None:
        assert node.parent
        # Conditions nest without brackets, so the tokeniser's own limit does not bound this.
        limits.check_depth(depth // 2)
        node.parent.children.append(node)
        start, end = node.span
        value = self._unwrap(node, value)
        if node.literal is None:
            self._describe(node, value, depth)
        starts = self._starts[bisect_left(self._starts, start) : bisect_left(self._starts, end)]
        node.embedded = [self._unplaced.pop(start) for start in starts if start in self._unplaced]

    def _unwrap(self, node: Node, value: Tokens) -> Tokens:
        """Return a value without its brackets, wrappers and fade, and record those on the node."""
        for _ in range(_MOST_WRAPPERS):
            value = expressions.strip_padding(value)
            start, end = node.span = span_of(value)
            if literal := self._literal_that_is(value):
                node.literal = self._unplaced.pop(literal.span[0])
                break
            if inner := self._only_value_in(node, value):
                value = inner
            elif inner := expressions.unwrap_value(value):
                code = self._program.code
                before = code[start : inner[0].start]
                after = code[inner[-1].end : end]
                node.wrapper = node.wrapper[0] + before, after + node.wrapper[1]
                value = inner
            elif node.fade is None and (faded := expressions.split_fade(value)):
                value, node.fade = faded
            else:
                break
        node.span = span_of(value)
        return value

    def _literal_that_is(self, value: Tokens) -> Literal | None:
        start, end = span_of(value)
        if len(value) == 1 and value[0].kind == STRING:
            start += 1
            end -= 1
        literal = self._unplaced.get(start)
        return literal if literal and literal.span[1] == end else None

    def _only_value_in(self, node: Node, value: Tokens) -> Tokens:
        """Return what brackets hold, or what the body of a computed property returns, if it is one value."""
        is_body = value[0].text == "{" and not self._language.has_object_literals and node.role is not Role.TYPE
        if len(value) > 1 or not (value[0].text == "(" or is_body):
            return ()
        item = expressions.only_item(value[0])
        return item if item and parse_statement(item, value[0].text, self._language).role is Role.LOOSE else ()

    def _describe(self, node: Node, value: Tokens, depth: int) -> None:
        """Record whether a value is a string, a reference, a function, a choice or a call, and add its parts."""
        path, used = expressions.leading_path(value)
        if len(value) == 1 and value[0].kind == STRING:
            node.string = unquote(value[0])
        elif used == len(value):
            node.reference = path
        elif path == ("require",) and len(value) == 2 and len(value[1].inner) == 1:
            node.reference = (name_for_require(unquote(value[1].inner[0])),)
        elif (arrow := index_of(value[:-1], "=>")) and self._language.has_object_literals:
            brackets = index_of(value[:arrow], "(")
            node.parameters = parameters_in(value[:arrow] if brackets is None else value[brackets].inner)
            node.role = Role.FUNCTION
            body = value[arrow + 1 :]
            result = Node(program=self._program, parent=node, key="", role=Role.LOOSE, span=span_of(body))
            self._add(result, body, depth + 1)
        elif branches := expressions.find_branches(value, self._program.code):
            for theme, branch in branches:
                choice = Node(
                    program=self._program,
                    parent=node,
                    key="",
                    role=Role.LOOSE,
                    span=span_of(branch),
                    theme=theme,
                    is_branch=True,
                )
                self._add(choice, branch, depth + 1)
        else:
            node.starts_with = path
            node.callee = expressions.callee_of(value)
            for group in self._groups_in(value[used:]):
                self._add_items(node, group.inner, group.text, depth + 1)

    def _groups_in(self, value: Tokens) -> Iterator[Token]:
        """Yield the bracketed groups in a value, except the arguments of a written colour."""
        for token in value:
            if token.kind == GROUP:
                before = bisect_left(self._starts, token.start)
                literal = self._unplaced.get(self._starts[before - 1]) if before else None
                if literal is None or literal.span[1] < token.end:
                    yield token
