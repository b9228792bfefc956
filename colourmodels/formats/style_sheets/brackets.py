"""Cutting selectors and queries into pieces, without cutting within brackets or quotes."""

import re

_PIECE = re.compile(r"""\\.|"[^"]*"|'[^']*'|.""", re.DOTALL)


def cut_before(text: str, signs: str) -> list[str]:
    """The pieces, of which each but the first starts with one of the signs."""
    cuts = [0]
    depth = 0
    for piece in _PIECE.finditer(text):
        if depth == 0 and piece[0] in signs:
            cuts.append(piece.start())
        if piece[0] in "([{":
            depth += 1
        elif piece[0] in ")]}":
            depth = max(depth - 1, 0)
    return [text[start:end] for start, end in zip(cuts, [*cuts[1:], len(text)], strict=True)]


def split_list(text: str) -> list[str]:
    if "," not in text:
        return [text.strip()]
    return [piece.strip(", ") for piece in cut_before(text, ",")]
