"""The current colour on the chosen press: its inks, which can be edited, and its proof."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.core.colour import from_inks
from colourmodels.design.printing import ink_text, proof_of
from colourmodels.spaces.channel import Channel
from widgets.controls.buttons import icon_button
from widgets.controls.colour_button import ColourButton
from widgets.controls.fields import NumberField
from widgets.controls.labels import FloatingMessage, SteadyLabel, label
from widgets.controls.layouts import column, holder, row

_INKS = [
    Channel(symbol, name, maximum=1, decimals=0, scale=100, unit="%")
    for symbol, name in zip("CMYK", ("Cyan", "Magenta", "Yellow", "Black"), strict=True)
]


class PrintPanel(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._inks: list[float] = []
        self.heading = SteadyLabel("heading")
        self.difference = SteadyLabel("muted")
        self.screen_colour = ColourButton("Screen", "left")
        self.proof = ColourButton("Print", "right")
        self.proof.setToolTip("Click to take the colour as it prints")
        self.proof.clicked.connect(lambda: state.current.revise_colour(self.proof.colour))
        self.screen_colour.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for swatch in (self.screen_colour, self.proof):
            swatch.setFixedHeight(44)
        self.fields = [NumberField() for _ in _INKS]
        self.message = FloatingMessage(self)
        self.total = SteadyLabel("muted", Qt.AlignmentFlag.AlignRight)
        self.copy = icon_button("copy", "Copy the inks", self._copy)
        boxes = row(gap=2)
        for place, (field, ink) in enumerate(zip(self.fields, _INKS, strict=True)):
            field.setAccessibleName(ink.name)
            field.setFixedWidth(self.fontMetrics().horizontalAdvance("100%") + 12)
            field.entered.connect(partial(self._set_ink, place))
            field.problem.connect(self.message.say)
            field.enable_wheel()
            boxes.addLayout(row(label(ink.symbol, "muted"), field, gap=1))
        self.inks = holder(boxes)
        swatches = row(self.screen_colour, self.proof, gap=0)
        self.setLayout(
            column(row(self.heading, self.copy), swatches, row(self.difference, self.total), self.inks, gap=4)
        )
        self.total.setFixedWidth(self.fontMetrics().horizontalAdvance("Total 000%") + 4)

    def _set_ink(self, place: int, share: float) -> None:
        if press := self.state.settings.inking_press:
            inks = [share if at == place else held for at, held in enumerate(self._inks)]
            self.state.current.revise_colour(press.printed(from_inks(inks, self.state.selection.alpha)))

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(ink_text(self._inks))
        self.copy.flash("Copied")

    def refresh(self) -> None:
        if (press := self.state.settings.press) is None:
            return
        selection = self.state.selection
        proof = proof_of(selection.colour, press)
        self.heading.show_text(press.name)
        self.screen_colour.show_colour(selection.colour)
        self.proof.show_colour(proof.colour)
        self.difference.show_text(f"{proof.words.capitalize()}, ΔE {proof.difference:.1f}")
        for part in (self.inks, self.copy, self.total):
            part.setVisible(bool(proof.inks))
        if proof.inks:
            # Whole percentages, as they are shown, unless they were given more finely.
            self._inks = [ink_share if selection.inked else round(ink_share, 2) for ink_share in proof.inks]
            self.total.show_text(f"Total {100 * sum(self._inks):.0f}%")
            self.message.say("")
            for field, share, ink in zip(self.fields, self._inks, _INKS, strict=True):
                field.show_value(share, ink, 1)
