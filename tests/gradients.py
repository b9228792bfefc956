"""Gradients for tests, and Chromium's pixels of them."""

import html

import numpy as np

import colourmodels as cm
from colourmodels.design.gradients.design import Blending, Design, Place, Shape, even_places
from colourmodels.design.gradients.pixels import draw_gradient
from colourmodels.measures.difference import ciede2000, lab_of
from tests.browser import drawn_pictures

WIDTH = 300
HEIGHT = 120


def design(texts, positions=(), shape=None, **blending):
    colours = tuple(map(cm.parse, texts.split()))
    places = tuple(Place(*np.atleast_1d(place).tolist()) for place in positions) or even_places(len(colours))
    return Design(colours, places, Blending(**blending), shape or Shape())


DESIGNS = [
    design("#0b5fff #ffd01a", route="shorter"),
    design("#0b5fff #fff4d6 #d7263d", (0, 0.63, 1), Shape(angle=127), easing="soft"),
    design("blue yellow", shape=Shape(corner="top left"), space="hct", route="longer"),
    design("red transparent blue", shape=Shape(angle=20)),
    design("#ff000020 #00c000 #0000ff80", ((0.1, 0.25), 0.6, 0.9), Shape("radial", centre=(0.3, 0.8))),
    design("black white", shape=Shape("radial", circle=True), easing="in-out"),
    design("gold teal navy", (0, 1, 1.8), Shape("radial", extent="closest-side"), space="srgb-linear"),
    design("white crimson", shape=Shape("radial", centre=(1, 0), radii=(0.9, 0.6)), easing="out"),
    design("tomato gold teal", (-0.3, 0.4, 1.5), Shape(angle=200), space="cielab"),
    design("navy orange lime purple", (0, 0.4, 0.4, 1), Shape(angle=60)),
    design("red red", shape=Shape("conic", start=30), route="longer"),
    design("#0b5fff80 gold teal navy", (0, 0.3, 0.3, 1), Shape("conic", centre=(0.2, 0.4))),
    design("teal"),
]


def svgs_in_chromium(folder, texts):
    paths = [folder / f"{number}.svg" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text)
    return drawn_pictures(paths, WIDTH, HEIGHT)


def css_in_chromium(folder, gradients):
    pages = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}">'
        '<foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml" '
        f'style="height: {HEIGHT}px; background: {html.escape(gradient)}"/></foreignObject></svg>'
        for gradient in gradients
    ]
    return svgs_in_chromium(folder, pages)


def _over(pixels, ground):
    alpha = pixels[..., 3:] / 255
    return pixels[..., :3] / 255 * alpha + ground * (1 - alpha)


def _in_blocks(rgb):
    return rgb.reshape(HEIGHT // 4, 4, WIDTH // 4, 4, 3).mean(axis=(1, 3)).reshape(-1, 3)


def difference_from(theirs, gradient):
    """The worst CIEDE2000 from our own pixels, over black and over white.

    Both sides dither, so blocks of 4 by 4 are compared. Only we smooth sharp edges, so blocks on one are left out.
    """
    ours = draw_gradient(gradient, WIDTH, HEIGHT)
    # Where only a faint pixel's colour jumps, we smooth that too.
    slopes = np.hypot(*np.gradient(ours / 255, axis=(0, 1))).max(axis=-1, keepdims=True)
    smooth = _in_blocks(np.repeat(slopes > 0.06, 3, axis=-1)).max(axis=1) == 0
    assert smooth.mean() > 0.7
    worst = 0
    for ground in (0, 1):
        shown = _over(ours, ground)
        differences = ciede2000(lab_of(_in_blocks(shown)), lab_of(_in_blocks(_over(theirs, ground))))
        worst = max(worst, differences[smooth].max())
    return float(worst)
