"""What AT-SPI is told, and what Orca says, as real keys are pressed."""

import colorsys
import json
import re
from pathlib import Path

import pytest

PACKAGES = "xvfb openbox wmctrl xdotool x11-utils dbus at-spi2-core python3-pyatspi orca"

_PYTHON = "/usr/bin/python3"
_HERE = Path(__file__).parent
_CLIENT = _PYTHON, _HERE / "atspi_client.py"
_BRAND = ":root { --flame: #e8590c; --night: #000080; --paper: #ffffff; }"


class Listener:
    """A program that prints a line for each thing that it hears."""

    def __init__(self, session, *command):
        self._session = session
        self._path = session.home / "heard.txt"
        self._read = 0
        with self._path.open("wb") as output:
            session.start(*command, stdout=output)
        session.callback(lambda: print(*self.lines(), sep="\n"))

    def lines(self):
        return self._path.read_text(encoding="utf-8", errors="replace").split("\n")[:-1]

    def until(self, wanted):
        """Wait for a line, after the last that was waited for."""

        def found():
            return next((at + 1 for at, line in enumerate(self.lines()) if at >= self._read and wanted(line)), 0)

        self._read = self._session.wait_for(found)

    def says(self, pattern):
        self.until(lambda line: re.search(pattern, line))

    def event(self, event, **patterns):
        def matches(line):
            facts = json.loads(line)
            return facts["event"] == event and all(
                re.search(pattern, str(facts.get(key))) for key, pattern in patterns.items()
            )

        self.until(matches)


@pytest.fixture
def desk(x11):
    x11.start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately")
    x11.wait_for_service("org.a11y.Bus")
    (x11.home / "brand.css").write_text(_BRAND, encoding="utf-8")
    return x11


def turn_on(desk):
    """As a screen reader does when it starts."""
    setting = "string:org.a11y.Status", "string:IsEnabled", "variant:boolean:true"
    where = "--dest=org.a11y.Bus", "/org/a11y/bus", "org.freedesktop.DBus.Properties.Set"
    assert desk.run("dbus-send", "--print-reply", *where, *setting).returncode == 0


def ask(desk, *words):
    """A busy program can miss AT-SPI's deadline, so it is asked until it answers."""
    return desk.wait_for(lambda: json.loads(desk.output(*_CLIENT, *words) or "null"))


def tree_with(desk, start):
    """All that is on show, once something whose name starts so is."""

    def found():
        tree = ask(desk, "tree")
        return any(node["name"].startswith(start) for node in tree) and tree

    return desk.wait_for(found)


def named(tree, name):
    return next(node for node in tree if node["name"] == name)


def quits_cleanly(desk, process):
    desk.xdotool("key ctrl+q")
    desk.wait_for(lambda: process.poll() is not None)
    assert process.returncode == 0
    assert not list(desk.home.rglob("errors.log"))


def test_a_reader_that_starts_after_the_window(desk):
    process, _ = desk.open_huewright("#e8590c", "brand.css")
    turn_on(desk)
    tree_with(desk, "paper")
    ask(desk, "press", "RGB section")
    tree = tree_with(desk, "RGB Red")
    assert named(tree, "RGB Red")["value"] == [232, 0, 255]
    assert named(tree, "Alpha")["description"] == "From 0 to 100%"
    assert [node["name"] for node in tree if node["role"] == "list item"][:3] == [
        "flame, vivid orange, #e8590c",
        "night, dark vivid blue, #000080",
        "paper, white, #ffffff",
    ]
    choices = [named(tree, label) for label in ("Wheel", "Disk")]
    assert [(node["role"], "checked" in node["states"]) for node in choices] == [
        ("radio button", True),
        ("radio button", False),
    ]

    ask(desk, "set", "RGB Red", "100")
    tree_with(desk, "New colour: soft olive green, #64590c")
    for workspace in ("Compare", "Palette", "Image", "Pick"):
        ask(desk, "do", workspace)
        tree = tree_with(desk, f"{workspace} workspace")
        assert [node for node in tree if re.search(r"</?[a-z]", node["name"] + node["description"])] == []
        # The fillers are Qt's viewports, which hand the focus on.
        assert {node["role"] for node in tree if "focusable" in node["states"] and not node["name"]} <= {"filler"}
    quits_cleanly(desk, process)


def test_keys_and_errors_send_events(desk):
    turn_on(desk)
    heard = Listener(desk, *_CLIENT, "listen")
    heard.says("null")
    process, _ = desk.open_huewright("#e8590c", "brand.css")
    tree_with(desk, "paper")
    desk.xdotool("key shift+Next")
    heard.event("accessible-name", role="chart", text=r"wheel: orange, #(?!e8590c)")

    desk.xdotool("key ctrl+l")
    heard.event("focused", name="Colour as text")
    desk.xdotool("type nonsense")
    desk.xdotool("key Return")
    heard.event("announcement", text="Cannot read 'nonsense'")
    desk.xdotool("key Escape")
    heard.event("focused", role="chart")

    ask(desk, "do", "flame")
    heard.event("focused", role="list item", name="flame")
    desk.xdotool("key Right")
    heard.event("focused", name="night, dark vivid blue, #000080", states="'selected'")
    quits_cleanly(desk, process)


def test_what_orca_says(desk):
    orca = Listener(desk, _PYTHON, _HERE / "orca_to_text.py")
    orca.says("Screen reader on")
    turn_on(desk)
    process, _ = desk.open_huewright("#e8590c", "brand.css")
    tree_with(desk, "paper")
    ask(desk, "do", "HSL")
    orca.says("HSL wheel: vivid orange, #e8590c")
    assert set(re.findall("#[0-9a-f]{6}", " ".join(orca.lines()))) == {"#e8590c"}
    desk.xdotool("key shift+Prior")
    _, lightness, saturation = colorsys.rgb_to_hls(232 / 255, 89 / 255, 12 / 255)
    code = bytes(round(255 * channel) for channel in colorsys.hls_to_rgb(31 / 360, lightness, saturation)).hex()
    orca.says(f"orange, #{code}; hue 31.0°")

    desk.xdotool("key ctrl+l")
    orca.says(f"^#{code}\\.")
    desk.xdotool("type nonsense")
    desk.xdotool("key Return")
    orca.says("Cannot read 'nonsense'")
    desk.xdotool("key Escape")
    orca.says("HSL wheel")

    desk.xdotool("key ctrl+l")
    orca.says("Colour as text")
    desk.xdotool("key Tab Tab Tab")
    orca.says(r"HSL Hue slider 31\.0")
    desk.xdotool("key Right")
    orca.says(r"^32\.0")

    ask(desk, "do", "flame")
    orca.says("flame, vivid orange, #e8590c")
    desk.xdotool("key Right")
    orca.says("night, dark vivid blue, #000080")

    desk.xdotool("key i")
    orca.says("Eyedropper: [a-z -]+, #[0-9a-f]{6}")
    desk.xdotool("key plus")
    orca.says("mean of 3 by 3 pixels")
    desk.xdotool("key Escape")
    orca.says("Huewright frame")
    quits_cleanly(desk, process)
