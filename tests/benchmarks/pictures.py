"""`image stats` against the same figures from colour-science, and extracted palettes against median cut."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

from tests.benchmarks.measuring import QUICK, rounds, table, with_progress

# Run in a process of its own, as the command is.
PEER = """
import sys, warnings
warnings.simplefilter("ignore")
import colour, numpy as np
from PIL import Image
rgb = np.asarray(Image.open(sys.argv[1])).reshape(-1, 3) / 255
h, y, s = colour.RGB_to_IHLS(rgb).T
x, v, level = np.cos(h), np.sin(h), np.rint(y * 100).astype(int)
hsl = s / np.maximum(1 - np.abs(rgb.max(axis=1) + rgb.min(axis=1) - 1), 1e-9)
print(x[s > 0].mean(), v[s > 0].mean(), (s * x).sum() / s.sum(), (s * v).sum() / s.sum())
np.bincount(np.rint(np.degrees(h)).astype(int) % 360, s), np.bincount(level, 1 - s)
np.bincount(level * 101 + np.rint(s * 100).astype(int))
[np.bincount(level, weight * part) for weight in (s, hsl) for part in (x, v)]
"""


def seconds_and_megabytes(command, repeats=3):
    """The median time and the peak memory of a command."""
    # Started from a small process, because a child's peak starts at its parent's size.
    script = (
        "import resource, subprocess, sys, time; start = time.perf_counter(); "
        "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL); "
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)"
    )
    runs = [
        subprocess.check_output([sys.executable, "-c", script, *map(str, command)]).split()
        for _ in range(rounds(repeats))
    ]
    return np.median(np.array(runs, float), axis=0)


def grainy_photograph(size):
    from tests.pictures import photograph

    pixels = np.array(Image.fromarray(photograph("coffee.png")).resize(size, Image.Resampling.BICUBIC))
    return (pixels + np.random.default_rng(0).integers(-6, 7, pixels.shape, np.int16)).clip(0, 255).astype(np.uint8)


def memory_rows():
    from app.files.pictures import save
    from colourmodels.core.gamuts import DISPLAY_P3
    from colourmodels.images.picture import Picture
    from tests.pictures import picture

    pixels = picture(grainy_photograph((1900, 1264) if QUICK else (6000, 4000))).pixels
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "photograph.png"
        image = [sys.executable, "-m", "app", "image"]
        for bits in with_progress("Memory", (8, 16)):
            save(Picture(pixels if bits == 8 else pixels.astype(np.uint16) * 257, True), path, gamut=DISPLAY_P3)
            commands = ["palette", path, "--json"], ["adjust", path, "--json", "--hue", 30, "-o", path.with_stem("out")]
            yield [bits, *(round(seconds_and_megabytes([*image, *command], 1)[1]) for command in commands)]


def statistics_rows():
    with tempfile.TemporaryDirectory() as folder:
        for size in with_progress("Statistics", ((1900, 1264), (6000, 4000))[: 1 if QUICK else 2]):
            path = Path(folder) / "photograph.jpg"
            Image.fromarray(grainy_photograph(size)).save(path, quality=92)
            ours, memory = seconds_and_megabytes([sys.executable, "-m", "app", "image", "stats", path, "--json"])
            theirs, their_memory = seconds_and_megabytes([sys.executable, "-c", PEER, path])
            yield [
                size[0] * size[1] / 1e6,
                f"{ours:.2f}",
                f"{theirs:.2f}",
                theirs / ours,
                round(memory),
                round(their_memory),
            ]


def palette_rows():
    from colourmodels.images.extraction import extract
    from tests.pictures import PHOTOGRAPHS, mean_error, median_cut, photograph, picture

    for name in with_progress("Palettes", PHOTOGRAPHS[: rounds(len(PHOTOGRAPHS))]):
        pixels = photograph(name)
        cells = []
        for count in (4, 6, 8, 16):
            ours = np.array([extracted.colour.srgb for extracted in extract(picture(pixels), count)])
            cells.append(f"{mean_error(pixels, ours):.2f} / {mean_error(pixels, median_cut(pixels, count)):.2f}")
        yield [Path(name).stem, *cells]


def main():
    headings = ["megapixels", "ours, s", "colour-science, s", "times as fast", "our peak, MB", "its peak, MB"]
    table("image stats on a JPEG, whole process", headings, list(statistics_rows()))
    table("A Display P3 picture: peak memory, MB", ["bits", "image palette", "image adjust"], list(memory_rows()))
    table(
        "Mean CIEDE2000 to the palette: ours / Pillow's median cut",
        ["picture", "4", "6", "8", "16"],
        list(palette_rows()),
    )
