"""`system --for` a framework, and `palette convert` of a file that carries its recipe."""

import json

import pytest

from app.cli import main


def system(*words):
    return main(["system", "primary=#e4572e", *map(str, words)])


@pytest.mark.parametrize(
    ("framework", "button"),
    [
        ("shadcn", "primary"),
        ("daisyui", "color-primary"),
        ("bootstrap", "bs-primary"),
        ("material", "md-filled-button-container-color"),
    ],
)
def test_it_prints_and_writes_the_frameworks_own_names(framework, button, tmp_path, capsys):
    assert system("--for", framework, "--json", "-o", tmp_path / "a.css") == 0
    printed = json.loads(capsys.readouterr().out)
    found = {swatch["mode"]: swatch["hex"] for swatch in printed["colours"] if swatch["name"] == button}
    assert found == {"light": "#e4572e", "dark": "#e4572e"}
    assert all(pair["ratio"] >= pair["needs"] for pair in printed["pairs"])
    assert "recipe" not in (tmp_path / "a.css").read_text()
    assert main(["palette", "check", "--strict", str(tmp_path / "a.css")]) == 0
    assert system("--for", framework, "-o", tmp_path / "a.json") == 0
    assert button in (tmp_path / "a.json").read_text()


def test_android_gets_a_day_and_a_night_file(tmp_path):
    (tmp_path / "values").mkdir()
    assert system("--for", "material", "-o", tmp_path / "values" / "brand.xml") == 0
    assert 'name="colorPrimaryInverse"' in (tmp_path / "values" / "brand.xml").read_text()
    assert 'name="md_theme_primary"' in (tmp_path / "values-night" / "brand.xml").read_text()


@pytest.mark.parametrize("first", ["web", "shadcn"])
def test_a_file_with_a_recipe_converts_to_a_framework(first, tmp_path):
    assert system("--for", first, "--recipe", "-o", tmp_path / "a.css") == 0
    assert main(["palette", "convert", str(tmp_path / "a.css"), str(tmp_path / "b.css"), "--format", "bootstrap"]) == 0
    assert "--bs-primary: #e4572e;" in (tmp_path / "b.css").read_text()


def test_a_recipe_that_has_no_place_is_refused(tmp_path, capsys):
    assert system("--for", "shadcn", "--recipe", "-o", tmp_path / "a.ase") != 0
    assert "recipe" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
