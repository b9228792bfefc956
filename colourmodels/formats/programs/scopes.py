"""What each name in a program stands for, and which members an object has once its spreads are followed.

Outside JavaScript and TypeScript, a name means its nearest declaration in the files that are read.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from colourmodels.formats.common.errors import LimitError
from colourmodels.formats.programs.imports import WHOLE_MODULE, Import, is_relative
from colourmodels.formats.programs.modules import Modules
from colourmodels.formats.programs.outline import Node, Program
from colourmodels.formats.programs.statements import DEFAULT_EXPORT, Role
from colourmodels.formats.reading.references import Resolver, UnknownError

_NAMED_ROLES = (Role.DECLARED, Role.TYPE, Role.FUNCTION)
_SWIFT_TYPES = ("Color", "UIColor", "NSColor", "ShapeStyle")
_HOLDERS = ("palette", "colors")
_TOKEN_PATH = re.compile(
    r"""
      var\( --[\w-]+?-(?:palette|colors)- (?P<variable>[\w-]+) \)    # as MUI and Chakra name a theme's own colours
    | \{? (?:colors\.)? (?P<dotted> [A-Za-z]\w*(?:\.\w+)+ ) \}?
    """,
    re.VERBOSE,
)
_MOST_BROUGHT = 200_000
_MOST_FILES_ASKED = 200


class Missing(NamedTuple):
    """Why a reference leads nowhere. With neither field, its value is known only when the program runs."""

    name: str = ""
    module: str = ""

    @property
    def file(self) -> str:
        return self.module if is_relative(self.module) else ""


class Given:
    """A parameter, which holds whatever its function is called with."""


class Members(NamedTuple):
    in_order: list[Node]
    by_key: dict[str, Node]


Target = Node | Missing | Given


def token_path(string: str) -> tuple[str, ...]:
    """Return the keys in a string that names another of its theme's colours, or none for any other string."""
    found = _TOKEN_PATH.fullmatch(string)
    return tuple(re.split(r"[-.]", found["variable"] or found["dotted"])) if found else ()


