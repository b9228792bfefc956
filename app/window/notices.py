"""A bar for what the user should know but no one control caused. It stays until it is dismissed."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from app.state.app_state import AppState
from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, row


class NoticeBar(QFrame):
    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._state = state
        self.setProperty("role", "notice")
        self.text = label(wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.text.setMinimumWidth(1)
        self.text.setMaximumHeight(7 * self.fontMetrics().height())
        self.dismiss = button("Dismiss", self._dismiss)
        layout = row(self.text, self.dismiss)
        layout.setStretch(0, 1)
        layout.setContentsMargins(PAD, GAP, PAD, GAP)
        self.setLayout(layout)
        self.hide()
        state.noticed.connect(self.refresh)

    def refresh(self) -> None:
        self.text.setText("\n".join(self._state.notices.values()))
        self.setVisible(bool(self._state.notices))

    def _dismiss(self) -> None:
        for topic in self._state.notices:
            self._state.notify("", topic)
