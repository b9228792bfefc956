"""What the selectors and at-rules around a variable say of where and when it holds."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from colourmodels.formats.style_sheets.brackets import split_list
from colourmodels.formats.style_sheets.conditions import ALWAYS, Condition, Way, all_of, holds, mode_of, when_built_for
from colourmodels.formats.style_sheets.layers import TAILWIND_DEFAULTS, TAILWIND_THEME, Layer, Layers
from colourmodels.formats.style_sheets.queries import Query, read_media_query, read_supports_query
from colourmodels.formats.style_sheets.selectors import (
    BODY,
    EVERY,
    ID_WEIGHT,
    Match,
    is_decoration,
    matches_of,
    specificity_of,
)
from colourmodels.palettes import modes

PAGE = ""
"""The body, and so all that is shown. It is also the group of the page's swatches."""
ROOT = "the root"

_FLOW = re.compile(r"@(if|else(?: ?if)?|each|for|while)\b ?(.*)")
_TRANSPARENT_RULES = ("include", "mixin", "plugin", "at-root")
_LONGEST_GROUP = 400
_LONGEST_PRELUDE = 20_000
_MOST_SELECTORS = 256


class Block(NamedTuple):
    """A pair of braces in a sheet, with what opens them."""

    member: str
    start: int
    brace: int
    end: int


class Branch(NamedTuple):
    """Of Sass's `@if`, or the body of a loop."""

    block: Block
    test: str
    """Empty for a loop."""
    earlier: tuple[str, ...] = ()
    """The tests of the branches before it, which must all be false."""


class Selector(NamedTuple):
    text: str
    """With the selectors around it put in."""
    extra_weight: int = 0

    @property
    def specificity(self) -> int:
        return specificity_of(self.text) + self.extra_weight


class Target(NamedTuple):
    element: str
    """`ROOT`, `PAGE`, or a component's selector."""
    condition: Condition
    specificity: int

    @property
    def group(self) -> str:
        return PAGE if self.element == ROOT else self.element


@dataclass(frozen=True, eq=False)
class Scope:
    selectors: tuple[Selector, ...] = ()
    media: Condition = ALWAYS
    theme: Condition = ALWAYS
    """What a mixin, a variant or a file's name says."""
    rules_outside: str = ""
    """The at-rules around its selector that stand for no mode, such as a query of the width."""
    rules_inside: str = ""
    rival: str = ""
    """The file that it is loaded from, if that sets the page's variables anew for some other page."""
    layer: Layer = ()
    is_setting: bool = False
    """In `@use ... with (...)`."""
    is_inline: bool = False
    """In Tailwind's `@theme inline`, whose variables are only second names, never set on the page."""
    branches: tuple[Branch, ...] = ()
    """Those around it that have not been decided."""
    mixin: str = ""
    blocks: tuple[Block, ...] = ()

    @cached_property
    def targets(self) -> tuple[Target, ...]:
        """Of a list that has the page in it, only the page."""
        listed = self.selectors or (Selector(":root"),)
        plain = [selector for selector in listed if not is_decoration(selector.text)]
        found = [(selector, match) for selector in listed for match in matches_of(selector.text)]
        of_the_page = [(selector, match) for selector, match in found if not match.component]
        of_the_page = [(selector, match) for selector, match in of_the_page if selector in plain] or of_the_page
        return tuple(target for pair in of_the_page or found for target in self._targets_of(*pair))

    def _targets_of(self, selector: Selector, match: Match) -> list[Target]:
        condition = all_of([self.media, self.theme, match.condition])
        # Whatever a build makes of a theme, it is meant to override the default.
        specificity = selector.specificity + (0 if self.theme == ALWAYS else ID_WEIGHT)
        if group := " ".join(filter(None, (self.rival, self.rules_outside, match.component, self.rules_inside))):
            elements = [group[:_LONGEST_GROUP]]
        else:
            elements = {BODY: [PAGE], EVERY: [ROOT, PAGE]}.get(match.element, [ROOT])
        return [Target(element, condition, specificity) for element in elements]

    def applies(self, group: str, way: Way) -> bool:
        return any(target.group == group and holds(target.condition, way) for target in self.targets)

    @property
    def group(self) -> str:
        return self.targets[0].group if self.targets else PAGE

    @cached_property
    def mode(self) -> str:
        """The one that it is for, if it is for only one."""
        named = {mode_of(case.required) for target in self.targets for case in target.condition}
        return named.pop() if len(named) == 1 else ""

    def for_theme(self, mode: str) -> "Scope":
        return replace(self, theme=all_of([self.theme, when_built_for(mode)])) if mode else self

    def within_rule(self, rule: str) -> "Scope":
        if any(target.group for target in self.targets) and self.selectors:
            return replace(self, rules_inside=f"{self.rules_inside} {rule}".strip()[:_LONGEST_GROUP])
        return replace(self, rules_outside=f"{self.rules_outside} {rule}".strip()[:_LONGEST_GROUP])

    def within_query(self, query: Query, rule: str) -> "Scope":
        scope = replace(self, media=all_of([self.media, query.condition]))
        return scope if query.is_known else scope.within_rule(rule)


