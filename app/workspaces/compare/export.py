"""Saving the comparison as a picture."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QWidget

from app.files.png import png_bytes
from app.files.writing import write_file
from app.state.app_state import AppState
from app.state.settings import SOLID
from app.ui import dialogs
from colourmodels.core.progress import Progress
from colourmodels.profiles.display import SRGB_DISPLAY
from widgets.compare.picture import comparison_picture, natural_height
from widgets.controls.buttons import button
from widgets.controls.fields import whole_number
from widgets.controls.labels import Message, label
from widgets.controls.layouts import PAD, column, row
from widgets.drawing.theme import Theme
from widgets.views.picture import LARGEST, SMALLEST


class ExportDialog(QDialog):
    def __init__(self, state: AppState, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Export the comparison")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        settings = state.settings
        specs = settings.compared_specs
        self._solid = (settings.solid_turn, settings.solid_tilt) if settings.compare_view == SOLID else None
        self._panels = [(spec, state.selection.in_model(spec.shading.model)) for spec in specs]
        self.across, self.down = (whole_number(name, SMALLEST, LARGEST, " px") for name in ("Width", "Height"))
        self.across.valueChanged.connect(
            lambda width: self.down.setValue(natural_height(len(specs), specs[0].kind, width))
        )
        self.across.setValue(2400)
        self.message = Message()
        self.save = button("Save…", self._ask)
        self._worker = state.new_worker()
        self._worker.failed.connect(self.message.say)
        self._worker.busy_changed.connect(self.save.setDisabled)
        self.finished.connect(self._worker.cancel)
        size = row(label("Width", "muted"), self.across, label("Height", "muted"), self.down)
        self.setLayout(
            column(size, self.message, row(None, button("Cancel", self.reject), self.save), gap=PAD, pad=PAD)
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.save.click()
        else:
            super().keyPressEvent(event)

    def _ask(self) -> None:
        if path := dialogs.ask_to_save(self, self.windowTitle(), "comparison", {"png": "PNG"}):
            self.write(path)

    def write(self, path: Path) -> None:
        panels = self._panels
        width = self.across.value()
        height = self.down.value()
        theme = Theme.of(self.palette())
        panels = [(replace(spec, shading=replace(spec.shading, display=SRGB_DISPLAY)), at) for spec, at in panels]

        def job(progress: Progress) -> None:
            data = png_bytes(comparison_picture(panels, width, height, theme, True, progress, self._solid))
            progress(1)
            write_file(path, data)

        self.message.say("Drawing…", "muted")
        self._worker.start(job, lambda _: self.accept())
