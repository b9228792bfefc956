"""What each variable of a style sheet comes to, on an element and in a mode."""

import re
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from colourmodels.formats.reading.references import ELSEWHERE, UNREADABLE, CycleError, Resolver, UnknownError
from colourmodels.formats.style_sheets.cascade import Cascade
from colourmodels.formats.style_sheets.conditions import Way
from colourmodels.formats.style_sheets.expressions import Expressions, as_text
from colourmodels.formats.style_sheets.functions import (
    BOOTSTRAP_DEFINITIONS,
    BOOTSTRAP_FUNCTIONS,
    GTK_FUNCTIONS,
    LESS_FUNCTIONS,
    SASS_FUNCTIONS,
    Functions,
)
from colourmodels.formats.style_sheets.preprocessor import Preprocessor
from colourmodels.formats.style_sheets.scopes import PAGE, ROOT
from colourmodels.formats.style_sheets.tokens import Token, children, is_literal, significant
from colourmodels.formats.style_sheets.variables import CUSTOM, LESS, SheetFile, Variable
from colourmodels.formats.style_sheets.ways import Ways
from colourmodels.notation.reading import LONGEST

DEPENDS = re.compile(r"var\(|--theme\(|light-dark\(|[$@]|#\{", re.IGNORECASE)
_FUNCTION = re.compile(r"@function\s+([\w-]+)([^;]{0,200})")
_DEEPEST = 16


class Use(NamedTuple):
    """A declaration, where it is worked out."""

    variable: Variable
    element: str
    way: Way


class Evaluation:
    def __init__(self, files: Iterable[SheetFile], cascade: Cascade, preprocessor: Preprocessor, ways: Ways) -> None:
        self._cascade = cascade
        self._preprocessor = preprocessor
        self._ways = ways
        bodies = dict(found for file in files for found in _FUNCTION.findall(file.sheet.text))
        self.defined = {name.replace("_", "-"): "".join(body.split()) for name, body in bodies.items()}
        """The functions that the files define, each with its text as far as the first semicolon."""
        # Those are the files' own, whatever they are called, unless they are the same as Bootstrap's.
        own = {name for name, body in self.defined.items() if body != BOOTSTRAP_DEFINITIONS.get(name)}
        built_in = SASS_FUNCTIONS | BOOTSTRAP_FUNCTIONS
        self._sass_functions = {name: function for name, function in built_in.items() if name not in own}
        self._resolver = Resolver[Use, Any](self._work_out)
        self.missing: dict[str, None] = {}
        """The names that were looked for in vain."""
        self.borrowers: set[Variable] = set()
        """Those that use a variable which does not reach them, and which may not be the one that is meant."""

    def value(self, use: Use) -> Any:
        """A custom property's is text; the others' are as `Expressions` gives them. Raises UnknownError."""
        return self._resolver.value(use)

    def when_compiled(self, variable: Variable) -> Use:
        """A Sass or Less variable has one value in every mode."""
        return Use(variable, variable.scope.group, self._ways.usual)

    def target(self, reference: str, user: Use) -> Use:
        """What a name means to a declaration that uses it."""
        if reference.startswith(CUSTOM):
            found = self._reaching(reference, user) or self._borrow(reference, user)
        else:
            variable = self._preprocessor.find(reference, user.variable)
            found = self.when_compiled(variable) if variable else None
        if found is None:
            self.missing[reference] = None
            raise UnknownError(ELSEWHERE)
        return found

    def _reaching(self, identifier: str, user: Use) -> Use | None:
        # What an inline theme holds is copied into the rules that use it.
        element = PAGE if user.variable.scope.is_inline and user.element == ROOT else user.element
        found = self._cascade.find(identifier, element, user.way)
        return Use(*found, user.way) if found else None

    def _borrow(self, identifier: str, user: Use) -> Use | None:
        """A component may well lie within another, or have a second class."""
        others = [found for found in self._cascade.in_any_group(identifier, user.way) if found.element != PAGE]
        if not others:
            return None
        if user.element in (ROOT, PAGE) or len({found.variable.text for found in others}) > 1:
            self.borrowers.add(user.variable)
        return Use(*others[0], user.way)

    def _functions(self, user: Variable) -> Functions:
        if user.sigil != LESS:
            return self._sass_functions
        return GTK_FUNCTIONS if user.is_gtk else LESS_FUNCTIONS

    def _expressions(self, user: Use) -> Expressions:
        return Expressions(lambda reference: self.value(self.target(reference, user)), self._functions(user.variable))

    def _work_out(self, use: Use) -> Any:
        variable = use.variable
        text = variable.text
        if variable.members:
            return self._map(use)
        if len(text) > LONGEST:
            return ""
        if variable.sigil != CUSTOM and "var(" not in text:
            return self._expressions(use).value(variable.value.tokens)
        if not DEPENDS.search(text) and "/*" not in text and "--alpha" not in text:
            return text
        return self._substitute(variable.value.tokens, use, 0)

    def _map(self, use: Use) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        last = use.variable.value.tokens[-1]
        if last.type == "function":
            # What it is merged with.
            for sign, name in pairwise(significant(last.arguments)):
                base = self._expressions(use).value([sign, name]) if is_literal(sign, "$") else None
                if isinstance(base, dict):
                    entries |= base
        for place, member in enumerate(use.variable.members):
            entries[member.key or f"#{place}"] = partial(self.value, use._replace(variable=member))
        return entries

    def _substitute(self, tokens: Sequence[Token], user: Use, depth: int) -> str:
        if depth > _DEEPEST:
            raise UnknownError(UNREADABLE)
        rest = list(reversed(tokens))
        text = ""
        while rest and len(text) <= LONGEST:
            token = rest.pop()
            if token.type in ("function", "() block"):
                text += self._call(token, user, depth + 1)
            elif token.type == "at-keyword":
                text += as_text(self._expressions(user).value([token]))
            elif rest and (is_literal(token, "$") or is_literal(token, "#")):
                text += as_text(self._expressions(user).value([token, rest.pop()]))
            else:
                text += " " if children(token) or token.type in ("comment", "error") else token.serialize()
        return "" if rest or len(text) > LONGEST else text.strip()

    def _call(self, call: Token, user: Use, depth: int) -> str:
        name = getattr(call, "lower_name", "")
        arguments = children(call)
        separator = "/" if name == "--alpha" else ","
        cut = next((index for index, token in enumerate(arguments) if is_literal(token, separator)), len(arguments))
        first, second = arguments[:cut], arguments[cut + 1 :]
        text = partial(self._substitute, user=user, depth=depth)
        if name == "light-dark":
            return text(second if self._ways.is_dark(user.way) else first)
        if name == "--alpha":
            return f"color-mix(in oklab, {text(first)} {text(second)}, transparent)"
        if name not in ("var", "--theme"):
            return f"{name}({text(arguments)})"
        identifier = text(first)
        if not identifier.startswith(CUSTOM):
            raise UnknownError(UNREADABLE)
        if cut == len(arguments):
            return as_text(self.value(self.target(identifier, user)))
        value = self._value_if_any(identifier, user)
        return text(second) if value == "initial" else value

    def _value_if_any(self, identifier: str, user: Use) -> str:
        found = self._reaching(identifier, user)
        try:
            return as_text(self.value(found)) if found else "initial"
        except CycleError:
            # A fallback does not rescue what is part of the cycle.
            raise
        except UnknownError:
            return "initial"
