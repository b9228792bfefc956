"""A theme follows every edit, and leaves alone what was changed by hand."""

from dataclasses import replace

import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import editing
from colourmodels.systems.audit import audit
from colourmodels.systems.building import build_system
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.theme_edits import as_theme, build_theme, reset_all_roles, with_brand_colour, with_theme
from colourmodels.systems.themes.remarks import remarks_on
from tests.colourmodels.systems.themes.measuring import codes, contrast, difference, oklch, theme_of

BLUE = "#0b5fff"


def find(palette, name, mode=""):
    return next(swatch for swatch in palette.swatches if (swatch.name, swatch.mode) == (name, mode))


def recolour(palette, name, code, mode=""):
    edited = editing.recolour_swatches(palette, {find(palette, name, mode).id: parse(code)})
    return apply_consequences(palette, edited)


def with_key(palette, row, code):
    return recolour(palette, f"{row}-{next(iter(editing.recipe_of(palette, row).key_steps))}", code)


@pytest.mark.parametrize("brand", ["#e4572e", "#ffd400", "#000000"])
def test_a_new_key_gives_the_theme_that_it_would_have_had_from_the_start(brand):
    changed = with_key(theme_of(BLUE), "primary", brand)
    assert changed == theme_of(brand)
    assert [swatch.id for swatch in changed.swatches] == [swatch.id for swatch in theme_of(BLUE).swatches]


def test_a_role_set_by_hand_stays_and_the_others_are_worked_out_from_it():
    edited = recolour(theme_of(BLUE), "primary-solid", "#ffee88", "dark")
    edited = with_key(recolour(edited, "background", "#f3ead8", "light"), "primary", "#7c3aed")
    light, dark = (codes(edited, mode) for mode in ("light", "dark"))
    assert (dark["primary-solid"], light["background"]) == ("#ffee88", "#f3ead8")
    assert contrast(dark["primary-on-solid"], "#ffee88") >= 4.5
    assert difference(dark["primary-solid-hover"], "#ffee88") < 10
    assert contrast(light["border"], "#f3ead8") >= 3
    assert apply_consequences(edited, reset_all_roles(edited)) == theme_of("#7c3aed")
    reset = apply_consequences(edited, editing.reset(edited, [find(edited, "background", "light")]))
    assert (codes(reset)["background"], codes(reset, "dark")["primary-solid"]) == ("#ffffff", "#ffee88")


def test_a_deleted_role_stays_deleted_and_a_colour_of_ones_own_stays_too():
    palette = theme_of(BLUE)
    edited = editing.remove_swatches(palette, [find(palette, "focus", "dark").id])
    edited = replace(edited, swatches=(*edited.swatches, Swatch(parse("#123456"), "logo")))
    dark = codes(with_key(apply_consequences(palette, edited), "primary", "#7c3aed"), "dark")
    assert ("focus" in dark, dark["logo"]) == (False, "#123456")


def test_a_status_that_was_set_by_hand_no_longer_moves_and_is_remarked_on():
    palette = with_key(with_key(theme_of(BLUE), "danger", "#e02020"), "primary", "#e5122e")
    assert codes(palette)["danger-solid"] == "#e02020"
    assert any("danger and primary look alike" in remark.words for remark in remarks_on(palette))


def test_a_second_and_a_third_brand_colour_get_roles_and_move_the_statuses():
    palette = theme_of(BLUE)
    for code in ("#d92d33", "#ffd400"):
        palette = apply_consequences(palette, with_brand_colour(palette, parse(code), "srgb"))
    roles = codes(palette)
    assert (roles["secondary-solid"], roles["tertiary-solid"]) == ("#d92d33", "#ffd400")
    assert difference(roles["danger-solid"], "#d92d33") >= 12
    groups = list(dict.fromkeys(swatch.group for swatch in palette.swatches))
    assert groups[:4] == ["primary", "secondary", "tertiary", "neutral"]
    assert [name for name in roles if name.endswith("-on-solid")][:4] == [f"{row}-on-solid" for row in groups[:4]]


def test_a_deleted_row_takes_its_roles_and_a_renamed_one_keeps_its_hand_edits():
    palette = recolour(theme_of(BLUE, translucent=frozenset({"primary"})), "primary-text", "#aabbff", "dark")
    info = [swatch.id for swatch in palette.swatches if swatch.group == "info"]
    palette = apply_consequences(palette, editing.remove_swatches(palette, info))
    palette = apply_consequences(palette, editing.with_row_renamed(palette, "primary", "brand"))
    dark = codes(palette, "dark")
    assert [name for name in dark if name.startswith(("info", "primary"))] == []
    assert (dark["brand-text"], dark["brand-solid"], "brand-alpha-500" in dark) == ("#aabbff", BLUE, True)


