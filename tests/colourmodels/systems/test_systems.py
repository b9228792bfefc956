"""Scales and roles. Every contrast is measured by coloraide."""

import random
from dataclasses import replace

import numpy as np
import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import SRGB
from colourmodels.design.scales import USUAL_CONTRASTS, Recipe, generate
from colourmodels.measures.contrast import ratio_on_white
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces import model
from colourmodels.systems import editing
from colourmodels.systems.building import build_system, with_new_scale
from colourmodels.systems.clashes import clashes_of, fix_for
from colourmodels.systems.live import apply_consequences, recipes_that_hold
from tests.samples import FORMS, name_of
from tests.systems import proposed_system

BRAND = parse("#0b5fff")
OKLCH = model("oklch")
_CHANCE = random.Random(12)
KEYS = [*map(parse, ("black", "white", "gray", "yellow", "blue", "lime", "cyan", "red", "#010102", "#fffffe"))]
KEYS += [from_bytes(*_CHANCE.randbytes(3)) for _ in range(30)]


def ratio(first, second="white"):
    return Color(to_hex(first)).contrast(second if isinstance(second, str) else to_hex(second))


def named(palette, mode="light"):
    return {swatch.name: swatch for swatch in shown_in(palette.swatches, mode)}


def edited(palette, name, colour):
    return apply_consequences(palette, editing.recolour_swatches(palette, {named(palette)[name].id: parse(colour)}))


def codes(palette, group):
    return [to_hex(swatch.colour) for swatch in palette.swatches if swatch.group == group]


def check_scale(recipe):
    colours = generate(recipe)
    for key in recipe.keys:
        assert key in colours
    for step, colour, wanted in zip(recipe.steps, colours, recipe.contrasts, strict=True):
        assert step in recipe.key_steps or ratio(colour) == pytest.approx(wanted, rel=0.02), (recipe, step)
    return colours


def check_roles(palette):
    for mode in ("light", "dark"):
        role = {name: swatch.colour for name, swatch in named(palette, mode).items()}
        needs = [("text", 4.5), ("text-muted", 4.5), ("border", 3)]
        for row in (recipe.group for recipe in palette.recipes):
            needs += [(f"{row}-text", 4.5), (f"{row}-solid", 3)]
            assert ratio(role[f"{row}-on-solid"], role[f"{row}-solid"]) >= 4.5
            assert ratio(role[f"{row}-text"], role[f"{row}-subtle"]) >= 4.5
        for name, least in needs:
            assert min(ratio(role[name], role[ground]) for ground in ("background", "surface")) >= least, (name, mode)
    assert all(swatch.alias for swatch in palette.swatches if swatch.mode)


def test_any_key_is_at_its_nearest_step_and_the_rest_have_their_columns_contrast():
    for key in KEYS:
        colours = check_scale(Recipe("a", (key,)))
        gaps = [max(ratio(key) / target, target / ratio(key)) for target in USUAL_CONTRASTS]
        assert colours[gaps.index(min(gaps))] == key
        assert min(map(ratio, colours[6:])) >= 4.5


@pytest.mark.parametrize("form", FORMS, ids=name_of)
def test_every_model_reaches_the_contrasts(form):
    for key in KEYS[:5]:
        check_scale(Recipe("a", (key,), form.key, hue_drift=30, vividness=1.5))


def test_a_scale_holds_its_models_chroma_and_hue():
    for colour in generate(Recipe("a", (parse("hsl(30 60% 50%)"),), "hsl"))[2:]:
        hue, saturation, _ = Color(to_hex(colour)).convert("hsl").coords()
        assert (hue, saturation) == (pytest.approx(30, abs=1.5), pytest.approx(0.6, abs=0.03))


def test_several_keys_are_all_there_even_if_they_are_nearest_to_one_step():
    for _ in range(20):
        check_scale(Recipe("a", tuple(_CHANCE.sample(KEYS, 3))))
    check_scale(Recipe("a", (BRAND, parse("#0b5ffe"))))


@pytest.mark.parametrize("contrasts", [USUAL_CONTRASTS, (1.1, 3, 4.5, 12), (2, 3), (1, 21), (5, 6, 7)])
def test_roles_pass_for_any_key_and_any_steps(contrasts):
    for key, neutral in zip(KEYS[:: 1 if contrasts is USUAL_CONTRASTS else 4], KEYS[::-1], strict=False):
        check_roles(build_system("", {"primary": [key]}, contrasts=contrasts))
        check_roles(build_system("", {"primary": [key], "neutral": [neutral]}, contrasts=contrasts))


def test_a_proposed_system_has_five_rows_and_no_clash():
    palette = proposed_system(BRAND, "srgb")
    assert [recipe.group for recipe in palette.recipes] == ["primary", "neutral", "success", "warning", "danger"]
    assert named(palette)["primary-solid"].colour == BRAND
    assert clashes_of(palette) == []


def test_a_new_key_brings_its_row_the_neutral_and_the_roles_but_not_hand_edits():
    start = proposed_system(BRAND, "srgb")
    palette = edited(edited(start, "primary-200", "pink"), "primary-600", "#e8590c")
    fresh = proposed_system(parse("#e8590c"), "srgb")
    assert codes(palette, "primary") == [*codes(fresh, "primary")[:2], "#ffc0cb", *codes(fresh, "primary")[3:]]
    assert codes(palette, "neutral") == codes(fresh, "neutral") != codes(start, "neutral")
    assert named(palette)["primary-solid"].colour == parse("#e8590c")
    check_roles(palette)
    assert codes(apply_consequences(palette, editing.reset(palette, palette.swatches)), "primary") == codes(
        fresh, "primary"
    )


