"""Material 3's colour roles, and the style sheet that gives them to Material Web."""

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.shades import contrast_of
from colourmodels.frameworks.declaration import ByMode, DropIn, Framework, Variables
from colourmodels.frameworks.scheme import Scheme, laid_over
from colourmodels.frameworks.sheets import SYSTEM_DARK, explained, mode_blocks, rule, sheet
from colourmodels.palettes.modes import DARK, LIGHT
from colourmodels.systems.themes.buttons import BLACK, WHITE
from colourmodels.systems.themes.names import BRAND_ROWS, PLAIN_MODES

ROLE_PREFIX = "md-sys-color-"
BUTTON = "md-filled-button-container-color"
BUTTON_LABEL = "md-filled-button-label-text-color"
_BUTTON_LAYER = "md-filled-button-hover-state-layer-color"
_INK = "md-text-button-hover-label-text-color"
_PAGE_ROLES = {
    "surface": "background",
    "on-surface": "text",
    "background": "background",
    "on-background": "text",
    "surface-container-low": "surface",
    "on-surface-variant": "text-muted",
    "outline": "border",
    "outline-variant": "border-subtle",
}
_ROLES = {
    **{ROLE_PREFIX + name: role for name, role in _PAGE_ROLES.items()},
    BUTTON: "primary-solid",
    BUTTON_LABEL: "primary-on-solid",
}
_ROWS = {**{row: row for row in BRAND_ROWS}, "error": "danger"}
# The opacity of the state layer under the pointer.
_HOVER_LAYER = 0.08
# Oklch lightnesses. The fixed roles are the same in both modes.
_FIXED = 0.92
_FIXED_DIM = 0.85
_ON_FIXED = 0.22
_ON_FIXED_VARIANT = 0.36
_LABEL_IN_DARK = 0.2
_DARKEST_SURFACE = 0.14
_DIM_SURFACE = 0.89
_BRIGHT_SURFACE = 0.35
_PLACES = {
    LIGHT: [[':root, .light, [data-theme="light"]']],
    DARK: [[SYSTEM_DARK, ':root:not(.light, [data-theme="light"])'], ['.dark, [data-theme="dark"]']],
}


def _choose_surfaces(scheme: Scheme) -> Variables:
    greys = scheme.shades("neutral")
    page = scheme["background"]
    between = laid_over(scheme["neutral-subtle"], 0.5, scheme["surface"])
    return {
        "surface-container-lowest": greys.at(_DARKEST_SURFACE) if scheme.is_dark else WHITE,
        "surface-container": scheme["surface-raised"] if scheme.is_dark else between,
        "surface-container-high": scheme["neutral-subtle"],
        "surface-container-highest": scheme["neutral-subtle-hover"],
        "surface-variant": scheme["neutral-subtle-hover"],
        "surface-dim": page if scheme.is_dark else greys.at(_DIM_SURFACE),
        "surface-bright": greys.at(_BRIGHT_SURFACE) if scheme.is_dark else page,
    }


def _choose_ink(scheme: Scheme, solid: Colour) -> Colour:
    """Return the nearest shade that can be read on every ground, on a hovered button and on a filled field."""

    def reads(colour: Colour) -> bool:
        hovered = laid_over(colour, _HOVER_LAYER, scheme["surface"])
        return scheme.is_readable(colour, [*scheme.grounds, hovered, scheme["neutral-subtle-hover"]])

    return scheme.nearest_that(solid, reads)


def _choose_accent(scheme: Scheme, name: str, row: str) -> Variables:
    """Material uses an accent as text too, so a colour that cannot be read moves to the accent's container."""
    solid = scheme[f"{row}-solid"]
    label = scheme[f"{row}-on-solid"]
    shades = scheme.shades(row)

    accent = solid if scheme.is_readable(solid, scheme.grounds) else _choose_ink(scheme, solid)
    container = scheme[f"{row}-subtle-hover"]
    on_container = scheme.readable(scheme[f"{row}-text"], [laid_over(scheme["text"], 2 * _HOVER_LAYER, container)])
    if accent != solid and row in BRAND_ROWS and row in scheme.own_rows:
        container = solid
        on_container = label
    return {
        name: accent,
        f"on-{name}": scheme.label_for(accent, label if accent == solid else WHITE, shades.at(_LABEL_IN_DARK)),
        f"{name}-container": container,
        f"on-{name}-container": on_container,
    }


