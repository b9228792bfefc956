"""Reading what a CSS gradient says of its direction, size and centre. What cannot be kept is added to `notes`."""

from collections.abc import Sequence

from colourmodels.design.gradients.design import CONIC, CORNERS, EXTENTS, MIDDLE, RADIAL, USUAL_EXTENT, Shape
from colourmodels.notation.gradients.tokens import Token, angle_of, is_amount, quote, share_of, word_of

_ANGLES = {"top": 0, "right": 90, "bottom": 180, "left": 270}
_OPPOSITES = {"top": "bottom", "right": "left", "bottom": "top", "left": "right"}
_ACROSS = {"left": 0.0, "center": 0.5, "right": 1.0}
_DOWN = {"top": 0.0, "center": 0.5, "bottom": 1.0}
SHAPE_WORDS = ("to", "at", "from", "circle", "ellipse", *EXTENTS, *_ACROSS, *_DOWN)


def read_linear(tokens: Sequence[Token], is_prefixed: bool) -> Shape:
    """Read a direction. With a vendor's prefix, a side is the start, and angles run anticlockwise from the right."""
    if not tokens:
        return Shape(angle=_ANGLES["bottom"])
    if len(tokens) == 1 and is_amount(tokens[0]):
        angle = angle_of(tokens[0])
        return Shape(angle=(90 - angle) % 360 if is_prefixed else angle)
    words = list(map(word_of, tokens))
    sides = words[1:] if words[0] == "to" else []
    if is_prefixed and not sides:
        sides = [_OPPOSITES.get(word, "") for word in words]
    if len(sides) == 1 and sides[0] in _ANGLES:
        return Shape(angle=_ANGLES[sides[0]])
    for corner in CORNERS:
        if sorted(sides) == sorted(corner.split()):
            return Shape(corner=corner)
    raise ValueError(f"{quote(tokens)} is not a direction, such as 45deg or 'to top right'")


def _read_centre(tokens: Sequence[Token], notes: list[str]) -> tuple[float, float]:
    fault = ValueError(f"{quote(tokens)} is not a place for the centre")
    if len(tokens) == 4:
        parts = [tokens[:2], tokens[2:]]
    elif len(tokens) in (1, 2):
        parts = [tokens[:1], tokens[1:]]
    else:
        raise fault
    sides = [word_of(part[0]) if part else "center" for part in parts]
    if sides[0] in ("top", "bottom") or sides[1] in ("left", "right"):
        parts.reverse()
        sides.reverse()
    shares = []
    for part, side, named in zip(parts, sides, (_ACROSS, _DOWN), strict=True):
        offset = part[-1] if part and is_amount(part[-1]) else None
        if side not in named and not (offset and len(part) == 1):
            raise fault
        if len(part) == 2 and (offset is None or side == "center"):
            raise fault
        share = share_of(offset) if offset else 0.0
        if share is None:
            notes.append(f"The centre {quote(tokens)} depends on the box's size, so it was put in the middle")
            return MIDDLE
        edge = named.get(side, 0.0)
        shares.append(edge - share if edge == 1 else edge + share)
    return shares[0], shares[1]


def _take_centre(tokens: Sequence[Token], notes: list[str]) -> tuple[Sequence[Token], tuple[float, float]]:
    """Return what stands before the word `at`, and the centre that follows it."""
    words = list(map(word_of, tokens))
    if "at" not in words:
        return tokens, MIDDLE
    at = words.index("at")
    return tokens[:at], _read_centre(tokens[at + 1 :], notes)


def read_radial(tokens: Sequence[Token], notes: list[str]) -> Shape:
    tokens, centre = _take_centre(tokens, notes)
    sizes = list(filter(is_amount, tokens))
    words = [word_of(token) for token in tokens if not is_amount(token)]
    forms = [word for word in words if word in ("circle", "ellipse")]
    extents = [word for word in words if word in EXTENTS]
    if len(forms) + len(extents) < len(words) or forms[1:] or extents[1:] or sizes[2:] or (sizes and extents):
        raise ValueError(f"{quote(tokens)} is not the form or size of a radial gradient")
    shares = [share for size in sizes if (share := share_of(size))]
    if len(shares) == 2:
        return Shape(RADIAL, centre=centre, radii=(shares[0], shares[1]))
    if sizes:
        notes.append(f"The size {quote(sizes)} cannot be kept, so the gradient reaches the farthest corner")
    is_circle = forms == ["circle"] or len(sizes) == 1
    return Shape(RADIAL, centre=centre, circle=is_circle, extent=extents[0] if extents else USUAL_EXTENT)


def read_conic(tokens: Sequence[Token], notes: list[str]) -> Shape:
    tokens, centre = _take_centre(tokens, notes)
    if tokens and (len(tokens) != 2 or word_of(tokens[0]) != "from"):
        raise ValueError(f"{quote(tokens)} is not the start of a conic gradient, such as 'from 45deg'")
    return Shape(CONIC, start=angle_of(tokens[1]) if tokens else 0, centre=centre)
