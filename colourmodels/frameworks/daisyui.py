"""daisyUI 5, as a Tailwind plugin or as a plain style sheet."""

from colourmodels.frameworks.declaration import ByMode, DropIn, Framework, Variables
from colourmodels.frameworks.scheme import Scheme, laid_over
from colourmodels.frameworks.sheets import SYSTEM_DARK, explained, mode_blocks, rule, sheet
from colourmodels.palettes.modes import DARK, LIGHT

# daisyUI's colours, and the rows that they are made from.
_ROWS = {
    "primary": "primary",
    "secondary": "secondary",
    "accent": "tertiary",
    "neutral": "neutral",
    "info": "info",
    "success": "success",
    "warning": "warning",
    "error": "danger",
}
_ALERTS = ("info", "success", "warning", "error")
_ENDINGS = {"": "solid", "-content": "on-solid", "-hover": "solid-hover", "-pressed": "solid-pressed", "-ink": "text"}
_ROLES = {
    "color-base-100": "background",
    "color-base-200": "surface",
    "color-base-300": "border-subtle",
    "color-base-content": "text",
    **{f"color-{name}{ending}": f"{row}-{role}" for name, row in _ROWS.items() for ending, role in _ENDINGS.items()},
}
# The share of its colour in the fill of a soft button, badge or alert.
_SOFT = 0.08
# daisyUI needs these of every theme.
_SHAPES = {
    "--radius-selector": "0.5rem",
    "--radius-field": "0.25rem",
    "--radius-box": "0.5rem",
    "--size-selector": "0.25rem",
    "--size-field": "0.25rem",
    "--border": "1px",
    "--depth": "0",
    "--noise": "0",
}
_PLACES = {
    LIGHT: [[':root, [data-theme="light"], :root:has(input.theme-controller[value="light"]:checked)']],
    DARK: [
        [SYSTEM_DARK, ":root:not([data-theme])"],
        ['[data-theme="dark"], :root:has(input.theme-controller[value="dark"]:checked)'],
    ],
}
_DISABLED = '.btn-disabled, :disabled, [disabled], [aria-disabled="true"]'
_FILLED = ':hover, :active, :focus-visible, :checked, .btn-active, [aria-pressed="true"], [aria-current]'


def _choose(scheme: Scheme) -> Variables:
    variables = {name: scheme[role] for name, role in _ROLES.items()}
    for name, row in _ROWS.items():
        soft = laid_over(scheme[f"{row}-solid"], _SOFT, scheme["background"])
        variables[f"color-{name}-ink"] = scheme.readable(scheme[f"{row}-text"], [soft])
    return variables


def _text_rule(name: str) -> str:
    parts = [
        f".btn-{name}:is(.btn-outline, .btn-dash, .btn-soft, .btn-ghost):not({_FILLED}, {_DISABLED})",
        f".btn-{name}.btn-link:not({_DISABLED})",
        f".badge-{name}:is(.badge-outline, .badge-dash, .badge-soft)",
        f".link-{name}",
    ]
    if name in _ALERTS:
        parts.append(f".alert-{name}:is(.alert-outline, .alert-dash, .alert-soft)")
    if name == "primary":
        others = ", ".join(f".btn-{other}" for other in _ROWS)
        parts.append(f".btn-link:not({others}, {_DISABLED})")
    return f"  .text-{name}, :where({', '.join(parts)}) {{ color: var(--color-{name}-ink); }}\n"


def _state_rule(name: str, state: str, ending: str) -> str:
    selector = f":where(.btn-{name}:{state}:not(.btn-link, {_DISABLED}))"
    return f"  {selector} {{ background-color: var(--color-{name}-{ending}); }}\n"


def _write(title: str, by_mode: ByMode) -> bytes:
    hovered = (f"  {_state_rule(name, 'hover', 'hover')}" for name in _ROWS)
    pressed = (_state_rule(name, "active", "pressed") for name in _ROWS)
    # In this layer they win over daisyUI's components, and give way to Tailwind's utilities.
    opening = "@layer utilities {\n"
    parts = [
        rule(":root", _SHAPES),
        *mode_blocks(by_mode, _PLACES),
        explained(
            "As text, each colour takes a shade that can be read. Fills stay the brand's own.",
            *(opening, *map(_text_rule, _ROWS), "}\n"),
        ),
        explained(
            "daisyUI always darkens a button under the pointer, which would take contrast from a dark label.",
            *(opening, "  @media (hover: hover) {\n", *hovered, "  }\n", *pressed, "}\n"),
        ),
    ]
    return sheet(title, "For daisyUI 5. Load this after daisyUI, whose light and dark themes it replaces.", parts)


FRAMEWORK = Framework(key="daisyui", roles=_ROLES, choose=_choose)
CSS = DropIn(key="daisyui", description="daisyUI", suffix="css", framework=FRAMEWORK, write=_write)
