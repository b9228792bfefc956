"""The colours nearest to the current one, among the everyday names or in any palette or colour book."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QSizePolicy

from app.state.app_state import AppState
from app.ui import dialogs
from app.ui.panel import Panel
from colourmodels.core.colour import Colour, InkColour
from colourmodels.names.everyday import everyday_finder
from colourmodels.names.nearest import SwatchFinder
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.profiles.press import Press
from widgets.controls.buttons import Choice, icon_button
from widgets.controls.labels import Message
from widgets.controls.layouts import column, row
from widgets.controls.neighbour_button import NeighbourButton

_LISTED = 5


class NearestTool(Panel):
    """Taking one of the colours leaves the list as it is, so that the others can be tried."""

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.source = Choice("Palette to search", {})
        self.source.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.source.chosen.connect(self._choose_source)
        self.open = icon_button("open", "Open a colour book or palette to search", self._ask_for_file)
        self.problem = Message()
        self.note = Message()
        self.rows = [NeighbourButton() for _ in range(_LISTED)]
        for listed in self.rows:
            listed.clicked.connect(partial(self._take, listed))
        self.worker = state.new_worker()
        self.worker.failed.connect(lambda cause: self.problem.say(f"Nothing was opened: {cause}"))
        self._choices: dict[str, str] = {}
        self._prepared_for: tuple[tuple[Swatch, ...], Press | None] | None = None
        self._finder = everyday_finder()
        self._note = ""
        self._sought = state.selection.colour
        self._taken: Colour | None = None
        state.library.changed.connect(self.refresh_if_shown)
        top = row(self.source, self.open, gap=4)
        top.setStretch(0, 1)
        self.setLayout(column(top, self.problem, column(*self.rows, gap=0), self.note, gap=6))

    def _choose_source(self, palette_id: str) -> None:
        self.problem.say("")
        self.state.current_settings.change(nearest_in=palette_id)
        self._search()

    def _ask_for_file(self) -> None:
        from app.files.palettes import READABLE_SUFFIXES, load

        patterns = " ".join(f"*.{suffix}" for suffix in READABLE_SUFFIXES)
        if paths := dialogs.ask_to_open(self, "Open a palette to search", f"Palettes ({patterns})"):
            press = self.state.settings.inking_press
            self.worker.start(lambda _: load(paths[0], press), partial(self._keep, paths[0]))

    def _keep(self, path: Path, loaded: tuple[Palette, list[str]]) -> None:
        """Store a palette that was opened, so that it is there next time. The palette on show stays on show."""
        palette, warnings = loaded
        library = self.state.library
        shown = library.palette.id
        self.state.current.commit()
        library.open(palette)
        opened = library.palette.id
        self.state.current_settings.change(palette=shown)
        self._choose_source(opened)
        self.state.notify("\n".join(f"{path.name}: {warning}." for warning in warnings), "opening")

    def _take(self, listed: NeighbourButton) -> None:
        self._taken = listed.swatch.colour
        self.state.current.choose_colour(self._taken)
        self._search()

    def _searched_palette(self) -> Palette | None:
        wanted = self.state.settings.nearest_in
        return next((palette for palette in self.state.library.contents.palettes if palette.id == wanted), None)

    def _prepare(self, palette: Palette) -> None:
        """Make the finder for a palette, unless its swatches and the press are still the same."""
        press = self.state.settings.inking_press
        if self._prepared_for and self._prepared_for[0] is palette.swatches and self._prepared_for[1] is press:
            return
        from colourmodels.formats.saving.inks import swatches_on

        self._prepared_for = palette.swatches, press
        self._finder = SwatchFinder([swatch for swatch in swatches_on(palette.swatches, press) if not swatch.alias])
        colours = [swatch.colour for swatch in self._finder.swatches]
        if not colours:
            self._note = "This palette has no opaque colours to compare with."
        elif any(isinstance(colour, InkColour) and not colour.press for colour in colours):
            self._note = "These are inks, so the matches are rough until you choose a press as the gamut."
        else:
            self._note = ""

    def _search(self) -> None:
        colour = self.state.selection.colour
        if colour != self._taken:
            self._sought = colour
            self._taken = None
        if palette := self._searched_palette():
            self._prepare(palette)
        self.note.say(self._note if palette else "", "muted")
        nearest = (self._finder if palette else everyday_finder()).find(self._sought, _LISTED)
        for listed, neighbour in zip(self.rows, nearest, strict=False):
            listed.show_neighbour(neighbour, self._sought, is_taken=neighbour.swatch.colour == self._taken)
        for place, listed in enumerate(self.rows):
            listed.setVisible(place < len(nearest))

    def refresh(self) -> None:
        choices = {"": "Everyday names"} | {held.id: held.name for held in self.state.library.contents.palettes}
        if choices != self._choices:
            self._choices = choices
            self.source.set_choices(choices)
        palette = self._searched_palette()
        self.source.show_choice(palette.id if palette else "")
        self._search()
