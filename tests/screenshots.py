"""Pages of known colours as Chromium draws them, with the browser's own account of where each line of text is."""

import io
import random
from pathlib import Path
from typing import NamedTuple

import numpy as np
from coloraide import Color
from PIL import Image

from tests.browser import printed_by

# Lists each line of each text node that is wholly in sight, with its colour and the flat colour behind it.
_ACCOUNT = """<script>addEventListener("load", () => {
const numbers = text => [...text.match(/[\\d.]+/g).map(Number), 1].slice(0, 4);
const over = (top, under) => under.map((value, at) => top[at] * top[3] + value * (1 - top[3]));
const ground = node => node ? over(numbers(getComputedStyle(node).backgroundColor), ground(node.parentElement))
  : [255, 255, 255];
const [lines, range, walker] = [[], new Range(), document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)];
for (let node; node = walker.nextNode();) {
  const [parent, parts] = [node.parentElement, new Map()];
  if (!parent.checkVisibility({visibilityProperty: true, opacityProperty: true})) continue;
  if (parent.getBoundingClientRect().top > innerHeight + 300) continue;
  for (const letter of node.data.matchAll(/\\S/g)) {
    range.setStart(node, letter.index), range.setEnd(node, letter.index + 1);
    const box = range.getBoundingClientRect();
    const part = parts.get(box.top) ?? {box: [box.left, box.top, 0, box.bottom], words: ""};
    part.box[2] = box.right, part.words += box.bottom <= innerHeight ? letter[0] : "";
    if (box.width) parts.set(box.top, part);
  }
  const [style, behind] = [getComputedStyle(parent), ground(parent)];
  for (const part of parts.values()) lines.push({box: part.box.map(side => side * devicePixelRatio), words: part.words,
    text: over(numbers(style.color), behind), ground: behind, font: `${style.fontSize} ${style.fontFamily}`});
}
const printed = document.body.appendChild(document.createElement("div"));
printed.hidden = true;
printed.appendChild(document.createElement("pre")).textContent = JSON.stringify({lines});
})</script>"""

_FONT_SETTINGS = """<fontconfig><include>/etc/fonts/fonts.conf</include><match target="font">
<edit name="rgba" mode="assign"><const>{order}</const></edit>
<edit name="hinting" mode="assign"><bool>{hinted}</bool></edit></match></fontconfig>"""

_WORDS = """order basket delivery Monday account privacy settings a of the to in and is quickly jumping over lazy bakery
Sourdough rye £4.50 2031 invoice Total shipping, returns. Help centre Search results newsletter your we minimum fill
summer sale 25% OFF Continue Cancel message profile Download billing; address (optional) Team overview""".split()  # noqa: SIM905
_FONTS = ("DejaVu Sans", "DejaVu Serif", "DejaVu Sans Mono", "Liberation Sans", "Liberation Sans", "Liberation Serif")
_SIZES = (13, 13, 13, 14, 14, 15, 16, 16, 18, 20)
_ICONS = (
    '<circle cx="10" cy="10" r="7"/><path d="M15 15l7 7"/>',
    '<path d="M3 6h18M3 12h18M3 18h18"/>',
    '<path d="M3 11l9-8 9 8v10H3zM9 21v-7h6v7"/>',
    '<rect x="2" y="5" width="20" height="14" rx="2"/><path d="M2 6l10 8 10-8"/>',
    '<path d="M12 2l3 7h7l-6 5 2 8-6-5-6 5 2-8-6-5h7z"/>',
    '<circle cx="12" cy="8" r="4"/><path d="M4 22c0-9 16-9 16 0"/>',
)


class Line(NamedTuple):
    box: list
    """Its left, top, right and bottom, in device pixels."""
    words: str
    text: list
    ground: list
    font: str

    @property
    def ratio(self):
        text, ground = (Color("srgb", [round(value) / 255 for value in rgb]) for rgb in (self.text, self.ground))
        return text.contrast(ground)


