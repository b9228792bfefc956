"""A model's three sliders, each with its number field."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from colourmodels.core.arrays import Triple, triple
from colourmodels.spaces.channel import Channel
from widgets.controls.fields import NumberField, channel_step
from widgets.controls.labels import Message, label
from widgets.controls.layouts import column, row
from widgets.controls.slider import GradientSlider
from widgets.views.spec import Shading
from widgets.views.track import channel_track


class ChannelRow(QWidget):
    slid = Signal(float)
    typed = Signal(float)
    finished = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.slider, self.field = GradientSlider(), NumberField()
        self._symbol, self.message = label(role="muted"), Message()
        self._symbol.setFixedWidth(self.fontMetrics().horizontalAdvance("C99") + 2)
        self._named: tuple[str, Channel] | None = None
        self.setLayout(column(row(self._symbol, self.slider, self.field, gap=4), self.message, gap=2))
        self.slider.edited.connect(self.slid)
        self.slider.finished.connect(self.finished)
        self.field.entered.connect(self.typed)
        self.field.entered.connect(self.finished)
        self.field.problem.connect(self.message.say)

    def show_value(self, owner: str, channel: Channel, value: float, extent: float) -> None:
        if self._named != (owner, channel):
            self._named = owner, channel
            self._symbol.setText(channel.symbol)
            self._symbol.setToolTip(channel.name)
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
        self.setLayout(column(*self.rows, gap=4))
        for index, each in enumerate(self.rows):
            each.slid.connect(lambda value, index=index: self.slid.emit(self._with(index, value), index))
            each.typed.connect(lambda value, index=index: self.typed.emit(self._with(index, value), index))
            each.finished.connect(self.finished)

    def _with(self, index: int, value: float) -> Triple:
        return triple([value if each == index else old for each, old in enumerate(self._coordinates)])

    def show_colour(self, shading: Shading, coordinates: Triple) -> None:
        self._coordinates = coordinates
        model = shading.model
        for index, each in enumerate(self.rows):
            each.show_value(model.name, model.channels[index], coordinates[index], shading.extents[index])
            siblings = self._with(index, 0)
            each.slider.show_track(
                (shading, siblings), partial(channel_track, shading, siblings, index), shading.overlay
            )
