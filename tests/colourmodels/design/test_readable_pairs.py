"""The pairs that can be read as text."""

import random

import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.design.readable_pairs import readable_pairs


@pytest.mark.parametrize("seed", range(10))
def test_each_ground_gets_its_best_text_if_that_passes(seed):
    chance = random.Random(seed)
    codes = [f"#{chance.randrange(1 << 24):06x}" for _ in range(5)]
    best = {ground: max(Color(text).contrast(ground) for text in codes) for ground in codes}
    pairs = readable_pairs([*map(parse, codes), parse("#00000080")])
    assert [pair.ratio for pair in pairs] == pytest.approx(
        sorted((ratio for ratio in best.values() if ratio >= 3), reverse=True), rel=1e-3
    )
    assert all(Color(codes[pair.text]).contrast(codes[pair.ground]) == best[codes[pair.ground]] for pair in pairs)
