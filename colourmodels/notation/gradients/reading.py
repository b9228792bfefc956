"""Reading a CSS gradient. Whatever cannot be kept is named in a note."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import tinycss2

from colourmodels.core.colour import Colour
from colourmodels.design.gradients.design import (
    CONIC,
    HUE_ROUTES,
    LINEAR,
    LINEAR_SPACE,
    MOST_REACH,
    MOST_STOPS,
    SRGB_SPACE,
    STRAIGHT,
    Blending,
    Design,
    Place,
    Shape,
)
from colourmodels.notation.css import NotAColourError
from colourmodels.notation.css.colour import read as read_colour
from colourmodels.notation.css.gradient_stops import fill_positions
from colourmodels.notation.css.syntax import check_brackets
from colourmodels.notation.gradients.css import browser_differences
from colourmodels.notation.gradients.shapes import SHAPE_WORDS, read_conic, read_linear, read_radial
from colourmodels.notation.gradients.tokens import (
    Token,
    amount_of,
    is_amount,
    quote,
    share_of,
    split_at,
    text_of,
    without_spaces,
    word_of,
)

LONGEST = 20_000
_MOST_BRACKETS_DEEP = 32
_NAME = re.compile(
    r"""
    (?P<prefix> -[a-z]+- )?         # a vendor's, such as -webkit-
    (?P<repeating> repeating- )?
    (?P<kind> linear | radial | conic ) -gradient
    """,
    re.VERBOSE,
)
_BACKGROUNDS = ("background", "background-image", "background-color")
_PICTURE_FUNCTIONS = ("url", "image-set")
_LAYOUT_WORDS = (
    *("left", "center", "right", "top", "bottom", "auto", "cover", "contain", "fixed", "scroll", "local"),
    *("repeat", "no-repeat", "repeat-x", "repeat-y", "space", "round", "border-box", "padding-box", "content-box"),
)
_THE_REST = "the other CSS"
_OLD_FUNCTIONS = ("rgb", "rgba", "hsl", "hsla", "hwb")
# A straight line is the same line in every space that is linear in light.
_LINEAR_SPACES = (LINEAR_SPACE, "display-p3-linear", "xyz", "xyz-d50", "xyz-d65")
_STRAIGHT_SPACES = {"oklab": "oklch", "lab": "cielab", "srgb": SRGB_SPACE} | dict.fromkeys(_LINEAR_SPACES, LINEAR_SPACE)
_POLAR_SPACES = {"oklch": "oklch", "lch": "cielab", "hsl": "hsl", "hwb": "hsv"}
_OTHER_RGB_SPACES = ("display-p3", "a98-rgb", "prophoto-rgb", "rec2020")
_STAND_INS = {"lab": "CIELAB with the D65 white", "lch": "CIELAB with the D65 white", "hwb": "HSV"}


class PastedGradient(NamedTuple):
    design: Design
    notes: list[str]
    """A sentence for each thing that could not be kept."""


class _Entry(NamedTuple):
    """A stop with one position at most, or a hint, which has no colour."""

    colour: Colour | None
    position: Token | None


def _statements(text: str) -> list[list[Token]]:
    depth = 0
    for bracket in re.findall(r"[][(){}]", text):
        depth = depth + 1 if bracket in "([{" else max(depth - 1, 0)
        if depth > _MOST_BRACKETS_DEEP:
            raise ValueError(f"its brackets are nested more than {_MOST_BRACKETS_DEEP} deep")
    tokens = tinycss2.parse_component_value_list(text.lower().lstrip("\ufeff"), skip_comments=True)
    return [statement for statement in split_at(";", tokens) if statement]


def _is_gradient(token: Token) -> bool:
    return token.type == "function" and _NAME.fullmatch(token.name) is not None


def is_one_gradient(text: str) -> bool:
    """Return whether text is a gradient, or the declarations of one background, and not a style sheet that has one."""
    if len(text) > LONGEST or "{" in text:
        return False
    statements = _statements(text)
    values = [part[2:] if part[1:] and part[1] == ":" else part for part in statements]
    if len(statements) > 1 and not all(word_of(part[0]) in _BACKGROUNDS for part in statements):
        return False
    return any(_is_gradient(token) for value in values for token in value)


def _leaves(tokens: Sequence[Token]) -> Iterator[Token]:
    for token in tokens:
        if token.type.endswith("block"):
            yield from _leaves(token.content)
        else:
            yield token


def _name_background_part(token: Token) -> str:
    if token.type == "url" or (token.type == "function" and token.name in _PICTURE_FUNCTIONS):
        return "the picture"
    if token.type in ("number", "percentage", "dimension") or word_of(token) in _LAYOUT_WORDS:
        return "the background's layout"
    try:
        read_colour(text_of([token]))
    except ValueError:
        return _THE_REST
    return "the background colour"


def _name_leftovers(statements: Sequence[list[Token]]) -> Iterator[str]:
    """Say what each thing beside the gradients is. A rule's selector is no loss, and is passed over."""
    for statement in statements:
        rules = [token for token in statement if token.type == "{} block"]
        for rule in rules:
            yield from _name_leftovers(split_at(";", rule.content))
        if rules or not statement:
            continue
        name = word_of(statement[0]) if statement[1:] and statement[1] == ":" else ""
        value = without_spaces(list(_leaves(statement[2:] if name else statement)))
        if name not in _BACKGROUNDS and not any(map(_is_gradient, value)):
            yield _THE_REST
            continue
        for token in value:
            if not (token.type == "literal" or _is_gradient(token) or word_of(token) == "important"):
                yield _name_background_part(token)


