"""The controls that choose a view, which Pick and Compare each lay out in their own way."""

from collections.abc import Mapping

from PySide6.QtCore import QObject, Signal

from app.state.app_state import AppState
from app.state.settings import SOLID
from widgets.controls.buttons import Segments, toggle
from widgets.views.spec import Kind

VIEWS = {"wheel": "Wheel", "disk": "Disk", "slice": "Slice", "solid": "Solid"}
_VIEW_TIPS = {
    "wheel": "A ring of hues round the lightness and chroma of the current one",
    "disk": "Every hue and lightness at the current chroma",
    "slice": "Every hue and chroma at the current lightness",
    "solid": "The whole gamut as a body that you can turn, cut open at the current colour",
    "blend": "A gradient through two or more colours, in each model",
}
_SC_TIPS = {
    "absolute": "Absolute chroma: the same number is equally vivid at every hue, but may be out of gamut",
    "relative": "Relative chroma: 1 is the most that the gamut has at this lightness and hue",
}


class ViewOptions(QObject):
    relative_chosen = Signal(bool)

    def __init__(self, state: AppState, views: Mapping[str, str] = VIEWS) -> None:
        super().__init__()
        self._state = state
        change = state.current_settings.change
        self.views = Segments("View", views, _VIEW_TIPS)
        self.segments = toggle("Segments", lambda on: change(segments=on), "Draw the disk in steps of one colour each")
        self.strip = toggle("Strip", lambda on: change(strip=on), "Unroll the slice: hue across, chroma up")
        for option in (self.segments, self.strip):
            # Both at once would widen a small window before the first refresh.
            option.hide()
        self.chroma = Segments("Chroma scale", {"absolute": "Chroma", "relative": "Sc"}, _SC_TIPS)
        self.chroma.chosen.connect(lambda key: self._choose_chroma(key == "relative"))

    @property
    def _comparing_solids(self) -> bool:
        return self._state.settings.workspace == "compare" and self._state.settings.compare_view == SOLID

    def _choose_chroma(self, relative: bool) -> None:
        if self._comparing_solids:
            self._state.current_settings.change(solid_relative=relative)
        else:
            self.relative_chosen.emit(relative)

    def show(self, view: str, relative: bool) -> None:
        settings = self._state.settings
        self.views.show_choice(view)
        self.segments.setChecked(settings.segments)
        self.segments.setVisible(view == Kind.DISK)
        self.strip.setChecked(settings.strip)
        self.strip.setVisible(view == Kind.SLICE)
        relative = settings.solid_relative if self._comparing_solids else relative
        self.chroma.show_choice("relative" if relative else "absolute")
