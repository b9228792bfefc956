"""The command `huewright distinct`."""

import json

import pytest

from tests.chart_references import least_difference


def test_the_command_prints_and_writes_a_palette(huewright, tmp_path):
    status, out, _ = huewright("distinct", "-n", 3, "--keep", "#0b5fff", "-o", tmp_path / "chart.css", "--json")
    record = json.loads(out)
    assert status == 0
    assert [(colour["name"], colour["group"], colour["step"]) for colour in record["colours"]] == [
        (f"chart-{step}", "chart", step) for step in "123"
    ]
    assert record["least_difference"] == pytest.approx(
        least_difference([c["hex"] for c in record["colours"]]), abs=0.01
    )
    assert "--chart-1: #0b5fff;" in (tmp_path / "chart.css").read_text()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-n", 1], "2 to 12 colours, not 1"),
        (["-n", 13], "2 to 12 colours, not 13"),
        (["-n", 2, *["--keep", "red"] * 3], "3 colours cannot be kept in a set of 2"),
        (["-n", 2, "--seed", -1], "seed"),
        (["-n", 2, "--on", "nonsense"], "nonsense"),
        (["-n", 2, "-o", "chart.nothing"], "suffix"),
    ],
)
def test_the_command_names_what_is_wrong(huewright, words, cause):
    status, out, errors = huewright("distinct", *words)
    assert (status, out) == (1, "")
    assert cause in errors
