"""The comments in which our exports keep what a format has no place for: a name, a group, a mode."""

import json
import re

_REMARK = re.compile(
    r"""
    \s*+ (palette|name|group|mode) :[ ]
    ( " (?: [^"\\\0-\x1f] | \\["\\/bfnrt] | \\u[0-9a-fA-F]{4} )*+ " ) \s*+    # a string as JSON writes it
    """,
    re.VERBOSE,
)


def write_remark(key: str, value: str) -> str:
    """Write a key and its value as the inside of a comment, escaped so that any kind of comment can hold them."""
    # These could end the comment or an HTML style element, or start a Sass interpolation.
    text = re.sub(r"[*<#]|-(?=-)", lambda match: f"\\u{ord(match[0]):04x}", json.dumps(value, ensure_ascii=False))
    return f" {key}: {text} "


def read(comment: str) -> dict[str, str]:
    """Return the key and the value in the inside of a comment, or an empty dictionary if it is no remark of ours."""
    found = _REMARK.fullmatch(comment)
    return {found[1]: json.loads(found[2])} if found else {}
