"""Timing and reporting."""

import contextlib
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from tests.driving import virtual_screen

# In the environment, so that benchmarks in processes of their own see it too.
QUICK = bool(os.environ.get("HUEWRIGHT_BENCH_QUICK"))


def with_progress(what, items, name=str):
    """The items, each announced on standard error, which leaves the tables alone on standard output."""
    items = list(items)
    live = sys.stderr.isatty()
    for number, item in enumerate(items, 1):
        line = f"{what} {number}/{len(items)}: {name(item)}"
        print(f"\x1b[K{line}" if live else line, end="\r" if live else "\n", file=sys.stderr, flush=True)
        yield item
    if live:
        print("\x1b[K", end="", file=sys.stderr, flush=True)


def rounds(full):
    return min(full, 2) if QUICK else full


def milliseconds(work):
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def median_ms(work, repeats=7):
    work()
    return statistics.median(milliseconds(work) for _ in range(rounds(repeats)))


def table(title, headings, rows):
    print(f"\n{title}\n")
    for row in (headings, ["---"] * len(headings), *rows):
        print(
            "| " + " | ".join(f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in row) + " |",
            flush=True,
        )


@contextlib.contextmanager
def screen():
    """An environment with a screen big enough for scale 2, and none of the user's own files."""
    with tempfile.TemporaryDirectory() as folder:
        private = dict.fromkeys(("XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME"), folder)
        # An installed program has its bytecode, as the peers do.
        private["PYTHONDONTWRITEBYTECODE"] = ""
        if shutil.which("Xvfb"):
            with virtual_screen("2600x1700") as environment:
                yield environment | private
        else:
            yield os.environ | private | {"QT_QPA_PLATFORM": "offscreen"}


def in_child(module, *words, environment=None):
    """Run a benchmark module in a process of its own, and read the JSON that it prints."""
    command = [sys.executable, "-m", module, *map(str, words)]
    return json.loads(subprocess.check_output(command, env=environment))


def side_by_side(*works, repeats=7):
    """The median time of each, taken in turns so that a change in the machine's pace falls on all alike."""
    taken = [[milliseconds(work) for work in works] for _ in range(rounds(repeats) + 1)]
    return [statistics.median(times) for times in zip(*taken[1:], strict=True)]
