"""Fit the mixture and the critic that ideas come from: `python packaging/fit_ideas.py designer-palettes.json`.

The file is a JSON list of palettes, each a list of five hex codes. This needs scikit-learn, which Huewright does not.
"""

import json
import sys
from pathlib import Path

import numpy as np

from colourmodels.core.gamuts import SRGB
from colourmodels.ideas.critic import CRITIC_FIGURES, describe
from colourmodels.ideas.mixture import MIXTURE_FIGURES, Mixture, span
from colourmodels.ideas.points import codes_inside, points_of_srgb

HELD_OUT = 300
GAUSSIANS = 12
HIDDEN = 48
# The critic sees this many slightly shaken copies of each palette, so that it cannot learn them by heart.
COPIES = 60
# Lightness varies far more than a and b do, which would otherwise have no say in the clusters.
AXIS_SCALES = np.tile([1, 2.5, 2.5], 5)


def read_parts(path):
    """Return the palettes to fit to, and those that are held out for measuring, as sRGB."""
    codes = json.loads(Path(path).read_text("utf-8"))
    srgb = np.array([[list(bytes.fromhex(code[1:])) for code in palette] for palette in codes]) / 255
    shuffled = np.random.default_rng(0).permutation(srgb)
    return shuffled[HELD_OUT:], shuffled[:HELD_OUT]


def write(path, figures):
    path.write_text(json.dumps({name: values.round(6).tolist() for name, values in figures.items()}) + "\n", "utf-8")


def fit_mixture(points):
    from sklearn.mixture import GaussianMixture

    rows = span(points).reshape(len(points), -1)
    mixture = GaussianMixture(GAUSSIANS, reg_covar=2e-4, n_init=10, random_state=0).fit(rows * AXIS_SCALES)
    return {
        "weights": mixture.weights_,
        "means": mixture.means_ / AXIS_SCALES,
        "covariances": mixture.covariances_ / np.outer(AXIS_SCALES, AXIS_SCALES),
    }


def fit_critic(points, mixture):
    from sklearn.neural_network import MLPClassifier

    random = np.random.default_rng(0)
    copies = np.repeat(points, COPIES, axis=0)
    copies += random.normal(0, (0.012, 0.005, 0.005), copies.shape)
    copies += random.normal(0, (0.015, 0.004, 0.004), (len(copies), 1, 3))
    drawn = mixture.draw_beside(np.zeros((0, 3)), len(copies), random)[:, 0]
    features = describe(span(points_of_srgb(codes_inside(np.concatenate([copies, drawn]), SRGB))))
    centre = features.mean(axis=0)
    spread = features.std(axis=0)
    network = MLPClassifier((HIDDEN,), alpha=0.4, max_iter=100, tol=1e-3, random_state=0)
    network.fit((features - centre) / spread, [0] * len(copies) + [1] * len(drawn))
    weights = network.coefs_[0] / spread[:, None]
    return {
        "hidden_weights": weights.round(4),
        "hidden_biases": network.intercepts_[0] - centre @ weights,
        "output_weights": network.coefs_[1][:, 0],
        "output_bias": network.intercepts_[1],
    }


def main(path):
    points = points_of_srgb(read_parts(path)[0])
    mixture = fit_mixture(points)
    write(MIXTURE_FIGURES, mixture)
    write(CRITIC_FIGURES, fit_critic(points, Mixture(**mixture)))


if __name__ == "__main__":
    main(sys.argv[1])
