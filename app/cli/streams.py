"""The standard streams, which may be missing, closed or full."""

import contextlib
import io
import os
import sys
from collections.abc import Iterator
from typing import TextIO

_LONGEST_LINE = 1 << 20


class _NoOutput(io.TextIOBase):
    """Python's print would drop a result without a word."""

    def write(self, text: str) -> int:
        raise OSError("standard output is closed, so the result cannot be printed")


def _unusable(stream: TextIO | None) -> bool:
    return stream is None or stream.closed


def prepare() -> None:
    for descriptor in range(3):
        try:
            os.fstat(descriptor)
        except OSError:
            # Or the next file to be opened would take this number, and a library's warnings would be written into it.
            os.open(os.devnull, os.O_RDWR)
    if _unusable(sys.stdout):
        sys.stdout = _NoOutput()
    elif isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if _unusable(sys.stderr):
        # Or print would send messages to standard output, among the results.
        sys.stderr = open(os.devnull, "w", encoding="utf-8", errors="backslashreplace")  # noqa: SIM115


def flush(stream: TextIO) -> None:
    """Write what can be written, and give up the rest, of which Python would complain as it exits."""
    try:
        stream.flush()
    except OSError:
        with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())


def complain(message: str) -> None:
    # A message that cannot be written must not cost the results that follow it.
    with contextlib.suppress(OSError):
        print("huewright:", " ".join(message.splitlines()), file=sys.stderr)
    flush(sys.stderr)


def input_lines() -> Iterator[str]:
    """Lines are read as they come, so pipes stay live."""
    # Not at the top, since this file must be able to report that numpy could not be loaded.
    from colourmodels.core.text import decode_unmarked, marked_encoding

    if _unusable(sys.stdin):
        raise ValueError("no colour was given, and standard input is closed")
    lines, guess = sys.stdin, False
    if isinstance(binary := getattr(sys.stdin, "buffer", None), io.BufferedReader):
        encoding = marked_encoding(binary.peek(4))
        lines, guess = io.TextIOWrapper(binary, encoding or "latin-1", errors="replace"), not encoding
    while line := lines.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise ValueError("a line of standard input is too long to be colour text")
        yield decode_unmarked(line.encode("latin-1"))[0] if guess else line
