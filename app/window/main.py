"""The main window."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QCloseEvent, QGuiApplication, QIcon
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

import resources
from app.pick.inspector import Inspector
from app.pick.workspace import PickWorkspace
from app.state.studio import Studio
from app.window.clipboard import paste_colour
from app.window.menus import Menus
from app.window.theme import apply_look, look_for
from app.window.top_bar import TopBar
from widgets.controls.layouts import column, holder, row, tab_after


class MainWindow(QMainWindow):
    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self.studio = studio
        self._theme = self._shown = ""
        self._follow_settings()
        studio.preferences.changed.connect(self._follow_settings)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)
        self.setWindowTitle("Huewright")
        self.setWindowIcon(QIcon(str(resources.path("icons/huewright.svg"))))

        self.top_bar, self.pick, self.inspector = TopBar(studio), PickWorkspace(studio), Inspector(studio)
        self._workspaces: dict[str, QWidget] = {}
        self._stack = QStackedWidget()
        self.setCentralWidget(holder(column(self.top_bar, row(self._stack, self.inspector, gap=0), gap=0)))
        self.menus = Menus(self)
        self._show_workspace()
        studio.preferences.changed.connect(self._show_workspace)
        self.resize(self.screen().availableSize().boundedTo(QSize(1280, 800)))

    def workspace(self, key: str) -> QWidget:
        """Built on first use: all but Pick need pyqtgraph, whose import would double the start-up time."""
        if key not in self._workspaces:
            if key == "compare":
                from app.compare.workspace import CompareWorkspace

                self._workspaces[key] = CompareWorkspace(self.studio)
            else:
                self._workspaces[key] = self.pick
            self._stack.addWidget(self._workspaces[key])
            tab_after(self.top_bar, self._workspaces[key])
        return self._workspaces[key]

    def _show_workspace(self) -> None:
        if self.studio.settings.workspace != self._shown:
            self._shown = self.studio.settings.workspace
            self._stack.setCurrentWidget(self.workspace(self._shown))
            self.workspace(self._shown).setFocus()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.studio.close()

    def _follow_settings(self) -> None:
        if self.studio.settings.theme != self._theme:
            self._theme = self.studio.settings.theme
            self._apply_theme()

    def _apply_theme(self) -> None:
        apply_look(look_for(self._theme))

    def paste(self) -> None:
        try:
            paste_colour(self.studio)
        except ValueError as error:
            self.inspector.readout.message.say(f"Nothing pasted: {error}")

    def focus_text(self) -> None:
        self.inspector.readout.field.setFocus()
        self.inspector.readout.field.selectAll()
