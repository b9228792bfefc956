"""`huewright convert` on a long list, against a plain coloraide loop on the same list, as whole processes."""

import os
import random
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.measuring import QUICK, side_by_side, table, with_progress

COUNT = 20_000
PEER = """
import sys
from coloraide import Color
for line in sys.stdin:
    print(Color(line.strip()).convert("oklch").to_string())
"""
INPUTS = {
    "hex": lambda dice: f"#{dice.randrange(1 << 24):06x}",
    "rgb()": lambda dice: "rgb({}, {}, {})".format(*dice.randbytes(3)),
    "oklch()": lambda dice: f"oklch({dice.random():.3f} {dice.uniform(0, 0.3):.3f} {dice.uniform(0, 360):.1f})",
}
CASES = (
    ("hex", "--to oklch"),
    ("hex", "--to oklch --json"),
    ("rgb()", "--to oklch"),
    ("oklch()", "--to hex"),
    ("hex", "--to hsl"),
    ("hex", "--to hct"),
    ("hex", "--profile fogra39 --json"),
)


def run(words, path):
    # As a user would have them: with bytecode, with output buffered, and with numpy's threads left alone.
    unset = "PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    with path.open("rb") as lines:
        subprocess.run([sys.executable, *words], stdin=lines, stdout=subprocess.DEVNULL, env=environment, check=True)


def main():
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for kind, options in with_progress("Convert", CASES[: 2 if QUICK else None], " ".join):
            path = Path(folder) / "colours.txt"
            dice = random.Random(0)
            path.write_text("".join(f"{INPUTS[kind](dice)}\n" for _ in range(COUNT)))
            commands = ["-m", "app", "convert", *options.split()], ["-c", PEER]
            ours, peer = side_by_side(*(partial(run, command, path) for command in commands), repeats=5)
            rows.append([kind, f"`{options}`", round(ours), round(peer), f"{ours / peer:.2f}"])
    table(f"{COUNT:,} lines", ["input", "options", "ours, ms", "coloraide to Oklch, ms", "ratio"], rows)
