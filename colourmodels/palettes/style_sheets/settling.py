"""Before the cascade: which declarations apply at all, and which mode the unmarked ones are."""

import re
from collections.abc import Sequence
from dataclasses import replace

from colourmodels.palettes.modes import DARK, LIGHT
from colourmodels.palettes.style_sheets.scopes import Condition, Scope
from colourmodels.palettes.style_sheets.tokens import Sheet
from colourmodels.palettes.style_sheets.variables import CUSTOM, SASS, Variable

_WORD = r"""\$?[A-Za-z][\w-]*|\d+|"[^"#]*"|'[^'#]*'"""
_TEST = re.compile(rf"\(?\s*(not\s+)?({_WORD})(?:\s*([=!])=\s*({_WORD}))?\s*\)?")


def _move(variable: Variable, scope: Scope) -> None:
    variable.scope = scope
    for each in variable.members:
        _move(each, scope)


class _Switches:
    """The Sass variables that hold one plain word, as the file is gone through in order."""

    def __init__(self) -> None:
        self._words: dict[str, str | None] = {}
        self._verdicts: dict[int, bool | None] = {}

    def _value(self, text: str) -> str | None:
        if not re.fullmatch(_WORD, text):
            return None
        return self._words.get(text.replace("_", "-")) if text.startswith(SASS) else text.strip("\"'")

    def _truth(self, text: str) -> bool | None:
        test = _TEST.fullmatch(text)
        if test is None or (test[1] and test[3]) or (left := self._value(test[2])) is None:
            return None
        if not test[3]:
            return (left in ("false", "null")) == bool(test[1])
        right = self._value(test[4])
        return None if right is None else (left == right) == (test[3] == "=")

    def holds(self, condition: Condition) -> bool | None:
        """None if that cannot be told."""
        if condition.block not in self._verdicts:
            own, earlier = self._truth(condition.own), list(map(self._truth, condition.earlier))
            unknown = own is None or None in earlier
            self._verdicts[condition.block] = False if own is False or any(earlier) else None if unknown else True
        return self._verdicts[condition.block]

    def note(self, variable: Variable, text: str) -> None:
        if "default" not in variable.flags or self._words.get(variable.identifier, "null") == "null":
            # A local one may hide the file's own, so after it nothing is sure.
            self._words[variable.identifier] = None if variable.scope.blocks else self._value(text)


def split_by_conditions(sheet: Sheet, variables: Sequence[Variable]) -> tuple[list[Variable], list[Variable]]:
    """Those that apply or may, and those that do not. A block whose condition holds stops being a scope."""
    included = {each.replace("_", "-") for each in re.findall(r"@include\s+([\w-]+)", sheet.text)}
    switches, kept, dropped = _Switches(), list[Variable](), list[Variable]()
    for variable in variables:
        scope = variable.scope
        # A mixin's conditions depend on its arguments.
        verdicts = {each.block: None if scope.mixin else switches.holds(each) for each in scope.conditions}
        if False in verdicts.values() or (scope.mixin and scope.mixin not in included and "global" in variable.flags):
            dropped.append(variable)
            continue
        if any(verdicts.values()):
            blocks = tuple(each for each in scope.blocks if not verdicts.get(each))
            unsettled = tuple(each for each in scope.conditions if not verdicts[each.block])
            _move(variable, replace(scope, blocks=blocks, conditions=unsettled))
        if variable.sigil == SASS:
            switches.note(variable, sheet.text_of(variable.value))
        kept.append(variable)
    return kept, dropped


def mark_unmarked_modes(sheet: Sheet, variables: Sequence[Variable]) -> None:
    """Where a light theme overrides `:root`, what `:root` has is the dark one."""
    lit = {(each.name, each.scope.group) for each in variables if each.scope.mode == LIGHT and each.sigil == CUSTOM}
    rivals = [each for each in variables if each.sigil == CUSTOM and (each.name, each.scope.group) in lit]
    values = {(each.name, each.scope.group, each.scope.mode): sheet.text_of(each.value) for each in rivals}
    for each in (each for each in rivals if not each.scope.mode):
        own, light, dark = (values.get((each.name, each.scope.group, mode)) for mode in ("", LIGHT, DARK))
        _move(each, replace(each.scope, mode=LIGHT if own == light else DARK if dark in (None, own) else "default"))
