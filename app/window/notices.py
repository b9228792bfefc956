"""What the user should know but no one control caused."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QWidget

from app.state.app_state import AppState
from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, row


class NoticeBar(QFrame):
    """It stays until it is dismissed."""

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
        lasting = [text for topic, text in self._state.notices.items() if topic not in self._state.brief]
        self.text.setText("\n".join(lasting))
        self.setVisible(bool(lasting))

    def _dismiss(self) -> None:
        for topic in self._state.notices:
            self._state.notify("", topic)


class BriefNotice(QLabel):
    """It floats over the window, so that nothing moves from under the pointer."""

    def __init__(self, state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._state = state
        self.setProperty("role", "brief")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()
        state.noticed.connect(self._refresh)

    def _refresh(self) -> None:
        lines, window = (
            [text for topic, text in self._state.notices.items() if topic in self._state.brief],
            self.window(),
        )
        room = window.width() - 6 * PAD
        self.setText(
            "\n".join(self.fontMetrics().elidedText(each, Qt.TextElideMode.ElideMiddle, room) for each in lines)
        )
        self.adjustSize()
        self.move((window.width() - self.width()) // 2, window.height() - self.height() - 2 * PAD)
        self.setVisible(bool(lines))
        self.raise_()
