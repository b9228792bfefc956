"""huewright recolour"""

import io
import json
import os
import shutil

import numpy as np
import pytest
from PIL import Image, ImageCms

from app.files.artwork import open_artwork
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.profiles.writing import profile_for
from tests.artworks import BAKERY, PHOTOGRAPH, POSTER, svg_of


@pytest.fixture
def folder(tmp_path, monkeypatch, qapp):
    monkeypatch.chdir(tmp_path)
    shutil.copy(POSTER, "in.svg")
    shutil.copy(PHOTOGRAPH, "in.jpg")
    (tmp_path / "bakery.txt").write_text("\n".join(BAKERY))
    (tmp_path / "bare.svg").write_text(svg_of(""))
    (tmp_path / "cut.svg").write_text(POSTER.read_text()[:300])
    Image.new("RGBA", (4, 4)).save("clear.png")
    return tmp_path


def test_the_map_in_the_json_is_what_was_done_to_the_file(huewright, folder):
    _, output, _ = huewright("recolour", "in.svg", "-o", "out.svg", "--palette", "bakery.txt", "--json")
    record = json.loads(output)
    text = POSTER.read_text()
    for move in record["map"]:
        text = text.replace(move["from"], move["to"])
    assert (folder / "out.svg").read_text() == text
    assert set(BAKERY) <= {move["to"] for move in record["map"]}
    assert (record["output"], record["warnings"]) == ("out.svg", [])


def test_the_original_is_replaced_only_with_overwrite(huewright, folder):
    link = os.link if os.name == "nt" else os.symlink
    link(folder / "in.svg", folder / "link.svg")
    for name in ("in.svg", "link.svg"):
        status, _, errors = huewright("recolour", "in.svg", "-o", name, "--map", "#f2c14e=red")
        assert (status, "--overwrite" in errors) == (1, True)
    assert (folder / "in.svg").read_text() == POSTER.read_text()
    huewright("recolour", "in.svg", "-o", "in.svg", "--map", "#f2c14e=red", "--overwrite")
    assert (folder / "in.svg").read_text() == POSTER.read_text().replace("#f2c14e", "#ff0000")


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        ("in.svg -o out.svg", 2, "--map"),
        ("in.svg -o out.svg --map red", 2, "two colours"),
        ("in.svg -o out.svg --map red=blue --variant 1", 2, "needs --palette"),
        ("in.svg -o out.svg --palette bakery.txt --variant -1", 2, "whole number"),
        ("in.svg -o out.svg --map red=blue --map #f00=lime", 1, "two new colours"),
        ("in.jpg -o out.svg --map red=blue", 1, "should end in"),
        ("poster -o out.svg --map red=blue", 1, "no file"),
        ("bare.svg -o out.svg --map red=blue", 1, "bare.svg"),
        ("cut.svg -o out.svg --map red=blue", 1, "cut short"),
        ("clear.png -o out.png --map red=blue", 1, "transparent"),
    ],
)
def test_bad_input_is_explained_and_nothing_is_written(huewright, folder, words, status, cause):
    found, _, errors = huewright("recolour", *words.split())
    assert (found, cause in errors) == (status, True), errors
    assert not list(folder.glob("out*"))


def test_a_wide_picture_keeps_its_profile_and_its_unnamed_colours(huewright, folder):
    pixels = np.full((20, 20, 3), 255, np.uint8)
    pixels[:, 10:] = 0, 255, 0
    Image.fromarray(pixels).save("p3.png", icc_profile=profile_for(DISPLAY_P3))
    assert huewright("recolour", "p3.png", "-o", "out.png", "--map", "white=#c8643c")[0] == 0
    saved = Image.open("out.png")
    assert saved.getpixel((15, 5)) == (0, 255, 0)
    plain = ImageCms.profileToProfile(saved, io.BytesIO(saved.info["icc_profile"]), ImageCms.createProfile("sRGB"))
    assert plain.getpixel((5, 5)) == pytest.approx((0xC8, 0x64, 0x3C), abs=1)


def test_a_save_that_is_cancelled_or_whose_source_has_changed_writes_nothing(folder):
    artwork = open_artwork("in.jpg")

    def cancel(fraction):
        if fraction > 0.1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        artwork.save(artwork.areas.colours, folder / "out.png", cancel)
    Image.new("RGB", (9, 9)).save("in.jpg")
    with pytest.raises(ValueError, match="has changed"):
        artwork.save(artwork.areas.colours, folder / "out.png")
    assert not list(folder.glob("*out*"))
