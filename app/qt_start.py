"""Starting Qt, with a line of explanation where it would otherwise abort."""

import builtins
import os
import sys

from PySide6.QtCore import QEvent, QMessageLogContext, QtMsgType, Signal, qInstallMessageHandler
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from app import __version__, message_box


class Application(QApplication):
    """A QApplication in the Fusion style that reports the files which the system asks it to open.

    An event filter could report them too, but would slow every other event.
    """

    file_opened = Signal(str)
    """Emitted with a file's path. macOS gives a program its files in this way, and not as arguments."""

    def __init__(self, *arguments: str) -> None:
        super().__init__(["huewright", "-style", "Fusion", *arguments])
        # PySide6 reads the source of every module that is imported, for a feature that we do not use.
        builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_opened.emit(event.file())
            return True
        return super().event(event)


def _ensure_application(*arguments: str) -> QApplication:
    existing = QApplication.instance()
    application = existing if isinstance(existing, QApplication) else Application(*arguments)
    application.setApplicationName("huewright")
    application.setDesktopFileName("huewright")
    application.setApplicationVersion(__version__)
    return application


def start_without_display() -> QApplication:
    """Start enough of Qt to draw pictures with text in them, with no need for a display."""
    # The offscreen platform warns of window features that it lacks.
    qInstallMessageHandler(
        lambda _kind, _context, text: None if "does not support" in text else print(text, file=sys.stderr)
    )
    # Elsewhere the native platform needs no display, and only it finds the system's fonts.
    return (
        _ensure_application() if sys.platform in ("win32", "darwin") else _ensure_application("-platform", "offscreen")
    )


def start_with_display() -> QApplication:
    """Start Qt so that it can open windows.

    Raises OSError if there is plainly no display, and exits with status 1 if Qt cannot use the one there is.
    """
    named = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    if not named and sys.platform not in ("win32", "darwin"):
        raise OSError("there is no display to open a window on (neither DISPLAY nor WAYLAND_DISPLAY is set)")
    warnings: list[str] = []

    def handle(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
        warnings.append(" ".join(message.split()))
        if kind == QtMsgType.QtFatalMsg:
            print(f"huewright: cannot open the display: {warnings[0]}", file=sys.stderr, flush=True)
            message_box.show_unseen_output(failed=True)
            # Qt aborts as soon as this handler returns.
            os._exit(1)

    qInstallMessageHandler(handle)
    try:
        return _ensure_application()
    finally:
        qInstallMessageHandler(None)
