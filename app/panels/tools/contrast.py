"""The current colour as text on a background."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QGridLayout

from app.state.app_state import AppState
from app.ui.background_entry import BackgroundEntry
from app.ui.panel import Panel
from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes, to_hex
from colourmodels.measures.contrast import ENHANCED_TEXT_RATIO, LARGE_TEXT_RATIO, TEXT_RATIO, Contrast, nearest_passing
from widgets.controls.buttons import icon_button, toggle
from widgets.controls.colour_button import ColourButton
from widgets.controls.labels import SteadyLabel, set_tip
from widgets.controls.layouts import column, row
from widgets.controls.text_sample import TextSample

_LEVELS = {
    LARGE_TEXT_RATIO: ("3", "AA large", "AA for large text, and for icons and controls"),
    TEXT_RATIO: ("4.5", "AA", "AA for normal text, and AAA for large text"),
    ENHANCED_TEXT_RATIO: ("7", "AAA", "AAA for normal text"),
}


class ContrastTool(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.background = BackgroundEntry("On", state)
        self.background.field.setAccessibleName("Background colour")
        self.background.entered.connect(state.use_as_background)
        self.setAcceptDrops(True)
        self.swap = icon_button("swap", "Swap", self._swap, "Exchange the current colour and the background")
        self.sample = TextSample()
        self.ratio = SteadyLabel("heading")
        self.apca = SteadyLabel("muted", Qt.AlignmentFlag.AlignRight)
        self.verdicts = {level: SteadyLabel() for level in _LEVELS}
        self.fixes = {level: ColourButton("Use") for level in _LEVELS}
        table = QGridLayout()
        table.setVerticalSpacing(2)
        for line, (level, (_, name, tip)) in enumerate(_LEVELS.items()):
            set_tip(self.verdicts[level], tip)
            self.fixes[level].setAccessibleName(f"Use the nearest colour that passes {name}")
            self.fixes[level].captioned = True
            self.fixes[level].hide()
            self.fixes[level].setFixedSize(44, 20)
            self.fixes[level].clicked.connect(partial(self._fix, level))
            table.addWidget(self.verdicts[level], line, 0)
            table.addWidget(self.fixes[level], line, 1)
            table.setRowMinimumHeight(line, 20)
        self.contours = toggle(
            "Lines on the view",
            lambda on: state.current_settings.change(contours=on),
            "Where the ratio is 3, 4.5 and 7",
        )
        top = row(self.background, self.swap, gap=4)
        self.setLayout(
            column(top, self.background.message, self.sample, row(self.ratio, self.apca), table, self.contours, gap=6)
        )

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self.background.dragEnterEvent(event)

    def dropEvent(self, event: QDropEvent) -> None:
        """Take a colour dropped anywhere on the tool as the background, since the sample invites that."""
        self.background.dropEvent(event)

    @property
    def _text(self) -> Colour:
        """The current colour rounded to eight bits, since that is what will be copied and shipped."""
        return from_bytes(*to_bytes(self.state.selection.shown), to_byte(self.state.selection.alpha))

    def _swap(self) -> None:
        background = self.state.settings.background_colour
        self.state.use_as_background(self.state.selection.colour)
        self.state.current.choose_colour(background)

    def _fix(self, level: float) -> None:
        self._offer_fixes()
        self.state.current.revise_colour(self.fixes[level].colour)

    def _offer_fixes(self) -> None:
        settings = self.state.settings
        text = self._text
        ratio = Contrast.between(text, settings.background_colour).ratio
        hue = self.state.selection.in_model(settings.active)[2]
        for level, colour in nearest_passing(settings.active, hue, text, settings.background_colour).items():
            self.fixes[level].setVisible(colour is not None and ratio < level)
            if colour is not None:
                self.fixes[level].show_colour(colour)
                self.fixes[level].setToolTip(f"{to_hex(colour)} is the nearest colour of this hue that passes")

    def refresh(self) -> None:
        background = self.state.settings.background_colour
        text = self._text
        contrast = Contrast.between(text, background)
        self.background.show_colour(background)
        self.sample.show_colours(text, background)
        self.ratio.show_text(contrast.ratio_text)
        self.apca.show_text(f"APCA Lc {contrast.apca:.1f}")
        for level, (figure, name, _) in _LEVELS.items():
            self.verdicts[level].show_text(
                f"✓ Passes {name} ({figure})" if contrast.ratio >= level else f"✗ Fails {name} ({figure})"
            )
        self.contours.setChecked(self.state.settings.contours)
        # The search costs as much as the rest, so in a drag it has a turn of its own.
        self.state.pacer.follow(self._offer_fixes)
