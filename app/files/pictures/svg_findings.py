"""How the picture of an SVG differs from what a browser would draw."""

import re
from dataclasses import dataclass, field

_MOST_LISTED = 4
_LONGEST_ITEM = 48
_NO_EFFECT = ("", "none", "normal", "transparent", "auto", "initial", "inherit", "unset")
# The properties that resvg ignores or only partly follows, each with the words for it.
_IGNORED = {
    "backdrop-filter": "backdrop filters",
    "vector-effect": "vector effects",
    "pathLength": "dashes measured by pathLength",
    **dict.fromkeys(("background", "background-color", "background-image"), "a CSS background"),
    **dict.fromkeys(("animation", "animation-name"), "animation"),
    **dict.fromkeys(("mask-image", "mask-mode", "-webkit-mask", "-webkit-mask-image"), "CSS masks"),
    **dict.fromkeys(("box-shadow", "text-shadow"), "CSS shadows"),
}
# Those that it reads only as attributes, or not at all, though attributes of these names are ordinary.
_IGNORED_IN_STYLES = {
    **dict.fromkeys(("x", "y", "cx", "cy", "r", "rx", "ry", "d", "width", "height"), "shapes set by CSS"),
    **dict.fromkeys(("rotate", "scale", "translate", "transform-box"), "CSS transforms"),
}
# Those of which it reads only a link to a part of the file.
_LINKS_ONLY = {"clip-path": "CSS clipping shapes", "mask": "CSS masks"}
_CSS_TRANSFORM = re.compile(
    r"""
      \d (?![eE][-+]?\d) [a-zA-Z%]                # a number with a unit, which is not an exponent
    | (?:translate|scale|rotate) (?:[XYZ]|3d)     # the functions that SVG's own transforms lack
    | perspective
    """,
    re.VERBOSE,
)


@dataclass
class Findings:
    """Collects the features that are not drawn, the outside files, and the unreadable and wide-gamut colours."""

    not_drawn: set[str] = field(default_factory=set)
    outside: set[str] = field(default_factory=set)
    unread: set[str] = field(default_factory=set)
    wide: set[str] = field(default_factory=set)

    def check_property(self, name: str, value: str, in_style: bool) -> None:
        """Record a property as not drawn if resvg will not do what it says."""
        word = value.strip().lower()
        if word in _NO_EFFECT:
            return
        if name in _IGNORED:
            self.not_drawn.add(_IGNORED[name])
        elif name in _IGNORED_IN_STYLES and in_style:
            self.not_drawn.add(_IGNORED_IN_STYLES[name])
        elif name in _LINKS_ONLY and not word.startswith("url("):
            self.not_drawn.add(_LINKS_ONLY[name])
        elif name == "transform" and _CSS_TRANSFORM.search(value):
            self.not_drawn.add("CSS transforms")
        elif name == "color-interpolation" and word == "linearrgb":
            self.not_drawn.add("blending in linear light (linearRGB)")
        elif name == "filter" and ("drop-shadow(" in word or "blur(" in word):
            self.not_drawn.add("the full reach of CSS shadows and blurs")
        elif name == "mix-blend-mode" and word.startswith("plus-"):
            self.not_drawn.add(f"the blend mode {word}")

    def notes(self) -> list[str]:
        wordings = (
            (self.unread, "it has colours that cannot be read, so the parts that use them have wrong ones: {}"),
            (self.not_drawn, "it is drawn without some of what a browser draws, so its colours may differ: {}"),
            (self.outside, "it is drawn without what it takes from other files: {}"),
            (self.wide, "it has colours outside sRGB, which are drawn as their fallbacks: {}"),
        )
        return [wording.format(_list_some(sorted(found))) for found, wording in wordings if found]


def _list_some(items: list[str]) -> str:
    shown = ", ".join(" ".join(item.split())[:_LONGEST_ITEM] for item in items[:_MOST_LISTED])
    return f"{shown} and {len(items) - _MOST_LISTED} more" if len(items) > _MOST_LISTED else shown
