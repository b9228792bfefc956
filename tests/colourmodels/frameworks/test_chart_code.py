"""Scales and chart colours as code. matplotlib itself loads its form."""

import json
from dataclasses import replace

import matplotlib as mpl
import pytest
import tinycss2
from matplotlib.figure import Figure

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.ramps.making import make_ramp
from colourmodels.design.ramps.recipe import RampRecipe
from colourmodels.frameworks.chart_code import write_chart_code
from colourmodels.palettes.ramps import new_ramp_palette


def scale_of(count=9, diverging=False):
    palette = new_ramp_palette(make_ramp(RampRecipe((parse("navy"), parse("orange")), count, diverging)))
    return palette, [to_hex(swatch.colour) for swatch in palette.swatches]


def run(palette):
    names = {}
    exec(write_chart_code(palette, "matplotlib"), names)
    return names


@pytest.mark.parametrize(("count", "diverging"), [(9, False), (11, True), (256, False)])
def test_matplotlib_draws_the_steps(count, diverging):
    palette, codes = scale_of(count, diverging)
    names = run(palette)
    image = Figure().subplots().imshow([range(count)], cmap=names["heat_map_scale"])
    assert [mpl.colors.to_hex(pixel) for pixel in image.to_rgba(image.get_array())[0]] == codes
    assert [mpl.colors.to_hex(names["heat_map_scale_smooth"](end)) for end in (0.0, 1.0)] == [codes[0], codes[-1]]


def test_matplotlib_gives_each_series_a_chart_colour():
    palette, codes = scale_of(3)
    with mpl.rc_context():
        run(replace(palette, ramp=None))
        assert [line.get_color() for line in Figure().subplots().plot([[1, 2, 3]])] == codes


@pytest.mark.parametrize("name", ["class", "2024 rain", "降水", '"); import os #', "mpl", ""])
def test_any_name_makes_a_safe_identifier(name):
    names = run(replace(scale_of()[0], name=name))
    assert sum(isinstance(value, mpl.colors.Colormap) for value in names.values()) == 2


def test_vega_and_css_are_well_formed():
    palette, codes = scale_of(diverging=True)
    assert json.loads(write_chart_code(palette, "Vega")) == {"range": codes, "domainMid": 0}
    [rule] = tinycss2.parse_stylesheet(write_chart_code(palette, "CSS"), skip_whitespace=True)
    declarations = tinycss2.parse_blocks_contents(rule.content, skip_whitespace=True)
    values = [tinycss2.serialize(declaration.value).strip() for declaration in declarations]
    assert values == [*codes, f"linear-gradient(to right, {', '.join(codes)})"]
