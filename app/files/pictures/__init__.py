"""Picture files in and out. It needs no display, and may run on a worker."""

from app.files.pictures.drawing import Drawing
from app.files.pictures.kinds import KIND_NAMES, PICTURE_PATTERNS, is_picture
from app.files.pictures.opening import Loaded, from_image, load
from app.files.pictures.saving import WRITABLE, check_output, save

__all__ = [
    "KIND_NAMES",
    "PICTURE_PATTERNS",
    "WRITABLE",
    "Drawing",
    "Loaded",
    "check_output",
    "from_image",
    "is_picture",
    "load",
    "save",
]
