"""What the user should know but no one control caused. It floats, so that nothing moves from under the pointer."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QFrame, QWidget

from app.state.app_state import AppState
from app.state.settings import COMPACT
from widgets.controls.buttons import icon_button
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, row
from widgets.reader.spoken import Spoken, announce

_WIDEST = 620
_MOST_LINES = 10
# The room that the top bar's controls take at each end, and where the bar ends.
_BAR_END = 260
_BAR_HEIGHT = 64


class Notices(QFrame):
    """Shows the notices. Brief ones go by themselves and let clicks through; the rest stay until dismissed."""

    def __init__(self, state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._state = state
        self._announced = set[str]()
        self.setProperty("role", "notice")
        self.text = label(wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.dismiss = icon_button("close", "Dismiss", self._dismiss)
        layout = row(self.text, self.dismiss)
        layout.setContentsMargins(PAD, GAP // 2, GAP, GAP // 2)
        self.setLayout(layout)
        self.hide()
        state.noticed.connect(self.refresh)
        state.library.added.connect(self._announce_added)

    def _announce_added(self, ids: list[str]) -> None:
        """Tell a screen reader of added swatches. Those who can see the palette need no notice."""
        announce(self.window(), f"Added {len(ids):,} to the palette" if ids[1:] else "Added to the palette")

    def refresh(self) -> None:
        notices = self._state.notices
        lasting = bool(notices.keys() - self._state.brief)
        self.text.setText("\n".join(notices.values()))
        self.dismiss.setVisible(lasting)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, not lasting)
        if notices:
            self.place()
        self.setVisible(bool(notices))
        announce(self.window(), " ".join(notice for notice in notices.values() if notice not in self._announced))
        self._announced = set(notices.values())

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Notification, "Notice")

    def place(self) -> None:
        """Fit the notices to their text, and put them in the top bar's empty middle, or in a compact window's foot."""
        metrics = self.text.fontMetrics()
        window = self.window()
        is_compact = self._state.settings.workspace == COMPACT
        room = window.width() - 4 * PAD
        if not is_compact:
            room -= 2 * _BAR_END
        if not self.dismiss.isHidden():
            room -= self.dismiss.sizeHint().width() + PAD
        longest = max(metrics.horizontalAdvance(line[:200]) for line in self.text.text().split("\n"))
        width = min(longest + 4, _WIDEST, room)
        self.text.setMinimumSize(0, 0)
        self.text.setFixedSize(width, min(self.text.heightForWidth(width), _MOST_LINES * metrics.lineSpacing()))
        self.adjustSize()
        top = window.height() - self.height() - PAD if is_compact else max(GAP, _BAR_HEIGHT - self.height())
        self.move((window.width() - self.width()) // 2, top)
        self.raise_()

    def _dismiss(self) -> None:
        for topic in self._state.notices:
            self._state.notify("", topic)
