"""The Palette workspace: a bar for the whole palette, over one of three pages."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.controls import ModeChoice, fill_palette_list
from app.panels.palettes.file_bar import FileBar
from app.state.app_state import AppState
from app.state.settings import FIGURES, PALETTE_PAGES
from app.ui.background_entry import BackgroundEntry
from app.workspaces.palette.colours_page import ColoursPage
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.contrast_page import ContrastPage
from app.workspaces.palette.page import PalettePart
from app.workspaces.palette.preview_page import PreviewPage
from colourmodels.core.colour import Colour
from colourmodels.measures.vision import VISIONS
from widgets.controls.buttons import Choice, Segments, button, menu_button
from widgets.controls.fields import NameField
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, holder, row, tab_after
from widgets.reader.spoken import focus_through

if TYPE_CHECKING:
    from app.panels.palettes.chart_dialog import ChartSetDialog

_FIGURE_TIPS = {"wcag": "The WCAG 2.2 ratio, in bold from 4.5", "apca": "APCA's Lc, in bold from 60"}


class PaletteWorkspace(PalettePart):
    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(state)
        self.setProperty("role", "stage")
        self.setAccessibleName("Palette workspace")
        self._ask_to_open = ask_to_open
        self.commands = Commands(state, self)
        change = state.current_settings.change
        library = state.library
        self.title = NameField("Palette name")
        self.title.setProperty("role", "quiet")
        self.title.setMaximumWidth(170)
        self.title.setMinimumWidth(70)
        self.title.entered.connect(library.rename_palette)
        self.others, self._list = menu_button("", "Other palettes")
        self.others.setAccessibleName("Other palettes")
        self._list.aboutToShow.connect(self._fill_list)
        self.new, menu = menu_button("New")
        menu.addAction("System from the current colour", self.commands.new_system)
        menu.addAction("Scale from the current colour", self.commands.new_scale)
        menu.addAction("Chart colours…", lambda: self.chart_dialog.start())
        menu.addAction("Empty palette", actions.new)
        self.page_choice = Segments("Page", PALETTE_PAGES)
        self.page_choice.chosen.connect(lambda key: change(palette_page=key))
        self.file_bar = FileBar(state, actions, one_line=True)
        self.export = button("Export…", actions.export, "Ctrl+E")

        self.mode = ModeChoice(state)
        self.figures = Segments("Contrast figures", FIGURES, _FIGURE_TIPS)
        self.figures.chosen.connect(lambda key: change(palette_figures=key))
        self.background = BackgroundEntry("on", state)
        self.vision = Choice("Kind of vision", VISIONS)
        self.background.field.setAccessibleName("Background for the contrast figures")
        self.background.field.setFixedWidth(self.fontMetrics().horizontalAdvance("#00000000") + 20)
        self.background.entered.connect(self._set_background)
        self.vision.chosen.connect(lambda key: change(preview_vision=key))
        for choice in (self.mode, self.vision):
            choice.setMinimumWidth(64)
        self._options = holder(row(self.figures, self.background, None, self.mode, self.vision))

        self.start = button(
            "New system", self.commands.new_system, "Scales, roles and a dark theme from the current colour"
        )
        self._welcome = self._build_welcome()
        self.pages: dict[str, QWidget] = {}
        self._body = column(self._welcome)
        name = row(self.title, self.others, gap=2)
        self._file = holder(row(self.file_bar))
        bar = row(name, self.new, self.page_choice, self._file, None, self.export)
        bar.setStretchFactor(name, 74)
        bar.setStretchFactor(self._file, 100)
        layout = column(bar, self._options, self.background.message, self._body, pad=PAD)
        layout.setStretchFactor(self._body, 1)
        self.setLayout(layout)

    def _build_welcome(self) -> QWidget:
        heading = label("Start from your brand colour", "heading")
        text = label(
            "Type or pick it at the right. A new system has a scale for it, a matching neutral, status colours, "
            "and accessible roles for a light and a dark theme.",
            "muted",
            wrap=True,
        )
        text.setFixedWidth(400)
        for line in (heading, text):
            line.setAlignment(Qt.AlignmentFlag.AlignCenter)
        buttons = row(None, self.start, button("Open a file…", self._ask_to_open), None)
        return holder(column(None, heading, row(None, text, None), buttons, None, gap=12))

    @cached_property
    def chart_dialog(self) -> "ChartSetDialog":
        from app.panels.palettes.chart_dialog import ChartSetDialog

        return ChartSetDialog(self.state, self)

    def _set_background(self, colour: Colour) -> None:
        self.commands.set_background(colour)
        # White may have been the setting all along, in which case nothing has refreshed.
        for part in (self, *self.findChildren(ColoursPage)):
            part.refresh()

    def _fill_list(self) -> None:
        fill_palette_list(self._list, self.state)
        self._list.addAction("Open…", self._ask_to_open)
        self._list.addAction("Delete palette", self.state.library.delete_palette)

    def page(self, key: str) -> QWidget:
        if key not in self.pages:
            kinds: dict[str, Callable[[AppState, Commands], QWidget]] = {
                "colours": ColoursPage,
                "contrast": ContrastPage,
                "preview": PreviewPage,
            }
            self.pages[key] = kinds[key](self.state, self.commands)
            self._body.addWidget(self.pages[key])
            tab_after(self._options, self.pages[key])
        return self.pages[key]

    def refresh(self) -> None:
        settings = self.state.settings
        palette = self.state.library.palette
        shown = self.page(settings.palette_page) if palette.swatches else self._welcome
        if self.title.shown != palette.name:
            self.title.show_text(palette.name)
        self.page_choice.show_choice(settings.palette_page)
        self.figures.show_choice(settings.palette_figures)
        self.vision.show_choice(settings.preview_vision)
        self.background.show_colour(self.commands.background)
        for named in (self.title, self.others, self._file):
            # The sidebar has them too.
            named.setVisible(not settings.shows_palette_column)
        self.file_bar.show_palette(palette)
        self.mode.refresh(wanted=settings.palette_page != "preview")
        self.figures.setVisible(settings.palette_page != "preview")
        self.background.setVisible(settings.palette_page == "colours")
        for control in (self._options, self.page_choice, self.export):
            control.setVisible(bool(palette.swatches))
        welcomed = self._welcome.isVisible() and (self.hasFocus() or self.start.hasFocus())
        for page in (self._welcome, *self.pages.values()):
            if page is not shown:
                page.hide()
        shown.show()
        if welcomed and shown is not self._welcome:
            focus_through(self.window())
