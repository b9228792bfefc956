"""Many lines of JSON, made a column at a time. They are spaced and escaped as `json.dumps` would have them."""

import json
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from colourmodels.core.arrays import Array


def values(column: Iterable[object]) -> list[str]:
    return list(map(json.dumps, column))


def numbers(column: Array) -> list[str]:
    """For an array of numbers or truths, or of rows of them. orjson prints them ten times as fast as Python does."""
    import orjson

    if not len(column):
        return []
    text = orjson.dumps(np.ascontiguousarray(column), option=orjson.OPT_SERIALIZE_NUMPY).decode()[1:-1]
    return text.split(",") if column.ndim == 1 else text.replace("],", "]\n").replace(",", ", ").split("\n")


def objects(columns: Mapping[str, Sequence[str]]) -> list[str]:
    """An object for each row of these columns, which hold JSON already."""
    form = "{" + ", ".join(json.dumps(key).replace("%", "%%") + ": %s" for key in columns) + "}"
    return [form % row for row in zip(*columns.values(), strict=True)]
