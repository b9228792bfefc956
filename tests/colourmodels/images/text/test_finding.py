"""Text that Chromium has drawn in known colours. The seeds are not those on which the limits were set."""

import numpy as np
import pytest
from PIL import Image
from skimage import data

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.images.picture import Picture, Region
from colourmodels.images.text.finding import find_texts
from colourmodels.images.text.found import Doubt
from tests.browser import needs_chromium
from tests.pictures import noise, picture
from tests.screenshots import Cards, compress, draw_banners, found_on, photograph_page, score, worst_ratio

GRADIENTS = [
    "linear-gradient(90deg, #0b5fff, #123)",
    "linear-gradient(#222, #999)",
    "linear-gradient(135deg, #667eea, #764ba2)",
    "radial-gradient(#a52, #606)",
]


def in_chromium(test):
    return pytest.mark.slow(needs_chromium(test))


def pairs_of(texts):
    return [(to_hex(text.colour), to_hex(text.ground)) for text in texts]


def draw(folder, page, **options):
    pixels, _ = photograph_page(folder, f"<body style=\"font: 14px 'DejaVu Sans'\">{page}", size=(600, 400), **options)
    return Picture(pixels, opaque=True)


@in_chromium
@pytest.mark.parametrize(
    ("options", "least"),
    [({}, 0.95), ({"scale": 2}, 0.95), ({"fringes": True}, 0.92), ({"hinted": False}, 0.92)],
    ids=["scale 1", "scale 2", "fringes", "unhinted"],
)
def test_lines_are_found_with_their_ratios_and_little_else(tmp_path, options, least):
    pixels, lines = photograph_page(tmp_path, Cards(101).page(), size=(1280, 1800), **options)
    result = score(find_texts(Picture(pixels, opaque=True)), lines, pixels)
    assert result.count > 80
    assert len(result.right) >= least * result.count, (result.wrong, result.missed)
    assert len(result.not_text) <= 2


@in_chromium
def test_a_jpegs_lines_are_found_and_said_to_be_uncertain(tmp_path):
    pixels, lines = photograph_page(tmp_path, Cards(102).page(), scale=2, size=(1280, 1200))
    result = score(find_texts(Picture(compress(pixels, 85), opaque=True)), lines, pixels)
    assert len(result.missed) <= 0.1 * result.count
    assert len(result.right) >= 0.75 * result.count
    assert result.wrong
    assert all(text.doubt for _, text in result.wrong)


@in_chromium
@pytest.mark.parametrize("fringes", [False, True])
def test_each_colour_in_a_line_is_told_apart(tmp_path, fringes):
    page = """<p style="color: #222">Please read <span style="color: #b4b4b4">the faint terms</span> and then
        <a style="color: #3d8bff">follow the link</a>, or type <code style="background: #f3f3f3">help me</code>"""
    found = find_texts(draw(tmp_path, page, fringes=fringes))
    pairs = list(dict.fromkeys(pairs_of(found)))
    assert [ink for ink, _ in pairs] == ["#b4b4b4", "#3d8bff", "#222222", "#222222"]
    # With fringes, Chromium rounds the ground among the letters down by one.
    assert [int(ground[1:3], 16) for _, ground in pairs] == pytest.approx([0xFF, 0xFF, 0xF3, 0xFF], abs=int(fringes))


@in_chromium
def test_text_that_can_hardly_be_seen_is_found_and_so_is_a_headline(tmp_path):
    page = """<p style="color: #f4f4f4">Nearly invisible words</p>
        <p style="color: #c33; font: bold 150px 'DejaVu Sans'; margin: 0">Bold</p>"""
    assert pairs_of(find_texts(draw(tmp_path, page))) == [("#f4f4f4", "#ffffff"), ("#cc3333", "#ffffff")]


@in_chromium
def test_an_underlined_link_is_told_from_text_of_nearly_its_colour(tmp_path):
    page = """<p style="color: #222">Search on Monday for <u style="color: #484848">our latest offers</u>"""
    assert pairs_of(find_texts(draw(tmp_path, page))) == [("#484848", "#ffffff"), ("#222222", "#ffffff")]


@in_chromium
def test_strokes_that_cover_no_whole_pixel_are_said_to_be_uncertain(tmp_path):
    page = """<p style="color: transparent; -webkit-text-stroke: 0.5px #000; font-size: 24px">A hairline</p>
        <p>An ordinary line of text</p>"""
    hairline, ordinary = find_texts(draw(tmp_path, page))
    assert to_hex(hairline.colour) != "#000000"
    assert (hairline.doubt, ordinary.doubt) == (Doubt.THIN, None)


