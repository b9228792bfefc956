"""The standard streams, which may be missing, closed or full."""

import contextlib
import errno
import io
import os
import stat
import sys
from typing import TextIO


class _NoOutput(io.TextIOBase):
    """Stands in for a closed standard output and raises OSError, where `print` would silently drop a result."""

    def write(self, text: str) -> int:
        raise OSError("standard output is closed, so the result cannot be printed")


def _is_unusable(stream: TextIO | None) -> bool:
    return stream is None or stream.closed


def prepare() -> None:
    """Make the standard streams safe to use, even if they are closed or cannot encode every character."""
    for descriptor in range(3):
        try:
            os.fstat(descriptor)
        except OSError:
            # Otherwise the next file opened would take this number, and a library's warnings would go into it.
            os.open(os.devnull, os.O_RDWR)
    if sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING"):
        # Pipes and files would get the old code page, which lacks most of the world's letters.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper) and not stream.closed:
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if _is_unusable(sys.stdout):
        sys.stdout = _NoOutput()
    elif isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if _is_unusable(sys.stderr):
        # Otherwise print would send messages to standard output, among the results.
        sys.stderr = open(os.devnull, "w", encoding="utf-8", errors="backslashreplace")  # noqa: SIM115


def reader_has_left(error: Exception) -> bool:
    """Return whether the error means a broken pipe, which Windows reports as an invalid argument."""
    if sys.platform == "win32" and isinstance(error, OSError) and (error.errno, error.filename) == (errno.EINVAL, None):
        return stat.S_ISFIFO(os.fstat(1).st_mode)
    return isinstance(error, BrokenPipeError)


def flush(stream: TextIO) -> None:
    """Write what can be written, and give up the rest, of which Python would complain as it exits."""
    try:
        stream.flush()
    except OSError:
        with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())


def complain(message: str) -> None:
    """Print a message on standard error as one line. It never raises OSError."""
    # A message that cannot be written must not cost the results that follow it.
    with contextlib.suppress(OSError):
        print("huewright:", " ".join(message.splitlines()), file=sys.stderr)
    flush(sys.stderr)
