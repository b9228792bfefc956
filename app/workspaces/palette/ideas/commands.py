"""What can be done with ideas. Each command is one step to undo, and replaces colours only in a sketch."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.ui import dialogs
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress, part
from colourmodels.ideas import sketches
from colourmodels.ideas.suggesting import PICTURE_COLOURS, USUAL_SIZE
from colourmodels.ideas.trail import Trail, Version
from colourmodels.ideas.words import describe_unknown, read_words
from colourmodels.palettes.looseness import is_loose, is_sketch
from colourmodels.palettes.palette import Brief, Palette, Swatch, new_id

SEED: int | None = None
"""With none, each run of the program gives other ideas."""
_GIVEN_NAMES = ("My palette", "Palette")


def _is_named(palette: Palette, *names: str) -> bool:
    """Return whether the palette has one of these names, perhaps with the number that tells it from another."""
    return palette.name in names or re.sub(" [0-9]+$", "", palette.name) in names


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:]}."


def _colours_in(path: Path, progress: Progress) -> tuple[Colour, ...]:
    from app.files.pictures import load
    from colourmodels.images.extraction import extract

    picture = load(path, part(progress, 0, 0.5)).picture
    if not (found := extract(picture, PICTURE_COLOURS, part(progress, 0.5, 1))):
        raise ValueError(f"{path.name} is wholly transparent")
    return tuple(entry.colour for entry in found)


class IdeaCommands(QObject):
    remarked = Signal()

    def __init__(self, state: AppState, parent: QWidget) -> None:
        super().__init__(parent)
        self._state = state
        self._parent = parent
        self.random = np.random.default_rng(SEED)
        self._trails = defaultdict[str, Trail](Trail)
        self._remark: tuple[Palette | None, str] = None, ""
        self._worker = state.new_worker()
        self._worker.failed.connect(lambda cause: state.notify(f"The picture gave no ideas: {cause}.", "ideas"))

    @property
    def _palette(self) -> Palette:
        return self._state.library.palette

    @property
    def brief(self) -> Brief:
        return sketches.brief_of(self._palette)

    @property
    def remark(self) -> str:
        """What the last command could not do. It holds until the palette changes."""
        about, text = self._remark
        return text if about is self._palette else ""

    def _say(self, *causes: str) -> None:
        self._remark = self._palette, " ".join(map(_sentence, causes))
        self.remarked.emit()

    def _settle(self) -> None:
        """End any edit by hand, and note its result, so that going back finds it."""
        self._state.editing.stop()
        self._state.current.commit()
        if is_sketch(self._palette):
            self._trails[self._palette.id].visit(self._palette.swatches)

    def _filled(self, palette: Palette, places: Sequence[Swatch | None]) -> tuple[Palette, list[str]]:
        settings = self._state.settings
        gamut = settings.chosen_gamut if settings.keep_inside else SRGB
        filled, warnings = sketches.fill_places(palette, places, gamut, self.random)
        self._trails[palette.id].add(filled.swatches)
        words = read_words(sketches.brief_of(palette).words)
        return filled, [f"left out the {describe_unknown(words)}", *warnings] if words.unknown else list(warnings)

    def _refuses(self, text: str) -> bool:
        """Say so if none of the words is known, since any idea would then have nothing to do with them."""
        words = read_words(text)
        if refused := bool(words.unknown and not words.understood):
            self._say(describe_unknown(words), "press Down in the field to list the known words")
        return refused

    def start(
        self, words: str = "", given: Sequence[Swatch] = (), picture: tuple[Colour, ...] = (), name: str = ""
    ) -> None:
        """Make a sketch with the given swatches locked. An empty palette becomes it; any other is left as it is."""
        if self._refuses(words):
            return
        self._settle()
        library = self._state.library
        copies = [replace(swatch, id=new_id()) for swatch in given]
        brief = Brief(words=words, locked=frozenset(swatch.id for swatch in copies), picture=picture)
        present = self._palette
        is_spare = not present.swatches and present.link is None and present.last_export is None
        sketch = Palette(name or sketches.title_for(brief), brief=brief)
        if present.artwork:
            sketch = replace(sketch, artwork=replace(present.artwork, variant=0, fixed=()))
        if is_spare:
            has_own_name = not _is_named(present, *_GIVEN_NAMES)
            sketch = replace(
                sketch, id=present.id, name=present.name if has_own_name else sketch.name, kept=present.kept
            )
        sketch, warnings = self._filled(sketch, [*copies, *[None] * (USUAL_SIZE - len(copies))])
        if is_spare:
            library.edit("get ideas", sketch)
        else:
            library.add_palette(sketch)
        self._state.current_settings.change(palette_page="colours")
        self._say(*warnings)

    def start_from_palette(self) -> None:
        if is_loose(self._palette):
            self.start(given=self._palette.swatches, name=f"{self._palette.name} ideas")

    def start_from_colour(self) -> None:
        self.start(given=[Swatch(self._state.selection.colour)])

    def ask_for_picture(self) -> None:
        from app.files.pictures import PICTURE_PATTERNS

        if paths := dialogs.ask_to_open(self._parent, "Ideas from a picture", f"Pictures ({PICTURE_PATTERNS})"):
            self.use_picture(paths[0])

    def use_picture(self, path: Path) -> None:
        asked_for = self._palette.id

        def take(colours: tuple[Colour, ...]) -> None:
            self._state.notify("", "ideas")
            if is_sketch(self._palette) and self._palette.id == asked_for:
                self.suggest(replace(self.brief, picture=colours))
            else:
                self.start(picture=colours, name=path.stem)

        self._state.notify(f"Reading {path.name}…", "ideas")
        self._worker.start(lambda progress: _colours_in(path, progress), take)

    def suggest(self, brief: Brief | None = None) -> None:
        """Replace the colours that are not locked, to a new brief if one is given."""
        brief = brief or self.brief
        if not is_sketch(self._palette) or self._refuses(brief.words):
            return
        self._settle()
        palette = replace(self._palette, brief=brief)
        if brief.words != self.brief.words and _is_named(palette, sketches.title_for(self.brief)):
            palette = replace(palette, name=sketches.title_for(brief))
        places = sketches.locked_places(palette)
        palette, warnings = self._filled(palette, places)
        self._state.library.edit("get ideas", palette)
        self._say(*(["every colour is locked, so unlock one or have more colours"] if all(places) else warnings))

    def resize(self, size: int) -> None:
        self._settle()
        try:
            places = sketches.places_at_size(self._palette, size)
        except ValueError as error:
            self._say(str(error))
            return
        palette, warnings = self._filled(self._palette, places)
        self._state.library.edit("change the number of colours", palette)
        self._say(*warnings)

    def lock_in_current_colour(self) -> None:
        """Put the current colour, locked, in the first place that is not."""
        self._settle()
        places = sketches.locked_places(self._palette)
        if all(places):
            self._say("every colour is locked, so unlock one to make room")
            return
        swatch = places[places.index(None)] = Swatch(self._state.selection.colour)
        brief = replace(self.brief, locked=self.brief.locked | {swatch.id})
        palette, warnings = self._filled(replace(self._palette, brief=brief), places)
        self._state.library.edit("get ideas", palette)
        self._say(*warnings)

    def flip_lock(self, place: int) -> None:
        self._state.current.commit()
        brief = replace(self.brief, locked=self.brief.locked ^ {self._palette.swatches[place].id})
        self._state.library.edit("lock or unlock", replace(self._palette, brief=brief))

    def beside(self, step: int) -> Version | None:
        return self._trails[self._palette.id].beside(self._palette.swatches, step)

    def _show(self, version: Version) -> None:
        self._trails[self._palette.id].visit(version)
        self._state.library.set_swatches("go to another idea", version)

    def go(self, step: int) -> None:
        self._settle()
        if version := self.beside(step):
            self._show(version)

    def keep(self) -> None:
        self._state.current.commit()
        try:
            self._state.library.edit("keep", sketches.with_version_kept(self._palette))
        except ValueError as error:
            self._say(str(error))

    def bring_back(self, place: int) -> None:
        self._settle()
        self._show(self._palette.kept[place])

    def stop_keeping(self, place: int) -> None:
        self._state.current.commit()
        kept = self._palette.kept
        self._state.library.edit("stop keeping", replace(self._palette, kept=kept[:place] + kept[place + 1 :]))
