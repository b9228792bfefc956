"""Where the window stands: the full and the compact one each keep a place and a size."""

from PySide6.QtCore import QByteArray, QMargins, QSize, Qt
from PySide6.QtWidgets import QMainWindow

from app.storage.records import Geometries

_FIRST_FULL_SIZE = QSize(1280, 800)
_FIRST_COMPACT_SIZE = QSize(300, 630)
# A window's own frame is not known until it has been shown.
_FRAME = QMargins(2, 34, 2, 6)


class Placement:
    def __init__(self, window: QMainWindow, stored: Geometries) -> None:
        self._window = window
        self._geometries = stored
        self._compact: bool | None = None

    def remember(self) -> Geometries:
        if self._compact is not None:
            now = bytes(self._window.saveGeometry().toBase64().data()).decode()
            self._geometries = self._geometries._replace(**{"compact" if self._compact else "full": now})
        return self._geometries

    def restore(self, compact: bool) -> None:
        """Give the window its stored place and size.

        Call this once the window holds what it will show, or the least size of its old contents would stand in the way.
        """
        window = self._window
        self._compact = compact
        self._stay_on_top(compact)
        window.setWindowState(Qt.WindowState.WindowNoState)
        for layout in filter(None, (widget.layout() for widget in (window.centralWidget(), window) if widget)):
            layout.invalidate()
            layout.activate()
        stored = self._geometries.compact if compact else self._geometries.full
        if not window.restoreGeometry(QByteArray.fromBase64(stored.encode())):
            wanted = _FIRST_COMPACT_SIZE if compact else _FIRST_FULL_SIZE
            window.resize(window.screen().availableSize().shrunkBy(_FRAME).boundedTo(wanted))

    def _stay_on_top(self, on: bool) -> None:
        flags = self._window.windowFlags() | Qt.WindowType.WindowStaysOnTopHint
        if not on:
            # Not `& ~`, which in some Pythons also clears the highest flags, the close button's among them.
            flags ^= Qt.WindowType.WindowStaysOnTopHint
        # QWidget.setWindowFlags would hide the window, and lose its place and its focus.
        self._window.overrideWindowFlags(flags)
        if (handle := self._window.windowHandle()) is not None:
            handle.setFlags(flags)
