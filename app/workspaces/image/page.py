"""The base of the Image workspace's pages."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QWidget

from app.state.app_state import AppState
from app.worker import Worker
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.panes import Pane
from colourmodels.core.colour import Colour
from colourmodels.images.picture import Picture, Region
from widgets.controls.empty_page import EmptyPage
from widgets.image.canvas import Pin
from widgets.image.outlines import Outline

_REQUEST_WIDTH = 210


class Page(QFrame):
    """The controls under the picture. It says what the panes should show, and works only while it is on show."""

    changed = Signal()
    sight_wanted = Signal(object, bool)
    """A `Region` should be brought into view. The flag says whether to zoom in on it."""
    busy_text = "Working"
    stretch = 0
    """Its share of the height, against the panes' 4."""
    takes_colours = True
    """Whether a click or a drag on the picture sets the current colour."""
    hint = "click or drag for a colour"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__()
        self.state = state
        self.document = document
        self.worker = state.new_worker()
        self._working_on: object = None
        self.request: EmptyPage | None = None
        """What stands beside the picture while the page waits for something more."""
        # A page fits itself to the width it is given.
        self.setMinimumWidth(1)
        document.changed.connect(self.refresh_if_shown)
        state.current_settings.changed.connect(self.refresh_if_shown)

    def make_request(self, heading: str, text: str, *steps: QWidget) -> EmptyPage:
        """Make an empty page that is narrow enough to be the `request`."""
        request = EmptyPage(heading, text, *steps)
        request.text.setFixedWidth(_REQUEST_WIDTH)
        request.setParent(self)
        request.hide()
        return request

    def panes(self, picture: Picture) -> Sequence[Pane]:
        return [Pane(picture)]

    def marks(self) -> tuple[Sequence[Region], Sequence[Pin]]:
        return [self.document.region] if self.document.region else [], []

    def outlines(self) -> Sequence[Outline]:
        return ()

    def take_click(self, x: int, y: int) -> None:
        """Respond to a click on a pixel of the picture."""

    def take_region(self, region: Region) -> None:
        """Respond to a region that the user has dragged on the picture."""
        self.document.study(region)

    def take_sample(self, colour: Colour) -> None:
        """Respond to a colour that the user has taken from the picture."""

    def workers(self) -> dict[Worker, str]:
        """Return the page's workers, each with the text to show while it is busy."""
        return {self.worker: self.busy_text}

    def refresh(self) -> None:
        raise NotImplementedError

    def is_new(self, *inputs: object) -> bool:
        """Remember these inputs, and return whether they differ from those that the worker was last started on."""
        new = inputs != self._working_on
        self._working_on = inputs
        return new

    def refresh_if_shown(self) -> None:
        if self.isVisible():
            self.refresh()
            self.changed.emit()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh_if_shown()

    def hideEvent(self, event: QHideEvent) -> None:
        if self.worker.busy:
            self.worker.cancel()
            self._working_on = None
