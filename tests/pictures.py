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
        [skimage.color.deltaE_ciede2000(lab, entry[None]) for entry in skimage.color.rgb2lab(palette)], axis=0
    ).mean()


def median_cut(pixels, count):
    return (
        np.reshape(Image.fromarray(pixels).quantize(count, Image.Quantize.MEDIANCUT).getpalette(), (-1, 3))[:count]
        / 255
    )


def mosaic(size=120, seed=0):
    """Light and dark coloured tiles with mid-grey joints three pixels wide, and where the joints are."""
    tiles = np.array([(250, 225, 60), (20, 30, 130), (120, 235, 250), (120, 10, 25)], np.uint8)
    y, x = np.mgrid[:size, :size]
    joints = np.minimum((x + 8) % 20, (y + 8) % 20) < 3
    pixels = tiles[np.random.default_rng(seed).integers(0, 4, (size, size))[(y + 8) // 20, (x + 8) // 20]]
    return np.where(joints[..., None], np.uint8(128), pixels), joints


def exposures(pixels, stops):
    """A scene lit more or less brightly: scaled in linear light, with sensor noise, then clipped."""
    from colour.models import eotf_inverse_sRGB, eotf_sRGB

    linear = eotf_sRGB(pixels / 255)
    chance = np.random.default_rng(0)
    lit = (linear * 2.0**stop + chance.normal(0, 0.002, linear.shape) for stop in stops)
    return [np.rint(eotf_inverse_sRGB(exposure.clip(0, 1)) * 255).astype(np.uint8) for exposure in lit]
