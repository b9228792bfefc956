"""Buttons, switches and choices."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QAccessible, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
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
from widgets.drawing.icons import paint_icon
from widgets.drawing.theme import Theme
from widgets.reader.spoken import Spoken, announce, spoken_button

_FLASH_MS = 1200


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
        QTimer.singleShot(_FLASH_MS, self, lambda: self.setText(self.accessibleName()))
        announce(self, text)

    def spoken(self) -> Spoken:
        return spoken_button(self, exclusive=self.property("role") == "segment")


class IconButton(Button):
    """A button that shows a line icon, alone or in front of its text."""

    def __init__(self, picture: str) -> None:
        super().__init__()
        self.picture = picture
        self._confirming = QTimer(self, singleShot=True, interval=_FLASH_MS)
        self._confirming.timeout.connect(self.update)

    def flash(self, text: str) -> None:
        """Show a tick for a moment, and say `text` to a screen reader."""
        self._confirming.start()
        self.update()
        announce(self, text)

    def show_picture(self, picture: str) -> None:
        self.picture = picture
        self.update()

    @property
    def is_confirming(self) -> bool:
        return self._confirming.isActive()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        theme = Theme.of(self.palette())
        level = (3 * theme.text + theme.muted) // 4 if self.isEnabled() else (theme.muted + theme.panel) // 2
        box = self.rect().toRectF()
        if self.text():
            box.setWidth(box.height())
        with QPainter(self) as painter:
            paint_icon(painter, "tick" if self.is_confirming else self.picture, box, level)


class _Toggle(QCheckBox):
    def spoken(self) -> Spoken:
        return spoken_button(self)


def _set_up(made: Button, name: str, action: Callable[[], object] | None, tip: str, role: str) -> None:
    made.setAccessibleName(name)
    made.setProperty("role", role)
    # A click leaves the keys with the view.
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if tip:
        set_tip(made, tip)
    if action is not None:
        made.clicked.connect(lambda: action())


def button(text: str, action: Callable[[], object] | None = None, tip: str = "", role: str = "push") -> Button:
    """`role` picks a rule of the style sheet: push, main, flat or segment."""
    made = Button()
    made.setText(text)
    _set_up(made, text, action, tip, role)
    return made


def icon_button(picture: str, name: str, action: Callable[[], object] | None = None, tip: str = "") -> IconButton:
    """Make a button with one of `ICONS`. `name` is for screen readers, and is also the tip unless one is given."""
    made = IconButton(picture)
    made.setProperty("icon_only", True)
    _set_up(made, name, action, tip or name, "flat")
    return made


def icon_menu_button(picture: str, name: str, tip: str = "") -> tuple[IconButton, QMenu]:
    made = icon_button(picture, name, tip=tip)
    return made, _attach_menu(made)


def icon_text_menu_button(picture: str, name: str) -> tuple[IconButton, QMenu]:
    """Make a menu's button with an icon, after which its owner sets a text."""
    made = IconButton(picture)
    _set_up(made, name, None, "", "flat")
    made.setProperty("with_icon", True)
    made.setProperty("drops", True)
    return made, _attach_menu(made)


def _attach_menu(made: Button) -> QMenu:
    menu = QMenu(made)
    menu.setToolTipsVisible(True)
    made.setMenu(menu)
    made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return menu


def toggle(text: str, action: Callable[[bool], object], tip: str = "") -> QCheckBox:
    made = _Toggle(text)
    made.setAccessibleName(text)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    set_tip(made, tip)
    made.clicked.connect(lambda: action(made.isChecked()))
    return made


def menu_button(text: str, tip: str = "", role: str = "push") -> tuple[QToolButton, QMenu]:
    made = button(text, tip=tip, role=role)
    if text:
        made.setProperty("drops", True)
    else:
        made.setFixedWidth(24)
    return made, _attach_menu(made)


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
