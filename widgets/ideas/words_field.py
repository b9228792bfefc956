"""A field for a few words, which offers the known ones with a sample of each."""

import re

from PySide6.QtCore import QEvent, QModelIndex, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QPainter, QPixmap, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QCompleter, QLineEdit, QListView, QStyledItemDelegate

from colourmodels.ideas.words import LONGEST_TEXT, complete_word
from widgets.controls.labels import set_tip
from widgets.drawing.painting import untinted_icon
from widgets.ideas.sample import paint_sample

_MOST_OFFERED = 150
_MOST_IN_VIEW = 10
_SAMPLE = QSize(66, 18)
# On X11, a list that is closed as it opens takes the focus back, so it waits for a pause in the typing.
_MS_BEFORE_OFFERS = 150
_LAST_WORD = re.compile(r"[\w#]*$")
_PLAIN_WORDS = re.compile(r"[a-z ,.'’-]+", re.IGNORECASE)


class WordsField(QLineEdit):
    """No word is chosen until the user moves to one, so Enter always takes what the field shows."""

    entered = Signal(str)
    left = Signal()
    """Escape was pressed."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Words for ideas")
        self.setPlaceholderText("Moods, places, trades or colours")
        self.setMaxLength(LONGEST_TEXT)
        set_tip(self, "Such as “warm earthy bakery” or “navy and gold”. Down lists the words.")
        self._before = ""
        """The text in front of the word that is being completed."""
        self._offers = QStandardItemModel(self)
        self.list = QListView()
        self.list.setProperty("role", "completion")
        self.list.setAccessibleName("Known words")
        self.list.setIconSize(_SAMPLE)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._completer = QCompleter(self._offers, self)
        self._completer.setPopup(self.list)
        self._completer.setMaxVisibleItems(_MOST_IN_VIEW)
        self._completer.setWidget(self)
        # The default delegate ignores the style sheet.
        self.list.setItemDelegate(QStyledItemDelegate(self.list))
        self._completer.highlighted.connect(self._put_in_field)
        self.list.clicked.connect(self._enter_clicked)
        self._pause = QTimer(self, singleShot=True, interval=_MS_BEFORE_OFFERS)
        self._pause.timeout.connect(self._offer)
        self.textEdited.connect(lambda: self._pause.start())

    def _offer(self, even_for_nothing: bool = False) -> None:
        self._before = _LAST_WORD.sub("", self.text(), count=1)
        start = self.text()[len(self._before) :]
        offers = complete_word(start, _MOST_OFFERED) if self.hasFocus() and (start or even_for_nothing) else []
        if [word for word, _ in offers] in ([], [start]):
            self.list.hide()
            return
        self._offers.clear()
        scale = self.devicePixelRatioF()
        for word, colours in offers:
            picture = QPixmap(_SAMPLE * scale)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                paint_sample(painter, QRectF(picture.rect()), colours, 3 * scale)
            self._offers.appendRow(QStandardItem(untinted_icon(picture), word))
        self._completer.complete(self.rect().adjusted(0, 0, 0, 3))

    def _put_in_field(self, word: str) -> None:
        if word:
            self.setText(self._before + word)
            self.setModified(True)

    def _enter_clicked(self, index: QModelIndex) -> None:
        self._put_in_field(index.data())
        self._enter()

    def _enter(self) -> None:
        self._pause.stop()
        self.list.hide()
        self.entered.emit(self.text().strip())

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and not self.isModified():
            keys = QKeySequence.StandardKey
            # With no typing under way, undoing, copying and pasting colours are the window's.
            pastes_colours = event.matches(keys.Paste) and not _PLAIN_WORDS.fullmatch(
                QGuiApplication.clipboard().text()
            )
            copies_colour = event.matches(keys.Copy) and not self.hasSelectedText()
            if pastes_colours or copies_colour or event.matches(keys.Undo) or event.matches(keys.Redo):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_bare_space = event.key() == Qt.Key.Key_Space and not self.text()
        if is_bare_space or event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._enter()
        elif event.key() == Qt.Key.Key_Down and not self.list.isVisible():
            self._offer(even_for_nothing=True)
        elif event.key() == Qt.Key.Key_Escape and not self.list.isVisible():
            self._pause.stop()
            self.left.emit()
        else:
            super().keyPressEvent(event)
