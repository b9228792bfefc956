"""Custom properties that hold a colour's channels without its function, as in `--primary: 222 47% 11%`.

Numbers that repeat another variable's, as `--blue-rgb` repeats `--blue`, are a copy, and are saved with that colour.
"""

import re
from collections import Counter

from colourmodels.notation.css import NUMBER

_CHANNELS = re.compile(
    rf"({NUMBER})(%|deg)?([ ,]+)({NUMBER})(%?)[ ,]+({NUMBER})(%|deg)?(?: ?[/,] ?{NUMBER}%?)?", re.IGNORECASE
)
_USE = re.compile(r"\b(rgb|hsl|hwb|oklch|oklab|lab|lch)a?\(\s*var\(\s*--([\w-]+)\s*\)\s*[,/)]", re.IGNORECASE)
COPY_ENDINGS = (*(sign + word for sign in "-_" for word in ("rgb", "hsl", "oklch", "channel", "channels")), "Channel")
COPY_SUFFIX = re.compile(f"(?:{'|'.join(COPY_ENDINGS)})$")


class BareChannels:
    def __init__(self, text: str) -> None:
        self._used_in = {name: function.lower() for function, name in _USE.findall(text)}
        counts = Counter(self._used_in.values())
        self._usual = max(counts, key=counts.__getitem__, default="")

    def function_for(self, name: str, value: str) -> tuple[str, bool]:
        """The function that they are meant for, or nothing; and whether that is a guess."""
        found = _CHANNELS.fullmatch(value)
        if found is None:
            return "", False
        if name in self._used_in:
            return self._used_in[name], False
        first, first_unit, separator, second, second_unit, third, third_unit = found.groups("")
        if second_unit and third_unit == "%":
            return ("" if first_unit == "%" else "hsl"), False
        a, b, c = float(first) / (100 if first_unit == "%" else 1), float(second), float(third)
        could_be_rgb = not (first_unit or second_unit or third_unit) and 0 <= min(a, b, c) <= max(a, b, c) <= 255
        if could_be_rgb and "rgb" in name.lower():
            return "rgb", False
        if could_be_rgb and all(word.isdecimal() for word in (first, second, third)):
            if self._usual == "rgb":
                return "rgb", False
            # Small numbers, or numbers with commas, are as likely to be a version or a curve.
            is_likely = re.search(r"colou?r", name, re.IGNORECASE) or (max(a, b, c) > 4 and "," not in separator)
            return ("rgb" if is_likely else ""), True
        is_in_range = 0 <= a <= 1 and 0 <= b <= 0.5 and not second_unit and third_unit != "%"
        is_likely_oklch = is_in_range and (c > 1 or first_unit == "%" or b == 0)
        return ("oklch" if is_likely_oklch else ""), "oklch" not in (self._usual, name[-5:])
