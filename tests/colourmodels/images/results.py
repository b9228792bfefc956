"""The colours that an operation makes of a picture."""

from colourmodels.images.operations import run
from tests.pictures import picture


def colours(subject, operation):
    return run(subject if hasattr(subject, "pixels") else picture(subject), operation).pixels[..., :3].astype(int)
