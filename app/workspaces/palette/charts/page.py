"""What the pages of chart colours and of heat-map scales share: the ways out, the options and the verdict."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLayout, QWidget

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.swatch_bar import SwatchBar
from app.state.app_state import AppState
from app.workspaces.palette.page import PalettePart
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamuts import GAMUTS, SRGB
from colourmodels.frameworks.chart_code import LIBRARIES, write_chart_code
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes.chart_rows import find_others, find_own_row
from colourmodels.palettes.numbering import number_swatches
from colourmodels.palettes.palette import Palette
from widgets.controls.buttons import Choice, button, icon_menu_button, menu_button
from widgets.controls.labels import SteadyLabel, label, menu_text, set_tip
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
        self.copy_menu.addAction("Save a file for QGIS…", self._export_for_qgis)
        self.options, self.menu = icon_menu_button("more", "More options")
        self.menu.aboutToShow.connect(self.fill_menu)
        self.bar = SwatchBar(state, grid, own_row=True)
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
        self.hold = button("Hold to the press", self._hold_to_press, "Choose the colours again, among those that print")

    def hold_to(self, gamut: str) -> None:
        raise NotImplementedError

    def _hold_to_press(self) -> None:
        self.hold_to((self.state.settings.press or SRGB).key)

    def lay_out_foot(self, *buttons: QWidget) -> QLayout:
        """Return the verdict, beside the buttons that answer it."""
        foot = row(column(self.verdict, self.detail, gap=2), column(self.hold, *buttons, None, gap=4))
        foot.setStretch(0, 1)
        return foot

    def check_printing(self, free: Sequence[Colour], gamut: str, noun: str) -> list[str]:
        """Return a warning of colours that do not print, and offer to replace them if any is among the `free`."""
        press = self.state.settings.press
        colours = [swatch.colour for swatch in find_own_row(self.state.library.palette)]
        failing = [colour for colour in colours if press and not in_gamut(colour, press)]
        self.hold.setVisible(press is not None and gamut != press.key and any(colour in free for colour in failing))
        if press is None or not failing:
            return []
        verb = "does" if len(failing) == 1 else "do"
        return [f"{len(failing)} of the {len(colours)} {noun} {verb} not print on {press.name}"]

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

    def show_verdict(self, verdict: str, details: Sequence[str], tip: Sequence[str] = ()) -> None:
        if others := len(find_others(self.state.library.palette)):
            subject = "other colour is" if others == 1 else f"{others:,} other colours are"
            details = [*details, f"The palette's {subject} not shown or copied here"]
        set_tip(self.detail, "\n".join(f"{line}." for line in tip))
        if verdict != self.verdict.text():
            announce(self, verdict)
        self.verdict.setText(verdict)
        self.detail.setText(" ".join(f"{detail.removesuffix('.')}." for detail in details))

    def _copy(self, library: str) -> None:
        self.state.current.commit()
        palette = self.state.library.palette
        QGuiApplication.clipboard().setText(write_chart_code(palette, library))
        if all(swatch.colour.alpha == 1 and in_gamut(swatch.colour) for swatch in find_own_row(palette)):
            self.state.notify(f"Copied for {library}.", "export", brief=True)
        else:
            self.state.notify(f"Copied for {library}, with some colours made opaque or mapped into sRGB.", "export")

    def _export_for_qgis(self) -> None:
        self.state.current_settings.change(export_format="qgis")
        self._actions.export()

    def fill_menu(self) -> None:
        raise NotImplementedError

    def offer_options(self, gamut: str, word: str) -> None:
        """Fill the menu. The colours are held to `gamut`, and `word` names the group that they make elsewhere."""
        empty_menu(self.menu)
        press = self.state.settings.press
        if press is not None and gamut != press.key:
            self.menu.addAction(menu_text(f"Hold to {press.name}"), self._hold_to_press)
        if gamut not in GAMUTS:
            self.menu.addAction("Stop holding it to a press", partial(self.hold_to, SRGB.key))
        library = self.state.library
        others = self.menu.addMenu("Copy into palette")
        for palette in library.contents.palettes:
            if palette is not library.palette:
                others.addAction(menu_text(palette.name), partial(self._add_to, palette, word))
        others.setEnabled(not others.isEmpty())
        self.menu.addAction("Make it a plain palette", self._make_plain)

    def _add_to(self, other: Palette, word: str) -> None:
        state = self.state
        state.editing.stop()
        colours = [swatch.colour for swatch in find_own_row(state.library.palette)]
        state.current_settings.change(palette=other.id)
        state.library.add(number_swatches(colours, word, state.library.palette.swatches))

    def _make_plain(self) -> None:
        self.state.editing.stop()
        library = self.state.library
        library.edit("make it a plain palette", replace(library.palette, ramp=None, step_edits=(), chart=None))
