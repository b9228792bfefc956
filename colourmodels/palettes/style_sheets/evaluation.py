"""What each variable of a style sheet comes to in each mode."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from colourmodels.notation.reading import LONGEST
from colourmodels.palettes.modes import DARK, parts_of
from colourmodels.palettes.references import ELSEWHERE, UNREADABLE, Resolver, UnknownError
from colourmodels.palettes.style_sheets.cascade import Cascade
from colourmodels.palettes.style_sheets.expressions import Expressions, as_text
from colourmodels.palettes.style_sheets.functions import BOOTSTRAP_FUNCTIONS, LESS_FUNCTIONS, SASS_FUNCTIONS
from colourmodels.palettes.style_sheets.tokens import Sheet, Token, children, is_literal, significant
from colourmodels.palettes.style_sheets.variables import CUSTOM, LESS, Variable

DEPENDS = re.compile(r"var\(|--theme\(|light-dark\(|[$@]|#\{", re.IGNORECASE)
_DEEPEST = 16


class Evaluation:
    def __init__(self, sheet: Sheet, cascade: Cascade) -> None:
        self._sheet, self._cascade = sheet, cascade
        # A function that the file defines is its own, whatever it is called.
        own = {name.replace("_", "-") for name in re.findall(r"@function\s+([\w-]+)", sheet.text)}
        self._sass = {name: each for name, each in (SASS_FUNCTIONS | BOOTSTRAP_FUNCTIONS).items() if name not in own}
        self._resolver = Resolver[tuple[Variable, str], Any](self._work_out)

    def value(self, variable: Variable, mode: str) -> Any:
        """A custom property's is text; the others' are as `Expressions` gives them. Raises UnknownError."""
        return self._resolver.value((variable, mode if variable.sigil == CUSTOM else ""))

    def target(self, identifier: str, user: Variable, mode: str) -> Variable:
        found = self._cascade.find(identifier, user, mode) or self._cascade.find_anywhere(identifier, mode)
        if found is None:
            raise UnknownError(ELSEWHERE)
        return found

    def _expressions(self, user: Variable, mode: str) -> Expressions:
        return Expressions(
            lambda identifier: self.value(self.target(identifier, user, mode), mode),
            LESS_FUNCTIONS if user.sigil == LESS else self._sass,
        )

    def _work_out(self, key: tuple[Variable, str]) -> Any:
        variable, mode = key
        text = self._sheet.text_of(variable.value)
        if variable.members:
            return self._map(variable)
        if len(text) > LONGEST:
            return ""
        if variable.sigil != CUSTOM and "var(" not in text:
            return self._expressions(variable, mode).value(variable.value.tokens)
        if not DEPENDS.search(text) and "/*" not in text and "--alpha" not in text:
            return text
        return self._substituted(variable.value.tokens, variable, mode, 0)

    def _map(self, variable: Variable) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        last = variable.value.tokens[-1]
        if last.type == "function":
            # What it is merged with.
            words = significant(last.arguments)
            for sign, name in pairwise(words):
                if is_literal(sign, "$") and isinstance(
                    base := self._expressions(variable, "").value([sign, name]), dict
                ):
                    entries |= base
        for place, member in enumerate(variable.members):
            entries[member.key or f"#{place}"] = partial(self.value, member, "")
        return entries

    def _substituted(self, tokens: Sequence[Token], user: Variable, mode: str, depth: int) -> str:
        if depth > _DEEPEST:
            raise UnknownError(UNREADABLE)
        rest, text = list(tokens)[::-1], ""
        while rest and len(text) <= LONGEST:
            token = rest.pop()
            if token.type in ("function", "() block"):
                text += self._call(token, user, mode, depth + 1)
            elif token.type == "at-keyword":
                text += as_text(self._expressions(user, mode).value([token]))
            elif rest and (is_literal(token, "$") or is_literal(token, "#")):
                text += as_text(self._expressions(user, mode).value([token, rest.pop()]))
            else:
                text += " " if children(token) or token.type in ("comment", "error") else token.serialize()
        return "" if rest or len(text) > LONGEST else text.strip()

    def _call(self, call: Token, user: Variable, mode: str, depth: int) -> str:
        name, arguments = getattr(call, "lower_name", ""), children(call)
        separator = "/" if name == "--alpha" else ","
        cut = next((index for index, each in enumerate(arguments) if is_literal(each, separator)), len(arguments))
        first, second = arguments[:cut], arguments[cut + 1 :]
        text = partial(self._substituted, user=user, mode=mode, depth=depth)
        if name == "light-dark":
            return text(second if DARK in parts_of(mode) else first)
        if name == "--alpha":
            return f"color-mix(in oklab, {text(first)} {text(second)}, transparent)"
        if name not in ("var", "--theme"):
            return f"{name}({text(arguments)})"
        identifier = "".join(each.value for each in first if each.type == "ident")
        has_fallback = cut < len(arguments)
        if has_fallback and self._cascade.find(identifier, user, mode) is None:
            return text(second)
        try:
            value = as_text(self.value(self.target(identifier, user, mode), mode))
        except UnknownError:
            if not has_fallback:
                raise
            value = "initial"
        return text(second) if has_fallback and value == "initial" else value
