"""Vectorised cylindrical colour models, their valid-chroma bounds, and colour text.

The names in `__all__` are the public interface, described in docs/library.md. Submodules are internal.
"""

from colourmodels.core.colour import Colour
from colourmodels.names.typed import parse
from colourmodels.spaces import model, models
from colourmodels.spaces.base import Model
from colourmodels.spaces.channel import Channel

__all__ = ["Channel", "Colour", "Model", "model", "models", "parse"]
