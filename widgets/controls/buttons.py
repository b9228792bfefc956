"""Buttons, switches and choices."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QAccessible, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QFrame,
    QLineEdit,
    QMenu,
    QSizePolicy,
    QStyledItemDelegate,
    QToolButton,
    QWidget,
)

from widgets.controls.labels import set_tip, tooltip
from widgets.controls.layouts import row
from widgets.reader.spoken import Spoken, announce, spoken_button


def finish_typing(clicked: QWidget, press: QMouseEvent) -> bool:
    """Enter a half-typed value, which a click would pass over since it leaves the focus where it is.

    Return False if the click should go no further, because the value has just been refused.
    """
    field = clicked.window().focusWidget() if press.button() == Qt.MouseButton.LeftButton else None
    if isinstance(field, QAbstractSpinBox):
        field.interpretText()
    elif isinstance(field, QLineEdit) and field.isModified() and not field.property("invalid"):
        field.editingFinished.emit()
        return not field.property("invalid")
    return True


class Button(QToolButton):
    def mousePressEvent(self, event: QMouseEvent) -> None:
        if finish_typing(self, event) and self.isEnabled():
            super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def flash(self, text: str) -> None:
        """Show a word for a moment, to confirm something that has no other visible effect."""
        self.setText(text)
        self.setMinimumWidth(max(self.minimumWidth(), self.sizeHint().width()))
        QTimer.singleShot(1200, self, lambda: self.setText(self.accessibleName()))
        announce(self, text)

    def spoken(self) -> Spoken:
        return spoken_button(self, exclusive=self.property("role") == "segment")


class _Toggle(QCheckBox):
    def spoken(self) -> Spoken:
        return spoken_button(self)


def button(text: str, action: Callable[[], object] | None = None, tip: str = "", role: str = "push") -> Button:
    """`role` picks a rule of the style sheet: push, flat or segment."""
    made = Button()
    made.setText(text)
    made.setAccessibleName(text)
    made.setProperty("role", role)
    # A click leaves the keys with the view.
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if tip:
        set_tip(made, tip)
    if action is not None:
        made.clicked.connect(lambda: action())
    return made


def toggle(text: str, action: Callable[[bool], object], tip: str = "") -> QCheckBox:
    made = _Toggle(text)
    made.setAccessibleName(text)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    set_tip(made, tip)
    made.clicked.connect(lambda: action(made.isChecked()))
    return made


def menu_button(text: str, tip: str = "", role: str = "push") -> tuple[QToolButton, QMenu]:
    made = button(text, tip=tip, role=role)
    menu = QMenu(made)
    menu.setToolTipsVisible(True)
    made.setMenu(menu)
    if text:
        made.setProperty("drops", True)
    else:
        made.setFixedWidth(24)
    made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return made, menu


class Segments(QFrame):
    """One choice among a few, all in sight. It emits `chosen` for the user's choices only."""

    chosen = Signal(str)

    def __init__(self, name: str, choices: Mapping[str, str], tips: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.buttons: dict[str, QToolButton] = {}
        self.current = ""
        self._row = row(gap=0, pad=2)
        self.setLayout(self._row)
        for key, text in choices.items():
            made = button(text, partial(self.choose, key), (tips or {}).get(key, ""), "segment")
            made.setCheckable(True)
            self.buttons[key] = made
            self._row.addWidget(made)
        self.show_choice(next(iter(choices)))

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Grouping)

    def show_choice(self, key: str) -> None:
        self.current = key
        for choice, made in self.buttons.items():
            made.setChecked(choice == key)

    def choose(self, key: str) -> None:
        self.show_choice(key)
        self.chosen.emit(key)


class OverflowSegments(Segments):
    """Tabs for the usual choices, and a menu for the rest. `choices` holds each one's text and tip."""

    def __init__(self, name: str, more: str, choices: Mapping[str, tuple[str, str]], usual: Sequence[str]) -> None:
        self._more = more
        self._others = {key: text for key, (text, _) in choices.items() if key not in usual}
        self.more, self.menu = menu_button(more, role="segment")
        self.more.setCheckable(True)
        super().__init__(name, {key: choices[key][0] for key in usual}, {key: choices[key][1] for key in usual})
        self._row.addWidget(self.more)
        for key, text in self._others.items():
            self.menu.addAction(text, partial(self.choose, key)).setToolTip(tooltip(choices[key][1]))

    def show_choice(self, key: str) -> None:
        super().show_choice(key)
        self.more.setChecked(key in self._others)
        if (text := self._others.get(key, self._more)) != self.more.text():
            self.more.setText(text)
            self.more.setAccessibleName(f"{self._more}: {text} is chosen" if key in self._others else text)


class Choice(QComboBox):
    """One choice from a list. It emits `chosen` for the user's choices only."""

    chosen = Signal(str)

    def __init__(self, name: str, choices: Mapping[str, str], tip: str = "") -> None:
        super().__init__()
        self.setAccessibleName(name)
        # On Linux, Qt gives the chosen text as its name.
        self.setAccessibleDescription(f"{name}. {tip}" if tip else name)
        self.setToolTip(tooltip(tip) if tip else "")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        # The default delegate ignores the style sheet.
        self.setItemDelegate(QStyledItemDelegate(self))
        self.setMaxVisibleItems(24)
        self.set_choices(choices)
        self.activated.connect(lambda: self.chosen.emit(self.currentData()))

    def set_choices(self, choices: Mapping[str, str]) -> None:
        self.clear()
        for key, text in choices.items():
            self.addItem(text, key)

    def show_choice(self, key: str) -> None:
        self.setCurrentIndex(self.findData(key))
