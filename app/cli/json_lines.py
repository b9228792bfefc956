"""Many lines of JSON, made a column at a time. They are spaced and escaped as `json.dumps` would have them."""

import json
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from colourmodels.core.arrays import Array


def encode_values(column: Iterable[object]) -> list[str]:
    """Return each value as JSON."""
    return list(map(json.dumps, column))


def encode_numbers(column: Array) -> list[str]:
    """Return each item or row of a numeric or boolean array as JSON. orjson is ten times as fast as `json` here."""
    import orjson

    if not len(column):
        return []
    text = orjson.dumps(np.ascontiguousarray(column), option=orjson.OPT_SERIALIZE_NUMPY).decode()[1:-1]
    return text.split(",") if column.ndim == 1 else text.replace("],", "]\n").replace(",", ", ").split("\n")


def encode_objects(columns: Mapping[str, Sequence[str]]) -> list[str]:
    """Return a JSON object for each row of these columns, whose cells are JSON already."""
    form = "{" + ", ".join(json.dumps(key).replace("%", "%%") + ": %s" for key in columns) + "}"
    return [form % row for row in zip(*columns.values(), strict=True)]
