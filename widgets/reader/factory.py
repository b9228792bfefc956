"""Which of our interfaces answers for a thing."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessibleInterface
from PySide6.QtWidgets import QAbstractItemView, QWidget

from widgets.reader.lists import Item, ItemInterface, ListInterface
from widgets.reader.widget import WidgetInterface


def interface_for(thing: QObject) -> QAccessibleInterface | None:
    if isinstance(thing, Item):
        return ItemInterface(thing)
    if isinstance(thing, QAbstractItemView):
        return ListInterface(thing)
    return WidgetInterface(thing) if isinstance(thing, QWidget) else None
