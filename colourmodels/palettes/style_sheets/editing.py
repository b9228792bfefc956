"""Changing, renaming, adding and removing the variables of a style sheet where they stand."""

import re
from collections.abc import Sequence
from functools import partial

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.palettes.edits import Edit, Entry, Named, NotInPlaceError, Use, separator_before, with_its_line
from colourmodels.palettes.identifiers import identifier_for
from colourmodels.palettes.modes import DARK, is_default, parts_of
from colourmodels.palettes.palette import Swatch
from colourmodels.palettes.respelling import prefers_upper, respell
from colourmodels.palettes.style_sheets.expressions import css_colour
from colourmodels.palettes.style_sheets.tokens import Run, Sheet
from colourmodels.palettes.style_sheets.variables import CUSTOM, SASS, Variable


class SheetEditor:
    def __init__(self, sheet: Sheet, text: str) -> None:
        """`text` is the sheet's with its comments."""
        self._sheet, self._text = sheet, text
        self._last: dict[str, tuple[Sequence[Variable], Colour, str, str]] = {}

    def entry(self, copies: Sequence[Variable], mode: str, colour: Colour, like: str, bare: str) -> Entry:
        """`copies` are the declarations that say the same. `like` is the value written out, as a guide to notation."""
        variable = copies[0]
        own = mode == variable.scope.mode
        if own and variable.key is None and not variable.scope.group and not variable.scope.inline:
            self._last["" if is_default(mode) else mode] = copies, colour, like, bare

        runs = [self._side(each.value, mode) for each in copies]

        def put(text: str) -> list[Edit]:
            if not own and runs[0] is variable.value:
                return self._declare(variable.name, mode, text)
            return [Edit(*self._sheet.span(each), text) for each in runs]

        def recolour(new: Colour) -> list[Edit]:
            written = self._sheet.text_of(runs[0])
            return put(self._spelt(written if css_colour(written) else like, colour, new, bare))

        def point_at(name: str) -> list[Edit]:
            return put(f"var(--{identifier_for(name)})")

        def risk(new: Colour) -> str:
            widened = variable.sigil != CUSTOM and in_gamut(colour) and not in_gamut(new)
            used = widened and (variable.key is not None or self._uses(variable))
            return "Most colour functions of Sass and Less refuse a colour outside sRGB, so the build may fail" * bool(
                used
            )

        if variable.key is not None:
            return Entry(recolour, risk=risk)
        spans = (with_its_line(self._text, *each.whole) for each in copies)
        remove = (lambda: [Edit(*span, "") for span in spans]) if own else list
        return Entry(
            recolour,
            partial(self._rename, variable),
            remove,
            point_at if variable.sigil == CUSTOM else None,
            uses=partial(self._uses, variable),
            risk=risk,
        )

    def _side(self, run: Run, mode: str) -> Run:
        """Of `light-dark()`, the half for this mode."""
        if len(run.tokens) == 1 and getattr(run.tokens[0], "lower_name", "") == "light-dark":
            halves = self._sheet.split(self._sheet.within(run, 0))
            return halves[DARK in parts_of(mode)] if len(halves) == 2 else run
        return run

    def _spelt(self, like: str, old: Colour, new: Colour, bare: str) -> str:
        return respell(like, old, new, bare=bare, is_css=True, upper=prefers_upper(self._text))

    def _mentions(self, variable: Variable) -> list[re.Match[str]]:
        name = re.escape(variable.identifier)
        name = name.replace(r"\-", "[-_]") if variable.sigil == SASS else name
        return list(re.finditer(rf"(?<![\w-]){name}(?![\w-])", self._sheet.text))

    def _uses(self, variable: Variable) -> list[Use]:
        return [
            ("", each.start())
            for each in self._mentions(variable)
            if not re.match(r"\s*:", self._text[each.end() :][:9])
        ]

    def _rename(self, variable: Variable, name: str) -> Named:
        if "name" in variable.remarks:
            raise NotInPlaceError("its name is kept in a comment")
        identifier = identifier_for(name)
        return identifier, [Edit(*each.span(), variable.sigil + identifier) for each in self._mentions(variable)]

    def _declare(self, name: str, mode: str, value: str) -> list[Edit]:
        if (last := self._last.get("" if is_default(mode) else mode)) is None:
            raise NotInPlaceError(f"the file has no block of {mode or 'such'} colours to put it in")
        # A dark theme often stands twice: for the system's setting, and for a class.
        blocks = {each.scope.blocks: each for each in sorted(last[0], key=lambda each: each.whole)}
        return [self._after(each, name, value) for each in blocks.values()]

    def _after(self, variable: Variable, name: str, value: str) -> Edit:
        start, end = variable.whole
        colon = ":" + " " * self._text[start : self._sheet.span(variable.value)[0]].endswith(" ")
        flag = " !default" * ("default" in variable.flags)
        declaration = f"{separator_before(self._text, start)}{variable.sigil}{name}{colon}{value}{flag}"
        if self._text[end - 1] not in ";/":
            return Edit(end, end, ";" * (variable.sigil == CUSTOM or bool(variable.scope.blocks)) + declaration)
        # After any comment that shares the last one's line.
        comment = re.compile(r"[ \t]*(?://[^\n]*|/\*[^\n]*?\*/)").match(self._text, end)
        end = comment.end() if comment and declaration.startswith("\n") else end
        return Edit(end, end, declaration + ";")

    def add(self, swatch: Swatch) -> Named:
        last = self._last.get("" if is_default(swatch.mode) else swatch.mode)
        (copies, old, like, bare), name = last or ((), swatch.colour, "", ""), identifier_for(swatch.name)
        if swatch.alias and copies and copies[0].sigil == CUSTOM and not bare:
            return name, self._declare(name, swatch.mode, f"var(--{identifier_for(swatch.alias)})")
        return name, self._declare(name, swatch.mode, self._spelt(like, old, swatch.colour, bare))