def _nest(outer: tuple[Selector, ...], text: str, is_plain_css: bool) -> tuple[Selector, ...]:
    inner = split_list(text)[:_MOST_SELECTORS]
    if not outer:
        return tuple(Selector(":root" if selector == "&" else selector) for selector in inner)
    # CSS gives `&` the specificity of the most specific selector that it stands for. Sass writes each one out.
    highest = max(parent.specificity for parent in outer) if is_plain_css else 0
    nested = []
    for parent in outer[: max(_MOST_SELECTORS // len(inner), 1)]:
        extra = parent.extra_weight + max(highest - parent.specificity, 0)
        for selector in inner:
            whole = selector if "&" in selector else f"& {selector}"
            written_out = whole[:_LONGEST_GROUP].replace("&", parent.text)
            nested.append(Selector(written_out[:_LONGEST_GROUP], extra * whole.count("&")))
    return tuple(nested)


def _within_branch(scope: Scope, keyword: str, test: str, previous: Scope) -> Scope:
    earlier: tuple[str, ...] = ()
    if keyword.startswith("else") and previous.branches:
        last = previous.branches[-1]
        earlier = (*last.earlier, last.test)[-_MOST_SELECTORS:]
    if not keyword.endswith("if"):
        test = "true" if keyword == "else" else ""
    return replace(scope, branches=(*scope.branches, Branch(scope.blocks[-1], test, earlier)))


def _within_at_rule(scope: Scope, keyword: str, rest: str) -> Scope:
    rule = f"@{keyword} {rest}".strip()
    if keyword == "theme":
        layer = TAILWIND_DEFAULTS if "default" in rest.split() else TAILWIND_THEME
        return replace(scope, layer=layer, is_inline=scope.is_inline or "inline" in rest.split())
    if keyword == "media":
        return scope.within_query(read_media_query(rest), rule)
    if keyword == "supports":
        return scope.within_query(read_supports_query(rest), rule)
    mode = next(filter(None, map(modes.theme_mode, re.findall(r"[a-z]+", rest))), "")
    if mode and keyword != "container":
        return scope.for_theme(mode)
    return scope if keyword in _TRANSPARENT_RULES else scope.within_rule(rule)


def enter(scope: Scope, prelude: str, block: Block, previous: Scope, layers: Layers, is_plain_css: bool) -> Scope:
    """The scope within a block, which a selector or an at-rule opens. `previous` is that of the block before it."""
    prelude = " ".join(re.sub(r"/\*.*?\*/", " ", prelude[:_LONGEST_PRELUDE], flags=re.DOTALL).split())
    scope = replace(scope, blocks=(*scope.blocks, block))
    if flow := _FLOW.fullmatch(prelude):
        return _within_branch(scope, flow[1], flow[2], previous)
    rule = re.fullmatch(r"@([\w-]+) ?(.*)", prelude)
    if rule is None:
        return replace(scope, selectors=_nest(scope.selectors, prelude, is_plain_css))
    keyword = rule[1].lower()
    if keyword == "layer":
        return replace(scope, layer=layers.add(scope.layer, rule[2], scope.media))
    if keyword == "mixin":
        scope = replace(scope, mixin=re.split(r"[^\w-]", rule[2])[0].replace("_", "-"))
    return _within_at_rule(scope, keyword, rule[2].lower()[:_LONGEST_GROUP])


def daisy_mode(block: str) -> str:
    """Of one of daisyUI's `@plugin "daisyui/theme"` blocks."""
    if re.search(r"(?<![\w-])default\s*:\s*true", block):
        return ""
    if re.search(r"prefersdark\s*:\s*true", block):
        return modes.DARK
    name = re.search(r"""(?<![\w-])name\s*:\s*["']?([\w -]+)""", block)
    return modes.mode_named(name[1]) if name else ""
