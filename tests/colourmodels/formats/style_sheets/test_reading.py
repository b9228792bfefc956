"""Sheets that are easy to misread. The values of plain CSS are those that Chromium computes."""

import pytest

from tests.colourmodels.formats.editing import read

BLUE = {"a": "#0000ff"}
WHITE_THEN_BLACK = {"a light": "#ffffff", "a dark": "#000000"}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        *((f"layer-{kind}.css", BLUE) for kind in ("imp", "nested", "order", "spec")),
        ("sel-list.css", BLUE),
        ("dark-before.css", {"a": "#ffffff"}),
        ("theme-default.css", {"color-a": "#0000ff"}),
        ("mq-not.css", WHITE_THEN_BLACK),
        ("prefixed-theme.css", {"page light": "#ffffff", "page dark": "#101010"}),
        ("gtk-only.css", {"sea": "#3366cc", "accent": "#3366cc"}),
        ("gtk.css", {"sea": "#3366cc", "ink": "#102030", "sand": "#eeddaa"}),
        ("merged-map.scss", {"day-page": "#ffffff", "day-ink": "#102030"}),
    ],
)
def test_awkward_sheets(data, name, expected):
    assert read((data / "hard" / name).read_text(), name)[0] == expected


@pytest.mark.parametrize(
    "text",
    [
        ":root{--a:#000} :root:not(.dark){--a:#fff}",
        ":root{--a:#fff} :root:not([data-theme=light]){--a:#000}",
        "[data-dark=false]{--a:#fff} [data-dark=true]{--a:#000}",
        "[data-color-mode=dark][data-dark-theme=light]{--a:#fff}"
        "[data-color-mode=light][data-light-theme=dark]{--a:#000}",
        "@mixin dark { --a: #000; } :root{--a:#fff}",
        "@theme{--a:#fff} @layer base{.dark{--a:#000}}",
        ":root{--a:#fff} .dark{--a:#000} @variant dark{--size:1px}",
        ":root{--a:#fff} .dark{--a:#000} @media (prefers-color-scheme: dark){:root{--dim:0.8}}",
    ],
)
def test_other_spellings_of_two_themes(text):
    assert read(text) == (WHITE_THEN_BLACK, "")


def test_a_dark_class_on_the_body_does_not_reach_an_alias_on_the_root():
    assert read(":root{--a:#fff;--b:var(--a)} body.dark{--a:#000}")[0] == WHITE_THEN_BLACK | {"b": "#ffffff"}


def test_a_dark_kind_of_button_is_no_dark_theme():
    assert list(read(":root{--a:#fff} .button.is-dark{--b:#000}")[0]) == ["a", "b"]


def test_a_component_takes_its_own_variable_before_the_pages():
    assert read(":root{--a:red} .card{--a:blue} .card.wide{--b:var(--a)}")[0]["b"] == "#0000ff"


def test_a_mode_whose_ways_disagree_is_told():
    _, warnings = read(":root{--a:#fff} .dark{--a:#000} @media (prefers-color-scheme:dark){:root{--a:#111}}")
    assert "another colour when their mode is reached another way" in warnings


def test_a_variable_that_does_not_reach_its_use_is_called_a_guess():
    assert "its value is a guess: 'b'" in read(".app{--a:red} :root{--b:var(--a)}")[1]


def test_a_fallback_does_not_rescue_a_cycle():
    colours, warnings = read(":root{--ok:red;--a:var(--b, blue);--b:var(--a, lime)}")
    assert list(colours) == ["ok"]
    assert warnings.startswith("2 colours were left out, because each is in a cycle")


def test_every_written_colour_is_read_or_counted():
    text = """/* #111111 */ // #222222
        $a: #010101; $shadow: 0 1px rgb(1 2 3); $map: (k: #020202, wide: 1px solid #030303);
        @function f() { @return #040404; }
        @keyframes k { to { --x: #050505; } }
        #fade { color: tomato; background: url("data:image/svg+xml,%3Cg fill='%23060606'"); }
    """
    colours, warnings = read(text, "a.scss")
    assert list(colours) == ["a", "map-k"]
    assert warnings.startswith("6 colours were left out")


def test_gtks_shade_is_not_taken_for_that_of_less():
    colours, warnings = read(
        "@define-color a #3366cc;\n@define-color b shade(@a, 0.5);\n@define-color c alpha(@a, 0.2);"
    )
    assert colours == {"a": "#3366cc", "c": "#3366cc33"}
    assert "uses shade()" in warnings


def test_a_sheet_names_the_files_that_it_needs_and_no_packages_that_it_does_not():
    assert "'colours'" in read('@use "colours";\n$a: red;\n$b: colours.$blue;\n', "a.scss")[1]
    assert "'./dark.css'" in read('@import "./dark.css";\n:root{--a:red}')[1]
    assert read('@import "tailwindcss";\n:root{--a:red}')[1] == ""


def test_carbons_four_maps_are_four_modes(data):
    colours, _ = read((data / "themes/carbon-themes.scss").read_text(), "a.scss")
    pages = {theme: colours[f"{theme}-background {theme}"] for theme in ("white", "g10", "g90", "g100")}
    assert pages == {"white": "#ffffff", "g10": "#f4f4f4", "g90": "#262626", "g100": "#161616"}


def test_maps_of_shades_are_no_modes():
    text = "$light: (100: #eee, 200: #ddd);\n$dark: (100: #333, 200: #222);\n"
    assert list(read(text, "a.scss")[0]) == ["light-100", "light-200", "dark-100", "dark-200"]


@pytest.mark.parametrize(
    ("path", "text"),
    [("a.css", ":root{--a:red;--b:theme(colors.sky.600)}"), ("a.less", "@a: red;\n@name: a;\n@b: @@name;\n")],
)
def test_a_colour_that_is_looked_up_by_name_is_counted(path, text):
    assert read(text, path)[1].startswith("1 colour was left out")


def test_a_function_that_is_defined_as_bootstraps_is_worked_out_and_another_is_not():
    text = "@function tint-color($color, $weight) {\n  @return mix(white, $color, $weight);\n}\n"
    uses = "$a: #000;\n$b: tint-color($a, 20%);\n"
    assert read(text + uses, "a.scss") == ({"a": "#000000", "b": "#333333"}, "")
    assert list(read(text.replace("white", "red") + uses, "a.scss")[0]) == ["a"]
