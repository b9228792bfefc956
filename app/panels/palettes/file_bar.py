"""The line under a palette's title that names its file, or says how the two differ."""

from enum import Enum
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QTimer
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QWidget

from app.panels.palettes.actions import PaletteActions
from app.state.app_state import AppState
from colourmodels.palettes.changes import Changes, digest_of
from colourmodels.palettes.palette import FileLink, Palette
from colourmodels.palettes.warnings import count_of
from widgets.controls.buttons import button
from widgets.controls.labels import SteadyLabel, set_tip
from widgets.controls.layouts import row
from widgets.reader.spoken import announce

# In line with the words of the palette's title.
_INDENT = 3


class _Trouble(Enum):
    """What can be wrong with a palette's file. Each value is the text that the bar shows."""

    NONE = ""
    CHANGED = "Changed on disk"
    UNREADABLE = "Cannot be read"


def _name_of(path: str) -> str:
    return " ".join(Path(path).name.split())


def _check_file(link: FileLink) -> _Trouble:
    from app.files.palettes import contents_of

    try:
        digest = digest_of(contents_of(Path(link.path)))
    except (ValueError, OSError):
        return _Trouble.UNREADABLE
    return _Trouble.NONE if digest == link.digest else _Trouble.CHANGED


class FileBar(QWidget):
    def __init__(self, state: AppState, actions: PaletteActions) -> None:
        super().__init__()
        self._palette = Palette("")
        self._trouble = _Trouble.NONE
        self.status = SteadyLabel("muted")
        self.save = button(
            "Save", actions.save, "Write the changes into the file, and touch nothing else in it (Ctrl+S)"
        )
        self.reload = button("Reload", actions.reload, "Read the file again")
        # As high as the buttons, so that the swatches stay put when they appear.
        self.status.setFixedHeight(28)
        layout = row(self.status, self.reload, self.save, gap=4)
        layout.setContentsMargins(_INDENT, 0, 0, 0)
        self.setLayout(layout)
        self.worker = state.new_worker()
        # An editor may save in several steps.
        self._soon = QTimer(self, singleShot=True, interval=200)
        self._soon.timeout.connect(self._check)
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(self._check_soon)
        # A watch misses what happens inside a folder, or on another machine's disk.
        application = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.applicationStateChanged.connect(self._check_soon)
        self.hide()

    def _check_soon(self) -> None:
        if self._palette.link:
            self._soon.start()

    def _check(self) -> None:
        if (link := self._palette.link) is not None and self.isVisible():
            if self._watcher.files():
                self._watcher.removePaths(self._watcher.files())
            if Path(link.path).is_file():
                self._watcher.addPath(link.path)
            self.worker.start(lambda _: _check_file(link), self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._check_soon()

    def show_palette(self, palette: Palette) -> None:
        if palette is self._palette:
            return
        before = self._palette.link
        self._palette = palette
        self.setVisible(bool(palette.link or palette.last_export))
        if palette.link is None and palette.last_export is not None:
            self.status.show_text(f"Saves to {_name_of(palette.last_export.path)}")
            set_tip(self.status, palette.last_export.path)
            self.save.show()
            self.reload.hide()
        elif palette.link is not None:
            if before is None or (before.path, before.digest) != (palette.link.path, palette.link.digest):
                self.worker.cancel()
                self._trouble = _Trouble.NONE
                self._check_soon()
            set_tip(self.status, palette.link.path)
            self._show(self._trouble)

    def _show(self, trouble: _Trouble) -> None:
        if self._palette.link is None:
            return
        if trouble != self._trouble:
            announce(self, trouble.value)
        self._trouble = trouble
        count = Changes.of(self._palette).count
        usual = count_of(count, "unsaved change") if count else _name_of(self._palette.link.path)
        self.status.show_text(trouble.value or usual)
        self.save.setVisible(bool(count))
        self.reload.setVisible(trouble is _Trouble.CHANGED)
