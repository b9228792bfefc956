"""The installed program in a real X window."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.driving import running, virtual_screen, wait_for

pytestmark = pytest.mark.slow
PROGRAM = Path(sys.executable).with_name("huewright")


@pytest.mark.skipif(not all(map(shutil.which, ("Xvfb", "xdotool", "xclip"))), reason="needs Xvfb, xdotool and xclip")
def test_choosing_and_copying_a_colour(tmp_path):
    with (
        virtual_screen("1280x800") as environment,
        running([PROGRAM, "tomato"], env=environment, cwd=tmp_path, stderr=subprocess.PIPE) as program,
    ):

        def run(command):
            return subprocess.run(
                command.split(), env=environment, capture_output=True, text=True, timeout=20, check=False
            ).stdout

        def copied():
            run("xdotool key ctrl+c")
            return run("xclip -o -selection clipboard")

        window = wait_for(lambda: run("xdotool search --onlyvisible --name ^Huewright$"))
        run(f"xdotool windowfocus --sync {window}")
        wait_for(lambda: copied() == "#ff6347")
        # From inside the wheel's plane to far above it, which is white.
        run("xdotool mousemove 360 460 mousedown 1 mousemove 360 300 mousemove 360 5 mouseup 1")
        wait_for(lambda: copied() == "#ffffff")
        run("xdotool key ctrl+z")
        wait_for(lambda: copied() == "#ff6347")
        run("xdotool key ctrl+q")
        assert program.wait(20) == 0
        assert b"Traceback" not in program.stderr.read()