def _find_gradient(text: str, notes: list[str]) -> Token:
    if len(text) > LONGEST:
        raise ValueError(f"the text has {len(text):,} characters, and a gradient has at most {LONGEST:,}")
    check_brackets(text)
    statements = _statements(text)
    tokens = without_spaces(list(_leaves([token for statement in statements for token in statement])))
    if not (found := list(filter(_is_gradient, tokens))):
        raise ValueError("there is no linear-gradient(), radial-gradient() or conic-gradient() in it")
    # Those with a prefix are copies for old browsers.
    found = [token for token in found if not token.name.startswith("-")] or found[:1]
    if found[1:]:
        notes.append(f"There are {len(found)} gradients, and only the first was taken")
    if others := list(dict.fromkeys(_name_leftovers(statements))):
        listed = f"{', '.join(others[:-1])} or {others[-1]}" if others[1:] else others[0]
        notes.append(f"Only the gradient was taken, not {listed}")
    return found[0]


def _take_method(tokens: list[Token], notes: list[str]) -> tuple[list[Token], Blending | None]:
    """Return the words that are left once `in oklch longer hue` or the like is taken out, and what that means."""
    words = list(map(word_of, tokens))
    if "in" not in words:
        return tokens, None
    at = words.index("in")
    space = "".join(words[at + 1 : at + 2])
    has_route = words[at + 3 : at + 4] == ["hue"]
    route = words[at + 2] if has_route else "shorter"
    end = at + 4 if has_route else at + 2
    if space in _POLAR_SPACES and route in HUE_ROUTES:
        blending = Blending(_POLAR_SPACES[space], route)
    elif space in (*_STRAIGHT_SPACES, *_OTHER_RGB_SPACES) and not has_route:
        blending = Blending(_STRAIGHT_SPACES.get(space, SRGB_SPACE), STRAIGHT)
    else:
        raise ValueError(f"{quote(tokens[at:end])} is not a way of blending that CSS has")
    if space in (*_STAND_INS, *_OTHER_RGB_SPACES):
        notes.append(f"It blends in {_STAND_INS.get(space, 'sRGB')}, which is the nearest to CSS's {space}")
    return tokens[:at] + tokens[end:], blending


def _usual_blending(colours: Sequence[Token]) -> Blending:
    """CSS blends in sRGB if every colour is written in one of its old forms, and otherwise in Oklab."""
    functions = [token for token in colours if token.type == "function"]
    are_old = all(token.name in _OLD_FUNCTIONS and "from" not in map(word_of, token.arguments) for token in functions)
    return Blending(SRGB_SPACE) if are_old else Blending()


def _without_variable(token: Token, notes: list[str]) -> list[Token]:
    if token.type != "function" or token.name != "var":
        return [token]
    name, *fallback = split_at(",", token.arguments)
    if len(fallback) != 1 or not fallback[0]:
        raise ValueError(f"the value of {quote(name)} is in a style sheet; put it in place of the var()")
    notes.append(f"{quote(name)} was given its fallback")
    return [part for inner in fallback[0] for part in _without_variable(inner, notes)]


def _read_colour(token: Token, notes: list[str]) -> Colour:
    text = text_of([token])
    try:
        colour = read_colour(text)
    except NotAColourError:
        raise ValueError(f"{quote([token])} is not a colour") from None
    if token.type == "function" and "none" in map(word_of, token.arguments):
        notes.append("A channel that is 'none' was read as 0")
    if "light-dark(" in text:
        notes.append("Of light-dark(), only the light colour was taken")
    if "var(" in text:
        notes.append("A var() was given its fallback")
    return colour


def _read_entries(parts: Sequence[list[Token]], notes: list[str]) -> list[_Entry]:
    entries = []
    for part in parts:
        positions = list(filter(is_amount, part))
        colours = [token for token in part if not is_amount(token)]
        if len(colours) == 1 and len(positions) <= 2:
            colour = _read_colour(colours[0], notes)
            entries += [_Entry(colour, position) for position in positions] or [_Entry(colour, None)]
        elif len(part) == len(positions) == 1:
            entries.append(_Entry(None, positions[0]))
        else:
            raise ValueError(f"{quote(part)} is not a colour with up to two positions" if part else "a stop is missing")
    hints = [index for index, entry in enumerate(entries) if entry.colour is None]
    if not entries:
        raise ValueError("it has no colours")
    if any(index in (0, len(entries) - 1) or index + 1 in hints for index in hints):
        raise ValueError("a position without a colour must stand between two colours")
    return entries


