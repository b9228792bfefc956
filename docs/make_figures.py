"""Draw the figures of the manual: .venv/bin/python docs/make_figures.py"""

from pathlib import Path

import numpy as np
import pyqtgraph as pg
from PIL import Image

from app.cli import main
from app.qt_start import start_without_display
from app.ui.plot_export import save_plots
from colourmodels import model
from widgets.charts.plot import Plot
from widgets.controls.layouts import holder, row

FOLDER = Path(__file__).parent / "pictures"
FIGURES = {
    "ych-strip": "strip --model ych --lightness 0.5 --size 420",
    "ysch-strip": "strip --model ysch --lightness 0.5 --size 420",
    "ysch-wheel": "wheel --model ysch --lightness 0.6 --chroma 1 --hue 0 --size 300",
    "solid": "compare --view solid --model hcl,ihls,oklch --marker --size 840",
    "lightness-only": "compare --model hsl,ysch,cieluv --chroma 1 --vision lightness --size 840",
}
for key, levels in {"hcl": (34, 68, 101), "cieluv": (25, 50, 75), "ych": (0.25, 0.5, 0.75)}.items():
    for number, level in enumerate(levels, 1):
        FIGURES[f"{key}-slice-{number}"] = f"slice --model {key} --lightness {level} --size 240"
for key in ("hsl", "hcl", "cieluv", "din99", "ych"):
    for name, chroma in (("half", 0.5), ("full", 1)):
        FIGURES[f"{key}-disk-{name}"] = f"disk --model {key} --relative --segments --chroma {chroma} --size 240"


def render(words, path):
    if main(["render", *words.split(), "-o", str(path)]):
        raise SystemExit(1)
    return Image.open(path).convert("RGB")


def views(side=300):
    """The four views of one colour, in a row."""
    path = FOLDER / "views.png"
    kinds = ("wheel", "disk", "slice", "solid --model oklch")
    tiles = [render(f"{kind} --colour #e0607e --marker --size {side}", path) for kind in kinds]
    Image.fromarray(np.hstack(tiles)).save(path, optimize=True)


def chroma_histograms():
    """Hanbury and Serra's Fig. 2, over the whole 8-bit cube."""
    start_without_display()
    green, blue = (plane.ravel() / 255 for plane in np.mgrid[:256, :256])
    plots = []
    for key, title in (("ihls", "max − min"), ("l1", "L1 chroma"), ("l2", "L2 chroma")):
        counts = np.zeros(256)
        for red in np.arange(256) / 255:
            chroma = model(key).from_rgb(np.stack(np.broadcast_arrays(red, green, blue), -1))[:, 1] * 255
            # L1's comes in halves, which would round erratically: they count down, pairing the bins.
            counts += np.bincount((chroma + (0.25 if key == "l1" else 0.5)).astype(int), minlength=256)
        plots.append(Plot(f"{title}: thousands of colours"))
        plots[-1].item.addItem(
            pg.BarGraphItem(x=np.arange(256), height=counts / 1000, width=1, pen=pg.mkPen(None), brush="#667")
        )
        plots[-1].set_axis("bottom", (0, 128, 255))
        plots[-1].set_axis("left", (0, 60, 120))
    save_plots(holder(row(*plots)), FOLDER / "chroma-histograms.png", 960, 280)


if __name__ == "__main__":
    for name, words in FIGURES.items():
        render(words, FOLDER / f"{name}.png")
    views()
    chroma_histograms()
