"""Python's own json is the reference."""

import json

import numpy as np
import pytest

from app.cli.json_lines import encode_numbers, encode_objects, encode_values


def test_every_number_comes_back_bit_for_bit():
    rows = np.frombuffer(np.random.default_rng(0).bytes(8 * 3 * 5000)).reshape(-1, 3)
    rows = np.concatenate([rows[np.isfinite(rows).all(axis=1)], [[0.0, -0.0, 5e-324], [1.0, 1e-5, 1e16]]])
    for column in (rows, rows[:, 1], np.asfortranarray(rows)):
        read = [json.loads(text, parse_int=str) for text in encode_numbers(column)]
        assert np.array(read).tobytes() == column.tobytes()


@pytest.mark.parametrize("count", [0, 1, 3])
def test_lines_are_spelt_as_json_dumps_has_them(count):
    rows = np.random.default_rng(1).uniform(-360, 360, (count, 3))
    texts = ['"], [%s', "blå\n", "\udcff"][:count]
    columns = {
        "text": encode_values(texts),
        "100% é": encode_numbers(rows),
        "in": encode_objects({"big": encode_numbers(rows[:, 0] > 0)}),
    }
    assert encode_objects(columns) == [
        json.dumps({"text": text, "100% é": row, "in": {"big": row[0] > 0}})
        for text, row in zip(texts, rows.tolist(), strict=True)
    ]
