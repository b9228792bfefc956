"""An export that carries its recipe opens with live scales, and no change made to the file since is lost."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from app.files.palettes import ExportOptions, exported, load, load_for_editing, plan, save, save_back
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.frameworks.drop_ins import DROP_INS
from colourmodels.palettes.changes import Changes
from colourmodels.profiles import catalogue
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.theme_edits import build_theme
from tests.themes import colour, colours_of, edited, theme_of


def hexes(palette):
    return {key: to_hex(found) for key, found in colours_of(palette).items()}


def written(folder, theme, key="css", notation="hex"):
    drop_in = DROP_INS.get(key)
    path = folder / f"theme.{drop_in.suffix if drop_in else key}"
    save(theme, path, ExportOptions(key, "" if drop_in else notation, recipe=True))
    return path


def rewrite(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


@pytest.fixture
def theme():
    full = theme_of("e4572e", high_contrast=True, translucent=frozenset({"primary"}))
    return edited(edited(full, "primary-100", "ffeedd"), "surface", "151515", "dark")


@pytest.mark.parametrize(
    ("key", "notation"), [("css", "hex"), ("css", "oklch"), ("css", ""), ("scss", "hex"), ("json", "hex")]
)
def test_a_plain_export_opens_as_the_theme(tmp_path, theme, key, notation):
    opened, warnings = load(written(tmp_path, theme, key, notation))
    assert (warnings, opened.theme, opened.recipes) == ([], theme.theme, theme.recipes)
    assert not Changes.of(opened).count
    assert hexes(edited(opened, "danger-50", "fff0f0")) == hexes(edited(theme, "danger-50", "fff0f0"))


def test_grouped_tokens_open_as_the_theme(tmp_path):
    opened, warnings = load(written(tmp_path, theme_of("e4572e"), "json"))
    assert (warnings, opened.theme, opened.recipes) == ([], theme_of("e4572e").theme, theme_of("e4572e").recipes)


@pytest.mark.parametrize("key", DROP_INS)
def test_a_drop_in_opens_as_the_theme(tmp_path, theme, key):
    opened, warnings = load_for_editing(path := written(tmp_path, theme, key))
    assert (opened.theme, opened.recipes) == (theme.theme, theme.recipes)
    path.write_bytes(b"".join(line for line in path.read_bytes().splitlines(True) if b"-recipe" not in line))
    assert warnings == load(path)[1]
    assert hexes(opened) == hexes(theme)
    assert opened.link is None
    assert opened.last_export.digest


@pytest.mark.parametrize("name", ["primary-200", "text-muted", "background", "info-subtle"])
def test_a_change_to_the_file_outlives_later_edits(tmp_path, name):
    theme = theme_of("e4572e")
    path = written(tmp_path, theme)
    rewrite(path, f"--{name}: {hexes(theme)[name, 'light']}", f"--{name}: #f0e0d0")
    opened, warnings = load(path)
    assert any("hand edits" in warning for warning in warnings)
    assert hexes(apply_consequences(opened, replace(opened, name="Other"))) == hexes(opened)
    key = f"primary-{next(iter(opened.recipes[0].key_steps))}"
    moved = hexes(edited(opened, key, "2e86e4"))
    assert moved[name, "light"] == "#f0e0d0"
    assert moved["primary-900", "light"] != hexes(opened)["primary-900", "light"]


@pytest.mark.parametrize("key", DROP_INS)
def test_changes_to_a_drop_in_go_out_again(tmp_path, key):
    path = written(tmp_path, theme_of("e4572e"), key)
    code = "e4572e" if path.suffix == ".css" else "E4572E"
    rewrite(path, code, "123456")
    before = colours_of(load(path)[0])
    opened, _ = load_for_editing(path)
    save(opened, path, ExportOptions(key, recipe=True))
    assert colours_of(load(path)[0]) == before
    save(load_for_editing(path)[0], path, ExportOptions(key, recipe=True))
    assert colours_of(load(path)[0]) == before


def test_a_drop_in_with_more_in_it_keeps_its_colours_and_is_not_replaced_unasked(tmp_path):
    path = written(tmp_path, theme_of("e4572e"), "shadcn")
    rewrite(path, "  --card:", "  --logo: #123456;\n  --gap: 3px;\n  --card:")
    opened, _ = load_for_editing(path)
    assert not opened.last_export.digest
    assert b"--logo: #123456;" in exported(opened, ExportOptions("shadcn"))[0]


@pytest.mark.parametrize("key", ["css", "json"])
def test_saving_back_keeps_the_recipe_true(tmp_path, key):
    opened, _ = load(path := written(tmp_path, theme_of("e4572e"), key, ""))
    changed = edited(opened, f"primary-{next(iter(opened.recipes[0].key_steps))}", "2e86e4")
    planned = plan(changed)
    saving = planned.in_place
    save_back(planned, saving)
    again, warnings = load(path)
    assert (warnings, again.recipes, again.theme) == ([], changed.recipes, changed.theme)
    assert again.link.digest == saving.palette.link.digest


PRESS = Path(catalogue.__file__).parent / "presses" / "fogra39.icc"


@pytest.mark.parametrize(
    ("old", "new", "word"),
    [
        ('"version":1', '"version":2', "newer"),
        ('"version":1', '"version":"1"', "damaged"),
        ('"scales":[', '"scales":[[', "damaged"),
        ('"scales":[', '"scales":' + "[" * 5000, "damaged"),
        ('"xe4572e"', '"nan_0_0_1"', "damaged"),
        ('"group":"primary"', '"group":"info"', "damaged"),
        ('"group":"primary"', '"group":"primary","vividness":1e999', "damaged"),
        ('"group":"primary"', f'"group":"primary","gamut":"{PRESS.as_posix()}"', "damaged"),
        ('"theme":{', '"theme":7,"other":{', "damaged"),
    ],
    ids=range(9),
)
def test_a_bad_recipe_is_ignored_with_a_warning(tmp_path, old, new, word):
    path = written(tmp_path, theme_of("e4572e"))
    rewrite(path, old, new)
    opened, [warning] = load_for_editing(path)
    assert word in warning
    assert (opened.theme, opened.recipes, hexes(opened)) == (None, (), hexes(theme_of("e4572e")))


def test_the_path_of_a_profile_stays_out_of_the_file(tmp_path):
    profile = shutil.copy(PRESS, tmp_path / "private.icc")
    theme = build_theme("Print", {"primary": [colour("b0503a")]}, gamut=str(profile))
    data, warnings = exported(theme, ExportOptions("css", "hex", recipe=True))
    assert b"private" not in data
    assert any("profile" in warning for warning in warnings)


def test_a_recipe_is_refused_where_it_could_not_be_true(theme):
    for options in (ExportOptions("ase"), ExportOptions("css", mode="dark"), ExportOptions("css", "display-p3")):
        with pytest.raises(ValueError, match="recipe"):
            exported(theme, replace(options, recipe=True))


def test_a_variable_that_no_longer_follows_the_theme_is_named_at_each_export(tmp_path):
    path = written(tmp_path, theme_of("e4572e"), "shadcn")
    rewrite(path, "--ring: #e4572e", "--ring: #123456")
    _, warnings = exported(load_for_editing(path)[0], ExportOptions("shadcn"))
    assert any("shadcn-sidebar-ring" in warning for warning in warnings)
