import base64
import gzip
import os
import re
import subprocess
import sys

import numpy as np
import pytest

from app.files.pictures import is_picture, load
from tests.browser import drawn_pictures, needs_chromium
from tests.picture_files import BLUE, FIXTURES, by_pillow, flat, iccp, opened, png, qt_profile, svg, taken

pytestmark = pytest.mark.usefixtures("qapp")


def square(attributes=""):
    return f'<rect width="10" height="10" {attributes}/>'


def embedded(content, kind="png"):
    return f'<image width="10" height="10" href="data:image/{kind};base64,{base64.b64encode(content).decode()}"/>'


@pytest.mark.parametrize(
    ("body", "alpha"),
    [
        (square('fill="#3a7bd5"'), 255),
        (square('fill="hsl(214.8 64.9% 53.1%)"'), 255),
        (square('fill="#3a7bd50d"'), 13),
        (square('style="fill: rgba(58, 123, 213, .4)" fill-opacity="50%"'), 51),
        (square('class="a"') + "<style>.a { fill: #3a7bd5 }</style>", 255),
        ("<style>:root { --brand: #3a7bd5 }</style>" + square('fill="var(--brand, red)"'), 255),
        ("<style>svg { color: #3a7bd5 }</style>" + square('fill="currentcolor"'), 255),
        (square('fill="url(#missing) var(--missing, #3a7bd5)"'), 255),
        (
            '<linearGradient id="g"><stop stop-color="#3a7bd566" stop-opacity=".5"/></linearGradient>'
            + square("fill=\"url('#g')\""),
            51,
        ),
        ("<defs>" + square('id="r"') + '</defs><use xlink:href="#r" fill="#3a7bd5"/>', 255),
        (embedded(png(flat(BLUE))), 255),
    ],
)
def test_colours_are_drawn_as_css_reads_them(tmp_path, body, alpha):
    loaded = opened(tmp_path, svg(body))
    assert taken(loaded, 5, 5) == pytest.approx([*BLUE, alpha], abs=0.01 if alpha == 255 else 1)
    assert not loaded.warnings


@pytest.mark.parametrize(
    ("body", "note"),
    [
        (square('fill="bleu"'), "cannot be read.*bleu"),
        (square('fill="var(--elsewhere)"'), "cannot be read.*--elsewhere"),
        (square('fill="color(display-p3 1 0 0)"'), "outside sRGB"),
        (square('style="clip-path: inset(2px)"'), "CSS clipping shapes"),
        (square('style="transform: rotate(45deg)"'), "CSS transforms"),
        (square('style="filter: drop-shadow(9px 9px red)"'), "CSS shadows"),
        (square('style="r: 4px"'), "shapes set by CSS"),
        (square('stroke-width="calc(1px + 2px)"'), "stroke-width: calc"),
        ("<style>rect { fill: red !important } #a { fill: blue !important }</style>", "order among !important"),
        ("<style>g { rect { fill: red } }</style>", "nested CSS rules"),
        ("<style>:root { background-color: red }</style>", "CSS background"),
        ("<foreignObject/><set/>", "foreignObject.*animation"),
        ("<style>rect:not(.a) { fill: red } @media print { rect { fill: red } }</style>", r"@media.*:not\(.a\)"),
        (embedded(png(flat(BLUE), iCCP=iccp(qt_profile("DisplayP3")))), "profile of an embedded picture"),
    ],
)
def test_what_cannot_be_drawn_is_reported(tmp_path, body, note):
    assert re.search(note, " ".join(opened(tmp_path, svg(body)).warnings))


@pytest.mark.parametrize("link", ["{}/data.png", "file://{}/data.png", "data.png", "data:,/../data.png"])
def test_no_other_file_is_read(tmp_path, monkeypatch, link):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data.png").write_bytes(png(flat(BLUE)))
    image = f'<image width="10" height="10" xlink:href="{link.format(tmp_path)}"/>'
    in_filter = f'<filter id="f"><feImage href="{link.format(tmp_path)}"/></filter>' + square('filter="url(#f)"')
    for body in (image, in_filter, embedded(svg(image), "svg+xml")):
        loaded = opened(tmp_path, svg(body))
        assert not loaded.picture.pixels[..., 3].any()
        assert loaded.warnings


def test_a_link_to_a_missing_part_is_not_taken_for_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "#data.png").write_bytes(png(flat(BLUE)))
    body = '<filter id="f"><feImage href="#data.png"/></filter>' + square('filter="url(#f)"')
    assert not opened(tmp_path, svg(body)).picture.pixels[..., 3].any()


def test_entities_come_only_from_the_file(tmp_path):
    assert taken(opened(tmp_path, b'<!DOCTYPE svg [<!ENTITY c "#3a7bd5">]>' + svg(square('fill="&c;"'))))[:3] == [*BLUE]
    (tmp_path / "other").write_text(square())
    with pytest.raises(ValueError, match="XML cannot be read"):
        opened(tmp_path, f'<!DOCTYPE svg [<!ENTITY c SYSTEM "{tmp_path}/other">]>'.encode() + svg("&c;"))


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        ('width="1in" height="36pt"', (96, 48)),
        ('viewBox="-5 -5 30 20" width="100%"', (30, 20)),
        ('viewBox="0,0,30,20" height="60"', (90, 60)),
    ],
)
def test_its_size_is_csss(tmp_path, size, expected):
    assert opened(tmp_path, gzip.compress(svg(square(), size))).picture.whole[2:] == expected


