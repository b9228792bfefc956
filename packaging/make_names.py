"""Builds colourmodels/names/survey.csv from the results of the xkcd colour survey.

Usage: .venv/bin/python packaging/make_names.py SURVEY.json, where the file maps each name to its hex code.
"""

import csv
import json
import re
import sys
from pathlib import Path

import numpy as np

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.notation import css

TABLE = Path(__file__).parent.parent / "colourmodels/names/survey.csv"

# A name with one of these words is left out.
CRUDE = """
    barf bile booger diarrhea dried gross icky nasty piss poo poop puke shit sick sickly snot ugly vomit
""".split()  # noqa: SIM905
# These name no colour by themselves, so they are left out too.
EMPTY = ("bland", "dark", "pale")

# The rest can all be typed. A name with one of the words below is never shown, since it would look like our mistake.
MISSPELT = """
    azul burple creme fluro forrest kelley lavendar liliac manilla ocher ocre orangeish perrywinkle purpleish rosa
    siena terracota toupe urple
""".split()  # noqa: SIM905
CHATTY = """
    bluey boring browny darkish greeny hint lighter lightish nice orangey pinky purpley purply really reddy tealish
    weird yellowy
""".split()  # noqa: SIM905
UNKIND = ("bruise", "dirty", "hospital", "pig", "poison", "radioactive", "slime", "toxic")
TRADE_MARKS = ("barbie", "barney", "kermit", "tiffany", "windows")
# Nor is a name that is only an adjective, or that says a word twice.
_UNFINISHED = re.compile(
    r"""
      ^ (?: \w+ish | golden | royal | sandy | off[ ](?!white)\w+ ) $
    | \b (\w+) [ ] \1 \b
    """,
    re.VERBOSE,
)
# Of two spellings, the one with spaces is kept, unless the other is among these.
USUAL_SPELLINGS = ("aquamarine", "bubblegum pink", "eggshell", "goldenrod", "terracotta")
# A name that CSS has too is also shown for CSS's colour, if that is within this CIEDE2000 of what people mean by it.
AGREES_WITHIN = 21


def is_fit_to_show(name: str) -> bool:
    unfit = {*MISSPELT, *CHATTY, *UNKIND, *TRADE_MARKS}
    return not (unfit & set(name.split()) or _UNFINISHED.search(name) or "/" in name)


def agree(first: Colour, second: Colour) -> bool:
    return ciede2000(lab_of(np.array([first.srgb])), lab_of(np.array([second.srgb])))[0] < AGREES_WITHIN


def make_rows(survey: dict[str, str]) -> list[tuple[str, str, str]]:
    """Return each name, its hex code, and whether it is shown. Of names that differ only in spacing, one is kept."""
    rows = set()
    seen = set()
    for name in sorted(survey, key=lambda name: (name not in USUAL_SPELLINGS, " " not in name, name)):
        letters = re.sub("[^a-z]", "", name)
        if name in EMPTY or set(CRUDE) & set(name.split()) or letters in seen:
            continue
        seen.add(letters)
        use = "shown" if is_fit_to_show(name) else "typed"
        rows.add((name, survey[name], use))
        in_css = css.named_colours().get(letters)
        if in_css and agree(css.read_hex(survey[name][1:]), in_css):
            rows.add((name, to_hex(in_css), use))
    return sorted(rows)


if __name__ == "__main__":
    with TABLE.open("w", encoding="utf-8", newline="") as table:
        csv.writer(table, lineterminator="\n").writerows(make_rows(json.loads(Path(sys.argv[1]).read_bytes())))
