import base64
import gzip
import os
import re
import subprocess
import sys

import numpy as np
import pytest

from app.files.pictures import is_picture
from tests.picture_files import BLUE, FIXTURES, flat, iccp, opened, png, qt_profile, svg, taken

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
        (square('style="mix-blend-mode: multiply"'), "blend modes"),
        ('<clipPath id="c"/>' + square('clip-path="url(#c)"'), "clipping paths"),
        ('<filter id="f"><feTurbulence/></filter>', "feTurbulence"),
        ("<foreignObject/><svg/>", "foreignObject.*nested"),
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
    for body in (image, embedded(svg(image), "svg+xml")):
        loaded = opened(tmp_path, svg(body))
        assert not loaded.picture.pixels[..., 3].any()
        assert loaded.warnings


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


@pytest.mark.parametrize("padding", ["", "<g/>" * 1500], ids=["simple", "intricate"])
def test_a_drawing_keeps_its_proportions(tmp_path, padding):
    content = svg(padding + square('fill="#3a7bd5"'), 'width="40" height="20" viewBox="0 0 10 10"')
    loaded = opened(tmp_path, content)
    assert np.flatnonzero(loaded.picture.pixels[5, :, 3]).tolist() == list(range(10, 30))
    assert (taken(loaded, 20), loaded.warnings) == ([*BLUE, 255], ())


def test_faint_parts_of_an_intricate_drawing_are_reported(tmp_path):
    assert "faintest" in opened(tmp_path, svg("<g/>" * 1500 + square('fill="#3a7bd50d"'))).warnings[0]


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
