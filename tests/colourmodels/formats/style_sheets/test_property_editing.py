"""A new colour reaches every copy of it in its mode, and no other mode."""

import difflib

import pytest

from tests.colourmodels.formats.editing import edit, plan

NEW = "#0b5fff"


def changed_lines(before, after):
    lines = difflib.unified_diff(before.splitlines(), after.splitlines(), n=0, lineterm="")
    return [line[1:].strip() for line in lines if line.startswith("+") and not line.startswith("+++")]


def test_a_first_dark_colour_goes_into_every_dark_block(data):
    text = (data / "hard/two-dark-blocks.css").read_text()
    assert changed_lines(text, edit(text, "link", mode="dark", colour=NEW)) == [
        "@media (prefers-color-scheme: dark) { :root { --page: #101010; --link: #0b5fff; } }",
        "[data-theme=dark] { --page: #101010; --edge: #333333; --link: #0b5fff; }",
    ]


def test_both_selectors_of_a_dark_theme_get_it(data):
    text = (data / "hard/two-dark-selectors.css").read_text()
    assert edit(text, "link", colour=NEW) == text.replace("#3366cc", NEW)


@pytest.mark.slow
def test_bulmas_primary_is_changed_by_its_channels_in_all_three_places(data):
    text = (data / "themes/bulma.css").read_text()
    lines = ["--bulma-primary-rgb: 255, 0, 0;", "--bulma-primary-h: 0deg;", "--bulma-primary-l: 50%;"]
    assert changed_lines(text, edit(text, "bulma-primary", group="", colour="red")) == lines * 3


def test_channels_that_another_mode_shares_are_left_alone():
    text = ":root{--a-h:0;--a-s:100%;--a-l:50%;--a:hsl(var(--a-h) var(--a-s) var(--a-l))} .dark{--a-l:25%}"
    assert edit(text, "a", colour="lime") == (
        ":root{--a-h:0;--a-s:100%;--a-l:50%;--a:hsl(120 100% 50%)} "
        ".dark{--a-l:25%;--a:hsl(var(--a-h) var(--a-s) var(--a-l))}"
    )


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (":root{--a:#ff0000;--a-rgb:255, 0, 0}", ":root{--a:#0b5fff;--a-rgb:11, 95, 255}"),
        (":root{--a-rgb:255 0 0;--a:rgb(var(--a-rgb))}", ":root{--a-rgb:11 95 255;--a:rgb(var(--a-rgb))}"),
    ],
)
def test_a_copy_of_its_channels_changes_with_it(before, after):
    assert edit(before, "a", colour=NEW) == after


def test_channels_that_were_already_another_colour_are_named():
    saving = plan(":root{--a:#ff0000;--a-rgb:0, 99, 0}", "a", colour=NEW).in_place
    assert (b"0, 99, 0" in saving.data, "'a-rgb'" in saving.cautions[0]) == (True, True)


def test_a_new_dark_colour_is_important_where_the_light_one_is():
    text = ":root{--a:#fff !important;--b:#fff} .dark{--b:#000}"
    assert edit(text, "a", mode="dark", colour=NEW).endswith(".dark{--b:#000;--a:#0b5fff !important}")


def test_a_block_that_serves_the_light_theme_too_is_not_given_a_dark_colour():
    text = ".dark{--b:#000} :where(:root){--b:#fff} :where(:root), .dark{--a:#f00}"
    saving = plan(text, "a", mode="dark", colour=NEW).in_place
    assert (saving.is_complete, saving.data.decode()) == (False, text)


@pytest.mark.parametrize(
    ("text", "mode", "kept"),
    [
        (":root{--a:#fff;--b:var(--a)} .dark{--a:#000}", "light", ".dark{--a:#000;--b:var(--a)}"),
        (":root{--a:#000;--b:var(--a)} .light{--a:#fff}", "dark", ".light{--a:#fff;--b:var(--a)}"),
    ],
)
def test_an_alias_that_gets_its_own_colour_in_one_mode_stays_an_alias_in_the_other(text, mode, kept):
    assert edit(text, "b", mode=mode, colour=NEW).endswith(f"--b:#0b5fff}} {kept}")


def test_a_way_that_cannot_be_reached_needs_agreement():
    text = ":root{--a:#fff} :where(.dark){--b:#000} [data-theme=dark]{--b:#000}"
    assert "reached another way" in plan(text, "a", mode="dark", colour=NEW).in_place.losses[0]


def test_bare_numbers_whose_function_was_guessed_need_agreement():
    assert "Bare numbers" in plan(":root{--a:0.7 0.14 160}", "a", colour=NEW).in_place.losses[0]


def test_gtks_colours_are_edited_and_renamed(data):
    text = (data / "hard/gtk-only.css").read_text()
    assert edit(text, "sea", colour=NEW) == text.replace("#3366cc", NEW)
    assert edit(text, "sea", new_name="sky") == text.replace("sea", "sky")


def test_an_inline_theme_is_given_no_dark_version_that_tailwind_would_ignore():
    text = ":root{--bg:#fff} .dark{--bg:#000} @theme inline{--color-bg:var(--bg)}"
    saving = plan(text, "color-bg", mode="dark", colour=NEW).in_place
    assert ("only its source has modes" in saving.losses[0], saving.data.decode()) == (True, text)


@pytest.mark.parametrize(
    "text", ["$a: #f00;\n:export { a: #f00; }", "$a: #f00;\n.x { --a: #f00; }", ":root{--a:#f00;\n--rgb-a:255,0,0}"]
)
def test_a_repeat_of_the_colour_under_its_own_name_is_named(text):
    cautions = plan(text, "a", path="a.scss", group="", colour=NEW).in_place.cautions
    assert cautions == ["These hold the old colour too, and stay as they are: line 2"]


def test_a_property_that_hands_on_a_sass_namesake_is_set_through_it():
    text = "$brand: #36c;\n:root { --brand: #{$brand}; }\n"
    assert edit(text, "brand", path="a.scss", colour=NEW) == text.replace("#36c", NEW)
