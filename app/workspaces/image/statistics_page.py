"""Hue means and histograms, and the pixels behind any part of them."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtWidgets import QSizePolicy

from app.state.app_state import AppState
from app.worker import Worker
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from app.workspaces.image.panes import Pane
from colourmodels.core.colour import Colour
from colourmodels.images.picture import Picture
from colourmodels.images.pixel_filter import PixelFilter
from colourmodels.images.statistics import LEVELS, HueMean, Statistics, measure
from colourmodels.spaces import model
from widgets.controls.buttons import icon_button, menu_button
from widgets.controls.fields import whole_number
from widgets.controls.labels import label, set_tip, tooltip
from widgets.controls.layouts import column, row
from widgets.image.histograms import Histograms
from widgets.image.shares import share_text

_NOTHING = np.zeros((1, 1, 4), np.uint8)
_MEAN_TIP = "The length runs from 0, for hues that cancel, to 1 for a single hue."


def _mean_text(name: str, mean: HueMean | None) -> str:
    if mean is None:
        return name
    return f"{name}: none" if mean.hue is None else f"{name} {mean.hue:.1f}°, length {mean.length:.2f}"


class StatisticsPage(Page):
    busy_text = "Measuring"
    stretch = 5

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.statistics: Statistics | None = None
        self.match: PixelFilter | None = None
        self._share = ""
        self.matcher = state.new_worker()
        self.figures = label(role="muted")
        set_tip(self.figures, _MEAN_TIP)
        self.show_near, menu = menu_button("Show", "Pick out the pixels near a hue. A click on a plot does so too.")
        self.means = {
            "Mean hue": menu.addAction("Pixels near the mean hue", partial(self._show_mean, False)),
            "Weighted": menu.addAction("Pixels near the weighted mean", partial(self._show_mean, True)),
        }
        self.current = menu.addAction("Pixels near the current hue", self._show_current)
        menu.addSeparator()
        self.hsl = menu.addAction("HSL saturation", lambda: self._show(self.statistics))
        self.hsl.setCheckable(True)
        self.hsl.setToolTip(tooltip("In the colour histogram, instead of IHLS's"))
        self.reach = whole_number("Hues within", 1, 180, "°")
        self.reach.setPrefix("within ")
        self.reach.setValue(20)
        self.reach.valueChanged.connect(self._widen)
        self.clear = icon_button("close", "Show all pixels", lambda: self._pick_out(None))
        self.plots = Histograms()
        self.plots.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.plots.chosen.connect(partial(self._pick_out, take=True))
        layout = column(row(self.figures, None, self.reach, self.clear, self.show_near, gap=4), self.plots)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def panes(self, picture: Picture) -> Sequence[Pane]:
        match = self.match
        if match is None:
            return [Pane(picture)]
        ranges = [f"hue {match.hue[0]:.0f}° ± {match.hue[1]:g}°"] if match.hue else []
        for name, wanted in (("luminance", match.luminance), ("saturation", match.saturation)):
            if wanted:
                ranges.append(f"{name} {wanted[0] / LEVELS:.2f} ± {wanted[1] / LEVELS:.2f}")
        return [Pane(picture, match, f"Pixels of {', '.join(ranges)}{self._share}")]

    def workers(self) -> dict[Worker, str]:
        return super().workers() | {self.matcher: "Finding pixels"}

    def _show_mean(self, weighted: bool) -> None:
        if self.statistics:
            mean = self.statistics.weighted if weighted else self.statistics.plain
            self._pick_out(PixelFilter(hue=(mean.hue or 0, self.reach.value())), take=True)

    def _show_current(self) -> None:
        self._pick_out(PixelFilter(hue=(self.state.selection.in_model(model("ihls"))[2], self.reach.value())))

    def _widen(self, reach: int) -> None:
        if self.match and self.match.hue:
            self._pick_out(PixelFilter(hue=(self.match.hue[0], reach)))

    def _pick_out(self, match: PixelFilter | None, take: bool = False) -> None:
        self.match = match
        self._share = ""
        subject = self.document.subject
        self.clear.setVisible(match is not None)
        self.reach.setVisible(bool(match and match.hue))
        self.matcher.cancel()
        if match and subject:
            self.matcher.start(partial(match.summarise, subject), lambda found: self._show_match(*found, take))
        self.changed.emit()

    def _show_match(self, share: float, colour: Colour | None, take: bool) -> None:
        self._share = f": {share_text(share)} of the {'region' if self.document.region else 'picture'}"
        if take and colour is not None:
            self.state.current.choose_colour(colour)
        self.changed.emit()

    def _show(self, statistics: Statistics | None) -> None:
        self.statistics = statistics
        self.plots.setEnabled(statistics is not None)
        means = (statistics.plain, statistics.weighted) if statistics else (None, None)
        for action, mean in zip(self.means.values(), means, strict=True):
            action.setEnabled(mean is not None and mean.hue is not None)
        self.figures.setText("\n".join(map(_mean_text, self.means, means)))
        self.plots.show_statistics(statistics or measure(Picture(_NOTHING)), "hsl" if self.hsl.isChecked() else "ihls")

    def refresh(self) -> None:
        subject = self.document.subject
        if self.is_new(subject):
            self.worker.cancel()
            self._pick_out(None)
            self._show(None)
            if subject:
                self.worker.start(partial(measure, subject), self._show)
