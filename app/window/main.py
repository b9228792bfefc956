"""The main window."""

from functools import cached_property
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QFocusEvent, QGuiApplication, QIcon, QResizeEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget

import resources
from app.panels.inspector import Inspector
from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.column import PaletteColumn
from app.panels.readout import Readout
from app.state.app_state import AppState
from app.state.settings import COMPACT
from app.storage.autosave import Autosave
from app.storage.records import Geometries
from app.ui import dialogs
from app.ui.colour_menu import offer_colour_menus
from app.ui.panel import Panel
from app.ui.theme import apply_theme, theme_named
from app.window.menus import Menus, WindowActions
from app.window.notices import Notices
from app.window.opener import Opener
from app.window.placement import Placement
from app.window.screen_picks import ScreenPicks
from app.window.top_bar import TopBar
from app.workspaces.pick import PickWorkspace
from widgets.controls.layouts import column, holder, row, tab_after
from widgets.handling.colour_data import colour_data
from widgets.palette.grid import SwatchGrid

if TYPE_CHECKING:
    from app.workspaces.image.document import PictureDocument
    from app.workspaces.image.workspace import ImageWorkspace

_INSPECTOR_WIDTH = 312
_SIDEBAR_WIDTH = 256
_LEAST_SHARE = 0.9
_USUAL_FIGURE_WIDTH = 8


