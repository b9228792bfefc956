"""The words that ideas can start from, as `words.toml` lists them."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Any

from colourmodels.core.colour import Colour, from_bytes


class Part(StrEnum):
    """The part that a word plays. `words.toml` explains each."""

    TONE = "tones"
    SUBJECT = "subjects"
    KIND = "kinds"


@dataclass(frozen=True)
class Meaning:
    part: Part
    colours: tuple[Colour, ...]
    lightness: tuple[float, float] | None = None
    chroma: float = 1.0
    hue: float | None = None


def _read_meaning(part: Part, entry: str | dict[str, Any]) -> Meaning:
    fields: dict[str, Any] = {"colours": entry} if isinstance(entry, str) else entry
    span = fields.get("lightness")
    return Meaning(
        part=part,
        colours=tuple(from_bytes(*bytes.fromhex(code)) for code in fields["colours"].split()),
        lightness=(span[0], span[1]) if span else None,
        chroma=fields.get("chroma", 1.0),
        hue=fields.get("hue"),
    )


@cache
def vocabulary() -> Mapping[str, Meaning]:
    """Return each word's meaning, in the file's order. A hyphen in the file is a space here."""
    tables = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))
    meanings: dict[str, Meaning] = {}
    for part in Part:
        for words, entry in tables[part].items():
            meanings |= dict.fromkeys((word.replace("-", " ") for word in words.split()), _read_meaning(part, entry))
    return meanings
