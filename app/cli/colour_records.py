"""What `--json` says of a colour."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from app.cli.json_lines import encode_numbers, encode_objects, encode_values
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import to_hex_all
from colourmodels.core.gamuts import GAMUTS
from colourmodels.spaces import models


def colour_columns(texts: Sequence[str], colours: Colours, presses: Mapping[str, Array]) -> dict[str, list[str]]:
    """Return the fields of the colours' records, each as a column of JSON texts with a row for each colour.

    `presses` gives, for each press's key, which of the colours it can print.
    """
    held = {key: colours.in_gamut(gamut) for key, gamut in GAMUTS.items()} | dict(presses)
    return {
        "input": encode_values(texts),
        "hex": encode_values(to_hex_all(colours)),
        "srgb": encode_numbers(colours.srgb),
        "alpha": encode_numbers(colours.alpha),
        "in_gamut": encode_numbers(colours.in_gamut()),
        "gamuts": encode_objects({key: encode_numbers(inside) for key, inside in held.items()}),
        "also": ["[]"] * len(colours),
        "models": encode_objects({model.key: encode_numbers(model.from_rgb(colours.srgb)) for model in models()}),
    }


def colour_record(text: str, colour: Colour) -> dict[str, Any]:
    record: dict[str, Any] = json.loads(*encode_objects(colour_columns([text], Colours.of([colour]), {})))
    return record
