"""What a selector picks out: the whole page or a component, in which theme, and how specifically."""

import re
from functools import lru_cache
from typing import NamedTuple

from colourmodels.formats.style_sheets.brackets import cut_before, split_list
from colourmodels.formats.style_sheets.conditions import ALWAYS, Condition, Fact, Origin, all_of, any_of, opposite, when
from colourmodels.palettes import modes

ROOT = "root"
BODY = "body"
EVERY = "*"
UNSAID = ""
# Selectors Level 4, "Calculating a selector's specificity", with its three counts in one number.
ID_WEIGHT = 1_000_000
CLASS_WEIGHT = 1_000
TAG_WEIGHT = 1

_ELEMENTS = {":root": ROOT, "html": ROOT, ":host": ROOT, "body": BODY, "*": EVERY}
_CHOICES = (":is", ":where", ":matches")
_OF_THE_ROOT = (":has", ":host", ":host-context")
_DECORATIONS = re.compile(r"::?(?:backdrop|before|after)")
_CALL = re.compile(r"(:[\w-]+)\((.*)\)")
_ATTRIBUTE = re.compile(
    r"""\[ \s* (?P<name> [\w-]+ ) \s*
        (?: [~|^*$]?= \s* ["']? (?P<value> [^"'\]]*? ) ["']? (?:\s+[is])? \s* )?
    \]""",
    re.VERBOSE,
)
_THEME_ATTRIBUTE = re.compile(r"theme|mode|scheme|appearance")
_PREFIXED_THEME = re.compile(r".*?-((?:theme|mode|scheme)-+(?:light|dark).*|(?:light|dark)-(?:theme|mode))")
_NAMED_THEME = re.compile(r"theme-+(\w+)|(\w+)-theme")
_STATE_PREFIX = re.compile(r"^(?:is|ui)-")
_PAGE_AT_START = re.compile(r"^(?::root|html|body|:host) ")
_DEEPEST = 8
_MOST_MATCHES = 64


class Match(NamedTuple):
    """One kind of element that a selector matches."""

    condition: Condition = ALWAYS
    element: str = UNSAID
    component: str = ""
    """The selector without its theme. Empty for the whole page."""


def _class_mode(name: str) -> str:
    prefixed = _PREFIXED_THEME.fullmatch(name)
    if mode := modes.theme_mode(prefixed[1] if prefixed else _STATE_PREFIX.sub("", name)):
        return mode
    named = _NAMED_THEME.fullmatch(name)
    return (named[1] or named[2]) if named else ""


def _attribute_fact(name: str, value: str | None) -> Fact | None:
    own_mode = _class_mode(name.removeprefix("data-"))
    is_for_themes = bool(_THEME_ATTRIBUTE.search(name))
    if value is None:
        has_to_do_with_themes = own_mode or name.endswith(("theme", "mode", "scheme"))
        return Fact(f"[{name}]", own_mode, Origin.PAGE) if has_to_do_with_themes else None
    origin = Origin.PAGE
    if own_mode == modes.DARK and value in ("true", "false", ""):
        mode = modes.LIGHT if value == "false" else modes.DARK
    elif is_for_themes:
        mode = "" if value in ("default", "auto", "system") else modes.mode_named(value)
        origin = Origin.NAMED_THEME if own_mode in (modes.LIGHT, modes.DARK) else Origin.PAGE
    elif not (mode := modes.theme_mode(value) or modes.theme_mode(name.removeprefix("data-"))):
        return None
    return Fact(f"[{name}={value}]", mode, origin, attribute=name)


def _theme_fact(part: str) -> Fact | None:
    """None if the class or attribute has nothing to do with themes."""
    if part.startswith("."):
        if not (mode := _class_mode(part[1:])):
            return None
        return Fact(part, "" if mode == "default" else mode, Origin.PAGE)
    attribute = _ATTRIBUTE.fullmatch(part)
    return _attribute_fact(attribute["name"], attribute["value"]) if attribute else None


def _parts(compound: str) -> list[str]:
    """Its simple selectors."""
    joined = re.sub(r"(?<!\\)::", ":\0", compound)
    return [part.replace("\0", ":") for part in cut_before(joined, ".#[:") if part]


def _compounds(selector: str) -> list[tuple[str, str]]:
    """Each compound selector, after the combinator that leads to it."""
    found = []
    combinator = ""
    for piece in cut_before(selector, " >+~"):
        compound = piece.lstrip(" >+~")
        combinator += piece[: len(piece) - len(compound)]
        if compound:
            found.append((combinator, compound))
            combinator = ""
    return found


