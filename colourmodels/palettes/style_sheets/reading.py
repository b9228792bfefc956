"""A style sheet's variables as swatches, each with its group, mode and alias."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.notation.css import FUNCTIONS
from colourmodels.palettes import modes, values
from colourmodels.palettes.errors import ErrorsAt
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.references import UNREADABLE, UnknownError
from colourmodels.palettes.style_sheets.bare_channels import COPY_SUFFIX, BareChannels
from colourmodels.palettes.style_sheets.cascade import Cascade
from colourmodels.palettes.style_sheets.editing import SheetEditor
from colourmodels.palettes.style_sheets.evaluation import DEPENDS, Evaluation
from colourmodels.palettes.style_sheets.expressions import css_colour
from colourmodels.palettes.style_sheets.functions import BOOTSTRAP_FUNCTIONS
from colourmodels.palettes.style_sheets.settling import mark_unmarked_modes, split_by_conditions
from colourmodels.palettes.style_sheets.tokens import Sheet
from colourmodels.palettes.style_sheets.variables import CUSTOM, SASS, Variable, Variables

_ALIAS = re.compile(r"(?:\w+\(\s*)?var\(\s*(--[^\s,()]+)\s*(?:,.*)?\)|(?:#\{)?([$@][\w-]+)\}?", re.DOTALL)
_COLOUR_CALL = re.compile(
    rf"#(?!\{{)\w*$|(?:{'|'.join(FUNCTIONS)}|color[-.][\w-]+|[\w-]+-colou?r|(?:dark|light)en|mix)\(", re.I
)
_MOST_WORKED_OUT = 200_000


class _Found(NamedTuple):
    colour: Colour
    written: str
    bare: str = ""
    guessed: bool = False


def _with_members(variables: Sequence[Variable]) -> Iterator[Variable]:
    for each in variables:
        yield from _with_members(each.members) if each.members else (each,)


class SheetReader:
    def __init__(self, file: InputFile) -> None:
        self._file, self._sheet = file, Sheet(file.text)
        self._variables = Variables(self._sheet, indented=file.suffix == "sass")
        applying, self._unused = split_by_conditions(self._sheet, self._variables.found)
        mark_unmarked_modes(self._sheet, applying)
        self._cascade = Cascade(self._sheet, applying)
        self._evaluation, self._bare = Evaluation(self._sheet, self._cascade), BareChannels(self._sheet.text)
        self._editor = SheetEditor(self._sheet, file.text)
        self._winners = self._cascade.winners()
        self._names = {each.name for each in self._winners}

    def read(self) -> None:
        dependent = []
        for variable in _with_members(self._winners):
            try:
                if found := self._colour(variable, variable.scope.mode):
                    self._add(variable, variable.scope.mode, found)
                    dependent += [variable] * bool(variable.sigil == CUSTOM and DEPENDS.search(self._text(variable)))
            except UnknownError as error:
                if self._seems_a_colour(variable):
                    self._file.warnings.lose(str(error), self._mention(variable))
        self._read_other_modes([each for each in dependent if not each.scope.inline])
        self._file.adder = self._editor.add
        self._file.is_accounted_for = True
        for each in (each for each in self._unused if _COLOUR_CALL.match(self._text(each))):
            self._file.warnings.lose("it is in a branch or a mixin that the file does not use", self._mention(each))
        for line in self._variables.lines_with_other_colours if self._file.swatches else ():
            self._file.warnings.add(
                "Colours written straight into rules are not variables, and were not read", f"line {line}"
            )

    def _text(self, variable: Variable) -> str:
        return self._sheet.text_of(variable.value)

    @staticmethod
    def _mention(variable: Variable) -> str:
        return f"{quoted(variable.name)} (line {variable.line})"

    def _colour(self, variable: Variable, mode: str) -> _Found | None:
        value = self._evaluation.value(variable, mode)
        if isinstance(value, Colour):
            return _Found(values.rgb(value.srgb, value.alpha), "#000000")
        if not isinstance(value, str) or (variable.sigil != CUSTOM and "var(" not in self._text(variable)):
            return None
        if colour := css_colour(value):
            return _Found(colour, "#000000" if "#{" in self._text(variable) else value)
        if _COLOUR_CALL.match(value) and len(variable.value.tokens) == 1 and "currentcolor" not in value.lower():
            raise UnknownError(UNREADABLE)
        function, guessed = self._bare.function_for(variable.name, value)
        # `--blue-rgb` beside `--blue` is only a means of giving that colour an alpha.
        if function and not (COPY_SUFFIX.search(variable.name) and COPY_SUFFIX.sub("", variable.name) in self._names):
            colour = css_colour(f"{function}({value})")
        return _Found(colour, value, function, guessed) if colour else None

    def _seems_a_colour(self, variable: Variable) -> bool:
        text = self._text(variable)
        if _COLOUR_CALL.match(text):
            return len(variable.value.tokens) <= 3
        single = re.fullmatch(r"[\w.-]+\(.*\)|(?:[\w-]+\.)?[$@][\w-]+|#\{.*\}", text, re.DOTALL)
        return (
            bool(single) and not re.match(r"calc|url|[\w-]*gradient", text) and values.may_name_a_colour(variable.name)
        )

    def _alias(self, variable: Variable, mode: str) -> str:
        found = _ALIAS.match(self._text(variable))
        if found is None or (found[2] and found.end() < len(self._text(variable))):
            return ""
        identifier = found[1] or (found[2].replace("_", "-") if found[2][0] == SASS else found[2])
        with suppress(UnknownError):
            target = self._evaluation.target(identifier, variable, mode)
            return target.remarks.get("name", target.name)
        return ""

    def _add(self, variable: Variable, mode: str, found: _Found) -> None:
        text, file, said = self._text(variable), self._file, variable.remarks
        rivals = self._cascade.rivals(variable) if variable.key is None else []
        copies = [each for each in rivals if self._text(each) == text]
        if mode == variable.scope.mode:
            for each in (each for each in rivals if self._text(each) not in (text, "null")):
                file.warnings.add(
                    "Where a variable is set twice, only the value that wins was read", self._mention(each)
                )
        if variable.scope.conditions:
            file.warnings.add(
                "Conditions and loops were not worked out, so these, and colours made from them, may be wrong",
                self._mention(variable),
            )
        entry = self._editor.entry([variable, *copies], mode, found.colour, found.written, found.bare)
        entry.computed = bool(DEPENDS.search(text))
        entry.copies_left = lambda: [
            quoted(variable.name + end) for end in ("-rgb", "-hsl") if variable.name + end in self._names
        ]
        caveat = f"Bare numbers were taken for the arguments of {found.bare}()" * found.guessed
        if any(f"{name}(" in text for name in BOOTSTRAP_FUNCTIONS):
            caveat = "tint-color(), shade-color() and shift-color() are not in this file, so Bootstrap's were assumed"
        name = variable.name.removesuffix(f"-{said['mode']}") if said.get("mode") else variable.name
        alias = self._alias(variable, mode)
        with ErrorsAt(f"line {variable.line}"):
            file.add(
                found.colour,
                said.get("name", name),
                caveat,
                entry,
                group=said.get("group") or variable.scope.group,
                mode=said.get("mode") or mode,
                alias=alias.removesuffix(f"-{said['mode']}") if said.get("mode") else alias,
            )

    def _read_other_modes(self, dependent: list[Variable]) -> None:
        """A variable that refers to others has a second colour wherever a mode changes those."""
        named = [*modes.modes_of(self._file.swatches), *[modes.DARK] * ("light-dark(" in self._sheet.text)]
        if len(named) * len(dependent) > _MOST_WORKED_OUT:
            self._file.warnings.add("There are too many modes to follow every alias through each of them")
            return
        for mode in dict.fromkeys(named):
            nearer = modes.fallbacks(mode)
            for variable in dependent:
                scope = variable.scope
                declared = (self._cascade.declared(variable.identifier, scope.group, each) for each in nearer)
                if scope.mode != mode and next(filter(None, declared), None) is variable:
                    with suppress(UnknownError):
                        found, usual = self._colour(variable, mode), self._colour(variable, nearer[1])
                        if found and usual and found.colour != usual.colour:
                            self._add(variable, mode, found)
