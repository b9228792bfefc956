"""Little CMS's own command, and profiles that we did not build."""

import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import colourmodels

_INSTALLED = Path("/usr/share/color/icc").absolute()
SWOP = _INSTALLED / "ghostscript/default_cmyk.icc"
SWAPPED = _INSTALLED / "colord/SwappedRedAndGreen.icc"
ADOBE = _INSTALLED / "colord/AdobeRGB1998.icc"
PROPHOTO = _INSTALLED / "colord/ProPhotoRGB.icc"
needs_little_cms = pytest.mark.skipif(
    not (shutil.which("transicc") and SWOP.exists() and SWAPPED.exists()),
    reason="it needs Debian's liblcms2-utils, libgs-common and colord-data",
)


def file_of(key):
    return (
        key if len(Path(key).parts) > 1 else Path(colourmodels.__file__).parent / "profiles" / "presses" / f"{key}.icc"
    )


def transicc(source, target, rows):
    """Relative colorimetric, with black-point compensation. RGB is on 0..255, and inks on 0..100."""
    ends = [profile if str(profile).startswith("*") else str(file_of(profile)) for profile in (source, target)]
    text = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    command = [shutil.which("transicc"), "-i", ends[0], "-o", ends[1], "-t1", "-b", "-n", "-c0"]
    lines = subprocess.run(command, input=text, text=True, capture_output=True, check=True).stdout.splitlines()
    return np.array([line.split() for line in lines if line.strip()], float)


def round_trip_moves(press, codes):
    """In CIELAB, for rows of sRGB."""
    back = transicc(press, "*Lab", transicc("*sRGB", press, codes))
    return np.linalg.norm(back - transicc("*sRGB", "*Lab", codes), axis=1)
