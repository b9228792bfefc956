"""Drawing any part of an SVG again, at any size."""

import numpy as np
import pytest

from app.files import pictures
from app.files.pictures import svg_parts
from colourmodels.core.progress import unwatched

SHAPES = '<circle cx="50%" cy="50%" r="14" fill="#c33"/><path d="M2 2L38 30" stroke="#06c" stroke-width="3"/>'
RULED = "<style>svg { opacity: 0.6 } svg > circle { fill: #0a0 }</style>"


@pytest.fixture
def load(qapp, tmp_path):
    def load_(attributes, body, scale=1):
        path = tmp_path / "a.svg"
        size = f'width="{40 * scale}" height="{40 * scale}" viewBox="0 0 40 40"'
        path.write_text(f'<svg xmlns="http://www.w3.org/2000/svg" {size} {attributes}>{body}</svg>')
        return pictures.load(path)

    return load_


@pytest.mark.parametrize(
    ("attributes", "body"),
    [
        ("", SHAPES),
        ('style="background-color: #fe9"', SHAPES),
        ('opacity="0.6"', SHAPES),
        ("", RULED + SHAPES),
        ("", f'<filter id="f"><feGaussianBlur stdDeviation="1"/></filter><g filter="url(#f)">{SHAPES}</g>'),
    ],
)
def test_a_part_is_that_part_of_a_larger_drawing(load, attributes, body):
    expected = load(attributes, body, 8).picture.pixels[40:200, 80:280].astype(int)
    small = load(attributes, body)
    found = small.drawing.redraw(small.picture, (10, 5, 35, 25), 200, 160, unwatched).pixels
    assert np.abs(found - expected)[expected[..., 3] > 128].mean() < 0.5
    assert np.abs(found - expected)[..., 3].mean() < 0.5


def test_a_part_that_comes_out_in_other_colours_is_refused(load, monkeypatch):
    monkeypatch.setattr(svg_parts, "_FRAME_STYLE", "")
    small = load("", RULED + SHAPES)
    with pytest.raises(ValueError, match="other colours"):
        small.drawing.redraw(small.picture, (0, 0, 40, 40), 200, 200, unwatched)
