"""A second start hands over to the open window. The first window runs here, and later starts are real programs."""

import os
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtNetwork import QLocalSocket
from PySide6.QtWidgets import QDialog

from app.cli.window import path_of
from app.desktop.handover import Listener, hand_over
from app.desktop.request import Request
from app.storage.data_folder import data_folder
from app.window.requests import Requests
from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.palette import Swatch
from tests.driving import running, wait_for

ROOT = Path(__file__).parents[3]
# A start whose window only reports what it is asked, from the first request on.
REPORTER = """
import sys
from app.cli import main
from app.window.requests import Requests
Requests.show = lambda self, request: print(*request.colours, flush=True)
sys.exit(main())
"""
needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot pause a process with a signal")


def command(*words, program=("-m", "app")):
    return [sys.executable, *program, *map(str, words)]


def reporter(*words, **options):
    return running(command(*words, program=("-c", REPORTER)), stdout=subprocess.PIPE, text=True, **options)


@pytest.fixture(autouse=True)
def _importable(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))


@pytest.fixture
def listener(window):
    made = hand_over(Request(), data_folder())
    assert isinstance(made, Listener)
    made.listen(Requests(window).serve)
    yield made
    made.close()


@pytest.fixture
def start(listener, qtbot):
    def run(*words, **options):
        with running(command(*words), stderr=subprocess.PIPE, text=True, **options) as process:
            qtbot.waitUntil(lambda: process.poll() is not None, timeout=60000)
            return process.returncode, process.stderr.read()

    return run


def test_a_colour_and_a_theme(window, start):
    assert start("tomato", "--theme", "dark") == (0, "")
    assert (window.state.colour_text(), window.state.settings.theme) == ("#ff6347", "dark")


def test_a_file_is_found_from_the_second_starts_folder(window, start, tmp_path, qtbot):
    (tmp_path / "été 1.css").write_text(":root { --sea: #006994; }")
    assert start("été 1.css", cwd=tmp_path) == (0, "")
    qtbot.waitUntil(lambda: [swatch.name for swatch in window.state.library.shown] == ["sea"])


def test_a_missing_file_is_named_and_the_others_open(window, start, tmp_path, qtbot):
    (tmp_path / "sea.css").write_text(":root { --sea: #006994; }")
    assert start("gone.png", "sea.css", cwd=tmp_path) == (0, "huewright: there is no file gone.png\n")
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    assert "gone.png" in window.notices.text.text()


def test_the_eyedropper(window, start, qtbot):
    assert start("--eyedropper") == (0, "")
    qtbot.waitUntil(lambda: bool(window.screen_picks.eyedropper.loupes))
    window.screen_picks.eyedropper.loupes[0].ended.emit(parse("teal"))
    assert QGuiApplication.clipboard().text() == "#008080"


def test_the_second_start_reports_its_own_mistakes(window, start, tmp_path):
    (tmp_path / "screen.icc").write_text("no profile")
    before = window.state.colour_text()
    status, message = start("tomato", "--display-profile", tmp_path / "screen.icc")
    assert (status, window.state.colour_text()) == (1, before)
    assert "screen.icc" in message


def test_an_unexpected_error_is_answered_and_opens_no_second_window(window, start, qtbot, monkeypatch):
    monkeypatch.setattr(Requests, "show", lambda *_: 1 / 0)
    with qtbot.captureExceptions() as caught:
        status, message = start("tomato")
    assert (status, [kind for kind, *_ in caught]) == (1, [ZeroDivisionError])
    assert "unexpected error" in message


def test_a_swatch_being_edited_is_not_overwritten(window, start):
    state = window.state
    state.current_settings.change(workspace="palette")
    state.add_to_palette([Swatch(parse("navy"))])
    state.selected.select(list(state.library.shown))
    state.selected.edit()
    assert state.selected.being_edited
    start("tomato")
    assert (state.colour_text(), to_hex(state.library.shown[0].colour)) == ("#ff6347", "#000080")


def test_a_request_waits_for_a_dialog_to_close(window, start, qtbot):
    dialog = QDialog(window)
    dialog.open()
    assert start("tomato") == (0, "")
    assert window.state.colour_text() != "#ff6347"
    dialog.reject()
    qtbot.waitUntil(lambda: window.state.colour_text() == "#ff6347")


@pytest.mark.parametrize(
    "junk",
    [b"\xff\xfe\n", b"[]\n", b'{"colours": "red"}\n', b'{"colours": [1]}\n', b'{"later": 1}\n', b"[" * 5_000_000],
    ids=["binary", "list", "text for a list", "number", "from a later release", "endless"],
)
def test_what_is_no_request_is_dropped(window, listener, start, qtbot, junk):
    caller = QLocalSocket()
    caller.connectToServer(listener.address)
    caller.write(junk)
    qtbot.waitUntil(lambda: caller.state() == QLocalSocket.LocalSocketState.UnconnectedState, timeout=30000)
    assert b"done" not in caller.readAll().data()
    assert (start("tomato"), window.state.colour_text()) == ((0, ""), "#ff6347")


