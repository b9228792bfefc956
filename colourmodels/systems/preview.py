"""Which of a palette's swatches plays each role of a theme in a preview, with stand-ins for those that it lacks."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.pairs import by_role, names_of_text_on
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.themes.names import BRAND_ROWS, PRIMARY, ROW_ROLES, STATUS_ROWS

_MOST_SERIES = 12
# What other systems call some rows.
_OTHER_NAMES = {"danger": ("destructive", "error")}
# The opacity of a colour that stands in for a quieter one.
_DIVIDER = 0.3
_DISABLED = 0.55
_TINT = 0.14
_HOVERED_TINT = 0.22


class Paint(NamedTuple):
    swatch: Swatch
    opacity: float = 1
    """It is below 1 where the swatch stands in for a quieter colour."""

    @property
    def colour(self) -> Colour:
        colour = self.swatch.colour
        return colour if self.opacity == 1 else Colour(colour.srgb, colour.alpha * self.opacity)


Scheme = Mapping[str, Paint]
"""The paint of each role, under the name that a theme gives it. A chart's series are `chart-1` and so on.

The page's roles, primary's and neutral's are always there. Any other row is either whole or missing.
"""


def _first_of(named: Mapping[str, Swatch], *names: str, otherwise: Paint) -> Paint:
    return next((Paint(named[name]) for name in names if name in named), otherwise)


def _cast_page(named: Mapping[str, Swatch]) -> dict[str, Paint]:
    background = Paint(named["background"])
    text = Paint(named["text"])
    surface = _first_of(named, "surface", otherwise=background)
    border = _first_of(named, "border", otherwise=text)
    muted = _first_of(named, "text-muted", otherwise=text)
    return {
        "background": background,
        "surface": surface,
        "surface-raised": _first_of(named, "surface-raised", "popover", "surface-container", otherwise=surface),
        "border": border,
        "border-subtle": _first_of(named, "border-subtle", "outline-variant", otherwise=Paint(border.swatch, _DIVIDER)),
        "text": text,
        "text-muted": muted,
        "text-disabled": _first_of(named, "text-disabled", otherwise=Paint(muted.swatch, _DISABLED)),
    }


def _cast_row(named: Mapping[str, Swatch], row: str, solid: Swatch) -> dict[str, Paint]:
    """Other systems name a fill and the text on it, and Material a quieter pair too."""
    fill = Paint(solid)
    subtle = _first_of(named, f"{row}-subtle", f"{row}-container", otherwise=Paint(solid, _TINT))
    hovered = subtle if subtle.opacity == 1 else Paint(solid, _HOVERED_TINT)
    label = _first_of(named, *names_of_text_on(row), otherwise=Paint(named["background"]))
    stand_ins = {
        "on-solid": label,
        "subtle": subtle,
        "subtle-hover": hovered,
        "text": _first_of(named, f"on-{row}-container", otherwise=fill),
    }
    return {role: _first_of(named, f"{row}-{role}", otherwise=stand_ins.get(role, fill)) for role in ROW_ROLES}


def _find_solids(named: Mapping[str, Swatch]) -> dict[str, Swatch]:
    """Return each row's main fill, by the palette's own name for the row."""
    ours = {
        name.removesuffix("-solid"): swatch
        for name, swatch in named.items()
        if name.endswith("-solid") and not name.endswith("-on-solid")
    }
    usual = (*BRAND_ROWS, *STATUS_ROWS, *_OTHER_NAMES["danger"])
    return ours | {row: named[row] for row in usual if row in named and row not in ours}


def scheme_of(shown: Sequence[Swatch]) -> Scheme | None:
    """Cast the swatches that hold in one mode, or return None if no names tell of a background and a text."""
    named = by_role(shown)
    if "background" not in named or "text" not in named:
        return None
    solids = _find_solids(named)
    rows = {}
    for part in (NEUTRAL, *STATUS_ROWS):
        if row := next((name for name in (part, *_OTHER_NAMES.get(part, ())) if name in solids), None):
            rows[part] = row
    brands = sorted((row for row in solids if row not in rows.values()), key=lambda row: row != PRIMARY)
    rows |= dict(zip(BRAND_ROWS, brands, strict=False))
    scheme = _cast_page(named)
    for part, row in ({PRIMARY: "", NEUTRAL: ""} | rows).items():
        cast = _cast_row(named, row, solids.get(row, named["text"]))
        scheme |= {f"{part}-{role}": paint for role, paint in cast.items()}
    scheme["focus"] = _first_of(named, "focus", "ring", otherwise=scheme["primary-border"])
    chart = [swatch for swatch in shown if swatch.group == "chart"] or [solids[row] for row in brands]
    series = chart[:_MOST_SERIES] or [named["text"]]
    return scheme | {f"chart-{number}": Paint(swatch) for number, swatch in enumerate(series, 1)}
