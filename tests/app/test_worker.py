"""Slow work, off the GUI thread."""

import threading

from app.worker import Worker
from tests.driving import settle


def test_an_old_result_never_replaces_a_newer_one(qtbot):
    worker = Worker()
    results = []
    gate = threading.Event()
    worker.start(lambda progress: gate.wait() and "old", results.append)
    worker.start(lambda progress: "new", results.append)
    gate.set()
    qtbot.waitUntil(lambda: not worker.busy)
    worker.start(lambda progress: "cancelled", results.append)
    worker.close()
    settle()
    assert results == ["new"]
