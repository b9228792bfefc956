"""The list of colour names, with swatches, that opens under a colour field as someone types."""

from PySide6.QtCore import QModelIndex, QSize, Qt
from PySide6.QtGui import QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QCompleter, QLineEdit, QListView, QStyledItemDelegate

from colourmodels.measures.descriptions import describe_colour
from colourmodels.names.typed import complete
from widgets.drawing.painting import chip

_MOST_OFFERED = 60
_MOST_IN_VIEW = 8
_LEAST_WIDTH = 190


class NameCompleter(QCompleter):
    """No name is chosen until the user moves to one, so Enter always takes what the field shows."""

    def __init__(self, field: QLineEdit) -> None:
        super().__init__(field)
        self._field = field
        self._names = QStandardItemModel(self)
        self.list = QListView()
        self.list.setProperty("role", "completion")
        self.list.setAccessibleName("Colour names")
        self.list.setIconSize(QSize(18, 18))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setModel(self._names)
        self.setPopup(self.list)
        # The default delegate ignores the style sheet.
        self.list.setItemDelegate(QStyledItemDelegate(self.list))
        self.setMaxVisibleItems(_MOST_IN_VIEW)
        self.setWidget(field)
        self.highlighted.connect(self._put_in_field)
        self.list.clicked.connect(self._enter)

    def offer(self, text: str) -> None:
        offers = complete(text, _MOST_OFFERED)
        self._names.clear()
        for name, colour in offers:
            item = QStandardItem(chip(colour), name)
            item.setAccessibleText(f"{name}, {describe_colour(colour)}")
            self._names.appendRow(item)
        if not offers:
            self.list.hide()
            return
        under = self._field.rect().adjusted(0, 0, 0, 3)
        under.setWidth(max(under.width(), _LEAST_WIDTH))
        self.complete(under)

    def _put_in_field(self, name: str) -> None:
        if name:
            self._field.setText(name)
            self._field.setModified(True)

    def _enter(self, index: QModelIndex) -> None:
        self._put_in_field(index.data())
        self._field.editingFinished.emit()
