"""The command `huewright render`."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage

from tests.app.cli.child_process import run_in_child
from tests.driving import pixel


@pytest.mark.parametrize("view", ["wheel", "disk", "slice", "strip"])
def test_render_needs_no_display(tmp_path, view):
    assert run_in_child("render", view, "--size", "200", "-o", tmp_path / "a.png").returncode == 0
    assert QImage(str(tmp_path / "a.png")).width() == 200


def test_a_rendered_slice_has_the_colours_of_its_model(huewright, tmp_path):
    huewright("render", "slice", "--model", "hsl", "--lightness", "0.5", "--size", "400", "-o", tmp_path / "a.png")
    image = QImage(str(tmp_path / "a.png"))
    assert image.pixelColor(387, 200).getRgb() == pytest.approx((255, 0, 0, 255), abs=2)
    assert image.pixelColor(200, 12).getRgb() == pytest.approx((128, 255, 0, 255), abs=2)
    assert image.pixelColor(200, 200).getRgb() == pytest.approx((128, 128, 128, 255), abs=2)


def test_render_compare(huewright, tmp_path):
    path = tmp_path / "a.png"
    assert (
        huewright(
            "render", "compare", "--model", "hsl,din99", "--vision", "lightness", "--size", "500x320", "-o", path
        )[0]
        == 0
    )
    image = QImage(str(path))
    assert image.size().toTuple() == (500, 320)
    assert image.allGray()
    assert "2 to 8" in huewright("render", "compare", "--model", "hsl", "-o", path)[2]


def test_render(huewright, tmp_path):
    path = tmp_path / "a.png"
    words = "render", "solid", "--model", "hsv", "--colour", "white", "--tilt", 90, "--size", "300x200", "-o", path
    assert huewright(*words)[0] == 0
    image = QImage(str(path))
    assert image.size().toTuple() == (300, 200)
    assert min(pixel(image, QPointF(150, 97))) > 215
    assert huewright("render", "compare", "--view", "solid", "--gamut", "display-p3", "--size", 400, "-o", path)[0] == 0
    assert "-90 to 90" in huewright("render", "solid", "--tilt", 91, "-o", path)[2]
