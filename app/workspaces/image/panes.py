"""Up to three canvases that zoom and pan together, each showing a picture through an operation."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from app.state.app_state import AppState
from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress, part
from colourmodels.images.operations import Operation
from colourmodels.images.picture import Picture, Region
from colourmodels.profiles.display import Display
from widgets.controls.layouts import row
from widgets.drawing.display import display
from widgets.image.canvas import Canvas
from widgets.image.preview import grow_to_lattice, preview
from widgets.views.spec import Overlay

_OVERVIEW_SIDE = 500
_LEAST_ZOOM = 1e-3
# Screen pixels from one sample to the next.
_PLAIN_SPACING = 0.6
_OPERATION_SPACING = 1.1


class Pane(NamedTuple):
    picture: Picture
    operation: Operation | None = None
    title: str = ""


class _Inputs(NamedTuple):
    picture: Picture
    operation: Operation | None
    overlay: Overlay
    region: Region
    stride: int
    zoom: float
    display: Display


class Panes(QWidget):
    region_chosen = Signal(object)

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._state = state
        self.worker = state.new_worker()
        self.refiner = state.new_worker()
        self.canvases = [Canvas() for _ in range(3)]
        self._panes: Sequence[Pane] = ()
        self._drawn: list[_Inputs | None] = [None] * 3
        self._following = False
        self._soon = QTimer(self, singleShot=True, interval=30)
        self._soon.timeout.connect(self._draw)
        for canvas in self.canvases:
            canvas.region_chosen.connect(self.region_chosen)
            canvas.view_changed.connect(partial(self._follow_view, canvas))
            canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.setLayout(row(*self.canvases))

    @property
    def is_idle(self) -> bool:
        return not (self._soon.isActive() or self.worker.busy or self.refiner.busy)

    def show_panes(self, panes: Sequence[Pane]) -> None:
        before = self._panes
        self._panes = panes
        for index, canvas in enumerate(self.canvases):
            canvas.setVisible(index < len(panes))
            if index >= len(panes):
                self._drawn[index] = None
                canvas.show_pixels(0, None, canvas.bounds)
                canvas.show_pixels(1, None, canvas.bounds)
                continue
            canvas.show_title(panes[index].title)
            if canvas.bounds != panes[index].picture.whole or (
                index == 0 and not (before and before[0].picture is panes[0].picture)
            ):
                self._following = True
                self._drawn[index] = None
                canvas.set_bounds(panes[index].picture.whole)
                self._following = False
        self._follow_view(self.canvases[0])

    def _follow_view(self, source: Canvas) -> None:
        if not self._following:
            self._following = True
            for canvas in self.canvases[: len(self._panes)]:
                if canvas is not source and not (canvas.fitted and source.fitted):
                    canvas.follow(source)
            self._following = False
            if not self._soon.isActive():
                self._soon.start()

    def showEvent(self, event: QShowEvent) -> None:
        self._soon.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._soon.stop()
        self.worker.cancel()
        self.refiner.cancel()
        self._drawn = [None] * 3

    def _draw(self) -> None:
        if not self.isVisible():
            return
        overlay = Overlay(self._state.settings.overlay)
        wanted: list[tuple[int, _Inputs]] = []
        for index, (pane, canvas) in enumerate(zip(self._panes, self.canvases, strict=False)):
            # A plain picture is cheap enough to sample more finely than the screen, which softens aliasing.
            spacing = _PLAIN_SPACING if pane.operation is None else _OPERATION_SPACING
            stride = max(1, round(spacing / canvas.zoom))
            zoom = round(canvas.zoom / canvas.devicePixelRatioF(), 3)
            inputs = _Inputs(
                picture=pane.picture,
                operation=pane.operation,
                overlay=overlay,
                region=grow_to_lattice(canvas.in_sight(), stride),
                stride=stride,
                zoom=zoom,
                display=display(),
            )
            if inputs != self._drawn[index]:
                wanted.append((index, inputs))
        if self.worker.busy:
            # Letting it finish keeps frames coming during a drag; the next one follows at once.
            self._soon.start()
        elif wanted:
            self.refiner.cancel()
            self.worker.start(partial(_render, wanted, False), self._show_draft)

    def _show_draft(self, rendered: list[tuple[int, _Inputs, Array, Array | None]]) -> None:
        self._show(rendered)
        drawn = ((index, inputs) for index, inputs in enumerate(self._drawn) if inputs)
        if estimated := [
            (index, shown) for index, shown in drawn if shown.stride > 1 and shown.operation and shown.operation.halo(1)
        ]:
            self.refiner.start(partial(_render, estimated, True), self._show)

    def _show(self, rendered: list[tuple[int, _Inputs, Array, Array | None]]) -> None:
        for index, inputs, whole, detail in rendered:
            if index < len(self._panes) and inputs.picture is self._panes[index].picture:
                self._drawn[index] = inputs
                self.canvases[index].show_pixels(0, whole, self.canvases[index].bounds)
                self.canvases[index].show_pixels(1, detail, inputs.region)


def _render(
    wanted: list[tuple[int, _Inputs]], exact: bool, progress: Progress
) -> list[tuple[int, _Inputs, Array, Array | None]]:
    rendered: list[tuple[int, _Inputs, Array, Array | None]] = []
    for number, (index, inputs) in enumerate(wanted):
        picture, operation, overlay, region, stride, zoom, screen = inputs
        stage = part(progress, number / len(wanted), (number + 1) / len(wanted))
        fine = preview(picture, operation, region, stride, overlay, max(zoom, _LEAST_ZOOM), stage, exact, screen)
        if region == picture.whole:
            rendered.append((index, inputs, fine, None))
        else:
            coarse = -(-max(picture.whole[2:]) // _OVERVIEW_SIDE)
            whole = preview(
                picture, operation, picture.whole, coarse, overlay, 1 / coarse, part(stage, 1, 1), False, screen
            )
            rendered.append((index, inputs, whole, fine))
    return rendered
