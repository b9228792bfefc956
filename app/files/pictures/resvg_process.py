"""Running resvg in a process of its own, for which this file is also the program.

resvg holds Python's lock while it draws, which would freeze the window, and it aborts when memory runs out.
So that the process starts quickly, this file imports nothing of Huewright's.

In the bundle, `packaging/start.py` serves as that process.
"""

import json
import subprocess
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress

BUNDLE_ARGUMENT = "--run-resvg"
"""A bundle has no Python to run this file with, so its own program does when it is given this."""
_SECONDS_BETWEEN_CHECKS = 0.1


def draw_png(document: str, options: Mapping[str, object], carry_on: Callable[[], object]) -> bytes | None:
    """Return the SVG document as a PNG, or None if resvg refuses it. Raises OSError if the process fails.

    `carry_on` is called while resvg works, and stops it by raising.
    """
    words = [BUNDLE_ARGUMENT] if getattr(sys, "frozen", False) else ["-P", __file__]
    request = json.dumps({"svg_string": document, **options}).encode()
    with subprocess.Popen(
        [sys.executable, *words], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        try:
            _send(process, request)
            picture, complaint = _wait_for(process, carry_on)
        finally:
            process.kill()
    if process.returncode:
        cause = complaint.decode(errors="replace").strip().rpartition("\n")[2]
        raise OSError(f"resvg stopped before it had drawn the SVG ({cause or 'it may have run out of memory'})")
    return picture or None


def _send(process: "subprocess.Popen[bytes]", request: bytes) -> None:
    """Write the whole request. `communicate` cannot, since it does not go on writing after a timeout."""
    assert process.stdin
    # If it has already stopped, its status says so.
    with suppress(OSError), process.stdin:
        process.stdin.write(request)
    process.stdin = None


def _wait_for(process: "subprocess.Popen[bytes]", carry_on: Callable[[], object]) -> tuple[bytes, bytes]:
    while True:
        carry_on()
        with suppress(subprocess.TimeoutExpired):
            return process.communicate(timeout=_SECONDS_BETWEEN_CHECKS)


def serve() -> int:
    """Read resvg's arguments from standard input, and write a PNG, or nothing for a document that it refuses."""
    import resvg_py

    # By number, since a program without a console may have no `sys.stdin`.
    with open(0, "rb") as request, open(1, "wb") as answer:
        arguments = json.load(request)
        with suppress(ValueError):
            answer.write(resvg_py.svg_to_bytes(**arguments))
    return 0


if __name__ == "__main__":
    raise SystemExit(serve())
