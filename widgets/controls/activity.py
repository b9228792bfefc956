"""A progress bar with a cancel button, shown only for work that lasts."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import row


class Activity(QWidget):
    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.text = label(role="muted")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedSize(110, 6)
        self.bar.setAccessibleName("Progress")
        self.cancel = button("Cancel", self.cancelled.emit, role="flat")
        self.setLayout(row(self.text, self.bar, self.cancel))
        self._patience = QTimer(self, singleShot=True, interval=300)
        self._patience.timeout.connect(self.show)
        self.hide()

    def show_work(self, text: str) -> None:
        """Name the work in hand, or hide the bar if `text` is empty."""
        self.text.setText(text)
        if not text:
            self._patience.stop()
            self.bar.setValue(0)
            self.hide()
        elif self.isHidden() and not self._patience.isActive():
            self._patience.start()

    def show_progress(self, fraction: float) -> None:
        self.bar.setValue(round(fraction * 100))
