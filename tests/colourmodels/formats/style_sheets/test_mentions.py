"""A rename touches only true references: what Sass compiles is the same afterwards."""

import random

import pytest
import sass

from tests.colourmodels.formats.editing import edit, plan

# Each uses `$main_ink` in some way, or only seems to. `N` keeps the names of mixins and rules apart.
STATEMENTS = [
    ".aN { color: $main_ink; }",
    ".aN { color: darken($main-ink, 5%); }",
    '.aN { content: "$main_ink is #{$main_ink}"; }',
    '.aN { content: \'#{map-get(("k": $main_ink), "k")} $main_ink\'; }',
    "/* $main_ink is #{$main_ink} */",
    "// $main_ink isn't here\n",
    ".aN { $main_ink: #010203; color: $main_ink; .b { color: $main_ink; } }",
    ".aN { color: $main_ink; $main_ink: lighten($main_ink, 9%); fill: $main_ink; }",
    ".aN { $main_ink: #040506; .b { $main_ink: #070809; } color: $main_ink; }",
    "@mixin mN($main_ink) { color: $main_ink; } .aN { @include mN($main_ink: #0a0b0c); }",
    "@mixin mN($main_ink: $main_ink) { color: $main_ink; } .aN { @include mN; }",
    "@mixin mN($a, $main_ink, $b: $main_ink) { color: $b; } .aN { @include mN (1, $main_ink: $main_ink); }",
    "@mixin mN($a: $main_ink) { color: $a; fill: $main_ink; } .aN { @include mN($a: red); }",
    "@function fN($main_ink) { @return invert($main_ink); } .aN { color: fN($main_ink: $main_ink); }",
    "@function fN() { $main_ink: red; @return $main_ink; } .aN { color: fN(); fill: $main_ink; }",
    "@function fN() { @return $main_ink; } .aN { color: fN(); }",
    "@each $main_ink in (red, $main_ink) { .aN { color: $main_ink; } }",
    "@each $key, $main_ink in (k: blue) { .aN { color: $main_ink; } }",
    "@for $main_ink from 1 through 2 { .aN { order: $main_ink; } }",
    "$mapN: ($main_ink: 1, k: $main_ink); .aN { content: inspect($mapN); }",
    "@if $main_ink != red { .aN { color: $main_ink; } }",
    "$main_ink-2: red; $my-main_ink: blue; .aN { color: $main_ink-2; fill: $my-main_ink; }",
    ".aN { --x: #{$main_ink}; background: url(a#{red($main_ink)}.png); }",
    ".aN { $main_ink: #3a7bd5 !global; color: $main_ink; }",
    ".main_inkN { &--main_ink { main_ink: 1; } }",
]


@pytest.mark.parametrize("seed", range(40))
def test_sass_compiles_to_the_same_after_a_rename(seed):
    chosen = random.Random(seed).sample(STATEMENTS, 6)
    statements = (statement.replace("N", str(place)) for place, statement in enumerate(chosen))
    text = "$main_ink: #3a7bd5;\n" + "\n".join(statements) + "\n"
    renamed = edit(text, "main_ink", path="a.scss", group="", new_name="brand")
    assert renamed.startswith("$brand: #3a7bd5;")
    assert sass.compile(string=renamed) == sass.compile(string=text)


def test_a_parameter_of_the_same_name_keeps_it():
    text = "$a: red;\n@mixin m($a: $a) { color: $a; }\nb { @include m($a: $a); }\n"
    assert edit(text, "a", path="a.scss", new_name="z") == (
        "$z: red;\n@mixin m($a: $z) { color: $a; }\nb { @include m($a: $z); }\n"
    )


def test_a_new_name_that_a_parameter_would_capture_is_refused():
    text = "$a: red;\n@mixin m($z) { color: $a; }\n"
    assert "its name is taken" in plan(text, "a", path="a.scss", new_name="z").in_place.losses[0]


def test_the_end_of_a_class_name_is_no_custom_property():
    text = ':root { --a: red; }\n/* --a */\n.b { &--a, #{$c}--a, .d--a { color: var(--a); content: "--a"; } }\n'
    assert edit(text, "a", path="a.scss", new_name="z") == text.replace("--a:", "--z:").replace("(--a)", "(--z)")


def test_another_modules_parameter_keeps_its_name():
    text = '$a: red;\n@use "lib" with ($a: $a);\nb { color: lib.$a; }\n'
    assert edit(text, "a", path="a.scss", new_name="z") == (
        '$z: red;\n@use "lib" with ($a: $z);\nb { color: lib.$a; }\n'
    )


def test_less_interpolates_and_has_its_own_scopes():
    text = '@a: red;\n.b { c: ~"@{a} @a"; d: @a; .m(@a: @a); }\n.e { f: @a; @a: blue; }\n.m(@a) when (@a) { g: @a; }\n'
    assert edit(text, "a", path="a.less", group="", new_name="z") == (
        '@z: red;\n.b { c: ~"@{z} @a"; d: @z; .m(@a: @z); }\n.e { f: @a; @a: blue; }\n.m(@a) when (@a) { g: @a; }\n'
    )


def test_a_variable_that_is_only_interpolated_cannot_be_deleted():
    assert "still uses it" in plan('@a: red;\n@b: blue;\n.c { d: ~"@{a}"; }', "a", path="a.less").in_place.losses[0]


@pytest.mark.parametrize(
    ("path", "text", "name"),
    [
        ("a.scss", ":root { --ui-red: red; }\n@each $n in red { b { color: var(--ui-#{$n}); } }", "ui-red"),
        ("a.scss", "$red: red;\n@if variable-exists(red) { b { c: d; } }", "red"),
        ("a.less", '@red: red;\n@which: "red";\nb { color: @@which; }', "red"),
        ("a.css", "@theme { --color-red: red; }\nb { @apply bg-red; }", "color-red"),
    ],
)
def test_a_name_that_may_be_put_together_needs_agreement(path, text, name):
    losses = plan(text, name, path=path, new_name="z").in_place.losses
    assert losses == ["These may use a name that is going, and would not be changed: line 2"]


def test_a_rename_follows_modules_prefixes_and_settings():
    project = {
        "lib/_colours.scss": "$ink: #000 !default;\n$paper: #fff;\n",
        "lib/_index.scss": '@forward "colours" as c-* show $c-ink, $c-paper;\n',
        "main.scss": '@use "lib" with ($c-paper: #eee);\n@use "other";\na { color: lib.$c-ink; fill: other.$c-ink; }\n',
        "open.scss": '@use "lib/colours" as *;\nb { color: $ink; }\n',
        "_other.scss": "$c-ink: red;\n",
    }
    assert edit(project, "ink", new_name="text") == project | {
        "lib/_colours.scss": "$text: #000 !default;\n$paper: #fff;\n",
        "lib/_index.scss": '@forward "colours" as c-* show $c-text, $c-paper;\n',
        "main.scss": project["main.scss"].replace("lib.$c-ink", "lib.$c-text"),
        "open.scss": '@use "lib/colours" as *;\nb { color: $text; }\n',
    }
