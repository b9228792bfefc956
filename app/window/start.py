"""Opening the program's window, on what was stored and what its start asks for."""

import sys

from PySide6.QtCore import Qt, QTimer

from app.desktop.handover import Listener
from app.desktop.request import Request
from app.state.app_state import AppState
from app.storage.autosave import Autosave
from app.storage.data_folder import data_folder
from app.window.errors import ErrorReporter
from app.window.main import MainWindow
from app.window.requests import Requests, take_colours, take_settings

_MS_FOR_FIRST_PAINT = 100


def open_window(request: Request, listener: Listener | None) -> MainWindow:
    state = AppState()
    reporter = ErrorReporter(state, data_folder() / "errors.log")
    autosave = Autosave(state, data_folder())
    try:
        # Before there is a window, which then has nothing to do twice.
        take_settings(state, request)
    except ValueError:
        state.close()
        raise
    take_colours(state, request)
    window = MainWindow(state, autosave)
    requests = Requests(window)
    requests.show(request)
    if listener is not None:
        QTimer.singleShot(_MS_FOR_FIRST_PAINT, window, lambda: listener.listen(requests.serve))
        window.closed.connect(listener.close)
    # A start that only picks has not shown its window yet.
    reporter.happened.connect(window.show, Qt.ConnectionType.QueuedConnection)
    sys.excepthook = reporter.report
    return window
