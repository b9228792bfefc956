"""Interfaces for a list that lays out its own items, which Qt's would not know how to find."""

import weakref
from typing import Any

from PySide6.QtCore import QItemSelectionModel, QObject, QPoint, QRect
from PySide6.QtGui import (
    QAccessible,
    QAccessibleActionInterface,
    QAccessibleEvent,
    QAccessibleInterface,
    QAccessibleObject,
    QAccessibleSelectionInterface,
)
from PySide6.QtWidgets import QAbstractItemView

from widgets.reader import spoken
from widgets.reader.spoken import Spoken, states
from widgets.reader.widget import Told, WidgetInterface, pointer_to, with_states

_Flag = QItemSelectionModel.SelectionFlag
# Orca asks about every child before it says a word, so a longer list is given a part at a time.
MOST_CHILDREN = 300


class Item(QObject):
    """Stands for a row once it has been asked about, so that Qt ends its interface along with the list."""

    def __init__(self, owner: "ListInterface", row: int) -> None:
        super().__init__(owner.source)
        self.owner = owner
        self.row = row
        self.told: Told | None = None

    @property
    def view(self) -> Any:
        """The list that the row is in, or None if either has gone."""
        return self.owner.source if self.row < self.owner.length else None

    @property
    def index(self) -> Any:
        return self.view.model().index(self.row)

    @property
    def selected(self) -> bool:
        return self.view is not None and bool(self.view.selectionModel().isSelected(self.index))

    @property
    def in_sight(self) -> bool:
        return self.view is not None and bool(self.view.visualRect(self.index).intersects(self.view.viewport().rect()))

    def spoken(self) -> Spoken:
        if (view := self.view) is None:
            return Spoken(QAccessible.Role.ListItem, states=states(invisible=True))
        flags = states(
            selectable=True,
            focusable=True,
            selected=self.selected,
            focused=view.hasFocus() and view.currentIndex().row() == self.row,
            invisible=not view.isVisible(),
            offscreen=not self.in_sight,
        )
        return Spoken(QAccessible.Role.ListItem, view.spoken_item(self.row), states=flags)

    def report_changes(self, kept_focus: bool) -> None:
        if self.told is None:
            return
        before = self.told
        self.told = Told(self.spoken().name, states=states(selected=self.selected))
        before.report(self, self.told)
        # Only then: at such an event Orca goes to the first selected item, wherever the focus is.
        if kept_focus and before.states != self.told.states:
            kinds = QAccessible.Event
            spoken.send(QAccessibleEvent(self, kinds.SelectionAdd if self.selected else kinds.SelectionRemove))

    def focus(self) -> None:
        self.view.setFocus()
        self.view.setCurrentIndex(self.index)

    def press(self) -> None:
        self.focus()
        self.view.clicked.emit(self.index)


class _ItemActions(QAccessibleActionInterface):
    def __init__(self, item: "weakref.ref[Item]") -> None:
        super().__init__()
        self._item = item

    def actionNames(self) -> list[str]:
        return [self.pressAction(), self.setFocusAction()]

    def doAction(self, name: str) -> None:
        if (item := self._item()) is not None and item.view is not None and name in self.actionNames():
            if name == self.pressAction():
                item.press()
            else:
                item.focus()

    def keyBindingsForAction(self, name: str) -> list[str]:
        return []


class ItemInterface(QAccessibleObject):
    def __init__(self, item: Item) -> None:
        super().__init__(item)
        self.item = item
        self._actions = _ItemActions(weakref.ref(item))

    def role(self) -> QAccessible.Role:
        return QAccessible.Role.ListItem

    def text(self, kind: QAccessible.Text) -> str:
        if kind != QAccessible.Text.Name:
            return ""
        name = self.item.spoken().name
        self.item.told = self.item.told or Told(name, states=states(selected=self.item.selected))
        return name

    def state(self) -> QAccessible.State:
        return with_states(QAccessible.State(), self.item.spoken().states)

    def rect(self) -> QRect:
        if (view := self.item.view) is None:
            return QRect()
        return QRect(view.visualRect(self.item.index).translated(view.viewport().mapToGlobal(QPoint())))

    def parent(self) -> Any:
        return None if self.item.owner.source is None else self.item.owner

    def childCount(self) -> int:
        return 0

    def child(self, index: int) -> Any:
        return None

    def indexOfChild(self, child: QAccessibleInterface) -> int:
        return -1

    def interface_cast(self, kind: QAccessible.InterfaceType) -> Any:
        return pointer_to(self._actions if kind == QAccessible.InterfaceType.ActionInterface else None)


