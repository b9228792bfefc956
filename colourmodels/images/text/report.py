"""The texts that were found in a picture, in words."""

from collections import Counter
from collections.abc import Iterable, Sequence

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.images.picture import Picture, full_scale
from colourmodels.images.text.found import FoundText


def count_lines(count: int) -> str:
    return "1 line" if count == 1 else f"{count:,} lines"


def summarise(texts: Sequence[FoundText]) -> str:
    failing = sum(text.fails for text in texts)
    if not texts:
        return "No text was found."
    if not failing:
        return f"Found {count_lines(len(texts))} of text, and none fails WCAG AA."
    return f"Found {count_lines(len(texts))} of text, and {failing:,} {'fails' if failing == 1 else 'fail'} WCAG AA."


def name_pair(text: FoundText) -> str:
    return f"{to_hex(text.colour)} on {to_hex(text.ground)}"


def list_remarks(text: FoundText) -> list[str]:
    remarks = []
    if text.is_worst_part:
        remarks.append("worst part")
    if text.doubt:
        remarks.append("uncertain")
    return remarks


def describe(text: FoundText) -> str:
    """Return a row of a table, with the text's box as `--region` takes it."""
    figures = f"{text.contrast.ratio_text:>8}  Lc {text.contrast.apca:4.0f}"
    box = ",".join(map(str, text.box))
    return f"{figures}  {name_pair(text)}  at {box:16} {'; '.join([text.verdict, *list_remarks(text)])}"


def group_by_pair(texts: Iterable[FoundText]) -> list[list[FoundText]]:
    """Gather the lines that have the same colours, since one change mends them all. The worst come first."""
    groups: dict[object, list[FoundText]] = {}
    for text in sorted(texts, key=lambda text: (text.contrast.ratio, text.doubt is not None)):
        groups.setdefault((text.colour, text.ground, text.is_worst_part), []).append(text)
    return list(groups.values())


def warn_of_transparency(picture: Picture) -> list[str]:
    if picture.opaque or picture.pixels[..., 3].min() == full_scale(picture.pixels):
        return []
    return ["what is transparent was taken to lie over white"]


def list_warnings(picture: Picture, texts: Sequence[FoundText]) -> list[str]:
    warnings = warn_of_transparency(picture)
    if not texts:
        warnings.append("to measure something that was missed, give a region round it")
    if uneven := sum(text.is_worst_part for text in texts):
        warnings.append(f"the colours vary along {count_lines(uneven)}, so the worst part is given")
    for doubt, count in Counter(text.doubt for text in texts if text.doubt).items():
        warnings.append(f"the figures for {count_lines(count)} are uncertain: {doubt.value}")
    return warnings


def write_report(picture: Picture, texts: Sequence[FoundText]) -> str:
    notes = (f"Note: {warning}." for warning in list_warnings(picture, texts))
    return "\n".join([summarise(texts), *map(describe, texts), *notes])
