"""The compact window, the shortcut sheet, other locales, keyboard reach and unexpected errors."""

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QWidget

from app.state.app_state import AppState
from app.storage.autosave import Autosave
from app.window.errors import ErrorReporter
from app.window.shortcuts import ShortcutSheet
from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.driving import click, enter, keys, settle
from tests.pictures import noise
from widgets.controls.slider import GradientSlider


def test_compact_mode_is_small_on_top_and_goes_back(window):
    keys(window, "Ctrl+T")
    assert window.windowHandle().flags() & Qt.WindowType.WindowStaysOnTopHint
    assert window.width() < 360
    enter(window.readout.field, "teal")
    keys(window, "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "#008080"
    click(window.workspace("compact").expand)
    assert not window.windowHandle().flags() & Qt.WindowType.WindowStaysOnTopHint
    assert (window.pick.isVisible(), window.palette_column.isVisible(), window.width() > 790) == (True, True, True)


def test_the_sheet_lists_every_shortcut_and_no_two_clash(window):
    actions = [each for each in window.findChildren(QAction) if not each.shortcut().isEmpty()]
    sequences = [key.toString() for each in actions for key in each.shortcuts()]
    assert len(sequences) == len(set(sequences)) > 20
    keys(window, "F1")
    sheet = window.findChild(ShortcutSheet)
    assert {each.shortcut().toString() for each in actions} <= {each.text() for each in sheet.findChildren(QLabel)}
    sheet.close()


def test_tab_reaches_every_control(window, open_picture):
    image = open_picture(noise(20, 20))
    window.state.current_settings.change(open_sections=("rgb", "hsl", "contrast", "harmony"))
    places = [("pick", ""), ("compare", ""), *(("palette", key) for key in ("", "colours", "contrast", "preview"))]
    for workspace, page in places + [("image", key) for key in ("colours", "statistics", "recolour", "isolate")]:
        window.state.current_settings.change(workspace=workspace)
        if workspace == "image":
            image.tabs.choose(page)
        elif page:
            window.workspace("palette").commands.new_system()
            window.state.current_settings.change(palette_page=page)
        settle()
        kinds = QAbstractButton, GradientSlider, QLineEdit, QComboBox
        controls = [
            each
            for each in window.centralWidget().findChildren(QWidget)
            if isinstance(each, kinds) and each.isVisible() and each.isEnabled()
        ]
        wanted = {each.focusProxy() or each for each in controls if each.focusPolicy() != Qt.FocusPolicy.NoFocus}
        assert [each for each in wanted if not each.accessibleName()] == []
        reached = set()
        for _ in range(len(wanted) + 30):
            keys(window, "Tab")
            reached.add(window.focusWidget())
        assert [each.accessibleName() for each in wanted - reached] == [], (workspace, page)


def test_a_german_locale_changes_no_colour_text(window):
    QLocale.setDefault(QLocale("de_DE"))
    try:
        window.state.current_settings.change(model="oklch", notation="oklch")
        for row, text in zip(window.inspector.sliders.group.rows, ("0,7", "0,1", "250,0"), strict=True):
            enter(row.field, text)
        assert window.readout.field.text() == "oklch(0.7 0.1 250)"
    finally:
        QLocale.setDefault(QLocale.system())


def test_an_unexpected_error_is_shown_and_logged_and_palettes_are_still_saved(qtbot, tmp_path):
    state = AppState()
    reporter = ErrorReporter(state, tmp_path / "errors.log")
    autosave = Autosave(state, tmp_path)
    state.library.add([Swatch(parse("red"), "kept")])
    for _ in range(3):
        reporter.report(KeyError, KeyError("<b>lost"), None)
    qtbot.waitUntil(lambda: autosave.idle and bool(state.notices))
    autosave.close()
    assert "errors.log" in state.notices["error"]
    assert (tmp_path / "errors.log").read_text().count("KeyError: '<b>lost'") == 1
    assert "kept" in (tmp_path / "palettes.json").read_text()
