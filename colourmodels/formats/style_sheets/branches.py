"""Which of Sass's declarations apply at all, as far as plain conditions and unused mixins tell."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from colourmodels.formats.style_sheets.scopes import Block, Branch, Scope
from colourmodels.formats.style_sheets.variables import SASS, Module, SheetFile, Variable, identifier_of

_WORD = r"""\$?[A-Za-z][\w-]*|\d+|"[^"#]*"|'[^'#]*'"""
_TEST = re.compile(rf"\(?\s*(?P<not>not\s+)?(?P<left>{_WORD})(?:\s*(?P<sign>[=!]=)\s*(?P<right>{_WORD}))?\s*\)?")


def _move(variable: Variable, scope: Scope) -> None:
    variable.scope = scope
    for member in variable.members:
        _move(member, scope)


class _Switches:
    """The Sass variables that hold one plain word, as the files are gone through in order."""

    def __init__(self) -> None:
        self._words: dict[tuple[Module, str], str | None] = {}
        self._verdicts: dict[Block, bool | None] = {}

    def _value(self, text: str, file: SheetFile) -> str | None:
        if not re.fullmatch(_WORD, text):
            return None
        if not text.startswith(SASS):
            return text.strip("\"'")
        declared = file.find_global(identifier_of(SASS, text[1:]))
        return self._words.get(declared) if declared else None

    def _truth(self, text: str, file: SheetFile) -> bool | None:
        test = _TEST.fullmatch(text)
        if test is None or (test["not"] and test["sign"]) or (left := self._value(test["left"], file)) is None:
            return None
        if not test["sign"]:
            return (left in ("false", "null")) == bool(test["not"])
        right = self._value(test["right"], file)
        return None if right is None else (left == right) == (test["sign"] == "==")

    def _decide(self, branch: Branch, file: SheetFile) -> bool | None:
        own = self._truth(branch.test, file)
        earlier = [self._truth(test, file) for test in branch.earlier]
        if own is False or any(earlier):
            return False
        return None if own is None or None in earlier else True

    def is_taken(self, branch: Branch, file: SheetFile) -> bool | None:
        """None if that cannot be told."""
        if branch.block not in self._verdicts:
            self._verdicts[branch.block] = self._decide(branch, file)
        return self._verdicts[branch.block]

    def note(self, variable: Variable) -> None:
        key = variable.configures or (variable.file.module, variable.identifier)
        if "default" not in variable.flags or self._words.get(key, "null") == "null":
            # A local one may hide the file's own, so after it nothing is sure.
            self._words[key] = None if variable.scope.blocks else self._value(variable.text, variable.file)


def split_by_branches(
    files: Iterable[SheetFile], variables: Sequence[Variable]
) -> tuple[list[Variable], list[Variable]]:
    """Those that apply or may, and those that do not. A branch that is taken stops being a scope."""
    includes = (re.findall(r"@include\s+(?:[\w-]+\.)?([\w-]+)", file.sheet.text) for file in files)
    included = {name.replace("_", "-") for names in includes for name in names}
    switches = _Switches()
    kept: list[Variable] = []
    dropped: list[Variable] = []
    for variable in variables:
        scope = variable.scope
        # A mixin's conditions depend on its arguments.
        branches = () if scope.mixin else scope.branches
        verdicts = {branch.block: switches.is_taken(branch, variable.file) for branch in branches}
        if False in verdicts.values() or (scope.mixin and scope.mixin not in included and "global" in variable.flags):
            dropped.append(variable)
            continue
        if any(verdicts.values()):
            blocks = tuple(block for block in scope.blocks if not verdicts.get(block))
            undecided = tuple(branch for branch in branches if not verdicts[branch.block])
            _move(variable, replace(scope, blocks=blocks, branches=undecided))
        if variable.sigil == SASS:
            switches.note(variable)
        kept.append(variable)
    return kept, dropped