def photograph_page(folder, page, scale=1, size=(1280, 900), fringes=False, hinted=True):
    """Return a page's RGBA pixels and its lines. With `fringes`, text is smoothed for an LCD's subpixels."""
    path = folder / "page.html"
    shot = folder / "page.png"
    path.write_text(f"<!doctype html><meta charset=utf-8>{page}{_ACCOUNT}")
    flags = ["--force-color-profile=srgb", f"--force-device-scale-factor={scale}", "--hide-scrollbars"]
    flags += [f"--screenshot={shot}", f"--window-size={size[0]},{size[1]}"]
    flags.append("--enable-lcd-text" if fringes else "--disable-lcd-text")
    fonts = folder / "fonts.conf"
    fonts.write_text(_FONT_SETTINGS.format(order="rgb" if fringes else "none", hinted=str(hinted).lower()))
    if not hinted:
        flags += ["--font-render-hinting=none", "--enable-font-subpixel-positioning"]
    account = printed_by(path, flags=flags, environment={"FONTCONFIG_FILE": str(fonts)})
    lines = [Line(**line) for line in account["lines"]]
    return np.array(Image.open(shot).convert("RGBA")), lines


class Cards:
    """A seeded page of cards: text of many faces and colours, among controls, icons, charts and rules."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def _colour(self, lightness):
        chroma = self.random.choice([0, 0, 0.02, 0.08, 0.15])
        return Color("oklch", [lightness, chroma, self.random.uniform(0, 360)]).convert("srgb").to_string(hex=True)

    def _ground(self):
        return self._colour(self.random.choice([1, 1, 0.97, 0.92, 0.8, 0.6, 0.45, 0.25, 0.15]))

    def _ink(self, ground):
        while True:
            ink = self._colour(self.random.random())
            if Color(ink).contrast(ground) > 1.2:
                return ink

    def _words(self, most, least=1):
        words = self.random.choices(_WORDS, k=self.random.randint(least, most))
        return " ".join(words) if words[1:] or len(words[0]) > 1 else "OK"

    def _icon(self, ground, size=20):
        style = f'fill="none" stroke-width="2" stroke="{self._ink(ground)}" style="margin-right: 12px"'
        return f'<svg width={size} height={size} viewBox="0 0 24 24" {style}>{self.random.choice(_ICONS)}</svg>'

    def _part(self, ground):
        choose = self.random.choice
        ink = self._ink(ground)
        fill = self._ground()
        control = f"display: inline-block; padding: 6px 14px; margin-right: 8px; border-radius: {choose([0, 6, 99])}px"
        cell = f'<td style="border: 1px solid {self._ink(ground)}; padding: 4px 10px">'
        rows = (f"<tr>{cell}{self._words(1)}{cell}{self._words(2)}" for _ in range(2))
        bars = (f'<rect x={x} y={choose(range(30))} width=9 height=40 fill="{ink}" />' for x in range(0, 200, 14))
        points = " ".join(f"{x},{choose(range(3, 37))}" for x in range(0, 240, 12))
        parts = [
            f'<p style="line-height: {choose([1.15, 1.3, 1.5])}">{self._words(22, 6)}</p>',
            f'<p style="font-style: {choose(["normal", "italic"])}">{self._words(9, 2)}</p>',
            f'<p style="font-weight: {choose([400, 700])}; font-size: {choose([22, 28, 40, 56])}px">{self._words(1)}',
            f'<p>{self._words(3, 2)} <u style="color: {self._ink(ground)}">{self._words(3, 2)}</u></p>',
            f'<b style="{control}; background: {fill}; color: {self._ink(fill)}">{self._words(2)}</b>'
            f'<span style="{control}; border: 1px solid {ink}">{self._words(1)}</span>',
            f'<table style="border-collapse: collapse">{"".join(rows)}</table>',
            f'<p style="display: flex; align-items: center">{self._icon(ground)}{self._words(3)}</p>',
            f"<label><input type=checkbox checked> {self._words(3)}</label> <input type=radio>",
            "".join(self._icon(ground, 24) for _ in range(4)),
            f"<svg width=240 height=40>{''.join(bars)}</svg>",
            f'<svg width=240 height=40><polyline points="{points}" fill="none" stroke="{ink}" stroke-width="2"/></svg>',
            f'<hr style="border: 0; border-top: {choose([1, 2, 6])}px {choose(["solid", "dashed", "dotted"])}">',
        ]
        font = f"{choose(_SIZES)}px '{choose(_FONTS)}'"
        return f'<div style="margin: 10px 0; color: {ink}; font: {font}">{choose(parts)}</div>'

    def page(self, count=16):
        cards = []
        for _ in range(count):
            ground = self._ground()
            parts = "".join(self._part(ground) for _ in range(7))
            cards.append(f'<div class=card style="background: {ground}">{parts}</div>')
        style = """body { display: flex; flex-wrap: wrap; gap: 14px; margin: 14px } p { margin: 0 }
        .card { width: 376px; padding: 4px 14px; border-radius: 8px; box-shadow: 0 1px 4px #0004 }"""
        return f"<style>{style}</style><body>{''.join(cards)}"


def _overlap(line, box):
    """Return the width that a found box shares with a line, or 0 if it is not at that line's height."""
    left, top, right, bottom = line.box
    if not top <= box.top + box.height / 2 <= bottom or box.height > 1.6 * (bottom - top):
        return 0
    return max(0, min(right, box.left + box.width) - max(left, box.left))


class Score(NamedTuple):
    right: list
    wrong: list
    """Each is a line, and what was found there with a ratio that is over 5% out."""
    missed: list
    not_text: list

    @property
    def count(self):
        return len(self.right) + len(self.wrong) + len(self.missed)


def found_on(line, found):
    return [text for text in found if _overlap(line, text.box)]


def compress(pixels, quality):
    file = io.BytesIO()
    Image.fromarray(pixels[..., :3]).save(file, "JPEG", quality=quality)
    return np.array(Image.open(file).convert("RGBA"))


def score(found, lines, pixels):
    """Compare what was found with the browser's account. A line of one character, or one cut off, does not count."""
    height, width = pixels.shape[:2]
    result = Score([], [], [], [text for text in found if not any(_overlap(line, text.box) for line in lines)])
    for line in lines:
        left, top, right, bottom = line.box
        if sum(map(str.isalnum, line.words)) < 2 or min(left, top) < 0 or right > width or bottom > height:
            continue
        there = found_on(line, found)
        good = [text for text in there if abs(text.contrast.ratio / line.ratio - 1) <= 0.05]
        if sum(_overlap(line, text.box) for text in good) >= 0.6 * (right - left):
            result.right.append(line)
        elif sum(_overlap(line, text.box) for text in there) >= 0.6 * (right - left):
            result.wrong.append((line, max(there, key=lambda text: _overlap(line, text.box))))
        else:
            result.missed.append(line)
    return result


def draw_banners(seed, backgrounds, is_blank=False):
    """Return a page of banners, each with three lines over a CSS background. A blank one has no letters to see."""
    chance = random.Random(seed)
    banners = []
    for background in backgrounds:
        ink = chance.choice(["#fff", "#fff", "#fff", "#111", "#ffd400"])
        lines = []
        for size, weight, count in ((chance.choice([32, 48]), 700, 2), (22, 400, 3), (15, 400, 5)):
            words = " ".join(chance.choices(_WORDS, k=count))
            lines.append(f"<p style=\"font: {weight} {size}px '{chance.choice(_FONTS)}'\">{words}</p>")
        banners.append(f'<div style="color: {ink}; background: {background}">{"".join(lines)}</div>')
    style = """body { display: flex; flex-wrap: wrap; margin: 0 } p { margin: 14px 30px; white-space: nowrap }
    body > div { width: 640px; height: 200px; padding-top: 40px; overflow: hidden }"""
    if is_blank:
        style += "p { -webkit-text-fill-color: transparent }"
    return f"<style>{style}</style><body>{''.join(banners)}"


def worst_ratio(line, blank):
    """Return a line's least contrast with the mean of any small square behind the middle of its height."""
    left, top, right, bottom = map(round, line.box)
    side = (bottom - top) // 3
    rows = range(top + side // 2, bottom - side - side // 3, side // 2)
    squares = (blank[y : y + side, x : x + side, :3] for y in rows for x in range(left, right - side + 1, side))
    return min(line._replace(ground=square.mean(axis=(0, 1))).ratio for square in squares)


SHOP = Path(__file__).parents[1] / "docs/samples/shop.png"
"""The colours of its text are in the style sheet of shop.html, beside it."""
