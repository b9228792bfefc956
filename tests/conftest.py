"""Fixtures and settings for every test."""

import gc
import os
import re
import threading
from pathlib import Path

import pytest
from hypothesis import settings

collect_ignore = ["desktops"]
"""They run only when they are named."""
os.environ["QT_QPA_PLATFORM"] = "offscreen"
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of other people's test files."""
    folder = os.environ.get("HUEWRIGHT_TEST_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("HUEWRIGHT_TEST_DATA does not name the folder of outside test data")
    return Path(folder)


@pytest.fixture(autouse=True)
def _leave_nothing_behind(request, tmp_path, monkeypatch):
    if "qapp" in request.fixturenames:
        # Earlier tests' Qt objects must be collected here, not by chance on a worker's thread.
        gc.collect()
        # What survives, such as modules and caches, need not be searched again.
        gc.freeze()
    for name in ("XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME"):
        monkeypatch.setenv(name, str(tmp_path / name.lower()))
    monkeypatch.setenv("HUEWRIGHT_DATA_FOLDER", str(tmp_path / "xdg_data_home/huewright"))
    # No test may reach the desktop that it is run from.
    for name in ("WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "DBUS_SESSION_BUS_ADDRESS"):
        monkeypatch.delenv(name, raising=False)
    before = set(threading.enumerate())
    yield
    assert set(threading.enumerate()) <= before, "a thread was left running"


def _fail_on_question(_parent, question, details, _answers):
    raise AssertionError(f"The window asked: {question} {details}")


@pytest.fixture
def window(qtbot, monkeypatch, _leave_nothing_behind):
    from app.state.app_state import AppState
    from app.ui import dialogs
    from app.window.main import MainWindow

    # A question would wait for ever. A test that expects one puts its own answer here.
    if dialogs.choose.__module__ == dialogs.__name__:
        monkeypatch.setattr("app.workspaces.palette.ideas.commands.SEED", 0)
    monkeypatch.setattr(dialogs, "choose", _fail_on_question)
    # Every follower keeps up with a drag, or what a test sees would depend on the machine's speed.
    monkeypatch.setattr("widgets.handling.pacing.OVERDUE", 0)
    made = MainWindow(AppState())
    # A file can be on disk before its writer has reported, and closing then would wait for an answer.
    qtbot.addWidget(made, before_close_func=lambda _: qtbot.waitUntil(lambda: not made.state.exporting, timeout=30000))
    made.resize(1280, 800)
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    return made


@pytest.fixture
def huewright(capsys):
    """Run a command in this process; returns its status, output and errors."""
    from app.cli import main

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def no_time(monkeypatch):
    """No follower gets a turn until a drag ends, as on a machine that is far too slow."""
    monkeypatch.setattr("widgets.handling.pacing.Pacer._run_frame", lambda pacer: None)


@pytest.fixture
def rest(qtbot):
    """Wait until a workspace has finished all its work."""

    def wait(workspace):
        for _ in range(2):
            qtbot.wait(1)
            qtbot.waitUntil(lambda: workspace.is_idle, timeout=30000)

    return wait


@pytest.fixture
def open_picture(window, rest, tmp_path):
    def open_(pixels):
        from tests.pictures import saved

        window.opener.open([saved(tmp_path / "picture.png", pixels)])
        rest(window.workspace("image"))
        return window.workspace("image")

    return open_


@pytest.fixture
def blue(window):
    """Make a vivid blue the current colour, in Oklch, and return the rows of sliders."""
    from tests.driving import enter, settle

    enter(window.readout.field, "#0b5fff")
    window.state.current_settings.change(model="oklch")
    settle()
    return window.inspector.sliders.group.rows


@pytest.fixture
def image(open_picture):
    """The Image workspace, with a picture of red, black, white and blue stripes open."""
    from tests.pictures import stripes

    return open_picture(stripes([(200, 40, 40), (0, 0, 0), (255, 255, 255), (40, 80, 220)], [40, 10, 10, 20]))


@pytest.fixture
def heard(monkeypatch):
    """Each event that we send, with what a screen reader would then say."""
    from PySide6.QtGui import QAccessible

    from tests.screen_reader import Event, ask, name
    from widgets.reader import spoken

    events = []

    def note(event):
        face = ask(event.object())
        said = event.message() if event.type() == Event.Announcement else name(face)
        events.append((event.type(), face.text(QAccessible.Text.Value) if event.type() == Event.ValueChanged else said))

    monkeypatch.setattr(spoken, "listening", lambda: True)
    monkeypatch.setattr(spoken, "send", note)
    return events


@pytest.fixture
def hear(qtbot, heard):
    """Wait for an event of a kind whose words match a pattern, and return all that was heard since the last wait."""

    def wait(kind, pattern):
        qtbot.waitUntil(
            lambda: any(event_kind == kind and re.search(pattern, said) for event_kind, said in heard), timeout=20000
        )
        so_far = list(heard)
        heard[:] = []
        return so_far

    return wait


@pytest.fixture
def orange(window):
    """The window, with orange as its current colour."""
    from tests.driving import settle
    from tests.screen_reader import ORANGE

    window.state.current.choose_colour(ORANGE)
    settle()
    return window


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The longest tests go first, so that no process is left with one at the end."""
    items.sort(key=lambda item: item.get_closest_marker("slow") is None)
    for item in items:
        if "window" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    """Leave all that was imported out of those collections, which then take no time."""
    gc.freeze()