@pytest.mark.skipif(sys.platform == "win32", reason="a named pipe has no file")
def test_only_this_user_can_open_the_socket(listener):
    for path in (Path(listener.address), Path(listener.address).parent):
        assert (path.stat().st_uid, stat.S_IMODE(path.stat().st_mode) & 0o077) == (os.getuid(), 0)


@pytest.mark.slow
def test_new_window_neither_hands_over_nor_takes_over():
    with reporter("red") as first:
        assert first.stdout.readline() == "red\n"
        with reporter("lime", "--new-window") as second:
            assert second.stdout.readline() == "lime\n"
            assert subprocess.run(command("blue"), timeout=60, check=False).returncode == 0
            assert first.stdout.readline() == "blue\n"


@pytest.mark.slow
def test_each_data_folder_has_its_own_window(qapp, tmp_path):
    listeners = [hand_over(Request(), tmp_path / name) for name in ("a", "b")]
    assert len({listener.address for listener in listeners}) == 2
    assert all(listener.address.endswith("-0") for listener in listeners)


@pytest.mark.slow
def test_starts_at_the_same_moment_make_one_window():
    with reporter("red") as a, reporter("lime") as b, reporter("blue") as c:
        wait_for(lambda: [process.poll() for process in (a, b, c)].count(0) == 2, 60)
        (window,) = (process for process in (a, b, c) if process.poll() is None)
        assert {window.stdout.readline() for _ in range(3)} == {"red\n", "lime\n", "blue\n"}


@pytest.mark.slow
def test_a_killed_window_is_replaced():
    with reporter("red") as first:
        first.stdout.readline()
        subprocess.run(command("pink"), timeout=60, check=True)
        first.kill()
    with reporter("lime") as second:
        assert second.stdout.readline() == "lime\n"
        subprocess.run(command("blue"), timeout=60, check=True)
        assert second.stdout.readline() == "blue\n"


@pytest.mark.slow
@needs_signals
def test_a_hung_window_is_passed_over_and_repeats_nothing_when_it_wakes():
    with reporter("red") as first:
        first.stdout.readline()
        subprocess.run(command("pink"), timeout=60, check=True)
        assert first.stdout.readline() == "pink\n"
        first.send_signal(signal.SIGSTOP)
        try:
            with reporter("lime") as second:
                assert second.stdout.readline() == "lime\n"
                subprocess.run(command("blue"), timeout=60, check=True)
                assert second.stdout.readline() == "blue\n"
        finally:
            first.send_signal(signal.SIGCONT)
        subprocess.run(command("gold"), timeout=60, check=True)
        assert first.stdout.readline() == "gold\n"


FINDER = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication
from app.cli import main
from app.window.opener import Opener

def opened(self, paths, refusals):
    print(*(each.name for each in paths), flush=True)
    if len(paths) == 1:
        for name in ("argument.css", "a.ase", "b.png"):
            QApplication.postEvent(QApplication.instance(), QFileOpenEvent(name))
    else:
        QTimer.singleShot(0, QApplication.quit)

Opener.open = opened
main()
"""


@pytest.mark.slow
def test_files_from_the_finder_open_together_and_an_argument_only_once(tmp_path):
    (tmp_path / "argument.css").touch()
    words = command("argument.css", program=("-c", FINDER))
    assert subprocess.check_output(words, cwd=tmp_path, text=True, timeout=60) == "argument.css\na.ase b.png\n"


# The forms of RFC 8089's appendices B and E.
@pytest.mark.parametrize(
    ("url", "windows", "path"),
    [
        ("file:///home/me/a%20b.css", False, "/home/me/a b.css"),
        ("file:/home/me/%C3%A9.css", False, "/home/me/é.css"),
        ("FILE://localhost/a#1.css", False, "/a#1.css"),
        ("file://elsewhere/a.css", False, "file://elsewhere/a.css"),
        ("file:///C:/Users/me/a%20b.css", True, "C:/Users/me/a b.css"),
        ("file:///c%3A/a.css", True, "c:/a.css"),
        ("file://C:/a.css", True, "C:/a.css"),
        ("file://server/share/a.css", True, "//server/share/a.css"),
        ("a%20b.css", True, "a%20b.css"),
    ],
)
def test_file_urls(url, windows, path):
    assert path_of(url, windows) == path
