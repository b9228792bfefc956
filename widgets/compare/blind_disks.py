"""The unnamed disks of a blind test, and what is asked about them."""

from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAccessible, QMouseEvent

from colourmodels.spaces.base import Model
from widgets.drawing.display import display
from widgets.reader.spoken import Spoken
from widgets.views.spec import Kind, Orientation, Shading, ViewSpec
from widgets.views.still import StillView


class Question(NamedTuple):
    name: str
    text: str
    explanation: str
    saturation: float
    """The Sc that the short test shows for it."""


# The three of Kotsarenko and Ramos's user study.
QUESTIONS = (
    Question(
        name="Variety",
        text="Which disk has the most colours that you can tell apart?",
        explanation="Each disk is one model, with hue going round and lightness changing from the middle to the rim. "
        "Look for few segments that repeat their neighbours, then click the best disk.",
        saturation=1.0,
    ),
    Question(
        name="Uniformity",
        text="Which disk changes most evenly?",
        explanation="Follow one ring all the way round. In an even model no hue stands out as brighter or darker, "
        "and there are no sudden jumps.",
        saturation=0.5,
    ),
    Question(
        name="Selection",
        text="Which disk would you rather pick colours from?",
        explanation="Think of a few colours that you often need, such as a warm orange or a deep blue, "
        "and see where they are easiest to find.",
        saturation=0.8,
    ),
)


class BlindDisk(StillView):
    clicked = Signal()

    def __init__(self, model: Model, saturation: float, name: str) -> None:
        # Aligned, or the direction of its hues would give YCH away.
        spec = ViewSpec(
            Shading(model, display=display()), Kind.DISK, segments=True, orientation=Orientation.aligned(model)
        )
        super().__init__(spec, (0, saturation, 0), name)

    def show_saturation(self, saturation: float) -> None:
        self._coordinates = 0, saturation, 0
        self.update()

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Graphic)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Ignore it: the second click would answer a question that has not been read."""
