"""Lines of text from standard input, in whatever encoding they come."""

import codecs
import io
import sys
from collections.abc import Iterator

from colourmodels.core.text import decode_unmarked, marked_encoding

_LONGEST_LINE = 1 << 20
_MOST_BYTES = 1 << 16


def _start_of(binary: io.BufferedReader) -> bytes:
    """Enough to tell the encoding by, unless a whole line comes first."""
    start = b""
    while len(start) < 4 and not {*start} & {*b"\r\n"} and (data := binary.read1(_MOST_BYTES)):
        start += data
    return start


def _pieces(start: bytes, binary: io.BufferedReader, encoding: str) -> Iterator[str]:
    """Whatever has arrived, with every line end a line feed. It waits only when nothing has."""
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), translate=True)
    yield decoder.decode(start)
    while data := binary.read1(_MOST_BYTES):
        yield decoder.decode(data)
    yield decoder.decode(b"", final=True)


def _whole_lines(pieces: Iterator[str]) -> Iterator[str]:
    """Runs of lines, without the last one's end."""
    begun = ""
    for piece in pieces:
        first, end, _ = piece.partition("\n")
        if len(begun) + len(first) + len(end) >= _LONGEST_LINE:
            raise ValueError("a line of standard input is too long to be colour text")
        lines, end, begun = (begun + piece).rpartition("\n")
        if end:
            yield lines
    if begun:
        yield begun


def input_batches() -> Iterator[list[str]]:
    """The lines that have arrived so far, again and again, so that files go quickly and pipes stay live."""
    if sys.stdin is None or sys.stdin.closed:
        raise ValueError("no colour was given, and standard input is closed")
    pieces = iter(lambda: sys.stdin.readline(_LONGEST_LINE), "")
    guess = False
    if isinstance(binary := getattr(sys.stdin, "buffer", None), io.BufferedReader):
        start = _start_of(binary)
        encoding = marked_encoding(start[:4])
        pieces = _pieces(start, binary, encoding or "latin-1")
        guess = not encoding
    for lines in _whole_lines(pieces):
        yield (decode_unmarked(lines.encode("latin-1"))[0] if guess else lines).split("\n")
