"""Doing what a start asks: this program's own, a later one, or the Finder's."""

import os
import sys
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from app.desktop import SYSTEM
from app.desktop.request import Request
from app.qt_start import Application
from app.state.app_state import AppState
from app.state.settings import THEMES
from app.ui.entered_text import EnteredText
from app.window.main import MainWindow

_MS_TO_LAUNCH = 2000


def take_settings(state: AppState, request: Request) -> None:
    """Apply the request's display profile and theme. Raise ValueError if the profile cannot be used."""
    if request.display == SYSTEM:
        state.profiles.choose_display(SYSTEM)
    elif request.display:
        state.profiles.set_display(request.display)
    if request.theme in THEMES:
        state.current_settings.change(theme=request.theme)


def take_colours(state: AppState, request: Request) -> None:
    if request.colours or request.eyedropper:
        # A colour from outside is no edit of whichever swatch was being edited.
        state.editing.stop()
    for text in request.colours:
        EnteredText.of(state).take(text)


class Requests(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._waiting: list[Request] = []
        self._again = QTimer(self, singleShot=True, interval=150)
        self._again.timeout.connect(self._serve_waiting)
        self._files: list[str] = []
        self._only_picks = True
        window.screen_picks.called_off.connect(self._after_cancel)
        # Cocoa repeats a start's arguments as files to open, and Qt drops only those that it was given itself.
        self._arguments = set(map(os.path.abspath, sys.orig_argv))
        QTimer.singleShot(_MS_TO_LAUNCH, self, lambda: self._arguments.clear())
        if isinstance(application := QApplication.instance(), Application):
            application.file_opened.connect(self._open_file)

    def _open_file(self, file: str) -> None:
        """Collect a file from the system, which sends those that are opened together one by one."""
        if os.path.abspath(file) not in self._arguments:
            self._files.append(file)
            QTimer.singleShot(0, self, self._serve_files)

    def _serve_files(self) -> None:
        if self._files:
            files = tuple(self._files)
            self._files = []
            self.serve(Request(files=files))

    def show(self, request: Request) -> None:
        """Do the parts of a request that need the window: open its files, then pick or come forward."""
        self._only_picks &= not (request.colours or request.files)
        if request.files or request.refusals:
            self._window.opener.open([Path(file) for file in request.files], request.refusals)
        if request.eyedropper:
            self._window.screen_picks.start(copy=True)
        else:
            self._window.come_forward()

    def _after_cancel(self) -> None:
        """Quit unseen if the program was started only to pick and has no notice to show."""
        window = self._window
        if window.isVisible():
            return
        if self._only_picks and not window.state.notices and window.close():
            QApplication.quit()
        else:
            window.come_forward()

    def serve(self, request: Request) -> None:
        """Carry out a request in a window that is already open, waiting for any dialog to close."""
        if request.activation_token:
            # Qt spends it on the next window that asks for the focus.
            os.environ["XDG_ACTIVATION_TOKEN"] = request.activation_token
        take_settings(self._window.state, request)
        self._waiting.append(request)
        if QApplication.activeModalWidget():
            self._window.come_forward()
        self._serve_waiting()

    def _serve_waiting(self) -> None:
        # A dialog would block the loupe, and its palette must not change under it.
        if QApplication.activeModalWidget():
            self._again.start()
            return
        while self._waiting:
            request = self._waiting.pop(0)
            take_colours(self._window.state, request)
            self.show(request)
