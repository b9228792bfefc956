"""A desktop session of a test's own: a clean home, a private bus, and programs that end with it."""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.driving import virtual_screen, wait_for

ROOT = Path(__file__).parents[2]
HUEWRIGHT = [sys.executable, "-P", "-m", "app"]
PATIENCE = 60
"""Seconds, enough for a busy machine."""


class Session(contextlib.ExitStack):
    def __init__(self):
        super().__init__()
        # Not pytest's folder, whose path is too long for a socket.
        self.home = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="hw-", ignore_cleanup_errors=True)))
        self.runtime = self.home / "run"
        self.runtime.mkdir(mode=0o700)
        self.log = self.home / "log.txt"
        self._log = self.enter_context(self.log.open("ab"))
        # pytest shows this if the test has failed.
        self.callback(lambda: print(self.log.read_text(encoding="utf-8", errors="replace")[-20000:]))
        self.environment = {
            "PATH": "/usr/bin:/bin",
            "LANG": "C.UTF-8",
            "HOME": str(self.home),
            "XDG_DATA_HOME": str(self.home / "data"),
            "XDG_RUNTIME_DIR": str(self.runtime),
            "PYTHONPATH": str(ROOT),
        }

    def start(self, *command, environment=None, **options):
        """Start a program, which is ended with the session. What it prints goes to the log."""
        defaults = {"stdin": subprocess.DEVNULL, "stdout": self._log, "stderr": self._log, "cwd": self.home}
        process = subprocess.Popen(
            command, env=self.environment | (environment or {}), start_new_session=True, **defaults | options
        )
        self.callback(_end, process)
        return process

    def run(self, *command, environment=None, timeout=PATIENCE, **options):
        """Run a program to its end, and return it with what it printed."""
        defaults = {"cwd": self.home, "encoding": "utf-8", "errors": "replace"}
        if "input" not in options:
            defaults["stdin"] = subprocess.DEVNULL
        return subprocess.run(
            command,
            env=self.environment | (environment or {}),
            capture_output=True,
            timeout=timeout,
            check=False,
            **defaults | options,
        )

    def output(self, *command, **options):
        return self.run(*command, **options).stdout.strip()

    @staticmethod
    def wait_for(condition):
        return wait_for(condition, PATIENCE)

    def start_bus(self):
        address = f"unix:path={self.runtime}/bus"
        self.start("dbus-daemon", "--session", "--nofork", f"--address={address}")
        self.wait_for((self.runtime / "bus").exists)
        self.environment["DBUS_SESSION_BUS_ADDRESS"] = address

    def wait_for_service(self, name):
        question = "--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.NameHasOwner", f"string:{name}"
        self.wait_for(lambda: self.output("dbus-send", "--print-reply", *question).endswith("true"))


class X11Session(Session):
    """With Xvfb and openbox. It needs xvfb, openbox, wmctrl, xdotool and dbus, and xclip for `clipboard`."""

    def open(self, size="1600x1000"):
        self.environment["DISPLAY"] = self.enter_context(virtual_screen(size))["DISPLAY"]
        self.start_bus()
        self.start("openbox")
        self.wait_for(lambda: "Openbox" in self.output("wmctrl", "-m"))
        return self

    def xdotool(self, line):
        return self.output("xdotool", *line.split())

    def windows_of(self, process):
        rows = map(str.split, self.output("wmctrl", "-lp").splitlines())
        return [int(row[0], 16) for row in rows if row[2] == str(process.pid)]

    def active_window(self):
        return int(self.xdotool("getactivewindow") or 0)

    def open_huewright(self, *words, **options):
        """Returns the process and its window, once that has the focus."""
        process = self.start(*HUEWRIGHT, *words, **options)
        window = self.wait_for(lambda: self.windows_of(process))[0]
        self.wait_for(lambda: self.active_window() == window)
        return process, window

    def clipboard(self):
        return self.output("xclip", "-o", "-selection", "clipboard")


def _end(process):
    """With all that it started."""
    with process, contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
