"""The one palette menu: the palettes to choose from, and what can be done to the one on show."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QMenu, QWidgetAction

from app.panels.palettes.actions import PaletteActions
from app.state.app_state import AppState
from widgets.controls.menus import empty_menu
from widgets.palette.chooser import PaletteChooser


class PaletteMenu(QObject):
    def __init__(
        self,
        menu: QMenu,
        state: AppState,
        actions: PaletteActions,
        ask_to_open: Callable[[], None],
        rename: Callable[[], None],
    ) -> None:
        super().__init__(menu)
        self._menu = menu
        self._state = state
        self.chooser = PaletteChooser()
        self.chooser.chosen.connect(self._show_palette)
        self._listing = QWidgetAction(self)
        self._listing.setDefaultWidget(self.chooser)
        self._actions = actions
        self._ask_to_open = ask_to_open
        self._rename = rename
        menu.installEventFilter(self)

    def fill(self) -> None:
        menu = self._menu
        library = self._state.library
        actions = self._actions
        empty_menu(menu)
        self.chooser.show_palettes(library.contents.palettes, library.palette.id)
        menu.addAction(self._listing)
        menu.addSeparator()
        menu.addAction("New empty palette", actions.new)
        menu.addAction("Open…", self._ask_to_open)
        menu.addSeparator()
        menu.addAction("Rename", self._rename)
        menu.addAction("Duplicate", library.duplicate_palette)
        sorting = menu.addMenu("Sort by")
        sorting.setEnabled(len(library.palette.swatches) > 1)
        for index, channel in enumerate(self._state.settings.active.channels):
            sorting.addAction(channel.name, partial(actions.sort, index))
        sorting.addAction("Name", partial(actions.sort, None))
        if library.palette.link:
            menu.addAction("Save to its file", actions.save)
            menu.addAction("Reload from its file", actions.reload)
        menu.addAction("Export…", actions.export)
        menu.addAction("Export a board…", actions.export_board)
        menu.addAction("Delete palette", library.delete_palette)
        # Once the menu is open.
        QTimer.singleShot(0, self, self._focus_search)

    def _focus_search(self) -> None:
        if self._menu.isVisible():
            self._menu.setActiveAction(self._listing)
            self.chooser.search.setFocus()

    def _show_palette(self, palette_id: str) -> None:
        self._menu.close()
        self._state.current.commit()
        self._state.current_settings.change(palette=palette_id)

    def eventFilter(self, menu: QObject, event: QEvent) -> bool:
        """Send typing to the search field, which loses the keys whenever the pointer crosses a command."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress or self.chooser.search.hasFocus():
            return False
        if not (event.text().strip() and event.text().isprintable()):
            return False
        self._focus_search()
        self.chooser.search.insert(event.text())
        return True
