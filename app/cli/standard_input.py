"""Lines of text from standard input, in whatever encoding they come."""

import codecs
import io
import sys
from collections.abc import Iterator

from colourmodels.core.text import decode_unmarked, marked_encoding

_LONGEST_LINE = 1 << 20
_MOST_BYTES = 1 << 16


def _read_start(binary: io.BufferedReader) -> bytes:
    """Read enough bytes to tell the encoding by, or fewer if a line ends first."""
    start = b""
    while len(start) < 4 and not {*start} & {*b"\r\n"} and (data := binary.read1(_MOST_BYTES)):
        start += data
    return start


def _decode_pieces(start: bytes, binary: io.BufferedReader, encoding: str) -> Iterator[str]:
    """Yield text as it arrives, with every line ending made a line feed. It waits only when nothing has arrived."""
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), translate=True)
    yield decoder.decode(start)
    while data := binary.read1(_MOST_BYTES):
        yield decoder.decode(data)
    yield decoder.decode(b"", final=True)


def _join_whole_lines(pieces: Iterator[str]) -> Iterator[str]:
    """Yield runs of complete lines, without the final line feed. Raises ValueError for a line that is too long."""
    unfinished = ""
    for piece in pieces:
        first, end, _ = piece.partition("\n")
        if len(unfinished) + len(first) + len(end) >= _LONGEST_LINE:
            raise ValueError("a line of standard input is too long to be colour text")
        lines, end, unfinished = (unfinished + piece).rpartition("\n")
        if end:
            yield lines
    if unfinished:
        yield unfinished


def input_batches() -> Iterator[list[str]]:
    """Yield the lines of standard input in batches as they arrive, so that files go quickly and pipes stay live."""
    if sys.stdin is None or sys.stdin.closed:
        raise ValueError("no colour was given, and standard input is closed")
    pieces = iter(lambda: sys.stdin.readline(_LONGEST_LINE), "")
    must_guess = False
    if isinstance(binary := getattr(sys.stdin, "buffer", None), io.BufferedReader):
        start = _read_start(binary)
        encoding = marked_encoding(start[:4])
        pieces = _decode_pieces(start, binary, encoding or "latin-1")
        must_guess = not encoding
    for lines in _join_whole_lines(pieces):
        yield (decode_unmarked(lines.encode("latin-1"))[0] if must_guess else lines).split("\n")
