"""Generated style sheets, read and edited by us, and judged by Chromium's computed values."""

import os
import random
from dataclasses import dataclass

import pytest
from coloraide import Color

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette
from colourmodels.palettes.modes import in_mode
from tests.browser import colours_of_sheets, needs_chromium
from tests.colourmodels.formats.editing import plan

pytestmark = [needs_chromium, pytest.mark.slow]

COUNT = int(os.environ.get("HUEWRIGHT_GENERATED_SHEETS", "300"))
NAMES = ["a", "b", "c", "d"]
NEW = "#0b5fff"
PAGE = [":root", ":root", "html", "html:root", ":where(:root)", "body", ":root, .card.x.y", ":root, :host", "*"]
SYSTEM = "the system's setting"
# Each way into a mode, with the spellings that lead to it. `{}` is where the declarations go.
WAYS = {
    SYSTEM: [
        "@media (prefers-color-scheme: dark) { :root {} }",
        "@media screen and (prefers-color-scheme:dark) { html {} }",
        "@media (prefers-color-scheme: dark) and (not (prefers-contrast: more)) { :root {} }",
        "@media not all and (prefers-color-scheme: light) { :root {} }",
        "@media (prefers-color-scheme: dark) { :root:not([data-theme=light]) {} }",
        ":root { @media (prefers-color-scheme: dark) {} }",
        "@media (prefers-color-scheme: dark) { body {} }",
    ],
    ".dark": [
        ".dark {}",
        "html.dark {}",
        ":where(.dark) {}",
        ":root { &.dark {} }",
        ":root, #app { &.dark {} }",
        ".dark body {}",
        ".dark, .card.x {}",
        ":is(.dark, #app) {}",
    ],
    "dark": ['[data-theme="dark"] {}', ":root[data-theme=dark] {}", "html { &[data-theme='dark'] {} }"],
    "sepia": ["[data-theme=sepia] {}", "html[data-theme=sepia] {}"],
}
MODES = {"": "light", SYSTEM: "dark", ".dark": "dark", "dark": "dark", "sepia": "sepia"}
LAYERS = ["@layer a {}", "@layer b {}", "@layer a.c {}", "@layer b { @layer c {} }", "@layer {}"]


@dataclass
class Sheet:
    text: str
    ways: list
    """Those that it has rules for, after the plain page."""


def within(pattern, inner):
    return pattern.replace("{}", f"{{ {inner} }}")


def declarations(chance, names):
    written = []
    for name in names:
        code = f"#{chance.randrange(1 << 24):06x}"
        earlier = NAMES[: NAMES.index(name)]
        value = code
        if earlier and chance.random() < 0.4:
            value = chance.choice(["var(--{0})", "var(--{0}, {1})", "var(--unset, var(--{0}))"])
            value = value.format(chance.choice(earlier), code)
        written.append(f"--{name}: {value}{' !important' if chance.random() < 0.08 else ''};")
    return " ".join(written)


def generate(seed):
    chance = random.Random(seed)
    ways = chance.sample(sorted(WAYS), chance.randint(0, 3))
    patterns = [chance.choice(PAGE) + " {}" for _ in range(chance.randint(0, 3))]
    patterns += [chance.choice(WAYS[way]) for way in ways for _ in range(chance.randint(1, 2))]
    rules = [within(pattern, declarations(chance, chance.sample(NAMES, chance.randint(1, 3)))) for pattern in patterns]
    if chance.random() < 0.5:
        chance.shuffle(rules)
    rules.insert(0, within(":root {}", declarations(chance, NAMES)))
    if chance.random() < 0.5:
        rules = [within(chance.choice(LAYERS), rule) if chance.random() < 0.7 else rule for rule in rules]
        openings = ["", "@layer b, a;", "@layer a.c, b;", "@media (prefers-color-scheme: dark) { @layer b; }"]
        opening = chance.choice(openings if SYSTEM in ways else openings[:-1])
        rules.insert(0, opening)
    return Sheet("\n".join(rules), ["", *ways])


def in_chromium(folder, texts):
    """For each sheet, each colour's hex code by way."""
    marks = ["", ".dark", "dark", "sepia"]
    light, dark = (colours_of_sheets(folder, texts, marks, NAMES, prefers_dark) for prefers_dark in (False, True))
    return [
        {
            way: {name: Color(value).convert("srgb").to_string(hex=True) for name, value in colours.items()}
            for way, colours in (by_mark | {SYSTEM: when_dark[""]}).items()
        }
        for by_mark, when_dark in zip(light, dark, strict=True)
    ]


def ways_into(mode, sheet, computed):
    """Without those that change nothing, where another does."""
    ways = [way for way in sheet.ways if MODES[way] == mode]
    return [way for way in ways if computed[way] != computed[""]] or ways


def page_colours(palette, mode):
    return {swatch.name: to_hex(swatch.colour) for swatch in in_mode(palette.swatches, mode) if not swatch.group}


@pytest.fixture(scope="module")
def judged(tmp_path_factory):
    sheets = [generate(seed) for seed in range(COUNT)]
    computed = in_chromium(tmp_path_factory.mktemp("sheets"), [sheet.text for sheet in sheets])
    return list(zip(sheets, computed, strict=True))


def test_every_colour_is_read_as_chromium_computes_it(judged):
    for sheet, computed in judged:
        palette, warnings = read_palette(sheet.text.encode(), "a.css")
        ways_disagree = False
        for mode in {MODES[way] for way in sheet.ways}:
            for name in NAMES:
                theirs = {computed[way][name] for way in ways_into(mode, sheet, computed)}
                assert page_colours(palette, mode)[name] in theirs, f"{name} ({mode}) in\n{sheet.text}"
                ways_disagree |= len(theirs) > 1
        assert any("another way" in warning for warning in warnings) == ways_disagree, sheet.text


def test_a_new_colour_holds_by_every_way_into_its_mode_and_the_palette_still_tells_the_truth(judged, tmp_path):
    saved = []
    for seed, (sheet, before) in enumerate(judged):
        chance = random.Random(seed)
        palette, _ = read_palette(sheet.text.encode(), "a.css")
        name = chance.choice(NAMES)
        mode = chance.choice(sorted({swatch.mode or "light" for swatch in palette.swatches}))
        saving = plan(sheet.text, name, mode=mode, group="", colour=NEW).in_place
        if saving and not saving.losses:
            saved.append((sheet, before, palette, name, mode, saving))
    # The rest were refused, or need the user's word.
    assert len(saved) > 0.85 * len(judged)
    results = in_chromium(tmp_path, [saving.data.decode() for *_, saving in saved])
    for (sheet, before, palette, name, mode, saving), after in zip(saved, results, strict=True):
        story = f"{name} ({mode}) in\n{sheet.text}\nwhich became\n{saving.data.decode()}"
        live = [way for way in ways_into(mode, sheet, before) if before[way] != before[""]]
        for way in live + ways_into(mode, sheet, after):
            assert after[way][name] == NEW, story
        own_modes = {swatch.mode or "light" for swatch in palette.swatches if swatch.name == name}
        is_told = any("take the new colour too" in caution for caution in saving.cautions)
        for other in set() if is_told else own_modes - {mode}:
            old = page_colours(palette, other)[name]
            assert old in {after[way][name] for way in ways_into(other, sheet, before)}, story
        for shown in {MODES[way] for way in sheet.ways}:
            for other_name, code in page_colours(saving.palette, shown).items():
                assert code in {after[way][other_name] for way in sheet.ways if MODES[way] == shown}, story
