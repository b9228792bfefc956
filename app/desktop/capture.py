"""Taking a picture of part of the screen: with our own cutter, or the desktop's where screens cannot be grabbed."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QCursor, QImage
from PySide6.QtWidgets import QWidget

from app.desktop import portal
from app.desktop.screens import grab_screens
from app.worker import Worker
from widgets.eyedropper.cutter import Cutter

# Time for the window to shrink out of sight.
_MS_TO_STEP_ASIDE = 450


class Capture(QObject):
    taken = Signal(object)
    """It carries a `QImage`, or the path of the file that the desktop has saved."""
    failed = Signal(str)

    def __init__(self, window: QWidget, worker: Worker) -> None:
        super().__init__(window)
        self.cutters: list[Cutter] = []
        self._window = window
        self._worker = worker
        worker.failed.connect(self.failed)
        self._delay = QTimer(self, singleShot=True, interval=_MS_TO_STEP_ASIDE)
        self._delay.timeout.connect(self._freeze_screens)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # A cutter that outlived the window would still cover the screen and hold the keyboard.
        if event.type() == QEvent.Type.Close:
            self._dismiss_cutters()
        return False

    def start(self) -> None:
        if self.cutters or self._delay.isActive():
            return
        if portal.is_needed():
            # The window stays, since on Wayland it could not bring itself back.
            self._worker.start(portal.take_screenshot, self._take_file)
            return
        self._window.setWindowState(self._window.windowState() | Qt.WindowState.WindowMinimized)
        self._delay.start()

    def _take_file(self, path: Path | None) -> None:
        if path is not None:
            self.taken.emit(path)

    def _freeze_screens(self) -> None:
        try:
            self.cutters = [Cutter(screen, image) for screen, image in grab_screens()]
        except OSError as error:
            self._end(None)
            self.failed.emit(str(error))
            return
        for cutter in self.cutters:
            cutter.ended.connect(self._end)
            cutter.show()
        under = (cutter for cutter in self.cutters if cutter.geometry().contains(QCursor.pos()))
        next(under, self.cutters[0]).take_keys()

    def _dismiss_cutters(self) -> None:
        self._delay.stop()
        for cutter in self.cutters:
            cutter.dismiss()
        self.cutters = []

    def _end(self, image: QImage | None) -> None:
        self._dismiss_cutters()
        self._window.setWindowState(self._window.windowState() & ~Qt.WindowState.WindowMinimized)
        self._window.raise_()
        self._window.activateWindow()
        if image is not None:
            self.taken.emit(image)
