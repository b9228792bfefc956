"""The names that an Android resource may have. Each becomes a field in Java and Kotlin.

They are in ASCII, and a keyword gains a prefix, as in `colour_default`.
"""

import re
import unicodedata

from colourmodels.palettes.modes import slug

# The Java Language Specification's keywords and literals (3.9, 3.10), and Kotlin's hard keywords.
_KEYWORDS = re.compile(
    r"""
      abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends
    | final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|package|private
    | protected|public|return|short|static|strictfp|super|switch|synchronized|this|throw|throws|transient|try|void
    | volatile|while|true|false|null
    | as|fun|in|is|object|typealias|typeof|val|var|when
    """,
    re.VERBOSE,
)


def _strip_accents(name: str) -> str:
    return re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))


def resource_name(name: str) -> str:
    """Return the name itself if a resource may have it, or else the nearest one that it may have."""
    if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII):
        name = "_".join(re.findall(r"[a-z0-9]+", slug(_strip_accents(name))))
    if name[:1].isalpha() and not _KEYWORDS.fullmatch(name):
        return name
    return f"colour_{name}".rstrip("_")


def loses_name(name: str) -> bool:
    """Whether an export changes more than its case, accents and punctuation."""
    words = slug(_strip_accents(name))
    return not words or not words.isascii() or bool(_KEYWORDS.fullmatch(words))
