"""Making edits to a file's bytes, and leaving all else as it was: encoding, byte-order mark and line ends."""

import codecs
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable

from colourmodels.core.text import LINE_END, decode_unmarked, marked_encoding
from colourmodels.formats.common.edits import Edit


def in_order(edits: Iterable[Edit]) -> list[Edit]:
    """By place, without any that lies inside another. Insertions at one place keep their order."""
    kept: list[Edit] = []
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end > edit.start, -edit.end)):
        last = kept[-1] if kept else None
        if last is None or edit.start >= last.end:
            kept.append(edit)
        elif edit.start == edit.end and isinstance(edit.new, str) and edit.new.startswith("\n"):
            # A new line that was to follow one that is going takes its place.
            kept[-1] = last._replace(new=f"{last.new!s}{edit.new[1:]}\n")
        elif edit.end > last.end:
            kept.append(edit._replace(start=last.end))
    return kept


def apply_edits(data: bytes, edits: Iterable[Edit]) -> bytes:
    ordered = in_order(edits)
    if ordered and isinstance(ordered[0].new, str):
        return _patched_text(data, ordered)
    result = bytearray(data)
    for start, end, new, _ in reversed(ordered):
        assert isinstance(new, bytes)
        result[start:end] = new
    return bytes(result)


def _exact_encoding(data: bytes) -> str:
    """One that keeps the mark as a character."""
    encoding = marked_encoding(data[:4]) or "utf-8"
    if encoding in ("utf-16", "utf-32"):
        return encoding + ("-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be")
    return encoding.removesuffix("-sig")


def _patched_text(data: bytes, edits: list[Edit]) -> bytes:
    encoding = _exact_encoding(data)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    raw = data.decode(encoding, errors)
    legacy = encoding == "utf-8" and decode_unmarked(data)[1]
    # Readers saw no mark, and one character for each line end.
    shifts = [len(raw) - len(raw.lstrip("\ufeff"))]
    places = []
    endings = Counter[str]()
    for ending in re.finditer(LINE_END + "|\n", raw):
        places.append(ending.start() - shifts[-1])
        shifts.append(shifts[-1] + len(ending[0]) - 1)
        endings[ending[0]] += 1
    line_end = max(endings, key=endings.__getitem__, default="\n")

    pieces = []
    done = 0
    for start, end, new, _ in edits:
        assert isinstance(new, str)
        if legacy:
            new = new.encode("cp1252", "replace").decode("ascii", "surrogateescape")
        pieces += [raw[done : start + shifts[bisect_left(places, start)]], new.replace("\n", line_end)]
        done = end + shifts[bisect_left(places, end)]
    return "".join([*pieces, raw[done:]]).encode(encoding, errors)
