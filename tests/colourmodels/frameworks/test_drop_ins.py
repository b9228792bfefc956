"""A theme's files for frameworks are complete, read back whole, and have no failing pair."""

import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette
from colourmodels.frameworks.drop_ins import DROP_INS, choose_variables, write_drop_in
from colourmodels.palettes.palette import Palette
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.pairs import pairs_of
from colourmodels.systems.theme_edits import build_theme, with_brand_colour
from colourmodels.systems.themes.statuses import looks_like
from tests.themes import AWKWARD, colour, colours_of, edited, theme_of

PACKAGES = Path(__file__).parents[3] / ".frameworks" / "node_modules"
CODES = [*AWKWARD.values(), *(random.Random(seed).randbytes(3).hex() for seed in range(3))]


def variables(theme, key):
    return choose_variables(theme, DROP_INS[key])[0]


@pytest.mark.parametrize("key", DROP_INS)
def test_a_file_reads_back_whole_and_has_no_failing_pair(key):
    for theme in (*map(theme_of, CODES), theme_of("e4572e", high_contrast=True)):
        palette, warnings = read_palette(write_drop_in(theme, DROP_INS[key])[0], f"a.{DROP_INS[key].suffix}")
        # Every program is read with one warning, which says that it is a program.
        assert len(warnings) == (1 if key == "material-compose" else 0)
        read = colours_of(palette)
        for mode, wanted in variables(theme, key).items():
            if DROP_INS[key].suffix == "css":
                assert {name: read[name, mode] for name in wanted} == wanted
            else:
                roles = {found for name, found in wanted.items() if not name.endswith(("shadow", "layer-color"))}
                assert roles <= {swatch.colour for swatch in palette.swatches}
        pairs = pairs_of(palette.swatches)
        assert {"light", "dark"} <= {pair.mode for pair in pairs}
        assert [(pair.text.name, pair.on.name, pair.mode, pair.ratio) for pair in pairs if not pair.passes] == []


@pytest.mark.skipif(not PACKAGES.is_dir(), reason="run tests/fetch_frameworks to get the frameworks")
@pytest.mark.parametrize(
    ("key", "path", "pattern"),
    [
        ("daisyui", "daisyui/theme/light.css", r"--([\w-]+):"),
        ("material", "@material/web/tokens/_md-sys-color.scss", r"(?m)^  '([a-z-]+)',"),
        (
            "bootstrap",
            "bootstrap/dist/css/bootstrap.css",
            r"--(bs-(?:primary|secondary|tertiary|success|info|warning|danger|light|dark|form-(?:in)?valid)[\w-]*):",
        ),
    ],
)
def test_a_file_has_every_name_that_the_framework_declares(key, path, pattern):
    wanted = set(re.findall(pattern, (PACKAGES / path).read_text()))
    sheet = write_drop_in(theme_of("e4572e"), DROP_INS[key])[0].decode()
    assert len(wanted) > 25
    assert wanted <= set(re.findall(r"--(?:md-sys-color-)?([\w-]+):", sheet))


def test_hand_edits_and_a_second_brand_colour_go_out():
    theme = edited(theme_of("e4572e"), "background", "fffdf5")
    theme = apply_consequences(theme, with_brand_colour(theme, colour("0b5fff"), "srgb"))
    assert variables(theme, "shadcn")["light"]["background"] == colour("fffdf5")
    assert variables(theme, "shadcn")["light"]["chart-2"] == colour("0b5fff")
    assert variables(theme, "daisyui")["light"]["color-secondary"] == colour("0b5fff")
    assert variables(theme, "bootstrap")["light"]["bs-secondary"] == colour("0b5fff")


def test_a_deleted_role_is_made_again_for_its_own_mode():
    theme = theme_of("e4572e")
    kept = tuple(swatch for swatch in theme.swatches if (swatch.name, swatch.mode) != ("background", "dark"))
    without = apply_consequences(theme, replace(theme, swatches=kept))
    assert variables(without, "shadcn")["dark"]["background"] == colours_of(theme)["background", "dark"]


def test_material_keeps_a_readable_brand_as_primary_and_says_when_it_cannot():
    by_mode, remarks = choose_variables(theme_of("0a1f44"), DROP_INS["material"])
    assert by_mode["light"]["md-sys-color-primary"] == colour("0a1f44")
    by_mode, remarks = choose_variables(theme_of("ffd400"), DROP_INS["material"])
    assert by_mode["light"]["md-sys-color-primary-container"] == colour("ffd400")
    assert to_hex(by_mode["light"]["md-sys-color-primary"]) in remarks[0]


def test_wide_colours_are_kept_in_css_and_otherwise_mapped_with_a_warning():
    theme = build_theme("Wide", {"primary": [Colour((1.08, -0.2, 0.1))]}, gamut="display-p3")
    assert b"--color-primary: oklch(" in write_drop_in(theme, DROP_INS["daisyui"])[0]
    assert any("outside sRGB" in warning for warning in write_drop_in(theme, DROP_INS["bootstrap"])[1])


def test_a_palette_that_is_no_theme_is_refused():
    with pytest.raises(ValueError, match="made from a theme"):
        write_drop_in(Palette("Loose"), DROP_INS["shadcn"])


def test_rows_that_were_deleted_are_derived():
    theme = theme_of("e4572e")
    kept = tuple(swatch for swatch in theme.swatches if swatch.group not in ("danger", "neutral"))
    without = apply_consequences(theme, replace(theme, swatches=kept))
    assert "danger" not in {recipe.group for recipe in without.recipes}
    assert looks_like("bad", variables(without, "daisyui")["light"]["color-error"])
