"""Up to five canvases that zoom and pan together, each showing a picture through an operation."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from app.files.pictures import Drawing
from app.state.app_state import AppState
from app.workspaces.image.frames import Frame, Order, draft, finish
from colourmodels.images.operations import Operation
from colourmodels.images.picture import Picture
from widgets.controls.layouts import GAP
from widgets.drawing.display import display
from widgets.image.canvas import Canvas
from widgets.image.preview import Preview
from widgets.views.spec import Overlay

_MS_BETWEEN_DRAFTS = 30
_MS_OF_REST_BEFORE_REFINING = 60
_LEAST_STACKED_HEIGHT = 140
_CAPTION_HEIGHT = 36
_MOST_PANES = 5


class Pane(NamedTuple):
    picture: Picture
    operation: Operation | None = None
    title: str = ""


class Panes(QWidget):
    """A change is first shown by a quick draft, or by the old drawing, and exactly once the changes pause."""

    region_chosen = Signal(object)
    pixel_chosen = Signal(int, int)
    sampled = Signal(object)
    view_changed = Signal()

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._state = state
        self.worker = state.new_worker()
        self.refiner = state.new_worker()
        self.canvases = [Canvas() for _ in range(_MOST_PANES)]
        self._panes: Sequence[Pane] = ()
        self._drawing: Drawing | None = None
        self._frames: dict[int, Frame] = {}
        self._orders: dict[int, Order] = {}
        self._following = False
        self._soon = QTimer(self, singleShot=True, interval=_MS_BETWEEN_DRAFTS)
        self._soon.timeout.connect(self._draw)
        self._rested = QTimer(self, singleShot=True, interval=_MS_OF_REST_BEFORE_REFINING)
        self._rested.timeout.connect(self._refine)
        for canvas in self.canvases:
            canvas.region_chosen.connect(self.region_chosen)
            canvas.pixel_chosen.connect(self.pixel_chosen)
            canvas.sampled.connect(self.sampled)
            canvas.view_changed.connect(partial(self._follow_view, canvas))
            canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            canvas.setParent(self)
        self._arranged = 0, 0
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(GAP)
        # Stacked panes are set side by side when room runs short, so they must not make the window taller.
        self.setMinimumSize(self.canvases[0].minimumSize())

    @property
    def is_idle(self) -> bool:
        return not (self._soon.isActive() or self._rested.isActive() or self.worker.busy or self.refiner.busy)

    def show_panes(self, panes: Sequence[Pane], drawing: Drawing | None = None) -> None:
        """`drawing` is the vector original of the first pane's picture, if it has one."""
        self._panes = panes
        self._drawing = drawing
        self._following = True
        for index, canvas in enumerate(self.canvases):
            picture = panes[index].picture if index < len(panes) else None
            canvas.setVisible(picture is not None)
            canvas.is_vector = drawing is not None
            if picture is not canvas.picture:
                self._frames.pop(index, None)
                self._orders.pop(index, None)
                canvas.set_picture(picture)
            if picture is not None:
                canvas.show_title(panes[index].title)
        self._following = False
        self._arrange()
        self._follow_view(self.canvases[0])

    def _arrange(self) -> None:
        """Set the panes in whatever number of columns shows the picture largest."""
        if not (count := len(self._panes)):
            return
        _, _, width, height = self._panes[0].picture.whole

        def zoom_in(columns: int) -> float:
            room = self.height() / math.ceil(count / columns)
            if columns < count and room < _LEAST_STACKED_HEIGHT:
                return -math.inf
            return min(self.width() / columns / width, (room - _CAPTION_HEIGHT) / height)

        columns = max(range(count, 0, -1), key=zoom_in)
        if (count, columns) == self._arranged:
            return
        self._arranged = count, columns
        for index, canvas in enumerate(self.canvases):
            self._grid.removeWidget(canvas)
            self._grid.setColumnStretch(index, int(index < columns))
            self._grid.setRowStretch(index, int(index * columns < count))
        for index, canvas in enumerate(self.canvases[:count]):
            self._grid.addWidget(canvas, *divmod(index, columns))

    def _follow_view(self, source: Canvas) -> None:
        if not self._following:
            self._following = True
            for canvas in self.canvases[: len(self._panes)]:
                if canvas is not source and not (canvas.fitted and source.fitted):
                    canvas.follow(source)
            self._following = False
            self.view_changed.emit()
            if not self._soon.isActive():
                self._soon.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def showEvent(self, event: QShowEvent) -> None:
        self._soon.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._soon.stop()
        self._rested.stop()
        self.worker.cancel()
        self.refiner.cancel()
        self._orders = {}

    def _order(self, pane: Pane, canvas: Canvas) -> Order:
        overlay = Overlay(self._state.settings.overlay)
        preview = Preview(pane.picture, pane.operation, overlay, display(), canvas.devicePixelRatioF())
        return Order(preview, canvas.sight(), self._drawing if pane.picture is self._panes[0].picture else None)

    def _draw(self) -> None:
        if not self.isVisible():
            return
        if self.worker.busy:
            # Letting it finish keeps frames coming during a drag; the next one follows at once.
            self._soon.start()
            return
        orders = dict(enumerate(map(self._order, self._panes, self.canvases)))
        if orders != self._orders:
            self._orders = orders
            self._rested.stop()
            self.refiner.cancel()
            self.worker.start(partial(draft, dict(orders), dict(self._frames)), self._show_drafts)

    def _show_drafts(self, frames: dict[int, Frame]) -> None:
        self._show(frames)
        if self._unfinished():
            self._rested.start()

    def _unfinished(self) -> dict[int, Order]:
        return {
            index: order
            for index, order in self._orders.items()
            if index in self._frames and not self._frames[index].fulfils(order)
        }

    def _refine(self) -> None:
        self.refiner.start(partial(finish, self._unfinished(), dict(self._frames)), self._show)

    def _show(self, frames: dict[int, Frame]) -> None:
        for index, frame in frames.items():
            canvas = self.canvases[index]
            if frame.order.preview.picture is canvas.picture:
                self._frames[index] = frame
                canvas.show_layers(frame.whole, frame.detail, frame.redrawn)
