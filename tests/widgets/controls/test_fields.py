"""Text fields that show a value, hand on only what the user changed, and say what is wrong with it."""

import pytest

from tests.driving import enter
from tests.gestures import slider_rows


@pytest.mark.parametrize("typed", ["0,25", " .25", "25%"])
def test_number_fields_take_a_comma_or_a_point(window, typed):
    enter(slider_rows(window)[0].field, typed)
    assert window.state.selection.coordinates[0] == 0.25
