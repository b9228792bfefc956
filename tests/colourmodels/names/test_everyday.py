"""The everyday names that ship, against the survey that they came from."""

import csv
import json
import runpy
from pathlib import Path

import pytest

from colourmodels import parse
from colourmodels.names.everyday import everyday_name, everyday_names, survey_names

ROOT = Path(__file__).parents[3]


def test_the_table_is_what_its_script_builds(data):
    script = runpy.run_path(str(ROOT / "packaging/make_names.py"))
    rows = script["make_rows"](json.loads((data / "survey-names.json").read_bytes()))
    assert list(map(tuple, csv.reader(script["TABLE"].read_text().splitlines()))) == rows


def test_no_crude_name_ships_and_no_slip_is_shown():
    names = {entry.name: entry.is_shown for entry in survey_names()}
    crude = ("shit", "poo", "puke", "piss", "vomit", "barf", "snot", "booger", "diarrh", "ugly", "sick")
    assert [name for name in names if any(word in name for word in crude)] == []
    assert not any(names[name] for name in ("liliac", "light urple", "blue blue", "reddish", "tiffany blue"))


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("#87ae73", "sage"),
        ("#c0737a", "dusty rose"),
        ("#653700", "brown"),
        ("#e50000", "red"),
        ("#ff0000", "red"),
        ("#000080", "navy"),
        ("#363737", "dark grey"),
        ("#0000", "transparent"),
    ],
)
def test_a_colour_gets_its_name(code, name):
    assert everyday_name(parse(code)) == name
    assert everyday_names([parse(code)] * 2) == [name, name]


def test_a_css_name_that_misleads_is_not_given_to_its_colour():
    assert everyday_name(parse("darkgrey")) != "dark grey"
    assert everyday_name(parse("brown")) != "brown"
    assert everyday_names([]) == []
