"""The versions of a palette that are kept, side by side."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import icon_button
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import row
from widgets.ideas.sample import PaletteSample


class KeptRow(QWidget):
    chosen = Signal(int)
    removed = Signal(int)

    def __init__(self, most: int) -> None:
        super().__init__()
        self.samples = [PaletteSample() for _ in range(most)]
        self._on_show = 0
        for place, sample in enumerate(self.samples):
            sample.setAccessibleName(f"Kept palette {place + 1}")
            set_tip(sample, "Bring this one back")
            sample.clicked.connect(partial(self._choose, place))
            sample.deleted.connect(partial(self.removed.emit, place))
        self.remove = icon_button("delete", "Stop keeping this one", lambda: self.removed.emit(self._on_show))
        self._hint = label("Those that you keep stand here, side by side.", "muted")
        self._hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = row(*self.samples, self.remove, self._hint, None, gap=4)
        layout.setStretchFactor(self._hint, 100)
        self.setLayout(layout)
        self.setFixedHeight(self.samples[0].sizeHint().height())

    def _choose(self, place: int, _checked: bool = False) -> None:
        self.chosen.emit(place)

    def show_versions(self, versions: Sequence[tuple[Swatch, ...]], present: tuple[Swatch, ...]) -> None:
        for place, sample in enumerate(self.samples):
            sample.setVisible(place < len(versions))
        for sample, version in zip(self.samples, versions, strict=False):
            sample.show_colours([swatch.colour for swatch in version], ringed=version == present)
        self._hint.setVisible(not versions)
        self.remove.setVisible(present in versions)
        if present in versions:
            self._on_show = versions.index(present)
