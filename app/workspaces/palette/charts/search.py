"""Searching for chart colours, off the GUI thread."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject

from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress
from colourmodels.design.distinct import chart_set
from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.palettes.chart_sets import locked_places, with_found
from colourmodels.palettes.palette import ChartRecipe, Palette
from colourmodels.profiles.catalogue import find_gamut

_USUAL_COUNT = 7
_TOPIC = "chart"


class ChartSearch(QObject):
    """A search changes the palette only when it ends, as one undo step."""

    def __init__(self, state: AppState, parent: QObject) -> None:
        super().__init__(parent)
        self._state = state
        self._wanted: dict[str, Any] = {}
        """What the searches since the last to end were to change. Each replaces the one before."""
        self._palette_id = ""
        self.worker = state.new_worker()
        self.worker.failed.connect(lambda cause: state.notify(f"No colours were chosen: {cause}.", _TOPIC))

    def _find(self, palette: Palette, chart: ChartRecipe, count: int, done: Callable[[Sequence[Colour]], None]) -> None:
        kept = [swatch.colour for swatch in locked_places(palette).values()]

        def job(progress: Progress) -> Sequence[Colour]:
            gamut = find_gamut(chart.gamut)
            found = chart_set(max(count, len(kept)), kept, chart.background, chart.seed, progress, gamut)
            return found.colours[len(kept) :]

        self.worker.start(job, done)

    def start(self) -> None:
        """Make a new palette, for the background that is in use and the chosen press."""
        state = self._state
        chart = ChartRecipe(state.settings.background_colour, (state.settings.press or SRGB).key)
        empty = Palette("Chart colours", chart=chart)

        def add(found: Sequence[Colour]) -> None:
            state.editing.stop()
            state.current.commit()
            state.notify("", _TOPIC)
            state.library.add_palette(with_found(empty, found))
            state.current_settings.change(palette_page="colours")

        self._palette_id = empty.id
        state.notify("Choosing colours…", _TOPIC, brief=True)
        self._find(empty, chart, _USUAL_COUNT, add)

    def change(self, **changes: Any) -> None:
        """Choose the unlocked colours again, with another `count` or other fields of the recipe."""
        state = self._state
        state.editing.stop()
        state.current.commit()
        asked = state.library.palette
        if asked.chart is None:
            return
        is_pending = self.worker.busy and asked.id == self._palette_id
        self._wanted = wanted = self._wanted | changes if is_pending else changes
        self._palette_id = asked.id
        chart = replace(asked.chart, **{field: value for field, value in wanted.items() if field != "count"})

        def take(found: Sequence[Colour]) -> None:
            now = state.library.palette
            if now.id != asked.id:
                return
            if now == asked:
                state.library.edit("choose chart colours", with_found(replace(now, chart=chart), found))
            else:
                # A colour was locked or edited meanwhile, and must not be replaced.
                self.change(**wanted)

        self._find(asked, chart, wanted.get("count", len(find_own_row(asked))), take)
