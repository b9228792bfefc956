"""Giving a new colour to one of a program's values.

An alias that gets its own colour is written in the notation of its source. A colour that a spread brings gets a key
after the spread.
"""

import re
from collections.abc import Sequence

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, NotInPlaceError, separator_before
from colourmodels.formats.programs.evaluation import Value
from colourmodels.formats.programs.literals import Literal, Meaning
from colourmodels.formats.programs.outline import Node
from colourmodels.formats.reading.source import Source
from colourmodels.notation.writing.digits import alpha_text


def recolour_literal(source: Source, literal: Literal, meaning: Meaning, new: Colour) -> list[Edit]:
    return [Edit(*literal.span, meaning.spell(new), source.member)]


def recolour_node(node: Node, value: Value, channel_copies: Sequence[Node], new: Colour) -> list[Edit]:
    """Return the edits that give a node a new colour. `channel_copies` are strings that repeat its channels."""
    edits = [_rewrite_channels(copy, new) for copy in channel_copies]
    if node.origin:
        return [*edits, _override(node, value, new)]
    member = node.program.source.member
    if node.fade:
        if new.alpha != value.colour.alpha:
            share = new.alpha / value.unfaded.alpha if node.fade.multiplies and value.unfaded.alpha else new.alpha
            edits.append(
                Edit(*node.fade.span, alpha_text(share) if node.fade.full == 1 else str(to_byte(share)), member)
            )
        if new.srgb == value.colour.srgb:
            return edits
        new = Colour(new.srgb, value.unfaded.alpha)
    written = _write_expression(value, new)
    return [*edits, Edit(*node.span, f"{node.key}: {written}" if node.is_shorthand else written, member)]


def _write_expression(value: Value, new: Colour) -> str:
    """Write `new` in the notation and the type of the colour that `value` comes from."""
    return value.around[0] + value.source.spell(new) + value.around[1]


def _override(node: Node, value: Value, new: Colour) -> Edit:
    """Give a colour that a spread brings a key of its own, just after the spread."""
    if node.spread is None:
        raise NotInPlaceError(f"it comes with the whole of {quoted(node.text)}, and must be changed there")
    source = node.program.source
    start, end = node.spread.span
    key = node.key if re.fullmatch(r"[^\W\d]\w*|[1-9]\d*", node.key) else repr(node.key)
    separator = separator_before(source.text, source.text.rindex("...", 0, start)) or " "
    return Edit(end, end, f",{separator}{key}: {_write_expression(value, new)}", source.member)


def _rewrite_channels(copy: Node, new: Colour) -> Edit:
    codes = iter(to_bytes(new))
    return Edit(*copy.span, re.sub(r"\d+", lambda _: str(next(codes)), copy.text), copy.program.source.member)
