"""The palette's name, which opens the palette menu. The sidebar and the Palette workspace each have one."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QFocusEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from app.panels.palettes.actions import PaletteActions
from app.state.app_state import AppState
from widgets.controls.buttons import menu_button
from widgets.controls.fields import NameField
from widgets.controls.layouts import row

if TYPE_CHECKING:
    from app.panels.palettes.menu import PaletteMenu

_NARROWEST = 72
_WIDEST = 200
# The button's padding and its chevron.
_BESIDE_THE_NAME = 32


class PaletteTitle(QWidget):
    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__()
        self._state = state
        self._actions = actions
        self._ask_to_open = ask_to_open
        self._name = ""
        self.button, self.menu = menu_button("Palette menu", "Choose, search, rename or export palettes", "flat")
        self.menu.aboutToShow.connect(lambda: self.contents.fill())
        self.field = NameField("Palette name")
        self.field.entered.connect(state.library.rename_palette)
        self.field.installEventFilter(self)
        self.field.hide()
        layout = row(self.button, self.field, gap=0)
        layout.setAlignment(self.button, Qt.AlignmentFlag.AlignLeft)
        self.setLayout(layout)
        self.setMinimumWidth(_NARROWEST)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        actions.created.connect(self.start_naming)

    @cached_property
    def contents(self) -> "PaletteMenu":
        from app.panels.palettes.menu import PaletteMenu

        return PaletteMenu(self.menu, self._state, self._actions, self._ask_to_open, self.start_naming)

    def start_naming(self) -> None:
        if self.isVisible():
            self.field.show()
            self.field.setFocus()
            self.field.selectAll()
            self.button.hide()

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        """Put the button back when the user leaves the field, though not for its context menu."""
        left = isinstance(event, QFocusEvent) and event.lostFocus()
        if left and self.window().focusWidget() is not self.field:
            self.button.show()
            self.field.hide()
        return False

    def sizeHint(self) -> QSize:
        wanted = self.button.fontMetrics().horizontalAdvance(self._name) + _BESIDE_THE_NAME
        return QSize(min(wanted, _WIDEST) if self.field.isHidden() else _WIDEST, super().sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_name()

    def _fit_name(self) -> None:
        room = self.width() - _BESIDE_THE_NAME + 2
        shown = self.button.fontMetrics().elidedText(self._name, Qt.TextElideMode.ElideRight, room)
        self.button.setText(shown.replace("&", "&&"))

    def refresh(self) -> None:
        name = self._state.library.palette.name
        if name != self.field.shown:
            self.field.show_text(name)
            self._name = " ".join(name[:200].split())
            self.button.setAccessibleName(f"Palette menu: {self._name}")
            self.updateGeometry()
            self._fit_name()
