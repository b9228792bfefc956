"""What an export will hold: its text, its picture, or for a binary file the colours that come back from it."""

import numpy as np
import pytest

from app.files.palettes import INKS, ExportOptions
from app.panels.palettes.export_preview import build_preview
from colourmodels import parse
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.profiles.catalogue import find_inking_press
from tests.little_cms import needs_little_cms, transicc

pytestmark = needs_little_cms


def test_the_export_preview_shows_inks_as_they_print(qapp):
    palette = Palette("Mint", (Swatch(parse("#6cc5b0")),))
    press = find_inking_press("fogra39")
    (shown,) = build_preview(palette, ExportOptions("ase", INKS + press.key), press).swatches
    printed = transicc(press.key, "*sRGB", transicc("*sRGB", press.key, [[0x6C, 0xC5, 0xB0]]))[0]
    assert np.array(shown.colour.srgb) * 255 == pytest.approx(printed, abs=1.5)
