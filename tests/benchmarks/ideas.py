"""Whether a classifier can tell suggested palettes from designers' own, and how long a suggestion takes.

Run it as `python -m tests.benchmarks.ideas`. It needs scikit-learn, and the test data's `designer-palettes.json`.
"""

import os
import runpy
import time
from pathlib import Path

import numpy as np

from colourmodels.ideas.suggesting import Wish, suggest
from colourmodels.ideas.words import read_words
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.profiles.catalogue import find_gamut

FITTING = Path(__file__).parents[2] / "packaging" / "fit_ideas.py"


def describe(srgb):
    """Return each palette's CIELAB from dark to light, sorted chromas, sorted differences and concentration of hue."""
    lab = np.stack(lab_of(srgb), axis=-1)
    lab = np.take_along_axis(lab, lab[..., :1].argsort(axis=1), axis=1)
    opponents = lab[..., 1] + 1j * lab[..., 2]
    chroma = np.abs(opponents)
    first, second = (tuple(np.moveaxis(lab[:, places], -1, 0)) for places in np.triu_indices(5, 1))
    concentration = np.abs(opponents.sum(axis=1)) / np.maximum(chroma.sum(axis=1), 1e-9)
    return np.column_stack(
        [lab.reshape(len(lab), -1), np.sort(chroma), np.sort(ciede2000(first, second)), concentration]
    )


def area_under_curve(ours, theirs):
    from sklearn.ensemble import RandomForestClassifier
    from sklearn.model_selection import cross_val_score

    labels = [0] * len(ours) + [1] * len(theirs)
    forest = RandomForestClassifier(random_state=0)
    return cross_val_score(forest, describe(np.concatenate([ours, theirs])), labels, cv=5, scoring="roc_auc").mean()


def make(wish, count, seed=0):
    random = np.random.default_rng(seed)
    return np.array([[colour.srgb for colour in suggest(wish, random).colours] for _ in range(count)])


def main():
    path = Path(os.environ["HUEWRIGHT_TEST_DATA"]) / "designer-palettes.json"
    fitted, held_out = runpy.run_path(str(FITTING))["read_parts"](path)
    rivals = {
        **{f"suggestions, seed {seed}": make(Wish(), len(held_out), seed) for seed in range(5)},
        "without a readable pair": make(Wish(readable=False), len(held_out)),
        "random colours": np.random.default_rng(0).random(held_out.shape),
        "the palettes that were fitted to": fitted,
    }
    for name, palettes in rivals.items():
        print(f"{name:36}area under the curve {area_under_curve(palettes, held_out):.3f}")
    wishes = {
        "from nothing": Wish(),
        "from words": Wish(words=read_words("warm earthy bakery")),
        "on a press": Wish(gamut=find_gamut("fogra39")),
        "eight, apart": Wish(places=(None,) * 8, apart=True),
    }
    for name, wish in wishes.items():
        make(wish, 1)
        start = time.process_time()
        make(wish, 30)
        print(f"{name:36}{(time.process_time() - start) / 30 * 1000:.1f} ms")


if __name__ == "__main__":
    main()
