"""Android's resources over several folders, and exports into a project."""

from dataclasses import replace

import pytest

from app.files import palettes
from colourmodels.formats.common.errors import NoColoursError
from colourmodels.formats.read_write import read_palette, write_palette
from tests.colourmodels.formats.programs.program_edits import changed_lines, listed, setting, warned
from tests.colourmodels.formats.project_files import files_in, project_of
from tests.colourmodels.formats.saving.test_save_back import planned

DAY = "res/values/colors.xml"
NIGHT = "res/values-night/colors.xml"


def resources(**colours):
    lines = "".join(f'    <color name="{name}">{value}</color>\n' for name, value in colours.items())
    return f"<resources>\n{lines}</resources>\n"


APP = {NIGHT: resources(sky="#102030"), DAY: resources(sky="#3a7bd5", link="@color/sky", ink="#111111")}
STYLE = '<resources>\n<style name="A"><item name="a">{}</item></style></resources>'


def test_an_alias_follows_its_target_at_night(data):
    palette, _ = palettes.load(data / "hard/res/values/colors.xml")
    night = {swatch.name: swatch for swatch in palette.swatches if swatch.mode == "dark"}
    assert (night["link"].alias, night["link"].colour) == ("sky", night["sky"].colour)


@pytest.mark.parametrize(
    ("name", "mode", "by_day", "at_night"),
    [
        ("sky", "", ["- sky #3a7bd5", "+ sky #ff0000"], []),
        ("sky", "dark", [], ["- sky #102030", "+ sky #ff0000"]),
        ("link", "", ["- link @color/sky", "+ link #ff0000"], ["+ link @color/sky"]),
        ("link", "dark", [], ["+ link #ff0000"]),
        ("ink", "dark", [], ["+ ink #ff0000"]),
    ],
)
def test_an_edit_changes_one_mode(name, mode, by_day, at_night):
    saving = setting(APP, "project", name, "red", mode)
    assert saving.losses == []
    for path, expected in ((DAY, by_day), (NIGHT, at_night)):
        lines = ['{} <color name="{}">{}</color>'.format(*line.split()) for line in expected]
        assert changed_lines(APP[path], files_in(saving.data)[path]) == lines


def test_other_qualifiers_are_modes_and_other_modules_are_followed():
    files = {
        "core/res/values/colors.xml": resources(sky="#111111"),
        "core/res/values-night-v31/colors.xml": resources(sky="#222222"),
        "app/res/values/roles.xml": resources(link="@color/sky", system="?attr/colorPrimary"),
        "app/res/values/themes.xml": STYLE.format("#333333"),
    }
    assert listed(files) == [
        "sky #111111",
        "link #111111 = sky",
        "sky #222222 (dark-v31)",
        "link #222222 (dark-v31) = sky",
    ]
    assert "'system' (app/res/values/roles.xml, line 3)" in warned(files)
    assert "'#333333' (app/res/values/themes.xml, line 2)" in warned(files)


def test_copies_in_styles_and_for_other_devices_are_named():
    files = APP | {"res/values/themes.xml": STYLE.format("#111"), "res/values-v31/c.xml": resources(ink="#111111")}
    (caution,) = setting(files, "project", "ink", "red").cautions
    assert "res/values/themes.xml, line 2" in caution
    assert "res/values-v31/c.xml, line 2" in caution


def test_a_rename_reaches_layouts_but_not_comments():
    layout = '<!-- @color/ink --><a b="@color/ink" c="@color/ink_2"/>'
    data = project_of(APP | {"res/layout/a.xml": layout})

    def rename(old):
        return [replace(swatch, name="text") if swatch.name == "ink" else swatch for swatch in old]

    after = files_in(planned(data, "project", rename).in_place.data)
    assert after["res/layout/a.xml"] == '<!-- @color/ink --><a b="@color/text" c="@color/ink_2"/>'


def test_a_damaged_file_is_named_and_the_rest_are_read():
    files = APP | {NIGHT: "<resources><color"}
    assert len(listed(files)) == 3
    assert f"could not be read: {NIGHT} (line 1" in warned(files)


def test_a_file_alone_says_which_names_it_lacks():
    with pytest.raises(NoColoursError) as refusal:
        read_palette(resources(link="@color/sky").encode(), NIGHT)
    assert refusal.value.missing_names == ["sky"]


def export(css, path, mode=""):
    return palettes.save(read_palette(css.encode(), "a.css")[0], path, palettes.ExportOptions(mode=mode))


@pytest.fixture
def exported(tmp_path):
    (tmp_path / DAY).parent.mkdir(parents=True)
    export(":root{--a:#fff;--b:var(--a)} .dark{--a:#000}", tmp_path / DAY)
    return tmp_path / DAY, tmp_path / NIGHT


def test_our_old_night_file_is_removed(exported):
    day, night = exported
    assert "was removed" in export(":root{--a:red}", day)[-1]
    assert not night.exists()


@pytest.mark.parametrize(("addition", "mode"), [('<dimen name="gap">4dp</dimen>', ""), ("", "light")])
def test_a_night_file_that_may_be_wanted_is_only_named(exported, addition, mode):
    day, night = exported
    night.write_text(text := night.read_text().replace("</resources>", f"{addition}</resources>"))
    assert str(night) in export(":root{--a:red}", day, mode)[-1]
    assert night.read_text() == text


@pytest.mark.parametrize(
    ("name", "written", "is_warned"),
    [
        ("default", "colour_default", True),
        ("object", "colour_object", True),
        ("синий", "colour", True),
        ("Café crème", "cafe_creme", False),
    ],
)
def test_names_are_ones_that_compile(name, written, is_warned):
    data, warnings = write_palette(read_palette(f"GIMP Palette\n1 2 3 {name}".encode())[0], "android")
    assert f'name="{written}"'.encode() in data
    assert bool(warnings) == is_warned
