"""How well text is found on pages that Chromium draws, and how long a 4K screenshot takes."""

import io
import tempfile
import time
from pathlib import Path

import numpy as np
from PIL import Image
from skimage import data

from colourmodels.images.picture import Picture
from colourmodels.images.text.finding import find_texts
from tests.screenshots import Cards, compress, draw_banners, photograph_page, score

SEEDS = range(200, 206)
# Each kind of page, with how it is drawn and the quality of its JPEG.
KINDS = {
    "scale 1": ({}, None),
    "scale 2": ({"scale": 2}, None),
    "LCD fringes": ({"fringes": True}, None),
    "no hinting": ({"hinted": False}, None),
    "JPEG 85, scale 1": ({}, 85),
    "JPEG 85, scale 2": ({"scale": 2}, 85),
}


def print_accuracy(folder):
    print("| Pages | Lines | Found | Within 5% | Out, and not doubted | Not text |\n|---|---|---|---|---|---|")
    for name, (options, quality) in KINDS.items():
        results = []
        for seed in SEEDS:
            pixels, lines = photograph_page(folder, Cards(seed).page(), size=(1280, 1800), **options)
            pixels = compress(pixels, quality) if quality else pixels
            results.append(score(find_texts(Picture(pixels, opaque=True)), lines, pixels))
        count = sum(result.count for result in results)
        found = 1 - sum(len(result.missed) for result in results) / count
        right = sum(len(result.right) for result in results) / count
        sure = sum(text.doubt is None for result in results for _, text in result.wrong)
        not_text = sum(len(result.not_text) for result in results)
        print(f"| {name} | {count} | {found:.1%} | {right:.1%} | {sure} | {not_text} |")


def best_time(job):
    times = []
    for _ in range(3):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def print_times(folder):
    Image.fromarray(data.coffee()).save(folder / "coffee.png")
    pages = {
        "cards at scale 2": (Cards(200).page(), 2),
        "cards at scale 1": (Cards(200).page(80), 1),
        "photographs at scale 2": (draw_banners(200, ["url(coffee.png) center/cover"] * 15), 2),
    }
    for name, (page, scale) in pages.items():
        pixels, _ = photograph_page(folder, page, scale, (3840 // scale, 2160 // scale))
        file = (folder / "page.png").read_bytes()
        ours = best_time(lambda pixels=pixels: find_texts(Picture(pixels, opaque=True)))
        peer = best_time(lambda file=file: np.array(Image.open(io.BytesIO(file))))
        print(f"4K of {name}: {ours:.2f} s, which is {ours / peer:.1f} times Pillow's reading of its PNG")


def main():
    with tempfile.TemporaryDirectory() as folder:
        print_accuracy(Path(folder))
        print_times(Path(folder))
