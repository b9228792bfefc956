"""Saving back changes what was edited, and no other byte."""

import codecs
import random
from dataclasses import replace

import pytest

from colourmodels import parse
from colourmodels.core.colour import from_bytes
from colourmodels.formats.read_write import read_palette
from colourmodels.formats.saving.save_back import plan_save
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.aliases import after_edit
from colourmodels.palettes.changes import Changes, link_to_file
from colourmodels.palettes.palette import Swatch
from tests.colourmodels.formats.palette_samples import PLAIN, READABLE, listing, written
from tests.colourmodels.formats.project_files import PROJECT_FILES

NEW = parse("#0b5fff")
FILES = {name: text if isinstance(text, bytes) else text.encode() for name, text in PROJECT_FILES.items()}
FILES |= {f"ours.{key}": written(PLAIN, key) for key in READABLE}


def planned(data, name, edit, now=None):
    data = data if isinstance(data, bytes) else data.encode()
    palette = link_to_file(read_palette(data, name)[0], name, data)
    swatches = after_edit(palette.swatches, edit(list(palette.swatches)))
    return plan_save(replace(palette, swatches=tuple(swatches)), now or data)


def changing(place, **changes):
    return lambda swatches: [
        replace(swatch, **changes) if at == place else swatch for at, swatch in enumerate(swatches)
    ]


def saved(text, name, edit):
    saving = planned(text, name, edit).in_place
    assert saving.losses == []
    assert Changes.of(saving.palette).count == 0
    return saving.data.decode()


@pytest.mark.parametrize(
    ("old", "colour", "new"),
    [
        ("#3A7BD5", "#0b5fff", "#0B5FFF"),
        ("#abc", "#112233", "#123"),
        ("#abc", "#0b5fff80", "#0b5fff80"),
        ("tomato", "#0b5fff", "#0b5fff"),
        ("rgb(1,2,3)", "#0b5fff", "rgb(11,95,255)"),
        ("rgb(1, 2, 3)", "#0b5fff80", "rgba(11, 95, 255, 0.5)"),
        ("RGB(1 2 3 / 20%)", "#0b5fff80", "RGB(11 95 255 / 50%)"),
        ("hsl(10deg 20% 30%)", "lime", "hsl(120deg 100% 50%)"),
        ("hsla(0.1turn, 20%, 30%, .5)", "cyan", "hsla(0.5turn, 100%, 50%, 1)"),
        ("222.2 47.4% 11.2%", "hsl(210 40% 98%)", "210 40% 98%"),
        ("oklch(97.1% 0.013 17.38)", "oklch(0.623 0.214 259.815)", "oklch(62.3% 0.214 259.815)"),
        ("oklch(1 0 0)", "oklch(0.7 0.35 150 / 0.1)", "oklch(0.7 0.35 150 / 0.1)"),
        ("color(display-p3 0.9 0.9 0.9)", "color(display-p3 1 0.25 0)", "color(display-p3 1 0.25 0)"),
    ],
)
def test_a_value_keeps_its_notation(old, colour, new):
    form = "/* a */ :root {{\n\t--a : {} !important ; /* b */ --b: 4px }}"
    assert saved(form.format(old), "a.css", changing(0, colour=parse(colour))) == form.format(new)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("theme.css", "#3A7BD5", "#0B5FFF"),
        ("tokens.json", "#3A7BD5", "#0B5FFF"),
        ("colors.xml", "#FF3A7BD5", "#FF0B5FFF"),
        ("Theme.kt", "0xFF3A7BD5", "0xFF0B5FFF"),
        ("Theme.swift", "58/255, green: 123/255, blue: 213", "11/255, green: 95/255, blue: 255"),
        ("Contents.json", '"0x3A", "green": "123", "blue": "0.835"', '"0x0B", "green": "95", "blue": "1.000"'),
        ("scribus.xml", 'R="58" G="123" B="213"', 'R="11" G="95" B="255"'),
        ("sea.gpl", " 58 123 213", " 11  95 255"),
        ("sea.csv", "#3A7BD5", "#0B5FFF"),
        ("sea.hex", "3a7bd5", "0b5fff"),
        *(
            (name, "#3a7bd5", "#0b5fff")
            for name in ("theme.scss", "theme.less", "theme.sass", "theme.json5", "theme.yaml")
        ),
        *((name, "#3a7bd5", "#0b5fff") for name in ("sea.soc", "theme.js")),
    ],
)
@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r\n", 1).replace("\n\n", "\n\r").encode("cp1252"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    ],
    ids=["plain", "windows", "mixed", "utf-16"],
)
def test_every_other_byte_stays(name, old, new, save):
    text = PROJECT_FILES[name]
    assert planned(save(text), name, changing(0, colour=NEW)).harmless.data == save(text.replace(old, new))