def test_a_drawing_keeps_its_proportions(tmp_path):
    content = svg(square('fill="#3a7bd5"'), 'width="40" height="20" viewBox="0 0 10 10"')
    loaded = opened(tmp_path, content)
    assert np.flatnonzero(loaded.picture.pixels[5, :, 3]).tolist() == list(range(10, 30))
    assert (taken(loaded, 20), loaded.warnings) == ([*BLUE, 255], ())


def test_a_drawing_with_no_size_is_as_large_as_its_parts(tmp_path):
    loaded = opened(tmp_path, svg(square('x="30" y="-5" fill="#3a7bd5"'), ""))
    assert (loaded.picture.whole[2:], taken(loaded)) == ((10, 10), [*BLUE, 255])


def test_faint_parts_that_overlap_are_reported(tmp_path):
    assert "faintest" in opened(tmp_path, svg(square('fill="#ff00000d"') + square('fill="#3a7bd50d"'))).warnings[0]


@pytest.mark.parametrize("font", ["", 'font-family="sans-serif"', 'font-family="No Such Font"'])
def test_text_is_drawn(tmp_path, font):
    body = f'<text y="70" font-size="80" fill="#3a7bd5" {font}>H<tspan>H</tspan></text>'
    loaded = opened(tmp_path, svg(body, 'width="160" height="80"'))
    solid = loaded.picture.pixels[loaded.picture.pixels[..., 3] == 255]
    assert np.unique(solid, axis=0).tolist() == [[*BLUE, 255]]
    assert not loaded.warnings


def test_a_mask_of_alpha(data):
    loaded = load(data / "hard" / "s-maska.svg")
    assert (taken(loaded, 10, 10), loaded.warnings) == ([*BLUE, 255], ())


def test_a_gradient_in_linear_light_is_reported(data):
    assert "linearRGB" in load(data / "hard" / "s-lin.svg").warnings[0]


@needs_chromium
@pytest.mark.slow
def test_what_has_no_warning_is_as_chromium_draws_it(tmp_path):
    def blue(attributes=""):
        return square(f'fill="#3a7bd5" {attributes}')

    bodies = {
        "alpha-mask": '<mask id="m" style="mask-type: alpha">' + square() + "</mask>" + blue('mask="url(#m)"'),
        "grey-mask": '<mask id="m">' + square('fill="grey"') + "</mask>" + blue('mask="url(#m)"'),
        "clip": '<clipPath id="c"><rect width="5" height="10"/></clipPath>' + blue('clip-path="url(#c)"'),
        "blend": blue() + square('fill="orange" style="mix-blend-mode: multiply"'),
        "nested": f'<svg x="5" width="5" height="5" viewBox="0 0 10 10">{blue()}</svg>',
        "important": "<style>rect { fill: lime !important }</style>" + square('style="fill: red"'),
        "selectors": "<style>:root > [id='a'] { fill: red }</style>" + blue('id="a"'),
        "css-filter": blue('style="filter: hue-rotate(90deg)"'),
        "filter": '<filter id="f"><feColorMatrix type="saturate" values=".3"/></filter>' + blue('filter="url(#f)"'),
        "flood": '<filter id="f"><feFlood flood-color="oklch(0.6 0.1 30)"/></filter>' + blue('filter="url(#f)"'),
        "missing-filter": blue('filter="url(#missing)"'),
        "origin": blue('transform="scale(.6)" transform-origin="5 5"'),
        "current-colour": '<g color="#ff000099">' + square('fill="currentColor"') + "</g>",
        "bmp": embedded(by_pillow(np.full((4, 4, 3), BLUE, np.uint8), "BMP"), "bmp"),
        "cmyk": embedded(by_pillow(np.full((4, 4, 4), (200, 100, 0, 20), np.uint8), "JPEG", "CMYK"), "jpeg"),
    }
    paths = [tmp_path / f"{name}.svg" for name in bodies]
    for path, body in zip(paths, bodies.values(), strict=True):
        path.write_bytes(svg(body, 'width="20" height="10" viewBox="0 0 10 10"'))
    for path, shown in zip(paths, drawn_pictures(paths, 20, 10), strict=True):
        loaded = load(path)
        assert not loaded.warnings, path.name
        assert np.abs(loaded.picture.pixels - shown).max() <= 2, path.name


def test_too_much_is_refused(tmp_path):
    copies = "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 10 + "</g>" for n in range(9))
    for content, cause in (
        (svg(square('id="g0"') + copies), "too intricate"),
        (svg('<g id="g"><use href="#g"/></g>'), "circle"),
        (svg("<g>" * 5000 + "</g>" * 5000), "deep"),
        (svg("", 'width="1e6" height="1e6"'), "128 megapixels"),
        (svg('<rect width="4e4" height="4e4"/>', ""), "128 megapixels"),
        (svg("", ""), "nothing in it"),
        (gzip.compress(svg(" " * 33_000_000), 1), "32 MB"),
    ):
        with pytest.raises(ValueError, match=cause):
            opened(tmp_path, content)


def test_it_is_known_by_its_first_element(tmp_path):
    (tmp_path / "a").write_bytes(b'<?xml version="1.0"?>\n<!-- by hand -->\n' + svg(""))
    (tmp_path / "b").write_bytes(b"<html>" + svg("") + b"</html>")
    assert [is_picture(tmp_path / name) for name in "ab"] == [True, False]


@pytest.mark.slow
def test_the_command_needs_no_display():
    bare = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    words = [sys.executable, "-m", "app", "image", "sample", FIXTURES / "halves.svg", "1", "1"]
    done = subprocess.run(words, env=bare, capture_output=True, text=True, cwd=FIXTURES.parents[2])
    assert (done.stdout, done.stderr) == ("#3a7bd5\n", "")
