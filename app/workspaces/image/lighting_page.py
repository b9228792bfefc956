"""A region of one scene across several photographs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QSizePolicy

from app.files import pictures
from app.files.png import png_bytes
from app.files.writing import write_file
from app.state.app_state import AppState
from app.state.undoable import Undoable
from app.ui import dialogs
from app.ui.plot_export import draw_plots
from app.worker import Worker
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from app.workspaces.image.panes import Pane
from colourmodels.core.colour import from_bytes
from colourmodels.core.progress import Progress
from colourmodels.images.lighting import LightingStudy, RegionStudy, study
from colourmodels.images.lighting_reports import as_csv, findings
from colourmodels.images.picture import Picture, Region
from colourmodels.images.recolouring import check_sizes
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import Choice, Segments, button, icon_button
from widgets.controls.labels import Message, set_tip
from widgets.controls.layouts import column, holder, row
from widgets.drawing.display import for_a_file
from widgets.image.canvas import Pin
from widgets.image.lighting import LightingPlots, LightingTable, plots_of_every_region, sheet_size
from widgets.palette.grid import SwatchGrid


@dataclass(frozen=True)
class Setup:
    """The photographs and regions under study.

    It holds for one size of picture, so that undo cannot bring back a region that does not fit.
    """

    size: Region | None = None
    others: tuple[Path, ...] = ()
    regions: tuple[Region, ...] = ()


class LightingPage(Page):
    busy_text = "Reading the photographs"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.study: LightingStudy | None = None
        self.setup = Undoable(Setup(), state.history)
        self.setup.changed.connect(self.refresh_if_shown)
        self._studied: object = None
        self._beside: pictures.Loaded | None = None
        self.loader = state.new_worker()
        self.checker = state.new_worker()
        self.message = Message()
        for worker in (self.worker, self.loader):
            worker.failed.connect(lambda cause: self.message.say(f"{cause}. Undo or clear to go on."))
        self.add = icon_button("add", "Add photographs", self._ask)
        self.clear = icon_button(
            "reset", "Clear", lambda: self.setup.choose(Setup()), "Forget the other photographs and the regions"
        )
        self._photographs_request = self.make_request(
            "Add photographs",
            "To see how a colour holds as the light changes, add others of this scene, taken from the same spot.",
            button("Add photographs…", self._ask, role="main"),
        )
        self._region_request = self.make_request(
            "Mark a surface", "Drag a box over it in the picture, to follow its colour through the photographs."
        )
        self.region = Choice("Region", {})
        self.region.chosen.connect(self._show_region)
        self.shown = Segments("Show as", {"plots": "Plots", "table": "Table"})
        self.shown.chosen.connect(self._show_region)
        self.use = button("Use typical colour", self._use, "The unclipped swatch that is nearest to all the others")
        self.export = button("Export…", self._ask_to_export, "The figures as CSV, or the plots as PNG", "main")
        self.swatches = SwatchGrid("The region in each photograph")
        self.swatches.chosen.connect(self._take)
        self.table = LightingTable()
        self.plots = LightingPlots()
        self._figures = holder(column(self.table, self.plots))
        self._figures.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._figures.setFixedHeight(12 * self.fontMetrics().height())
        found = row(self.swatches, self.use)
        found.setStretch(0, 1)
        controls = row(self.shown, self.region, None, self.add, self.clear, self.export, gap=4)
        self.setLayout(column(found, self.message, self._figures, controls))

    @property
    def _setup(self) -> Setup:
        size = self.document.loaded.picture.whole if self.document.loaded else None
        setup = self.setup.value if self.setup.value.size == size else Setup(size)
        # A region from another page serves until one is dragged here.
        return replace(setup, regions=(self.document.region,)) if self.document.region and not setup.regions else setup

    @property
    def _region(self) -> RegionStudy | None:
        return self.study.regions[self.region.currentIndex()] if self.study else None

    def workers(self) -> dict[Worker, str]:
        return super().workers() | {self.loader: "Opening", self.checker: "Opening"}

    def _change(self, **fields: Any) -> None:
        self.setup.choose(replace(self._setup, **fields))

    def _ask(self) -> None:
        self.add_photographs(
            dialogs.ask_to_open(self, "Add photographs of the same scene", f"Pictures ({pictures.PICTURE_PATTERNS})")
        )

    def add_photographs(self, paths: Sequence[Path]) -> None:
        """Add photographs to the series. Each is opened first, so that one bad file cannot spoil the rest."""
        if (loaded := self.document.loaded) is None:
            return
        new = [path for path in dict.fromkeys(paths) if path != loaded.path and path not in self._setup.others]

        def check(progress: Progress) -> tuple[list[Path], list[str]]:
            added = []
            notes = []
            for index, path in enumerate(new):
                progress(index / len(new))
                try:
                    notes += _check_photograph(loaded, path)
                    added.append(path)
                except (ValueError, OSError) as error:
                    notes.append(f"Not added: {error}.")
            return added, notes

        self.checker.start(check, lambda checked: self._add_checked(*checked))

    def _add_checked(self, added: list[Path], notes: list[str]) -> None:
        self._change(others=(*self._setup.others, *added))
        self.state.notify("\n".join(notes), "lighting")

    def take_region(self, region: Region) -> None:
        self._change(regions=(*self._setup.regions, region))

    def panes(self, picture: Picture) -> Sequence[Pane]:
        loaded = filter(None, (self.document.loaded, self._beside if self.study else None))
        return [Pane(photograph.picture, None, photograph.name) for photograph in loaded]

    def marks(self) -> tuple[Sequence[Region], Sequence[Pin]]:
        regions = self._setup.regions
        return regions, [
            Pin(region.left, region.top, from_bytes(255, 255, 255), str(number))
            for number, region in enumerate(regions, 1)
        ]

    def _use(self) -> None:
        if self._region:
            self.state.current.choose_colour(self._region.typical)

    def _take(self, index: int) -> None:
        self.state.current.choose_colour(self.swatches.swatches[index].colour)
        if index:
            self._open_beside(self._setup.others[index - 1])

    def _open_beside(self, path: Path) -> None:
        def opened(loaded: pictures.Loaded) -> None:
            self._beside = loaded
            self.changed.emit()

        if self._beside is None or self._beside.path != path:
            self.loader.start(partial(pictures.load, path), opened)

    def _ask_to_export(self) -> None:
        if path := dialogs.ask_to_save(self, "Export the study", "lighting", {"csv": "Figures", "png": "Plots"}):
            self.export_to(path)

    def export_to(self, path: Path) -> None:
        if self.study is None:
            return
        try:
            if path.suffix.lower() == ".png":
                with for_a_file():
                    picture = draw_plots(plots_of_every_region(self.study), *sheet_size(self.study))
                write_file(path, png_bytes(picture))
            else:
                write_file(path, as_csv(self.study))
        except OSError as error:
            self.message.say(f"Nothing was exported: {error}")
        else:
            self.state.notify_of_export(path.name)

    def _show(self, found: LightingStudy | None) -> None:
        self.study = found
        self.region.clear()
        for number in range(len(found.regions) if found else 0):
            self.region.addItem(f"Region {number + 1}", str(number))
        self.region.setCurrentIndex(self.region.count() - 1)
        for control in (self.region, self.shown, self.use, self.export, self.swatches, self._figures):
            control.setVisible(found is not None)
        if found:
            self._open_beside(self._setup.others[-1])
        self._show_region()
        self.changed.emit()

    def _show_region(self) -> None:
        region = self._region
        self.table.setVisible(region is not None and self.shown.current == "table")
        self.plots.setVisible(region is not None and self.shown.current == "plots")
        if self.study is None or region is None:
            return
        self.swatches.show_marks(
            frozenset(at for at, reading in enumerate(region.readings) if reading.clipped), "clipped"
        )
        self.swatches.show_swatches(
            [Swatch(reading.colour, name) for reading, name in zip(region.readings, self.study.names, strict=True)]
        )
        self.table.show_region(region)
        self.plots.show_study(self.study, region)
        self.message.say(findings(region), "muted")

    def refresh(self) -> None:
        loaded = self.document.loaded
        setup = self._setup
        set_tip(self.add, "\n".join(["Add photographs", *(path.name for path in setup.others)]))
        self.add.setVisible(bool(setup.others))
        self.clear.setVisible(bool(setup.others or setup.regions))
        if not setup.others:
            self.request = self._photographs_request
        else:
            self.request = None if setup.regions else self._region_request
        if not self.is_new(loaded, setup):
            return
        known = self.study.distances if self.study and self._studied == (loaded, setup.others) else None
        self._studied = loaded, setup.others
        self.worker.cancel()
        self._show(None)
        self.message.say("")
        if loaded and self.request is None:
            photographs: list[tuple[str, Callable[[], Picture]]] = [(loaded.name, lambda: loaded.picture)]
            photographs += [(path.name, partial(_load_picture, path)) for path in setup.others]
            self.worker.start(lambda progress: study(photographs, setup.regions, progress, known), self._show)


def _check_photograph(first: pictures.Loaded, path: Path) -> list[str]:
    """Return the warnings that the photograph at `path` has and `first` does not.

    Raise ValueError or OSError if it cannot be read, or differs in size.
    """
    other = pictures.load(path)
    check_sizes(first.picture, other.picture, other.name)
    return [f"{other.name}: {note}." for note in other.warnings if note not in first.warnings]


def _load_picture(path: Path) -> Picture:
    return pictures.load(path).picture
