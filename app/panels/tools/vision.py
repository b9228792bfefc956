"""The palette as a dichromat sees it, with the pairs that become hard to tell apart."""

from collections.abc import Callable

from PySide6.QtGui import QHideEvent

from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.measures.confusion import MOST_COMPARED, confusable_pairs
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes.ordering import srgb_of
from widgets.colour_data import faithful_text
from widgets.controls.buttons import Choice
from widgets.controls.colour_button import ColourButton
from widgets.controls.labels import SteadyLabel, label
from widgets.controls.layouts import column, holder, row

_LISTED = 5


class VisionTool(Panel):
    """While it is open, the palette's own grid shows the simulation."""

    def __init__(self, state: AppState, preview: Callable[[str, frozenset[int]], None]) -> None:
        super().__init__(state)
        self._preview = preview
        self._inputs: object = None
        self.kind = Choice("Kind of vision", {key: name for key, name in VISIONS.items() if key != "normal"})
        self.kind.chosen.connect(lambda key: state.current_settings.change(palette_vision=key))
        self.summary = label(role="muted", wrap=True)
        self.pairs = [
            (ColourButton("First of a pair"), ColourButton("Second of a pair"), SteadyLabel()) for _ in range(_LISTED)
        ]
        for *patches, _ in self.pairs:
            for patch in patches:
                patch.setFixedSize(22, 22)
                patch.clicked.connect(lambda _=False, patch=patch: state.current.choose_colour(patch.colour))
        self._rows = [holder(row(*pair, gap=4)) for pair in self.pairs]
        self.setLayout(column(self.kind, self.summary, *self._rows, gap=4))
        state.library.changed.connect(self.refresh_if_shown)

    def hideEvent(self, event: QHideEvent) -> None:
        self._inputs = None
        self._preview("normal", frozenset())

    def refresh(self) -> None:
        swatches, vision = self.state.library.shown, self.state.settings.palette_vision
        if (swatches, vision) == self._inputs:
            return
        self._inputs = swatches, vision
        self.kind.show_choice(vision)
        pairs = confusable_pairs(srgb_of(swatches[:MOST_COMPARED]), vision)
        self._preview(vision, frozenset(index for pair in pairs for index in pair[:2]))
        scope = f" among the first {MOST_COMPARED}" if len(swatches) > MOST_COMPARED else ""
        count = {0: "No pair becomes", 1: "1 pair becomes"}.get(len(pairs), f"{len(pairs):,} pairs become")
        found = f"{count} hard to tell apart{scope}{':' if pairs else '.'}"
        self.summary.setText(found if len(swatches) > 1 else "Add two or more colours to the palette to check them.")
        for index, line in enumerate(self._rows):
            line.setVisible(index < len(pairs))
        for (first, second, text), (one, other, _) in zip(self.pairs, pairs, strict=False):
            first.show_colour(swatches[one].colour)
            second.show_colour(swatches[other].colour)
            text.show_text(
                ", ".join(
                    " ".join(swatches[at].name.split()) or faithful_text(swatches[at].colour) for at in (one, other)
                )
            )
