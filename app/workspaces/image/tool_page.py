"""A page whose settings can be undone and whose result can be exported at full size."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout

from app.files import pictures
from app.state.app_state import AppState
from app.state.undoable import Undoable
from app.ui import dialogs
from app.worker import Worker
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from colourmodels.core.progress import Progress, part
from colourmodels.images.operations import Operation, run
from colourmodels.images.picture import Picture
from widgets.controls.amount import Amount
from widgets.controls.buttons import button
from widgets.controls.labels import Message
from widgets.controls.layouts import PAD

_WIDTH_FOR_TWO_COLUMNS = 600
_WIDTH_FOR_THREE_COLUMNS = 900


class ToolPage(Page):
    def __init__(self, state: AppState, document: PictureDocument, defaults: Any, suffix: str) -> None:
        """`defaults` is a frozen dataclass of the tool's settings; `suffix` goes into the export's name."""
        super().__init__(state, document)
        self.setup = Undoable(defaults, state.history)
        self.setup.changed.connect(self.refresh_if_shown)
        self.amounts: dict[str, Amount] = {}
        self._grid = QGridLayout()
        self._arranged: object = None
        self.message = Message()
        self.suffix = suffix
        self.export = button("Export…", self._ask, "Save the result at full size", "main")
        self.exporter = state.new_exporter()
        self.exporter.busy_changed.connect(self.refresh_if_shown)

    def operation(self) -> Operation | None:
        """Return the operation that export applies, or None while the tool lacks something that it needs."""
        raise NotImplementedError

    def workers(self) -> dict[Worker, str]:
        return {self.exporter: "Exporting"} | super().workers()

    def change(self, **fields: Any) -> None:
        self.setup.choose(replace(self.setup.value, **fields))

    def add_amounts(self, *specifications: tuple[str, str, range, str]) -> QGridLayout:
        """Add a slider for each (settings field, label, values, unit), and return the grid that holds them."""
        self._grid.setHorizontalSpacing(PAD)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(0, 1)
        for field, name, values, unit in specifications:
            amount = self.amounts[field] = Amount(name, values, unit)
            amount.edited.connect(partial(self._edit, field))
            amount.finished.connect(self.setup.commit)
            self._grid.addWidget(amount, 0, 0)
        return self._grid

    def _edit(self, field: str, value: int) -> None:
        self.setup.show(replace(self.setup.value, **{field: value}))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh_if_shown()

    def show_amounts(self, *fields: str) -> None:
        """Show the sliders of these fields only, in as many full columns as there is room for."""
        columns = 2 if self.width() > _WIDTH_FOR_TWO_COLUMNS and len(fields) % 2 == 0 else 1
        if self.width() > _WIDTH_FOR_THREE_COLUMNS and len(fields) == 3:
            columns = 3
        rows = -(-len(fields) // columns)
        for field, amount in self.amounts.items():
            amount.show_value(getattr(self.setup.value, field))
            if field in fields and (fields, columns) != self._arranged:
                across, down = divmod(fields.index(field), rows)
                self._grid.addWidget(amount, down, across)
            amount.setVisible(field in fields)
        self._arranged = fields, columns
        for extra in (1, 2):
            self._grid.setColumnStretch(extra, 1 if extra < columns else 0)
        self.export.setEnabled(self.operation() is not None and not self.exporter.busy)

    def _ask(self) -> None:
        if loaded := self.document.loaded:
            kinds = {key: name for key, name in pictures.WRITABLE.items() if loaded.picture.opaque or key != "jpg"}
            if path := dialogs.ask_to_save(
                self, "Export the picture", f"{Path(loaded.name).stem}-{self.suffix}", kinds
            ):
                self.export_to(path)

    def export_to(self, path: Path) -> None:
        operation = self.operation()
        loaded = self.document.loaded
        if operation is None or loaded is None:
            return

        def job(progress: Progress) -> None:
            pictures.check_output(path, loaded.picture)
            result = run(loaded.picture, operation, progress=part(progress, 0, 0.8))
            pictures.save(Picture(result.pixels, loaded.picture.opaque), path, part(progress, 0.8, 1), result.gamut)

        self.exporter.start(job, lambda _: self.state.notify_of_export(path.name))
