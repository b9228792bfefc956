"""Draw the figures of the manual with `huewright render`: .venv/bin/python docs/make_figures.py"""

from pathlib import Path

from app.cli import main

FOLDER = Path(__file__).parent / "pictures"
FIGURES = {
    "ych-strip": "strip --model ych --lightness 0.5 --size 420",
    "ysch-strip": "strip --model ysch --lightness 0.5 --size 420",
    "ysch-wheel": "wheel --model ysch --lightness 0.6 --chroma 1 --hue 0 --size 300",
    "lightness-only": "compare --model hsl,ysch,cieluv --chroma 1 --vision lightness --size 840",
}
for key, levels in {"hcl": (34, 68, 101), "cieluv": (25, 50, 75), "ych": (0.25, 0.5, 0.75)}.items():
    for number, level in enumerate(levels, 1):
        FIGURES[f"{key}-slice-{number}"] = f"slice --model {key} --lightness {level} --size 240"
for key in ("hsl", "hcl", "cieluv", "din99", "ych"):
    for name, chroma in (("half", 0.5), ("full", 1)):
        FIGURES[f"{key}-disk-{name}"] = f"disk --model {key} --relative --segments --chroma {chroma} --size 240"

for name, words in FIGURES.items():
    if main(["render", *words.split(), "-o", str(FOLDER / f"{name}.png")]):
        raise SystemExit(1)
