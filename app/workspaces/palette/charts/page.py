"""What the pages of chart colours and of heat-map scales share: the ways out, the options and the verdict."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLayout

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.swatch_bar import SwatchBar
from app.state.app_state import AppState
from app.workspaces.palette.page import PalettePart
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamuts import GAMUTS, SRGB
from colourmodels.frameworks.chart_code import LIBRARIES, write_chart_code
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes.numbering import number_swatches
from colourmodels.palettes.palette import Palette
from widgets.controls.buttons import Choice, icon_menu_button, menu_button
from widgets.controls.labels import SteadyLabel, label, menu_text
from widgets.controls.layouts import column, holder, row
from widgets.controls.menus import empty_menu
from widgets.palette.grid import SwatchGrid
from widgets.reader.spoken import announce

_LINE_HEIGHT = 30
_BAR_WIDTH = 288


class ChartPage(PalettePart):
    """A subclass lays out these controls among its own, and says how its palette is held to a gamut."""

    def __init__(self, state: AppState, actions: PaletteActions, grid: SwatchGrid) -> None:
        super().__init__(state)
        self._actions = actions
        self.copy, self.copy_menu = menu_button("Copy for", "Copy the colours as code")
        for library in LIBRARIES:
            self.copy_menu.addAction(library, partial(self._copy, library))
        self.copy_menu.addSeparator()
        self.copy_menu.addAction("QGIS…", self._export_for_qgis)
        self.options, self.menu = icon_menu_button("more", "More options")
        self.menu.aboutToShow.connect(self.fill_menu)
        self.bar = SwatchBar(state, grid)
        self.bar.setMaximumWidth(_BAR_WIDTH)
        self.hint = SteadyLabel("muted")
        self.vision = Choice("Vision for the samples", VISIONS)
        self.vision.chosen.connect(lambda key: state.current_settings.change(preview_vision=key))
        self.verdict = label(role="heading", wrap=True)
        self.detail = label(role="muted", wrap=True)
        # Room for a warning, so that the samples do not jump from one result to the next.
        self.detail.setMinimumSize(1, 3 * self.fontMetrics().lineSpacing() + 2)
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.detail.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

    def lay_out_line(self) -> QLayout:
        """Return the line that goes under the colours: a hint or the selected swatch, and the kind of vision."""
        line = row(self.hint, self.bar, None, self.vision)
        for part in (self.hint, self.bar):
            line.setStretchFactor(part, 1000)
        under = holder(line)
        under.setFixedHeight(_LINE_HEIGHT)
        return column(under, self.bar.message, gap=4)

    def refresh(self) -> None:
        self.bar.refresh()
        self.hint.setVisible(self.bar.isHidden())
        self.vision.show_choice(self.state.settings.preview_vision)

    def show_verdict(self, verdict: str, details: Sequence[str]) -> None:
        if verdict != self.verdict.text():
            announce(self, verdict)
        self.verdict.setText(verdict)
        self.detail.setText(" ".join(f"{detail.removesuffix('.')}." for detail in details))

    def _copy(self, library: str) -> None:
        self.state.current.commit()
        palette = self.state.library.palette
        QGuiApplication.clipboard().setText(write_chart_code(palette, library))
        if all(swatch.colour.alpha == 1 and in_gamut(swatch.colour) for swatch in palette.swatches):
            self.state.notify(f"Copied for {library}.", "export", brief=True)
        else:
            self.state.notify(f"Copied for {library}, with some colours made opaque or mapped into sRGB.", "export")

    def _export_for_qgis(self) -> None:
        self.state.current_settings.change(export_format="qgis")
        self._actions.export()

    def fill_menu(self) -> None:
        raise NotImplementedError

    def offer_options(self, gamut: str, hold: Callable[[str], None], word: str) -> None:
        """Fill the menu. `hold` takes a gamut's key, and `word` names the group that the colours make elsewhere."""
        empty_menu(self.menu)
        press = self.state.settings.press
        if press is not None:
            item = self.menu.addAction(
                menu_text(f"Held to {press.name}"), partial(hold, SRGB.key if gamut == press.key else press.key)
            )
            item.setCheckable(True)
            item.setChecked(gamut == press.key)
        elif gamut not in GAMUTS:
            self.menu.addAction("Stop holding it to a press", partial(hold, SRGB.key))
        library = self.state.library
        others = self.menu.addMenu("Add to palette")
        for palette in library.contents.palettes:
            if palette is not library.palette:
                others.addAction(menu_text(palette.name), partial(self._add_to, palette, word))
        others.setEnabled(not others.isEmpty())
        self.menu.addAction("Make it a plain palette", self._make_plain)

    def _add_to(self, other: Palette, word: str) -> None:
        state = self.state
        state.editing.stop()
        colours = [swatch.colour for swatch in state.library.palette.swatches]
        state.current_settings.change(palette=other.id)
        state.library.add(number_swatches(colours, word, state.library.palette.swatches))

    def _make_plain(self) -> None:
        self.state.editing.stop()
        library = self.state.library
        library.edit("make it a plain palette", replace(library.palette, ramp=None, chart=None))
