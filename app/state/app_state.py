"""Everything that one window works on. It is passed to each part; there are no globals."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoStack

from app.state.current import CurrentColour
from app.state.editing import Editing
from app.state.library import PaletteLibrary
from app.state.profiles import Profiles
from app.state.selected_swatches import SelectedSwatches
from app.state.selection import Selection
from app.state.settings import CurrentSettings, Settings, with_member
from app.worker import Worker
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.notation.writing.notations import find_notation
from colourmodels.palettes.gradients import is_gradient
from colourmodels.palettes.ordering import srgb_of
from colourmodels.palettes.palette import Palette, Swatch, new_id
from widgets.handling.pacing import Pacer
from widgets.views.scatter import Dots, Scatter

FIRST_COLOUR = from_bytes(0x3A, 0x7B, 0xD5)
_BRIEF_NOTICE_MS = 4000


class AppState(QObject):
    noticed = Signal()
    scatters_changed = Signal()

    def __init__(self, selection: Selection | None = None, settings: Settings | None = None) -> None:
        super().__init__()
        self.history = QUndoStack()
        self.history.setUndoLimit(1000)
        self.current = CurrentColour(selection or Selection.of(FIRST_COLOUR), self.history)
        self.pacer = Pacer()
        self.current.committing.connect(self.pacer.finish)
        self.current_settings = CurrentSettings(settings or Settings())
        self.library = PaletteLibrary(self.history, self.current_settings)
        self.editing = Editing(self.current, self.current_settings, self.history, self.pacer)
        self.selected = SelectedSwatches(self.library, self.current, self.current_settings, self.editing)
        self.current.recorded_elsewhere = lambda: self.editing.commit() or self.library.commit()
        self.notices: dict[str, str] = {}
        self.brief: set[str] = set()
        """The topics whose notices will go by themselves."""
        self._workers: list[Worker] = []
        self._exporters: list[Worker] = []
        self._dots: tuple[tuple[Swatch, ...], Dots] | None = None
        self._specks: Scatter | None = None
        self.profiles = Profiles(self.current_settings, self.new_worker(), self.notify)
        for signal in (self.current_settings.changed, self.history.indexChanged):
            signal.connect(self._show_inks_on_press)
        self.library.refused.connect(lambda text: self.notify(text, "palette"))
        self.library.redirected.connect(lambda text, added: self.notify(text, "alias", brief=not added))
        self.history.indexChanged.connect(self._withdraw_alias_notice)
        self._stops_told_of: tuple[Swatch, ...] = ()
        self.library.added.connect(self._tell_of_added_stops)
        self.history.indexChanged.connect(self._withdraw_stops_notice)
        self.library.changed.connect(self.scatters_changed)
        # Every stop on the way to a colour would crowd the recent ones out.
        self._resting = QTimer(self, singleShot=True, interval=2000)
        self._resting.timeout.connect(self.note_recent)
        self.current.changed.connect(self._resting.stop)
        self.current.committed.connect(self._resting.start)

    def notify(self, text: str, topic: str, brief: bool = False) -> None:
        """Tell the user something that has no one control to stand beside. It replaces the topic's last notice."""
        self.notices = {key: notice for key, notice in (self.notices | {topic: text}).items() if notice}
        self.brief = self.brief | {topic} if brief else self.brief - {topic}
        self.noticed.emit()
        if brief:
            QTimer.singleShot(_BRIEF_NOTICE_MS, self, lambda: self._withdraw(text, topic))

    def _withdraw(self, text: str, topic: str) -> None:
        if self.notices.get(topic) == text:
            self.notify("", topic)

    def _withdraw_alias_notice(self) -> None:
        """Remove the notice about an alias, since the step that it describes may have been undone."""
        if "alias" in self.notices:
            self.notify("", "alias")

    def _tell_of_added_stops(self, ids: list[str]) -> None:
        if is_gradient(self.library.palette):
            added = f"{len(ids)} stops were" if ids[1:] else "A stop was"
            self._stops_told_of = self.library.palette.swatches
            self.notify(f"{added} added to the gradient. Undo (Ctrl+Z) puts it back as it was.", "stops")

    def _withdraw_stops_notice(self) -> None:
        if "stops" in self.notices and self.library.palette.swatches != self._stops_told_of:
            self.notify("", "stops")

    def _show_inks_on_press(self) -> None:
        """Colours that were given as inks follow the chosen press. That loses nothing, so it is no step to undo."""
        if (press := self.settings.inking_press) is None or self.library.in_gesture:
            return
        from colourmodels.formats.saving.inks import palette_on

        if (palette := palette_on(self.library.palette, press)) is not self.library.palette:
            self.library.replace_palette_without_undo(palette)
        if self.selection.inked and self.selection.inked.press != press.key:
            self.current.restore(
                self.selection.with_colour(press.printed(self.selection.colour)), self.current.previous
            )

    def notify_of_export(self, name: str, warnings: Sequence[str] = ()) -> None:
        self.notify("\n".join(f"{line}." for line in (f"Exported {name}", *warnings)), "export", brief=not warnings)

    def note_recent(self) -> None:
        self.library.note_recent(self.selection.colour)

    def add_to_palette(self, swatches: Sequence[Swatch]) -> None:
        """Add swatches to the palette in use, or to a new one if that is a gradient whose page is out of sight."""
        self.current.commit()
        self.reveal_palette()
        is_on_first_page = self.settings.workspace == "palette" and self.settings.palette_page == "colours"
        if is_on_first_page or not is_gradient(self.library.palette):
            self.library.add(swatches)
            return
        self.history.beginMacro("add to a new palette")
        self.library.add_palette(Palette("Palette"))
        self.library.add(swatches)
        self.history.endMacro()
        self.notify("Added to a new palette, so that the gradient stays as it is.", "stops", brief=True)

    def take_colours(self, swatches: Sequence[Swatch]) -> None:
        """Put pasted colours into the palette on show if that is empty, or else into a new one."""
        if not self.library.palette.swatches:
            self.add_to_palette(swatches)
            return
        self.current.commit()
        self.reveal_palette()
        self.library.add_palette(Palette("Pasted colours", tuple(replace(swatch, id=new_id()) for swatch in swatches)))

    def use_as_background(self, colour: Colour) -> None:
        self.current_settings.change(background=(*colour.srgb, colour.alpha))

    def reveal_palette(self) -> None:
        if self.settings.workspace != "palette":
            self.show_palette_column(True)

    def show_palette_column(self, shown: bool) -> None:
        self.current_settings.change(
            palette_column_in=with_member(self.settings.palette_column_in, self.settings.workspace, shown)
        )

    @property
    def scatters(self) -> tuple[Scatter, ...]:
        """The points that the views draw besides the current colour: a picture's specks and the palette's dots."""
        swatches = self.library.shown
        if self._dots is None or self._dots[0] is not swatches:
            self._dots = swatches, Dots(srgb_of(swatches))
        specks = (self._specks,) if self._specks and self.settings.show_specks else ()
        return (*specks, self._dots[1]) if swatches and self.settings.dots else specks

    def show_specks(self, specks: Scatter | None) -> None:
        self._specks = specks
        self.scatters_changed.emit()

    def new_worker(self) -> Worker:
        """Return a new worker that `close` will stop."""
        self._workers.append(Worker())
        return self._workers[-1]

    def new_exporter(self) -> Worker:
        return self.new_writer("Nothing was exported", "export")

    def new_writer(self, failure: str, topic: str) -> Worker:
        """Return a worker for writing files. The window asks before it closes while one is busy.

        Its failures become notices under `topic` that begin with `failure`.
        """
        worker = self.new_worker()
        worker.failed.connect(lambda cause: self.notify(f"{failure}: {cause}", topic))
        self._exporters.append(worker)
        return worker

    @property
    def exporting(self) -> bool:
        return any(worker.busy for worker in self._exporters)

    def close(self) -> None:
        self.pacer.finish()
        self._resting.stop()
        for worker in self._workers:
            worker.close()

    @property
    def selection(self) -> Selection:
        return self.current.value

    @property
    def settings(self) -> Settings:
        return self.current_settings.now

    def colour_text(self, key: str = "") -> str:
        """Write the current colour in a notation, by default the chosen one. An sRGB notation gets the fallback."""
        notation = find_notation(key or self.settings.notation)
        return notation.write(self.selection.shown if notation.srgb_only else self.selection.colour)

    def undo(self) -> None:
        self.current.commit()
        self.history.undo()

    def redo(self) -> None:
        self.current.commit()
        self.history.redo()
