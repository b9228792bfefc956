"""What the commands that print a palette share."""

from typing import Any

from app.cli.common import complain
from colourmodels.core.colour import InkColour, in_gamut
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import to_hex_all
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.press import Press
from colourmodels.systems.pairs import Pair


def palette_record(palette: Palette, warnings: list[str], press: Press | None = None) -> dict[str, Any]:
    codes = to_hex_all(Colours.of([swatch.colour for swatch in palette.swatches]))
    colours = [
        {
            "name": swatch.name,
            "hex": code,
            "alpha": swatch.colour.alpha,
            "srgb": list(swatch.colour.srgb),
            "in_gamut": in_gamut(swatch.colour),
            **{key: getattr(swatch, key) or None for key in ("group", "step", "mode", "alias")},
            **({"cmyk": [100 * ink for ink in swatch.colour.inks]} if isinstance(swatch.colour, InkColour) else {}),
            **({"spot": True} if swatch.spot else {}),
            **({"prints": in_gamut(swatch.colour, press)} if press else {}),
        }
        for swatch, code in zip(palette.swatches, codes, strict=True)
    ]
    return {"name": palette.name, "colours": colours, "warnings": warnings}


def pair_record(pair: Pair) -> dict[str, Any]:
    return {"text": pair.text.name, "on": pair.on.name, "mode": pair.mode, "needs": pair.needs, "ratio": pair.ratio}


def warn(warnings: list[str]) -> None:
    for warning in warnings:
        complain(f"warning: {warning}")
