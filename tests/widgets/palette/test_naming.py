"""What the window calls a swatch."""

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from widgets.palette.naming import name_in_its_row, shown_name


def test_an_unnamed_swatch_goes_by_the_survey_name_of_its_colour():
    sage = parse("#87ae73")
    assert (shown_name(Swatch(sage)), name_in_its_row(Swatch(sage))) == ("sage", "sage")
    assert shown_name(Swatch(sage, "leaf\ntop")) == "leaf top"
