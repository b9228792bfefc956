"""Tokens over several files, and the DTCG's resolver module, in which later sources override earlier ones."""

import json

import pytest

from colourmodels.formats.read_write import read_palette
from colourmodels.formats.tokens.resolver import files_of_resolver
from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, renamed, text_of, warnings
from tests.colourmodels.formats.project_files import files_in, project_of
from tests.colourmodels.formats.saving.test_save_back import planned


def group(**values):
    return {name: {"$type": "color", "$value": value} for name, value in values.items()}


def tokens(**values):
    return json.dumps(group(**values), indent=1)


def refs(*paths):
    return [{"$ref": path} for path in paths]


def resolver(base, **modifiers):
    order = refs("#/sets/base", *(f"#/modifiers/{name}" for name in modifiers))
    return json.dumps({"sets": {"base": {"sources": base}}, "modifiers": modifiers, "resolutionOrder": order})


BASE = tokens(white="#ffffff", black="#000000", card="{bg}")
LIGHT = tokens(bg="{white}", ink="#111111")
DARK = tokens(bg="{black}", ink="#eeeeee")
THEME = {"default": "light", "contexts": {"light": refs("a.json"), "dark": refs("./night%20time/../b.json")}}
PROJECTS = [
    {"base.tokens.json": BASE, "light.tokens.json": LIGHT, "dark.tokens.json": DARK},
    {"core/base.json": BASE, "light/ui.json": LIGHT, "dark/ui.json": DARK},
    {"base.json": BASE, "ui.json": LIGHT, "ui.dark.json": DARK},
    {"t/c.json": BASE, "t/a.json": LIGHT, "t/b.json": DARK, "t/r.json": resolver(refs("c.json"), theme=THEME)},
]


@pytest.mark.parametrize("files", PROJECTS)
def test_files_become_modes_and_references_cross_them(files):
    assert colours(project_of(files), "p") == {
        "white": "#ffffff",
        "black": "#000000",
        "card light": "#ffffff",
        "bg light": "#ffffff",
        "ink light": "#111111",
        "card dark": "#000000",
        "bg dark": "#000000",
        "ink dark": "#eeeeee",
    }
    assert warnings(project_of(files), "p") == ""


@pytest.mark.parametrize("files", PROJECTS)
@pytest.mark.parametrize(("label", "old"), [("ink dark", "#eeeeee"), ("ink light", "#111111"), ("black", "#000000")])
def test_an_edit_goes_to_the_file_that_defines_the_colour(files, label, old):
    saving = recoloured(project_of(files), "p", label, "#123456")
    assert saving.losses == []
    assert files_in(saving.data) == {path: text.replace(old, "#123456") for path, text in files.items()}


@pytest.mark.parametrize("files", PROJECTS)
@pytest.mark.parametrize("name", ["bg", "black"])
def test_a_rename_reaches_every_file(files, name):
    saving = renamed(project_of(files), "p", name, "new")
    assert saving.losses == []
    assert files_in(saving.data) == {path: text.replace(name, "new") for path, text in files.items()}


def test_a_token_that_another_file_uses_is_not_deleted():
    border = json.dumps({"edge": {"$type": "border", "$value": {"color": "{b}"}}})
    project = project_of({"a.json": tokens(a="#111111", b="#222222"), "b.json": border})
    plan = planned(project, "p", lambda swatches: swatches[:1])
    assert "still uses it" in plan.in_place.losses[0]


def test_rival_files_are_modes_named_by_what_differs_in_their_paths():
    files = {
        "brands/acme.json": tokens(a="#111111"),
        "brands/zed.json": tokens(a="#222222"),
        "ui.json": tokens(b="{a}"),
    }
    wanted = {"a acme": "#111111", "a zed": "#222222", "b": "#111111", "b zed": "#222222"}
    assert colours(project_of(files), "p") == wanted


def test_a_lone_dark_file_is_no_mode():
    files = {"dark.json": tokens(a="#111111"), "pale.json": tokens(b="#eeeeee")}
    assert list(colours(project_of(files), "p")) == ["a", "b"]


