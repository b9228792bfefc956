"""The command `huewright palette check`, on whole files."""

import json

import pytest


def checked(huewright, path):
    return json.loads(huewright("palette", "check", path, "--json")[1])


def failures(record):
    return [(pair["text"], pair["on"], pair["mode"]) for pair in record["pairs"] if not pair["passes"]]


@pytest.mark.parametrize(
    ("name", "ratios"),
    [("editor-theme.json", [1.23]), ("prefixed-roles.css", [1.16, 1.16]), ("modes-in-names.kt", [1.16])],
)
def test_failing_pairs_are_found_and_fail_only_a_strict_check(huewright, data, name, ratios):
    path = data / "hard" / name
    pairs = checked(huewright, path)["pairs"]
    assert [pair["ratio"] for pair in pairs if not pair["passes"]] == pytest.approx(ratios, abs=0.01)
    statuses = [huewright("palette", "check", path, *flags)[0] for flags in ([], ["--strict"], ["--strict", "--json"])]
    assert statuses == [0, 1, 1]


def test_a_transparent_fill_shows_the_themes_background(huewright, data):
    pairs = checked(huewright, data / "hard/clear-button.css")["pairs"]
    (pair,) = (pair for pair in pairs if pair["on"] == "secondary")
    assert (pair["ratio"], pair["ground"]) == (pytest.approx(6.02, abs=0.01), "#252f3e")


def test_a_faint_primary_is_a_note_and_no_failure(huewright, data):
    status, out, _ = huewright("palette", "check", data / "hard/dark-primary.css", "--strict")
    assert status == 0
    assert "primary has 2.71 on background (dark)" in out


def test_two_themes_do_not_clash_with_each_other(huewright, data):
    assert checked(huewright, data / "hard/flavours.json")["clashes"] == []


def test_material_which_is_built_to_pass_has_no_failure(huewright, data):
    record = checked(huewright, data / "projects/material-theme.json")
    assert ("schemes.dark.onPrimary", "schemes.dark.primary") in [
        (pair["text"], pair["on"]) for pair in record["pairs"]
    ]
    assert (failures(record), record["clashes"]) == ([], [])


def test_shadcn_fails_for_its_muted_text_and_not_for_its_borders(huewright, data):
    record = checked(huewright, data / "projects/shadcn-oklch-globals.css")
    assert failures(record) == [("muted-foreground", "muted", "light")]


@pytest.mark.parametrize("name", ["themes/bulma.css", "themes/pico.css", "projects/tokyo-night-color-theme.json"])
def test_the_report_on_a_large_theme_fits_a_screen(huewright, data, name):
    assert len(huewright("palette", "check", data / name)[1].splitlines()) < 50


def test_long_lists_are_cut_unless_all_is_asked_for(huewright, tmp_path):
    path = tmp_path / "a.css"
    path.write_text(":root{" + "".join(f"--p{n}x-bg:#fff;--p{n}x-fg:#cccc{n};" for n in range(10, 35)) + "}")
    short, full = (huewright("palette", "check", path, *flags)[1] for flags in ([], ["--all"]))
    assert (short.count("needs 4.5"), full.count("needs 4.5")) == (20, 25)
    assert "and 5 more" in short
    assert ("On white" in short, "On white" in full) == (False, True)


def test_a_strict_check_with_nothing_to_judge_says_so(huewright, tmp_path):
    path = tmp_path / "a.css"
    path.write_text(":root{--clay:#c8643c;--cream:#f4e9d8}")
    status, out, errors = huewright("palette", "check", path, "--strict")
    assert status == 0
    assert "On white" in out
    assert "nothing to judge" in errors


def test_check_finds_failing_pairs_and_clashes_in_other_peoples_names(huewright, tmp_path):
    path = tmp_path / "theme.css"
    path.write_text(":root{--background:#fff;--foreground:#777;--stop:#d62728;--go:#4c8c1c} .dark{--background:#000}")
    record = json.loads(huewright("palette", "check", path, "--json")[1])
    assert [(pair["mode"], pair["passes"]) for pair in record["pairs"]] == [("light", False), ("dark", True)]
    assert [(clash["first"], clash["second"], clash["fix"]["name"]) for clash in record["clashes"]] == [
        ("stop", "go", "go")
    ]
    assert "foreground on background is 4.4, and needs 4.5 (light)" in huewright("palette", "check", path)[1]