def test_twins_match_their_steps_over_each_page_and_options_come_and_go():
    palette = theme_of(BLUE, translucent=frozenset({"primary"}), high_contrast=True)
    for mode in ("light", "dark"):
        roles = codes(palette, mode)
        for step in editing.recipe_of(palette, "primary").steps:
            seen = Color.layer([roles[f"primary-alpha-{step}"], roles["background"]], space="srgb")
            assert seen.to_string(hex=True) == roles[f"primary-{step}"]
    assert apply_consequences(palette, with_theme(palette, theme_of(BLUE).theme)) == theme_of(BLUE)


def take_offer(palette, label):
    (remark,) = [remark for remark in remarks_on(palette) if remark.offer == label]
    return apply_consequences(palette, with_theme(palette, remark.theme))


def test_a_mid_tone_is_offered_the_nearest_shade_that_takes_white():
    palette = take_offer(theme_of("#e4572e"), "Use white text")
    for mode in ("light", "dark"):
        roles = codes(palette, mode)
        assert roles["primary-on-solid"] == "#ffffff"
        assert 4.5 <= contrast(roles["primary-solid"], "#fff") < 4.65
        assert oklch(roles["primary-solid"])[2] == pytest.approx(oklch("#e4572e")[2], abs=1.5)
    assert take_offer(palette, "Use the exact colour") == theme_of("#e4572e")


def test_every_move_of_the_brand_is_said_and_nothing_else_is():
    assert remarks_on(theme_of(BLUE)) == remarks_on(theme_of("#ffd400")) == []
    for brand, mode in (("#000080", "dark"), ("#ffffff", "light"), ("#000000", "dark")):
        (remark,) = remarks_on(theme_of(brand))
        assert codes(theme_of(brand), mode)["primary-solid"] in remark.words
    assert contrast(codes(take_offer(theme_of("#000000"), "Make it white"), "dark")["primary-solid"], "#fff") < 1.2


def test_a_system_becomes_a_theme_with_its_keys_and_hand_edits():
    keys = {"primary": [parse("#ffd400")], "danger": [parse("#c00000")]}
    system = recolour(build_system("System", keys), "primary-800", "#554400")
    system = replace(system, swatches=(*system.swatches, Swatch(parse("#ff00ff"), "focus")))
    roles = codes(apply_consequences(system, as_theme(system)))
    kept = [roles[name] for name in ("primary-solid", "danger-solid", "primary-800", "focus")]
    assert kept == ["#ffd400", "#c00000", "#554400", "#ff00ff"]
    assert {"info-subtle-hover", "warning-500"} <= roles.keys()
    assert "white" not in roles


def test_a_theme_needs_a_brand_and_rows_whose_roles_are_their_own():
    with pytest.raises(ValueError, match="needs a brand colour"):
        build_theme("Theme", {"danger": [parse("red")]})
    with pytest.raises(ValueError, match="cannot be called border"):
        build_theme("Theme", {"primary": [parse("red")], "border": [parse("grey")]})
    with pytest.raises(ValueError, match="cannot be called Border"):
        editing.with_row_renamed(theme_of(BLUE), "info", "Border")


def test_editing_a_button_that_is_only_a_shade_of_the_brand_changes_the_brand_everywhere():
    whitened = {"white_labels": frozenset({"primary"})}
    assert recolour(theme_of("#e4572e", **whitened), "primary-solid", "#0a1f44", "light") == theme_of(
        "#0a1f44", **whitened
    )


def test_a_dark_button_that_was_set_by_hand_is_remarked_on():
    assert take_offer(recolour(theme_of(BLUE), "primary-solid", "#ffee88", "dark"), "Let it follow") == theme_of(BLUE)


@pytest.mark.parametrize("brand", ["#e4572e", "#ff9900", "#12a594", "#d6409f", "#8b4513"])
def test_a_fix_leaves_a_status_looking_like_itself_and_a_themes_brand_alone(brand):
    keys = {"primary": brand, "success": "#237a5a", "warning": "#b9740a", "danger": "#b20a10"}
    system = build_system("System", {row: [parse(code)] for row, code in keys.items()})
    for palette in (system, theme_of(brand)):
        for fix in (fix for _, fix in audit(palette).clashes if fix):
            for mode in ("light", "dark"):
                roles = codes(fix.palette, mode)
                lightness, _, hue = oklch(roles["warning-solid"])
                assert lightness > 0.55
                assert 45 < hue < 105
                assert palette is system or roles["primary-solid"] == codes(palette, mode)["primary-solid"]
