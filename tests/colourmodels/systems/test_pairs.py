"""Which colours a theme's names put together. Ratios are coloraide's."""

import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.palettes import aliases
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.modes import every_mode
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.audit import audit, findings_of
from colourmodels.systems.building import build_system
from colourmodels.systems.mode_views import shown_by_mode
from colourmodels.systems.pairs import pairs_of
from tests.colourmodels.systems.named_colours import palette, swatches

PAGE = "background=#fff text=#111 "


def ratios(*parts):
    return {(pair.text.name, pair.on.name): pair.ratio for pair in pairs_of(palette(*parts).swatches)}


def true_ratio(text, *layers):
    """The layers are given from the top."""
    seen = (Color.layer(colours, space="srgb") for colours in ([text, *layers], layers))
    return pytest.approx(Color.contrast(*seen), rel=1e-3)


@pytest.mark.parametrize("prefix", ["", "acme-", "md.sys.color.", "MY_APP_"])
@pytest.mark.parametrize(
    ("text", "ground"),
    [
        ("editor.foreground", "editor.background"),
        ("list.hoverForeground", "list.hoverBackground"),
        ("card-foreground", "card"),
        ("onPrimary", "primary"),
        ("ON_PRIMARY_CONTAINER", "PRIMARY_CONTAINER"),
        ("inverseOnSurface", "inverseSurface"),
        ("onPrimaryFixedVariant", "primaryFixed"),
        ("primary-content", "primary"),
        ("primary-contrast", "primary"),
        ("primary-invert", "primary"),
        ("primary-inverse", "primary-background"),
        ("primary.contrastText", "primary.main"),
        ("base-content", "base-100"),
        ("fgColor-default", "bgColor-default"),
        ("fgColor-onEmphasis", "bgColor-danger-emphasis"),
        ("button-fgColor-rest", "button-bgColor-rest"),
        ("text-on-brand", "bg-brand"),
        ("text-inverse", "background-inverse"),
        ("btn-hover-color", "btn-hover-bg"),
        ("x-color", "x-background-color"),
        ("text", "surface"),
        ("text.primary", "background.default"),
        ("textPrimary", "bgPrimary"),
        ("View.ForegroundLink", "View.BackgroundNormal"),
        ("link-color", "body-bg"),
        ("danger-text-emphasis", "danger-bg-subtle"),
    ],
)
def test_a_convention_is_found_with_any_prefix(prefix, text, ground):
    found = ratios(swatches(f"{prefix}{ground}=#eee {prefix}{text}=#999"))
    assert found == {(prefix + text, prefix + ground): true_ratio("#999", "#eee")}


@pytest.mark.parametrize(
    "extra",
    [
        "text-inverse=#fff",
        "text-on-color=#fff",
        "text-disabled=#ddd",
        "button-disabled-color=#ccc button-disabled-bg=#ddd",
        "input-placeholder-color=#ccc input-bg=#000",
        "border=#eee input=#eee outline=#eee",
        "card-border-color=#eee card-border-bg=#fff",
        "progress-color=#ddd progress-background-color=#eee",
        "primary-foreground=#fff",
        "primary-text=#fff",
        "primary-color=#fd0",
        "primary-color=#06c primary-bg=#06c",
        "support-error=#d22 support-error-inverse=#f55",
        "text-light=#ddd light=#eee",
        "syntax-color=#111 syntax-content=#111",
        "toggle-on-background=#eee",
        "background-inverse=#222 background-brand=#06c",
        "badge-foreground=transparent badge=#06c",
    ],
)
def test_no_pair_is_invented(extra):
    assert list(ratios(swatches(PAGE + extra))) == [("text", "background")]


@pytest.mark.parametrize(
    ("extra", "expected"),
    [
        ("danger=#c00 danger-text=#fff", {("danger-text", "danger")}),
        ("button=#036 button-text=#000", {("button-text", "button")}),
        ("ocean=#06c ocean-text=#05a", set()),
        ("danger=#c00 danger-text=#a00", {("danger-text", "background")}),
        ("bg-danger=#c00 text-danger=#c00", {("text-danger", "background")}),
        ("bg-danger=#fee text-danger=#c00", {("text-danger", "background"), ("text-danger", "bg-danger")}),
        ("go=#060 go-hover=#050 on-go=#fff", {("on-go", "go"), ("on-go", "go-hover")}),
        (
            "go-bg=#060 go-hover-bg=#050 go-fg=#fff go-hover-fg=#eee",
            {("go-fg", "go-bg"), ("go-hover-fg", "go-hover-bg")},
        ),
    ],
)
def test_a_text_is_checked_where_it_was_meant_to_go(extra, expected):
    assert set(ratios(swatches(PAGE + extra))) == expected | {("text", "background")}


