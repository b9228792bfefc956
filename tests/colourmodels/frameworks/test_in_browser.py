"""Each drop-in, loaded in Chromium with the framework itself, gives readable components in the brand colour."""

import json
from pathlib import Path

import pytest
from coloraide import Color

from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.read_write import read_palette, write_palette
from colourmodels.frameworks.drop_ins import DROP_INS, write_drop_in
from tests.browser import colours_of_sheets, needs_chromium, printed_by
from tests.themes import AWKWARD, colours_of, theme_of

PACKAGES = Path(__file__).parents[3] / ".frameworks" / "node_modules"
pytestmark = needs_chromium
needs_frameworks = pytest.mark.skipif(not PACKAGES.is_dir(), reason="run tests/fetch_frameworks to get the frameworks")
BRANDS = AWKWARD | {"violet": "635bff"}


def part(classes, tag="button", more=""):
    return f'<{tag} class="{classes}" data-part="{classes or tag}" {more}>Label</{tag}>'


def style_of(path):
    return f"<style>{(PACKAGES / path).read_text()}</style>"


def bootstrap_page():
    kinds = ("btn btn-{}", "btn btn-outline-{}", "badge text-bg-{}", "alert alert-{}", "text-{}", "link-{}")
    tones = ("primary", "secondary", "success", "info", "warning", "danger")
    body = "".join(part(kind.format(tone), "a", "href") for kind in kinds for tone in tones)
    body += f"""{part("", "a", "href")}{part("btn btn-link")}{part("text-body-secondary", "p")}{part("", "code")}
        <div class="nav nav-pills">{part("nav-link active")}{part("nav-link")}</div>
        <div class="pagination">{part("page-link active")}{part("page-link")}</div>
        <div class="list-group">{part("list-group-item active")}</div>
        <div class="dropdown-menu show position-static">{part("dropdown-item active")}{part("dropdown-item")}</div>
        <div class="progress">{part("progress-bar w-50", "div")}</div>
        <table class="table"><tr>{part("table-primary", "td")}</tr></table>
        <input type="checkbox" checked class="form-check-input" data-part="check">{part("form-control", "textarea")}"""
    return style_of("bootstrap/dist/css/bootstrap.css"), body


def daisyui_page():
    tones = ("primary", "secondary", "accent", "neutral", "info", "success", "warning", "error")
    kinds = [f"btn btn-{{}} {style}".strip() for style in ("", "btn-outline", "btn-soft", "btn-ghost", "btn-link")]
    kinds += ["badge badge-{}", "badge badge-{} badge-soft", "badge badge-{} badge-outline", "link link-{}"]
    body = "".join(part(kind.format(tone)) for kind in kinds for tone in tones)
    body += "".join(part(f"alert alert-{tone}{style}", "p") for tone in tones[4:] for style in ("", " alert-soft"))
    return style_of("daisyui/daisyui.css"), body + part("btn") + part("btn btn-link")


SHADCN_BUTTON = "bg-primary text-primary-foreground hover:bg-primary/90"


def shadcn_page():
    """shadcn/ui has no style sheet. Its components are these utilities, which the real Tailwind compiles."""
    variants = (
        SHADCN_BUTTON,
        "bg-destructive text-white hover:bg-destructive/90 dark:bg-destructive/60",
        "bg-destructive/10 text-destructive dark:bg-destructive/20",
        "bg-secondary text-secondary-foreground hover:bg-secondary/80",
        "border bg-background hover:bg-accent hover:text-accent-foreground dark:bg-input/30 dark:hover:bg-input/50",
        "text-primary",
        "text-destructive",
        "bg-muted text-muted-foreground",
        "bg-sidebar text-sidebar-foreground hover:bg-sidebar-accent hover:text-sidebar-accent-foreground",
        "bg-sidebar-primary text-sidebar-primary-foreground",
    )
    head = f'<style type="text/tailwindcss">@import "tailwindcss"; {sheets_for("shadcn")["navy"]}</style>'
    head += f'<script src="{(PACKAGES / "@tailwindcss/browser/dist/index.global.js").as_uri()}"></script>'
    return head, f'<div class="bg-card text-card-foreground">{"".join(map(part, variants))}</div>'


