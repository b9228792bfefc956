"""Choosing the gamut and the display. A setting names a profile only once that has loaded."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from app.state.settings import CurrentSettings, Settings
from app.worker import Worker
from colourmodels.core.gamuts import GAMUTS, SRGB
from colourmodels.core.progress import Progress
from colourmodels.profiles.catalogue import load_gamut
from colourmodels.profiles.display import BUILT_IN_DISPLAYS, SRGB_DISPLAY
from colourmodels.spaces import model
from widgets.drawing.display import use_display


def _prepare(key: str, models: list[str], progress: Progress) -> str:
    """Load a gamut and build its tables for these models, so that the first paint need not. Return its key."""
    gamut = load_gamut(key)
    anywhere = np.zeros(2, np.float32)
    for place, shown in enumerate(map(model, models)):
        progress(place / len(models))
        with np.errstate(all="ignore"):
            shown.absolute.bound(shown.working_gamut(gamut)).for_drawing(anywhere, anywhere)
    return gamut.key


class Profiles:
    def __init__(self, settings: CurrentSettings, worker: Worker, notify: Callable[[str, str], None]) -> None:
        self._settings = settings
        self.worker = worker
        self._notify = notify
        worker.failed.connect(self._report_refusal)
        use_display(SRGB_DISPLAY)

    def _report_refusal(self, cause: str) -> None:
        self._notify(f"The gamut is still {self._settings.now.chosen_gamut.name}: {cause}.", "gamut")

    def choose_gamut(self, key: str) -> None:
        self._notify("", "gamut")
        if key in GAMUTS:
            self.worker.cancel()
            self._settings.change(gamut=key)
        else:
            now = self._settings.now
            shown = [now.model, *now.compared] if now.workspace == "compare" else [now.model]
            self.worker.start(partial(_prepare, key, shown), lambda loaded: self._settings.change(gamut=loaded))

    def set_display(self, key: str) -> None:
        """Draw for this display profile from now on. If it cannot be used, raise ValueError and change nothing."""
        if key in BUILT_IN_DISPLAYS:
            use_display(BUILT_IN_DISPLAYS[key])
        else:
            # Not needed for the usual start.
            from app.desktop.profiles import find_display

            use_display(find_display(key))
        self._settings.change(display=key)

    def choose_display(self, key: str) -> None:
        self._notify("", "display")
        try:
            self.set_display(key)
        except ValueError as error:
            self._notify(f"The display setting was not changed: {error}.", "display")

    def restore(self, stored: Settings) -> None:
        self._settings.set(replace(stored, gamut=SRGB.key, display=SRGB.key))
        self.choose_gamut(stored.gamut)
        try:
            self.set_display(stored.display)
        except ValueError as error:
            self._notify(f"Colours are drawn for an sRGB screen, because {error}.", "display")
