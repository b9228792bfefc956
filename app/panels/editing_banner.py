"""The banner that says what the sliders are editing, and offers the way out."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.ui.panel import Panel
from widgets.controls.buttons import button
from widgets.controls.labels import SteadyLabel, set_tip
from widgets.controls.layouts import GAP, row
from widgets.reader.spoken import announce, focus_through

_INSET = 4


class EditingBanner(Panel):
    """It floats over the top of `ground`, so that no slider moves when it comes or goes."""

    follows_colour = False

    def __init__(self, state: AppState, ground: QWidget) -> None:
        super().__init__(state)
        self._ground = ground
        self.setProperty("role", "banner")
        self.words = SteadyLabel("heading")
        self.done = button("Done", self._finish, "Stop editing, and keep the colour (Esc)", "main")
        layout = row(self.words, self.done)
        layout.setContentsMargins(GAP, 2, 2, 2)
        self.setLayout(layout)
        self.setParent(ground)
        self.hide()
        # A shortcut works only while its widget is on show.
        QShortcut(QKeySequence(Qt.Key.Key_Escape), self).activated.connect(self._finish)
        ground.installEventFilter(self)
        state.editing.changed.connect(self.refresh)

    def _finish(self) -> None:
        if self.done.hasFocus():
            focus_through(self.window())
        self.state.editing.stop()

    def _place(self) -> None:
        self.setGeometry(_INSET, _INSET, self._ground.width() - 2 * _INSET, self.sizeHint().height())

    def eventFilter(self, ground: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and not self.isHidden():
            self._place()
        return False

    def refresh(self) -> None:
        editing = self.state.editing
        text = f"Editing {editing.label}" if editing.target else ""
        if text == self.words.text:
            return
        self.words.show_text(text)
        set_tip(self.words, text)
        announce(self.window(), text or "Finished editing")
        if text and self.isHidden():
            self._place()
            self.raise_()
        self.setVisible(bool(text))
