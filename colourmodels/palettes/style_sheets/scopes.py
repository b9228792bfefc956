"""What the selectors and at-rules around a variable say: its mode, and whether it belongs to one component."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from colourmodels.palettes import modes

_MARK = re.compile(r"""\.([\w-]+)|\[\s*([\w-]+)\s*(?:[~|^*]?=\s*["']?([^"'\]]*)["']?\s*i?\s*)?\]""")
_WHOLE_PAGE = re.compile(
    r":root|:host(?:-context)?|(?<![\w.#-])(?:html|body)(?![\w-])|::?(?:backdrop|before|after)|:(?:where|is|has)\b|[*&>()\s,]"
)
_NEGATION = re.compile(r":not\((?:[^()]|\([^()]*\))*\)")
_ALTERNATIVE = re.compile(r"(?:[^,(]++|\((?:[^()]++|\([^()]*+\))*+\)?)++")
_LONGEST = 400


class Condition(NamedTuple):
    block: int
    own: str
    """Empty for a loop."""
    earlier: tuple[str, ...] = ()
    """Those of the branches before it, which must all be false."""


@dataclass(frozen=True)
class Scope:
    group: str = ""
    """The component's selector; empty for the whole page."""
    mode: str = ""
    layered: bool = False
    inline: bool = False
    """In Tailwind's `@theme inline`, whose variables are only second names, never set on the page."""
    conditions: tuple[Condition, ...] = ()
    """Those of Sass's `@if` and loops that are around it, and have not been settled."""
    mixin: str = ""
    weight: tuple[bool, int, int] = (False, 0, 0)
    """Whether its selector is nearer the content than the root is, and then its specificity."""
    blocks: tuple[int, ...] = ()
    """Where each enclosing block starts."""


def _mode_of_mark(mark: re.Match[str]) -> str | None:
    """None if the class or attribute has nothing to do with themes."""
    name, attribute, value = mark.groups("")
    if attribute and value:
        if re.search(r"theme|mode|scheme|appearance", attribute):
            return "" if value in ("default", "auto", "system") else modes.mode_named(value)
        return modes.theme_mode(value) or (modes.theme_mode(attribute.removeprefix("data-")) or None)
    name = name or attribute.removeprefix("data-")
    own = re.fullmatch(r"theme-+(\w+)|(\w+)-theme", name)
    return modes.theme_mode(re.sub(r"^(?:is|ui)-", "", name)) or (own[1] or own[2] if own else None)


def _alternative(selector: str) -> tuple[str, str]:
    """Its group and its mode."""
    found = []

    def drop(mark: re.Match[str]) -> str:
        found.append(mode := _mode_of_mark(mark))
        return mark[0] if mode is None else ""

    # What a selector excludes names no mode.
    parts = re.split(f"({_NEGATION.pattern})", selector)
    rest = "".join(each if place % 2 else _MARK.sub(drop, each) for place, each in enumerate(parts)).strip(" >")
    return (rest if _WHOLE_PAGE.sub("", _NEGATION.sub("", rest)) else ""), modes.joined(*filter(None, found))


def _weight(selector: str) -> tuple[bool, int, int]:
    counted = re.sub(r":where\((?:[^()]|\([^()]*\))*\)|:(?:not|is|has)\b|::[\w-]+", "", selector)
    marks = re.compile(r"\[[^\]]*\]|[.:][\w-]+")
    elements = re.findall(r"[\w-]+|\*", marks.sub(" ", counted))
    return bool({"body", "*"} & set(elements)), len(marks.findall(counted)), sum(each != "*" for each in elements)


def _in_selector(scope: Scope, selector: str) -> Scope:
    alternatives = [_alternative(each) for each in _ALTERNATIVE.findall(selector)] or [("", "")]
    groups, named = zip(*alternatives, strict=True)
    group = groups[0] if all(groups) else ""
    if scope.group:
        group = group.replace("&", scope.group) if "&" in group else f"{scope.group} {group}".strip()
    return replace(
        scope,
        group=group[:_LONGEST],
        mode=modes.joined(scope.mode, named[0] if all(named) else ""),
        weight=max(map(_weight, _ALTERNATIVE.findall(selector)), default=scope.weight),
    )


def _media_mode(condition: str) -> str:
    scheme = re.search(r"prefers-color-scheme\s*:\s*(light|dark)", condition)
    negated = re.search(r"\bnot\b", condition)
    if scheme and negated:
        return modes.LIGHT if scheme[1] == modes.DARK else modes.DARK
    if negated:
        return ""
    found = {
        "high-contrast": re.search(r"prefers-contrast\s*:\s*(?:more|high)", condition),
        "forced-colours": re.search(r"forced-colors\s*:\s*active", condition),
        "print": condition.strip() == "print",
        modes.P3: re.search(
            r"color-gamut\s*:\s*(?:p3|rec2020)|dynamic-range|display-p3|\b(?:ok)?l(?:ab|ch)\(", condition
        ),
    }
    return modes.joined(scheme[1] if scheme else "", *(mode for mode, present in found.items() if present))


def _in_at_rule(scope: Scope, keyword: str, rest: str) -> Scope:
    if keyword in ("layer", "theme"):
        return replace(scope, layered=True, inline=scope.inline or (keyword == "theme" and "inline" in rest.split()))
    if keyword in ("media", "supports", "container"):
        mode = _media_mode(rest)
        always = rest in ("screen", "all", "only screen") or (keyword == "supports" and not rest.startswith("not"))
    else:
        mode = next(filter(None, map(modes.theme_mode, re.findall(r"[a-z]+", rest))), "")
        always = keyword in ("include", "mixin", "plugin", "at-root")
    if mode or always:
        return replace(scope, mode=modes.joined(scope.mode, mode))
    return replace(scope, group=f"{scope.group} @{keyword} {rest}".strip()[:_LONGEST])


def inside(scope: Scope, prelude: str, start: int, before: Scope) -> Scope:
    """The scope of the block that follows a selector or an at-rule's opening. `before` is the previous block's."""
    prelude = " ".join(re.sub(r"/\*.*?\*/", " ", prelude[: 10 * _LONGEST], flags=re.DOTALL).split())[:_LONGEST]
    scope = replace(scope, blocks=(*scope.blocks, start))
    if flow := re.fullmatch(r"@(if|else(?: ?if)?|each|for|while)\b ?(.*)", prelude):
        last = before.conditions[-1] if before.conditions else Condition(start, "")
        earlier = (*last.earlier, last.own)[-_LONGEST:] if flow[1].startswith("else") else ()
        own = flow[2] if flow[1].endswith("if") else "true" * (flow[1] == "else")
        return replace(scope, conditions=(*scope.conditions, Condition(start, own, earlier)))
    if mixin := re.match(r"@mixin ([\w-]+)", prelude):
        scope = replace(scope, mixin=mixin[1].replace("_", "-"))
    if rule := re.fullmatch(r"@([\w-]+) ?(.*)", prelude.lower()):
        return _in_at_rule(scope, rule[1], rule[2])
    return _in_selector(scope, prelude)


def daisy_mode(block: str) -> str:
    """Of one of daisyUI's `@plugin "daisyui/theme"` blocks."""
    if re.search(r"(?<![\w-])default\s*:\s*true", block):
        return ""
    name = re.search(r"""(?<![\w-])name\s*:\s*["']?([\w -]+)""", block)
    return modes.DARK if re.search(r"prefersdark\s*:\s*true", block) else modes.mode_named(name[1] if name else "")
