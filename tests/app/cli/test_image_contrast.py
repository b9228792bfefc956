"""huewright image contrast and vision"""

import json

import numpy as np
import pytest
from coloraide import Color
from PIL import Image

from tests.pictures import saved, stripes
from tests.screenshots import SHOP


def answer(huewright, *words):
    status, out, err = huewright("image", "contrast", *words, "--json")
    assert (status, err) == (0, "")
    return json.loads(out)


def test_every_line_is_listed_from_the_worst(huewright):
    texts = answer(huewright, SHOP)["texts"]
    assert len(texts) == 22
    assert [text["ratio"] for text in texts] == sorted(text["ratio"] for text in texts)
    assert (texts[0]["text"], texts[0]["background"]) == ("#c4b8a8", "#fffaf2")
    for text in texts:
        ratio = Color(text["text"]).contrast(text["background"])
        assert text["ratio"] == pytest.approx(ratio, rel=1e-3)
        assert (text["aa"], text["aa_large"]) == (ratio >= 4.5, ratio >= 3)
        assert (text["apca"] < 0) == (text["text"] == "#ffffff")


def test_a_regions_boxes_are_in_the_whole_pictures_pixels(huewright):
    (text,) = answer(huewright, SHOP, "--region", "50,375,160,45")["texts"]
    assert (text["text"], text["background"]) == ("#ffffff", "#e8833a")
    assert text["box"] == pytest.approx([79, 392, 96, 11], abs=2)


def test_doubts_and_transparency_are_said(huewright, tmp_path):
    Image.open(SHOP).save(tmp_path / "shop.jpg", quality=80)
    assert "JPEG" in " ".join(answer(huewright, tmp_path / "shop.jpg")["warnings"])
    assert "; uncertain" in huewright("image", "contrast", tmp_path / "shop.jpg")[1]
    heading = np.array(Image.open(SHOP).convert("L"))[295:322, 55:170]
    black = np.dstack([np.zeros((*heading.shape, 3), np.uint8), np.where(heading < 128, 255, 0).astype(np.uint8)])
    found = answer(huewright, saved(tmp_path / "clear.png", black))
    assert [text["ratio"] for text in found["texts"]] == [pytest.approx(21)]
    assert "over white" in found["warnings"][0]


def test_no_text_is_no_error_but_a_bad_region_is(huewright, tmp_path):
    path = saved(tmp_path / "plain.png", stripes([(9, 9, 9)], [30]))
    assert answer(huewright, path)["texts"] == answer(huewright, path, "--region", "1,1,9,9")["texts"] == []
    status, _, err = huewright("image", "contrast", path, "--region", "20,0,20,5")
    assert status == 1
    assert "plain.png" in err
    assert "30x40" in err


def test_vision_saves_a_simulation_but_not_over_the_original(huewright, tmp_path):
    path = saved(tmp_path / "red.png", stripes([(255, 0, 0)], [4]))
    assert huewright("image", "vision", path, "--as", "deutan", "-o", tmp_path / "seen.png")[0] == 0
    expected = Color("red").filter("deutan", method="machado").convert("srgb").clip().coords()
    assert Image.open(tmp_path / "seen.png").getpixel((0, 0))[:3] == pytest.approx(np.multiply(expected, 255), abs=0.6)
    assert huewright("image", "vision", path, "--as", "grey", "-o", path)[0] == 1
    assert Image.open(path).getpixel((0, 0))[:3] == (255, 0, 0)