class MainWindow(QMainWindow):
    """The program's window. What the first paint does not need is imported and built when it is first used."""

    closed = Signal()

    def __init__(self, state: AppState, autosave: Autosave | None = None) -> None:
        """With no `autosave`, nothing is stored."""
        super().__init__()
        self.state = state
        self.autosave = autosave
        self._theme = state.settings.theme
        self._display = state.settings.display
        self._shown = ""
        self.setWindowTitle("Huewright")
        self.setWindowIcon(QIcon(str(resources.path("icons/huewright.svg"))))
        self.setAcceptDrops(True)

        self.opener = Opener(state, self)
        self.palette_actions = PaletteActions(state, self)
        self.top_bar = TopBar(state)
        self.pick = PickWorkspace(state)
        self.inspector = Inspector(state)
        self.palette_column = PaletteColumn(state, self.palette_actions, self.opener.ask)
        self.screen_picks = ScreenPicks(state, self, lambda: self.readout.copy())
        self._placement = Placement(self, autosave.stored_geometries if autosave else Geometries())
        if autosave:
            autosave.geometries = self._placement.remember
        self._workspaces: dict[str, QWidget] = {"pick": self.pick}
        # Not a QStackedWidget, which would be as wide as its widest hidden page.
        self._stack = row(self.pick, gap=0)
        body = row(self._stack, self.inspector, self.palette_column, gap=0)
        body.setStretch(0, 1)
        layout = column(self.top_bar, body, gap=0)
        layout.setStretchFactor(body, 1)
        self.setCentralWidget(holder(layout))
        self._share_width()
        self.notices = Notices(state, self)
        offer_colour_menus(self, state)
        actions = WindowActions(
            open=self.opener.ask,
            open_folder=self.opener.ask_for_folder,
            capture_screen=self._capture_screen,
            paste=self.opener.paste,
            copy=self._copy,
            type_colour=self.focus_text,
            pick_from_screen=self.pick_from_screen,
            palette=self.palette_actions,
        )
        self.menus = Menus(state, self, actions)

        self.top_bar.eyedropper.clicked.connect(self.pick_from_screen)
        self.screen_picks.window_wanted.connect(self.come_forward)
        self.opener.pictures_given.connect(lambda sources: self.document.open(sources))
        self.opener.refused.connect(lambda text: self.readout.message.say(text))
        state.current_settings.changed.connect(self._follow_settings)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)
        # Only now, because under a style sheet every change of parent restyles a whole branch.
        self._apply_theme()
        self.notices.refresh()
        self._follow_settings()

    @cached_property
    def document(self) -> "PictureDocument":
        from app.workspaces.image.document import PictureDocument

        return PictureDocument(self.state)

    @property
    def readout(self) -> Readout:
        """The readout that is on show: the compact picker's or the inspector's."""
        compact = self.workspace(COMPACT).findChild(Readout) if self._shown == COMPACT else None
        return compact or self.inspector.readout

    def workspace(self, key: str) -> QWidget:
        if key not in self._workspaces:
            if key == "compare":
                from app.workspaces.compare.workspace import CompareWorkspace

                self._workspaces[key] = CompareWorkspace(self.state)
            elif key == "palette":
                from app.workspaces.palette.workspace import PaletteWorkspace

                self._workspaces[key] = PaletteWorkspace(self.state, self.palette_actions, self.opener.ask)
            elif key == "image":
                from app.workspaces.image.workspace import ImageWorkspace

                self._workspaces[key] = ImageWorkspace(self.state, self.document)
            else:
                from app.workspaces.compact import CompactPicker

                self._workspaces[key] = CompactPicker(self.state, self.pick_from_screen)
            self._stack.addWidget(self._workspaces[key])
            tab_after(self.top_bar, self._workspaces[key])
        return self._workspaces[key]

    def _follow_settings(self) -> None:
        settings = self.state.settings
        if settings.theme != self._theme:
            self._theme = settings.theme
            self._apply_theme()
        if settings.display != self._display:
            self._display = settings.display
            for widget in self.findChildren(QWidget):
                # In older PySide6, a list's own update needs an index.
                QWidget.update(widget)
        if not settings.shows_palette_column:
            self.palette_column.hide()
        if settings.workspace != self._shown:
            self._show_workspace(settings.workspace)
        if settings.shows_palette_column and self.palette_column.isHidden():
            # The workspace first gives up what the sidebar repeats, or the window would widen to hold both.
            if isinstance(workspace := self.workspace(self._shown), Panel) and (layout := workspace.layout()):
                workspace.refresh_if_shown()
                layout.activate()
            self.palette_column.show()

    def _show_workspace(self, key: str) -> None:
        compact = key == COMPACT
        resizing = COMPACT in (key, self._shown) or not self._shown
        if resizing:
            self._placement.remember()
        self._shown = key
        for workspace in self._workspaces.values():
            workspace.hide()
        self.workspace(key).show()
        self.top_bar.setVisible(not compact)
        self.inspector.setVisible(not compact)
        if resizing:
            self._placement.restore(compact)
        self._focus_workspace()

    def _focus_workspace(self) -> None:
        """Focus the workspace's view or picture. A focus proxy would make Tab skip the controls before it."""
        workspace = self.workspace(self._shown)
        areas = (
            child for child in workspace.findChildren(QWidget) if child.property("main") and child.isVisibleTo(self)
        )
        next(areas, workspace).setFocus()

    def _share_width(self) -> None:
        """Narrow the inspector and the sidebar together, as far as they can go, to leave the work half the window."""
        larger_font = max(1, self.fontMetrics().horizontalAdvance("0") / _USUAL_FIGURE_WIDTH)
        share = min(max(self.width() / 2 / (_INSPECTOR_WIDTH + _SIDEBAR_WIDTH), _LEAST_SHARE), 1)
        self.inspector.setFixedWidth(int(_INSPECTOR_WIDTH * larger_font * share))
        self.palette_column.setFixedWidth(int(_SIDEBAR_WIDTH * larger_font * share))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()
        if self.state.notices:
            self.notices.place()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._focus_workspace()

    def _apply_theme(self) -> None:
        apply_theme(theme_named(self._theme))

    def _copy(self) -> None:
        grid = self.focusWidget()
        selected = self.state.selected.all if self._shown == "palette" else []
        swatches = grid.selected_swatches if isinstance(grid, SwatchGrid) else selected
        if len(swatches) > 1:
            QGuiApplication.clipboard().setMimeData(colour_data(swatches))
        else:
            self.readout.copy()

    def focus_text(self) -> None:
        self.readout.field.setFocus()
        self.readout.field.selectAll()

    def pick_from_screen(self) -> None:
        self.screen_picks.start()

    def come_forward(self) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        (QApplication.activeModalWidget() or self).activateWindow()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(self.opener.accepts(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        self.opener.take(event.mimeData())
        # Never a move, which would have the source delete what was dragged.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _capture_screen(self) -> None:
        self.state.current_settings.change(workspace="image")
        cast("ImageWorkspace", self.workspace("image")).screen_capture.start()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.state.exporting and not dialogs.confirm(self, "An export is still being written.", "Quit without it"):
            event.ignore()
            return
        if self.autosave is not None:
            if (focused := self.focusWidget()) is not None:
                # A name that is still being typed counts.
                focused.clearFocus()
            cause = self.autosave.save_now()
            question = f"Your palette changes could not be saved: {cause}.\n\nYou can stay and export them."
            if cause and not dialogs.confirm(self, question, "Quit and lose them"):
                event.ignore()
                return
            self.autosave.close()
        self.closed.emit()
        self.state.close()
