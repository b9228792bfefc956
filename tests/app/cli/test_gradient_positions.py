"""Positions follow CSS Images 3, "Color Stop Fixup". In HSL, the way from red to lime is straight through yellow."""

import json

import pytest

RED = "#ff0000"
YELLOW = "#ffff00"
LIME = "#00ff00"
BLUE = "#0000ff"


def stops_of(huewright, *words):
    status, out, _ = huewright("gradient", *words, "--model", "hsl", "--json")
    assert status == 0
    record = json.loads(out)
    stops = [(stop["hex"], round(stop["at"] * 100, 3)) for stop in record["stops"]]
    assert record["css"] == f"linear-gradient(to right, {', '.join(f'{code} {at:g}%' for code, at in stops)})"
    return stops


def test_a_percentage_is_not_alpha(huewright):
    assert huewright("gradient", "#ff0000 0%", "#0000ff 100%") == huewright("gradient", "#ff0000", "#0000ff")


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (("red 20%", "lime 60%"), [(RED, 20), (YELLOW, 40), (LIME, 60)]),
        (("rgb(100% 0% 0%) 50%", "00ff00"), [(RED, 50), (YELLOW, 75), (LIME, 100)]),
        (("f00 0", "ff0 12.5%"), [(RED, 0), (YELLOW, 12.5)]),
        (("red 40%", "yellow", "lime", "yellow 70%"), [(RED, 40), (YELLOW, 50), (LIME, 60), (YELLOW, 70)]),
        (("red 50%", "blue 50%"), [(RED, 50), (BLUE, 50)]),
        (("red 80%", "blue 10%"), [(RED, 80), (BLUE, 80)]),
        (("red 0% 30%", "blue 30% 100%"), [(RED, 0), (RED, 30), (BLUE, 30), (BLUE, 100)]),
        (("red -100%", "lime"), [(YELLOW, 0), (LIME, 100)]),
        (("red", "lime 200%"), [(RED, 0), (YELLOW, 100)]),
        (("red 150%", "lime"), [(RED, 0), (RED, 100)]),
        (("#ff000080 25%", "#ff000080 75%", "blue 75%"), [(RED + "80", 75), (BLUE, 75)]),
    ],
)
def test_positions(huewright, words, expected):
    assert stops_of(huewright, *words) == expected


def test_the_longer_way_is_taken_only_between_stops(huewright):
    stops = stops_of(huewright, "red 20%", "lime 60%", "--longer")
    assert (stops[0], stops[-1]) == ((RED, 20), (LIME, 60))
    assert (BLUE, 40) in stops


@pytest.mark.parametrize(
    ("text", "code"), [("rgb(255 0 0 / 50%)", "#ff000080"), ("120 100% 50%", LIME), ("hsl 120 100% 50%", LIME)]
)
def test_a_colour_keeps_its_own_percentages(huewright, text, code):
    assert stops_of(huewright, text, "blue")[0] == (code, 0)


def test_a_position_beyond_reason_is_refused(huewright):
    status, _, error = huewright("gradient", "red", "blue 1e999%")
    assert status == 1
    assert "position must lie between" in error
