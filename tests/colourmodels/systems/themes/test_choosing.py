"""The colours of a theme's roles, measured by coloraide."""

import json
import random

import numpy as np
import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.core.colour import in_gamut
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.systems.clashes import clashes_of
from colourmodels.systems.pairs import pairs_of
from colourmodels.systems.theme_edits import build_theme
from tests.colourmodels.systems.themes.measuring import AWKWARD, codes, contrast, difference, oklch, theme_of

ROWS = ("primary", "neutral", "success", "warning", "danger", "info")
GROUNDS = ("background", "surface", "surface-raised")
_CHANCE = random.Random(22)
BRANDS = [*AWKWARD, *(f"#{_CHANCE.randrange(1 << 24):06x}" for _ in range(25))]
# coloraide's weights for luminance are exact, and WCAG's are rounded.
SLACK = 0.999


def check_contrasts(roles, text, outline):
    def least(name, grounds):
        return min(contrast(roles[name], roles[ground]) for ground in grounds) / SLACK

    assert min(least("text", GROUNDS), least("text-muted", GROUNDS)) >= text
    assert min(least("border", GROUNDS), least("focus", GROUNDS)) >= outline
    for row in ROWS:
        fills = (*GROUNDS, f"{row}-subtle", f"{row}-subtle-hover")
        assert least(f"{row}-on-solid", [f"{row}-solid", f"{row}-solid-hover", f"{row}-solid-pressed"]) >= text, row
        assert min(least(f"{row}-text", fills), least("text", fills), least("text-muted", fills)) >= text, row
        assert least(f"{row}-border", GROUNDS) >= outline, row


def check_theme(brand):
    light, dark = (codes(theme_of(brand), mode) for mode in ("light", "dark"))
    assert light["primary-solid"] == brand or contrast(brand, "#fff") < 1.2
    assert dark["primary-solid"] == brand or contrast(brand, dark["background"]) < 3 / SLACK
    assert contrast(dark["primary-solid"], dark["background"]) >= 3 * SLACK
    page, surface, raised = (oklch(dark[ground])[0] for ground in GROUNDS)
    assert page < 0.2
    assert page < surface < raised
    for roles in (light, dark):
        check_contrasts(roles, 4.5, 3)
        for row in ROWS:
            hover, pressed = (
                difference(roles[f"{row}-solid"], roles[f"{row}-solid-{state}"]) for state in ("hover", "pressed")
            )
            assert 2 <= hover <= 10, row
            assert pressed > hover + 1, row
            assert max(oklch(dark[f"{row}-{fill}"])[1] for fill in ("subtle", "subtle-hover")) <= 0.08, row
        for status, hues in {
            "success": (125, 190),
            "warning": (50, 100),
            "danger": (0, 40),
            "info": (205, 285),
        }.items():
            assert difference(roles[f"{status}-solid"], roles["primary-solid"]) >= 12, status
            assert hues[0] <= oklch(roles[f"{status}-solid"])[2] <= hues[1], status
        assert oklch(roles["warning-solid"])[0] > 0.7


@pytest.mark.parametrize("brand", BRANDS)
def test_a_theme_keeps_its_promises(brand):
    check_theme(brand)


@pytest.mark.slow
def test_the_promises_hold_for_real_brands(data):
    for brand in json.loads((data / "brands.json").read_text()):
        check_theme(brand)


@pytest.mark.parametrize("brand", ["#000080", "#2e3084", "#8b0000", "#026664", "#000000"])
def test_a_dark_brand_moves_no_further_than_it_must_on_the_dark_page(brand):
    dark = codes(theme_of(brand), "dark")
    _, chroma, hue = oklch(brand)
    others = (
        Color("oklch", [lightness, chroma * share, hue + turn]).convert("srgb").clip().to_string(hex=True)
        for lightness in np.arange(0.44, 0.6, 0.01)
        for share in (0.7, 1, 1.3)
        for turn in (-8, 0, 8)
    )
    best = min(difference(brand, other) for other in others if contrast(other, dark["background"]) >= 3)
    # Hue and chroma are held, though CIEDE2000 would turn a navy a little towards violet.
    assert difference(brand, dark["primary-solid"]) <= best + 2.5


def test_dark_fills_are_near_those_of_radix(data):
    scales = json.loads((data / "radix-themes.json").read_text()).values()
    gaps = [
        difference(codes(theme_of(scale["light"][8]), "dark")["primary-subtle"], scale["dark"][2]) for scale in scales
    ]
    assert np.mean(gaps) <= 5


@pytest.mark.parametrize("brand", AWKWARD)
def test_high_contrast_modes_have_seven_to_one(brand):
    palette = theme_of(brand, high_contrast=True)
    for mode in ("high-contrast", "dark-high-contrast"):
        check_contrasts(codes(palette, mode), 7, 4.5)
    assert codes(palette, "dark") == codes(theme_of(brand), "dark")


def test_the_audit_asks_for_what_is_promised_and_nothing_of_a_fill():
    pairs = pairs_of(theme_of("#ffd400", high_contrast=True).swatches)
    assert [pair for pair in pairs if not pair.passes] == []
    needs = {(pair.text.name, pair.on.name, pair.mode): pair.needs for pair in pairs}
    assert needs["primary-on-solid", "primary-solid-pressed", "dark"] == 4.5
    assert needs["primary-on-solid", "primary-solid", "dark-high-contrast"] == 7
    assert needs["primary-border", "background", "light"] == 3
    assert ("primary-solid", "background", "light") not in needs


@pytest.mark.parametrize(("gamut", "brand"), [("display-p3", "color(display-p3 0 0.8 0.3)"), ("fogra39", "#b5443a")])
def test_a_theme_is_held_to_its_gamut_and_still_passes(gamut, brand):
    palette = build_theme("Theme", {"primary": [parse(brand)]}, gamut=gamut)
    assert [pair for pair in pairs_of(palette.swatches) if not pair.passes] == []
    roles = {swatch.name: swatch.colour for swatch in palette.swatches if swatch.mode == "light"}
    assert roles["primary-solid"] == parse(brand)
    assert all(in_gamut(roles[f"{row}-solid-hover"], find_gamut(gamut)) for row in ROWS)


@pytest.mark.parametrize("brand", AWKWARD)
def test_no_two_statuses_are_confused_on_the_light_page(brand):
    clashes = [clash for clash in clashes_of(theme_of(brand)) if clash.mode == "light"]
    assert [clash for clash in clashes if clash.first.name != "primary-solid"] == []
