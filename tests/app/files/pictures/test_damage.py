"""Damaged, cut and oversized pictures, and awkward names."""

import os
import random
import struct
import sys

import numpy as np
import pytest
from PIL import Image

from app.cli import main
from app.files.pictures import load
from app.files.writing import replacing
from tests.picture_files import FIXTURES, ORANGE, by_pillow, flat, iccp, opened, png, psd, qt_profile, taken, tiff
from tests.pictures import noise

pytestmark = pytest.mark.usefixtures("qapp")
PIXELS = noise(12, 10)
PROFILE = qt_profile("DisplayP3")
EXIF = Image.Exif()
EXIF[0x0112] = 6
WHOLE = {
    "a.png": png(PIXELS, iCCP=iccp(PROFILE), gAMA=b"\0\1\0\0", eXIf=EXIF.tobytes()[6:]),
    "cicp.png": png(PIXELS, cICP=bytes([9, 16, 0, 0])),
    "a.jpg": by_pillow(PIXELS, "jpeg", icc_profile=PROFILE, exif=EXIF),
    "a.webp": by_pillow(PIXELS, "webp", icc_profile=PROFILE, exif=EXIF),
    "a.gif": by_pillow(PIXELS, "gif"),
    "a.bmp": by_pillow(PIXELS, "bmp"),
    "lzw.tif": by_pillow(PIXELS, "tiff", compression="tiff_lzw", icc_profile=PROFILE),
    "jpeg.tif": by_pillow(PIXELS, "tiff", compression="jpeg"),
    "tiles.tif": tiff(noise(32, 32, 5).astype(np.uint16), photometric=5, extrasamples=[1], tile=(16, 16)),
    "a.psd": psd(noise(12, 10, 4), resources={1039: PROFILE}, layers=-1, compression=1),
    "deep.psd": psd(PIXELS.astype(np.uint16), 9, layers=1, compression=3, large=True),
} | {path.name: path.read_bytes() for path in sorted(FIXTURES.iterdir()) if path.suffix != ".md"}


@pytest.mark.parametrize("name", WHOLE)
def test_any_damage_gives_a_picture_or_one_line(tmp_path, capfd, name):
    chance = random.Random(name)
    refusals = []
    for _ in range(int(os.environ.get("HUEWRIGHT_DAMAGE_TRIALS", 60))):
        content = bytearray(WHOLE[name])
        for _ in range(chance.choice([1, 1, 2, 6])):
            at = int(chance.random() ** 2 * len(content))
            new = chance.choice([chance.randbytes(1), chance.randbytes(1), b"\0\0\0\0", b"\xff\xff\xff\xff", b"\x80"])
            content[at : at + chance.choice([len(new)] * 5 + [0, 9])] = new
        try:
            assert opened(tmp_path, content, name).picture.pixels.shape[2] == 4
        except ValueError as error:
            refusals.append(str(error))
    assert refusals
    assert [refusal for refusal in refusals if not refusal.startswith(name + " ") or "\n" in refusal] == []
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("name", WHOLE)
@pytest.mark.parametrize("kept", [0.05, 0.5, 0.9])
def test_a_cut_file_gets_one_line(tmp_path, capfd, name, kept):
    (tmp_path / name).write_bytes(WHOLE[name][: int(len(WHOLE[name]) * kept)])
    assert main(["image", "sample", str(tmp_path / name), "1", "1"]) == 1
    out, err = capfd.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert err.startswith(f"huewright: {name} is ")


def test_a_heic_whose_metadata_has_a_damaged_type(tmp_path):
    with pytest.raises(ValueError, match="damaged"):
        opened(tmp_path, WHOLE["turned.heic"].replace(b"\0\0Exif\0", b"\0\0E\xffif\0", 1))


def _enlarged(content, after, skip):
    at = content.index(after) + skip
    return content[:at] + struct.pack(">II", 20000, 20000) + content[at + 8 :]


@pytest.mark.parametrize(
    "content",
    [
        _enlarged(WHOLE["a.psd"], b"8BPS", 14),
        _enlarged(WHOLE["halves.heic"], b"ispe", 8),
        _enlarged(WHOLE["halves.avif"], b"ispe", 8),
        tiff(np.zeros((77, 77), np.uint8)).replace(struct.pack("<I", 77), struct.pack("<I", 20000)),
    ],
    ids=["psd", "heic", "avif", "tiff"],
)
def test_too_large_a_picture_is_refused_from_its_header(tmp_path, content):
    with pytest.raises(ValueError, match=r"20,000 x 20,000.*128 megapixels"):
        opened(tmp_path, content)


@pytest.mark.parametrize(("suffix", "longest"), [("webp", 16383), ("jpg", 65500)])
def test_too_wide_to_save(huewright, tmp_path, monkeypatch, suffix, longest):
    words = "image", "adjust", tmp_path / "a.png", "-o", tmp_path / f"b.{suffix}"
    Image.new("RGB", (longest, 1)).save(tmp_path / "a.png")
    assert huewright(*words)[0] == 0
    Image.new("RGB", (longest + 1, 1)).save(tmp_path / "a.png")
    monkeypatch.setattr("colourmodels.images.operations.run", lambda *_, **__: pytest.fail("the work was begun"))
    status, _, err = huewright(*words)
    assert status == 1
    assert f"at most {longest:,} pixels" in err


@pytest.mark.skipif(sys.platform != "linux", reason="only there may a name be any bytes")
def test_a_name_that_is_not_utf_8(huewright, tmp_path):
    folder = tmp_path / os.fsdecode(b"\xe9t\xe9")
    folder.mkdir()
    source, target = (folder / os.fsdecode(name) for name in (b"caf\xe9.png", b"th\xe9.tif"))
    source.write_bytes(png(flat(ORANGE)))
    assert huewright("image", "adjust", source, "-o", target)[0] == 0
    assert (taken(load(target)), load(target).name) == ([*ORANGE, 255], "th\ufffd.tif")
    assert huewright("image", "palette", source, "-o", tmp_path / "a.gpl")[0] == 0

    def fail_half_way():
        with replacing(source) as file:
            file.write(b"half")
            raise ValueError("cancelled")

    with pytest.raises(ValueError, match="cancelled"):
        fail_half_way()
    assert (source.read_bytes(), sorted(folder.iterdir())) == (png(flat(ORANGE)), [source, target])
