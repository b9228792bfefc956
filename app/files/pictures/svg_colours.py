"""Rewriting an SVG's styles in the few spellings that Qt reads. It draws any other colour black, and says nothing."""

import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

import tinycss2

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation.reading import parse

# Each colour property, and the opacity that can carry its alpha.
_COLOURS = {"fill": "", "stroke": "", "color": "", "stop-color": "stop-opacity", "flood-color": "flood-opacity"}
_NOT_DRAWN = {
    "clip-path": "clipping paths",
    "mix-blend-mode": "blend modes",
    "backdrop-filter": "CSS filters",
    "background": "a CSS background",
    "background-color": "a CSS background",
    "animation": "animation",
    "paint-order": "paint order",
    "transform-origin": "CSS transforms",
}
_NO_EFFECT = ("", "none", "normal", "nonzero", "transparent", "initial", "inherit", "unset")
_LINK = re.compile(r"""url\(\s*+["']?([^"')]*+)["']?\s*+\)(.*)""", re.IGNORECASE | re.DOTALL)
_VARIABLE = re.compile(r"var\(\s*+(--[\w-]++)\s*+(?:,((?:[^()]|\([^()]*+\))*+))?\)")
_PLAIN_SELECTOR = re.compile(r"[\w\s.#,>*-]++")
_LONGEST_COLOUR = 500


@dataclass
class Findings:
    """How the picture differs from what a browser would draw."""

    not_drawn: set[str] = field(default_factory=set)
    outside: set[str] = field(default_factory=set)
    unread: set[str] = field(default_factory=set)
    wide: set[str] = field(default_factory=set)

    def notes(self) -> list[str]:
        wordings = (
            (self.unread, "it has colours that cannot be read, so the parts that use them have wrong ones: {}"),
            (self.not_drawn, "it is drawn without what Qt cannot draw, so its colours may differ: {}"),
            (self.outside, "it is drawn without what it takes from other files: {}"),
            (self.wide, "it has colours outside sRGB, which are drawn as their fallbacks: {}"),
        )
        return [wording.format(_listed(sorted(found))) for found, wording in wordings if found]


def _listed(items: list[str]) -> str:
    shown = ", ".join(" ".join(each.split())[:48] for each in items[:4])
    return shown + (f" and {len(items) - 4} more" if items[4:] else "")


def declarations(style: str | list[object]) -> dict[str, tuple[str, bool]]:
    """Each property's value, and whether it is important."""
    parsed = tinycss2.parse_blocks_contents(style, skip_comments=True, skip_whitespace=True)
    return {
        each.name if each.name.startswith("--") else each.lower_name: (
            tinycss2.serialize(token for token in each.value if token.type != "comment").strip(),
            each.important,
        )
        for each in parsed
        if each.type == "declaration"
    }


