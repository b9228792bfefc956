"""Colours from separate systems in one project are not taken to be used together."""

import pytest

from colourmodels.systems.pairs import pairs_of
from tests.colourmodels.systems.named_colours import palette, swatches


def failures(shared, light, dark):
    theme = palette(swatches(shared), swatches(light, mode="light"), swatches(dark, mode="dark"))
    return [(pair.text.name, pair.on.name, pair.mode) for pair in pairs_of(theme.swatches) if not pair.passes]


@pytest.mark.parametrize("companion", ["onBackground", "foreground"])
def test_a_generic_text_is_not_put_on_a_dark_ground_that_has_its_own(companion):
    assert failures("text=#000", f"background=#fff {companion}=#111", f"background=#121212 {companion}=#fff") == []


def test_a_text_that_lacks_a_dark_version_still_fails_where_nothing_takes_its_place():
    assert failures("text=#000", "background=#fff", "background=#121212") == [("text", "background", "dark")]


def test_a_text_with_a_purpose_of_its_own_is_not_displaced():
    found = failures("text-muted=#444", "background=#fff foreground=#111", "background=#121212 foreground=#fff")
    assert found == [("text-muted", "background", "dark")]


def test_a_generic_text_with_a_dark_version_is_still_measured():
    found = failures("", "text=#000 background=#fff onBackground=#111", "text=#222 background=#000 onBackground=#fff")
    assert found == [("text", "background", "dark")]
