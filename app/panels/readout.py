"""The current colour as swatches and as text, with the warning for one that is out of gamut."""

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QSizePolicy

from app.state.app_state import AppState
from app.ui.clipboard import copy_colour, edit_copy_formats, fill_notation_menu
from app.ui.entered_text import EnteredText
from app.ui.panel import Panel
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.measures.gamut_fit import describe_fit
from colourmodels.notation.writing.notations import with_fallback
from widgets.controls.buttons import button, icon_button, icon_menu_button
from widgets.controls.colour_button import ColourButton
from widgets.controls.fields import ColourField
from widgets.controls.labels import FloatingMessage, SteadyLabel, set_tip
from widgets.controls.layouts import column, holder, row
from widgets.controls.name_line import NameLine
from widgets.controls.other_readings import OtherReadings
from widgets.drawing.display import screen_shows

_CLIP = "Clip", "Fit to the gamut by limiting red, green and blue: more vivid, but lightness and hue may shift"
_NEAREST = "Nearest printable", "Take the printable colour that looks most like this one"
# How far a field's text stands from its edge.
_FIELD_INDENT = 9


class Readout(Panel):
    def __init__(self, state: AppState, least_height: int = 64) -> None:
        """`least_height` is the height in pixels that the swatches keep while the gamut warning is on show."""
        super().__init__(state)
        current = state.current
        self.new = ColourButton("New", "left")
        self.previous = ColourButton("Previous", "right")
        self.new.setToolTip("Click to copy, or drag the colour to a palette or another program")
        self.previous.setToolTip("Click to go back to this colour")
        self.new.takes_typing = True
        self.new.clicked.connect(self.copy)
        self.previous.clicked.connect(lambda: current.choose(current.previous))
        swatches = row(gap=0)
        swatches.addWidget(self.new, 2)
        swatches.addWidget(self.previous, 1)

        self.warning = SteadyLabel()
        self.fallback = SteadyLabel("muted")
        self.reduce = button(
            "Reduce chroma",
            lambda: current.choose(state.selection.with_less_chroma(self._missed_gamut())),
            "Fit to the gamut, keeping lightness and hue",
        )
        self.clip = button("Clip", lambda: current.choose(state.selection.clipped(self._missed_gamut())))
        self.both = button("Copy both", self._copy_both, "Copy CSS with this colour and its sRGB fallback")
        for remedy in (self.reduce, self.clip, self.both):
            remedy.setProperty("snug", True)
        remedies = row(self.reduce, self.clip, self.both, None, gap=4)
        self.notice = holder(column(self.warning, self.fallback, remedies, gap=2))
        self.notice.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        # The warning takes its room from the swatches, so that no slider moves under the pointer.
        top = holder(column(swatches, self.notice))
        top.setFixedHeight(2 * self.fontMetrics().height() + 24 + max(least_height, 56))

        self._entered = EnteredText.of(state)
        self.field = ColourField(self._entered.take)
        self.message = FloatingMessage(self.field)
        self.field.setAccessibleName("Colour as text")
        self.field.setPlaceholderText("Hex, CSS, code or a name")
        self.field.problem.connect(self.message.say)
        self.copy_button = icon_button("copy", "Copy", self.copy, "Copy the colour as it is shown")
        self.notations, menu = icon_menu_button("down", "Notation", "Choose a notation and copy")
        menu.aboutToShow.connect(lambda: self._fill_notations(menu))
        self.name_line = NameLine()
        self.others = OtherReadings()
        self.others.chosen.connect(self._entered.choose)
        self._entered.changed.connect(self.refresh_if_shown)
        self._entered.taken.connect(lambda: self.message.say(""))
        current.committed.connect(lambda: self.others.keep_room(False))
        entry = row(self.field, row(self.copy_button, self.notations, gap=0), gap=4)
        words = row(self.name_line)
        words.setContentsMargins(_FIELD_INDENT, 0, 0, 0)
        self.setLayout(column(top, column(entry, words, gap=3), self.others))

    def copy(self) -> None:
        copy_colour(self.state)
        self.copy_button.flash("Copied")

    def _copy_both(self) -> None:
        QGuiApplication.clipboard().setText(with_fallback(self.state.selection.colour))
        self.state.note_recent()
        self.both.flash("Copied")

    def _fill_notations(self, menu: QMenu) -> None:
        fill_notation_menu(menu, self.state, self._choose_notation)
        menu.addAction("Your own formats…", lambda: edit_copy_formats(self, self.state))

    def _choose_notation(self, key: str) -> None:
        self.state.current_settings.change(notation=key)
        self.copy()

    def _missed_gamut(self) -> Gamut:
        """Return the chosen gamut if the colour is outside it, and otherwise sRGB."""
        chosen = self.state.settings.chosen_gamut
        return SRGB if in_gamut(self.state.selection.colour, chosen) else chosen

    def _show_fit(self) -> None:
        selection = self.state.selection
        settings = self.state.settings
        words = describe_fit(selection.colour, settings.chosen_gamut)
        wide = not in_gamut(selection.colour)
        if not words and selection.inked and not selection.inked.press:
            words = "Approximate: choose a press as the gamut"
        self.notice.setVisible(bool(words))
        if words:
            self.warning.show_text(words)
            self.fallback.show_text(f"{to_hex(selection.shown)}, {selection.fallback_method(SRGB)}" if wide else "")
            missed = self._missed_gamut()
            text, tip = _NEAREST if missed is settings.press else _CLIP
            self.clip.setText(text.split()[0] if wide else text)
            self.clip.setAccessibleName(self.clip.text())
            set_tip(self.clip, tip)
            for control in (self.reduce, self.clip):
                control.setVisible(not in_gamut(selection.colour, missed))
            for part in (self.fallback, self.both):
                part.setVisible(wide)

    def refresh(self) -> None:
        selection = self.state.selection
        previous = self.state.current.previous
        shown = screen_shows(selection.colour)
        self.new.show_colour(selection.colour if shown else selection.shown, None if shown else selection.colour)
        self.previous.show_colour(previous.colour if screen_shows(previous.colour) else previous.shown)
        self._show_fit()
        self.message.say("")
        self.others.show_readings(self._entered.readings)
        self.name_line.show_colour(selection.colour)
        self.field.show_text(self.state.colour_text())
