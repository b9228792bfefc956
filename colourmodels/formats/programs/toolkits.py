"""The constants of toolkits whose values are fixed, such as Compose's `Color.White`.

Those that follow the system or a library's version, such as SwiftUI's `.blue` or Flutter's `Colors.blue`, are not here.
"""

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.common.edits import NotInPlaceError
from colourmodels.formats.programs.literals import Meaning, parse_alpha_first
from colourmodels.formats.reading.source import Source
from colourmodels.notation.writing.digits import alpha_text

# All as AARRGGBB.
_PLAIN = {"white": "ffffffff", "black": "ff000000"}
_PRIMARIES = {
    "red": "ffff0000",
    "green": "ff00ff00",
    "blue": "ff0000ff",
    "yellow": "ffffff00",
    "cyan": "ff00ffff",
    "magenta": "ffff00ff",
}
_TRANSPARENT = "00000000"
_COMPOSE = {name.capitalize(): code for name, code in (_PLAIN | _PRIMARIES).items()} | {
    "DarkGray": "ff444444",
    "Gray": "ff888888",
    "LightGray": "ffcccccc",
    "Transparent": _TRANSPARENT,
}
_FLUTTER_BLACKS = {87: "dd", 54: "8a", 45: "73", 38: "61", 26: "42", 12: "1f"}
_FLUTTER_WHITES = {70: "b3", 60: "99", 54: "8a", 38: "62", 30: "4d", 24: "3d", 12: "1f", 10: "1a"}
_FLUTTER = {
    **_PLAIN,
    **{f"black{percent}": f"{alpha}000000" for percent, alpha in _FLUTTER_BLACKS.items()},
    **{f"white{percent}": f"{alpha}ffffff" for percent, alpha in _FLUTTER_WHITES.items()},
    "transparent": _TRANSPARENT,
}
_APPLE = _PLAIN | {"clear": _TRANSPARENT}
_CONSTANTS = {
    ("kt", "Color"): _COMPOSE,
    ("dart", "Colors"): _FLUTTER,
    ("swift", ""): _APPLE,
    ("swift", "Color"): _APPLE,
    ("swift", "UIColor"): _APPLE | _PRIMARIES,
    ("swift", "NSColor"): _APPLE,
}
"""Each type's constants, by the file's suffix and the type's name."""
_DECIMAL_PLACES = 3


def find_constant(path: tuple[str, ...], source: Source) -> Meaning | None:
    """Return the meaning of a path such as `Color.White`, or None if it is no constant with a fixed value."""
    if len(path) == 1 and f"graphics.Color.Companion.{path[0]}\n" in source.text:
        path = ("Color", *path)
    if len(path) != 2 or (code := _CONSTANTS.get((source.suffix, path[0]), {}).get(path[1])) is None:
        return None
    if source.suffix == "swift":
        return Meaning(parse_alpha_first(code), lambda new: _write_swift_call(path[0] or _only_swift_type(source), new))
    return Meaning(parse_alpha_first(code), lambda new: _write_packed_call(source, new))


def _write_packed_call(source: Source, colour: Colour) -> str:
    digits = bytes([to_byte(colour.alpha), *to_bytes(colour)]).hex().upper()
    call = f"Color(0x{digits})"
    return f"const {call}" if source.suffix == "dart" and "const Color(" in source.text else call


def _only_swift_type(source: Source) -> str:
    """Return the type that a bare `.white` must belong to. Raise NotInPlaceError if it could be several."""
    types = [name for name in ("UIColor", "NSColor") if name in source.text]
    if "SwiftUI" in source.text or not types:
        types.append("Color")
    if len(types) > 1:
        raise NotInPlaceError(f"it could be a {' or a '.join(types)}; write its type before the dot")
    return types[0]


def _write_swift_call(maker: str, colour: Colour) -> str:
    red, green, blue = (f"{code / 255:.{_DECIMAL_PLACES}f}" for code in to_bytes(colour))
    arguments = f"red: {red}, green: {green}, blue: {blue}"
    if maker != "Color":
        arguments += f", alpha: {alpha_text(colour.alpha)}"
    elif colour.alpha < 1:
        arguments += f", opacity: {alpha_text(colour.alpha)}"
    return f"{maker}({arguments})"