def test_a_type_at_the_top_of_a_file_is_its_own():
    colour = {"colorSpace": "srgb", "components": [1, 0, 0]}
    files = {
        "a.json": json.dumps({"$type": "color", "x": {"red": {"$value": colour}}}),
        "b.json": json.dumps({"x": {"$type": "dimension", "gap": {"$value": "4px"}}}),
    }
    assert colours(project_of(files), "p") == {"x.red": "#ff0000"}


def test_a_pointer_may_lead_into_another_file():
    files = {"a.json": tokens(a="#111111"), "ui/b.json": tokens(b={"$ref": "../a.json#/a/$value"})}
    assert colours(project_of(files), "p") == {"a": "#111111", "b": "#111111"}
    assert "a.json#/z/" in files_in(renamed(project_of(files), "p", "a", "z").data)["ui/b.json"]


def test_a_damaged_file_is_named_and_the_rest_are_read():
    project = project_of({"a.json": tokens(a="#111111", b="{gone}"), "b.json": DARK[:-9]})
    assert colours(project, "p") == {"a": "#111111"}
    assert "b.json (line 8: the JSON is cut short)" in warnings(project, "p")
    assert "token 'b' (a.json, line 6)" in warnings(project, "p")


def test_modifiers_combine():
    theme = {"contexts": {"dark": [group(bg="{deep}")], "light": [group(bg="#ffffff")]}, "default": "dark"}
    brand = {"contexts": {"acme": [group(deep="#000044")], "main": []}, "default": "main"}
    assert colours(resolver([group(deep="#440000")], theme=theme, brand=brand), "a.json") == {
        "deep": "#440000",
        "deep acme": "#000044",
        "bg light": "#ffffff",
        "bg dark": "#440000",
        "bg dark-acme": "#000044",
    }


def test_a_token_that_never_wins_is_counted():
    text = resolver([group(a="#111111"), group(a="#222222")])
    assert colours(text, "a.json") == {"a": "#222222"}
    assert "1 colour was left out, because it is overridden" in warnings(text, "a.json")


def test_components_and_hex_stay_in_step():
    def text(components, code):
        dark = group(a={"colorSpace": "srgb", "components": components, "hex": code})
        return resolver([group(a="#ffffff")], theme={"contexts": {"light": [], "dark": [dark]}})

    assert text_of(recoloured(text([0, 0, 0], "#000000"), "a.json", "a dark", "#3366cc")) == text(
        [0.2, 0.4, 0.8], "#3366cc"
    )


def test_only_relative_paths_inside_the_project_are_followed():
    text = resolver(refs("a.json", "https://example.invalid/b.json", "/b.json", "../b.json", "c%20d.json#/x"))
    assert files_of_resolver(text) == ["a.json", "../b.json", "c d.json"]
    told = warnings(project_of({"r.json": text, "a.json": tokens(a="#111111")}), "p")
    assert "Only relative paths are followed, so these were not read: 'https://example.invalid/b.json', '/b" in told
    assert "not in its folder, or that were skipped: '../b.json'" in told


@pytest.mark.parametrize("text", ["", "{", "[]", BASE, '{"resolutionOrder": ["a"], "b": {"$ref": "c.json"}}'])
def test_other_text_has_no_files(text):
    assert files_of_resolver(text) == []


def test_a_resolver_alone_names_the_files_that_it_needs():
    with pytest.raises(ValueError, match=r"needs other files.*'c\.json', 'a\.json'"):
        read_palette(resolver(refs("c.json"), theme=THEME).encode(), "r.json")


def test_sets_in_a_cycle_are_refused():
    with pytest.raises(ValueError, match="cycle"):
        read_palette(resolver(refs("#/sets/base")).encode(), "r.json")


def test_sets_that_multiply_are_refused():
    sets = {f"s{n}": {"sources": refs(f"#/sets/s{n + 1}", f"#/sets/s{n + 1}")} for n in range(15)}
    text = json.dumps({"sets": sets | {"s15": {"sources": []}}, "resolutionOrder": refs("#/sets/s0")})
    with pytest.raises(ValueError, match="limit of 10,000"):
        read_palette(text.encode(), "r.json")
