"""Judging by names and neighbours: whether an unknown value is a colour, and whether code changes a known one."""

import re

from colourmodels.formats.programs.calls import CONVERSIONS
from colourmodels.formats.programs.expressions import CHANGES_A_COLOUR
from colourmodels.formats.programs.literals import Literal
from colourmodels.formats.programs.outline import Node
from colourmodels.formats.programs.statements import Role
from colourmodels.formats.reading.leftovers import text_around
from colourmodels.formats.spelling import values
from colourmodels.palettes.modes import slug

GENERIC_KEY = re.compile(r"colou?r|value|hex|code|rgb", re.IGNORECASE)
_SET_OF_COLOURS = re.compile(r"colou?r|palette|swatch", re.IGNORECASE)
_ONE_COLOUR = re.compile(r"colou?r$", re.IGNORECASE)
_NO_VALUE = re.compile(
    r"true|false|null|nil|None|undefined|this|self|string|number|boolean|Unspecified|(?:UI|NS|CG|Q)?Color|light|dark"
)
_SETTING = re.compile(r"brightness|mode|type|variant|name|is[A-Z].*|use[A-Z].*|.*(?:[sS]cheme|[tT]heme|[cC]olors)")
_COLOUR_MAKER = re.compile(r"(?:^|\.)(?:(?:UI|NS|CG|Q)?Color(?:\.\w+)?|colorResource|getColor)$")
_VARIABLE_IN_A_COLOUR = re.compile(r"(?:rgba?|hsla?|oklch|oklab|color-mix)\(.*(?:var\(|\$\{)")
_FOLLOWED_BY_A_CHANGE = re.compile(
    rf"""
    ["']? \)? \s*
    (?: \. (?!(?:{CONVERSIONS}|color|value|hex|toString|toLowerCase|toUpperCase)\b) \w+ \(    # a method
      | [ ][*+][ ] ["'\w.]                                                                    # arithmetic
      | \}} (?: [0-9a-fA-F]{{1,2}}\b | \$\{{ )                                                  # more of a template
    )
    """,
    re.VERBOSE,
)
_OPACITY_ATTRIBUTE = re.compile(r"""(?:alpha|opacity)=["'{]?0?\.\d""", re.IGNORECASE)
_CHANNEL_KEYS = frozenset(("red", "green", "blue", "hue", "saturation", "lightness", "brightness", "alpha"))
_MOST_SIBLINGS = 40
CHANGED_BY_CODE = "Something beside these may change them, and was not applied"


def named_holder(node: Node) -> Node:
    """Return the node if it has a key, or else the nearest one around it that has. Failing that, return the node."""
    return next((holder for holder in node.lineage() if holder.key), node)


def is_path_to_a_colour(path: tuple[str, ...]) -> bool:
    if _NO_VALUE.fullmatch(path[-1]):
        return False
    return bool(_SET_OF_COLOURS.search(".".join(path[:-1])) or _ONE_COLOUR.search(path[-1]))


def _is_among_colours(node: Node) -> bool:
    """Whether what holds a node is called a set of colours."""
    if node.parent is None:
        return False
    if node.program.language.has_object_literals:
        return any(re.search(r"(?i)(?:colou?rs|palette)$", holder.key) for holder in node.parent.lineage())
    return bool(_SET_OF_COLOURS.search(node.parent.callee)) and node.role is Role.MEMBER


def _may_be_a_colour(node: Node) -> bool:
    key = named_holder(node).key
    return values.may_name_a_colour(key) and not _SETTING.fullmatch(key)


class Clues:
    def __init__(self) -> None:
        self._mostly_colours: dict[Node, bool] = {}

    def is_colour(self, node: Node, module: str) -> bool:
        """Guess whether a reference that leads nowhere means a colour. `module` is where it is imported from."""
        path = node.reference
        if path and len(path) <= 2 and _NO_VALUE.fullmatch(path[-1]) and not module:
            return False
        if node.wrapper[0] or node.fade or _SET_OF_COLOURS.search(module) or (path and is_path_to_a_colour(path)):
            return True
        if node.role is Role.SPREAD:
            return _is_among_colours(node) or bool(_SET_OF_COLOURS.search(".".join(path)))
        holder = named_holder(node)
        if _ONE_COLOUR.search(holder.key) or (module and _SET_OF_COLOURS.search(holder.key)):
            return True
        return _may_be_a_colour(node) and (_is_among_colours(holder) or self._has_colours_beside(holder))

    def _has_colours_beside(self, node: Node) -> bool:
        parent = node.parent
        if parent is None:
            return False
        if parent not in self._mostly_colours:
            written = sum(child.literal is not None for child in parent.children)
            self._mostly_colours[parent] = 2 * written >= len(parent.children)
        return self._mostly_colours[parent]


