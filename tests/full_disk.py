"""A disk that fills up, made by the system's own limit on the size of a file."""

import contextlib
import sys

import pytest

needs_size_limit = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on the size of a file")


@contextlib.contextmanager
def room_for(size):
    """No file can grow past this many bytes. A write that crosses the limit is cut short, as on a full disk."""
    import resource

    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    # Python 3.11 would cut short its own compiled files.
    compiles = sys.dont_write_bytecode
    sys.dont_write_bytecode = True
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        sys.dont_write_bytecode = compiles


def failing_points(size):
    """Room that runs out at a file's first byte, in its middle, and at its last."""
    return 0, size // 2, size - 1


def everything_in(folder):
    """Each file's bytes, and None for each folder."""
    return {path: None if path.is_dir() else path.read_bytes() for path in folder.rglob("*")}
