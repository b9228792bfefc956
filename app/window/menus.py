"""The menu bar, which also holds the shortcuts."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from app import __version__
from app.pick.view_options import VIEWS
from app.state.settings import COMPACT, SAMPLE_SIZES, THEMES, WORKSPACES, Settings
from app.window import dialogs
from app.window.clipboard import copy_colour, fill_notation_menu
from colourmodels.gamuts import GAMUTS
from colourmodels.spaces import models
from widgets.views.spec import Overlay

if TYPE_CHECKING:
    from app.window.main import MainWindow

Key = QKeySequence.StandardKey
OVERLAYS = {each.value: each.value.capitalize() for each in Overlay}
SAMPLES = {size: "1 pixel" if size == 1 else f"Average of {size} × {size}" for size in SAMPLE_SIZES}
GAMUT_NAMES = {key: gamut.name for key, gamut in GAMUTS.items()}


def add(menu: QMenu, text: str, action: Callable[[], object], *keys: str | Key) -> QAction:
    made = menu.addAction(text)
    made.triggered.connect(lambda: action())
    sequences = [
        each
        for key in keys
        for each in ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    ]
    # The same key twice would be ambiguous, and do nothing.
    made.setShortcuts(list({sequence.toString(): sequence for sequence in sequences}.values()))
    return made


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self._window, self._studio = window, window.studio
        self._ticks: list[tuple[QAction, Callable[[Settings], bool]]] = []
        fillers = self._fill_file, self._fill_edit, self._fill_model, self._fill_view, self._fill_help
        self.menus = [window.menuBar().addMenu(title) for title in ("&File", "&Edit", "&Model", "&View", "&Help")]
        for fill, menu in zip(fillers, self.menus, strict=True):
            fill(menu)
        self._studio.preferences.changed.connect(self._tick)
        self._tick()

    def _tick(self) -> None:
        for action, is_on in self._ticks:
            action.setChecked(is_on(self._studio.settings))

    def _ticked(self, action: QAction, is_on: Callable[[Settings], bool]) -> None:
        action.setCheckable(True)
        action.triggered.connect(self._tick)
        self._ticks.append((action, is_on))

    def _choices(
        self, menu: QMenu, field: str, choices: Mapping[Any, str], keys: Mapping[str, str] | None = None
    ) -> None:
        for value, text in choices.items():
            shortcut = [keys[value]] if keys else []
            action = add(menu, text, partial(self._studio.preferences.change, **{field: value}), *shortcut)
            self._ticked(action, partial(_is, field, value))

    def _switch(self, menu: QMenu, text: str, field: str, *keys: str) -> None:
        def flip() -> None:
            self._studio.preferences.change(**{field: not getattr(self._studio.settings, field)})

        self._ticked(add(menu, text, flip, *keys), partial(_is, field, True))

    def _fill_file(self, menu: QMenu) -> None:
        window = self._window
        add(menu, "&Open…", window.intake.ask, Key.Open)
        add(menu, "&New palette", window.palette_actions.new, Key.New)
        add(menu, "&Export palette…", window.palette_actions.export, "Ctrl+E")
        menu.addSeparator()
        add(menu, "&Quit", self._window.close, "Ctrl+Q")

    def _fill_edit(self, menu: QMenu) -> None:
        studio, window = self._studio, self._window
        undo = add(menu, "&Undo", studio.undo, Key.Undo)
        redo = add(menu, "&Redo", studio.redo, "Ctrl+Shift+Z", "Ctrl+Y")
        for action, changed in ((undo, studio.history.canUndoChanged), (redo, studio.history.canRedoChanged)):
            action.setEnabled(False)
            changed.connect(action.setEnabled)
        menu.addSeparator()
        add(menu, "&Copy colour", lambda: window.readout.copy(), Key.Copy)
        copy_as = menu.addMenu("Copy &as")
        copy_as.aboutToShow.connect(lambda: fill_notation_menu(copy_as, studio, partial(copy_colour, studio)))
        add(menu, "&Paste", window.intake.paste, Key.Paste)
        add(menu, "&Type a colour", window.focus_text, "Ctrl+L")
        menu.addSeparator()
        add(menu, "A&dd to the palette", window.palette_actions.add_current, "A")
        add(menu, "Pick from the &screen", window.pick_from_screen, "I")
        self._choices(menu.addMenu("&Eyedropper size"), "sample", SAMPLES)
        add(menu, "Back to the pre&vious colour", lambda: studio.current.choose(studio.current.previous), "X")

    def _fill_model(self, menu: QMenu) -> None:
        self._choices(menu, "model", {each.key: each.name for each in models()})
        menu.addSeparator()
        add(menu, "&Next model", partial(self._step_model, 1), "M")
        add(menu, "&Previous model", partial(self._step_model, -1), "Shift+M")
        studio = self._studio
        flip = add(
            menu,
            "&Relative chroma (Sc)",
            lambda: studio.preferences.set(studio.settings.with_sc(not _has_sc(studio.settings))),
            "R",
        )
        self._ticked(flip, _has_sc)

    def _step_model(self, step: int) -> None:
        keys = [each.key for each in models()]
        self._studio.preferences.change(model=keys[(keys.index(self._studio.settings.model) + step) % len(keys)])

    def _fill_view(self, menu: QMenu) -> None:
        self._choices(menu, "workspace", WORKSPACES, {key: f"Ctrl+{n}" for n, key in enumerate(WORKSPACES, 1)})
        self._ticked(add(menu, "Co&mpact, on top", self._flip_compact, "Ctrl+T"), partial(_is, "workspace", COMPACT))
        menu.addSeparator()
        for key, text in VIEWS.items():
            self._ticked(add(menu, f"&{text}", partial(self._show_view, key), key[0]), partial(_shows_view, key))
        self._switch(menu, "Disk in s&egments", "segments")
        self._switch(menu, "Slice as a s&trip", "strip")
        menu.addSeparator()
        self._choices(menu.addMenu("&Gamut"), "gamut", GAMUT_NAMES)
        self._choices(menu.addMenu("O&ut of gamut"), "overlay", OVERLAYS)
        self._switch(menu, "&Keep drags in gamut", "keep_inside", "K")
        menu.addSeparator()
        studio = self._studio
        shelf = add(menu, "&Palette and tools", lambda: studio.show_shelf(not studio.settings.shows_shelf), "P")
        self._ticked(shelf, partial(_is, "shows_shelf", True))
        self._switch(menu, "Palette as d&ots on the views", "dots")
        self._switch(menu, "Picture as a &cloud on the views", "cloud")
        self._choices(menu.addMenu("&Appearance"), "theme", {theme: f"&{theme.capitalize()}" for theme in THEMES})

    def _flip_compact(self) -> None:
        self._studio.preferences.change(workspace="pick" if self._studio.settings.workspace == COMPACT else COMPACT)

    def _show_view(self, key: str) -> None:
        self._studio.preferences.change(**{_view_field(self._studio.settings): key})

    def _fill_help(self, menu: QMenu) -> None:
        add(menu, "&Shortcuts", self._show_shortcuts, "F1", "?")
        about = f"Huewright {__version__}\n\nOne colour in many models, with the edge of the gamut in view."
        add(menu, "&About Huewright", lambda: dialogs.inform(self._window, "About Huewright", about))

    def _show_shortcuts(self) -> None:
        from app.window.shortcuts import ShortcutSheet

        ShortcutSheet(self._window, self.menus).open()


def _is(field: str, value: object, settings: Settings) -> bool:
    return bool(getattr(settings, field) == value)


def _view_field(settings: Settings) -> str:
    return "compare_view" if settings.workspace == "compare" else "view"


def _shows_view(key: str, settings: Settings) -> bool:
    return _is(_view_field(settings), key, settings)


def _has_sc(settings: Settings) -> bool:
    return settings.active.relative_to is not None