def names_a_colour_elsewhere(node: Node) -> bool:
    """Whether a node's string refers to a colour, as a variable of CSS or the name of an asset does."""
    string = node.string or ""
    if node.embedded:
        return False
    if _VARIABLE_IN_A_COLOUR.match(string) or (node.wrapper[0].endswith(("(", ": ")) and string):
        return True
    is_a_colour = _is_among_colours(node) or _ONE_COLOUR.search(node.key) or _SET_OF_COLOURS.search(string)
    return string.startswith("var(") and bool(is_a_colour)


def holds_named_or_written_values(node: Node) -> bool:
    """Whether a node holds values that are each read, or counted as lost, by themselves."""
    for inner in node.walk():
        if inner.literal or inner.embedded or inner.theme or (inner.role is Role.ELEMENT and inner is not node):
            return True
        if inner is not node and inner.key and not _is_channel_or_amount(inner, node):
            return True
    return False


def sets_only_channels(node: Node) -> bool:
    """Whether a node is a call whose named arguments are all channels, as in `sea.copy(red = 1f)`."""
    keys = {child.key for child in node.children if child.key}
    holds_colours = any(inner.literal or inner.embedded for inner in node.walk())
    return bool(node.callee and keys) and keys <= _CHANNEL_KEYS and not holds_colours


def _is_channel_or_amount(argument: Node, call: Node) -> bool:
    is_theme = bool(re.search(r"(?i)light|dark", argument.key))
    return not is_theme and bool(_COLOUR_MAKER.search(call.callee) or CHANGES_A_COLOUR.search(call.text[:200]))


def is_call_for_a_colour(node: Node) -> bool:
    if not node.callee:
        return False
    if _COLOUR_MAKER.search(node.callee):
        return True
    is_named_so = _ONE_COLOUR.search(node.key) or (_is_among_colours(node) and _may_be_a_colour(node))
    return bool(is_named_so or (CHANGES_A_COLOUR.search(node.callee) and _may_be_a_colour(node)))


def is_changed_on_its_line(literal: Literal) -> bool:
    """Whether a written colour is inside a call such as `darken`, or in a tag that has an opacity."""
    before, after = text_around(literal.found)
    enclosing_call = re.search(r"([\w.-]+)\([^()]*$", before)
    if enclosing_call and CHANGES_A_COLOUR.search(enclosing_call[1]):
        return True
    return bool(_OPACITY_ATTRIBUTE.search(before.rpartition("<")[2] + after.partition(">")[0]))


def is_changed_by_code(node: Node) -> bool:
    """Whether a colour is passed to, or followed by, something that may give another colour."""
    if node.fade or node.parent is None:
        return False
    if not node.key and _FOLLOWED_BY_A_CHANGE.match(node.program.code, node.span[1]):
        return True
    is_plain_argument = not node.key or bool(GENERIC_KEY.fullmatch(node.key))
    if is_plain_argument and CHANGES_A_COLOUR.search(node.parent.callee.rpartition(".")[2]):
        return not re.search(r"(?i)scheme|theme|colors", node.parent.callee)
    if not is_plain_argument and not _ONE_COLOUR.search(node.key):
        return False
    stem = "" if is_plain_argument else slug(_ONE_COLOUR.sub("", node.key))
    keys = {slug(f"{stem} {word}") for word in ("alpha", "opacity")}
    siblings = node.parent.children[:_MOST_SIBLINGS]
    return any(slug(other.key) in keys and not re.fullmatch(r"1(?:\.0*)?f?", other.text) for other in siblings)


def is_followed_by_a_change(literal: Literal) -> bool:
    return bool(_FOLLOWED_BY_A_CHANGE.match(literal.found.string, literal.span[1]))
