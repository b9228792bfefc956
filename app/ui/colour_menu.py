"""The right-click menu that every colour has."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from app.state.app_state import AppState
from app.ui.clipboard import fill_notation_menu
from colourmodels.core.colour_rows import Colours
from colourmodels.notation.writing.notations import write, write_all
from colourmodels.palettes.palette import Swatch
from widgets.controls.labels import menu_text
from widgets.handling.colour_data import ShowsColours


def _copy(swatches: Sequence[Swatch], notation: str) -> None:
    QGuiApplication.clipboard().setText(
        "\n".join(write_all(Colours.of([swatch.colour for swatch in swatches]), notation))
    )


def add_colour_actions(menu: QMenu, state: AppState, swatches: Sequence[Swatch], in_palette: bool = False) -> None:
    colour = swatches[0].colour
    notation = state.settings.notation
    what = f"{len(swatches):,} colours" if swatches[1:] else write(colour, notation)
    menu.addAction(menu_text(f"Copy {what}"), partial(_copy, swatches, notation))
    copy_as = menu.addMenu("Copy as")
    copy_as.aboutToShow.connect(partial(fill_notation_menu, copy_as, state, partial(_copy, swatches), colour))
    if not in_palette:
        menu.addAction("Add to palette", partial(state.add_to_palette, [Swatch(swatch.colour) for swatch in swatches]))
    menu.addAction("Use as background", partial(state.use_as_background, colour)).setEnabled(not swatches[1:])


class _Menus(QObject):
    def __init__(self, window: QWidget, state: AppState) -> None:
        super().__init__(window)
        self._window = window
        self._state = state

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Open the colour menu for a widget that shows colours and has no context menu of its own."""
        if not isinstance(event, QContextMenuEvent):
            return False
        widget: QWidget | None = self._window.childAt(self._window.mapFromGlobal(event.globalPos()))
        while widget is not None and not hasattr(widget, "swatches_at"):
            widget = widget.parentWidget()
        if not isinstance(widget, ShowsColours):
            return False
        found = widget.swatches_at(widget.mapFromGlobal(event.globalPos()))
        if not found:
            return False
        menu = QMenu(self._window)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_colour_actions(menu, self._state, found)
        menu.popup(event.globalPos())
        return True


def offer_colour_menus(window: QWidget, state: AppState) -> None:
    window.installEventFilter(_Menus(window, state))