def test_icons_and_material_outlines_need_three():
    pairs = pairs_of(swatches("surface=#fff onSurface=#111 outline=#888 icon-fg=#888 icon-bg=#fff"))
    assert {pair.text.name: pair.needs for pair in pairs} == {"onSurface": 4.5, "outline": 3, "icon-fg": 3}


def test_a_translucent_fill_shows_the_nearest_background():
    found = ratios(swatches("background=#fff menu-bg=#123 menu-item-bg=#ffffff40 menu-item-fg=#ffffffc0"))
    assert found["menu-item-fg", "menu-item-bg"] == true_ratio("#ffffffc0", "#ffffff40", "#123")


def test_a_buttons_hover_fill_replaces_its_usual_one():
    found = ratios(swatches("background=#fff btn-bg=#000 btn-hover-bg=#00000020 btn-hover-fg=#111"))
    assert found["btn-hover-fg", "btn-hover-bg"] == true_ratio("#111", "#00000020", "#fff")


@pytest.mark.parametrize(("mode", "paper"), [("light", "white"), ("dark", "black")])
def test_with_no_page_a_translucent_fill_lies_on_the_modes_paper(mode, paper):
    found = ratios(swatches("tag=#ff000040 on-tag=#888", mode=mode))
    assert found["on-tag", "tag"] == true_ratio("#888", "#ff000040", paper)


@pytest.mark.parametrize("spelling", ["{theme}-{name}", "{name}-{theme}", "{theme}.{name}", "group", "mode"])
def test_themes_are_kept_apart_wherever_their_names_stand(spelling):
    themes = {"dawn": ("#fff", "#111", "#555"), "dusk": ("#123", "#eee", "#bbb")}
    made = []
    expected = []
    for theme, (page, text, muted) in themes.items():
        colours = {"background": page, "text": text, "text-muted": muted, "tag": "transparent", "tag-foreground": text}
        for name, colour in colours.items():
            if spelling in ("group", "mode"):
                made.append(Swatch(parse(colour), name, **{spelling: theme}))
            else:
                made.append(Swatch(parse(colour), spelling.format(theme=theme, name=name)))
        expected += [true_ratio(text, page), true_ratio(muted, page), true_ratio(text, page)]
    assert [pair.ratio for pair in pairs_of(made)] == expected


def test_a_components_text_is_not_put_on_the_page_or_on_another_components_fill():
    parts = (
        swatches("btn-color=#fff btn-bg=#06c", group=".btn-primary"),
        swatches("btn-color=#fff", group=".btn-outline-light"),
    )
    found = pairs_of(palette(swatches(PAGE), *parts).swatches)
    assert [(pair.text.group, pair.on.group) for pair in found] == [("", ""), (".btn-primary", ".btn-primary")]


@pytest.mark.parametrize("row", ["primary", "main", "text", "surface", "on"])
def test_a_system_has_the_same_pairs_whatever_its_row_is_called(row):
    pairs = pairs_of(build_system("", {row: [parse("#0b5fff")]}).swatches)
    # In each of two modes: three of the page's roles on two grounds, and seven pairs for each of two rows.
    assert len(pairs) == 2 * (3 * 2 + 7 * 2)
    assert all(pair.passes for pair in pairs)


def test_failures_come_first_from_the_worst_and_one_cause_is_told_once():
    copies = " ".join(f"{name}=#fff on-{name}=#999" for name in "abc")
    found = audit(palette(swatches(f"{PAGE} {copies} d=#fff on-d=#ddd")))
    assert [pair.text.name for pair in found.pairs] == ["on-d", "on-a", "on-b", "on-c", "text"]
    assert [(finding.pair.text.name, finding.alike) for finding in findings_of(found.pairs)] == [
        ("on-d", 0),
        ("on-a", 2),
    ]


def test_each_mode_is_shown_as_it_is_elsewhere():
    made = [
        *swatches("a=red b=red"),
        Swatch(parse("red"), "c", alias="a"),
        *swatches("a=blue", mode="dark"),
        *swatches("b=lime", mode="dark-high-contrast"),
        *swatches("a=gold", mode="sepia"),
    ]
    assert dict(shown_by_mode(made)) == {mode: shown_in(made, mode) for mode in every_mode(made)}


def test_the_work_grows_in_step_with_the_modes(monkeypatch):
    handled = []
    in_mode = aliases.in_mode
    monkeypatch.setattr(aliases, "in_mode", lambda made, mode: handled.extend(made) or in_mode(made, mode))

    def work(count):
        handled.clear()
        theme = PAGE + "success=#4c8c1c danger=#d62728"
        audit(palette(*(swatches(theme, mode=f"theme{number}") for number in range(count))))
        return len(handled)

    assert work(100) <= 10 * work(10)
