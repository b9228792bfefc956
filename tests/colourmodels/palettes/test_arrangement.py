"""The swatches on show in one mode."""

import random
from dataclasses import replace

import pytest

from colourmodels.core.colour import from_bytes
from colourmodels.palettes.arrangement import arrange
from colourmodels.palettes.palette import Swatch

RED = from_bytes(255, 0, 0)
BLUE = from_bytes(0, 0, 255)


def test_a_dark_version_takes_its_place_and_aliases_follow_it():
    swatches = [
        Swatch(RED, "brand", group="a"),
        Swatch(RED, "link", alias="brand"),
        Swatch(RED, "other", group="a"),
        Swatch(BLUE, "brand", group="a", mode="dark"),
    ]
    shown = arrange(swatches, "dark").shown
    assert [(swatch.name, swatch.colour) for swatch in shown] == [("brand", BLUE), ("other", RED), ("link", BLUE)]
    assert arrange(swatches, "sepia").mode == "light"


@pytest.mark.parametrize("seed", range(20))
def test_an_earlier_answer_never_changes_the_result(seed):
    chance = random.Random(seed)
    choices = {
        "colour": [RED, BLUE],
        "name": "abc",
        "group": ["", "g"],
        "mode": ["", "dark"],
        "alias": ["", "a"],
        "shared_name": ["", "b"],
    }
    swatches = [Swatch(RED, name) for name in "abcabc"]
    earlier = None
    for _ in range(60):
        field = chance.choice(list(choices))
        place = chance.randrange(len(swatches))
        swatches = [*swatches]
        swatches[place] = replace(swatches[place], **{field: chance.choice(choices[field])})
        wanted = chance.choice(["dark", "dark", "dark", ""])
        earlier = arrange(swatches, wanted, earlier)
        assert earlier == arrange(swatches, wanted)
