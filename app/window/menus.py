"""The menu bar, which also holds the shortcuts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from app import __version__
from app.desktop import SAMPLE_SIZES
from app.panels.palettes.actions import PaletteActions
from app.panels.view_options import VIEWS
from app.state.app_state import AppState
from app.state.settings import COMPACT, THEMES, WORKSPACES, Settings
from app.ui import dialogs
from app.ui.clipboard import copy_colour, fill_notation_menu
from app.window.profile_menus import fill_display_menu, fill_gamut_menu
from colourmodels.spaces import models

Key = QKeySequence.StandardKey
SAMPLES = {size: "1 pixel" if size == 1 else f"Average of {size} × {size}" for size in SAMPLE_SIZES}


def add(menu: QMenu, text: str, action: Callable[[], object], *keys: str | Key) -> QAction:
    made = menu.addAction(text)
    made.triggered.connect(lambda: action())
    sequences = [
        binding
        for key in keys
        for binding in ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    ]
    # The same key twice would be ambiguous, and do nothing.
    made.setShortcuts(list({sequence.toString(): sequence for sequence in sequences}.values()))
    return made


@dataclass(frozen=True)
class WindowActions:
    """What the menus ask of the window."""

    open: Callable[[], object]
    open_folder: Callable[[], object]
    capture_screen: Callable[[], object]
    paste: Callable[[], object]
    copy: Callable[[], object]
    type_colour: Callable[[], object]
    pick_from_screen: Callable[[], object]
    palette: PaletteActions


class Menus:
    def __init__(self, state: AppState, window: QMainWindow, actions: WindowActions) -> None:
        self._state = state
        self._window = window
        self._actions = actions
        self._ticks: list[tuple[QAction, Callable[[Settings], bool]]] = []
        fillers = self._fill_file, self._fill_edit, self._fill_model, self._fill_view, self._fill_help
        self.menus = [window.menuBar().addMenu(title) for title in ("&File", "&Edit", "&Model", "&View", "&Help")]
        for fill, menu in zip(fillers, self.menus, strict=True):
            fill(menu)
        self._state.current_settings.changed.connect(self._tick)
        self._tick()

    def _tick(self) -> None:
        for action, is_on in self._ticks:
            action.setChecked(is_on(self._state.settings))

    def _tick_when(self, action: QAction, is_on: Callable[[Settings], bool]) -> None:
        action.setCheckable(True)
        action.triggered.connect(self._tick)
        self._ticks.append((action, is_on))

    def _add_choices(
        self, menu: QMenu, field: str, choices: Mapping[Any, str], keys: Mapping[str, str] | None = None
    ) -> None:
        for value, text in choices.items():
            shortcut = [keys[value]] if keys else []
            action = add(menu, text, partial(self._state.current_settings.change, **{field: value}), *shortcut)
            self._tick_when(action, partial(_setting_equals, field, value))

    def _fill_on_opening(self, menu: QMenu, fill: Callable[[QMenu, AppState, QWidget], None]) -> None:
        menu.aboutToShow.connect(partial(fill, menu, self._state, self._window))

    def _add_switch(self, menu: QMenu, text: str, field: str, *keys: str) -> None:
        def flip() -> None:
            self._state.current_settings.change(**{field: not getattr(self._state.settings, field)})

        self._tick_when(add(menu, text, flip, *keys), partial(_setting_equals, field, True))

    def _fill_file(self, menu: QMenu) -> None:
        actions = self._actions
        add(menu, "&Open…", actions.open, Key.Open)
        add(menu, "Open &folder…", actions.open_folder, "Ctrl+Shift+O")
        add(menu, "&Capture the screen", actions.capture_screen, "Shift+I")
        add(menu, "&New empty palette", actions.palette.new, Key.New)
        add(menu, "&Save palette", actions.palette.save, "Ctrl+S")
        add(menu, "&Export palette…", actions.palette.export, "Ctrl+E")
        add(menu, "Export a &board…", actions.palette.export_board, "Ctrl+B")
        menu.addSeparator()
        add(menu, "&Quit", self._window.close, "Ctrl+Q")

    def _fill_edit(self, menu: QMenu) -> None:
        state = self._state
        actions = self._actions
        undo = add(menu, "&Undo", state.undo, Key.Undo)
        redo = add(menu, "&Redo", state.redo, "Ctrl+Shift+Z", "Ctrl+Y")
        for action, changed in ((undo, state.history.canUndoChanged), (redo, state.history.canRedoChanged)):
            action.setEnabled(False)
            changed.connect(action.setEnabled)
        menu.addSeparator()
        add(menu, "&Copy colour", actions.copy, Key.Copy)
        copy_as = menu.addMenu("Copy &as")
        copy_as.aboutToShow.connect(lambda: fill_notation_menu(copy_as, state, partial(copy_colour, state)))
        add(menu, "&Paste", actions.paste, Key.Paste)
        add(menu, "&Type a colour", actions.type_colour, "Ctrl+L")
        menu.addSeparator()
        add(menu, "A&dd to palette", actions.palette.add_current, "A")
        add(menu, "Pick from the &screen", actions.pick_from_screen, "I")
        self._add_switch(menu, "Cop&y each picked colour", "copy_picks")
        self._add_choices(menu.addMenu("&Eyedropper size"), "sample", SAMPLES)
        add(menu, "Back to the pre&vious colour", lambda: state.current.choose(state.current.previous), "X")

    def _fill_model(self, menu: QMenu) -> None:
        self._add_choices(menu, "model", {model.key: model.name for model in models()})
        menu.addSeparator()
        add(menu, "&Next model", partial(self._step_model, 1), "M")
        add(menu, "&Previous model", partial(self._step_model, -1), "Shift+M")
        state = self._state
        flip = add(
            menu,
            "&Relative chroma (Sc)",
            lambda: state.current_settings.set(state.settings.with_sc(not _has_sc(state.settings))),
            "R",
        )
        self._tick_when(flip, _has_sc)

    def _step_model(self, step: int) -> None:
        keys = [model.key for model in models()]
        self._state.current_settings.change(model=keys[(keys.index(self._state.settings.model) + step) % len(keys)])

    def _fill_view(self, menu: QMenu) -> None:
        self._add_choices(menu, "workspace", WORKSPACES, {key: f"Ctrl+{n}" for n, key in enumerate(WORKSPACES, 1)})
        self._tick_when(
            add(menu, "Co&mpact, on top", self._flip_compact, "Ctrl+T"), partial(_setting_equals, "workspace", COMPACT)
        )
        menu.addSeparator()
        taken = ""
        for key, text in VIEWS.items():
            letter = next(character for character in key if character not in taken)
            taken += letter
            action = add(
                menu,
                text.replace(letter, f"&{letter}", 1) if key[0] != letter else f"&{text}",
                partial(self._show_view, key),
                letter,
            )
            self._tick_when(action, partial(_shows_view, key))
        self._add_switch(menu, "Disk in segme&nts", "segments")
        self._add_switch(menu, "Slice as a s&trip", "strip")
        self._add_switch(menu, "&Align hues", "aligned")
        menu.addSeparator()
        self._fill_on_opening(menu.addMenu("&Gamut"), fill_gamut_menu)
        self._add_switch(menu, "&Keep in gamut", "keep_inside", "K")
        menu.addSeparator()
        state = self._state
        palette_column = add(
            menu, "Side&bar", lambda: state.show_palette_column(not state.settings.shows_palette_column), "P"
        )
        self._tick_when(palette_column, partial(_setting_equals, "shows_palette_column", True))
        self._add_switch(menu, "Palette as d&ots on the views", "dots")
        self._add_switch(menu, "Pi&cture as specks on the views", "show_specks")
        self._fill_on_opening(menu.addMenu("Displa&y"), fill_display_menu)
        self._add_choices(menu.addMenu("App&earance"), "theme", {theme: f"&{theme.capitalize()}" for theme in THEMES})

    def _flip_compact(self) -> None:
        self._state.current_settings.change(workspace="pick" if self._state.settings.workspace == COMPACT else COMPACT)

    def _show_view(self, key: str) -> None:
        self._state.current_settings.change(**{_view_field(self._state.settings): key}, compare_job="")

    def _fill_help(self, menu: QMenu) -> None:
        add(menu, "&Shortcuts", self._show_shortcuts, "F1", "?")
        about = f"Huewright {__version__}\n\nOne colour in many models, with the edge of the gamut in view."
        add(menu, "&About Huewright", lambda: dialogs.inform(self._window, "About Huewright", about))

    def _show_shortcuts(self) -> None:
        from app.window.shortcuts import ShortcutSheet

        ShortcutSheet(self._window, self.menus).open()


def _setting_equals(field: str, value: object, settings: Settings) -> bool:
    return bool(getattr(settings, field) == value)


def _view_field(settings: Settings) -> str:
    return "compare_view" if settings.workspace == "compare" else "view"


def _shows_view(key: str, settings: Settings) -> bool:
    advising = settings.workspace == "compare" and bool(settings.compare_job)
    return _setting_equals(_view_field(settings), key, settings) and not advising


def _has_sc(settings: Settings) -> bool:
    return settings.active.relative_to is not None
