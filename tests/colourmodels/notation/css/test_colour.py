"""color-mix(), relative colours and calc()."""

import pytest
from coloraide import Color
from hypothesis import given
from hypothesis import strategies as st

import colourmodels as cm

# Red, green, blue and alpha, as Chromium 156 computes them.
IN_CHROMIUM = [
    ("color-mix(in srgb, red, blue)", (0.5, 0.0, 0.5, 1)),
    ("color-mix(red 25%, blue)", (0.3164, 0.2788, 0.8218, 1)),
    ("color-mix(in oklab, #3a7bd5 50%, transparent)", (0.2275, 0.4824, 0.8353, 0.5)),
    ("color-mix(in oklch, white, #3a7bd5)", (0.6138, 0.744, 0.9295, 1)),
    ("color-mix(in hsl longer hue, 30% red, teal)", (0.0, 0.6514, 0.0651, 1)),
    ("color-mix(in lch decreasing hue, gold, navy 80%)", (0.5286, -0.1656, 0.4901, 1)),
    ("color-mix(in srgb-linear, red 20%, blue 30%)", (0.6652, -0.0, 0.7978, 0.5)),
    ("color-mix(in hwb, red 90%, lime calc(10% * 6))", (1.0, 0.8, 0.0, 1)),
    ("color-mix(in srgb, rgb(none 0 0), rgb(200 100 0))", (0.7843, 0.1961, 0.0, 1)),
    ("color-mix(in srgb, color-mix(in lab, red, white) 40%, oklch(from teal l c 300))", (0.7072, 0.4816, 0.5719, 1)),
    ("rgb(from #3a7bd5 b g r / calc(alpha / 2))", (0.8353, 0.4824, 0.2275, 0.5)),
    ("rgb(from rgb(10 20 30 / 0.4) r g b)", (0.0392, 0.0784, 0.1176, 0.4)),
    ("rgb(from red calc(r * 1.2) g b)", (1.2, 0.0, 0.0, 1)),
    ("hsl(from #3a7bd5 calc(h + 180) s calc(l - 10))", (0.7111, 0.4765, 0.1516, 1)),
    ("hwb(from teal h calc(w + 20) b)", (0.2, 0.502, 0.502, 1)),
    ("oklch(from #3a7bd5 calc(l * 0.8) min(c, 0.1) h)", (0.2035, 0.3561, 0.5714, 1)),
    ("oklch(from tomato clamp(0.2, l + 0.5, 0.9) 0.02 calc(h - 400))", (0.9152, 0.8505, 0.8752, 1)),
    ("lab(from gold round(down, l, 25) calc(-1 * a) abs(b))", (0.8141, 0.7226, -0.1805, 1)),
    ("color(from #3a7bd5 xyz-d50 x calc(y * 1.1) z)", (0.1079, 0.5218, 0.8328, 1)),
    ("alpha(from #3a7bd5 / 30%)", (0.2275, 0.4824, 0.8353, 0.3)),
    ("rgb(calc(10 + 2 * (30 - 5)) calc(50% / 2) max(3, 200, 7))", (0.2353, 0.251, 0.7843, 1)),
    ("rgb(mod(-20, 100) calc(100 + rem(-20, 100)) hypot(30, 40))", (0.3137, 0.3137, 0.1961, 1)),
    ("rgb(calc(255 * sin(30deg)) pow(2, 7) calc(log(8, 2) * sqrt(100) * exp(1)))", (0.502, 0.502, 0.3216, 1)),
    ("rgb(calc(infinity) calc(0 / 0) clamp(none, 300, 100))", (1.0, 0.0, 0.3922, 1)),
    ("hsl(calc(0.25turn + 30deg) 50% calc(100% / 3))", (0.1686, 0.502, 0.1686, 1)),
    ("hsl(atan2(1, -1) 80% 40%)", (0.0784, 0.7216, 0.2392, 1)),
    ("hsl(120 150% 30%)", (0.0, 0.6, 0.0, 1)),
    ("hwb(100 20% -30%)", (0.4667, 1.0, 0.2, 1)),
    ("contrast-color(#777)", (0.0, 0.0, 0.0, 1)),
    ("contrast-color(navy)", (1.0, 1.0, 1.0, 1)),
]
hexes = st.integers(0, 0xFFFFFF).map("#{:06x}".format)


