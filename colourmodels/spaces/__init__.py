"""The registry of colour models."""

from colourmodels.spaces.atd95 import Atd95
from colourmodels.spaces.base import Model
from colourmodels.spaces.cielab import Cielab
from colourmodels.spaces.cieluv import Cieluv
from colourmodels.spaces.din99 import Din99
from colourmodels.spaces.hcl import Hcl
from colourmodels.spaces.hct import Hct
from colourmodels.spaces.hsl import Hsl
from colourmodels.spaces.hsp import Hsp
from colourmodels.spaces.hsv import Hsv
from colourmodels.spaces.ihls import Ihls, IhlsMean
from colourmodels.spaces.l1 import L1
from colourmodels.spaces.l2 import L2
from colourmodels.spaces.okhsl import Okhsl
from colourmodels.spaces.oklch import Oklch
from colourmodels.spaces.ych import YSCH, Ych
from colourmodels.spaces.yuv import Yuv

_YCH = Model(Ych(), YSCH)
_MODELS = (
    _YCH.relative(),
    _YCH,
    Model(Hsl()),
    Model(Hcl()),
    Model(Cieluv()),
    Model(Ihls()),
    Model(Oklch()),
    Model(Hsv()),
    Model(Okhsl()),
    Model(Cielab()),
    Model(Din99()),
    Model(Hsp()),
    Model(Yuv()),
    Model(IhlsMean()),
    Model(L1()),
    Model(L2()),
    Model(Hct()),
    Model(Atd95()),
)
_BY_KEY = {registered.key: registered for registered in _MODELS}


def models() -> tuple[Model, ...]:
    """Return every model, in the order the picker shows them."""
    return _MODELS


def model(key: str) -> Model:
    """Return the model with this key. Raises ValueError if there is none."""
    if key not in _BY_KEY:
        raise ValueError(f"unknown model {key!r}; choose from {', '.join(_BY_KEY)}")
    return _BY_KEY[key]
