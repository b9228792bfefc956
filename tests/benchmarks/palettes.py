"""Reading and writing the largest palettes, against the bare parser of the same text; and palettes outside sRGB."""

import contextlib
import io
import json
import statistics
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np
import tinycss2

from app.cli.palette import print_palette
from colourmodels import model
from colourmodels.core.colour import from_bytes
from colourmodels.formats.read_write import read_palette, write_palette
from colourmodels.palettes.palette import MOST_COLOURS, Palette, Swatch
from tests.benchmarks.measuring import (
    QUICK,
    in_child,
    median_ms,
    milliseconds,
    rounds,
    screen,
    side_by_side,
    table,
    with_progress,
)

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
    reading = milliseconds(lambda: read_palette(written[0]))
    peer = milliseconds(lambda: PEERS[key](written[0].decode()))
    return [key, round(writing), round(reading), round(peer), reading / peer]


def style_sheet(count, outside, seed=0):
    """Of oklch() variables, all outside sRGB or all inside."""
    random = np.random.default_rng(seed)
    l = random.uniform(0.3, 0.9, count).round(3)
    h = random.uniform(0, 360, count).round(1)
    edge = model("oklch").max_chroma(l, h)
    c = edge + random.uniform(0.02, 0.1, count) if outside else edge * random.uniform(0.2, 0.9, count)
    lines = (f"--scale{n // 10}-{n % 10}00: oklch({l[n]} {c[n]:.3f} {h[n]});\n" for n in range(count))
    return f":root {{\n{''.join(lines)}}}".encode()


def show(data):
    with contextlib.redirect_stdout(io.StringIO()):
        print_palette(*read_palette(data, "palette.css"), as_json=False)


def gamut_rows(count):
    sheets = [style_sheet(count, outside) for outside in (False, True)]
    palettes = [read_palette(sheet, "palette.css")[0] for sheet in sheets]
    works = {"read": (partial(read_palette, path="palette.css"), sheets), "read and show": (show, sheets)}
    for key, notation in (("gpl", ""), ("css", "hex"), ("css", "hsl"), ("json", ""), ("ase", ""), ("aco", "")):
        name = f"{key} in {notation}" if notation else key
        write = partial(write_palette, key=key, notation=notation)
        works[f"write {name}"] = write, palettes
        works[f"read and write {name}"] = lambda data, write=write: write(read_palette(data, "palette.css")[0]), sheets
    for name, (work, given) in with_progress("Outside sRGB", works.items(), lambda pair: pair[0]):
        inside, outside = side_by_side(*(partial(work, argument) for argument in given), repeats=5)
        yield [name, inside, outside, f"{outside / inside:.2f}"]


def window_rows():
    """Each round has new colours, so that no fit is remembered."""
    from tests.benchmarks.drags import open_window
    from tests.driving import settle

    window = open_window()
    opened = ([], [])
    painted = ([], [])
    library = window.state.library
    window.state.current_settings.change(workspace="palette")
    window.workspace("palette").commands.new_theme()
    window.state.current_settings.change(palette_page="colours")
    for seed, outside in product(range(rounds(7) + 1), (False, True)):
        swatches = read_palette(style_sheet(2000, outside, seed), "palette.css")[0].swatches
        put = partial(
            library.record_finished_edit, "add", replace(library.palette, swatches=swatches, recipes=(), theme=None)
        )
        opened[outside].append(milliseconds(lambda put=put: (put(), settle())))
        painted[outside].append(median_ms(window.grab))
    for name, times in (("2,000 of them, first shown in the window", opened), ("painted again", painted)):
        inside, outside = (statistics.median(series[1:]) for series in times)
        yield [name, inside, outside, f"{outside / inside:.2f}"]
    window.close()


def main():
    # More than are remembered from one round to the next.
    rows = list(gamut_rows(5000))
    with screen() as environment:
        rows += in_child(__name__, environment=environment)
    table("5,000 oklch() colours", ["work", "inside sRGB, ms", "outside, ms", "ratio"], rows)
    swatches = (Swatch(from_bytes(n % 256, n // 256, 99), f"scale{n // 10}-{n % 10}00") for n in range(COUNT))
    palette = Palette("Large", tuple(swatches))
    rows = [measure(palette, key) for key in with_progress("Palettes", PEERS)]
    table(f"{COUNT:,} named colours", ["format", "write, ms", "read, ms", "bare parser, ms", "ratio"], rows)
    text = ":root {\n" + "".join(f"--c{n}: oklch(0.5 0.1 {n % 360});\n" for n in range(70000)) + "}"
    ours = milliseconds(lambda: refuse(text.encode()))
    peer = milliseconds(lambda: tinycss2.parse_stylesheet(text))
    table(
        "70,000 oklch() variables",
        ["refusal, ms", "tinycss2, ms", "ratio"],
        [[round(ours), round(peer), f"{ours / peer:.2f}"]],
    )


if __name__ == "__main__":
    print(json.dumps(list(window_rows())))
