"""Light and dark chrome, after the system unless the user says otherwise."""

from dataclasses import asdict
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

import resources
from app.qt_start import Application
from widgets.drawing.theme import DARK, LIGHT, Theme, grey


def theme_named(name: str) -> Theme:
    if name == "system":
        return DARK if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT
    return DARK if name == "dark" else LIGHT


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(grey(theme.panel), grey(theme.panel))
    levels = {
        theme.text: (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.Link),
        theme.muted: (role.PlaceholderText, role.Highlight, role.Accent),
    }
    for level, roles in levels.items():
        for colour_role in roles:
            palette.setColor(colour_role, grey(level))
    palette.setColor(role.Base, grey(theme.control if theme.dark else theme.raised))
    palette.setColor(role.AlternateBase, grey(theme.stage))
    palette.setColor(role.ToolTipBase, grey(theme.raised))
    palette.setColor(role.HighlightedText, grey(0 if theme.dark else 255))
    for colour_role in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, colour_role, grey((theme.muted + theme.panel) // 2))
    return palette


def apply_theme(theme: Theme) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    palette = _palette(theme)
    sheet = Template(resources.path("style.qss").read_text(encoding="utf-8")).substitute(
        {name: grey(level).name() for name, level in asdict(theme).items()},
        field=palette.base().color().name(),
        chosen=grey(theme.line if theme.dark else theme.control).name(),
        well=grey(theme.stage - 12).name(),
        faint=palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text).name(),
        error=theme.error,
        ink="light" if theme.dark else "dark",
        opposite="dark" if theme.dark else "light",
        icons=resources.path("icons").as_posix(),
    )
    if sheet != application.styleSheet():
        if not (application.styleSheet() or isinstance(application, Application)):
            application.setStyle("Fusion")
        application.setPalette(palette)
        application.setStyleSheet(sheet)