def material_page():
    names = ("lit", "lit-html", "lit-element", "@lit/reactive-element")
    imports = {f"{name}/": f"{(PACKAGES / name).as_uri()}/" for name in (*names, "@material/web")}
    files = {
        "lit": "lit/index.js",
        "lit-html": "lit-html/lit-html.js",
        "@lit/reactive-element": "@lit/reactive-element/reactive-element.js",
        "tslib": "tslib/tslib.es6.mjs",
    }
    imports |= {name: (PACKAGES / path).as_uri() for name, path in files.items()}
    kinds = ("filled", "filled-tonal", "elevated", "outlined", "text")
    head = f'<script type="importmap">{json.dumps({"imports": imports})}</script>'
    head += "".join(f'<script type="module">import "@material/web/button/{kind}-button.js"</script>' for kind in kinds)
    head += "<style>body { background: var(--md-sys-color-surface) }</style>"
    return head, "".join(part("", f"md-{kind}-button") for kind in kinds)


# For each framework: its page, the attribute that chooses a mode, and the parts that are filled with the brand colour.
PAGES = {
    "bootstrap": (
        bootstrap_page,
        "data-bs-theme",
        ["btn btn-primary", "nav-link active", "page-link active", "progress-bar w-50", "check"],
    ),
    "daisyui": (daisyui_page, "data-theme", ["btn btn-primary", "badge badge-primary"]),
    "shadcn": (shadcn_page, "class", [SHADCN_BUTTON]),
    "material": (material_page, "class", ["md-filled-button"]),
}


def sheets_for(framework):
    return {name: write_drop_in(theme_of(code), DROP_INS[framework])[0].decode() for name, code in BRANDS.items()}


def contrast(seen):
    ink, ground = (Color("srgb", [code / 255 for code in seen[side]]) for side in ("ink", "ground"))
    return ink.contrast(ground)


@needs_frameworks
@pytest.mark.parametrize("framework", PAGES)
def test_components_are_readable_and_the_button_is_the_brand_colour(framework, tmp_path):
    make_page, attribute, branded = PAGES[framework]
    head, body = make_page()
    script = Path(__file__).with_name("components.js").read_text()
    start = f"onload = () => setTimeout(() => report({json.dumps(sheets_for(framework))}, '{attribute}'), 1000);"
    still = "<style>*, ::before { transition: none !important }</style>"
    page = tmp_path / "page.html"
    page.write_text(f'<!doctype html><meta charset="utf-8">{head}{still}<body>{body}<script>{script}{start}</script>')
    found = printed_by(page, flags=["--allow-file-access-from-files", "--virtual-time-budget=5000"])
    faint = [
        (brand, mode, state, name, round(contrast(seen), 2))
        for brand, by_mode in found.items()
        for mode, by_state in by_mode.items()
        for state, parts in by_state.items()
        for name, seen in parts.items()
        if contrast(seen) < 4.5
    ]
    assert faint == []
    for brand, code in BRANDS.items():
        roles = colours_of(theme_of(code))
        for mode in ("light", "dark"):
            rest, hover = (found[brand][mode][state] for state in ("rest", "hover"))
            for name in branded:
                assert tuple(rest[name]["ground"]) == tuple(to_bytes(roles["primary-solid", mode])), (brand, mode, name)
            if framework != "material":
                assert tuple(hover[branded[0]]["ground"]) == tuple(to_bytes(roles["primary-solid-hover", mode]))


@pytest.mark.parametrize("prefers_dark", [False, True])
@pytest.mark.parametrize("more_contrast", [False, True])
def test_a_themes_plain_css_and_tokens_give_every_mode_its_own_colours(tmp_path, prefers_dark, more_contrast):
    theme = theme_of("e4572e", high_contrast=True, translucent=frozenset({"primary"}))
    from_tokens, _ = read_palette(write_palette(theme, "json", "hex")[0], "theme.json")
    sheets = [write_palette(palette, "css", "hex")[0].decode() for palette in (theme, from_tokens)]
    # Chromium has no switch for this preference.
    sheets = [sheet.replace("(prefers-contrast: more)", "all" if more_contrast else "not all") for sheet in sheets]
    names = ["background", "text-muted", "primary-solid", "primary-text", "primary-alpha-200"]
    marks = {"": prefers_dark, ".dark": True, "dark": True, "light": False}

    found, found_from_tokens = colours_of_sheets(tmp_path, sheets, list(marks), names, prefers_dark)
    assert found_from_tokens == found
    roles = colours_of(theme)
    for mark, is_dark in marks.items():
        plain = "dark" if is_dark else "light"
        strong = "dark-high-contrast" if is_dark else "high-contrast"
        for name in names:
            wanted = roles.get((name, strong if more_contrast else plain), roles[name, plain])
            seen = Color(found[mark][name])
            assert [round(255 * channel) for channel in seen.coords()] == list(to_bytes(wanted)), (mark, name)
            assert seen.alpha() == pytest.approx(wanted.alpha, abs=0.006)
