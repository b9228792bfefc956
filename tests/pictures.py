"""Pictures for tests and benchmarks."""

from pathlib import Path

import numpy as np
import skimage
from PIL import Image

from colourmodels.images.picture import Picture

# Those that come inside the package, so that nothing is downloaded.
PHOTOGRAPHS = (
    "astronaut.png",
    "chelsea.png",
    "coffee.png",
    "rocket.jpg",
    "motorcycle_left.png",
    "ihc.png",
    "hubble_deep_field.jpg",
    "retina.jpg",
)


def photograph(name):
    return np.array(Image.open(Path(skimage.data_dir) / name).convert("RGB"))


def picture(pixels):
    pixels = np.asarray(pixels)
    pixels = pixels if pixels.dtype == np.uint16 else pixels.astype(np.uint8)
    if pixels.shape[2] == 4:
        return Picture(pixels)
    return Picture(
        np.dstack([pixels, np.full(pixels.shape[:2], np.iinfo(pixels.dtype).max, pixels.dtype)]), opaque=True
    )


def noise(height, width, channels=3, seed=0):
    return np.random.default_rng(seed).integers(0, 256, (height, width, channels), np.uint8)


def stripes(colours, widths, height=40):
    return np.tile(np.repeat(np.array(colours, np.uint8), widths, axis=0), (height, 1, 1))


def saved(path, pixels, **options):
    Image.fromarray(pixels).save(path, **options)
    return path


def mean_error(pixels, palette):
    """The mean CIEDE2000, by scikit-image, from each of a sample of pixels to the nearest colour of a palette."""
    lab = skimage.color.rgb2lab(pixels.reshape(-1, 3)[:: max(1, pixels.size // 30000)])
    return np.min(
        [skimage.color.deltaE_ciede2000(lab, each[None]) for each in skimage.color.rgb2lab(palette)], axis=0
    ).mean()


def median_cut(pixels, count):
    return (
        np.reshape(Image.fromarray(pixels).quantize(count, Image.Quantize.MEDIANCUT).getpalette(), (-1, 3))[:count]
        / 255
    )