class Restyler:
    def __init__(self, ids: set[str], findings: Findings) -> None:
        self._ids, self._findings = ids, findings
        self._variables: dict[str, set[str]] = {}
        self._read: dict[str, Colour | None] = {}
        self.paints: dict[Colour, Element] = {}
        """Qt has no translucent colour, but it has SVG Tiny's solidColor, which must be added to the document."""

    def learn_variables(self, properties: dict[str, str]) -> None:
        for name, value in properties.items():
            if name.startswith("--"):
                self._variables.setdefault(name, set()).add(value)

    def plain(self, properties: dict[str, tuple[str, bool]]) -> dict[str, str]:
        if any(important for _, important in properties.values()):
            self._findings.not_drawn.add("the priority of !important")
        return {name: value for name, (value, _) in properties.items()}

    def rules(self, sheet: str) -> list[tuple[str, dict[str, str]]]:
        """The selector and properties of each rule that Qt can match."""
        found = []
        for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
            if rule.type == "at-rule":
                if rule.lower_at_keyword == "import":
                    self._findings.outside.add("a style sheet")
                elif rule.lower_at_keyword not in ("charset", "namespace"):
                    self._findings.not_drawn.add(f"@{rule.lower_at_keyword} rules")
            elif rule.type == "qualified-rule":
                selector = tinycss2.serialize(rule.prelude).strip().replace(":root", "svg")
                if _PLAIN_SELECTOR.fullmatch(selector):
                    found.append((selector, self.plain(declarations(rule.content))))
                elif not re.search(":(hover|focus|active)", selector):
                    self._findings.not_drawn.add(f"the rule for {selector}")
        return found

    def restyled(self, properties: dict[str, str], beneath: dict[str, str] | None = None) -> dict[str, str]:
        """`beneath` is the attributes that a style overrules."""
        done = {name: self._substituted(value) for name, value in properties.items() if not name.startswith("--")}
        for name, value in list(done.items()):
            if name.endswith("opacity") and re.fullmatch(r"\d{1,3}(\.\d+)?%", value):
                done[name] = str(float(value[:-1]) / 100)
            elif name in _NOT_DRAWN and value.lower() not in _NO_EFFECT:
                self._findings.not_drawn.add(_NOT_DRAWN[name])
            elif name == "filter" and value.lower() not in _NO_EFFECT and not _LINK.match(value):
                self._findings.not_drawn.add("CSS filters")
            elif name not in _COLOURS and (link := _LINK.match(value)):
                done[name] = self._link(link[1]) or "none"
        for name in _COLOURS.keys() & done.keys():
            done[name], alpha = self._paint(name, done[name].strip())
            if alpha < 1:
                opacity = ((beneath or {}) | done).get(_COLOURS[name], "")
                done[_COLOURS[name]] = str(alpha * (float(opacity) if re.fullmatch(r"\d*\.?\d+", opacity) else 1))
        return {name: value for name, value in done.items() if value}

    def _substituted(self, value: str) -> str:
        def replacement(found: re.Match[str]) -> str:
            values = self._variables.get(found[1], {found[2]} if found[2] else set())
            # One that is set to several values would need the cascade.
            return next(iter(values)).strip()[:_LONGEST_COLOUR] if len(values) == 1 else found[0]

        for _ in range(8):
            if "var(" in value and len(value) < _LONGEST_COLOUR:
                value = _VARIABLE.sub(replacement, value)
        return value

    def _link(self, target: str) -> str | None:
        target = target.strip()
        if not target.startswith("#"):
            self._findings.outside.add(target)
        return f"url({target})" if target.startswith("#") and target[1:] in self._ids else None

    def _paint(self, name: str, value: str) -> tuple[str, float]:
        """What to write, if anything, and the alpha that is left for the property's opacity to carry."""
        if link := _LINK.match(value):
            if found := self._link(link[1]):
                return found, 1
            value = link[2].strip() or "none"
        if value.lower() in ("", "none", "inherit", "currentcolor"):
            return value.lower().replace("currentcolor", "currentColor"), 1
        if "icc-color(" in value:
            self._findings.not_drawn.add("icc-color()")
            value = value.partition("icc-color(")[0].strip()
        if (colour := self._colour(value)) is None or (colour.alpha < 1 and name == "color"):
            self._findings.unread.add(value)
            return "", 1
        if not in_gamut(colour):
            self._findings.wide.add(value)
        if colour.alpha == 1 or _COLOURS[name]:
            return to_hex(colour), colour.alpha
        paint = {
            "id": f"huewright-{len(self.paints)}",
            "solid-color": to_hex(colour),
            "solid-opacity": str(colour.alpha),
        }
        return f"url(#{self.paints.setdefault(colour, Element('solidColor', paint)).get('id')})", 1

    def _colour(self, value: str) -> Colour | None:
        if value not in self._read:
            # Only CSS's own forms: a browser would not take `3a7bd5`, though Huewright's fields do.
            is_css = re.fullmatch(r"#\w++|[a-z]*[g-z][a-z]*+|[a-z-]++\(.*\)", value[:_LONGEST_COLOUR], re.I | re.S)
            try:
                self._read[value] = parse(value) if is_css else None
            except ValueError:
                self._read[value] = None
        return self._read[value]
