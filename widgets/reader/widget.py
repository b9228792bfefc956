"""The interface through which Qt asks about a widget that has a `spoken` method."""

import math
import weakref
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import (
    QAccessible,
    QAccessibleEvent,
    QAccessibleStateChangeEvent,
    QAccessibleValueChangeEvent,
    QAccessibleValueInterface,
)
from PySide6.QtWidgets import QAbstractScrollArea, QAccessibleWidget, QWidget
from shiboken6 import Shiboken

from widgets.drawing.channel_text import as_read, channel_text
from widgets.reader import spoken
from widgets.reader.spoken import Number, Spoken

# Longer than a held key takes to repeat, so that only where it stops is spoken.
_CALM_MS = 70


def pointer_to(part: object | None) -> Any:
    """Return a pointer for `interface_cast`. PySide would hand Qt the address of None itself, which crashes it."""
    return Shiboken.VoidPtr(0 if part is None else Shiboken.getCppPointer(part)[0])  # type: ignore


def with_states(state: QAccessible.State, names: frozenset[str]) -> QAccessible.State:
    for name in names:
        setattr(state, name, True)
    return state


class Told(NamedTuple):
    """What a screen reader was last told about something, and may have kept."""

    name: str
    description: str = ""
    states: frozenset[str] = frozenset()
    value: float | None = None

    def report(self, thing: QObject, now: "Told") -> None:
        """Send an event for each difference."""
        if now.name != self.name:
            spoken.send(QAccessibleEvent(thing, QAccessible.Event.NameChanged))
        if now.description != self.description:
            spoken.send(QAccessibleEvent(thing, QAccessible.Event.DescriptionChanged))
        # Qt reports a button's tick itself.
        if changed := (now.states ^ self.states) - {"checked"}:
            spoken.send(QAccessibleStateChangeEvent(thing, with_states(QAccessible.State(), changed)))
        if now.value != self.value:
            spoken.send(QAccessibleValueChangeEvent(thing, now.value))


class _Watcher(QObject):
    """Calls back once a widget has stopped being repainted."""

    def __init__(self, widget: QWidget, calmed: Callable[[], None]) -> None:
        super().__init__(widget)
        self._timer = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._timer.timeout.connect(lambda: calmed())
        widget.installEventFilter(self)
        if isinstance(widget, QAbstractScrollArea):
            widget.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Paint, QEvent.Type.FocusIn):
            self._timer.start()
        return False


class _Value(QAccessibleValueInterface):
    def __init__(self, ask: Callable[[], Spoken]) -> None:
        super().__init__()
        self._ask = ask

    def _read(self, field: str) -> float:
        number = self._ask().number
        return as_read(getattr(number, field), number.channel) if number else 0.0

    def currentValue(self) -> float:
        return self._read("value")

    def minimumValue(self) -> float:
        """A colour outside the gamut has values beyond a slider's ends, and these are said as they are."""
        return min(self._read("least"), self.currentValue())

    def maximumValue(self) -> float:
        return max(self._read("most"), self.currentValue())

    def minimumStepSize(self) -> float:
        """The last digit, from which Orca decides how many to say."""
        number = self._ask().number
        return 10.0**-number.channel.decimals if number else 0.0

    def setCurrentValue(self, value: Any) -> None:
        if (number := self._ask().number) and isinstance(value, int | float) and not math.isnan(value):
            _set(number, value / number.channel.scale)


def _set(number: Number, value: float) -> None:
    number.set(min(max(value, number.least), number.most))


class WidgetInterface(QAccessibleWidget):
    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        # PySide never frees an interface, so it must not keep its widget alive.
        self._widget = weakref.ref(widget)
        self._value = _Value(self.spoken)
        self._told: Told | None = None

    @property
    def source(self) -> Any:
        """The widget, or None while it is being destroyed, when Qt still asks about it."""
        widget = self._widget()
        return widget if widget is not None and Shiboken.isValid(widget) else None

    def spoken(self) -> Spoken:
        if (widget := self.source) is None:
            return Spoken(QAccessible.Role.Client)
        try:
            said: Spoken = widget.spoken()
        except AttributeError:
            if widget.isVisible():
                raise
            # Qt asks as soon as a name is set, when the widget may be only half built.
            said = Spoken(QAccessible.Role.Client)
        return said._replace(
            name=said.name or widget.accessibleName(), description=said.description or widget.accessibleDescription()
        )

    def _answer_and_watch(self) -> Spoken:
        """Return what the widget says, and from the first call on keep the screen reader up to date."""
        said = self.spoken()
        if self._told is None and (widget := self.source) is not None:
            self._told = _told_of(said)
            _Watcher(widget, self.report_changes)
        return said

    def report_changes(self) -> None:
        if self._told is not None and (widget := self.source) is not None and spoken.listening():
            before = self._told
            self._told = _told_of(self.spoken())
            before.report(widget, self._told)

    def role(self) -> QAccessible.Role:
        return self.spoken().role

    def text(self, kind: QAccessible.Text) -> str:
        said = self._answer_and_watch()
        kinds = QAccessible.Text
        if kind == kinds.Value and (number := said.number):
            return channel_text(number.value, number.channel)
        return {kinds.Name: said.name, kinds.Description: said.description}.get(kind, "")

    def state(self) -> QAccessible.State:
        return with_states(super().state(), self.spoken().states)

    def _actions(self) -> dict[str, Callable[[], object]]:
        if (widget := self.source) is None or not widget.isEnabled():
            return {}
        said = self.spoken()
        actions = dict(said.actions)
        if number := said.number:
            actions[self.increaseAction()] = partial(_set, number, number.value + number.step)
            actions[self.decreaseAction()] = partial(_set, number, number.value - number.step)
        return actions

    def actionNames(self) -> list[str]:
        return [*self._actions(), *super().actionNames()]

    def doAction(self, name: str) -> None:
        if action := self._actions().get(name):
            # Later, since a menu or a dialog would keep the screen reader waiting for its answer.
            QTimer.singleShot(0, self.source, lambda: action())
        else:
            super().doAction(name)

    def interface_cast(self, kind: QAccessible.InterfaceType) -> Any:
        if kind == QAccessible.InterfaceType.ActionInterface:
            return super().interface_cast(kind)
        has_value = kind == QAccessible.InterfaceType.ValueInterface and self._answer_and_watch().number is not None
        return pointer_to(self._value if has_value else None)


def _told_of(said: Spoken) -> Told:
    value = as_read(said.number.value, said.number.channel) if said.number else None
    return Told(said.name, said.description, said.states, value)
