"""Programs that take their colours from each other."""

import pytest

from tests.colourmodels.formats.programs.program_edits import changed_lines, listed, setting, warned
from tests.colourmodels.formats.project_files import files_in


def changes(files, *edit):
    saving = setting(files, "project", *edit)
    assert saving.losses == []
    after = files_in(saving.data)
    return {path: changed_lines(text, after[path]) for path, text in files.items() if after[path] != text}


@pytest.fixture
def compose(data):
    return {name: (data / "themes" / name).read_text() for name in ("Color.kt", "Theme.kt")}


@pytest.fixture
def mui(data):
    return {
        f"theme/{name}": (data / "themes" / f"mui-{name}").read_text() for name in ("colors.ts", "color-schemes.ts")
    }


def test_now_in_android(compose):
    assert {
        "primary #8b418f (light) = Purple40",
        "primary #ffa9fe (dark) = Purple80",
        "primary #006d36 (android) = Green40",
        "primary #0ee37c (dark-android) = Green80",
    } <= set(listed(compose))
    assert changes(compose, "Purple40", "#0b5fff") == {
        "Color.kt": ["- internal val Purple40 = Color(0xFF8B418F)", "+ internal val Purple40 = Color(0xFF0B5FFF)"]
    }
    assert changes(compose, "primary", "#0b5fff", "dark") == {
        "Theme.kt": ["- primary = Purple80,", "+ primary = Color(0xFF0B5FFF),"]
    }
    assert "not in this file" in warned(compose["Theme.kt"], "Theme.kt")


def test_a_mui_theme(mui):
    assert "left out" not in warned(mui)
    assert "dark.primary.main #7578ff (dark) = neonBlue.400" in listed(mui)
    assert changes(mui, "nevada.950", "#010203") == {
        "theme/colors.ts": ["- 950: '#090a0b',", "+ 950: '#010203',"],
        "theme/color-schemes.ts": ["- defaultChannel: '9 10 11',", "+ defaultChannel: '1 2 3',"],
    }
    assert "'./colors'" in warned(mui["theme/color-schemes.ts"], "color-schemes.ts")


@pytest.mark.parametrize(
    ("base", "start", "value"),
    [
        ("export const sea = '#3366cc'", "import { sea as blue } from '../base'", "blue"),
        ("export const sea = '#3366cc'", "import * as base from '../base.js'", "base.sea"),
        ("export const sea = '#3366cc'", "import { sea } from '@/base'", "sea"),
        ("export const sea = '#3366cc'", "import { sea } from '../lib'", "sea"),
        ("export default { sea: '#3366cc' }", "import base from '../base'", "base.sea"),
        ("module.exports = { sea: '#3366cc' }", "const { sea } = require('../base')", "sea"),
        ("module.exports = { sea: '#3366cc' }", "const base = require('../base')", "base.sea"),
    ],
)
def test_imports_are_followed_to_files_of_any_name(base, start, value):
    files = {
        "src/ui/theme.ts": f"{start}\nexport const link = {value}",
        "src/base.ts": base,
        "src/lib/index.ts": "export * from '../base'",
    }
    assert listed(files) == ["link #3366cc = sea", "sea #3366cc"]
    assert list(changes(files, "sea", "red")) == ["src/base.ts"]


def test_an_import_from_outside_the_folder_is_named():
    files = {"theme.ts": "import { sea } from '../colors'\nexport const colors = { ink: '#111', link: sea }"}
    assert "'link' (theme.ts, line 2)" in warned(files)
    assert "'../colors'" in warned(files)


def test_a_name_means_the_nearest_declaration():
    files = {
        "phone/Color.kt": "val Sea = Color(0xFF111111)",
        "watch/Color.kt": "val Sea = Color(0xFF222222)",
        "watch/Theme.kt": "val Day = lightColorScheme(primary = Sea)",
        "Theme.kt": "val Night = darkColorScheme(error = Sea)",
    }
    assert [line.split(" (")[0] for line in listed(files)] == ["Sea #111111", "Sea #222222", "primary #222222"]
    assert "'error' (Theme.kt, line 1)" in warned(files)


def test_only_files_about_colours_are_read():
    one = "export const {} = '#3366cc'\n"
    files = {
        "theme/index.ts": one.format("a"),
        "tailwind.config.js": one.format("b"),
        "brand.ts": "".join(map(one.format, "cde")),
        "Button.tsx": one.format("used") + "render()\n",
        "theme.test.ts": one.format("tested"),
        "Colors.stories.tsx": one.format("shown"),
    }
    assert [line[0] for line in listed(files)] == list("abcde")


def test_a_file_past_a_limit_does_not_stop_the_rest():
    files = {"colors.js": "(" * 100, "theme.js": "const sea = '#3366cc'"}
    assert listed(files) == ["sea #3366cc"]
    assert "could not be read: colors.js (line 1: the nesting" in warned(files)
