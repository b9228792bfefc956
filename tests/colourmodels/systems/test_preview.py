"""Which swatch plays each role in a preview."""

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.preview import scheme_of


def cast(*names):
    scheme = scheme_of([Swatch(parse("red"), name) for name in names])
    return scheme and {role: paint.swatch.name for role, paint in scheme.items()}


def test_shadcns_names_are_cast():
    roles = cast("background", "foreground", "primary", "primary-foreground", "destructive", "ring", "popover")
    wanted = {
        "primary-solid-hover": "primary",
        "primary-on-solid": "primary-foreground",
        "danger-solid": "destructive",
        "focus": "ring",
        "surface-raised": "popover",
    }
    assert roles.items() >= wanted.items()
    assert "success-solid" not in roles


def test_a_page_and_a_text_are_enough_and_are_needed():
    assert cast("background", "text")["primary-solid"] == "text"
    assert cast("background", "primary") is None
