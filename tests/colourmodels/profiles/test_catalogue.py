"""Every gamut by its key, which for a profile is its file's path. Profiles are loaded on first use."""

import errno
import os
import random

import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.core.colour import in_gamut
from colourmodels.profiles.catalogue import LARGEST_PROFILE, find_gamut, load_gamut
from tests.little_cms import ADOBE, PROPHOTO, file_of, needs_little_cms

pytestmark = needs_little_cms


def test_an_rgb_profile_is_a_gamut():
    oklch = cm.model("oklch")
    lightness, chroma, hue = Color("a98-rgb", [0, 0.8, 0.1]).convert("oklch").coords()
    for key in ("a98-rgb", str(ADOBE)):
        assert oklch.max_chroma(lightness, hue, key) == pytest.approx(chroma, abs=1e-4)
    assert in_gamut(cm.parse("color(prophoto-rgb 0.02 0.9 0.02)"), find_gamut(str(PROPHOTO)))
    with pytest.raises(ValueError, match="sRGB alone"):
        cm.model("hsl").max_chroma(0.5, 0, str(ADOBE))


def test_unusable_profiles_are_refused_by_their_cause(tmp_path):
    good = file_of("fogra39").read_bytes()
    cases = {
        "is empty": b"",
        "is not an ICC profile": b"body { color: red }" * 9,
        "is damaged": good[:5000],
        "over the limit": good + bytes(LARGEST_PROFILE),
        "grey colour": good[:16] + b"GRAY" + good[20:],
        "a link": good[:12] + b"link" + good[16:],
        "both ways": good.replace(b"B2A", b"X2A"),
    }
    for cause, data in cases.items():
        (tmp_path / "a.icc").write_bytes(data)
        with pytest.raises(ValueError, match=f"a.icc .*{cause}"):
            load_gamut(str(tmp_path / "a.icc"))
    # Windows has no pipes among its files.
    getattr(os, "mkfifo", os.mkdir)(tmp_path / "pipe.icc")
    for name, cause in (("gone.icc", os.strerror(errno.ENOENT)), ("pipe.icc", "not a file")):
        with pytest.raises(ValueError, match=cause):
            load_gamut(str(tmp_path / name))


def test_damage_anywhere_gives_a_gamut_or_a_refusal(tmp_path):
    chance = random.Random(3)
    refused = 0
    for source in [ADOBE] * 60 + [file_of("gracol")] * 6:
        data = bytearray(source.read_bytes())
        for _ in range(8):
            data[chance.randrange(400)] = chance.randrange(256)
        (tmp_path / "a.icc").write_bytes(data)
        try:
            assert in_gamut(cm.parse("gray"), load_gamut(str(tmp_path / "a.icc")))
        except ValueError:
            refused += 1
    assert 0 < refused < 66