def channels(text):
    colour = cm.parse(text, strict=True)
    return (*colour.srgb, colour.alpha)


@pytest.mark.parametrize(("text", "expected"), IN_CHROMIUM)
def test_against_a_browser(text, expected):
    assert channels(text) == pytest.approx(expected, abs=0.6 / 255)
    assert cm.parse(f"--brand: {text.upper()};") == cm.parse(text, strict=True)


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("color-mix(in srgb, red, lime, blue)", "rgb(85 85 85)"),
        ("color-mix(in srgb, red 60%, lime, blue)", "rgb(153 51 51)"),
        ("device-cmyk(0 81% 81% 30% / 0.5)", "rgb(178.5 33.915 33.915 / 0.5)"),
        ("var(--a, var(--b, red))", "red"),
        ("rgb(var(--channels, 1 2 3) / var(--opacity, 50%))", "rgb(1 2 3 / 0.5)"),
        ("light-dark(red, blue)", "red"),
        ("hsl(120 150% 50%)", "lime"),
    ],
)
def test_by_the_specification(text, same):
    assert channels(text) == pytest.approx(channels(same))


@pytest.mark.parametrize(
    "text",
    [
        *("rgb(from red r, g, b)", "rgb(from red r g)", "rgb(from r g b)", "rgb(1 + 2 3 4)", "rgb(calc() 0 0)"),
        *("rgb(calc(1px) 0 0)", "hsl(from red calc(h + 1deg) s l)", "color-mix(in srgb, red)", "color-mix(in srgb,)"),
        *("color-mix(in srgb, red 1% 2%, blue)", "color-mix(in srgb, red 0.5, blue)", "light-dark(red)", "calc(1)"),
        *("rgb(1 2 3) red", "rgb(1 2 3))", "cmyk(0 0 0 0)", "var(a, red)", "1rem", "0 0 #000", "url(a.png)"),
    ],
)
def test_what_is_not_a_css_colour_is_refused(text):
    with pytest.raises(ValueError, match="cannot read"):
        cm.parse(text, strict=True)


@given(hexes, st.sampled_from(["rgb", "hsl", "hwb", "lab", "lch", "oklab", "oklch"]))
def test_a_relative_colour_that_changes_nothing_is_its_origin(origin, name):
    assert channels(f"{name}(from {origin} {' '.join(name[-3:])})") == pytest.approx(channels(origin), abs=1e-3)


@given(hexes, hexes, st.integers(0, 100), st.sampled_from(["srgb", "srgb-linear", "oklab", "lab"]))
def test_a_mix_lies_on_the_line_between_its_colours(first, second, share, space):
    ends = zip(Color(first).convert(space).coords(), Color(second).convert(space).coords(), strict=True)
    between = Color(space, [(a * share + b * (100 - share)) / 100 for a, b in ends]).convert("srgb")
    assert channels(f"color-mix(in {space}, {first} {share}%, {second})") == pytest.approx([*between], abs=1e-6)


sums = st.recursive(
    st.integers(-9, 9).map(str),
    lambda inner: st.tuples(
        st.sampled_from(["{} + {}", "{} - {}", "{} * {}", "({} - {}) / 4", "min({}, {})", "max({}, {})"]), inner, inner
    ).map(lambda parts: parts[0].format(*parts[1:])),
    max_leaves=8,
)


@given(sums)
def test_calc_agrees_with_python(expression):
    assert channels(f"color(srgb calc({expression}) 0 0)")[0] == pytest.approx(eval(expression))


@given(st.sampled_from(["rgb", "hsl", "hwb", "lab", "oklch"]), st.lists(st.floats(-50, 400), min_size=3, max_size=3))
def test_the_short_cut_for_plain_colours_changes_nothing(name, numbers):
    plain, calculated = (" ".join(frame.format(number) for number in numbers) for frame in ("{}", "calc({})"))
    assert channels(f"{name}({plain})") == channels(f"{name}({calculated})")
