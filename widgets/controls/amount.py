"""A named whole number, on a slider and in a field."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QWidget

from colourmodels.spaces.channel import Channel
from widgets.controls.fields import whole_number
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import row
from widgets.controls.slider import GradientSlider


class Amount(QWidget):
    edited = Signal(int)
    finished = Signal()

    def __init__(self, name: str, values: range, unit: str, tip: str = "") -> None:
        super().__init__()
        self._values = values
        caption = label(name, "muted")
        caption.setFixedWidth(self.fontMetrics().horizontalAdvance("Saturation") + 6)
        self.slider = GradientSlider()
        self.field = whole_number(f"{name} value", values[0], values[-1], unit)
        self.slider.setAccessibleName(name)
        self.slider.channel = Channel(
            symbol="", name=name, maximum=len(values) - 1, decimals=0, scale=values.step, unit=unit
        )
        self.slider.origin = values.start / values.step
        self.field.setSingleStep(values.step)
        self.field.setFixedWidth(self.fontMetrics().horizontalAdvance("−100 px") + 28)
        for part in (caption, self.slider, self.field):
            set_tip(part, tip)
        self.slider.edited.connect(lambda place: self.edited.emit(values[round(place)]))
        self.slider.finished.connect(self.finished)
        self.field.valueChanged.connect(self._take_typed)
        self.setLayout(row(caption, self.slider, self.field, gap=4))

    def _take_typed(self, value: int) -> None:
        value = self._values[(value - self._values.start) // self._values.step]
        self.show_value(value)
        self.edited.emit(value)
        self.finished.emit()

    def show_value(self, value: int) -> None:
        self.slider.show_value(self._values.index(value), len(self._values) - 1, 1)
        with QSignalBlocker(self.field):
            self.field.setValue(value)
