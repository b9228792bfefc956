"""Labels and tooltips that show text as text: Qt would otherwise guess that `<b>x` is markup."""

import html

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QAccessible, QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QScrollArea, QSizePolicy, QWidget

from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken, announce


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """`role` picks a rule of the style sheet: title, heading, muted or error."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setProperty("role", role)
    made.setWordWrap(wrap)
    return made


def tooltip(text: str) -> str:
    """Return markup that shows `text` as it is, wrapped."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>'


def set_tip(widget: QWidget, text: str) -> None:
    """Set a tooltip, and the same words for a screen reader, to which Qt would otherwise give the markup."""
    widget.setToolTip(tooltip(text) if text else "")
    if text != widget.accessibleDescription():
        widget.setAccessibleDescription(text)


def menu_text(text: str) -> str:
    """Shorten and escape text for a menu, where an ampersand marks a mnemonic and a tab starts the shortcut."""
    line = " ".join(text.split())
    return (line if len(line) <= 60 else line[:59] + "…").replace("&", "&&")


class Message(QLabel):
    """A line beside its cause that takes no room while there is nothing to say."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.hide()

    def say(self, text: str, role: str = "error") -> None:
        if not text and self.isHidden():
            return
        is_new = text != self.text() or self.isHidden()
        self.setText(text)
        self.setProperty("role", role)
        self.style().polish(self)
        self.setVisible(bool(text))
        if is_new:
            announce(self.window(), text)

    def spoken(self) -> Spoken:
        """Screen readers that know nothing of announcements still read a notification when it appears."""
        return Spoken(QAccessible.Role.Notification, self.text())


class FloatingMessage(Message):
    """A message that lies over whatever is below its cause, so that no control moves."""

    def __init__(self, cause: QWidget) -> None:
        super().__init__(cause)
        self._cause = cause
        self.setProperty("floating", True)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    def say(self, text: str, role: str = "error") -> None:
        if text:
            # On the widest thing that scrolls with it.
            ground = self._cause
            while (parent := ground.parentWidget()) and not isinstance(parent.parent(), QScrollArea):
                ground = parent
            self.setParent(ground)
            self._cause.installEventFilter(self)
        super().say(text, role)
        if text:
            corner = self._cause.mapTo(ground, self._cause.rect().bottomLeft())
            width = min(max(self._cause.width(), 240), ground.width() - corner.x() - 4)
            self.setGeometry(corner.x(), corner.y() + 3, width, self.heightForWidth(width))
            self.raise_()

    def eventFilter(self, cause: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Hide:
            self.hide()
        return False


class SteadyLabel(QWidget):
    """One line that changes on every frame of a drag. Unlike QLabel, it never asks for a new layout."""

    def __init__(self, role: str = "", alignment: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft) -> None:
        super().__init__()
        self.text = ""
        self._role = role
        self._alignment = alignment | Qt.AlignmentFlag.AlignVCenter
        font = steady_figures(self.font())
        font.setWeight(QFont.Weight.DemiBold if role == "heading" else QFont.Weight.Normal)
        self.setFont(font)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(20, self.fontMetrics().height() + 2)

    def show_text(self, text: str) -> None:
        if text != self.text:
            self.text = text
            self.update()

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.StaticText, self.text)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        with QPainter(self) as painter:
            painter.setPen(grey(theme.muted if self._role == "muted" else theme.text))
            shown = self.fontMetrics().elidedText(self.text, Qt.TextElideMode.ElideRight, self.width())
            painter.drawText(self.rect(), self._alignment, shown)
