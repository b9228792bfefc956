"""Rewriting an SVG's styles in the spellings that resvg reads: it has no variables, and only CSS's older colours."""

import re

import tinycss2

from app.files.pictures.svg_findings import Findings
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_bytes, to_hex
from colourmodels.notation.reading import parse

ROOT_MARK = "data-huewright-root"
"""An attribute for the outermost element, since resvg has no `:root`."""
IMPORTANT = " !important"
_COLOURS = ("fill", "stroke", "color", "stop-color", "flood-color", "lighting-color")
_LINK = re.compile(
    r"""
    url\( \s*+ ["']? ([^"')]*+) ["']? \s*+ \)  # the target, which may be quoted
    (.*)                                       # what follows, such as a fallback colour
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_VARIABLE = re.compile(
    r"""
    var\( \s*+ (--[\w-]++) \s*+                 # the name
    (?: , ( (?: [^()] | \([^()]*+\) )*+ ) )?    # a fallback, which may hold one level of brackets
    \)
    """,
    re.VERBOSE,
)
_CSS_COLOUR = re.compile(
    r"""
      \#\w++                 # a hex code
    | [a-z]* [g-z] [a-z]*+   # a name, with a letter that is no hex digit
    | [a-z-]++ \( .* \)      # a function
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_MATCHED_SELECTOR = re.compile(
    r"""(?:
        [\w\s.\#,>+*-]                                      # names, classes, ids and what joins them
      | \[ [\w-]++ (?: [~|]?= ["']?[\w\s\#.-]*+["']? )? \]  # an attribute, or its whole value or a word of it
      | :first-child
    )++""",
    re.VERBOSE,
)
_COMPUTED = re.compile(r"\b(?:var|calc|min|max|clamp)\(")
_LONGEST_COLOUR = 500
_DEEPEST_VARIABLES = 8


def parse_declarations(style: str | list[object]) -> dict[str, str]:
    """Return each property of a style with its value, which ends with `IMPORTANT` if it is marked so."""
    found: dict[str, str] = {}
    for parsed in tinycss2.parse_blocks_contents(style, skip_comments=True, skip_whitespace=True):
        if parsed.type == "declaration":
            name = parsed.name if parsed.name.startswith("--") else parsed.lower_name
            value = tinycss2.serialize(token for token in parsed.value if token.type != "comment").strip()
            if parsed.important:
                found[name] = value + IMPORTANT
            elif not found.get(name, "").endswith(IMPORTANT):
                found[name] = value
    return found


class Restyler:
    """Rewrites the styles of one document, and adds to `findings` whatever resvg will not draw."""

    def __init__(self, ids: set[str], findings: Findings) -> None:
        self._ids = ids
        self._findings = findings
        self._variables: dict[str, set[str]] = {}
        self._important: dict[str, str] = {}
        self._read: dict[str, Colour | None] = {}

    def learn_variables(self, properties: dict[str, str]) -> None:
        for name, value in properties.items():
            if name.startswith("--"):
                self._variables.setdefault(name, set()).add(value.removesuffix(IMPORTANT))

    def parse_rules(self, sheet: str) -> list[tuple[str, dict[str, str]]]:
        """Return the selector and properties of each rule that resvg can match."""
        found = []
        for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
            if rule.type == "at-rule":
                if rule.lower_at_keyword == "import":
                    self._findings.outside.add("a style sheet")
                elif rule.lower_at_keyword not in ("charset", "namespace"):
                    self._findings.not_drawn.add(f"@{rule.lower_at_keyword} rules")
            elif rule.type == "qualified-rule":
                selector = tinycss2.serialize(rule.prelude).strip().replace(":root", f"[{ROOT_MARK}]")
                if any(token.type == "{} block" for token in rule.content):
                    self._findings.not_drawn.add("nested CSS rules")
                if _MATCHED_SELECTOR.fullmatch(selector):
                    found.append((selector, parse_declarations(rule.content)))
                elif not re.search(":(hover|focus|active)", selector):
                    self._findings.not_drawn.add(f"the rule for {tinycss2.serialize(rule.prelude)}")
        return found

    def restyle(self, properties: dict[str, str], in_style: bool) -> dict[str, str]:
        """Return the properties with their variables filled in, and without colours that cannot be read."""
        done = {}
        for name, written in properties.items():
            if name.startswith("--"):
                continue
            value = self._substitute_variables(written.removesuffix(IMPORTANT))
            self._findings.check_property(name, value, in_style)
            if name in _COLOURS:
                value = self._rewrite_paint(value.strip())
            elif _COMPUTED.search(value):
                self._findings.not_drawn.add(f"{name}: {value}")
            elif link := _LINK.match(value):
                target = self._resolve_link(link[1])
                value = target + link[2] if target else "none"
            if value and written.endswith(IMPORTANT):
                done[name] = value + IMPORTANT
                # Of two that apply to one part, resvg takes the weaker.
                if self._important.setdefault(name, value) != value:
                    self._findings.not_drawn.add("the order among !important rules")
            elif value:
                done[name] = value
        return done

    def _substitute_variables(self, value: str) -> str:
        def replacement(found: re.Match[str]) -> str:
            values = self._variables.get(found[1], {found[2]} if found[2] else set())
            # One that is set to several values would need the cascade.
            return next(iter(values)).strip()[:_LONGEST_COLOUR] if len(values) == 1 else found[0]

        for _ in range(_DEEPEST_VARIABLES):
            if "var(" in value and len(value) < _LONGEST_COLOUR:
                value = _VARIABLE.sub(replacement, value)
        return value

    def _resolve_link(self, target: str) -> str | None:
        """Return `url(target)` if the target is a part of this file, and otherwise None."""
        target = target.strip()
        if not target.startswith("#"):
            self._findings.outside.add(target)
        return f"url({target})" if target.startswith("#") and target[1:] in self._ids else None

    def _rewrite_paint(self, value: str) -> str:
        """Return a colour or a link as resvg reads it, or an empty string if it is to be left out."""
        if link := _LINK.match(value):
            if found := self._resolve_link(link[1]):
                return found
            value = link[2].strip() or "none"
        if value.lower() in ("", "none", "inherit", "currentcolor", "context-fill", "context-stroke"):
            return value.lower().replace("currentcolor", "currentColor")
        if "icc-color(" in value:
            self._findings.not_drawn.add("icc-color()")
            value = value.partition("icc-color(")[0].strip()
        if (colour := self._parse_colour(value)) is None:
            self._findings.unread.add(value)
            return ""
        if not in_gamut(colour):
            self._findings.wide.add(value)
        if colour.alpha == 1:
            return to_hex(colour)
        red, green, blue = to_bytes(colour)
        return f"rgba({red},{green},{blue},{colour.alpha:.4f})"

    def _parse_colour(self, value: str) -> Colour | None:
        if value not in self._read:
            # Only CSS's own forms: a browser would not take `3a7bd5`, though Huewright's fields do.
            is_css = _CSS_COLOUR.fullmatch(value[:_LONGEST_COLOUR])
            try:
                self._read[value] = parse(value) if is_css else None
            except ValueError:
                self._read[value] = None
        return self._read[value]
