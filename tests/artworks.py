"""Small drawings and palettes for the tests of artwork, and an independent way to draw and compare them."""

import io
from pathlib import Path

import numpy as np
import resvg_py
from PIL import Image
from skimage.color import deltaE_ciede2000, rgb2lab

from colourmodels.notation.reading import parse
from colourmodels.palettes.palette import Swatch

SAMPLES = Path(__file__).parents[1] / "docs" / "samples"
POSTER = SAMPLES / "poster.svg"
PHOTOGRAPH = SAMPLES / "coffee.jpg"
BAKERY = ("#f4e9d8", "#c8643c", "#d9a441", "#87986a", "#4a2f25")


def swatches_of(*codes):
    return tuple(Swatch(parse(code)) for code in codes)


def svg_of(body, attributes=""):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="60" height="40"{attributes}>{body}</svg>'


def render(text):
    png = resvg_py.svg_to_bytes(svg_string=text, skip_system_fonts=True)
    return np.array(Image.open(io.BytesIO(bytes(png))).convert("RGBA"))


def differences(first, second):
    return deltaE_ciede2000(rgb2lab(first[..., :3]), rgb2lab(second[..., :3]))
