"""shadcn/ui, on Tailwind 4."""

from functools import lru_cache

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import SRGB
from colourmodels.design.distinct import chart_set
from colourmodels.frameworks.declaration import ByMode, DropIn, Framework, Variables
from colourmodels.frameworks.scheme import Scheme, as_hex, laid_over
from colourmodels.frameworks.sheets import explained, mode_blocks, rule, sheet
from colourmodels.palettes.modes import DARK, LIGHT
from colourmodels.systems.themes.buttons import WHITE, choose_solid
from colourmodels.systems.themes.names import BRAND_ROWS

_ADDED_STATUSES = ("success", "warning", "info")
_ROLES = {
    "background": "background",
    "foreground": "text",
    "card": "surface-raised",
    "card-foreground": "text",
    "popover": "surface-raised",
    "popover-foreground": "text",
    "primary": "primary-solid",
    "primary-foreground": "primary-on-solid",
    "primary-hover": "primary-solid-hover",
    "link": "primary-text",
    "muted": "neutral-subtle",
    "muted-foreground": "text-muted",
    "accent": "neutral-subtle",
    "accent-foreground": "text",
    "border": "border-subtle",
    "input": "border",
    "ring": "focus",
    "sidebar": "surface",
    "sidebar-foreground": "text",
    "sidebar-primary": "primary-solid",
    "sidebar-primary-foreground": "primary-on-solid",
    "sidebar-accent": "neutral-subtle-hover",
    "sidebar-accent-foreground": "text",
    "sidebar-border": "border-subtle",
    "sidebar-ring": "focus",
    # shadcn/ui has no such colours, so these are named in its manner.
    **{status: f"{status}-solid" for status in _ADDED_STATUSES},
    **{f"{status}-foreground": f"{status}-on-solid" for status in _ADDED_STATUSES},
}
_CHARTS = 5
_PLACES = {LIGHT: [[":root"]], DARK: [[".dark"]]}


def _choose_destructive(scheme: Scheme) -> Colour:
    """Choose a red that serves as text, on the page and on its own tint, and as a thinned fill under white text."""
    tint, fill = (0.2, 0.6) if scheme.is_dark else (0.1, 0.9)

    def reads_as_text(red: Colour) -> bool:
        return scheme.is_readable(red, [*scheme.grounds, *(laid_over(red, tint, ground) for ground in scheme.grounds)])

    def takes_white(red: Colour) -> bool:
        return scheme.is_readable(WHITE, [laid_over(red, fill, ground) for ground in scheme.grounds])

    solid = scheme["danger-solid"]
    if not scheme.is_dark:
        return scheme.nearest_that(solid, lambda red: reads_as_text(red) and takes_white(red))
    # On a dark page the two pull apart, and the darkest red that reads as text is the best under white.
    red = scheme.nearest_that(solid, reads_as_text)
    return red if takes_white(red) else scheme.readable(solid, scheme.grounds)


@lru_cache(maxsize=16)
def _chart_keys(brands: tuple[Colour, ...]) -> tuple[Colour, ...]:
    return chart_set(_CHARTS, brands, WHITE).colours[len(brands) :]


def _choose_charts(scheme: Scheme) -> list[Colour]:
    """Start with the brand's colours, and add others that every vision tells apart. Their hues hold in the dark."""
    rows = [row for row in BRAND_ROWS if row in scheme.own_rows]
    on_white = (choose_solid(scheme.recipes[row].keys[0], SRGB, WHITE, False, 1) for row in rows)
    added = _chart_keys(tuple(map(as_hex, on_white)))
    fitted = (choose_solid(key, SRGB, scheme["surface-raised"], scheme.is_dark, 1) for key in added)
    return [*(scheme[f"{row}-solid"] for row in rows), *fitted]


def _choose(scheme: Scheme) -> Variables:
    variables = {name: scheme[role] for name, role in _ROLES.items()}
    has_secondary = "secondary" in scheme.own_rows
    variables["secondary"] = scheme["secondary-solid" if has_secondary else "neutral-subtle"]
    variables["secondary-foreground"] = scheme["secondary-on-solid" if has_secondary else "text"]
    variables["secondary-hover"] = scheme["secondary-solid-hover" if has_secondary else "neutral-subtle-hover"]
    variables["destructive"] = _choose_destructive(scheme)
    variables["destructive-foreground"] = scheme.label_for(variables["destructive"], WHITE, scheme["background"])
    return variables | {f"chart-{number}": colour for number, colour in enumerate(_choose_charts(scheme), 1)}


def _remark(scheme: Scheme, variables: Variables) -> list[str]:
    if scheme.mode != LIGHT or "danger" in scheme.automatic or variables["destructive"] == scheme["danger-solid"]:
        return []
    return [
        f"shadcn/ui uses destructive both as text and under white text, so it is {to_hex(variables['destructive'])}, "
        f"a shade of {to_hex(scheme['danger-solid'])}"
    ]


def _write(title: str, by_mode: ByMode) -> bytes:
    utilities = {f"--color-{name}": f"var(--{name})" for name in by_mode[LIGHT]}
    hovered = (
        rule(
            f'.bg-{row}[class*="hover:bg-{row}/"]:is(a, button):hover',
            {"background-color": f"var(--{row}-hover)"},
            within=["@media (hover: hover)"],
        )
        for row in ("primary", "secondary")
    )
    parts = [
        "@custom-variant dark (&:is(.dark *));\n",
        rule(":root", {"--radius": "0.625rem"}),
        *mode_blocks(by_mode, _PLACES),
        rule("@theme inline", utilities),
        explained(
            "text-primary takes a shade that can be read, while bg-primary stays the brand colour.",
            rule("@theme inline", {"--text-color-primary": "var(--link)"}),
        ),
        explained(
            "Thinning the button under the pointer would take contrast from its label.",
            *hovered,
        ),
    ]
    advice = "For shadcn/ui on Tailwind 4. Import this in globals.css,\n   and delete the :root and .dark blocks there."
    return sheet(title, advice, parts)


FRAMEWORK = Framework(key="shadcn", roles=_ROLES, choose=_choose, remark=_remark)
CSS = DropIn(key="shadcn", description="shadcn/ui", suffix="css", framework=FRAMEWORK, write=_write)
