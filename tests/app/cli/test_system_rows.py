"""The names of a theme's rows, as people and frameworks spell them."""

import json

import pytest


def light_theme(huewright, *words):
    answer = json.loads(huewright("system", *words, "--json")[1])
    return {colour["name"]: colour["hex"] for colour in answer["colours"] if colour["mode"] == "light"}, answer[
        "warnings"
    ]


def test_the_first_brand_row_is_primary_and_the_next_is_not_lost(huewright):
    colours, warnings = light_theme(huewright, "brand=#0b5fff", "sky=#00aaff", "--for", "daisyui")
    assert (colours["color-primary"], colours["color-secondary"]) == ("#0b5fff", "#00aaff")
    assert "brand was taken as the theme's primary" in warnings


@pytest.mark.parametrize("name", ["error", "destructive"])
def test_a_frameworks_name_for_danger_is_danger(huewright, name):
    colours, _ = light_theme(huewright, "primary=#0b5fff", f"{name}=#c00040", "--for", "web")
    assert colours["danger-solid"] == "#c00040"


def test_shadcn_gets_the_chosen_secondary_and_success(huewright):
    colours, _ = light_theme(huewright, "primary=#ffd400", "secondary=#0a1f44", "success=#00c853", "--for", "shadcn")
    assert (colours["secondary"], colours["success"]) == ("#0a1f44", "#00c853")


def test_a_row_that_a_framework_has_no_place_for_is_named(huewright):
    _, warnings = light_theme(huewright, "primary=#0b5fff", "a=teal", "b=plum", "c=gold", "--for", "bootstrap")
    assert any("no place for these rows: c" in warning for warning in warnings)