def _read_positions(entries: Sequence[_Entry], kind: str, notes: list[str]) -> list[float | None]:
    """Return each entry's position as a share. A length is no share of anything until the gradient has a box."""
    positions: list[float | None] = [None] * len(entries)
    lengths = {}
    for index, (_, token) in enumerate(entries):
        if token is None:
            continue
        amount = amount_of(token)
        if amount and amount.unit == "deg":
            if kind != CONIC:
                raise ValueError(f"only a conic gradient has stops at angles such as {quote([token])}")
            positions[index] = amount.number / 360
        elif (share := share_of(token)) is None:
            lengths[index] = amount
        else:
            positions[index] = share
    if not lengths:
        return positions
    named = quote([entries[index].position for index in lengths])
    known = {index: amount for index, amount in lengths.items() if amount}
    longest = max((amount.number for amount in known.values()), default=0)
    units = {amount.unit for amount in known.values()}
    share_a_unit = len(known) == len(lengths) and len(units) == 1 and not any(positions)
    if share_a_unit and len(entries) - 1 in known and longest > 0:
        notes.append(f"The positions {named} became percentages, with {longest:g}{units.pop()} as 100%")
        return [known[index].number / longest if index in known else share for index, share in enumerate(positions)]
    notes.append(f"The positions {named} depend on the box's size, so those stops were spread evenly")
    return positions


def _find_places(entries: Sequence[_Entry], given: Sequence[float | None]) -> tuple[Place, ...]:
    """Place the stops by CSS's rules, and turn each hint into the midpoint of the stop before it."""
    # The first of CSS's rules would put a lone stop at both ends.
    filled = fill_positions(given) if len(given) > 1 else [given[0] or 0]
    places = []
    for index, entry in enumerate(entries):
        if entry.colour is not None:
            places.append(Place(filled[index]))
        else:
            start, hint, end = filled[index - 1 : index + 2]
            places[-1] = Place(start, (hint - start) / (end - start) if end > start else 0.5)
    return tuple(places)


def _unroll(design: Design, notes: list[str]) -> Design:
    """Write out the repeats of a repeating gradient, if there is room for their stops."""
    first, last = design.places[0].position, design.places[-1].position
    period = last - first
    if period * MOST_STOPS < 1:
        repeats = range(0)
    else:
        repeats = range(math.floor(-first / period + 1e-9), math.ceil((1 - first) / period - 1e-9))
    if len(repeats) < 2 or len(repeats) * len(design.places) > MOST_STOPS:
        notes.append("A gradient cannot repeat here, so it runs once")
        return design
    notes.append(f"A gradient cannot repeat here, so its {len(repeats)} repeats up to 100% became stops of their own")
    shifted = [(place, round(place.position + repeat * period, 9)) for repeat in repeats for place in design.places]
    places = tuple(replace(place, position=position) for place, position in shifted)
    return replace(design, colours=design.colours * len(repeats), places=places)


def _read_shape(name: re.Match[str], tokens: Sequence[Token], notes: list[str]) -> Shape:
    if name["kind"] == LINEAR:
        return read_linear(tokens, is_prefixed=bool(name["prefix"]))
    if name["prefix"] and tokens:
        raise ValueError(f"{name[0]}() is an old form; paste the one without {name['prefix']}")
    return read_conic(tokens, notes) if name["kind"] == CONIC else read_radial(tokens, notes)


def read_gradient(text: str) -> PastedGradient:
    """Read the first CSS gradient in some text. Raises ValueError, with the cause, if there is none or it is faulty."""
    notes: list[str] = []
    call = _find_gradient(text, notes)
    name = _NAME.fullmatch(call.name)
    assert name
    parts = [
        [inner for token in part for inner in _without_variable(token, notes)] for part in split_at(",", call.arguments)
    ]
    words = list(map(word_of, parts[0]))
    has_opening = all(map(is_amount, parts[0])) or any(word in ("in", *SHAPE_WORDS) for word in words)
    opening, blending = _take_method(parts.pop(0) if has_opening and parts[0] else [], notes)
    shape = _read_shape(name, opening, notes)
    if len(parts) > 2 * MOST_STOPS:
        raise ValueError(f"a gradient has up to {MOST_STOPS} stops")
    entries = _read_entries(parts, notes)
    design = Design(
        colours=tuple(entry.colour for entry in entries if entry.colour),
        places=_find_places(entries, _read_positions(entries, shape.kind, notes)),
        blending=blending or _usual_blending([token for part in parts for token in part if not is_amount(token)]),
        shape=shape,
    )
    if name["repeating"]:
        design = _unroll(design, notes)
    if shape.has_own_size and design.places[-1].position > MOST_REACH:
        notes.append(f"Beyond {MOST_REACH:,.0%}, the colour no longer changes")
    return PastedGradient(design, [*dict.fromkeys(notes), *browser_differences(design)])
