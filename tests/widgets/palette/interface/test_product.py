"""Where the parts of the sample product lie."""

import random
from itertools import combinations

from colourmodels import parse
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.preview import scheme_of
from colourmodels.systems.theme_edits import build_theme
from widgets.palette.interface.product import NARROWEST, Product


def test_at_any_size_the_parts_fit_and_have_colours_and_no_words_collide(qapp):
    theme = build_theme("", {row: [parse("teal")] for row in ("primary", "secondary", "tertiary")})
    bare = [Swatch(parse("white"), "background"), Swatch(parse("black"), "text")]
    schemes = scheme_of(shown_in(theme.swatches, "light")), scheme_of(bare)
    chance = random.Random(1)
    for scheme in schemes * 20:
        product = Product(chance.uniform(NARROWEST, 900), scheme)
        page, *parts = product.lay_out(product.least_height + chance.uniform(0, 500))
        assert all(page.rect.adjusted(-1, -1, 1, 1).contains(part.rect) for part in parts)
        assert {role for part in parts for role in part.roles} <= scheme.keys()
        worded = [part for part in parts if part.words]
        assert [(a.words, b.words) for a, b in combinations(worded, 2) if a.rect.intersects(b.rect)] == []
