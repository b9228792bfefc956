"""Bootstrap 5.3's compiled style sheet. Its components' built-in colours are pointed at variables."""

from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.frameworks.declaration import ByMode, DropIn, Framework, Variables
from colourmodels.frameworks.scheme import Scheme, laid_over
from colourmodels.frameworks.sheets import declare, explained, mode_blocks, rule, sheet
from colourmodels.palettes.modes import DARK, LIGHT

_TONES = ("primary", "secondary", "success", "info", "warning", "danger")
_TONE_ROLES = {
    "bs-{}": "solid",
    "bs-on-{}": "on-solid",
    "bs-{}-hover": "solid-hover",
    "bs-{}-pressed": "solid-pressed",
    "bs-{}-border": "border",
    "bs-{}-text-emphasis": "text",
    "bs-{}-bg-subtle": "subtle",
    "bs-{}-bg-subtle-hover": "subtle-hover",
}
_ROLES = {
    "bs-body-bg": "background",
    "bs-body-color": "text",
    "bs-emphasis-color": "text",
    "bs-secondary-color": "text-muted",
    "bs-secondary-bg": "neutral-subtle-hover",
    "bs-tertiary-color": "text-muted",
    "bs-tertiary-bg": "surface",
    "bs-border-color": "border-subtle",
    "bs-control-border": "border",
    "bs-focus-border": "focus",
    "bs-link-color": "primary-text",
    "bs-code-color": "tertiary-text",
    "bs-highlight-color": "text",
    "bs-highlight-bg": "warning-subtle-hover",
    "bs-form-valid-color": "success-text",
    "bs-form-valid-border-color": "success-border",
    "bs-form-invalid-color": "danger-text",
    "bs-form-invalid-border-color": "danger-border",
    # Which row secondary stands for depends on the palette.
    **{
        name.format(tone): f"{tone}-{role}"
        for tone in _TONES
        if tone != "secondary"
        for name, role in _TONE_ROLES.items()
    },
}
# Bootstrap's own `light` and `dark`, which are the same in both modes, by their Oklch lightness.
_GREYS = {"light": 0.98, "dark": 0.26}
_WITH_CHANNELS = (
    *(f"bs-{tone}" for tone in (*_TONES, *_GREYS)),
    *(f"bs-{part}-{use}" for part in ("body", "secondary", "tertiary") for use in ("color", "bg")),
    *("bs-emphasis-color", "bs-link-color", "bs-link-hover-color"),
)
# How much of a tone is in its subtle border, and how much of the page's text is in a hovered link.
_IN_SUBTLE_BORDER = 0.3
_IN_HOVERED_LINK = 0.35
_PLACES = {LIGHT: [[':root, [data-bs-theme="light"]']], DARK: [['[data-bs-theme="dark"]']]}
_RING = "0 0 0 0.25rem var(--bs-focus-ring-color)"


def _choose(scheme: Scheme) -> Variables:
    variables = {name: scheme[role] for name, role in _ROLES.items()}
    for tone in _TONES:
        row = "neutral" if tone == "secondary" and tone not in scheme.own_rows else tone
        variables |= {name.format(tone): scheme[f"{row}-{role}"] for name, role in _TONE_ROLES.items()}
        edge = laid_over(scheme[f"{row}-solid"], _IN_SUBTLE_BORDER, scheme[f"{row}-subtle"])
        variables[f"bs-{tone}-border-subtle"] = edge
    for name, lightness in _GREYS.items():
        variables[f"bs-{name}"] = scheme.shades("neutral").at(lightness)
        variables[f"bs-{name}-text-emphasis"] = scheme["neutral-text"]
        variables[f"bs-{name}-bg-subtle"] = scheme["surface" if name == "light" else "neutral-subtle-hover"]
        variables[f"bs-{name}-border-subtle"] = scheme["border-subtle"]
    variables["bs-link-hover-color"] = laid_over(scheme["text"], _IN_HOVERED_LINK, scheme["primary-text"])
    return variables


def _declare(variables: Variables) -> list[str]:
    channels = {f"{name}-rgb": variables.get(f"{name}-rgb", variables[name]) for name in _WITH_CHANNELS}
    return [
        *declare({name: colour for name, colour in variables.items() if name not in channels}),
        *(f"--{name}: {', '.join(map(str, to_bytes(colour)))};" for name, colour in channels.items()),
        "--bs-focus-ring-color: color-mix(in srgb, var(--bs-focus-border) 35%, transparent);",
    ]


def _pointing(selector: str, prefix: str, targets: dict[str, str]) -> str:
    """Write a rule that points a component's variables at the theme's."""
    return rule(selector, {f"--bs-{prefix}-{name}": f"var(--bs-{target})" for name, target in targets.items()})


def _thinned(name: str, opacity: str) -> str:
    return f"color-mix(in srgb, var(--bs-{name}) calc(var(--bs-{opacity}-opacity, 1) * 100%), transparent) !important"


