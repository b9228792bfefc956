"""Every gamut by its key, which for a profile is its file's path. Profiles are loaded on first use."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from colourmodels.core.gamuts import ADOBE_RGB, GAMUTS, Gamut, RgbGamut
from colourmodels.core.text import printable
from colourmodels.profiles.press import Press, inking

if TYPE_CHECKING:
    from colourmodels.profiles.icc import Profile

PRESSES = {"fogra39": "FOGRA39, coated", "fogra29": "FOGRA29, uncoated", "gracol": "GRACoL 2006, coated"}
SUFFIXES = (".icc", ".icm")
LARGEST_PROFILE = 32 << 20
# Any real device makes pale colours of most hues: at this L*, over this chroma, for this share of hues.
_PALE_LIGHTNESS = 65.0
_PALE_CHROMA = 5
_LEAST_SHARE_OF_HUES = 0.5
_loaded: dict[str, tuple[bytes, Gamut]] = {}


def names_a_file(key: str) -> bool:
    return key.lower().endswith(SUFFIXES) or os.sep in key or "/" in key


def find_gamut(key: str) -> Gamut:
    """Return the gamut with this key, loading it on first use. Raises ValueError if it is unknown or unusable."""
    if key in GAMUTS:
        return GAMUTS[key]
    return _loaded[key][1] if key in _loaded else load_gamut(key)


def find_inking_press(key: str) -> Press:
    """Return the CMYK press with this key. Raises ValueError if the gamut cannot be found or has no inks."""
    if (press := inking(gamut := find_gamut(key))) is None:
        raise ValueError(
            f"{gamut.name} is RGB, and has no inks; choose from {', '.join(PRESSES)}, or give a CMYK profile"
        )
    return press


def load_gamut(key: str) -> Gamut:
    """Find a gamut as `find_gamut` does, but read its file again in case it has changed."""
    if key in GAMUTS or key == "adobe-rgb":
        return GAMUTS.get(key, ADOBE_RGB)
    if key not in PRESSES and not (isinstance(key, str) and names_a_file(key)):
        raise ValueError(f"unknown gamut {key!r}; choose from {', '.join([*GAMUTS, *PRESSES])}, or give an .icc file")
    path = Path(__file__).parent / "presses" / f"{key}.icc" if key in PRESSES else Path(key)
    profile = read_profile(path)
    if key not in _loaded or _loaded[key][0] != profile.data:
        try:
            _loaded[key] = profile.data, _gamut_of(key, PRESSES.get(key) or name_of(profile, path), profile)
        except ValueError as error:
            raise ValueError(f"the profile {printable(path.name)} {error}") from None
    return _loaded[key][1]


def name_of(profile: "Profile", path: Path) -> str:
    return profile.description or printable(path.stem)


def read_profile(path: Path) -> "Profile":
    """Read an ICC profile. Raises ValueError, naming the file, if it is unreadable, too large or damaged."""
    from colourmodels.profiles.icc import Profile

    try:
        # Opening a pipe would wait for ever.
        if path.exists() and not path.is_file():
            raise ValueError("is not a file")
        with path.open("rb") as file:
            data = file.read(LARGEST_PROFILE + 1)
        if data[36:40] != b"acsp":
            raise ValueError("is not an ICC profile" if data else "is empty")
        if len(data) > LARGEST_PROFILE:
            raise ValueError(f"is over the limit of {LARGEST_PROFILE >> 20} MB")
        return Profile(data)
    except OSError as error:
        raise ValueError(f"the profile {printable(str(path))} cannot be read: {error.strerror or error}") from None
    except ValueError as error:
        raise ValueError(f"the profile {printable(path.name)} {error}") from None


def _gamut_of(key: str, name: str, profile: "Profile") -> Gamut:
    if unsuitable := profile.unsuitability:
        raise ValueError(unsuitable)
    if encoding := profile.encoding():
        known = encoding.gamut
        return RgbGamut(key, name, known.from_srgb, known.to_srgb)
    from colourmodels.profiles.device import Device

    press = Press(key, name, Device(profile), profile.data)
    chroma_by_hue = press.table.interpolate(np.array([_PALE_LIGHTNESS]), np.arange(360.0))
    if (chroma_by_hue > _PALE_CHROMA).mean() < _LEAST_SHARE_OF_HUES:
        raise ValueError("is damaged: hardly any colour comes back through it")
    return press