class Scopes:
    def __init__(self, modules: Modules) -> None:
        self._modules = modules
        self._members = Resolver[Node, Members](self._work_out_members)
        self._declared: dict[Node, dict[str, list[Node]]] = {}
        self._holders: dict[Program, list[Node]] = {}
        self._brought = 0
        self._everywhere: dict[tuple[str, str], list[Node]] = {}
        for program in modules.chosen:
            for name, nodes in self._declared_in(program.root).items():
                self._everywhere.setdefault((program.source.suffix, name), []).extend(nodes)

    def members(self, node: Node) -> Members:
        try:
            return self._members.value(node)
        except UnknownError:
            return Members([], {})

    def target(self, node: Node) -> Target | None:
        """Return what a node's whole value refers to, or None if it is not a reference."""
        if node.origin:
            return node.origin
        if node.reference:
            return self.look_up(node.reference, node)
        if node.string and node.program.language.has_object_literals and (path := token_path(node.string)):
            return self._look_up_token(path, node)
        return None

    def look_up(self, path: tuple[str, ...], user: Node) -> Target:
        """Return what a path of names stands for where the node `user` is written."""
        first_failure: Target | None = None
        for start in self._starts(path[0], user):
            found = self._descend(start, path[1:]) if isinstance(start, Node) else start
            if isinstance(found, Node):
                return found
            first_failure = first_failure or found
        if len(path) > 1:
            # What was assigned to a property, as by `theme.colors = {}`.
            assigned = self._declared_in(user.program.root).get(".".join(path[:2]))
            if assigned and assigned[-1] is not user:
                return self._descend(assigned[-1], path[2:])
        if first_failure is None and len(path) > 1 and not user.program.language.has_object_literals:
            return self._look_up_in_module(path, user)
        return first_failure or Missing(name=path[0])

    def _look_up_in_module(self, path: tuple[str, ...], user: Node) -> Target:
        """Look up a path that starts with a module's name and goes on to one of its constants."""
        for node in self._everywhere.get((user.program.source.suffix, path[1]), ()):
            if node.program.source.path.stem == path[0]:
                return self._descend(node, path[2:])
        return Missing(name=path[0] or path[1])

    def _descend(self, node: Node, keys: tuple[str, ...]) -> Target:
        for key in keys:
            members = self.members(node).by_key
            # Flutter spells `swatch[500]` as `swatch.shade500` too.
            found = members.get(key) or members.get(key.removeprefix("shade"))
            if found is None:
                return self._why_not_in(node)
            node = found
        return node

    def _why_not_in(self, node: Node) -> Missing:
        """Explain a member's absence from an object, naming any import that may hold it but was not followed."""
        for user in (node, *(child for child in node.children if child.role is Role.SPREAD)):
            if user.reference and (imported := user.program.imports.names.get(user.reference[0])):
                return Missing(user.reference[0], imported.module)
        return Missing()

    def _declared_in(self, scope: Node) -> dict[str, list[Node]]:
        if scope not in self._declared:
            declared: dict[str, list[Node]] = {}
            for child in scope.children:
                if child.role is Role.TYPE and not child.key:
                    # A companion object's names are its class's.
                    declared |= self._declared_in(child)
                elif child.role in _NAMED_ROLES or child.role is Role.ASSIGNED:
                    declared.setdefault(child.key.removeprefix("exports."), []).append(child)
            self._declared[scope] = declared
        return self._declared[scope]

    def _starts(self, name: str, user: Node) -> Iterator[Target]:
        """Yield what the first name of a path may stand for, likeliest first."""
        program = user.program
        if not name:
            for owner in _SWIFT_TYPES:
                yield from self._everywhere.get((program.source.suffix, owner), ())
            return
        if name in ("this", "self", "Self"):
            yield next(scope for scope in user.lineage() if scope.role is Role.TYPE)
            return
        if imported := program.imports.names.get(name):
            yield self._follow_import(program, imported, name, set())
            return
        for scope in user.lineage():
            if name in scope.parameters:
                yield Given()
                return
            if nodes := [node for node in self._declared_in(scope).get(name, ()) if node is not user]:
                yield from _latest_first(nodes, user)
                if nodes[0].role is not Role.TYPE:
                    return
        if not program.language.has_object_literals:
            yield from self._find_in_other_files(name, program)

    def _find_in_other_files(self, name: str, program: Program) -> list[Node]:
        """List the nearest declaration in another file: none if two are as near, but all if all are types."""
        nodes = [
            node for node in self._everywhere.get((program.source.suffix, name), ()) if node.program is not program
        ]
        if len(nodes) < 2:
            return nodes
        package = re.search(rf"import\s+([\w.]+)\.{re.escape(name)}\b", program.code)

        def nearness(node: Node) -> tuple[bool, int, int]:
            folders = node.program.source.path.parent.parts
            is_imported = package and re.search(rf"package\s+{re.escape(package[1])}(?![\w.])", node.program.code)
            shared = set(node.program.source.path.parents).intersection(program.source.path.parents)
            return bool(is_imported), len(shared), -len(folders)

        nodes.sort(key=nearness, reverse=True)
        if all(node.role is Role.TYPE for node in nodes):
            return nodes
        return nodes[:1] if nearness(nodes[0]) > nearness(nodes[1]) else []

    def _follow_import(self, importer: Program, wanted: Import, local_name: str, asked: set[Program]) -> Target:
        """Follow an import to the node that it names. `asked` holds the programs that were already tried."""
        missing = Missing(local_name, wanted.module)
        program = self._modules.imported_by(importer, wanted.module)
        if program is None or program in asked:
            return missing
        asked.add(program)
        if len(asked) > _MOST_FILES_ASKED:
            return missing
        declared = self._declared_in(program.root)
        default = declared.get(DEFAULT_EXPORT, [None])[-1]
        is_common_js = default is not None and "module.exports" in program.code
        if wanted.name == WHOLE_MODULE:
            return default if default and is_common_js else program.root
        if default and is_common_js and (member := self.members(default).by_key.get(wanted.name)):
            return member
        if wanted.name in declared:
            return declared[wanted.name][-1]
        onward = [Import(module, wanted.name) for module in program.imports.passed_on]
        if wanted.name in program.imports.names:
            onward = [program.imports.names[wanted.name]]
        found = (self._follow_import(program, source, local_name, asked) for source in onward)
        return next((node for node in found if isinstance(node, Node)), Missing(name=local_name))

    def _look_up_token(self, path: tuple[str, ...], user: Node) -> Target:
        """Look up a path in the theme that holds `user`, or else in the file's only set of colours that has it."""
        program = user.program
        own = next((scope for scope in user.lineage() if scope.key in _HOLDERS), None)
        found = self._descend(own, path) if own else Missing()
        if not isinstance(found, Node):
            if program not in self._holders:
                self._holders[program] = [node for node in program.root.walk() if node.key in _HOLDERS]
            others = (self._descend(holder, path) for holder in self._holders[program] if holder.children)
            nodes = [node for node in others if isinstance(node, Node)]
            if len(nodes) != 1:
                return found if found != Missing() else Missing(name=path[0])
            found = nodes[0]
        return self.members(found).by_key.get("value", found)

    def _work_out_members(self, node: Node) -> Members:
        if (node.origin or node.reference) and isinstance(target := self.target(node), Node):
            in_order = self._copy_members(target, node)
        else:
            in_order = [member for child in node.children for member in self._brought_by(child)]
        by_key: dict[str, Node] = {}
        for member in in_order:
            if member.key:
                by_key[member.key] = member
            elif member.children and not member.theme:
                # An object that is passed to a call, as to `createTheme`, stands for the call's result.
                by_key |= self.members(member).by_key
        if any(member.spread for member in in_order):
            in_order = [member for member in in_order if not member.key or by_key[member.key] is member]
        return Members(in_order, by_key)

    def _brought_by(self, child: Node) -> list[Node]:
        """List the members that a spread brings, or the child alone if it is no spread that can be followed."""
        if child.role is Role.SPREAD and child.parent and isinstance(target := self.target(child), Node):
            return self._copy_members(target, child.parent, spread=child)
        return [child]

    def _copy_members(self, original: Node, parent: Node, spread: Node | None = None) -> list[Node]:
        """Copy an object's members into `parent`. Raise LimitError once too many have been copied in all."""
        members = self.members(original).in_order
        self._brought += len(members)
        if self._brought > _MOST_BROUGHT:
            raise LimitError(f"its references and spreads bring more values than the limit of {_MOST_BROUGHT:,}")
        # Objects may hold each other, but nothing is brought into itself.
        holders = {holder.as_written for holder in parent.lineage()}
        copies = []
        for member in (member for member in members if member.as_written not in holders):
            if member.role in (Role.SPREAD, Role.LOOSE) and not member.theme:
                copies += self._copy_members(member, parent, spread) if member.children else []
                continue
            # The indexes of a spread list are not those of the list that it is spread into.
            if member.role is not Role.FUNCTION and not (spread and member.role is Role.ELEMENT):
                role = Role.MEMBER if member.role is Role.DECLARED else member.role
                span = (spread or parent).span
                copy = Node(
                    program=parent.program,
                    parent=parent,
                    key=member.key,
                    role=role,
                    span=span,
                    origin=member,
                    spread=spread,
                )
                copy.theme = member.theme
                copies.append(copy)
        return copies


def _latest_first(nodes: list[Node], user: Node) -> list[Node]:
    """Order a name's declarations so that the last one before its use comes first."""
    earlier = [node for node in nodes if node.span[1] <= user.span[0]]
    return [*reversed(earlier), *nodes[len(earlier) :]]
