"""Morphology and edges."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.state.app_state import AppState
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.panes import Pane
from app.workspaces.image.tool_page import ToolPage
from colourmodels.images.morphology import LARGEST_SIDE, ORDERS, Edges, Morphology
from colourmodels.images.operations import Operation
from colourmodels.images.picture import Picture
from widgets.controls.buttons import Choice, Segments
from widgets.controls.layouts import column, row

_KINDS = {
    "tophat": ("Top-hat", "Light marks what closing changes: dull (or dark) features narrower than the square."),
    "erode": ("Erode", "Each pixel takes the dullest (or darkest) colour in its square."),
    "dilate": ("Dilate", "Each pixel takes the most vivid (or lightest) colour in its square."),
    "open": ("Open", "Removes vivid (or light) features narrower than the square."),
    "close": ("Close", "Fills dull (or dark) features narrower than the square."),
    "edges": ("Edges", "Changes of hue where the picture is vivid, and of lightness where it is dull."),
}


@dataclass(frozen=True)
class Setup:
    kind: str = "tophat"
    first: str = "saturation"
    side: int = 9
    origin: int = 0
    gain: int = 200


class IsolatePage(ToolPage):
    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document, Setup(), "isolated")
        self.kind = Choice("Operation", {key: name for key, (name, _) in _KINDS.items()})
        self.kind.chosen.connect(lambda key: self.change(kind=key))
        self.first = Segments("Order", {key: f"{key.capitalize()} first" for key in ORDERS})
        self.first.chosen.connect(lambda key: self.change(first=key))
        amounts = self.add_amounts(
            ("side", "Square", range(3, LARGEST_SIDE + 1, 2), " px"),
            ("origin", "Hue origin", range(361), "°"),
            ("gain", "Gain", range(100, 801), "%"),
        )
        self.setLayout(column(self.message, amounts, row(self.kind, self.first, None, self.export)))

    def operation(self) -> Operation:
        setup: Setup = self.setup.value
        return (
            Edges(setup.gain / 100)
            if setup.kind == "edges"
            else Morphology(setup.kind, setup.side, setup.first, setup.origin)
        )

    def panes(self, picture: Picture) -> Sequence[Pane]:
        return [Pane(picture, None, "Before"), Pane(picture, self.operation(), _KINDS[self.setup.value.kind][0])]

    def refresh(self) -> None:
        setup: Setup = self.setup.value
        self.kind.show_choice(setup.kind)
        self.first.show_choice(setup.first)
        self.first.setVisible(setup.kind != "edges")
        if setup.kind == "edges":
            self.show_amounts("gain")
        else:
            self.show_amounts("side", "origin")
        self.message.say(_KINDS[setup.kind][1], "muted")
