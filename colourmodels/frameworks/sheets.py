"""The parts that every framework's style sheet is made of."""

from collections.abc import Callable, Mapping, Sequence

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.formats.spelling.remarks import write_remark
from colourmodels.formats.style_sheets.writing import exact_text, nested
from colourmodels.frameworks.declaration import ByMode, Variables
from colourmodels.frameworks.scheme import as_hex
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.modes import DARK, LIGHT, parts_of
from colourmodels.systems.themes.names import HIGH_CONTRAST

SYSTEM_DARK = "@media (prefers-color-scheme: dark)"
Places = Mapping[str, Sequence[Sequence[str]]]
"""For light and for dark, the blocks that hold its variables. Each is its at-rules and then its selector."""


def css_text(colour: Colour) -> str:
    return exact_text(as_hex(colour), shorten=False) if in_gamut(colour) else write(colour, "oklch")


def declare(variables: Variables) -> list[str]:
    return [f"--{name}: {css_text(colour)};" for name, colour in variables.items()]


def rule(selector: str, declarations: Mapping[str, str], within: Sequence[str] = ()) -> str:
    return nested([*within, selector], [f"{name}: {value};" for name, value in declarations.items()])


def mode_blocks(by_mode: ByMode, places: Places, lines_of: Callable[[Variables], list[str]] = declare) -> list[str]:
    """Write each mode's variables in its blocks. Later blocks win, so high contrast must come last, and dark in it."""
    blocks = []
    for mode, variables in by_mode.items():
        theme = DARK if DARK in parts_of(mode) else LIGHT
        conditions = ["@media (prefers-contrast: more)"] if HIGH_CONTRAST in parts_of(mode) else []
        lines = [f"color-scheme: {theme};", *lines_of(variables)]
        blocks += [nested([*conditions, *place], lines) for place in places[theme]]
    return blocks


def explained(comment: str, *rules: str) -> str:
    return f"/* {comment} */\n" + "".join(rules)


def sheet(title: str, advice: str, parts: Sequence[str]) -> bytes:
    return "\n".join([f"/*{write_remark('palette', title)}*/\n/* {advice} */\n", *parts]).encode()
