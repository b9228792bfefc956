"""What a widget says of itself, and announcements."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessible, QAccessibleActionInterface, QAccessibleAnnouncementEvent, QAccessibleEvent
from PySide6.QtWidgets import QAbstractButton, QToolButton, QWidget

from colourmodels.spaces.channel import Channel


class Number(NamedTuple):
    """A value from `least` to `most`, which people read as its channel says."""

    value: float
    least: float
    most: float
    channel: Channel
    step: float
    set: Callable[[float], object]


class Spoken(NamedTuple):
    """It is asked for only by a screen reader, and again after each repaint, so widgets need not report changes."""

    role: QAccessible.Role
    name: str = ""
    """With none, the widget's accessible name."""
    description: str = ""
    """With none, its accessible description."""
    states: frozenset[str] = frozenset()
    """Fields of `QAccessible.State`, beyond those that Qt gives every widget."""
    actions: Mapping[str, Callable[[], object]] = {}
    number: Number | None = None


def states(**flags: bool) -> frozenset[str]:
    return frozenset(name for name, on in flags.items() if on)


def spoken_button(button: QAbstractButton, name: str = "", exclusive: bool = False) -> Spoken:
    """Its action is a click. Qt's own only flips the tick of a checkable button, which none of ours acts on."""
    roles = QAccessible.Role
    actions = QAccessibleActionInterface
    ticks = button.isCheckable()
    if isinstance(button, QToolButton) and button.menu() is not None:
        return Spoken(roles.ButtonMenu, name, "", states(hasPopup=True), {actions.showMenuAction(): button.showMenu})
    role = roles.RadioButton if exclusive else roles.CheckBox if ticks else roles.Button
    action = actions.toggleAction() if ticks else actions.pressAction()
    return Spoken(role, name, "", states(checkable=ticks, checked=button.isChecked()), {action: button.click})


def spoken_view(name: str, keys: str = "") -> Spoken:
    """For something that the keys move a marker in. Its name holds the colour, and is said again when it changes."""
    # Orca ignores a new name on a canvas or an image, and never says a colour chooser's first one.
    return Spoken(QAccessible.Role.Chart, name, keys)


def listening() -> bool:
    return QAccessible.isActive()


def send(event: QAccessibleEvent) -> None:
    QAccessible.updateAccessibility(event)


def focus_through(window: QWidget) -> None:
    """Give the keys to a window that hands them on. Qt would leave a screen reader at the window itself."""
    window.setFocus()
    if listening() and (focused := window.focusWidget()) is not None:
        send(QAccessibleEvent(focused, QAccessible.Event.Focus))


def announce(source: QObject, text: str) -> None:
    """Have something said that has happened away from the focus."""
    if text and listening():
        send(QAccessibleAnnouncementEvent(source, text))
