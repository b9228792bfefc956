"""The Palette workspace: a bar for the whole palette, over one of three pages."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.controls import ModeChoice
from app.panels.palettes.file_bar import FileBar
from app.panels.palettes.title import PaletteTitle
from app.state.app_state import AppState
from app.state.settings import FIGURES, PALETTE_PAGES
from app.ui.background_entry import BackgroundEntry
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.ideas.commands import IdeaCommands
from app.workspaces.palette.ideas.start import IdeasStart
from app.workspaces.palette.page import PalettePart
from app.workspaces.palette.scale_sample import ScaleSample
from colourmodels.core.colour import Colour
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes.gradients import is_gradient
from colourmodels.palettes.looseness import is_chart_set, is_ramp, is_sketch
from colourmodels.palettes.palette import Palette
from widgets.controls.buttons import Choice, Segments, button, menu_button
from widgets.controls.empty_page import EmptyPage
from widgets.controls.layouts import PAD, column, holder, row, tab_after
from widgets.palette.figures import HEX
from widgets.reader.spoken import focus_through

if TYPE_CHECKING:
    from app.workspaces.palette.charts.search import ChartSearch

_FIGURE_TIPS = {
    HEX: "Each swatch's value",
    "wcag": "Contrast as the WCAG 2.2 ratio, in bold from 4.5",
    "apca": "Contrast as APCA's Lc, in bold from 60",
}
# What the smallest window leaves beside the inspector and the sidebar at their widest.
_NARROWEST = 456
_ROOM_FOR_THE_FILE = 700
_ROOM_FOR_THE_BOARD = 600


def first_page(palette: Palette) -> str:
    """Return the key of the page that suits the palette, which is shown under the first tab."""
    if is_sketch(palette):
        return "ideas"
    if is_gradient(palette):
        return "gradient"
    if is_ramp(palette):
        return "ramp"
    if is_chart_set(palette):
        return "chart"
    return "colours"


class PaletteWorkspace(PalettePart):
    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(state)
        self.setProperty("role", "stage")
        self.setAccessibleName("Palette workspace")
        self._actions = actions
        self.commands = Commands(state)
        self.ideas = IdeaCommands(state, self)
        change = state.current_settings.change
        self.title = PaletteTitle(state, actions, ask_to_open)
        self.new, menu = menu_button("New")
        menu.addAction("Ideas", self._start_ideas)
        menu.addAction("Theme from the current colour", self.commands.new_theme)
        menu.addAction("Scale from the current colour", lambda: self.commands.new_scale())
        menu.addAction("Gradient", self.start_gradient)
        menu.addAction("Chart colours", lambda: self.chart_search.start())
        menu.addAction("Heat-map scale", self.start_heat_map)
        menu.addAction("Empty palette", actions.new)
        self.page_choice = Segments("Page", PALETTE_PAGES)
        self.page_choice.chosen.connect(lambda key: change(palette_page=key))
        self.file_bar = FileBar(state, actions)
        self.board = button("Board…", actions.export_board, "A PDF or PNG to show a client (Ctrl+B)")
        self.export = button("Export…", actions.export, "Ctrl+E")

        self.mode = ModeChoice(state)
        self.figures = Segments("Figures", {HEX: "Hex", **FIGURES}, _FIGURE_TIPS)
        self.figures.chosen.connect(self._choose_figures)
        self.background = BackgroundEntry("on", state)
        self.vision = Choice("Kind of vision", VISIONS)
        self.background.field.setAccessibleName("Background for the contrast figures")
        self.background.field.setFixedWidth(self.fontMetrics().horizontalAdvance("#00000000") + 20)
        self.background.entered.connect(self._set_background)
        self.vision.chosen.connect(lambda key: change(preview_vision=key))
        for choice in (self.mode, self.vision):
            choice.setMinimumWidth(64)
        self._tools_row = row()
        self._page_tools = holder(self._tools_row)
        self._options = holder(row(self._page_tools, self.figures, self.background, None, self.mode, self.vision))

        self.start = button("New theme", self.commands.new_theme, "From the current colour")
        brand_start = EmptyPage(
            "Or start from your brand colour",
            "Type or pick it at the right. A theme has a scale for it, a matching neutral, status colours, "
            "and accessible colours for buttons, text and pages, in light and in dark.",
            self.start,
            button("Add this colour", actions.add_current, "Collect colours one by one (A)"),
            button("Open a file…", ask_to_open),
            picture=ScaleSample(state),
        )
        self.ideas_start = IdeasStart(self.ideas)
        brand_start.heading.setProperty("role", "heading")
        self._welcome = holder(column(None, self.ideas_start, brand_start, None, gap=3 * PAD))
        self.pages: dict[str, QWidget] = {}
        self._body = column(self._welcome)
        self._file = holder(row(self.file_bar))
        self._bar = row(self.title, self.new, self.page_choice, None, self.board, self.export)
        self._head = column(self._bar, gap=4)
        self._head.addWidget(self._file)
        layout = column(self._head, self._options, self.background.message, self._body, pad=PAD)
        layout.setStretchFactor(self._body, 1)
        self.setLayout(layout)
        self.setMinimumWidth(_NARROWEST)

    def _offer_board(self) -> None:
        """Show the button where a palette is being compared or previewed, if there is room for it."""
        palette = self.state.library.palette
        is_wanted = bool(palette.kept) or (self.state.settings.palette_page == "preview" and palette.theme is None)
        self.board.setVisible(is_wanted and bool(palette.swatches) and self.width() >= _ROOM_FOR_THE_BOARD)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Put the file's line in the bar if there is room, and otherwise under it."""
        self._offer_board()
        in_bar = self._bar.indexOf(self._file) >= 0
        if in_bar and self.width() < _ROOM_FOR_THE_FILE:
            self._bar.removeWidget(self._file)
            self._head.addWidget(self._file)
        elif not in_bar and self.width() >= _ROOM_FOR_THE_FILE:
            self._head.removeWidget(self._file)
            self._bar.insertWidget(self._bar.indexOf(self.page_choice) + 1, self._file, 100)

    @cached_property
    def chart_search(self) -> "ChartSearch":
        from app.workspaces.palette.charts.search import ChartSearch

        return ChartSearch(self.state, self)

    def start_heat_map(self) -> None:
        from app.workspaces.palette.charts.ramp_edits import start_ramp

        start_ramp(self.state)

    def _start_ideas(self) -> None:
        from app.workspaces.palette.ideas.page import IdeasPage

        self.ideas.start()
        if isinstance(page := self.page("ideas"), IdeasPage):
            page.words.setFocus()

    def start_gradient(self) -> None:
        from app.ui.gradients import open_gradient
        from colourmodels.design.gradients.starting import first_gradient

        open_gradient(self.state, first_gradient(self.state.selection.colour))

    def _set_background(self, colour: Colour) -> None:
        self.commands.set_background(colour)
        # White may have been the setting all along, in which case nothing has refreshed.
        self.refresh()
        if isinstance(colours := self.pages.get("colours"), PalettePart):
            colours.refresh()

    def _choose_figures(self, key: str) -> None:
        """Show hex or a kind of contrast. The Contrast page has no hex, and leaves the swatches as they are."""
        change = self.state.current_settings.change
        if key == HEX:
            change(contrast_on_swatches=False)
        elif self.state.settings.palette_page == "colours":
            change(palette_figures=key, contrast_on_swatches=True)
        else:
            change(palette_figures=key)

    def page(self, key: str) -> QWidget:
        if key not in self.pages:
            self.pages[key] = self._build_page(key)
            self._body.addWidget(self.pages[key])
            tab_after(self._options, self.pages[key])
        return self.pages[key]

    def _build_page(self, key: str) -> QWidget:
        """Make a page. Each is imported here, so that one which is never opened costs nothing."""
        match key:
            case "colours":
                from app.workspaces.palette.colours_page import ColoursPage

                colours = ColoursPage(self.state, self.commands)
                colours.ideas.clicked.connect(self.ideas.start_from_palette)
                return colours
            case "ideas":
                from app.workspaces.palette.ideas.page import IdeasPage

                return IdeasPage(self.state, self.ideas)
            case "gradient":
                from app.workspaces.palette.gradient.page import GradientPage

                return GradientPage(self.state)
            case "ramp":
                from app.workspaces.palette.charts.ramp_page import RampPage

                return RampPage(self.state, self._actions)
            case "chart":
                from app.workspaces.palette.charts.set_page import ChartSetPage

                return ChartSetPage(self.state, self._actions, self.chart_search)
            case "contrast":
                from app.workspaces.palette.contrast_page import ContrastPage

                return ContrastPage(self.state, self.commands)
            case "preview":
                from app.workspaces.palette.preview_page import PreviewPage

                preview = PreviewPage(self.state, self.commands)
                self._tools_row.addWidget(preview.options)
                tab_after(self.export, preview.options)
                return preview
        raise KeyError(key)

    def refresh(self) -> None:
        settings = self.state.settings
        palette = self.state.library.palette
        key = first_page(palette) if settings.palette_page == "colours" else settings.palette_page
        shown = self.page(key) if palette.swatches else self._welcome
        leaving = [page for page in (self._welcome, *self.pages.values()) if page is not shown and page.isVisible()]
        focused = self.window().focusWidget()
        had_keys = focused is not None and any(focused is self or page.isAncestorOf(focused) for page in leaving)
        # Before anything else appears, or the window would grow to hold both.
        for page in (self._welcome, *self.pages.values()):
            if page is not shown:
                page.hide()
        on_colours = settings.palette_page == "colours"
        self.title.refresh()
        self.page_choice.show_choice(settings.palette_page)
        self.figures.show_choice(HEX if on_colours and not settings.contrast_on_swatches else settings.palette_figures)
        self.figures.buttons[HEX].setVisible(on_colours)
        self.vision.show_choice(settings.preview_vision)
        self.background.show_colour(self.commands.background)
        # The sidebar has these too.
        self.title.setVisible(not settings.shows_palette_column)
        self._file.setVisible(not settings.shows_palette_column and bool(palette.link or palette.last_export))
        self.file_bar.show_palette(palette)
        self.mode.refresh(wanted=settings.palette_page != "preview")
        self.figures.setVisible(settings.palette_page != "preview")
        self._page_tools.setVisible(settings.palette_page == "preview")
        self.background.setVisible(on_colours and settings.contrast_on_swatches)
        # A page that is made for one kind of palette has options of its own.
        self._options.setVisible(bool(palette.swatches) and key in PALETTE_PAGES)
        self._offer_board()
        for control in (self.page_choice, self.export):
            control.setVisible(bool(palette.swatches))
        shown.show()
        if had_keys:
            focus_through(self.window())
