"""The palette on our own drawings or the user's artwork, alone or beside its other colourways."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMenu

from app.files.artwork import DRAWINGS, choice_for
from app.files.pictures import PICTURE_PATTERNS
from app.panels.palettes.swatch_bar import SwatchBar
from app.state.app_state import AppState
from app.ui import dialogs
from app.workspaces.palette.artwork_source import ArtworkSource
from app.workspaces.palette.colourways import Easel, list_colourways
from app.workspaces.palette.page import PalettePart
from app.workspaces.palette.remark_bar import Note, RemarkBar
from colourmodels.ideas.sketches import with_version_kept
from colourmodels.images.artwork.areas import NOWHERE
from colourmodels.images.artwork.shades import UNCHANGED, describe_faint_text
from colourmodels.palettes.palette import ArtworkChoice, Swatch
from colourmodels.palettes.versions import choice_for_kept, own_place, with_variant
from widgets.artwork.looks import Look
from widgets.artwork.view import ArtworkView, Cell, Spot
from widgets.controls.activity import Activity
from widgets.controls.buttons import Choice, button, icon_button, toggle
from widgets.controls.labels import menu_text
from widgets.controls.layouts import column, holder, row
from widgets.controls.menus import empty_menu
from widgets.drawing.display import display
from widgets.drawing.painting import chip
from widgets.handling.colour_data import grabbed_in, may_hold_colours
from widgets.palette.grid import SwatchGrid
from widgets.palette.naming import shown_name
from widgets.reader.colour_words import colour_words

_MOST_IN_A_MENU = 30
_OWN_ARTWORK_HINT = "Drop your own SVG or picture here. Click a colour to select it."
_HINT = "Click a colour to select it, or drop a swatch on it to fix it there."


class ArtworkPage(PalettePart):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.source = ArtworkSource(state)
        self.easel = Easel(state)
        self.exporter = state.new_exporter()
        self._files: dict[str, str] = {}
        """The name of each file that has been on show, by its source."""
        self._grid_wanted: bool | None = None
        """Until the user says, there is a grid if the palette has kept versions."""
        self._area = NOWHERE
        """The area that was last clicked or reached with the keys."""
        self._refusal = ""
        self._set_aside: dict[tuple[str, str], ArtworkChoice] = {}
        """How each palette was placed on the artwork that it has since left, by its id and the source."""

        self.drawing = Choice("Artwork", DRAWINGS)
        self.drawing.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.drawing.setMinimumContentsLength(9)
        self.drawing.setMinimumWidth(64)
        self.drawing.chosen.connect(self._choose_source)
        self.open_button = icon_button("open", "Open artwork", self._ask_to_open, "Open your own SVG or picture")
        self.shuffle = button("Shuffle", self._shuffle, "Give the colours other places")
        self.grid = toggle("Colourways", self._choose_grid, "Show the kept versions side by side, or else shuffles")
        self.tools = holder(row(self.drawing, self.open_button, self.shuffle, self.grid))
        """Its owner puts these in the workspace's line of options."""
        self.remarks = RemarkBar()
        self.activity = Activity()
        self.use = button("Use this one", self._use_current, "Make this colourway the palette's own")
        self.proof = toggle("Proof", lambda _: self.refresh(), "Show it as the chosen press would print it")
        self.save = button("Save artwork…", self._ask_to_save, "Save this colourway as a file")
        self.view = ArtworkView()
        self.menu = QMenu(self)
        self.swatches = SwatchGrid("Swatches", most_rows=1, editable=True)
        self.bar = SwatchBar(state, self.swatches, brief=True)
        # The picture must not change its size when a click on it selects a swatch.
        policy = self.bar.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.bar.setSizePolicy(policy)
        strip = row(self.swatches, self.bar)
        strip.setStretch(0, 1)
        strip.setStretch(1, 1)
        self._strip = holder(column(strip, self.bar.message))
        head = row(self.remarks, self.activity, self.use, self.proof, self.save)
        head.setStretch(0, 1)
        layout = column(head, self.view, self._strip)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setAcceptDrops(True)
        self._connect()

    def _connect(self) -> None:
        self.source.changed.connect(self.refresh_if_visible)
        self.easel.changed.connect(self._show_drawn)
        self.view.resized.connect(lambda: self.easel.draw_exactly(self.view.longest_side))
        self.view.pressed.connect(lambda spot: self._select(self._area_at(spot)))
        self.view.stepped.connect(self._step)
        self.view.activated.connect(self._activate)
        self.view.menu_wanted.connect(self._offer_menu)
        self.view.current_changed.connect(self._show_notes)
        self.activity.cancelled.connect(self._cancel)
        self.source.chooser.failed.connect(lambda cause: self._refuse(f"Not opened: {cause}."))
        for worker in (self.source.loader, self.easel.dealer, self.easel.drawer):
            worker.failed.connect(lambda cause: self._refuse(f"The artwork cannot be drawn: {cause}."))
        for worker in (self.exporter, self.source.chooser, self.source.loader):
            worker.busy_changed.connect(self._show_activity)
            worker.progressed.connect(self.activity.show_progress)

    @property
    def is_idle(self) -> bool:
        workers = self.exporter, self.source.chooser, self.source.loader, self.easel.dealer, self.easel.drawer
        return not any(worker.busy for worker in workers)

    def refresh_if_visible(self) -> None:
        if self.isVisible():
            self.refresh()

    def _show_activity(self) -> None:
        if self.exporter.busy:
            self.activity.show_work("Saving")
        else:
            self.activity.show_work("Opening" if self.source.chooser.busy or self.source.loader.busy else "")
        self.activity.cancel.setEnabled(self.exporter.busy or self.source.chooser.busy)
        self._show_notes()

    def _cancel(self) -> None:
        self.exporter.cancel()
        self.source.chooser.cancel()

    def _refuse(self, words: str) -> None:
        self._refusal = words
        self._show_notes()

    @property
    def _stored(self) -> ArtworkChoice:
        palette = self.state.library.palette
        return palette.artwork or ArtworkChoice(choice_for(palette).source)

    def _store(self, what: str, choice: ArtworkChoice) -> None:
        self._refusal = ""
        self.state.current.commit()
        self.state.library.record_finished_edit(what, replace(self.state.library.palette, artwork=choice))

    def _choose_source(self, source: str) -> None:
        if source != self._stored.source:
            palette_id = self.state.library.palette.id
            self._set_aside[palette_id, self._stored.source] = self._stored
            self._store("change artwork", self._set_aside.get((palette_id, source), ArtworkChoice(source)))

    def _ask_to_open(self) -> None:
        if paths := dialogs.ask_to_open(self, "Open artwork", f"Drawings and pictures ({PICTURE_PATTERNS})"):
            self.open(paths)

    def open(self, paths: Sequence[Path]) -> None:
        """Show the palette on the first of some files. One that cannot be opened changes nothing."""
        self._refusal = ""
        self.source.try_file(paths[0], self._choose_source)
        if paths[1:]:
            self.state.notify(f"A palette has one artwork, so only {paths[0].name} was opened.", "picture", brief=True)

    def _shuffle(self) -> None:
        """Shuffle the chosen colourway, and no other."""
        palette = self.state.library.palette
        place = own_place(palette)
        variant = self._stored.variant
        if self.easel.drawn and (chosen := self.easel.drawn[self.view.current].colourway).kept_at is not None:
            place = min(chosen.kept_at, len(palette.kept))
            variant = choice_for_kept(self._stored, chosen.swatches).variant
        self._store("shuffle", with_variant(palette, self._stored, place, variant + 1))

    def _start_again(self) -> None:
        self._store("reset artwork", ArtworkChoice(self._stored.source))

    def _choose_grid(self, wanted: bool) -> None:
        self._grid_wanted = wanted
        self.refresh()

    def _use_current(self) -> None:
        """Take a shuffle's places, or a kept version's colours. The palette's own are kept first, so none are lost."""
        if not 0 < self.view.current < len(self.easel.drawn):
            return
        colourway = self.easel.drawn[self.view.current].colourway
        self.view.choose_cell(0)
        if colourway.kept_at is None:
            self._store("shuffle", replace(self._stored, variant=colourway.choice.variant))
            return
        self.state.current.commit()
        try:
            palette = with_version_kept(self.state.library.palette)
        except ValueError as error:
            self._refuse(f"The palette's own colours would be lost, since {error}.")
            return
        held = with_variant(palette, self._stored, own_place(palette), self._stored.variant)
        artwork = replace(held, variant=colourway.choice.variant)
        self.state.library.edit("use colourway", replace(palette, swatches=tuple(colourway.swatches), artwork=artwork))

    def _activate(self) -> None:
        if self.view.current:
            self._use_current()
        else:
            self.state.selected.edit()

    def _area_at(self, spot: Spot | None) -> int:
        artwork = self.easel.artwork
        return artwork.draft.area_at(spot.across, spot.down) if artwork and spot else NOWHERE

    def _swatch_of(self, area: int) -> Swatch | None:
        """Return an area's swatch in the current colourway, which may be a kept version's."""
        if area == NOWHERE or not self.easel.drawn:
            return None
        drawn = self.easel.drawn[self.view.current]
        number = int(drawn.assignment.swatches[area])
        return None if number == UNCHANGED else drawn.colourway.swatches[number]

    def _select(self, area: int) -> None:
        self._area = area
        if (swatch := self._swatch_of(area)) is None or self.easel.artwork is None:
            return
        self.view.describe(f"{self.easel.artwork.areas.shares[area]:.0%} of it is {colour_words(swatch.colour)}")
        if self.easel.drawn[self.view.current].colourway.kept_at is None:
            self.state.selected.select([held for held in self.state.library.shown if held.id == swatch.id])
            self.state.selected.take_colour()

    def _step(self, step: int) -> None:
        if self.easel.artwork is not None:
            self._select((self._area + step) % len(self.easel.artwork.areas))

    def fix(self, area: int, swatch: Swatch | None) -> None:
        """Fix an area to one of the palette's swatches, or with None let it go."""
        if self.easel.artwork is None or not 0 <= area < len(self.easel.artwork.areas):
            return
        code = self.easel.artwork.areas.codes[area]
        others = tuple(pair for pair in self._stored.fixed if pair[0] != code)
        fixed = (*others, (code, swatch.id)) if swatch else others
        self._store("fix a colour" if swatch else "free a colour", replace(self._stored, fixed=fixed))

    def _is_kept(self, cell: int) -> bool:
        """Whether a cell shows a kept version, whose colours cannot be fixed. If so, say what to do."""
        colourway = self.easel.drawn[cell].colourway
        if colourway.kept_at is not None:
            self.state.notify(
                f"To fix a colour in {colourway.caption}, choose it and click Use this one.", "picture", brief=True
            )
        return colourway.kept_at is not None

    def _offer_menu(self, spot: Spot | None, where: QPoint) -> None:
        area = self._area_at(spot) if spot else self._area
        if area == NOWHERE or self.easel.artwork is None or self._is_kept(spot.cell if spot else self.view.current):
            return
        empty_menu(self.menu)
        for swatch in self.swatches.swatches[:_MOST_IN_A_MENU]:
            words = menu_text(f"Fix to {shown_name(swatch)}")
            self.menu.addAction(chip(swatch.colour), words, partial(self.fix, area, swatch))
        if self.easel.artwork.areas.codes[area] in dict(self._stored.fixed):
            self.menu.addSeparator()
            self.menu.addAction("Let it change", partial(self.fix, area, None))
        self.menu.popup(where)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(may_hold_colours(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        """Fix the area under the pointer to a dropped colour, which joins the palette if it is new."""
        spot = self.view.spot_at(event.position() - QPointF(self.view.pos()))
        area = self._area_at(spot)
        if area == NOWHERE or spot is None or self._is_kept(spot.cell):
            event.ignore()
            return
        try:
            colour = grabbed_in(event.mimeData())
        except ValueError as error:
            self._refuse(f"Nothing was fixed: {error}")
            return
        library = self.state.library
        self.state.current.commit()
        self.state.history.beginMacro("fix a colour")
        if all(swatch.colour != colour for swatch in library.shown):
            library.add([Swatch(colour)])
        self.fix(area, next((swatch for swatch in library.shown if swatch.colour == colour), None))
        self.state.history.endMacro()
        # Never a move, which would take the swatch out of the palette.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _ask_to_save(self) -> None:
        if (artwork := self.easel.artwork) is None:
            return
        stem = f"{Path(artwork.name).stem}-{self.state.library.palette.name}"
        if self.view.current:
            stem += f" {self.view.cells[self.view.current].caption.lower()}"
        folder = "" if self._stored.source in DRAWINGS or self.source.problem else str(artwork.path.parent)
        if path := dialogs.ask_to_save(self, "Save the artwork", stem, artwork.kinds, folder):
            self.save_to(path)

    def save_to(self, path: Path) -> None:
        if (artwork := self.easel.artwork) is not None:
            job = partial(artwork.save, self.easel.drawn[self.view.current].colours, path)
            self.exporter.start(job, lambda warnings: self._report_saved(path, warnings))

    def _report_saved(self, path: Path, warnings: list[str]) -> None:
        self.state.notify_of_export(path.name, warnings)
        # It may have taken the original's place.
        self.refresh_if_visible()

    def _show_drawn(self) -> None:
        if (artwork := self.easel.artwork) is None:
            return
        cells = []
        has_own_colours = any(drawn.colourway.kept_at is not None for drawn in self.easel.drawn)
        for drawn in self.easel.drawn:
            colourway = drawn.colourway
            chips = [swatch.colour for swatch in colourway.swatches] if has_own_colours else []
            cells.append(Cell(drawn.image, colourway.caption, chips))
        height, width = artwork.draft.kinds.shape
        self.view.show_cells(cells, QSize(width, height))
        if self._area >= len(artwork.areas):
            self._area = NOWHERE
        if not self.state.library.in_gesture:
            self.easel.draw_exactly(self.view.longest_side)
            self._show_notes()

    def _write_notes(self) -> list[Note]:
        notes = [Note(words, role="error") for words in (self._refusal, self.source.problem) if words]
        if (artwork := self.easel.artwork) is None:
            return notes or [Note("")]
        stored = self._stored
        if describe_faint_text(artwork.areas, self.easel.drawn[self.view.current].colours):
            where = "the chosen colourway" if self.easel.drawn[1:] else "these colours"
            notes.append(Note(f"Some text is hard to read in {where}.", "Shuffle again", self._shuffle))
        notes += [Note(f"{warning[0].upper()}{warning[1:]}.") for warning in artwork.warnings]
        ids = {swatch.id for swatch in self.state.library.shown}
        fixed = sum(key in ids for _, key in stored.fixed)
        facts = [f"Shuffle {stored.variant}."] if stored.variant else []
        if fixed:
            facts.append("One colour is fixed." if fixed == 1 else f"{fixed} colours are fixed.")
        if facts:
            notes.append(Note(" ".join(facts), "Start again", self._start_again, "muted"))
        return notes or [Note(_OWN_ARTWORK_HINT if stored.source in DRAWINGS else _HINT, role="muted")]

    def _show_notes(self) -> None:
        if (notes := self._write_notes()) != self.remarks.notes:
            self.remarks.show_notes(notes)
        self.use.setVisible(self.view.current > 0)
        self.save.setEnabled(self.easel.artwork is not None and not self.exporter.busy)

    def refresh(self) -> None:
        library = self.state.library
        settings = self.state.settings
        self._strip.setVisible(not settings.shows_palette_column)
        self.bar.refresh()
        if library.in_gesture:
            self.easel.follow(library.shown)
            return
        palette = library.palette
        choice = choice_for(palette)
        if choice.source not in DRAWINGS and choice.source not in self._files:
            self._files[choice.source] = Path(choice.source).name
            self.drawing.set_choices(DRAWINGS | self._files)
        self.drawing.show_choice(choice.source)
        self.grid.setChecked(bool(palette.kept) if self._grid_wanted is None else self._grid_wanted)
        self.proof.setVisible(settings.inking_press is not None)
        self.source.want(choice.source)
        if self.source.artwork is not None:
            look = Look(settings.preview_vision, settings.inking_press if self.proof.isChecked() else None, display())
            colourways = list_colourways(palette, library.shown, choice, self.grid.isChecked())
            self.easel.show(self.source.artwork, colourways, look)
        self._show_notes()