def test_a_reassigned_role_stays_through_a_rebrand():
    palette = proposed_system(BRAND, "srgb")
    step = named(palette)["primary-900"]
    moved = editing.change_swatches(palette, [named(palette)["text"].id], alias=step.name, colour=step.colour)
    after = named(edited(apply_consequences(palette, moved), "primary-600", "crimson"))
    assert (after["text"].alias, after["text"].colour) == ("primary-900", after["primary-900"].colour)


def test_a_renamed_row_takes_its_steps_and_roles_and_a_deleted_one_its_roles():
    start = proposed_system(BRAND, "srgb")
    palette = apply_consequences(start, editing.with_row_renamed(start, "primary", "brand"))
    assert not [swatch for swatch in palette.swatches if "primary" in swatch.name + swatch.alias]
    assert (len(palette.swatches), named(palette)["brand-solid"].alias) == (len(start.swatches), "brand-600")
    check_roles(edited(palette, "brand-600", "gold"))
    gone = apply_consequences(
        start, editing.remove_swatches(start, {swatch.id for swatch in start.swatches if swatch.group == "danger"})
    )
    assert not [swatch for swatch in gone.swatches if "danger" in swatch.name]


def test_an_added_or_duplicated_row_is_live_and_has_roles():
    start = proposed_system(BRAND, "srgb")
    palette = apply_consequences(start, with_new_scale(start, parse("purple"), "srgb"))
    palette = apply_consequences(
        palette,
        editing.duplicate_swatches(palette, [swatch for swatch in palette.swatches if swatch.group == "danger"]),
    )
    assert "#800080" in codes(palette, "purple")
    assert codes(palette, "danger2") == codes(palette, "danger")
    check_roles(palette)


def test_evening_out_and_giving_a_column_one_value():
    row = [Swatch(parse(f"oklch({lightness} 0.05 200)"), group="a") for lightness in (0.9, 0.85, 0.5, 0.3)]
    palette = Palette("", tuple(row))

    def lightnesses(result):
        return [Color("srgb", swatch.colour.srgb).convert("oklch")["l"] for swatch in result.swatches]

    assert lightnesses(editing.even_out(palette, row, OKLCH, SRGB, 0)) == pytest.approx([0.9, 0.7, 0.5, 0.3], abs=1e-4)
    assert lightnesses(editing.with_value(palette, row, row[2], OKLCH, SRGB, 0)) == pytest.approx([0.5] * 4, abs=1e-4)


def test_a_scale_that_is_read_again_stays_live_while_its_key_does():
    palette = build_system("", {"a": [BRAND]})
    for name, expected in (("a-100", [("a", {"100"}), ("neutral", set())]), ("a-600", [("neutral", set())])):
        read = [replace(swatch, colour=parse("red")) if swatch.name == name else swatch for swatch in palette.swatches]
        assert [(recipe.group, recipe.edited) for recipe in recipes_that_hold(palette.recipes, read)] == expected


@pytest.mark.parametrize(
    "palette",
    [
        Palette("", tuple(Swatch(parse(code)) for code in ("#d62728", "#1f77b4", "#4c8c1c"))),
        build_system("", {"stop": [parse("#d62728")], "go": [parse("#4c8c1c")]}),
    ],
    ids=["plain", "system"],
)
def test_fixes_part_the_colours_for_every_deficiency(palette):
    assert "deutan" in clashes_of(palette)[0].differences
    for _ in range(2):
        for clash in clashes_of(palette)[:1]:
            fix = fix_for(palette, clash)
            pair = [
                Color(to_hex(swatch.colour)) for swatch in (fix.swatch, *({clash.first, clash.second} - {fix.before}))
            ]
            for kind in ("protan", "deutan", "tritan"):
                first, second = (
                    colour.filter(kind, method="machado" if kind != "tritan" else "brettel") for colour in pair
                )
                assert first.delta_e(second, method="2000") > 7
            palette = fix.palette
    assert clashes_of(palette) == []
    if palette.recipes:
        check_roles(palette)


def test_a_step_never_falls_short_of_the_contrast_asked_for():
    for key in KEYS:
        recipe = Recipe("a", (key,), contrasts=(1.1, 3, 4.5, 7), steps=("1", "2", "3", "4"))
        for step, colour, wanted in zip(recipe.steps, check_scale(recipe), recipe.contrasts, strict=True):
            assert step in recipe.key_steps or ratio(colour) >= wanted * (1 - 2e-4)


def test_without_a_neutral_the_page_is_black_and_white():
    start = proposed_system(BRAND, "srgb")
    palette = apply_consequences(
        start, editing.remove_swatches(start, {swatch.id for swatch in start.swatches if swatch.group == "neutral"})
    )
    assert (named(palette)["text"].alias, named(palette, "dark")["background"].alias) == ("black", "black")
    check_roles(palette)


@pytest.mark.parametrize("key", ["teal", "#e4572e", "#0b5fff", "#ffd400"])
def test_rounding_error_never_leaves_a_wide_gamut_step_short(key):
    contrasts = (1.2, 3, 4.5, 7, 9)
    palette = build_system("Wide", {"primary": [parse(key)]}, "oklch-sc", "display-p3", contrasts)
    neutral = [swatch.colour.srgb for swatch in palette.swatches if swatch.group == "neutral"]
    assert (ratio_on_white(np.array(neutral)) >= contrasts).all()
