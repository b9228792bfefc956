"""Programs written against a release keep working: today's answers hold all that each release answered."""

import json
from pathlib import Path

import pytest

from tests.contract.questions import ASK, lay_files

RECORDED = [
    pytest.param(kind, question, answer, id=f"{path.stem} {kind} {question}")
    for path in sorted(Path(__file__).with_name("answers").glob("*.json"))
    for kind, question, answer in json.loads(path.read_text())
]


def differences(now, then, place="the answer"):
    """Objects may gain keys, and numbers may move in their last digits. Nothing else may change."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            yield from differences(now[key], value, f"{place}.{key}") if key in now else [f"{place}.{key} is gone"]
    elif isinstance(then, list) and isinstance(now, list) and len(now) == len(then):
        for index, pair in enumerate(zip(now, then, strict=True)):
            yield from differences(*pair, f"{place}[{index}]")
    elif now != (pytest.approx(then, rel=1e-5, abs=1e-6) if isinstance(then, float) else then):
        yield f"{place} was {then!r:.200} and is {now!r:.200}"


@pytest.mark.parametrize(("kind", "question", "answer"), RECORDED)
def test_a_released_answer_still_holds(qapp, tmp_path, monkeypatch, kind, question, answer):
    monkeypatch.chdir(tmp_path)
    lay_files(tmp_path)
    assert list(differences(ASK[kind](question), answer)) == []


@pytest.mark.parametrize("now", [{}, {"a": [1.0]}, {"a": [1.001, "x"]}, {"a": [1.0, "y"]}, {"a": None}])
def test_the_comparison_notices_a_break_and_allows_a_gain(now):
    then = {"a": [1.0, "x"]}
    assert list(differences(now, then))
    assert not list(differences(then | {"b": now}, then))
