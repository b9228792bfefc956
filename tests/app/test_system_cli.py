"""huewright system, and huewright palette check."""

import json

import pytest
from coloraide import Color


def test_a_system_has_its_rows_a_neutral_and_pairs_whose_ratios_are_true(huewright):
    status, out, _ = huewright("system", "brand=#0b5fff", "Accent Two=gold", "--json")
    record = json.loads(out)
    assert status == 0
    assert {each["group"] for each in record["colours"]} == {"brand", "neutral", "accent-two", None}
    codes = {(each["name"], each["mode"]): each["hex"] for each in record["colours"]}
    assert codes["brand-600", None] == "#0b5fff"
    assert {each["mode"] for each in record["pairs"]} == {"light", "dark"}
    for pair in record["pairs"]:
        true = Color(codes[pair["text"], pair["mode"]]).contrast(codes[pair["on"], pair["mode"]])
        assert pair["ratio"] == pytest.approx(true, rel=1e-3)
        assert true >= pair["needs"]


def test_the_contrasts_set_the_number_of_steps(huewright):
    record = json.loads(huewright("system", "a=white", "--contrast", "1.1,3,7", "--model", "oklch", "--json")[1])
    row = [Color(each["hex"]).contrast("white") for each in record["colours"] if each["group"] == "a"]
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
    assert all(each["passes"] for each in checked["pairs"])
    assert sum(bool(each["alias"]) for each in checked["colours"]) == 2 * (5 + 4 + 4)


def test_check_finds_failing_pairs_and_clashes_in_other_peoples_names(huewright, tmp_path):
    path = tmp_path / "theme.css"
    path.write_text(":root{--background:#fff;--foreground:#777;--stop:#d62728;--go:#4c8c1c} .dark{--background:#000}")
    record = json.loads(huewright("palette", "check", path, "--json")[1])
    assert [(each["mode"], each["passes"]) for each in record["pairs"]] == [("light", False), ("dark", True)]
    assert [(each["first"], each["second"], each["fix"]["name"]) for each in record["clashes"]] == [
        ("stop", "go", "go")
    ]
    assert "foreground on background is 4.4, and needs 4.5 (light)" in huewright("palette", "check", path)[1]
