"""Which declaration the name of a Sass or Less variable means, at a place in a style sheet."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from colourmodels.formats.style_sheets.scopes import Block
from colourmodels.formats.style_sheets.variables import CUSTOM, LESS, SASS, Module, Variable


class Binding(NamedTuple):
    """One variable, however often it is declared."""

    module: Module
    identifier: str
    blocks: tuple[Block, ...] = ()


def binding_of(variable: Variable) -> Binding:
    if variable.configures:
        return Binding(*variable.configures)
    is_global = "global" in variable.flags and not variable.scope.branches
    return Binding(variable.file.module, variable.identifier, () if is_global else variable.scope.blocks)


class Preprocessor:
    def __init__(self, variables: Sequence[Variable]) -> None:
        self.declarations: dict[Binding, list[Variable]] = {}
        """Those that take effect, in order. The last holds in the end."""
        self.unused_defaults: dict[Binding, list[Variable]] = {}
        self._anywhere: dict[str, dict[Module, Variable]] = {}
        for variable in variables:
            if variable.sigil == CUSTOM:
                continue
            binding = binding_of(variable)
            if variable.sigil == SASS and "default" in variable.flags and self._is_set(variable):
                self.unused_defaults.setdefault(binding, []).append(variable)
                continue
            self.declarations.setdefault(binding, []).append(variable)
            if not binding.blocks or not variable.file.source.member:
                self._anywhere.setdefault(binding.identifier, {}).setdefault(binding.module, variable)

    def _is_set(self, variable: Variable) -> bool:
        if variable.configures:
            earlier = self._latest(Binding(*variable.configures), variable)
        else:
            earlier = self._in_scope(variable.identifier, variable)
        return earlier is not None and earlier.text != "null"

    def _latest(self, binding: Binding, user: Variable) -> Variable | None:
        """Sass takes the latest declaration before the use, and Less the last of all."""
        declarations = self.declarations.get(binding, [])
        count = len(declarations)
        if not binding.identifier.startswith(LESS):
            count = bisect_left(declarations, user.order, key=lambda variable: variable.order)
        return declarations[count - 1] if count else None

    def _in_scope(self, identifier: str, user: Variable) -> Variable | None:
        blocks = user.scope.blocks
        bindings = (Binding(user.file.module, identifier, blocks[:depth]) for depth in range(len(blocks), -1, -1))
        return next(filter(None, (self._latest(binding, user) for binding in bindings)), None)

    def find(self, reference: str, user: Variable) -> Variable | None:
        """`reference` is such as `$blue` or `colours.$blue`."""
        namespace, _, identifier = reference.rpartition(".")
        if not namespace and (found := self._in_scope(identifier, user)):
            return found
        if (declared := user.file.find_global(identifier, namespace)) and declared[0] is not user.file.module:
            return self._latest(Binding(*declared), user)
        return None if namespace else self.find_only(identifier)

    def find_only(self, identifier: str) -> Variable | None:
        """For a use that no import leads to, as when a bundler adds one: its declaration, if one module has it."""
        found = self._anywhere.get(identifier, {})
        return next(iter(found.values())) if len(found) == 1 else None
