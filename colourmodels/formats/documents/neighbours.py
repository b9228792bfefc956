"""Settings that stand beside a colour and could change it, but that are not applied."""

import re
from collections.abc import Collection, Iterable
from typing import Any

from colourmodels.core.text import quoted
from colourmodels.formats.documents.number_sets import amount_of, is_number
from colourmodels.palettes.modes import slug

_CHANGE = re.compile(
    r"""(?P<subject> .*? ) [-_. ]?
    (?: alpha | opacity | transparency | lighten | darken | (?:de)?saturate | tint | mix | modify | modifiers? )""",
    re.VERBOSE | re.IGNORECASE,
)
_OPACITY = re.compile(r"(?:alpha|opacity)$", re.IGNORECASE)
_OPAQUE = (1, 100, 255)
_LONGEST_KEY = 100


def _subject(key: str) -> str:
    return re.sub(r"-?colou?r$", "", slug(key[:_LONGEST_KEY]))


def _changes_anything(key: str, value: Any) -> bool:
    if not _OPACITY.search(key):
        # A group of colours may well be called `tint`.
        is_recipe = isinstance(value, dict) and any(word in value for word in ("amount", "weight", "type"))
        return is_recipe or (is_number(value) and amount_of(value) != 0) or (key == "modify" and bool(value))
    if is_number(value):
        return amount_of(value) not in _OPAQUE
    return isinstance(value, str) and value.startswith(("{", "$", "var("))


def changers_in(node: dict[str, Any], applied: Collection[str] = ()) -> dict[str, str]:
    """Find the keys that could change a colour, by subject: `fill` for `fillOpacity`, and none for `opacity`."""
    found = {}
    for key, value in node.items():
        change = _CHANGE.fullmatch(key) if len(key) < _LONGEST_KEY and key not in applied else None
        if change and _changes_anything(key, value):
            found[_subject(change["subject"])] = key
    return found


def doubt_from(changers: dict[str, str], keys: Iterable[str] = ()) -> str:
    """Return a caveat if one of the changers applies to the colour under these keys of the same object."""
    if not changers:
        return ""
    key = next((changers[subject] for subject in (*map(_subject, keys), "") if subject in changers), "")
    return f"The setting {quoted(key)} beside these was not applied" if key else ""
