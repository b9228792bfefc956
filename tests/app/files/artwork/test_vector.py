"""An SVG in other colours."""

import numpy as np
import pytest

from app.files.artwork import colours_for, draw_colourway, open_artwork
from colourmodels.notation.reading import parse
from tests.artworks import BAKERY, POSTER, differences, render, svg_of, swatches_of

LEFT = '<rect width="30" height="40"{}/>'
RIGHT = '<rect x="30" width="30" height="40"{}/>'


@pytest.fixture
def move(tmp_path, qapp):
    def move_(text, moves):
        (tmp_path / "in.svg").write_bytes(text.encode())
        pairs = [(parse(old), parse(new)) for old, new in moves.items()]
        outcome = open_artwork(str(tmp_path / "in.svg")).save_moved(pairs, tmp_path / "out.svg")
        return (tmp_path / "out.svg").read_bytes().decode(), outcome.warnings

    return move_


def test_only_the_named_colours_change_in_every_spelling(move):
    text = svg_of(
        "\r\n<!-- #ff0000 --><style>.a { fill: {} }</style>"
        '<linearGradient id="f00"><stop stop-color="{}"/><stop offset="1" stop-color="{}"/></linearGradient>\r\n'
        '<rect class="a" width="9" height="9" style="stroke:{}"/><rect x="20" width="9" height="9" fill="url(#f00)"/>'
        '<rect x="40" width="9" height="9" fill="Teal"/>'
    ).replace("{}", "%s")
    saved, warnings = move(text % ("red", "#F00", "#0000ff", "rgba(255, 0, 0, 0.5)"), {"red": "blue", "blue": "red"})
    assert saved == text % ("#0000ff", "#00F", "#ff0000", "rgba(0, 0, 255, 0.5)")
    assert warnings == []


@pytest.mark.parametrize("paint", ["", ' fill="currentColor"', ' fill="#000"'])
def test_black_is_changed_even_where_nothing_spells_it(move, paint):
    saved, _ = move(svg_of(LEFT.format(paint) + RIGHT.format(' fill="#fff"')), {"black": "#c8643c"})
    assert render(saved)[20, [10, 50], :3].tolist() == [[0xC8, 0x64, 0x3C], [255, 255, 255]]


def test_a_mask_s_unspelt_black_still_hides(move):
    mask = '<mask id="m"><rect width="60" height="40" fill="#fff"/>' + RIGHT.format("") + "</mask>"
    saved, _ = move(svg_of(mask + '<rect width="60" height="40" mask="url(#m)"/>'), {"black": "white"})
    assert render(saved)[20, [10, 50]].tolist() == [[255, 255, 255, 255], [0, 0, 0, 0]]


def test_a_shape_that_a_style_sheet_fills_is_not_taken_for_black(move):
    text = svg_of("<style>rect{fill:#123456}</style>" + LEFT.format(""))
    assert move(text, {"black": "red"}) == (text, ["in.svg has no #000000"])


def test_a_p3_version_goes_with_its_fallback_and_an_animation_is_named(move):
    shape = LEFT.format(' style="fill:#ff0000;fill:color(display-p3 1 0 0)"')
    saved, warnings = move(svg_of(shape + '<set attributeName="fill" to="#ff0000"/>'), {"red": "white"})
    assert "fill:#ffffff;fill:color(display-p3 1 1 1)" in saved
    assert "animation" in warnings[0]


def test_the_draft_is_close_to_the_exact_drawing_with_gradients_and_opacity(tmp_path, qapp):
    gradient = '<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="navy"/></linearGradient>'
    shapes = '<rect width="60" height="40" fill="url(#g)"/><circle cx="30" cy="20" r="15" opacity=".5" fill="gold"/>'
    (tmp_path / "a.svg").write_text(svg_of(gradient + shapes + '<path d="M0 0h9v9z"/>'))
    artwork = open_artwork(str(tmp_path / "a.svg"))
    colours = colours_for(artwork, swatches_of(*BAKERY))
    draft = artwork.recolour_draft(colours).clip(0, 1)[artwork.draft.kinds]
    assert differences(draft.astype(np.float64), artwork.draw(colours, 800)).mean() < 0.6


def test_a_colourway_is_drawn_at_the_size_asked_for(qapp):
    image = draw_colourway(open_artwork(str(POSTER)), swatches_of(*BAKERY), 200)
    assert (image.width(), image.height(), image.pixelColor(2, 2).name()) == (150, 200, BAKERY[0])
