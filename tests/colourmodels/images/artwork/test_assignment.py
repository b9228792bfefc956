"""Dealing a palette to a drawing's areas, and the shades that follow."""

import numpy as np
import pytest
from coloraide import Color

from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.images.artwork.areas import Areas, measure_areas
from colourmodels.images.artwork.assignment import assign
from colourmodels.images.artwork.shades import colour_areas, describe_faint_text
from colourmodels.notation.reading import parse
from tests.artworks import BAKERY

# A ground and its text, three blues, and a yellow.
DRAWING = ("#f2f4f7", "#14283c", "#2f6fa8", "#5f9bd0", "#a9cde8", "#f2c14e")


def areas_of(codes):
    """The second colour is thin strokes on the first. The rest are blocks below them."""
    places = np.zeros((200, 200), int)
    places[20:80, 20:180:4] = 1
    for area, columns in enumerate(np.array_split(np.arange(200), len(codes) - 2), 2):
        places[120:, columns] = area
    return measure_areas(np.array([parse(code).srgb for code in codes]), np.bincount(places.ravel()), places)


def recoloured(codes, palette, variant=0, fixed=None):
    areas = areas_of(codes)
    swatches = list(map(parse, palette))
    return list(map(to_hex, colour_areas(areas, assign(areas, swatches, variant, fixed or {}), swatches)))


def random_codes(generator, count):
    return [to_hex(from_bytes(*row)) for row in generator.integers(0, 256, (count, 3)).tolist()]


def lightness(code):
    return Color(code).convert("lab-d65")["l"]


@pytest.mark.parametrize("seed", range(40))
def test_any_palette_keeps_the_order_of_light_and_dark_and_a_short_one_keeps_text_readable(seed):
    generator = np.random.default_rng(seed)
    codes = [*DRAWING[:2], *random_codes(generator, generator.integers(1, 9))]
    palette = random_codes(generator, generator.integers(1, 9))
    new = recoloured(codes, palette)
    in_order = [lightness(code) for _, code in sorted(zip(map(lightness, codes), new, strict=True))]
    assert np.diff(in_order).min() > -0.6
    if len(palette) < len(codes):
        for colours in (new, recoloured(codes, palette, variant=seed + 1)):
            assert Color(colours[0]).contrast(colours[1]) >= 3
    else:
        assert set(new) <= set(palette)
        assert len(set(new)) == len(codes)


def test_related_shades_get_one_hue_and_stay_apart():
    new = recoloured(DRAWING, ["#fff8f0", "#201010", "#b03030", "#70d070"])
    hues = [Color(code).convert("oklch")["h"] for code in new[2:5]]
    assert max(hues) - min(hues) < 15
    assert np.diff([lightness(code) for code in new[2:5]]).min() > 5


def test_variants_differ_repeat_and_leave_a_fixed_area_alone():
    variants = [tuple(recoloured(DRAWING, BAKERY, variant)) for variant in range(8)]
    assert len(set(variants)) == 8
    assert tuple(recoloured(DRAWING, BAKERY, 3)) == variants[3]
    assert {recoloured(DRAWING, BAKERY, variant, {0: 3})[0] for variant in range(5)} == {BAKERY[3]}


def test_text_that_a_palette_makes_faint_is_named():
    areas = areas_of(DRAWING[:3])
    assert describe_faint_text(areas, areas.colours) == []
    [warning] = describe_faint_text(areas, [parse("#ffeeee"), parse("#ffcccc"), parse("red")])
    assert "#14283c and #f2f4f7" in warning


def test_like_colours_of_a_photograph_are_not_sent_to_opposite_hues():
    srgb = np.array([parse(code).srgb for code in ("#803020", "#903828")])
    areas = Areas(srgb, np.array([0.3, 0.7]), np.zeros((2, 2)), np.zeros((2, 2)), is_photograph=True)
    swatches = [parse("#006060"), parse("#e03020")]
    first, second = (Color(to_hex(colour)) for colour in colour_areas(areas, assign(areas, swatches, 0, {}), swatches))
    assert first.delta_e(second, method="2000") < 12
