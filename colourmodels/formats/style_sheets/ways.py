"""The modes of a style sheet, and the ways into each: a dark theme often has a class and a media query."""

from collections.abc import Iterable

from colourmodels.formats.style_sheets.cascade import Cascade, Property
from colourmodels.formats.style_sheets.conditions import PLAIN, SYSTEM_DARK, Case, Origin, Way, mode_of
from colourmodels.formats.style_sheets.scopes import PAGE, Scope
from colourmodels.palettes import modes
from colourmodels.palettes.modes import DARK, LIGHT

UNMARKED = "default"
"""The mode of a page without any theme's mark, where that is neither the light theme nor the dark."""

_FEW_DIFFERENCES = 0.1


def _is_built(way: Way) -> bool:
    return any(fact.origin is Origin.BUILD for fact in way)


def _with_built_facts(ways: list[Way]) -> list[Way]:
    """What a build makes of `@variant dark` is taken to hold on the sheet's other ways into the dark."""
    real = {way: set(modes.parts_of(mode_of(way))) for way in ways if not _is_built(way)}
    built = [way for way in ways if _is_built(way)]
    facts = {fact for way in built for fact in way if fact.origin is Origin.BUILD}
    joined = [way | {fact for fact in facts if set(modes.parts_of(fact.mode)) <= parts} for way, parts in real.items()]
    return joined + [
        way for way in built if not any(way <= other and mode_of(way) == mode_of(other) for other in joined)
    ]


class Ways:
    def __init__(self, cascade: Cascade, uses_light_dark: bool) -> None:
        self._cascade = cascade
        self._uses_light_dark = uses_light_dark
        self._properties: dict[str, list[Property]] = {}
        self._cases: dict[str, dict[Case, None]] = {}
        self._by_group: dict[str, dict[str, list[Way]]] = {}
        self._plain_modes: dict[str, str] = {}
        seen: set[tuple[Scope, str]] = set()
        for declared, variables in cascade.declarations.items():
            self._properties.setdefault(declared.group, []).append(declared)
            cases = self._cases.setdefault(declared.group, {})
            for scope in (variable.scope for variable in variables if (variable.scope, declared.group) not in seen):
                seen.add((scope, declared.group))
                own = (target for target in scope.targets if target.group == declared.group)
                cases |= dict.fromkeys(case for target in own for case in target.condition)

    def of(self, group: str) -> dict[str, list[Way]]:
        """By mode: light first, and each mode before those that fall back on it."""
        if group != PAGE and self._cases.get(group, {}).keys() <= {Case()}:
            return self.of(PAGE)
        if group not in self._by_group:
            ways = self._find_ways([*self._cases.get(PAGE, ()), *self._cases.get(group, ())])
            self._plain_modes[group] = self._find_plain_mode(group, ways)
            by_mode: dict[str, list[Way]] = {LIGHT: []}
            for way in ways:
                by_mode.setdefault(self._mode_of(way, self._plain_modes[group]), []).append(way)
            self._by_group[group] = dict(sorted(by_mode.items(), key=lambda item: len(modes.parts_of(item[0]))))
        return self._by_group[group]

    def count(self, group: str) -> int:
        """Roughly how many there are, without finding them."""
        return sum(len(self._cases.get(owner, ())) for owner in {PAGE, group})

    @property
    def usual(self) -> Way:
        """The first way into the light mode."""
        return self.of(PAGE)[LIGHT][0]

    def is_dark(self, way: Way) -> bool:
        """As `light-dark()` takes it."""
        return DARK in modes.parts_of(self._mode_of(way, self._page_plain_mode()))

    def _page_plain_mode(self) -> str:
        self.of(PAGE)
        return self._plain_modes[PAGE]

    def _find_ways(self, cases: list[Case]) -> list[Way]:
        ways = dict.fromkeys([PLAIN, *(case.simplest_way() for case in cases)])
        named = {mode_of(way) for way in ways}
        # A rule for when it is not dark implies a dark mode.
        implied = [fact for case in cases if not case.required for fact in sorted(case.forbidden, key=repr)]
        if self._uses_light_dark:
            implied.append(SYSTEM_DARK)
        for fact in implied:
            if fact.mode not in (*named, "", "print"):
                named.add(fact.mode)
                ways[Case(frozenset({fact})).simplest_way()] = None
        return _with_built_facts(list(ways))

    @staticmethod
    def _mode_of(way: Way, plain_mode: str) -> str:
        mode = mode_of(way)
        names_a_theme = SYSTEM_DARK in way or any(fact.mode and fact.origin > Origin.SYSTEM for fact in way)
        return mode if names_a_theme else modes.join_modes(plain_mode, mode)

    def _share_that_differs(self, properties: Iterable[Property], way: Way) -> float:
        """Of the properties that the plain page has too."""
        pairs = [(self._cascade.winner(wanted, PLAIN), self._cascade.winner(wanted, way)) for wanted in properties]
        differences = [plain.variable.text != other.variable.text for plain, other in pairs if plain and other]
        return sum(differences) / max(len(differences), 1)

    def _find_plain_mode(self, group: str, ways: list[Way]) -> str:
        """Where a light theme overrides `:root`, what `:root` has is the dark one."""
        properties = self._properties.get(group, [])
        light, dark = (
            min((self._share_that_differs(properties, way) for way in ways if mode_of(way) == mode), default=None)
            for mode in (LIGHT, DARK)
        )
        if not light:
            return LIGHT if group == PAGE else self._page_plain_mode()
        if not dark:
            return DARK
        return LIGHT if light < min(dark, _FEW_DIFFERENCES) else UNMARKED
