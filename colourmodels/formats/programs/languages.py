"""What the reader must know about each programming language."""

from dataclasses import dataclass, replace

_SLASHES = r"(?<!:)//[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)"
_MARKUP = r"<!--(?s:.*?)(?:-->|\Z)"


@dataclass(frozen=True)
class Language:
    comment: str = _SLASHES
    """The pattern that matches a comment."""
    quotes: str = "\"'"
    has_object_literals: bool = False
    """Whether themes are objects, as in JavaScript. Their keys spell names, and other files' names are imported."""
    colon_gives_value: bool = True
    """Whether a value may follow a colon. In some languages, only a type ever does."""
    nests_by_indent: bool = False
    packs_alpha_first: bool = False
    """Whether its toolkits take eight hex digits as AARRGGBB."""


_PLAIN = Language()
_JAVASCRIPT = Language(quotes="\"'`", has_object_literals=True)
_COMPONENT = replace(_JAVASCRIPT, comment=f"{_SLASHES}|{_MARKUP}")
_ALPHA_FIRST = Language(packs_alpha_first=True)

LANGUAGES = {
    **dict.fromkeys(("js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"), _JAVASCRIPT),
    **dict.fromkeys(("vue", "svelte"), _COMPONENT),
    **dict.fromkeys(("kt", "kts"), replace(_ALPHA_FIRST, colon_gives_value=False)),
    **dict.fromkeys(("dart", "java", "cs", "qml"), _ALPHA_FIRST),
    **dict.fromkeys(("m", "c", "cpp", "h", "glsl"), _PLAIN),
    **dict.fromkeys(("swift", "rs"), Language(quotes='"')),
    "go": Language(quotes="\"'`"),
    "py": Language(comment=r"\#[^\n]*+", nests_by_indent=True),
    "lua": Language(comment=r"--\[\[(?s:.*?)(?:\]\]|\Z)|--[^\n]*+"),
}
"""The language of each file suffix."""

OTHER_COMMENTS = {
    **dict.fromkeys(("css", "pcss", "postcss"), r"/\*(?s:.*?)(?:\*/|\Z)"),
    **dict.fromkeys(("scss", "sass", "less", "styl"), _SLASHES),
    **dict.fromkeys(("html", "htm", "xml", "xaml", "axaml"), _MARKUP),
    "vim": r'(?m:^[ \t]*+"[^\n]*+)',
}
"""The pattern of a comment, by suffix, in text that is read line by line and not as a program."""
