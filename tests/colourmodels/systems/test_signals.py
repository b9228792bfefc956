"""Which colours are compared for colour vision."""

import pytest
from coloraide import Color

from colourmodels.systems.audit import audit
from colourmodels.systems.clashes import clashes_of
from tests.colourmodels.systems.named_colours import palette, swatches

RED = "#d62728"
GREEN = "#4c8c1c"
# Enough other colours that a palette is no longer a small loose one.
CROWD = " ".join(f"part{letter}x=#0000{40 + place}" for place, letter in enumerate("abcdefghijklmnopqrstuvwxyz"))


def clashing(*parts):
    return [(clash.first.name, clash.second.name) for clash in clashes_of(palette(*parts))]


def test_the_two_colours_of_these_tests_are_confused_by_an_independent_measure():
    red, green = (Color(code).filter("deutan", method="machado") for code in (RED, GREEN))
    assert red.delta_e(green, method="2000") < 8


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("danger", "success"),
        ("acme-support-error", "acme-support-success"),
        ("fgColor-danger", "fgColor-success"),
        ("error.main", "success.main"),
        ("git.deletedResourceForeground", "git.addedResourceForeground"),
        ("chart-1", "chart-2"),
        ("charts.sales", "charts.costs"),
        ("terminal.ansiRed", "terminal.ansiGreen"),
        ("Ansi_1_Color", "Ansi_2_Color"),
        ("syntax-keyword", "syntax-string"),
    ],
)
def test_signals_are_compared_even_in_a_large_theme(first, second):
    assert clashing(swatches(f"{first}={RED} {second}={GREEN} {CROWD}")) == [(first, second)]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("header", "footer"),
        ("red", "green"),
        ("danger", "error"),
        ("danger", "chart-2"),
        ("danger-border", "success-border"),
        ("terminal.ansiRed", "terminal.ansiBrightGreen"),
        ("dawn-danger", "dusk-success"),
        ("danger-dawn", "success-dusk"),
        ("chart-1-dawn", "chart-2-dusk"),
    ],
)
def test_other_colours_of_a_large_theme_are_not(first, second):
    assert clashing(swatches(f"{first}={RED} {second}={GREEN} {CROWD}")) == []


def test_a_small_loose_palette_is_compared_whole_but_for_texts_and_their_grounds():
    assert clashing(swatches(f"clay={RED} sage={GREEN}")) == [("clay", "sage")]
    assert clashing(swatches(f"clay={RED} tag={GREEN} on-tag=#000")) == []


@pytest.mark.parametrize("names", [("red", "green"), ("love", "pine")])
@pytest.mark.parametrize("spelling", ["{theme}-{name}", "{name}-{theme}", "app.{theme}.{name}", "group", "mode"])
@pytest.mark.parametrize("within", [False, True])
def test_a_clash_lies_within_one_theme(spelling, names, within):
    themes = {"dawn": (RED, GREEN if within else "#fff", "#00f"), "dusk": ("#000", GREEN, "#00e")}
    parts = []
    for theme, colours in themes.items():
        for name, colour in zip((*names, "sky"), colours, strict=True):
            if spelling in ("group", "mode"):
                parts.append(swatches(f"{name}={colour}", **{spelling: theme}))
            else:
                parts.append(swatches(f"{spelling.format(theme=theme, name=name)}={colour}"))
    assert len(clashing(*parts)) == int(within)


def test_a_terminal_is_known_by_its_six_hues_and_a_faint_one_gets_a_note():
    hues = f"red={RED} green={GREEN} yellow=#ff0 blue=#00c purple=#f8f cyan=#0ff"
    found = audit(palette(swatches(f"background=#000 foreground=#fff black=#111 {hues} {CROWD}")))
    assert ("red", "green") in [(clash.first.name, clash.second.name) for clash, _ in found.clashes]
    assert [(note.text.name, note.ratio) for note in found.notes] == [
        ("blue", pytest.approx(Color("#00c").contrast("#000"), rel=1e-3))
    ]


def test_the_ninth_mode_is_compared_too():
    plain = (swatches("danger=#000 success=#fff", mode=f"theme{number}") for number in range(8))
    found = clashes_of(palette(*plain, swatches(f"danger={RED} success={GREEN}", mode="last")))
    assert [clash.mode for clash in found] == ["last"]
