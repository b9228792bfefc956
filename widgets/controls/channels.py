"""A model's three sliders, each with its number field."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QLabel, QWidget

from colourmodels.core.arrays import Triple, triple
from colourmodels.spaces.channel import Channel
from widgets.controls.fields import NumberField, channel_step
from widgets.controls.labels import FloatingMessage
from widgets.controls.layouts import column, row
from widgets.controls.slider import GradientSlider
from widgets.handling.dragging import WheelSteps, stride
from widgets.views.spec import Shading
from widgets.views.track import SliderTracks


class _Letter(QLabel):
    """A channel's symbol, which can be dragged to scrub its value."""

    grabbed = Signal()
    scrubbed = Signal(float)
    """Steps from where it was grabbed."""
    finished = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._last = 0.0
        self._steps = 0.0
        self.setProperty("role", "muted")
        self.setCursor(Qt.CursorShape.SizeHorCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._last = event.position().x()
        self._steps = 0
        self.grabbed.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._steps += (event.position().x() - self._last) / 2 * stride(event)
            self._last = event.position().x()
            self.scrubbed.emit(self._steps)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.finished.emit()


class ChannelRow(QWidget):
    slid = Signal(float)
    typed = Signal(float)
    finished = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.slider = GradientSlider()
        self.field = NumberField()
        self.letter = _Letter()
        self.message = FloatingMessage(self)
        self._grabbed_at = 0.0
        self.letter.setFixedWidth(self.fontMetrics().horizontalAdvance("C99") + 2)
        self._named: tuple[str, Channel] | None = None
        self.setLayout(row(self.letter, self.slider, self.field, gap=4))
        self.slider.edited.connect(self.slid)
        self.slider.finished.connect(self.finished)
        self.field.entered.connect(self.typed)
        self.field.entered.connect(self.finished)
        self.field.problem.connect(self.message.say)
        self.letter.grabbed.connect(self._grab)
        self.letter.scrubbed.connect(lambda steps: self.slider.propose(self._grabbed_at + steps * self.slider.step))
        self.letter.finished.connect(self.finished)
        self._wheel = WheelSteps(self, self._turn, self.finished.emit)

    def _grab(self) -> None:
        self._grabbed_at = self.slider.real_value

    def _turn(self, steps: float) -> None:
        self.slider.propose(self.slider.real_value + steps * self.slider.step)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel.take(event)

    def show_value(self, owner: str, channel: Channel, value: float, extent: float) -> None:
        if self._named != (owner, channel):
            self._named = (owner, channel)
            self.slider.channel = channel
            self.letter.setText(channel.symbol)
            self.letter.setToolTip(channel.name)
            self.slider.setAccessibleName(f"{owner} {channel.name}".strip())
            self.field.setAccessibleName(f"{owner} {channel.name} value".strip())
        self.slider.show_value(value, extent, channel_step(channel))
        self.field.show_value(value, channel, extent)


class ChannelGroup(QWidget):
    """Each signal carries the coordinates on show with one channel replaced, and that channel's index."""

    slid = Signal(tuple, int)
    typed = Signal(tuple, int)
    finished = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._coordinates: Triple = (0.0, 0.0, 0.0)
        self.rows = [ChannelRow() for _ in range(3)]
        self._order: tuple[int, ...] = (0, 1, 2)
        self._column = column(*self.rows, gap=4)
        self.setLayout(self._column)
        for index, channel_row in enumerate(self.rows):
            channel_row.slid.connect(
                lambda value, index=index: self.slid.emit(self._replace_channel(index, value), index)
            )
            channel_row.typed.connect(
                lambda value, index=index: self.typed.emit(self._replace_channel(index, value), index)
            )
            channel_row.finished.connect(self.finished)

    def _replace_channel(self, index: int, value: float) -> Triple:
        return triple([value if at == index else old for at, old in enumerate(self._coordinates)])

    def _arrange(self, order: tuple[int, ...]) -> None:
        if order != self._order:
            first = self.rows[self._order[0]].slider
            self._order = order
            for place, index in enumerate(order):
                self._column.insertWidget(place, self.rows[index])
            controls = [control for index in order for control in (self.rows[index].slider, self.rows[index].field)]
            # The others go in after the one that was first, which then takes its own turn.
            for before, after in pairwise([first, *(control for control in controls if control is not first)]):
                QWidget.setTabOrder(before, after)
            if place := controls.index(first):
                QWidget.setTabOrder(controls[place - 1], first)

    def show_values(self, shading: Shading, coordinates: Triple) -> None:
        """Move the handles and change the numbers, but leave the tracks as they are."""
        self._coordinates = coordinates
        model = shading.model
        for index, channel_row in enumerate(self.rows):
            channel_row.show_value(model.name, model.channels[index], coordinates[index], shading.extents[index])

    def show_colour(
        self, shading: Shading, coordinates: Triple, wanted_chroma: float | None = None, draft: bool = False
    ) -> None:
        """Show coordinates. With a `wanted_chroma`, the tracks show what keeping in gamut would give.

        A `draft` is quicker to draw and a little less exact.
        """
        self.show_values(shading, coordinates)
        model = shading.model
        fitted = wanted_chroma is not None
        self._arrange(model.order)
        aimed = coordinates if wanted_chroma is None else (coordinates[0], wanted_chroma, coordinates[2])
        tracks = SliderTracks(shading, aimed, fitted, draft)
        for index, channel_row in enumerate(self.rows):
            inputs = shading, fitted, aimed[:index], aimed[index + 1 :]
            channel_row.slider.show_track(inputs, partial(tracks.track, index), shading.overlay, tracks.draft)
