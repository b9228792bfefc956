"""Where a recipe stands in a file: in a comment at its end, or under the `$extensions` of design tokens."""

import json
import re
from collections.abc import Callable

from colourmodels.carrying.records import Carried, NewerRecipeError, carried_in, record_of
from colourmodels.formats.android import DAY, NIGHT
from colourmodels.formats.syntax import archive
from colourmodels.formats.tokens.reading import VENDOR

_LABEL = "huewright-recipe"
_START = re.compile(rf'{_LABEL}"?:\s*+')
_MOST_CHARACTERS = 500_000
_DAMAGED = "Its recipe is damaged, and was ignored. The colours are as the file has them"
_NEWER = "Its recipe is from a newer Huewright, and was ignored. The colours are as the file has them"


def _android_files(data: bytes) -> dict[str, bytes]:
    members = archive.unpack(data) if data.startswith(b"PK\x03\x04") else {}
    return members if members.keys() == {DAY, NIGHT} else {}


def _text_of(data: bytes) -> str:
    """Return the text that may hold a recipe. A project's files have none in common."""
    if data.startswith(b"PK\x03\x04"):
        data = _android_files(data).get(DAY, b"") if DAY.encode() in data else b""
    return data.decode(errors="surrogateescape")


def _edited(data: bytes, edit: Callable[[str], str]) -> bytes:
    new = edit(_text_of(data)).encode(errors="surrogateescape")
    return archive.pack(files | {DAY: new}) if (files := _android_files(data)) else new


def _spelt(carried: Carried) -> str:
    text = json.dumps(record_of(carried), separators=(",", ":"))
    if len(text) > _MOST_CHARACTERS:
        raise ValueError("its recipe is too long to be carried")
    # These could end the comment or an HTML style element, or start a Sass interpolation. Only names can hold them.
    return re.sub(r"[*<#]|-(?=-)", lambda match: f"\\u{ord(match[0]):04x}", text)


def has_recipe(data: bytes) -> bool:
    return _START.search(_text_of(data)) is not None


def read_recipe(data: bytes) -> tuple[Carried | None, list[str]]:
    """Return the recipe that a file carries, if it has a sound one, and any warning."""
    text = _text_of(data)
    if (start := _START.search(text)) is None:
        return None, []
    try:
        record, _ = json.JSONDecoder().raw_decode(text[start.end() : start.end() + _MOST_CHARACTERS])
        return carried_in(record), []
    except NewerRecipeError:
        return None, [_NEWER]
    except (KeyError, TypeError, ValueError, OverflowError, RecursionError):
        return None, [_DAMAGED]


def add_recipe(data: bytes, suffix: str, carried: Carried) -> bytes:
    """Add a recipe to a file that we have just written."""
    spelt = _spelt(carried)
    if suffix == "json":
        # Our tokens start with the extension that holds the palette's name.
        opening = f'"{VENDOR}": {{'
        return _edited(data, lambda text: text.replace(opening, f'{opening}\n      "{_LABEL}": {spelt},', 1))
    comment = f"<!-- {_LABEL}: {spelt} -->" if suffix == "xml" else f"/* {_LABEL}: {spelt} */"
    return _edited(data, lambda text: f"{text}\n{comment}\n")


def replace_recipe(data: bytes, carried: Carried) -> bytes:
    """Put a recipe in the place of the sound one that a file has, and change nothing else."""

    def edit(text: str) -> str:
        start = _START.search(text)
        assert start
        _, end = json.JSONDecoder().raw_decode(text, start.end())
        return text[: start.end()] + _spelt(carried) + text[end:]

    return _edited(data, edit)
