"""The menu entry, icon and file types, for the current user on a freedesktop.org desktop."""

import configparser
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from app.desktop.menu_entry import quote_exec_argument
from tests.driving import running, virtual_screen, wait_for

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform in ("win32", "darwin"), reason="freedesktop.org files")]


def needs(*programs):
    return pytest.mark.skipif(not all(map(shutil.which, programs)), reason=f"needs {' and '.join(programs)}")


@pytest.fixture
def home(huewright):
    assert huewright("install-desktop")[0] == 0
    return Path(os.environ["XDG_DATA_HOME"])


@needs("desktop-file-validate")
def test_the_entry_is_valid(home):
    done = subprocess.run(
        ["desktop-file-validate", home / "applications/huewright.desktop"], capture_output=True, check=False
    )
    assert (done.returncode, done.stdout) == (0, b"")


@needs("update-mime-database")
def test_palette_types_are_registered_and_removed(home, huewright):
    assert "application/x-gimp-palette:*.gpl" in (home / "mime/globs2").read_text()
    (home / "huewright").mkdir()
    huewright("uninstall-desktop")
    assert "gpl" not in (home / "mime/globs2").read_text()
    assert list(home.rglob("*huewright*")) == [home / "huewright"]
    assert "nothing is installed" in huewright("uninstall-desktop")[1]


def test_paths_are_quoted_as_the_specification_says():
    assert quote_exec_argument("/opt/hue/bin/huewright") == "/opt/hue/bin/huewright"
    assert quote_exec_argument("/my apps/100%/$x\\y") == r'"/my apps/100%%/\\$x\\\\y"'


@needs("Xvfb", "xdotool", "xclip")
def test_the_entrys_action_picks_a_colour_and_its_window_has_the_entrys_class(home):
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(home / "applications/huewright.desktop")
    assert entry["Desktop Action pick"]["Name"] == "Pick a colour"
    with (
        virtual_screen("1280x800") as environment,
        running(shlex.split(entry["Desktop Action pick"]["Exec"]), env=environment),
    ):

        def run(line):
            return subprocess.run(
                line.split(), env=environment, capture_output=True, text=True, timeout=20, check=False
            ).stdout

        wait_for(lambda: run("xdotool search --onlyvisible --name eyedropper"))
        run("xdotool mousemove 50 50 sleep 0.3 click 1")
        window = wait_for(lambda: run("xdotool search --onlyvisible --name ^Huewright$"))
        assert window in run(f"xdotool search --class ^{entry['Desktop Entry']['StartupWMClass']}$")
        # An empty Xvfb screen is black.
        assert run("xclip -o -selection clipboard") == "#000000"
