"""What every reader gives: a picture's numbers as the file has them, and what the file says of them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from mmap import mmap

import numpy as np

from app.files.pictures.drawing import Drawing
from colourmodels.core.arrays import Array, tiles
from colourmodels.profiles.code_points import CodePoints
from colourmodels.profiles.encodings import Chromaticities

Data = bytes | mmap
MOST_PIXELS = 128_000_000
CHANNELS = {"grey": 1, "RGB": 3, "Lab": 3, "CMYK": 4}
GAIN_MAP = "its HDR gain map is not applied, so these are the colours that an ordinary display shows"


class Refusal(ValueError):
    """A picture cannot be opened. The message is written to follow the file's name, as in "is damaged"."""


@dataclass
class Tags:
    profile: bytes | None = None
    """The ICC profile, which is empty if the file has one that cannot be extracted."""
    code_points: CodePoints | None = None
    says_srgb: bool = False
    gamma: float | None = None
    chromaticities: Chromaticities | None = None
    white: Array | None = None
    """The white point of a Lab picture, in XYZ."""
    exif: bytes = b""
    orientation: int | None = None
    """The format's own orientation, if it has one, which overrules EXIF's."""
    notes: list[str] = field(default_factory=list)


@dataclass
class Stored:
    samples: Array
    """uint8 or uint16, of shape (height, width, n): the model's channels, then any straight alpha. No ink is 0."""
    model: str
    tags: Tags
    drawing: Drawing | None = None


def cut_short(kind: str) -> Refusal:
    return Refusal(f"is cut short: its {kind} data stops before the end of the picture")


def describe_left_out(channels: int) -> str:
    verb = "are" if channels > 1 else "is"
    return f"{channels} of its channels (spot colours or saved selections) {verb} left out"


def check_size(width: int, height: int) -> None:
    if width * height > MOST_PIXELS:
        raise Refusal(f"is {width:,} x {height:,} pixels; the limit is {MOST_PIXELS // 10**6} megapixels")
    if min(width, height) < 1:
        raise Refusal("is damaged: it has no width or no height")


@contextmanager
def decoding(kind: str) -> Iterator[None]:
    """Turn any error inside into a Refusal, since codecs raise errors of every type for a damaged file.

    Do not report progress inside, because that raises to cancel the work.
    """
    try:
        yield
    except (Refusal, MemoryError):
        raise
    except Exception as error:
        raise Refusal(f"is damaged or cut short: its {kind} data cannot be read") from error


def bands(samples: Array) -> Iterator[slice]:
    """Return slices that cover the rows a few at a time, so that working copies stay small."""
    return tiles(len(samples), max(1, 2**16 // samples.shape[1]))


def straighten(samples: Array, ground: Array | float = 0) -> None:
    """Undo, in place, the blending of colours with a ground by the alpha in the last channel."""
    top = np.iinfo(samples.dtype).max
    for rows in bands(samples):
        alpha = samples[rows, :, -1:].astype(np.float32)
        if alpha.min() < top:
            colours = (samples[rows, :, :-1] - np.float32(ground)) * (top / np.maximum(alpha, 1)) + ground
            samples[rows, :, :-1] = np.rint(colours).clip(0, top)
