"""Lines of text from standard input, in whatever encoding they come."""

import io
import sys
from collections.abc import Iterator

from colourmodels.core.text import decode_unmarked, marked_encoding

_LONGEST_LINE = 1 << 20


def input_lines() -> Iterator[str]:
    """Lines are read as they come, so pipes stay live."""
    if sys.stdin is None or sys.stdin.closed:
        raise ValueError("no colour was given, and standard input is closed")
    lines, guess = sys.stdin, False
    if isinstance(binary := getattr(sys.stdin, "buffer", None), io.BufferedReader):
        encoding = marked_encoding(binary.peek(4))
        lines, guess = io.TextIOWrapper(binary, encoding or "latin-1", errors="replace"), not encoding
    while line := lines.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise ValueError("a line of standard input is too long to be colour text")
        yield decode_unmarked(line.encode("latin-1"))[0] if guess else line
