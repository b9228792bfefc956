"""What headless Chromium makes of a style sheet."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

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


def computed_colours(sheet, names, prefers_dark=False):
    """By the page's `data-theme`, which may be empty, each custom property's colour."""
    page = sheet.with_name("page.html")
    page.write_text(_PAGE.format(sheet=sheet.name, names=json.dumps(list(names))))
    flags = [*_FLAGS.split(), f"--user-data-dir={sheet.with_name('profile')}"]
    flags += [f"--blink-settings=preferredColorScheme={0 if prefers_dark else 1}"]
    # Chromium will not start its sandbox as root.
    flags += ["--no-sandbox"] * (os.geteuid() == 0)
    shown = subprocess.run(["chromium", *flags, page.as_uri()], capture_output=True, text=True, timeout=90, check=True)
    return json.loads(html.unescape(re.search(r"<pre>(\{.*?)</pre>", shown.stdout)[1]))
