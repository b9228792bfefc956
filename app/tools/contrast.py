"""The current colour as text on a background."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QGridLayout

from app.state.studio import Studio
from app.window.panel import Panel
from colourmodels.colour import Colour, from_bytes, to_byte
from colourmodels.contrast import AA, AAA, LARGE_AA, Contrast, nearest_passing
from colourmodels.fitting import to_bytes, to_hex
from widgets.controls.buttons import button, toggle
from widgets.controls.colour_entry import ColourEntry
from widgets.controls.labels import SteadyLabel, tooltip
from widgets.controls.layouts import column, row
from widgets.controls.patch import Patch
from widgets.controls.specimen import Specimen

_LEVELS = {
    LARGE_AA: ("3", "AA large", "AA for large text, and for icons and controls"),
    AA: ("4.5", "AA", "AA for normal text, and AAA for large text"),
    AAA: ("7", "AAA", "AAA for normal text"),
}


class ContrastTool(Panel):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self.background = ColourEntry("On")
        self.background.field.setAccessibleName("Background colour")
        self.background.entered.connect(self._set_background)
        self.swap = button("Swap", self._swap, "Exchange the current colour and the background")
        self.specimen, self.ratio, self.apca = (
            Specimen(),
            SteadyLabel("heading"),
            SteadyLabel("muted", Qt.AlignmentFlag.AlignRight),
        )
        self.verdicts = {level: SteadyLabel() for level in _LEVELS}
        self.fixes = {level: Patch("Use") for level in _LEVELS}
        table = QGridLayout()
        table.setVerticalSpacing(2)
        for line, (level, (_, name, tip)) in enumerate(_LEVELS.items()):
            self.verdicts[level].setToolTip(tooltip(tip))
            self.fixes[level].setAccessibleName(f"Use the nearest colour that passes {name}")
            self.fixes[level].captioned = True
            self.fixes[level].hide()
            self.fixes[level].setFixedSize(44, 20)
            self.fixes[level].clicked.connect(partial(self._fix, level))
            table.addWidget(self.verdicts[level], line, 0)
            table.addWidget(self.fixes[level], line, 1)
            table.setRowMinimumHeight(line, 20)
        self.contours = toggle(
            "Lines on the view", lambda on: studio.preferences.change(contours=on), "Where the ratio is 3, 4.5 and 7"
        )
        # The search costs as much as a frame, so during a drag it runs only now and then.
        self._searching = QTimer(self, singleShot=True, interval=100)
        self._searching.timeout.connect(self._offer_fixes)
        top = row(self.background, self.swap, gap=4)
        self.setLayout(
            column(top, self.background.message, self.specimen, row(self.ratio, self.apca), table, self.contours, gap=6)
        )

    @property
    def _text(self) -> Colour:
        """In eight bits, since that is the colour that will be copied and shipped."""
        return from_bytes(*to_bytes(self.studio.selection.shown), to_byte(self.studio.selection.alpha))

    def _set_background(self, colour: Colour) -> None:
        self.studio.preferences.change(background=(*colour.srgb, colour.alpha))

    def _swap(self) -> None:
        background = self.studio.settings.background_colour
        self._set_background(self.studio.selection.colour)
        self.studio.current.choose_colour(background)

    def _fix(self, level: float) -> None:
        self._offer_fixes()
        self.studio.current.choose_colour(self.fixes[level].colour)

    def _offer_fixes(self) -> None:
        settings, text = self.studio.settings, self._text
        ratio = Contrast.between(text, settings.background_colour).ratio
        hue = self.studio.selection.in_model(settings.active)[2]
        for level, colour in nearest_passing(settings.active, hue, text, settings.background_colour).items():
            self.fixes[level].setVisible(colour is not None and ratio < level)
            if colour is not None:
                self.fixes[level].show_colour(colour)
                self.fixes[level].setToolTip(f"{to_hex(colour)} is the nearest colour of this hue that passes")

    def refresh(self) -> None:
        background, text = self.studio.settings.background_colour, self._text
        contrast = Contrast.between(text, background)
        self.background.show_colour(background)
        self.specimen.show_colours(text, background)
        self.ratio.show_text(contrast.ratio_text)
        self.apca.show_text(f"APCA Lc {contrast.apca:.1f}")
        for level, (figure, name, _) in _LEVELS.items():
            self.verdicts[level].show_text(
                f"✓ Passes {name} ({figure})" if contrast.ratio >= level else f"✗ Fails {name} ({figure})"
            )
        self.contours.setChecked(self.studio.settings.contours)
        if not self._searching.isActive():
            self._searching.start()