def _tone_rules(tone: str) -> list[str]:
    label = f"on-{tone}"
    text = f"{tone}-text-emphasis"
    edge = f"{tone}-border"
    states = {
        "hover-color": label,
        "hover-bg": f"{tone}-hover",
        "hover-border-color": f"{tone}-hover",
        "active-color": label,
        "active-bg": f"{tone}-pressed",
        "active-border-color": f"{tone}-pressed",
        "focus-shadow-rgb": f"{tone}-rgb",
    }
    solid = {"color": label, "bg": tone, "border-color": tone}
    outlined = {"color": text, "border-color": edge}
    rows = {"color": "body-color", "bg": f"{tone}-bg-subtle", "border-color": f"{tone}-border-subtle"}
    for state in ("striped", "active", "hover"):
        rows |= {f"{state}-color": "body-color", f"{state}-bg": f"{tone}-bg-subtle-hover"}
    link = {"color": _thinned(text, "link"), "text-decoration-color": _thinned(text, "link-underline")}
    return [
        *(
            _pointing(selector, "btn", rest | states | {f"disabled-{name}": target for name, target in rest.items()})
            for selector, rest in ((f".btn-{tone}", solid), (f".btn-outline-{tone}", outlined))
        ),
        _pointing(f".table-{tone}", "table", rows),
        rule(f".text-bg-{tone}", {"color": f"var(--bs-{label}) !important"}),
        rule(f".text-{tone}", {"color": _thinned(text, "text")}),
        rule(f".link-{tone}, .link-{tone}:hover, .link-{tone}:focus", link),
    ]


def _component_rules() -> list[str]:
    active = {"active-color": "on-primary", "active-bg": "primary"}
    edged = active | {"active-border-color": "primary"}
    checked = ".form-check-input:checked, .form-check-input[type=checkbox]:indeterminate"
    # Bootstrap's ticks are white pictures. As masks, they take the label's colour.
    mark = {
        "content": '""',
        "display": "block",
        "height": "100%",
        "background-color": "var(--bs-on-primary)",
        "mask": "var(--bs-form-check-bg-image) center / contain no-repeat",
    }
    knob = {"mask": "var(--bs-form-switch-bg) right center / contain no-repeat"}
    # A browser drops a whole rule for one selector that it does not know.
    thumbs = ("::-webkit-slider-thumb", "::-moz-range-thumb")
    return [
        _pointing(".nav-pills", "nav-pills-link", active),
        _pointing(".dropdown-menu", "dropdown-link", active),
        _pointing(".dropdown-menu:not(.dropdown-menu-dark)", "dropdown", {"header-color": "secondary-color"}),
        _pointing(".list-group", "list-group", edged),
        _pointing(".pagination", "pagination", edged),
        _pointing(".progress, .progress-stacked", "progress-bar", {"color": "on-primary", "bg": "primary"}),
        _pointing(".btn-link", "btn", {"focus-shadow-rgb": "link-color-rgb"}),
        rule(".pagination", {"--bs-pagination-focus-box-shadow": _RING}),
        rule(".accordion", {"--bs-accordion-btn-focus-box-shadow": _RING}),
        rule(".btn-close", {"--bs-btn-close-focus-shadow": _RING}),
        rule(".nav-link:focus-visible", {"box-shadow": _RING}),
        rule(".form-control, .form-select, .form-check-input", {"border-color": "var(--bs-control-border)"}),
        rule(
            ".form-control:focus, .form-select:focus, .form-check-input:focus",
            {"border-color": "var(--bs-focus-border)", "box-shadow": _RING},
        ),
        rule(checked, {"background-color": "var(--bs-primary)", "border-color": "var(--bs-primary-border)"}),
        rule(f"{checked}, .form-switch .form-check-input:checked", {"background-image": "none"}),
        rule(".form-check-input:checked::before, .form-check-input[type=checkbox]:indeterminate::before", mark),
        rule(".form-switch .form-check-input:checked::before", knob),
        *(rule(f".form-range{thumb}", {"background-color": "var(--bs-primary-border)"}) for thumb in thumbs),
        *(rule(f".form-range{thumb}:active", {"background-color": "var(--bs-primary-pressed)"}) for thumb in thumbs),
        *(rule(f".form-range:focus{thumb}", {"box-shadow": _RING}) for thumb in thumbs),
        rule(".valid-tooltip", {"color": "var(--bs-on-success)"}),
        rule(".invalid-tooltip", {"color": "var(--bs-on-danger)"}),
    ]


def _write(title: str, by_mode: ByMode) -> bytes:
    parts = [
        *mode_blocks(by_mode, _PLACES, _declare),
        explained("Bootstrap compiles its own colours into these, so they are pointed at the variables above."),
        *(tone_rule for tone in _TONES for tone_rule in _tone_rules(tone)),
        *_component_rules(),
    ]
    return sheet(title, "For Bootstrap 5.3. Load this after bootstrap.css.", parts)


FRAMEWORK = Framework(key="bootstrap", roles=_ROLES, choose=_choose)
CSS = DropIn(key="bootstrap", description="Bootstrap", suffix="css", framework=FRAMEWORK, write=_write, only_srgb=True)
