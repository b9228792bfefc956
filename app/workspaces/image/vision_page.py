"""The picture as each kind of colour vision sees it, and in grey."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.state.app_state import AppState
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.panes import Pane
from app.workspaces.image.tool_page import ToolPage
from colourmodels.images.operations import Operation
from colourmodels.images.picture import Picture
from colourmodels.images.seeing import Seeing
from colourmodels.measures.vision import VISIONS
from widgets.controls.buttons import Segments
from widgets.controls.layouts import row

_ALL = "all"
_NAMES = {"protan": "Protan", "deutan": "Deutan", "tritan": "Tritan", "lightness": "Grey"}
_TIPS = {
    "deutan": "No green-sensitive cones. Its milder form is the commonest colour blindness",
    "protan": "No red-sensitive cones, so reds also look dark",
    "tritan": "No blue-sensitive cones, which is rare",
    "lightness": "Lightness alone, as in a black-and-white print",
}


@dataclass(frozen=True)
class _Setup:
    vision: str = _ALL


class VisionPage(ToolPage):
    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document, _Setup(), "")
        self.vision = Segments("Kind of vision", {_ALL: "All", **_NAMES}, _TIPS)
        self.vision.chosen.connect(lambda key: self.change(vision=key))
        self.setLayout(row(self.vision, None, self.export))

    def operation(self) -> Operation | None:
        vision = self.setup.value.vision
        return None if vision == _ALL else Seeing(vision)

    def panes(self, picture: Picture) -> Sequence[Pane]:
        shown = [key for key in _NAMES if self.setup.value.vision in (key, _ALL)]
        return [Pane(picture, None, VISIONS["normal"]), *(Pane(picture, Seeing(key), _NAMES[key]) for key in shown)]

    def refresh(self) -> None:
        vision = self.setup.value.vision
        self.vision.show_choice(vision)
        self.suffix = _NAMES.get(vision, "").lower()
        self.export.setVisible(vision != _ALL)
        self.export.setEnabled(not self.exporter.busy)