class _Selection(QAccessibleSelectionInterface):
    def __init__(self, owner: "ListInterface") -> None:
        super().__init__()
        self._owner = owner

    def _places(self) -> list[int]:
        """Return the indices of the list's children that are selected."""
        view = self._owner.source
        part = self._owner.part
        return [at for at, row in enumerate(part) if view.selectionModel().isSelected(view.model().index(row))]

    def selectedItemCount(self) -> int:
        return len(self._places())

    def selectedItems(self) -> list[QAccessibleInterface]:
        return list(map(self._owner.child, self._places()))

    def selectedItem(self, index: int) -> Any:
        places = self._places()
        return self._owner.child(places[index]) if 0 <= index < len(places) else None

    def isSelected(self, child: QAccessibleInterface) -> bool:
        return isinstance(child, ItemInterface) and child.item.selected

    def _change(self, child: QAccessibleInterface, flag: _Flag) -> bool:
        if not isinstance(child, ItemInterface) or child.item.view is None:
            return False
        child.item.view.selectionModel().select(child.item.index, flag)
        return True

    def select(self, child: QAccessibleInterface) -> bool:
        return self._change(child, _Flag.Select if self._owner.takes_several else _Flag.ClearAndSelect)

    def unselect(self, child: QAccessibleInterface) -> bool:
        return self._change(child, _Flag.Deselect)

    def selectAll(self) -> bool:
        if self._owner.takes_several:
            self._owner.source.selectAll()
        return self._owner.takes_several

    def clear(self) -> bool:
        if (view := self._owner.source) is not None:
            view.clearSelection()
        return view is not None


class ListInterface(WidgetInterface):
    """The interface of an item view that has `spoken_item(row)`, which gives an item's name."""

    def __init__(self, view: QAbstractItemView) -> None:
        super().__init__(view)
        self._items: dict[int, Item] = {}
        self._selection = _Selection(self)
        self._focused: Item | None = None

    @property
    def takes_several(self) -> bool:
        view = self.source
        return view is not None and view.selectionMode() == QAbstractItemView.SelectionMode.ExtendedSelection

    @property
    def length(self) -> int:
        view = self.source
        return 0 if view is None or view.model() is None else int(view.model().rowCount())

    @property
    def part(self) -> range:
        """The rows that are its children: all, or those round the current one."""
        if (length := self.length) <= MOST_CHILDREN:
            return range(length)
        first = max(self.source.currentIndex().row(), 0) // MOST_CHILDREN * MOST_CHILDREN
        return range(first, min(first + MOST_CHILDREN, length))

    def spoken(self) -> Spoken:
        said = super().spoken()
        part = self.part
        if len(part) == self.length:
            return said
        return said._replace(name=f"{said.name}, {part.start + 1:,} to {part.stop:,} of {self.length:,}")

    def _item(self, row: int) -> Item | None:
        if not 0 <= row < self.length:
            return None
        if row not in self._items:
            self._items[row] = Item(self, row)
        return self._items[row]

    def _interface(self, row: int) -> Any:
        item = self._item(row)
        return item and QAccessible.queryAccessibleInterface(item)

    def _focused_item(self) -> Item | None:
        view = self.source
        return self._item(view.currentIndex().row()) if view is not None and view.hasFocus() else None

    def state(self) -> QAccessible.State:
        several = self.takes_several
        return with_states(super().state(), states(multiSelectable=several, extSelectable=several))

    def childCount(self) -> int:
        return len(self.part)

    def child(self, index: int) -> Any:
        part = self.part
        return self._interface(part[index]) if 0 <= index < len(part) else None

    def indexOfChild(self, child: QAccessibleInterface) -> int:
        if isinstance(child, ItemInterface) and child.item.owner is self and child.item.row in self.part:
            return self.part.index(child.item.row)
        return -1

    def childAt(self, x: int, y: int) -> Any:
        view = self.source
        return (
            None if view is None else self._interface(view.indexAt(view.viewport().mapFromGlobal(QPoint(x, y))).row())
        )

    def focusChild(self) -> Any:
        item = self._focused_item()
        return item and self._interface(item.row)

    def interface_cast(self, kind: QAccessible.InterfaceType) -> Any:
        if kind == QAccessible.InterfaceType.SelectionInterface:
            return pointer_to(self._selection)
        return super().interface_cast(kind)

    def report_changes(self) -> None:
        super().report_changes()
        if self.source is None or not spoken.listening():
            return
        before = self._focused
        self._focused = self._focused_item()
        if self._focused is not None and self._focused is not before:
            spoken.send(QAccessibleEvent(self._focused, QAccessible.Event.Focus))
        for row, item in list(self._items.items()):
            if item.view is None:
                self._items.pop(row).deleteLater()
            elif item.told and (item.in_sight or item.selected != bool(item.told.states)):
                item.report_changes(item is self._focused and item is before)
