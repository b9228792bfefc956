"""Which declaration a name means, at a place in a style sheet and in a mode."""

from bisect import bisect_left
from collections.abc import Sequence

from colourmodels.palettes.modes import fallbacks
from colourmodels.palettes.style_sheets.tokens import Sheet
from colourmodels.palettes.style_sheets.variables import CUSTOM, LESS, SASS, Variable


class Cascade:
    def __init__(self, sheet: Sheet, variables: Sequence[Variable]) -> None:
        self._sheet = sheet
        self._rivals: dict[tuple[object, ...], list[Variable]] = {}
        self._anywhere: dict[tuple[str, str | None], Variable] = {}
        for each in variables:
            if not ("default" in each.flags and each.sigil == SASS and self._is_set(each)):
                self._rivals.setdefault(self._key(each), []).append(each)
                for mode in (each.scope.mode, None):
                    self._anywhere.setdefault((each.identifier, mode), each)
        self._winners = {key: max(reversed(rivals), key=self._rank) for key, rivals in self._rivals.items()}

    @staticmethod
    def _key(variable: Variable) -> tuple[object, ...]:
        scope = variable.scope
        if variable.sigil == CUSTOM:
            return variable.identifier, scope.group, scope.mode
        return variable.identifier, () if "global" in variable.flags and not scope.conditions else scope.blocks

    @staticmethod
    def _rank(variable: Variable) -> tuple[int, ...]:
        """What is set on the body hides what it would inherit. Then CSS Cascade 5: importance, layers, specificity."""
        if variable.sigil != CUSTOM:
            return ()
        important, (nearer, *specificity) = "important" in variable.flags, variable.scope.weight
        return nearer, important, variable.scope.layered == important, *specificity

    def _is_set(self, variable: Variable) -> bool:
        earlier = self._visible(variable.identifier, variable)
        return earlier is not None and self._sheet.text_of(earlier.value) != "null"

    def winners(self) -> list[Variable]:
        """The declarations that hold in the end, each in the place of the first of its rivals."""
        return list(self._winners.values())

    def rivals(self, variable: Variable) -> list[Variable]:
        """The other declarations of its name in its scope and mode."""
        return [each for each in self._rivals.get(self._key(variable), ()) if each is not variable]

    def _visible(self, identifier: str, user: Variable) -> Variable | None:
        """Sass takes the latest declaration before the use, and Less the last of all; both the innermost."""
        for depth in range(len(user.scope.blocks), -1, -1):
            rivals = self._rivals.get((identifier, user.scope.blocks[:depth]), [])
            before = bisect_left(rivals, user.whole[0], key=lambda each: each.whole[0])
            if count := len(rivals) if identifier.startswith(LESS) else before:
                return rivals[count - 1]
        return None

    def declared(self, identifier: str, group: str, mode: str) -> Variable | None:
        return self._winners.get((identifier, group, mode))

    def find(self, identifier: str, user: Variable, mode: str) -> Variable | None:
        """In the user's own scope, or on the whole page."""
        if not identifier.startswith(CUSTOM):
            return self._visible(identifier, user)
        found = (self.declared(identifier, group, each) for group in (user.scope.group, "") for each in fallbacks(mode))
        return next(filter(None, found), None)

    def find_anywhere(self, identifier: str, mode: str) -> Variable | None:
        """Such as on `.button`, for a use on `.button-large`."""
        return next(filter(None, (self._anywhere.get((identifier, each)) for each in (*fallbacks(mode), None))), None)
