"""Our exports, as the real GIMP and Krita read them."""

import json

import pytest
from coloraide import Color

from tests.desktops.session import HUEWRIGHT

PACKAGES = "gimp krita python3-pyqt5 xvfb openbox wmctrl xdotool dbus"
COLOURS = {
    "Crème brûlée": "#f3d9a4",
    "青 Σκιά": "#1c4fa3",
    "Salt & <pepper>": "#777777",
    "Off the grid": "oklch(0.62 0.09 160)",
    "Ink": "#000000",
}
EXPECTED = [[name, Color(text).convert("srgb").to_string(hex=True)] for name, text in COLOURS.items()]
TITLE = "Été 2"
IN_GIMP = f"""
(define (say . words) (gimp-message (apply string-append words)))
(define (numbers each) (apply string-append (map (lambda (n) (string-append " " (number->string n))) each)))
(do ((n 0 (+ n 1))) ((= n (car (gimp-palette-get-info "{TITLE}"))))
  (say "entry|" (car (gimp-palette-entry-get-name "{TITLE}" n))
       "|" (numbers (car (gimp-palette-entry-get-color "{TITLE}" n)))))
(let ((sheet (car (gimp-file-load RUN-NONINTERACTIVE "ours-svg.svg" "ours-svg.svg"))))
  (gimp-file-save RUN-NONINTERACTIVE sheet (car (gimp-image-flatten sheet)) "sheet.png" "sheet.png"))
"""
IN_KRITA = """
import json
from krita import Krita, Palette

def as_hex(colour):
    colour.setColorSpace("RGBA", "U8", "sRGB-elle-V2-srgbtrc.icc")
    return "#" + bytes(round(255 * each) for each in colour.componentsOrdered()[:3]).hex()

def __main__(*_):
    read = {}
    for resource in Krita.instance().resources("palette").values():
        palette = Palette(resource)
        swatches = map(palette.colorSetEntryByIndex, range(palette.colorsCountTotal()))
        if "ours-" in resource.filename():
            read[resource.filename()[-3:]] = [[s.name(), as_hex(s.color())] for s in swatches if s.isValid()]
    with open("read.json", "w") as file:
        json.dump(read, file)
"""


def export(session, folder, suffix, title=TITLE):
    lines = (f'--c{number}: {text}; /* name: "{name}" */' for number, (name, text) in enumerate(COLOURS.items()))
    source = session.home / "in.css"
    folder = session.home / folder
    source.write_text(f'/* palette: "{title}" */\n:root {{\n{chr(10).join(lines)}\n}}', encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    assert session.run(*HUEWRIGHT, "palette", "convert", source, folder / f"ours-{suffix}.{suffix}").returncode == 0


def test_gimp_reads_the_palette_and_the_sheet(x11):
    from PIL import Image

    if " 2.10" not in x11.output("gimp", "--version"):
        pytest.skip("the script is written for GIMP 2.10")
    export(x11, ".config/GIMP/2.10/palettes", "gpl")
    export(x11, ".", "svg")
    said = x11.run("gimp", "-i", "-f", "-b", f"(begin {IN_GIMP})", "-b", "(gimp-quit 0)", timeout=200).stderr
    entries = [line.split("|")[1:] for line in said.splitlines() if "entry|" in line]
    assert [[name, "#" + bytes(map(int, rgb.split())).hex()] for name, rgb in entries] == EXPECTED
    with Image.open(x11.home / "sheet.png") as sheet:
        large = {"#" + bytes(rgb).hex() for count, rgb in sheet.convert("RGB").getcolors(1 << 24) if count > 5000}
    assert large >= {text for _, text in EXPECTED}


def test_krita_reads_four_formats(x11):
    suffixes = ("gpl", "kpl", "ase", "aco")
    for suffix in suffixes:
        export(x11, "data/kritarunner/palettes", suffix, f"{TITLE} {suffix}")
    script = x11.home / "data/kritarunner/pykrita/reader.py"
    script.parent.mkdir()
    script.write_text(IN_KRITA)
    x11.run("kritarunner", "-s", "reader", timeout=230)
    # Krita keeps the zero with which an ACO file must end each name.
    assert json.loads((x11.home / "read.json").read_text().replace("\\u0000", "")) == dict.fromkeys(suffixes, EXPECTED)
