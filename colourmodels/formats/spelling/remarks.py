"""The comments in which our exports keep what a format has no place for: a name, a group, a mode."""

import json
import re

_REMARK = re.compile(r'\s*+(palette|name|group|mode): ("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+")\s*+')


def written(key: str, value: str) -> str:
    """The inside of a comment."""
    # These could end the comment or an HTML style element, or start a Sass interpolation.
    text = re.sub(r"[*<#]|-(?=-)", lambda match: f"\\u{ord(match[0]):04x}", json.dumps(value, ensure_ascii=False))
    return f" {key}: {text} "


def read(comment: str) -> dict[str, str]:
    found = _REMARK.fullmatch(comment)
    return {found[1]: json.loads(found[2])} if found else {}
