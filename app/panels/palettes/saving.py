"""Saving a palette to its own file, asking first if that would lose or overwrite anything."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from app.files import palettes as files
from app.state.app_state import AppState
from app.ui import dialogs
from colourmodels.formats.saving.in_place import Saving
from colourmodels.formats.saving.save_back import Plan
from colourmodels.palettes.changes import Changes
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.warnings import count_of


def _file_name(palette: Palette) -> str:
    return Path(palette.link.path).name if palette.link else ""


def _sentences(lines: list[str]) -> list[str]:
    return [f"{line}." for line in lines[:8]]


class Saver(QObject):
    def __init__(self, state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._state = state
        self._window = window
        self.worker = state.new_writer("Nothing was saved", "palette file")

    def _tell(self, text: str, brief: bool = False) -> None:
        self._state.notify(text, "palette file", brief)

    def save(self, palette: Palette) -> None:
        if self.worker.busy:
            return
        if Changes.of(palette).count:
            press = self._state.settings.inking_press
            self.worker.start(lambda _: files.plan(palette, press), partial(self._carry_out, palette))
        else:
            self._tell(f"There are no changes to save to {_file_name(palette)}.", brief=True)

    def _carry_out(self, palette: Palette, plan: Plan) -> None:
        plain = plan.harmless and not (plan.changed_on_disk or plan.harmless.cautions)
        if saving := plan.harmless if plain else self._ask(palette, plan):
            self.worker.start(lambda _: files.save_back(plan, saving), partial(self._report_saved, palette, saving))

    def _ask(self, palette: Palette, plan: Plan) -> Saving | None:
        """Ask the user how to save. Return None if they cancel, or if there is no way to save."""
        name = _file_name(palette)
        in_place = plan.in_place
        details = _sentences([*in_place.losses, *in_place.cautions] if in_place else [plan.obstacle])
        question = f"Not everything can be saved to {name} as it is."
        ways = {}
        if in_place and not in_place.losses:
            question = f"Save these changes to {name}?"
        if plan.changed_on_disk:
            question = f"{name} has been changed by another program."
            both = [f"Your colour would replace theirs for {conflict}" for conflict in plan.conflicts]
            apart = "" if both else " It has changed none of the colours that you changed."
            details[:0] = [f"Your changes can be made to the file as it is now.{apart}", *_sentences(both)]
        if in_place:
            usual = "Save anyway" if in_place.losses else "Save"
            if not in_place.is_complete:
                usual = "Save the rest"
            ways["Add my changes" if plan.changed_on_disk else usual] = in_place
        if plan.whole:
            ways["Rewrite the file"] = plan.whole
            details += [
                "Rewriting the file saves every change. "
                + " ".join(_sentences(plan.whole.losses + plan.whole.cautions))
            ]
        if not ways:
            self._tell(f"Nothing was saved to {name}. {plan.obstacle}. You can export the palette instead.")
            return None
        return ways.get(dialogs.choose(self._window, question, details, list(ways)) or "")

    def _report_saved(self, palette: Palette, saving: Saving, changed: list[Path]) -> None:
        assert palette.link
        self._state.library.note_saved(palette, saving.palette)
        name = files.names_within(Path(palette.link.path), changed) or _file_name(palette)
        self._tell("\n".join([f"Saved {name}.", *_sentences(saving.notes)]), brief=not saving.notes)

    def reload(self, palette: Palette) -> None:
        """Read the palette's file again. No question is asked, because this can be undone."""

        def show_reloaded(read: tuple[Palette, list[str]]) -> None:
            dropped = Changes.of(palette).count
            self._state.library.reload(palette, read[0])
            undo = f" Undo brings back your {count_of(dropped, 'change')}." if dropped else ""
            self._tell("\n".join([f"Reloaded {_file_name(palette)}.{undo}", *read[1]]), brief=not (dropped or read[1]))

        if palette.link and not self.worker.busy:
            path = Path(palette.link.path)
            press = self._state.settings.inking_press
            self.worker.start(lambda _: files.load(path, press), show_reloaded)
