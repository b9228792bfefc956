"""Light and dark chrome, after the system unless the user says otherwise."""

from dataclasses import asdict
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

import resources
from widgets.look import DARK, LIGHT, Look, grey


def look_for(theme: str) -> Look:
    if theme == "system":
        return DARK if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT
    return DARK if theme == "dark" else LIGHT


def _palette(look: Look) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(grey(look.panel), grey(look.panel))
    levels = {
        look.text: (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.Link),
        look.muted: (role.PlaceholderText, role.Highlight, role.Accent),
    }
    for level, roles in levels.items():
        for each in roles:
            palette.setColor(each, grey(level))
    palette.setColor(role.Base, grey(look.control if look.dark else look.raised))
    palette.setColor(role.AlternateBase, grey(look.stage))
    palette.setColor(role.ToolTipBase, grey(look.raised))
    palette.setColor(role.HighlightedText, grey(0 if look.dark else 255))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, grey((look.muted + look.panel) // 2))
    return palette


def apply_look(look: Look) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    palette = _palette(look)
    sheet = Template(resources.path("style.qss").read_text(encoding="utf-8")).substitute(
        {name: grey(level).name() for name, level in asdict(look).items()},
        field=palette.base().color().name(),
        well=grey(look.stage - 12).name(),
        faint=palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text).name(),
        error=QColor("#ff9a8c" if look.dark else "#b3261e").name(),
        ink="light" if look.dark else "dark",
        opposite="dark" if look.dark else "light",
        icons=resources.path("icons").as_posix(),
    )
    if sheet != application.styleSheet():
        if not application.styleSheet():
            application.setStyle("Fusion")
        application.setPalette(palette)
        application.setStyleSheet(sheet)
