"""Reading and writing the largest palettes, against the bare parser of the same text."""

import contextlib
import json

import tinycss2

from colourmodels.core.colour import from_bytes
from colourmodels.palettes.palette import MOST_COLOURS, Palette, Swatch
from colourmodels.palettes.read_write import read_palette, write_palette
from tests.benchmarks.measuring import QUICK, milliseconds, table, with_progress

COUNT = 5000 if QUICK else MOST_COLOURS
PEERS = {
    "css": tinycss2.parse_stylesheet,
    "scss": tinycss2.parse_component_value_list,
    "json": json.loads,
    "gpl": lambda text: [[*map(int, line.split()[:3])] for line in text.splitlines()[4:]],
}


def refuse(data):
    with contextlib.suppress(ValueError):
        read_palette(data)


def measure(palette, key):
    written = []
    writing = milliseconds(lambda: written.append(write_palette(palette, key)[0]))
    reading, peer = (
        milliseconds(lambda: read_palette(written[0])),
        milliseconds(lambda: PEERS[key](written[0].decode())),
    )
    return [key, round(writing), round(reading), round(peer), reading / peer]


def main():
    swatches = (Swatch(from_bytes(n % 256, n // 256, 99), f"scale{n // 10}-{n % 10}00") for n in range(COUNT))
    palette = Palette("Large", tuple(swatches))
    rows = [measure(palette, key) for key in with_progress("Palettes", PEERS)]
    table(f"{COUNT:,} named colours", ["format", "write, ms", "read, ms", "bare parser, ms", "ratio"], rows)
    text = ":root {\n" + "".join(f"--c{n}: oklch(0.5 0.1 {n % 360});\n" for n in range(70000)) + "}"
    ours, peer = milliseconds(lambda: refuse(text.encode())), milliseconds(lambda: tinycss2.parse_stylesheet(text))
    table(
        "70,000 oklch() variables",
        ["refusal, ms", "tinycss2, ms", "ratio"],
        [[round(ours), round(peer), f"{ours / peer:.2f}"]],
    )
