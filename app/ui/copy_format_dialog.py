"""The dialog in which people write, change and remove their own copy formats."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QGridLayout, QLineEdit, QSizePolicy, QWidget

from app.state.app_state import AppState
from app.state.settings import CopyFormat, Settings
from colourmodels.core.text import quoted
from colourmodels.notation.writing.templates import FIELD_SETS, parse_template
from widgets.controls.buttons import Choice, button
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, column, row

_EXAMPLE = "Color({red}, {green}, {blue}, {alpha})"
_LONGEST_NAME = 40
_WIDTH = 500


class CopyFormatDialog(QDialog):
    def __init__(self, parent: QWidget | None, state: AppState) -> None:
        super().__init__(parent)
        self._state = state
        self._editing: CopyFormat | None = None
        self.setWindowTitle("Your copy formats")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        saved = {held.template: held.name for held in state.settings.copy_formats}
        self.which = Choice("Format to edit", saved | {"": "New format"})
        self.which.chosen.connect(self._edit)
        self.name = QLineEdit()
        self.name.setAccessibleName("Name")
        self.name.setMaxLength(_LONGEST_NAME)
        self.name.setPlaceholderText("My format")
        self.template = QLineEdit()
        self.template.setAccessibleName("Template")
        self.template.textChanged.connect(self._preview)
        self.preview = label(wrap=True)
        self.preview.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.preview.setContentsMargins(7, 0, 0, 0)
        self.preview.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.preview.setMinimumHeight(2 * self.fontMetrics().height())
        form = self._lay_out_form(has_saved=bool(saved))
        fields = self._lay_out_fields()
        help_text = "Click a field to put it in. {red:2} has two decimals, and {HEX} is in capitals."
        self.remove = button("Remove", self._remove)
        self.save = button("Save and use", self._save, role="main")
        buttons = row(self.remove, None, button("Cancel", self.reject), self.save)
        layout = column(form, label(help_text, "muted", wrap=True), fields, None, buttons, gap=12, pad=PAD + 4)
        self.setLayout(layout)
        self._edit(state.settings.notation if state.settings.notation in saved else "")
        self.resize(_WIDTH, layout.totalHeightForWidth(_WIDTH))
        self.template.setFocus()

    def _lay_out_form(self, has_saved: bool) -> QGridLayout:
        lines: dict[str, QWidget] = {"Name": self.name, "Template": self.template, "Copies": self.preview}
        if has_saved:
            lines = {"Format": self.which} | lines
        form = QGridLayout()
        form.setSpacing(GAP)
        form.setColumnStretch(1, 1)
        for line, (caption, control) in enumerate(lines.items()):
            alignment = Qt.AlignmentFlag.AlignTop if control is self.preview else Qt.AlignmentFlag.AlignVCenter
            form.addWidget(label(caption, "muted"), line, 0, alignment)
            form.addWidget(control, line, 1)
        return form

    def _lay_out_fields(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        grid.setHorizontalSpacing(2)
        for line, field_set in enumerate(FIELD_SETS):
            grid.addWidget(label(f"{field_set.meaning}  ", "muted"), line, 0)
            for place, name in enumerate(field_set.names, 1):
                field = f"{{{name}}}"
                made = button(field, partial(self._insert, field), role="flat")
                made.setAccessibleName(f"Insert {name}: {field_set.meaning}")
                grid.addWidget(made, line, place, Qt.AlignmentFlag.AlignLeft)
        grid.setColumnStretch(grid.columnCount(), 1)
        return grid

    def _edit(self, template: str) -> None:
        self._editing = next((held for held in self._state.settings.copy_formats if held.template == template), None)
        self.which.show_choice(template)
        self.remove.setVisible(self._editing is not None)
        self.name.setText(self._editing.name if self._editing else "")
        self.template.setText(template or _EXAMPLE)
        self._preview()

    def _insert(self, field: str) -> None:
        self.template.insert(field)
        self.template.setFocus()

    def _check_template(self) -> None:
        """Raise ValueError if the template cannot be saved."""
        parse_template(self.template.text())
        for held in self._state.settings.copy_formats:
            if held.template == self.template.text() and held != self._editing:
                raise ValueError(f"you already have this template, as {quoted(held.name)}")

    def _preview(self) -> None:
        try:
            self._check_template()
        except ValueError as error:
            text = str(error)[:1].upper() + str(error)[1:]
            is_usable = False
        else:
            text = self._state.colour_text(self.template.text())
            is_usable = True
        self.preview.setText(text)
        self.preview.setProperty("role", "" if is_usable else "error")
        self.preview.style().polish(self.preview)
        self.template.setAccessibleDescription(text)
        self.save.setEnabled(is_usable)

    def _save(self) -> None:
        settings = self._state.settings
        made = CopyFormat(self.name.text().strip() or self.name.placeholderText(), self.template.text())
        formats = [made if held == self._editing else held for held in settings.copy_formats]
        if made not in formats:
            formats.append(made)
        self._finish(replace(settings, copy_formats=tuple(formats), notation=made.template))

    def _remove(self) -> None:
        settings = self._state.settings
        kept = tuple(held for held in settings.copy_formats if held != self._editing)
        was_in_use = self._editing is not None and settings.notation == self._editing.template
        self._finish(replace(settings, copy_formats=kept, notation="hex" if was_in_use else settings.notation))

    def _finish(self, settings: Settings) -> None:
        self._state.current_settings.set(settings)
        self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.save.click()
        else:
            super().keyPressEvent(event)