@pytest.mark.parametrize("name", FILES)
@pytest.mark.slow
def test_any_colour_of_any_file_is_saved_or_refused_and_no_other_moves(name):
    def colours(data):
        swatches = enumerate(read_palette(data, name)[0].swatches)
        return {(swatch.name or at, swatch.mode.replace("light", "")): swatch for at, swatch in swatches}

    chance = random.Random(name)
    before = colours(FILES[name])
    for place, key in [*enumerate(before)] * 3:
        colour = from_bytes(*chance.randbytes(3))
        saving = planned(FILES[name], name, changing(place, colour=colour)).in_place
        assert place or not saving.losses
        after = colours(saving.data)
        if saving.is_complete:
            assert write(after[key].colour)[:7] == write(colour)
        else:
            assert (bool(saving.losses), saving.data) == (True, FILES[name])
        for other, old in before.items():
            if other != key and not old.alias and old.name not in ("veil", "hover", "link"):
                assert after[other].colour == old.colour


def test_an_svgs_colour_changes_wherever_it_is_used():
    text = PROJECT_FILES["logo.svg"]
    assert saved(text, "a.svg", changing(0, colour=NEW)) == text.replace("#3a7bd5", "#0b5fff").replace(
        "#3A7BD5", "#0B5FFF"
    )


def test_a_tokens_components_and_fallback_change_together():
    text = PROJECT_FILES["tokens.json"]
    wanted = (
        text.replace("0.7,", "0.628,").replace("0.14,", "0.2577,").replace("160", "29.23").replace("#37b880", "#ff0000")
    )
    assert saved(text, "a.json", changing(2, colour=parse("oklch(0.628 0.2577 29.23)"))) == wanted


def test_a_dark_colour_that_stands_twice_changes_twice_and_one_that_is_implied_is_declared():
    text = ":root { --a: #fff; --b: var(--a); }\n.dark { --a: #000; }"
    "\n@media (prefers-color-scheme: dark) { :root { --a: #000; } }"
    assert saved(text, "a.css", changing(2, colour=NEW)) == text.replace("#000", "#0b5fff")
    assert saved(text, "a.css", changing(3, colour=NEW)) == text.replace("#000;", "#000; --b: #0b5fff;")


@pytest.mark.parametrize(
    ("name", "text", "wanted"),
    [
        (
            "a.css",
            ":root {\n  --a: #111;\n  --b: #222;\n  --c: var(--a); /* c */\n}\n",
            ":root {\n  --Sky: #111;\n  --c: var(--Sky); /* c */\n  --new: #0b5fff;\n}\n",
        ),
        ("a.scss", "$a: #111;\n$b: #222;\n$c: $a;\n", "$Sky: #111;\n$c: $Sky;\n$new: #0b5fff;\n"),
        (
            "a.gpl",
            "GIMP Palette\n1 1 1 a\n2 2 2 b\n# c\n3 3 3 c",
            "GIMP Palette\n1 1 1 Sky\n# c\n3 3 3 c\n 11  95 255\tnew",
        ),
        ("a.json", '{\n\t"a": "#111",\n\t"b": "#222"\n}', '{\n\t"Sky": "#111",\n\t"new": "#0b5fff"\n}'),
        (
            "a.json",
            '{"a": {"type": "color", "value": "#111"}, "b": {"value": "#222"}, "c": {"value": "{a}"}}',
            '{"Sky": {"type": "color", "value": "#111"},  "c": {"value": "{Sky}"}, '
            '"new": {"type": "color", "value": "#0b5fff"}}',
        ),
        (
            "a.xml",
            '<resources>\n <color name="a">#111</color>\n <color name="b">#222</color>\n'
            ' <color name="c">@color/a</color>\n</resources>',
            '<resources>\n <color name="Sky">#111</color>\n'
            ' <color name="c">@color/Sky</color>\n <color name="colour_new">#0b5fff</color>\n</resources>',
        ),
    ],
)
def test_renaming_deleting_and_adding(name, text, wanted):
    assert saved(text, name, lambda old: [replace(old[0], name="Sky"), *old[2:], Swatch(NEW, "new")]) == wanted


