"""The keys that a colour stands under in a JavaScript object, such as a Tailwind configuration or a theme."""

import re
from collections.abc import Iterator

from colourmodels.palettes.limits import DEEPEST
from colourmodels.palettes.modes import DARK, theme_mode

SUFFIXES = ("js", "jsx", "mjs", "cjs", "ts", "tsx", "vue", "svelte")
_PIECE = re.compile(r"""//[^\n]*+|/\*.*?(?:\*/|\Z)|"[^"\n]*+"|'[^'\n]*+'|[{}]""", re.DOTALL)
_KEY = re.compile(r"""(?:(?:const|let|var)\s+([\w$]+)\s*(?::[^=\n]+)?=|([\w-]+)["']?\s*:)\s*(?:[\w.]+\(\s*)?$""")
_CONTAINER = re.compile(r"colou?rs|palette|themes?|extend|config|tokens|colorSchemes", re.IGNORECASE)


class Keys:
    """Ask about places in the order that they come in the text."""

    def __init__(self, text: str) -> None:
        self._text, self._open = text, list[str]()
        self._braces: Iterator[re.Match[str]] = (each for each in _PIECE.finditer(text) if each[0] in "{}")
        self._next = next(self._braces, None)
        # Without a light one, `dark` is as likely to be a scale of greys.
        self._has_modes = bool(re.search(r"""\blight(?:Theme|Mode)?["']?\s*(?::[^=\n{]*=|[:=])[\s\w(]*\{""", text))

    def above(self, place: int) -> tuple[list[str], str]:
        """The keys that say something, and the mode that one of them names."""
        while self._next is not None and (start := self._next.start()) < place:
            if self._next[0] == "{":
                key = _KEY.search(self._text[max(start - 80, 0) : start])
                self._open.append(key[1] or key[2] if key else "")
            elif self._open:
                self._open.pop()
            self._next = next(self._braces, None)
        keys = [each for each in self._open[-DEEPEST:] if each and not _CONTAINER.fullmatch(each)]
        named = next((each for each in keys if theme_mode(each)), "")
        mode = theme_mode(named) if self._has_modes or (theme_mode(named) == DARK and named != DARK) else ""
        return keys, mode
