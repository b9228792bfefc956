from colourmodels import parse
from colourmodels.palettes.alias_edits import detach, recolour
from colourmodels.palettes.aliases import after_edit, shown_in
from colourmodels.palettes.palette import Swatch

RED, WHITE, BLACK = map(parse, ("red", "white", "black"))
PAPER = Swatch(WHITE, "paper", mode="light")
DARK_PAPER = Swatch(BLACK, "paper", mode="dark")
CARD = Swatch(WHITE, "card", alias="paper")
SHEET = Swatch(WHITE, "sheet", alias="paper")
THEME = (PAPER, DARK_PAPER, CARD, SHEET)


def look(swatches, name, mode):
    shown = shown_in(after_edit(THEME, swatches), mode)
    return next((swatch.colour, swatch.alias) for swatch in shown if swatch.name == name)


def test_the_dark_source_can_be_given_the_colour_that_the_alias_has_in_the_light():
    result = recolour(THEME, {CARD.id}, WHITE, "dark")
    assert look(result.swatches, "paper", "dark") == (WHITE, "")


def test_aliases_of_one_source_add_one_version_of_it():
    result = recolour(THEME, {CARD.id, SHEET.id}, RED, "dark-p3")
    assert result.swatches == (*THEME, Swatch(RED, "paper", mode="dark-p3"))


def test_the_colour_that_it_already_has_adds_no_version():
    assert recolour(THEME, {CARD.id}, BLACK, "dark-p3").swatches == THEME


def test_an_alias_in_a_circle_takes_the_colour_itself():
    first, second = Swatch(WHITE, "first", alias="second"), Swatch(WHITE, "second", alias="first")
    assert recolour((first, second), {first.id}, RED, "light").swatches == (Swatch(RED, "first"), second)


def test_an_alias_that_two_modes_share_is_detached_in_one():
    in_light = detach(THEME, {CARD.id}, "light")
    in_dark = detach(THEME, {CARD.id}, "dark")
    assert [look(in_light, "card", mode) for mode in ("light", "dark")] == [(WHITE, ""), (BLACK, "paper")]
    assert [look(in_dark, "card", mode) for mode in ("light", "dark")] == [(WHITE, "paper"), (BLACK, "")]
