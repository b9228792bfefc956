"""The main window."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QGuiApplication, QIcon
from PySide6.QtWidgets import QMainWindow

import resources
from app.pick.inspector import Inspector
from app.pick.workspace import PickWorkspace
from app.state.studio import Studio
from app.window.clipboard import paste_colour
from app.window.menus import Menus
from app.window.theme import apply_look, look_for
from app.window.top_bar import TopBar
from widgets.controls.layouts import column, holder, row


class MainWindow(QMainWindow):
    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self.studio = studio
        self._theme = ""
        self._follow_settings()
        studio.preferences.changed.connect(self._follow_settings)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)
        self.setWindowTitle("Huewright")
        self.setWindowIcon(QIcon(str(resources.path("icons/huewright.svg"))))

        self.top_bar, self.pick, self.inspector = TopBar(studio), PickWorkspace(studio), Inspector(studio)
        self.setCentralWidget(holder(column(self.top_bar, row(self.pick, self.inspector, gap=0), gap=0)))
        self.menus = Menus(self)
        self.resize(self.screen().availableSize().boundedTo(QSize(1280, 800)))
        self.pick.setFocus()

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
