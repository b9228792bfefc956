"""The main window."""

from PySide6.QtCore import QLocale, QSize, Qt
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLineEdit, QScrollArea, QScrollBar, QWidget

from app.state.settings import WORKSPACES
from tests.driving import enter, keys, settle
from tests.pictures import noise
from widgets.controls.slider import GradientSlider


def test_tab_reaches_every_control(window, open_picture):
    image = open_picture(noise(20, 20))
    window.state.current_settings.change(open_sections=("rgb", "hsl", "contrast", "harmony"))
    places = [("pick", ""), ("compare", ""), *(("palette", key) for key in ("", "colours", "contrast", "preview"))]
    for workspace, page in places + [("image", key) for key in ("colours", "statistics", "recolour", "isolate")]:
        window.state.current_settings.change(workspace=workspace)
        if workspace == "image":
            image.tabs.choose(page)
        elif page:
            window.workspace("palette").commands.new_theme()
            window.state.current_settings.change(palette_page=page)
        settle()
        kinds = QAbstractButton, GradientSlider, QLineEdit, QComboBox
        controls = [
            widget
            for widget in window.centralWidget().findChildren(QWidget)
            if isinstance(widget, kinds) and widget.isVisible() and widget.isEnabled()
        ]
        wanted = {
            control.focusProxy() or control for control in controls if control.focusPolicy() != Qt.FocusPolicy.NoFocus
        }
        assert [control for control in wanted if not control.accessibleName()] == []
        reached = set()
        for _ in range(len(wanted) + 30):
            keys(window, "Tab")
            reached.add(window.focusWidget())
        assert [control.accessibleName() for control in wanted - reached] == [], (workspace, page)


def test_a_german_locale_changes_no_colour_text(window):
    QLocale.setDefault(QLocale("de_DE"))
    try:
        window.state.current_settings.change(model="oklch", notation="oklch")
        for row, text in zip(window.inspector.sliders.group.rows, ("0,7", "0,1", "250,0"), strict=True):
            enter(row.field, text)
        assert window.readout.field.text() == "oklch(0.7 0.1 250)"
    finally:
        QLocale.setDefault(QLocale.system())


def test_every_control_has_an_accessible_name(window):
    kinds = (QAbstractButton, GradientSlider, QLineEdit, QComboBox)
    controls = [
        widget
        for widget in window.centralWidget().findChildren(QWidget)
        if widget.isVisible() and isinstance(widget, kinds) and not isinstance(widget, QScrollBar)
    ]
    assert len(controls) > 30
    assert [control for control in controls if not control.accessibleName()] == []


def test_every_workspace_fits_the_smallest_window_with_the_palette_on(window, open_picture):
    image = open_picture(noise(20, 30))
    window.resize(1024, 640)
    window.state.current_settings.change(palette_column_in=tuple(WORKSPACES), model="ihls-mean")
    for workspace, page in [("pick", ""), ("compare", "")] + [
        ("image", key) for key in ("text", "vision", "statistics", "recolour", "lighting", "colours")
    ]:
        window.state.current_settings.change(workspace=workspace)
        if page:
            image.tabs.choose(page)
        if page == "recolour":
            image.page.change(ranged=True)
        settle()
        assert window.minimumSizeHint().expandedTo(QSize(1024, 640)) == QSize(1024, 640), (workspace, page)
    assert window.size() == QSize(1024, 640)


def test_the_smallest_window_gives_the_work_half_its_width_and_cuts_nothing_off(window, qtbot):
    window.resize(1024, 640)
    window.state.profiles.choose_gamut("fogra39")
    qtbot.waitUntil(lambda: window.inspector.printing is not None, timeout=30_000)
    window.state.current_settings.change(open_sections=("rgb", "contrast", "harmony", "nearest"))
    settle()
    assert window.pick.width() >= 512
    for side in (window.inspector, window.palette_column):
        area = side.findChild(QScrollArea)
        # A column may lose a little of its margin to the scroll bar.
        assert area.widget().width() <= area.viewport().width() + 10
