"""Reading the composite of a Photoshop document."""

import numpy as np
import pytest
from PIL import Image

from app.files.pictures import load
from tests.picture_files import ORANGE, by_coloraide, flat, opened, psd, qt_profile, taken
from tests.pictures import noise

BY_PHOTOSHOP = {1057: b"\0\0\0\1\1"}
DEEP = np.random.default_rng(0).integers(0, 65536, (37, 21, 4), np.uint16)


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("compression", range(4))
@pytest.mark.parametrize("samples", [DEEP[..., :3], noise(9, 7)])
def test_psd_keeps_every_bit(tmp_path, samples, compression, large):
    loaded = opened(tmp_path, psd(samples, compression=compression, large=large, layers=2))
    assert np.array_equal(loaded.picture.pixels[..., :3], samples)


def test_the_tests_own_psd_is_one_to_pillow(tmp_path):
    (tmp_path / "a.psd").write_bytes(psd(noise(9, 7, 4), 4, {1039: b"odd"}, compression=1))
    ours = load(tmp_path / "a.psd").picture.pixels[..., :3]
    assert np.abs(ours - np.array(Image.open(tmp_path / "a.psd").convert("RGB"), int)).max() <= 1


@pytest.mark.parametrize(
    ("samples", "options", "expected", "note"),
    [
        # At an alpha of a fifth, Photoshop stores four fifths of white.
        (flat([244, 224, 214, 51]), {"layers": -1, "resources": BY_PHOTOSHOP}, [*ORANGE, 51], ""),
        (
            flat(np.multiply([244, 224, 214, 51], 257), np.uint16),
            {"layers": -1, "resources": BY_PHOTOSHOP},
            [*ORANGE, 51],
            "",
        ),
        (flat([224, 51]), {"mode": 1, "layers": -1}, [100, 100, 100, 51], "blended with white"),
        # ImageMagick does not.
        (flat([*ORANGE, 51]), {"layers": -1}, [*ORANGE, 51], ""),
        (flat([204, 255, 255, 255, 51]), {"mode": 4, "layers": -1}, [0, 255, 255, 51], "approximate"),
        (flat([234, 132, 122, 51]), {"mode": 9, "layers": -1}, by_coloraide("lab", (150 / 2.55, 20, -30), 51), "Lab"),
        (flat([39321, 148 * 256, 98 * 256], np.uint16), {"mode": 9}, by_coloraide("lab", (60, 20, -30)), "Lab"),
        (flat([*ORANGE, 0]), {"layers": 1}, [*ORANGE, 255], "left out"),
        (flat([*ORANGE, 0]), {"resources": {1006: b"\7Alpha 1"}}, [*ORANGE, 255], "left out"),
        (flat([1]), {"mode": 2, "palette": bytes([0, 200] * 128 + [0, 100] * 128 + [0, 50] * 128)}, [*ORANGE, 255], ""),
        (flat([90]), {"mode": 8}, [90, 90, 90, 255], "duotone"),
        (
            flat([0, 255, 0]),
            {"resources": {1039: qt_profile("DisplayP3")}},
            by_coloraide("display-p3", (0, 1, 0)),
            "P3",
        ),
    ],
)
def test_what_a_psds_channels_mean(tmp_path, samples, options, expected, note):
    loaded = opened(tmp_path, psd(samples, **options))
    assert taken(loaded) == pytest.approx(expected, abs=0.6)
    assert note in " ".join(loaded.warnings) if note else not loaded.warnings


def test_a_psd_with_no_real_composite_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"without a composite.*Maximize Compatibility"):
        opened(tmp_path, psd(flat([255] * 3), resources={1057: b"\0\0\0\1\0"}, layers=2))
    assert not opened(tmp_path, psd(flat([255] * 3), resources=BY_PHOTOSHOP, layers=2)).warnings
