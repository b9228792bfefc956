"""The command `huewright system`."""

import json

import pytest
from coloraide import Color


def test_a_system_has_its_rows_a_neutral_and_pairs_whose_ratios_are_true(huewright):
    status, out, _ = huewright("system", "brand=#0b5fff", "Accent Two=gold", "--json")
    record = json.loads(out)
    assert status == 0
    assert {colour["group"] for colour in record["colours"]} == {"brand", "neutral", "accent-two", None}
    codes = {(colour["name"], colour["mode"]): colour["hex"] for colour in record["colours"]}
    assert codes["brand-600", None] == "#0b5fff"
    assert {pair["mode"] for pair in record["pairs"]} == {"light", "dark"}
    for pair in record["pairs"]:
        true = Color(codes[pair["text"], pair["mode"]]).contrast(codes[pair["on"], pair["mode"]])
        assert pair["ratio"] == pytest.approx(true, rel=1e-3)
        assert true >= pair["needs"]


def test_the_contrasts_set_the_number_of_steps(huewright):
    record = json.loads(huewright("system", "a=white", "--contrast", "1.1,3,7", "--model", "oklch", "--json")[1])
    row = [Color(colour["hex"]).contrast("white") for colour in record["colours"] if colour["group"] == "a"]
    assert row == pytest.approx([1, 3, 7], rel=0.02)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["#0b5fff"], "a name and a colour"),
        (["a=#0b5fff80"], "translucent"),
        (["a=red", "--contrast", "4,3"], "must rise"),
        (["a=red", "--contrast", "2,30"], "1 to 21"),
        (["a=red", "--model", "nope"], "nope"),
    ],
)
def test_bad_input_is_refused_by_its_cause(huewright, words, cause):
    status, out, errors = huewright("system", *words)
    assert (status, out) == (1, "")
    assert cause in errors


@pytest.mark.parametrize("suffix", ["css", "json", "scss"])
def test_an_exported_system_reads_back_with_its_roles(huewright, tmp_path, suffix):
    path = tmp_path / f"brand.{suffix}"
    made = json.loads(huewright("system", "primary=#0b5fff", "-o", path, "--json")[1])
    checked = json.loads(huewright("palette", "check", path, "--json")[1])
    assert len(checked["pairs"]) == len(made["pairs"])
    assert all(pair["passes"] for pair in checked["pairs"])
    assert sum(bool(colour["alias"]) for colour in checked["colours"]) == 2 * (5 + 4 + 4)