def check_banners(folder, backgrounds):
    """Return, for each line, the worst that was found there and the worst ratio that the bare backgrounds give."""
    pixels, lines = photograph_page(folder, draw_banners(103, backgrounds), size=(1280, 700))
    blank, _ = photograph_page(folder, draw_banners(103, backgrounds, is_blank=True), size=(1280, 700))
    found = find_texts(Picture(pixels, opaque=True))
    return [(found_on(line, found)[0], worst_ratio(line, blank)) for line in lines]


@in_chromium
def test_over_a_gradient_the_worst_part_is_given(tmp_path):
    for text, worst in check_banners(tmp_path, GRADIENTS):
        assert text.is_worst_part or text.doubt
        assert text.contrast.ratio == pytest.approx(worst, rel=0.2 if text.doubt else 0.07)


@in_chromium
def test_letters_that_a_gradient_fills_are_judged_by_their_faintest_part(tmp_path):
    page = """<span style="font: bold 48px 'DejaVu Sans'; background: linear-gradient(90deg, #000, #aaa 90%);
        background-clip: text; color: transparent">Build it with</span>"""
    worst = find_texts(draw(tmp_path, page))[0]
    assert (pairs_of([worst]), worst.is_worst_part) == ([("#aaaaaa", "#ffffff")], True)


@in_chromium
def test_a_box_judges_the_words_that_vanish_into_a_photograph(tmp_path):
    Image.fromarray(data.coffee()).save(tmp_path / "coffee.png")
    page = """<div style="position: fixed; inset: 0; width: 592px; height: 232px;
        background: url(coffee.png) center/cover">
        <p style="position: absolute; left: 16px; top: 105px; margin: 0; font: 15px 'Liberation Sans'; color: #fff9">
        Translucent caption over the photograph here"""
    worst = find_texts(draw(tmp_path, page), Region(12, 103, 312, 22))[0]
    # It ends on the white cup.
    assert worst.contrast.ratio < 1.5
    assert worst.doubt is Doubt.BUSY


@in_chromium
def test_over_a_photograph_the_worst_part_is_given_and_doubted(tmp_path):
    for name in ("coffee", "chelsea"):
        Image.fromarray(getattr(data, name)()).save(tmp_path / f"{name}.png")
    checked = check_banners(tmp_path, ["url(coffee.png) center/cover", "url(chelsea.png) center/cover"])
    assert len(checked) == 6
    for text, worst in checked:
        assert text.is_worst_part
        assert text.doubt or text.contrast.ratio == pytest.approx(worst, rel=0.05)
        assert text.contrast.ratio == pytest.approx(worst, rel=0.3)


@pytest.mark.parametrize("name", ["coffee", "chelsea", "rocket", "brick", "grass", "checkerboard"])
def test_a_picture_with_no_text_has_none(name):
    assert find_texts(picture(np.atleast_3d(getattr(data, name)()) * np.ones(3, np.uint8))) == []


@in_chromium
@pytest.mark.parametrize("edge", ["background: #e8833a", "background: #e8833a; border: 2px solid #000"])
def test_a_box_measures_one_figure_on_a_button(tmp_path, edge):
    page = f"""<div style="position: absolute; left: 20px; top: 20px; width: 36px; line-height: 36px; color: #fff;
        text-align: center; font-weight: bold; border-radius: 8px; {edge}">7</div>"""
    shot = draw(tmp_path, page)
    assert find_texts(shot) == []
    (text,) = find_texts(shot, Region(17, 17, 45, 45))
    assert pairs_of([text]) == [("#ffffff", "#e8833a")]
    assert text.box.grown(0, Region(28, 26, 24, 26)) == text.box


def test_any_box_on_any_picture_is_answered():
    chance = np.random.default_rng(3)
    flat = np.full((60, 90, 3), 200, np.uint8)
    flat[20:30, 10:80:3] = 0
    for pixels in (noise(60, 90), flat, data.coffee()[:60, :90]):
        for _ in range(120):
            left, top = chance.integers(0, (89, 59)).tolist()
            region = Region(left, top, *chance.integers(1, (91 - left, 61 - top)).tolist())
            for text in find_texts(picture(pixels), region):
                assert text.box.grown(0, region) == text.box
                assert 1 <= text.contrast.ratio <= 21


def test_too_large_a_picture_is_refused_at_once():
    with pytest.raises(ValueError, match="up to 60 megapixels"):
        find_texts(Picture(np.broadcast_to(np.uint8(0), (8000, 8000, 4)), opaque=True))
