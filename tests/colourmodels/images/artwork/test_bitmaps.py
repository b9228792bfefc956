"""Moving the colours of flat pictures and photographs."""

import io
import re

import numpy as np
import pytest
from PIL import Image
from skimage.color import rgb2lab

from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.images.artwork.bitmaps import study_bitmap
from colourmodels.images.operations import run, run_over
from colourmodels.images.picture import Picture
from colourmodels.notation.reading import parse
from tests.artworks import PHOTOGRAPH, POSTER, differences, render, svg_of


def moved(pixels, moves):
    picture = Picture(pixels)
    return run(picture, study_bitmap(picture).moving([(parse(old), parse(new)) for old, new in moves.items()])).pixels


def redrawn(text, moves):
    return render(re.sub("#[0-9a-f]{6}", lambda found: moves.get(found[0], found[0]), text))


def edges_of(pixels, codes):
    return np.all([(pixels[..., :3] != list(bytes.fromhex(code[1:]))).any(axis=-1) for code in codes], axis=0)


@pytest.mark.parametrize("seed", range(3))
def test_edges_match_the_same_drawing_rendered_in_the_new_colours(seed):
    text = POSTER.read_text()
    generator = np.random.default_rng(seed)
    codes = sorted(set(re.findall("#[0-9a-f]{6}", text)))
    moves = {code: to_hex(from_bytes(*generator.integers(0, 256, 3))) for code in codes}
    before = render(text)
    errors = differences(moved(before, moves), redrawn(text, moves))
    edges = edges_of(before, codes)
    assert errors[edges].mean() < 1
    assert errors[~edges].mean() < 0.001


def test_a_jpeg_of_a_drawing_is_flat_too_and_loses_its_fringes():
    text = POSTER.read_text()
    file = io.BytesIO()
    Image.fromarray(render(text)).convert("RGB").save(file, "JPEG", quality=90)
    moves = {"#2f6fa8": "#c8643c", "#f2c14e": "#306030"}
    pixels = np.array(Image.open(file).convert("RGBA"))
    assert len(study_bitmap(Picture(pixels)).keys) == 6
    assert differences(moved(pixels, moves), redrawn(text, moves)).mean() < 1


@pytest.mark.parametrize("line", ["#c02040", "#555555"])
def test_lines_too_thin_to_be_solid_are_moved_and_all_else_stays(line):
    lines = "".join(f'<path d="M{x} 2l3 36" stroke="{line}" stroke-width="1.5"/>' for x in range(30, 55, 6))
    text = svg_of(f'<rect width="60" height="40" fill="#ffffff"/><circle cx="12" cy="20" r="9" fill="#000000"/>{lines}')
    before = render(text)
    after = moved(before, {line: "#00a0ff"})
    assert (after[:, :24] == before[:, :24]).all()
    assert differences(after, redrawn(text, {line: "#00a0ff"}))[edges_of(before, ["#ffffff"])].mean() < 2


def test_a_grey_area_moves_but_not_the_same_grey_on_an_edge_between_black_and_white():
    pixels = np.full((30, 40, 4), 255, np.uint8)
    pixels[:, :10, :3] = 0
    pixels[:, 10, :3] = 128
    pixels[:, 30:, :3] = 128
    after = moved(pixels, {"#808080": "#ff0000"})
    assert (after[:, :30] == pixels[:, :30]).all()
    assert (after[:, 30:] == (255, 0, 0, 255)).all()


def test_sixteen_bits_and_alpha_are_kept():
    pixels = np.full((20, 20, 4), (51234, 10007, 9001, 65535), np.uint16)
    pixels[:, 10:] = 1001, 2002, 60003, 40001
    pixels[:2, :, 3] = 0
    after = moved(pixels, {"#c72723": "#00ff80"})
    assert after[5, 0].tolist() == [0, 65535, 128 * 257, 65535]
    assert (after[:, 10:] == pixels[:, 10:]).all()
    assert (after[:2] == pixels[:2]).all()


def test_a_photograph_s_named_colour_arrives_and_distant_ones_stay_exactly():
    pixels = np.array(Image.open(PHOTOGRAPH).convert("RGBA"))
    pixels[0, :3, :3] = (0xA3, 0x38, 0x15), (250, 250, 250), (30, 90, 200)
    assert not study_bitmap(Picture(pixels)).is_flat
    after = moved(pixels, {"#a33815": "#2060a0"})
    assert differences(after[:1, :1], np.uint8([[[0x20, 0x60, 0xA0]]])) < 1.5
    assert (after[0, 1:3] == pixels[0, 1:3]).all()


@pytest.mark.parametrize("seed", range(6))
def test_a_photograph_s_ramps_stay_smooth(seed):
    generator = np.random.default_rng(seed)
    bitmap = study_bitmap(Picture(np.array(Image.open(PHOTOGRAPH).convert("RGBA"))))
    operation = bitmap.recolouring([from_bytes(*row) for row in generator.integers(0, 256, (5, 3)).tolist()])
    ends = bitmap.keys[generator.integers(0, 5, (2, 12))] + generator.normal(0, 0.08, (2, 12, 3))
    ramps = np.linspace(*ends.clip(0, 1), 2000, axis=1)
    pixels = np.dstack([ramps * 65535, np.full(ramps.shape[:2], 65535)]).astype(np.uint16)
    after = run(Picture(pixels), operation).pixels
    assert np.linalg.norm(np.diff(rgb2lab(after[..., :3] / 65535), axis=1), axis=-1).max() < 1
    assert len(np.unique(after[..., 0])) > 1000


def test_a_thin_grey_rule_stays_when_black_and_white_are_moved():
    shapes = '<circle cx="12" cy="20" r="9" fill="#000000"/><path d="M0 36.5h60" stroke="#cccccc"/>'
    before = render(svg_of(f'<rect width="60" height="40" fill="#ffffff"/>{shapes}'))
    assert (moved(before, {"#000000": "#ff0000", "#ffffff": "#ffff00"})[36] == before[36]).all()


def test_writing_over_a_picture_in_bands_gives_the_same_pixels():
    picture = Picture(render(POSTER.read_text()))
    operation = study_bitmap(picture).recolouring([from_bytes(40 * at, 200 - 30 * at, 90) for at in range(6)])
    expected = run(picture, operation).pixels
    assert (run_over(picture, operation).pixels == expected).all()


def test_a_logo_on_nothing_is_flat_and_its_thin_lines_are_found():
    lines = "".join(f'<path d="M{x} 2l9 36" stroke="#d03030" stroke-width="1.6"/>' for x in (36, 44))
    pixels = render(svg_of(f'<circle cx="18" cy="20" r="17" fill="#2f6fa8"/>{lines}'))
    bitmap = study_bitmap(Picture(pixels))
    assert bitmap.is_flat
    assert bitmap.find_key(parse("#d03030")) is not None
