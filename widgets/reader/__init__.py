"""What screen readers are told. A widget with a `spoken` method answers for itself, and Qt answers for the rest."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessible, QAccessibleInterface


def _interface_for(_class_name: str, thing: QObject) -> QAccessibleInterface | None:
    if not hasattr(type(thing), "spoken"):
        return None
    from widgets.reader.factory import interface_for

    return interface_for(thing)


# On import, because Qt keeps the first interface that it makes for a widget.
QAccessible.installFactory(_interface_for)
