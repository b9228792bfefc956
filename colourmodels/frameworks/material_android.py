"""Material 3 on Android: colour resources with a theme for views, and colour schemes for Compose."""

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.android import DAY, NIGHT
from colourmodels.formats.spelling.remarks import write_remark
from colourmodels.formats.syntax import archive
from colourmodels.frameworks.declaration import ByMode, DropIn, Variables
from colourmodels.frameworks.material import BUTTON, BUTTON_LABEL, FRAMEWORK, ROLE_PREFIX
from colourmodels.palettes.modes import DARK, LIGHT, join_modes, parts_of
from colourmodels.systems.themes.names import HIGH_CONTRAST

_BUTTON_NAMES = {BUTTON: "button", BUTTON_LABEL: "onButton"}
# Most attributes are `color` and the role's name. A theme has none for the roles that are empty here.
_ODD_ATTRIBUTES = {
    "background": "android:colorBackground",
    "inversePrimary": "colorPrimaryInverse",
    "inverseSurface": "colorSurfaceInverse",
    "inverseOnSurface": "colorOnSurfaceInverse",
    "surfaceTint": "",
    "shadow": "",
    "scrim": "",
}


def _capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]


def _camel_case(name: str) -> str:
    first, *others = name.split("-")
    return first + "".join(map(_capitalised, others))


def _roles(variables: Variables) -> Variables:
    return {
        _camel_case(name.removeprefix(ROLE_PREFIX)): colour
        for name, colour in variables.items()
        if name.startswith(ROLE_PREFIX)
    }


def _button(variables: Variables) -> Variables:
    return {name: variables[variable] for variable, name in _BUTTON_NAMES.items()}


def _argb(colour: Colour) -> str:
    return bytes([to_byte(colour.alpha), *to_bytes(colour)]).hex().upper()


def _style(name: str, parent: str, items: dict[str, str]) -> list[str]:
    lines = (f'        <item name="{attribute}">{value}</item>' for attribute, value in items.items())
    return ["", f'    <style name="{name}" parent="{parent}">', *lines, "    </style>"]


def _theme_styles(name: str, parent: str, variables: Variables, ending: str) -> list[str]:
    """Write a theme, and the two styles that keep its filled buttons in the brand colour."""
    attributes = {role: _ODD_ATTRIBUTES.get(role, f"color{_capitalised(role)}") for role in _roles(variables)}
    items = {attribute: f"@color/md_theme_{role}{ending}" for role, attribute in attributes.items() if attribute}
    variant = ".HighContrast" if ending else ""
    button = f"Widget.Brand.Button{variant}"
    overlay = f"ThemeOverlay.Brand.Button{variant}"
    fill = {
        "colorContainer": f"@color/md_theme_button{ending}",
        "colorOnContainer": f"@color/md_theme_onButton{ending}",
    }
    return [
        *_style(name, parent, items | {"materialButtonStyle": f"@style/{button}"}),
        *_style(button, "Widget.Material3.Button", {"materialThemeOverlay": f"@style/{overlay}"}),
        *_style(overlay, "", fill),
    ]


def _resources(title: str, by_mode: ByMode, theme: str) -> bytes:
    endings = {theme: "", join_modes(theme, HIGH_CONTRAST): "_highContrast"}
    lines = ['<?xml version="1.0" encoding="utf-8"?>', f"<!--{write_remark('palette', title)}-->", "<resources>"]
    for mode in filter(by_mode.__contains__, endings):
        lines += [
            f'    <color name="md_theme_{name}{endings[mode]}">#{_argb(colour).removeprefix("FF")}</color>'
            for name, colour in (_roles(by_mode[mode]) | _button(by_mode[mode])).items()
        ]
    if theme == LIGHT:
        lines += _theme_styles("Theme.Brand", "Theme.Material3.DayNight.NoActionBar", by_mode[LIGHT], "")
    if theme == LIGHT and HIGH_CONTRAST in by_mode:
        lines += _theme_styles("ThemeOverlay.Brand.HighContrast", "", by_mode[LIGHT], endings[HIGH_CONTRAST])
    return "\n".join([*lines, "</resources>", ""]).encode()


def _write_resources(title: str, by_mode: ByMode) -> bytes:
    return archive.pack({DAY: _resources(title, by_mode, LIGHT), NIGHT: _resources(title, by_mode, DARK)})


def _write_compose(_title: str, by_mode: ByMode) -> bytes:
    lines = [
        "// For Compose Material 3, from 1.4. Add your package's line, and give a scheme to MaterialTheme.",
        "// For a Button in the brand colour, give ButtonDefaults.buttonColors the two colours after the scheme.",
        "",
        "import androidx.compose.material3.darkColorScheme",
        "import androidx.compose.material3.lightColorScheme",
        "import androidx.compose.ui.graphics.Color",
    ]
    for mode, variables in by_mode.items():
        theme = DARK if DARK in parts_of(mode) else LIGHT
        variant = _capitalised(theme) + ("HighContrast" if HIGH_CONTRAST in parts_of(mode) else "")
        # Compose's scheme has no shadow.
        roles = {role: colour for role, colour in _roles(variables).items() if role != "shadow"}
        lines += ["", f"val {variant}Scheme = {theme}ColorScheme("]
        lines += [f"    {role} = Color(0x{_argb(colour)})," for role, colour in roles.items()]
        lines.append(")")
        lines += [f"val {name}{variant} = Color(0x{_argb(colour)})" for name, colour in _button(variables).items()]
    return "\n".join([*lines, ""]).encode()


XML = DropIn(
    key="material-android",
    description="Material 3: Android XML",
    suffix="xml",
    framework=FRAMEWORK,
    write=_write_resources,
    only_srgb=True,
)
COMPOSE = DropIn(
    key="material-compose",
    description="Material 3: Compose",
    suffix="kt",
    framework=FRAMEWORK,
    write=_write_compose,
    only_srgb=True,
)
