"""Custom properties that hold a colour's channels without its function, as in `--primary: 222 47% 11%`."""

import re
from collections import Counter

from colourmodels.notation.css import NUMBER

_CHANNELS = re.compile(
    rf"({NUMBER})(%|deg)?([ ,]+)({NUMBER})(%?)[ ,]+({NUMBER})(%|deg)?(?: ?[/,] ?{NUMBER}%?)?", re.IGNORECASE
)
_USE = re.compile(r"\b(rgb|hsl|hwb|oklch|oklab|lab|lch)a?\(\s*var\(\s*--([\w-]+)\s*\)\s*[,/)]", re.IGNORECASE)
COPY_SUFFIX = re.compile(r"[-_](?:rgb|hsl|oklch|channels?)$|Channel$")


class BareChannels:
    def __init__(self, text: str) -> None:
        self._used_in = {name: function.lower() for function, name in _USE.findall(text)}
        self._usual = Counter(self._used_in.values()).most_common(1)

    def function_for(self, name: str, value: str) -> tuple[str, bool]:
        """The function that they are meant for, or nothing; and whether that is a guess."""
        found = _CHANNELS.fullmatch(value)
        if found is None:
            return "", False
        if name in self._used_in:
            return self._used_in[name], False
        first, first_unit, separator, second, second_unit, third, third_unit = found.groups("")
        if second_unit and third_unit == "%":
            return "hsl" * (first_unit != "%"), False
        a, b, c = float(first) / (100 if first_unit == "%" else 1), float(second), float(third)
        whole = all(each.isdecimal() and int(each) < 256 for each in (first, second, third))
        if whole and not (first_unit or second_unit or third_unit):
            hinted = re.search(r"rgb|colou?r", name, re.IGNORECASE)
            usual = self._usual and self._usual[0][0] == "rgb"
            return "rgb" * bool(hinted or usual or (max(a, b, c) > 4 and "," not in separator)), not (
                "rgb" in name or usual
            )
        plausible = 0 <= a <= 1 and 0 <= b <= 0.5 and not second_unit and third_unit != "%"
        return "oklch" * (plausible and (c > 1 or first_unit == "%" or b == 0)), True
