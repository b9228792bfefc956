"""The pose that several solids share, so that they turn together."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from widgets.handling.dragging import DraftTimer
from widgets.solid.camera import Pose


class Turntable(QObject):
    changed = Signal()
    rested = Signal(int, int)
    """The turn and the tilt, in whole degrees, once they have stopped changing."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.pose = Pose()
        self.picking = False
        """Whether the colour is being changed from one of the solids."""
        self._draft_timer = DraftTimer(self, self._rest)

    @property
    def moving(self) -> bool:
        return self._draft_timer.isActive()

    @property
    def _angles(self) -> tuple[int, int]:
        return round(self.pose.turn) % 360, round(self.pose.tilt)

    def request_drafts(self) -> None:
        """Ask for drafts until there is a pause."""
        self._draft_timer.note_change()

    def turn_to(self, pose: Pose) -> None:
        self.request_drafts()
        self._set(pose)

    def show_angles(self, turn: int, tilt: int) -> None:
        """Take up what `rested` last gave, here or on another turntable."""
        if not self.moving and (turn, tilt) != self._angles:
            self._set(replace(self.pose, turn=turn, tilt=tilt))

    def place_colour(self, along: float) -> None:
        self._set(replace(self.pose, along=along))

    def _set(self, pose: Pose) -> None:
        if pose != self.pose:
            self.pose = pose
            self.changed.emit()

    def _rest(self) -> None:
        self.rested.emit(*self._angles)
        self.changed.emit()
