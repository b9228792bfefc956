"""Reading a CSS gradient. Whatever cannot be kept is named in a note."""

import random
import re
from contextlib import suppress

import pytest

from colourmodels.design.gradients.pixels import draw_gradient
from colourmodels.notation.gradients.reading import is_one_gradient, read_gradient
from tests.browser import needs_chromium
from tests.gradients import css_in_chromium, difference_from

KEPT = [
    "linear-gradient(red, blue)",
    "LINEAR-GRADIENT(To Top Right, Red, /* a comment */ Gold 30%, Teal)",
    "linear-gradient(to left bottom, red 10% 30%, gold 30% 60%, teal)",
    "linear-gradient(97.35deg, #7928ca -12.5%, rgba(255, 0, 128, 0.4) 120.4%)",
    "linear-gradient(-0.3turn, red 40%, gold 0, teal, navy 80%, white 20%)",
    "linear-gradient(1rad, red, transparent, hsl(200 80% 40%) calc(50% + 30%))",
    "linear-gradient(0, oklch(0.6 0.1 30), #58a)",
    "linear-gradient(90deg, rgb(from #a65 r g b), #58a)",
    "linear-gradient(in oklab to right, #a65, #58a)",
    "linear-gradient(to right in oklch longer hue, #a76, #689)",
    "linear-gradient(to right in oklch, #a76, transparent)",
    "linear-gradient(to right in hsl increasing hue, blue, red, lime)",
    "linear-gradient(to right in hsl decreasing hue, blue, red)",
    "linear-gradient(to right in hsl, red, cyan, red)",
    "linear-gradient(to right in xyz, red, lime)",
    "-webkit-linear-gradient(left, red, blue)",
    "-webkit-linear-gradient(60deg, red, blue)",
    "radial-gradient(red, blue)",
    "radial-gradient(circle at top left, red, blue 80%)",
    "radial-gradient(closest-side at 30% 40%, red, gold, blue 200%)",
    "radial-gradient(circle farthest-side at right 10% bottom 20%, red, blue)",
    "radial-gradient(ellipse closest-corner at bottom, red, blue)",
    "radial-gradient(closest-corner at 40% 70%, red, blue)",
    "radial-gradient(circle closest-corner at 120% 30% in srgb-linear, red, blue)",
    "radial-gradient(50% 80% at 50% 0%, gold 0%, #0000 100%)",
    "conic-gradient(red, gold, blue)",
    "conic-gradient(from 0.1turn at 25% center, red 90deg, gold 0.5turn 60%, blue)",
]
HINTED = [
    "linear-gradient(to right, red, 30%, blue)",
    "linear-gradient(to right, red 20%, 80%, gold 90%, blue)",
    "linear-gradient(to right, red 40%, 10%, blue)",
    "linear-gradient(to right, red, 20%, gold, blue)",
    "linear-gradient(to right, red, gold, 80%, blue)",
]


@needs_chromium
def test_what_has_no_note_is_as_chromium_draws_it(tmp_path):
    texts = [*KEPT, *HINTED, "repeating-linear-gradient(45deg, red 10%, gold 30%, red 50%)"]
    wrong = {}
    for text, picture in zip(texts, css_in_chromium(tmp_path, texts), strict=True):
        gradient, notes = read_gradient(text)
        assert not notes or text.startswith("repeating"), text
        difference = difference_from(picture, gradient)
        # Chromium draws a hint's curve as a few straight lines.
        if difference > (5 if text in HINTED else 0.5):
            wrong[text] = difference
    assert not wrong


