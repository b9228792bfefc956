"""The standard streams, which may be missing, closed or full."""

import subprocess
import sys

import pytest


@pytest.mark.skipif(sys.platform != "linux", reason="it needs a shell and /dev/full")
@pytest.mark.parametrize(
    ("line", "out", "err"),
    [
        ("convert nope '1 0 0' blue 2>&-", "#ff0000\n#0000ff\n", ""),
        ("convert nope '1 0 0' blue 2>/dev/full", "#ff0000\n#0000ff\n", ""),
        ("convert <&-", "", "huewright: no colour was given, and standard input is closed\n"),
        ("convert red >&-", "", "huewright: standard output is closed, so the result cannot be printed\n"),
        ("contrast red blue >/dev/full", "", "huewright: [Errno 28] No space left on device\n"),
        ("convert </dev/zero", "", "huewright: a line of standard input is too long to be colour text\n"),
    ],
)
def test_streams_that_are_closed_or_full(line, out, err):
    done = subprocess.run(["sh", "-c", f'"$0" -m app {line}', sys.executable], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (1, out, err)


def test_a_command_that_prints_nothing_needs_no_streams(huewright, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        for name in ("stdin", "stdout", "stderr"):
            patch.setattr(sys, name, None)
        assert huewright("render", "disk", "--colour", "1 0 0", "--size", "64", "-o", tmp_path / "a.png")[0] == 0
    assert (tmp_path / "a.png").exists()