def _choose_fixed(scheme: Scheme, row: str) -> Variables:
    shades = scheme.shades(row)
    return {
        f"{row}-fixed": shades.at(_FIXED),
        f"{row}-fixed-dim": shades.at(_FIXED_DIM),
        f"on-{row}-fixed": shades.at(_ON_FIXED),
        f"on-{row}-fixed-variant": shades.at(_ON_FIXED_VARIANT),
    }


def _choose(scheme: Scheme) -> Variables:
    roles: Variables = {}
    for name, row in _ROWS.items():
        roles |= _choose_accent(scheme, name, row)
    for row in BRAND_ROWS:
        roles |= _choose_fixed(scheme, row)
    surfaces = _choose_surfaces(scheme)
    roles |= {name: scheme[role] for name, role in _PAGE_ROLES.items()} | surfaces
    roles["on-surface-variant"] = scheme.readable(scheme["text-muted"], list(surfaces.values()))
    inverse = scheme["neutral-solid"]
    on_inverse = scheme.label_for(inverse, scheme["surface"])
    shades = scheme.shades("primary")
    aim = _ON_FIXED_VARIANT if scheme.is_dark else _FIXED_DIM
    roles |= {
        "inverse-surface": inverse,
        "inverse-on-surface": on_inverse,
        "inverse-primary": shades.nearest(aim, shades.contrasts_on(inverse) >= scheme.needs) or on_inverse,
        "surface-tint": roles["primary"],
        "shadow": BLACK,
        "scrim": BLACK,
    }
    label = scheme["primary-on-solid"]
    # Material lays the label's own colour over a hovered button, which takes contrast from the label.
    layer = max(WHITE, BLACK, key=lambda colour: contrast_of(colour, label))
    button = {BUTTON: scheme["primary-solid"], BUTTON_LABEL: label, _BUTTON_LAYER: layer}
    button[_INK] = _choose_ink(scheme, scheme["primary-solid"])
    return {ROLE_PREFIX + name: colour for name, colour in roles.items()} | button


def _remark(scheme: Scheme, variables: Variables) -> list[str]:
    primary = variables[f"{ROLE_PREFIX}primary"]
    if scheme.mode not in PLAIN_MODES or primary == variables[BUTTON]:
        return []
    return [
        f"Material uses primary as text, so in the {scheme.mode} theme it is {to_hex(primary)}. "
        f"Filled buttons and primary-container are {to_hex(variables[BUTTON])}"
    ]


def _write(title: str, by_mode: ByMode) -> bytes:
    states = ("hover-", "focus-", "pressed-")
    parts = [*(f"{state}label-text" for state in states), *(f"{state}icon" for state in ("", *states))]
    tokens = {f"--md-filled-button-{part}-color": f"var(--{BUTTON_LABEL})" for part in parts}
    tokens["--md-filled-button-pressed-state-layer-color"] = f"var(--{_BUTTON_LAYER})"
    button = explained(
        "A filled button is the brand colour, even where primary must be another shade to be read as text.",
        rule("md-filled-button", tokens),
    )
    labels = ("outlined-button-hover", "elevated-button-hover", "filled-text-field-focus")
    inks = explained(
        "On a tinted ground, primary text takes a slightly stronger shade.",
        rule(
            "md-outlined-button, md-elevated-button, md-filled-text-field",
            {f"--md-{label}-label-text-color": f"var(--{_INK})" for label in labels},
        ),
    )
    return sheet(title, "For Material Web. Load this on every page.", [*mode_blocks(by_mode, _PLACES), button, inks])


FRAMEWORK = Framework(key="material", roles=_ROLES, choose=_choose, remark=_remark)
CSS = DropIn(key="material", description="Material 3: CSS", suffix="css", framework=FRAMEWORK, write=_write)