@pytest.mark.parametrize(
    ("text", "named", "positions"),
    [
        ("linear-gradient(red 0, gold 50px, blue 200px)", "200px as 100%", [0, 0.25, 1]),
        ("linear-gradient(red 10%, gold 3em, blue 90%)", "'3em' depend", [0.1, 0.5, 0.9]),
        ("linear-gradient(red, gold calc(100% - 8px), blue)", "calc(100% - 8px)", [0, 0.5, 1]),
        ("radial-gradient(80px, red, blue)", "size '80px'", [0, 1]),
        ("radial-gradient(at 10px 20px, red, blue)", "centre '10px 20px'", [0, 1]),
        ("repeating-linear-gradient(red, blue 50%)", "2 repeats", [0, 0.5, 0.5, 1]),
        ("repeating-linear-gradient(red, blue 0.1%)", "runs once", [0, 0.001]),
        ("linear-gradient(in display-p3, red, blue)", "display-p3", [0, 1]),
        ("linear-gradient(in lch, #a76, #689)", "D65", [0, 1]),
        ("linear-gradient(in hwb, red, blue)", "hwb", [0, 1]),
        ("linear-gradient(in oklch, #0b5fff, #ffd01a)", "a browser clips", [0, 1]),
        ("linear-gradient(in hsl longer hue, white, blue)", "Next to a grey", [0, 1]),
        ("linear-gradient(oklch(0.6 0.1 none), #689)", "'none'", [0, 1]),
        ("linear-gradient(light-dark(red, pink), blue)", "light-dark", [0, 1]),
        ("linear-gradient(var(--Top, red 20%), blue)", "fallback", [0.2, 1]),
        ("linear-gradient(red, blue), radial-gradient(red, gold, blue)", "2 gradients", [0, 1]),
        ("background: linear-gradient(red, blue) 0 0 / 50% no-repeat", "not the background's layout", [0, 1]),
        (".hero { background: #123; background: linear-gradient(red, blue); }", "not the background colour", [0, 1]),
    ],
)
def test_what_cannot_be_kept_is_named(text, named, positions):
    gradient, notes = read_gradient(text)
    assert named in " ".join(notes)
    assert gradient.positions == pytest.approx(positions)


def test_the_rest_of_a_rule_is_named_in_plain_words_and_its_selector_is_no_loss():
    rule = '.hero { background: linear-gradient(red, blue), url("a.jpg") center / cover; color: #fff; }'
    assert read_gradient(rule).notes == [
        "Only the gradient was taken, not the picture, the background's layout or the other CSS"
    ]
    assert read_gradient("@media print { a.hero:hover { background: linear-gradient(red, blue); } }").notes == []


def test_a_declaration_and_its_copies_for_old_browsers_need_no_note():
    text = "background: -moz-linear-gradient(top, red, blue);\nbackground: linear-gradient(red, blue) !important;"
    assert read_gradient(text) == (read_gradient("linear-gradient(red, blue)").design, [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("linear-gradient(red, blue", "closing bracket"),
        ("linear-gradient()", "a stop is missing"),
        ("linear-gradient(45deg)", "no colours"),
        ("linear-gradient(red, blurple)", "'blurple' is not a colour"),
        ("linear-gradient(to middle, red, blue)", "not a direction"),
        ("linear-gradient(45, red, blue)", "needs a unit"),
        ("linear-gradient(in cmyk, red, blue)", "not a way of blending"),
        ("linear-gradient(in oklab longer hue, red, blue)", "not a way of blending"),
        ("linear-gradient(red, 10%, 20%, blue)", "between two colours"),
        ("linear-gradient(red 10deg, blue)", "only a conic"),
        ("linear-gradient(red, blue 1e999%)", "a stop must lie"),
        ("linear-gradient(var(--brand), blue)", "--brand"),
        ("linear-gradient(currentColor, blue)", "depends on the page"),
        ("radial-gradient(at left right, red, blue)", "not a place"),
        ("-webkit-gradient(linear, left top, left bottom, from(red), to(blue))", "there is no"),
        (f"linear-gradient({'red, ' * 100}blue)", "up to 100 stops"),
        (f"linear-gradient({'(' * 5000}{')' * 5000})", "nested"),
    ],
    ids=lambda value: value[:50],
)
def test_a_faulty_gradient_is_refused_with_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_gradient(text)


def test_a_style_sheet_that_has_a_gradient_is_not_one():
    assert is_one_gradient("--hero: linear-gradient(red, blue);")
    assert is_one_gradient("background: red;\nbackground: linear-gradient(red, blue);")
    assert not is_one_gradient("--ink: navy; --hero: linear-gradient(red, blue);")
    assert not is_one_gradient("a { color: red; background: linear-gradient(red, blue) }")


def test_a_muddled_gradient_is_drawn_or_refused():
    chooser = random.Random(4)
    samples = [re.findall(r"[^ ,()]+|.", text) for text in (*KEPT, *HINTED)]
    spare = [word for sample in samples for word in sample] + ["1e999deg", "1e999px", "0%", "calc(1/0)", "'", "[", "}"]
    for _ in range(600):
        words = list(chooser.choice(samples))
        words[chooser.randrange(len(words))] = chooser.choice(spare)
        gradient = None
        with suppress(ValueError):
            gradient = read_gradient("".join(words)).design
        if gradient:
            assert gradient.positions == sorted(gradient.positions)
            assert draw_gradient(gradient, 4, 3).shape == (3, 4, 4)
