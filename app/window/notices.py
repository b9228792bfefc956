"""A bar for what the user should know but no one control caused. It stays until it is dismissed."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from app.state.studio import Studio
from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, row


class NoticeBar(QFrame):
    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio = studio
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
        studio.noticed.connect(self.refresh)

    def refresh(self) -> None:
        self.text.setText("\n".join(self._studio.notices.values()))
        self.setVisible(bool(self._studio.notices))

    def _dismiss(self) -> None:
        for topic in self._studio.notices:
            self._studio.notify("", topic)
