"""Material 3's roles."""

import json

import pytest


@pytest.mark.parametrize(("brand", "role"), [("#0b5fff", "primary"), ("#ffd400", "primary-container")])
def test_the_brand_is_primary_if_it_can_be_read_and_otherwise_its_container(huewright, brand, role):
    colours = json.loads(huewright("system", f"primary={brand}", "--for", "material", "--json")[1])["colours"]
    light = {colour["name"]: colour["hex"] for colour in colours if colour["mode"] == "light"}
    assert light[f"md-sys-color-{role}"] == brand
