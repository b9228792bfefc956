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
# In 8-bit values.
_NEARLY = 20


def _is_white_or_black(colour: Colour) -> bool:
    values = to_bytes(colour)
    return colour.alpha == 1 and (min(values) >= 255 - _NEARLY or max(values) <= _NEARLY)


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
        self.fills = {level: ColourButton("Fill") for level in _LEVELS}
        """White or black text is usually mended by changing what is behind it."""
        table = QGridLayout()
        table.setSpacing(2)
        for line, (level, (_, name, tip)) in enumerate(_LEVELS.items()):
            set_tip(self.verdicts[level], tip)
            self.fixes[level].setAccessibleName(f"Use the nearest colour that passes {name}")
            self.fills[level].setAccessibleName(f"Use the nearest background that passes {name}")
            self.fixes[level].clicked.connect(partial(self._fix, level))
            self.fills[level].clicked.connect(partial(self._fix_background, level))
            table.addWidget(self.verdicts[level], line, 0)
            for place, offer in enumerate((self.fixes[level], self.fills[level]), 1):
                offer.captioned = True
                offer.hide()
                offer.setFixedSize(32, 20)
                table.addWidget(offer, line, place)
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

    def _fix_background(self, level: float) -> None:
        self._offer_fixes()
        self.state.use_as_background(self.fills[level].colour)

    def _offer_fixes(self) -> None:
        model = self.state.settings.active
        background = self.state.settings.background_colour
        text = self._text
        ratio = Contrast.between(text, background).ratio
        fixes = nearest_passing(model, self.state.selection.in_model(model)[2], text, background)
        fills: dict[float, Colour | None] = dict.fromkeys(_LEVELS)
        if _is_white_or_black(text) and not _is_white_or_black(background) and background.alpha == 1:
            fills = nearest_passing(model, model.from_rgb(background.srgb)[2], background, text)
        for buttons, colours, what in ((self.fixes, fixes, "colour"), (self.fills, fills, "background")):
            for level, colour in colours.items():
                buttons[level].setVisible(colour is not None and ratio < level)
                if colour is not None:
                    buttons[level].show_colour(colour)
                    buttons[level].setToolTip(f"{to_hex(colour)} is the nearest {what} of this hue that passes")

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