def _call_matches(part: str, name: str, arguments: str, depth: int) -> list[Match]:
    inner = [match for selector in split_list(arguments) for match in _matches(selector, depth + 1)]
    of_the_page = [match for match in inner if not match.component]
    if name == ":not":
        themes = [match.condition for match in of_the_page if match.condition != ALWAYS]
        if themes and len(themes) == len(inner):
            return [Match(opposite(any_of(themes)))]
        return [Match(opposite(any_of(themes)), component=part)]
    if name in _CHOICES and (of_the_page or (len(inner) == 1 and inner[0].condition != ALWAYS)):
        return of_the_page or inner
    if name in _OF_THE_ROOT and of_the_page:
        return [Match(any_of(match.condition for match in of_the_page))]
    return [Match(component=part)]


def _part_matches(part: str, depth: int) -> list[Match]:
    if part.lower() in _ELEMENTS:
        return [Match(element=_ELEMENTS[part.lower()], component=part)]
    if fact := _theme_fact(part):
        return [Match(when(fact))]
    if (call := _CALL.fullmatch(part)) and depth < _DEEPEST:
        return _call_matches(part, call[1].lower(), call[2], depth)
    return [Match(component=part)]


def _join(first: Match, second: Match, combinator: str = "") -> Match:
    element = second.element if second.element not in (UNSAID, EVERY) else first.element or second.element
    component = first.component + combinator + second.component if second.component else first.component
    return Match(all_of([first.condition, second.condition]), element, component)


def _names_a_component(text: str) -> bool:
    parts = (part for _, compound in _compounds(text) for part in _parts(compound))
    return not all(
        part.lower() in _ELEMENTS or part.startswith(":not(") or _DECORATIONS.fullmatch(part) for part in parts
    )


def _compound_matches(compound: str, depth: int) -> list[Match]:
    parts = _parts(compound)
    choices = [_part_matches(part, depth) for part in parts]
    if any(_names_a_component(match.component) for matches in choices for match in matches):
        # `.button.is-dark` is a kind of button, and no theme.
        for index, part in enumerate(parts):
            if part.startswith(".is-"):
                choices[index] = [Match(component=part)]
    found = [Match()]
    for matches in choices:
        found = [_join(first, second) for first in found for second in matches][:_MOST_MATCHES]
    return found


def _matches(selector: str, depth: int) -> list[Match]:
    found = [Match()]
    for index, (combinator, compound) in enumerate(_compounds(selector)):
        matches = _compound_matches(compound, depth)
        if index:
            # The root lies within nothing.
            matches = [match._replace(element=BODY) for match in matches if match.element != ROOT]
        found = [_join(first, second, combinator) for first in found for second in matches][:_MOST_MATCHES]
    return [match._replace(component=_component_name(match)) for match in found]


def _component_name(match: Match) -> str:
    if not _names_a_component(match.component):
        return ""
    # `html.dark .button` and `.dark .button` are two ways to one button.
    name = match.component if match.condition == ALWAYS else _PAGE_AT_START.sub("", match.component)
    return name.strip(" >")


@lru_cache(maxsize=4096)
def matches_of(selector: str) -> tuple[Match, ...]:
    """For one selector of a list."""
    return tuple(_matches(selector, 0))


def is_decoration(selector: str) -> bool:
    """Such as `::before`, which stands beside `*` in a list, and is not the page itself."""
    return bool(_DECORATIONS.search(selector))


def _part_weight(part: str, depth: int) -> int:
    call = _CALL.fullmatch(part)
    name = call[1].lower() if call else ""
    if part == "*" or name == ":where":
        return 0
    if call and name in (*_CHOICES, *_OF_THE_ROOT, ":not") and depth < _DEEPEST:
        own = CLASS_WEIGHT if name.startswith(":host") else 0
        return own + max(specificity_of(selector, depth + 1) for selector in split_list(call[2]))
    if part.startswith("#"):
        return ID_WEIGHT
    return CLASS_WEIGHT if part[0] in ".[:" and not part.startswith("::") else TAG_WEIGHT


@lru_cache(maxsize=4096)
def specificity_of(selector: str, depth: int = 0) -> int:
    return sum(_part_weight(part, depth) for _, compound in _compounds(selector) for part in _parts(compound))
