"""HEIC, through libheif, and AVIF, through Pillow's libavif."""

import io

import numpy as np

from app.files.pictures import heif_boxes
from app.files.pictures.stored import Data, Refusal, Stored, Tags, bands, check_size, decoding, straighten


def read(kind: str, data: Data) -> Stored:
    with decoding(kind):
        tags = heif_boxes.read_tags(kind, data)
        stored = _read_avif(data[:], tags) if kind == "AVIF" else _read_heic(data[:], tags)
    if stored.model == "RGB" and (tags.profile or b"")[16:20] == b"GRAY" and _is_grey(stored):
        return Stored(stored.samples[..., 2:], "grey", tags)
    return stored


def _is_grey(stored: Stored) -> bool:
    """Return whether red, green and blue are equal everywhere, since a decoder may give a grey picture as RGB."""
    samples = stored.samples
    return all((samples[rows, :, :2] == samples[rows, :, 2:3]).all() for rows in bands(samples))


def _read_avif(data: bytes, tags: Tags) -> Stored:
    from PIL import AvifImagePlugin

    from app.files.pictures.pillow_images import to_stored

    if not AvifImagePlugin.SUPPORTED:
        raise Refusal("is AVIF, and this copy of Pillow was built without that")
    image = AvifImagePlugin.AvifImageFile(io.BytesIO(data))
    # Pillow puts the container's turn and mirroring into the EXIF.
    tags.exif = image.info.get("exif", b"")
    if image.n_frames > 1:
        tags.notes.append(f"only the first of its {image.n_frames} frames is used")
    return to_stored(image, tags)


def _read_heic(data: bytes, tags: Tags) -> Stored:
    import pi_heif

    file = pi_heif.open_heif(io.BytesIO(data), convert_hdr_to_8bit=False, hdr_to_16bit=False)
    image = file[file.primary_index]
    check_size(*image.size)
    # libheif turns the picture as the container says, and EXIF only repeats that.
    tags.exif = image.info["exif"] or b""
    tags.orientation = 1
    if len(file) > 1:
        tags.notes.append(f"only the main one of its {len(file)} pictures is used")
    # A copy, because libheif frees its memory along with `image`.
    samples = np.atleast_3d(np.asarray(image))[:, : image.size[0]].copy()
    if samples.dtype != np.uint8:
        for rows in bands(samples):
            samples[rows] = np.rint(samples[rows] * (65535 / (2 ** image.info["bit_depth"] - 1))).clip(0, 65535)
    if image.premultiplied_alpha:
        straighten(samples)
    return Stored(samples, "RGB" if samples.shape[2] > 2 else "grey", tags)
