"""What headless Chromium makes of a style sheet or a picture."""

import html
import json
import os
import re
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
_FLAGS = "--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update --dump-dom"
_PAGE = """<link rel="stylesheet" href="{sheet}"><body><script>
const found = {{}};
for (const theme of ["", "light", "dark"]) {{
  document.documentElement.dataset.theme = theme;
  found[theme] = {{}};
  for (const name of {names}) {{
    document.body.style.backgroundColor = `var(--${{name}})`;
    found[theme][name] = getComputedStyle(document.body).backgroundColor;
  }}
}}
document.body.innerHTML = "<pre>" + JSON.stringify(found) + "</pre>";
</script>"""


_SHEETS_PAGE = """<style></style><body><script>
const [root, style, probe] = [document.documentElement, document.querySelector("style"), document.body];
const found = {sheets}.map(sheet => {{
  style.textContent = sheet;
  return Object.fromEntries({marks}.map(mark => {{
    root.className = mark.startsWith(".") ? mark.slice(1) : "";
    delete root.dataset.theme;
    if (/^\\w/.test(mark)) root.dataset.theme = mark;
    return [mark, Object.fromEntries({names}.map(name => {{
      probe.style.backgroundColor = `var(--${{name}}, transparent)`;
      return [name, getComputedStyle(probe).backgroundColor];
    }}))];
  }}));
}});
document.body.innerHTML = "<pre>" + JSON.stringify({{found}}) + "</pre>";
</script>"""


def printed_by(page, prefers_dark=False, flags=(), environment=None):
    flags = [*_FLAGS.split(), *flags, f"--user-data-dir={page.with_name('profile')}"]
    flags += [f"--blink-settings=preferredColorScheme={0 if prefers_dark else 1}"]
    # Chromium will not start its sandbox as root.
    if os.geteuid() == 0:
        flags.append("--no-sandbox")
    command = ["chromium", *flags, page.as_uri()]
    shown = subprocess.run(
        command, capture_output=True, text=True, timeout=90, check=True, env=os.environ | (environment or {})
    )
    return json.loads(html.unescape(re.search(r"<pre>(\{.*?)</pre>", shown.stdout)[1]))


def colours_of_sheets(folder, sheets, marks, names, prefers_dark):
    """For each sheet's text, each property's colour by the page's mark: a `.class`, a `data-theme`, or nothing."""
    page = folder / "sheets.html"
    page.write_text(_SHEETS_PAGE.format(sheets=json.dumps(sheets), marks=json.dumps(marks), names=json.dumps(names)))
    return printed_by(page, prefers_dark)["found"]


def computed_colours(sheet, names, prefers_dark=False):
    """By the page's `data-theme`, which may be empty, each custom property's colour."""
    page = sheet.with_name("page.html")
    page.write_text(_PAGE.format(sheet=sheet.name, names=json.dumps(list(names))))
    return printed_by(page, prefers_dark)


def drawn_pictures(paths, width, height):
    """Each picture's RGBA as it is shown at this size on an sRGB display. They must be in one folder."""
    page = paths[0].with_name("pictures.html")
    shot = paths[0].with_name("screenshot.png")
    images = (f'<img src="{path.name}" width={width} height={height} style="display: block">' for path in paths)
    page.write_text('<body style="margin: 0">' + "".join(images))
    flags = [*_FLAGS.removesuffix("--dump-dom").split(), f"--user-data-dir={page.with_name('profile')}"]
    flags += ["--force-color-profile=srgb", "--default-background-color=00000000", f"--screenshot={shot}"]
    # The window's size includes its bars.
    flags.append(f"--window-size=800,{len(paths) * height + 300}")
    if os.geteuid() == 0:
        flags.append("--no-sandbox")
    subprocess.run(["chromium", *flags, page.as_uri()], capture_output=True, timeout=90, check=True)
    pixels = np.array(Image.open(shot).convert("RGBA"), int)
    return np.split(pixels[: len(paths) * height, :width], len(paths))
