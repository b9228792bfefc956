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
    """What a widget tells a screen reader.

    It is asked for only by a screen reader, and again after each repaint, so widgets need not report changes.
    """

    role: QAccessible.Role
    name: str = ""
    """If it is empty, the widget's accessible name is used."""
    description: str = ""
    """If it is empty, the widget's accessible description is used."""
    states: frozenset[str] = frozenset()
    """Fields of `QAccessible.State`, beyond those that Qt gives every widget."""
    actions: Mapping[str, Callable[[], object]] = {}
    number: Number | None = None


def states(**flags: bool) -> frozenset[str]:
    return frozenset(name for name, on in flags.items() if on)


def spoken_button(button: QAbstractButton, name: str = "", exclusive: bool = False) -> Spoken:
    """Describe a button whose action is a click. Qt's own action only flips a tick, which no button here acts on."""
    roles = QAccessible.Role
    actions = QAccessibleActionInterface
    ticks = button.isCheckable()
    if isinstance(button, QToolButton) and button.menu() is not None:
        return Spoken(
            roles.ButtonMenu, name, states=states(hasPopup=True), actions={actions.showMenuAction(): button.showMenu}
        )
    if exclusive:
        role = roles.RadioButton
    elif ticks:
        role = roles.CheckBox
    else:
        role = roles.Button
    action = actions.toggleAction() if ticks else actions.pressAction()
    return Spoken(
        role, name, states=states(checkable=ticks, checked=button.isChecked()), actions={action: button.click}
    )


def spoken_view(name: str, keys: str = "") -> Spoken:
    """Describe a view in which the keys move a marker. Its name holds the colour, and is said again on a change."""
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
