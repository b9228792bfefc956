"""What the readers that use Pillow share."""

import numpy as np
from PIL import Image

from app.files.pictures.stored import MOST_PIXELS, Stored, Tags, bands, check_size

# Pillow's own limit is lower than ours, and a TIFF's strip is decoded as a picture with a pixel for each byte.
Image.MAX_IMAGE_PIXELS = 16 * MOST_PIXELS
_MODELS = {"1": "grey", "L": "grey", "LA": "grey", "CMYK": "CMYK", "LAB": "Lab"}


def to_stored(image: Image.Image, tags: Tags) -> Stored:
    """Decode a Pillow image of up to 8 bits a channel, and return its samples with these tags."""
    check_size(*image.size)
    image.load()
    model = _MODELS.get(image.mode, "RGB")
    mode = {"grey": "LA", "RGB": "RGBA"}.get(model, image.mode)
    samples = np.empty((image.height, image.width, Image.getmodebands(mode)), np.uint8)
    for rows in bands(samples):
        samples[rows] = np.asarray(image.crop((0, rows.start, image.width, rows.stop)).convert(mode))
    if model == "Lab":
        samples[..., 1:] ^= 0x80
    return Stored(samples, model, tags)
