"""The eyedropper: a loupe on every screen, or the desktop's own picker where screens cannot be grabbed."""

import time

from PySide6.QtCore import QObject, QPointF, Signal
from PySide6.QtGui import QCursor

from app.desktop import SAMPLE_SIZES, portal
from app.desktop.screens import grab_screens
from app.worker import Worker
from colourmodels.core.colour import Colour
from widgets.drawing.display import display
from widgets.eyedropper.loupe import Loupe

_SECONDS_TO_PICK = 10


class Eyedropper(QObject):
    ended = Signal(object)
    """Emitted when picking ends, with the colour, or with None if the user cancelled."""
    taken = Signal(object)
    """Emitted with a colour that is taken while picking goes on."""
    failed = Signal(str)
    resized = Signal(int)

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self.loupes: list[Loupe] = []
        self._worker = worker
        self._asked_at = 0.0
        worker.failed.connect(self.failed)

    def start(self, sample: int) -> None:
        """Begin picking, averaging a square of `sample` pixels a side. It does nothing if a pick is under way."""
        # A key that is pressed twice must not set two of the desktop's pickers going, but one may never answer.
        if self.loupes or (self._worker.busy and time.monotonic() < self._asked_at + _SECONDS_TO_PICK):
            return
        if portal.is_needed():
            self._asked_at = time.monotonic()
            self._worker.start(portal.pick, lambda taken: self.ended.emit(taken and display().colour_of(taken)))
            return
        try:
            self.loupes = [Loupe(screen, image, sample) for screen, image in grab_screens()]
        except OSError as error:
            self.failed.emit(str(error))
            return
        for loupe in self.loupes:
            loupe.ended.connect(self._end)
            loupe.taken.connect(self._take)
            loupe.resized.connect(self._resize)
            loupe.entered.connect(loupe.take_keys)
            loupe.show()
        under = next((loupe for loupe in self.loupes if loupe.geometry().contains(QCursor.pos())), self.loupes[0])
        under.follow(QPointF(under.mapFromGlobal(QCursor.pos())))

    def _take(self, colour: Colour) -> None:
        for loupe in self.loupes:
            loupe.count += 1
            loupe.aim(loupe.target)
        self.taken.emit(colour)

    def _resize(self, step: int) -> None:
        index = SAMPLE_SIZES.index(self.loupes[0].sample) + step
        sample = SAMPLE_SIZES[min(max(index, 0), len(SAMPLE_SIZES) - 1)]
        for loupe in self.loupes:
            loupe.sample = sample
            loupe.aim(loupe.target)
        self.resized.emit(sample)

    def _end(self, colour: Colour | None) -> None:
        loupes = self.loupes
        self.loupes = []
        for loupe in loupes:
            loupe.dismiss()
        self.ended.emit(colour)