def test_a_list_is_reordered_by_its_lines():
    text = "GIMP Palette\n# top\n1 1 1 a\n2 2 2 b\n"
    assert (
        saved(text, "a.gpl", lambda old: [Swatch(NEW), *old[::-1]])
        == "GIMP Palette\n# top\n 11  95 255\n2 2 2 b\n1 1 1 a\n"
    )


@pytest.mark.parametrize(
    ("name", "edit", "loss"),
    [
        ("sea.gpl", changing(0, colour=parse("#0b5fff80")), "cannot hold alpha"),
        ("colors.xml", changing(0, colour=parse("color(display-p3 0 1 0)")), "outside sRGB"),
        ("theme.css", lambda old: old[::-1], "new order would not be saved"),
        ("theme.css", lambda old: [swatch for swatch in old if swatch.name != "link"], "still uses it"),
        ("theme.yaml", changing(0, name="x"), "new name would not be saved"),
        ("sea.csv", lambda old: [*old, Swatch(NEW)], "addition would not be saved"),
    ],
)
def test_what_would_be_lost_is_told_first(name, edit, loss):
    plan = planned(FILES[name], name, edit)
    assert plan.harmless is None
    assert loss in " ".join(plan.in_place.losses)
    assert plan.whole is None or "All but the colours" in plan.whole.losses[0]


def test_css_takes_a_wide_colour_in_a_notation_that_holds_it():
    assert (
        saved(":root{--a:#fff}", "a.css", changing(0, colour=parse("oklch(0.7 0.35 150)")))
        == ":root{--a:oklch(0.7 0.35 150)}"
    )


def test_a_file_that_we_wrote_is_rewritten_without_a_question():
    plan = planned(FILES["ours.ase"], "a.ase", lambda old: [*old, Swatch(NEW, "new")])
    assert listing(read_palette(plan.harmless.data)[0]) == [*PLAIN, ("new", "#0b5fff")]


def test_edits_join_what_another_program_changed():
    plan = planned("$a: #111;\n$b: #222;\n", "a.scss", changing(1, colour=NEW), now=b"$z: red;\n$b: #222;\n$a: #333;\n")
    assert (plan.changed_on_disk, plan.whole) == (True, None)
    assert plan.in_place.data == b"$z: red;\n$b: #0b5fff;\n$a: #333;\n"


@pytest.mark.slow
def test_one_change_to_any_real_file_touches_only_its_own_place(data):
    paths = [path for folder in ("projects", "palettes") for path in (data / folder).iterdir()]
    for path in (path for path in paths if path.name not in ("SOURCES.tsv", "expected.json", "empty-group.ase")):
        old = path.read_bytes()
        place = 2 if path.name == "ts-modifiers.tokens.json" else 0
        plan = planned(old, path.name, changing(place, colour=NEW))
        if plan.in_place.losses:
            assert path.suffix in (".kpl", ".swatches"), path.name
            continue
        assert write(plan.in_place.palette.swatches[place].colour) == "#0b5fff", path.name
        if path.suffix not in (".kpl", ".swatches", ".ase", ".aco"):
            before, after = old.split(b"\n"), plan.in_place.data.split(b"\n")
            assert 1 <= sum(a != b for a, b in zip(before, after, strict=True)) <= 4, path.name


@pytest.mark.parametrize(
    ("name", "text", "wanted"),
    [
        ("a.hex", "111111\n222222\n", "111111\n0b5fff\n"),
        ("a.css", ":root {\n  --a: #111;\n  --b: #222;\n}", ":root {\n  --a: #111;\n  --blue: #0b5fff;\n}"),
    ],
)
def test_an_addition_takes_the_place_of_a_last_line_that_goes(name, text, wanted):
    assert saved(text, name, lambda old: [old[0], Swatch(NEW, "blue" if name == "a.css" else "")]) == wanted


def test_what_still_holds_the_old_colour_is_told():
    text = ":root{--a:#fff;--a-rgb:255,255,255}@media (color-gamut:p3){:root{--a:color(display-p3 1 1 1)}}"
    told = " ".join(planned(text, "a.css", changing(0, colour=NEW)).in_place.cautions)
    assert ("'a-rgb'" in told, "P3 version" in told) == (True, True)
