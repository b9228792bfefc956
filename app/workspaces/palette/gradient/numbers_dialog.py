"""A small dialog that asks for a whole number or two."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QWidget

from widgets.controls.buttons import button
from widgets.controls.fields import whole_number
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row


class NumbersDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        title: str,
        values: Mapping[str, int],
        allowed: range,
        unit: str,
        action: str,
        take: Callable[..., object],
    ) -> None:
        """`values` has each field's name and first value. `action` names the button that gives them to `take`."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._take = take
        self.fields = {name: whole_number(name, allowed[0], allowed[-1], unit) for name in values}
        line = row()
        for name, field in self.fields.items():
            field.setValue(values[name])
            line.addWidget(label(name, "muted"))
            line.addWidget(field, 1)
        next(iter(self.fields.values())).selectAll()
        self.go = button(action, self._finish, role="main")
        self.setLayout(column(line, row(None, button("Cancel", self.reject), self.go), gap=PAD, pad=PAD))

    def _finish(self) -> None:
        for field in self.fields.values():
            field.interpretText()
        numbers = [field.value() for field in self.fields.values()]
        take = self._take
        self.accept()
        take(*numbers)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        else:
            super().keyPressEvent(event)
