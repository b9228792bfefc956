"""A sketch's first page: words, large swatches with locks, handles, and the versions that are kept."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QComboBox, QWidget

from app.panels.palettes.swatch_bar import SwatchBar
from app.state.app_state import AppState
from app.workspaces.palette.ideas.commands import IdeaCommands
from app.workspaces.palette.ideas.handle_pane import HandlePane
from app.workspaces.palette.page import PalettePart
from colourmodels.ideas.sketches import MOST_KEPT
from colourmodels.ideas.suggesting import SIZES
from colourmodels.palettes.looseness import is_sketch
from widgets.controls.buttons import Choice, button, icon_button, icon_menu_button
from widgets.controls.labels import Message, SteadyLabel, menu_text
from widgets.controls.layouts import PAD, column, holder, row
from widgets.controls.menus import empty_menu
from widgets.ideas.kept_row import KeptRow
from widgets.ideas.stripes import Stripes
from widgets.ideas.words_field import WordsField
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import announce

_HINT = "Lock the colours that you like, and press Space for more."
_PANE_SHARE = 0.33
_PANE_WIDTHS = (216, 440)
_ROOM_FOR_THE_PANE = 520
_LINE_HEIGHT = 30


class IdeasPage(PalettePart):
    def __init__(self, state: AppState, commands: IdeaCommands) -> None:
        super().__init__(state)
        self._commands = commands
        self._shown_words: tuple[str, str] | None = None
        self.words = WordsField()
        self.words.entered.connect(self.suggest)
        self.words.left.connect(self._leave_words)
        self.more = button("More ideas", self.suggest, "Replace the colours that are not locked (Space)", "main")
        self.back = icon_button("left", "Previous idea", partial(commands.go, -1), "Previous idea (,)")
        self.forward = icon_button("right", "Next idea", partial(commands.go, 1), "Next idea (.)")
        self.count = Choice("Number of colours", {str(size): f"{size} colours" for size in SIZES})
        self.count.chosen.connect(lambda size: commands.resize(int(size)))
        self.options, self.menu = icon_menu_button("more", "Options for ideas")
        self.menu.aboutToShow.connect(self._fill_menu)
        self.message = Message()
        self.stripes = Stripes()
        self.stripes.lock_flipped.connect(commands.flip_lock)
        self.bar = SwatchBar(state, self.stripes)
        self.bar.setMaximumWidth(288)
        self._hint = SteadyLabel("muted")
        self.pane = HandlePane(state)
        self.keep = button("Keep", commands.keep, "Keep these colours, to compare with others (Ctrl+K)")
        self.kept = KeptRow(MOST_KEPT)
        self.kept.chosen.connect(commands.bring_back)
        self.kept.removed.connect(commands.stop_keeping)

        top = row(self.words, self.more, row(self.back, self.forward, gap=0), self.count, self.options)
        top.setStretchFactor(self.words, 1)
        line = row(self._hint, self.bar, None)
        for part in (self._hint, self.bar):
            line.setStretchFactor(part, 1000)
        under = holder(line)
        under.setFixedHeight(_LINE_HEIGHT)
        middle = row(column(self.stripes, under, self.bar.message, self.message, gap=4), self.pane, gap=PAD)
        middle.setStretch(0, 1)
        bottom = row(self.keep, self.kept)
        bottom.setStretchFactor(self.kept, 1)
        layout = column(top, middle, bottom, gap=12)
        layout.setStretch(1, 1)
        self.setLayout(layout)

        self._space = QShortcut(QKeySequence("Space"), self, self.suggest)
        QShortcut(QKeySequence("Ctrl+K"), self, commands.keep)
        QShortcut(QKeySequence(","), self, partial(commands.go, -1))
        QShortcut(QKeySequence("."), self, partial(commands.go, 1))
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._share_space)
        commands.remarked.connect(self.refresh)

    def _share_space(self, _old: QWidget | None, focused: QWidget | None) -> None:
        """Leave Space to a control that has its own use for it."""
        has_own_use = isinstance(focused, QAbstractButton | QComboBox | QAbstractItemView)
        self._space.setEnabled(focused is self.stripes or not has_own_use)

    def resizeEvent(self, event: QResizeEvent) -> None:
        least, most = _PANE_WIDTHS
        self.pane.setFixedWidth(min(max(round(self.width() * _PANE_SHARE), least), most))
        self.pane.setVisible(self.width() >= _ROOM_FOR_THE_PANE)

    def suggest(self, _words: str = "") -> None:
        """Get another idea, for whatever the field holds."""
        commands = self._commands
        words = self.words.text().strip()
        commands.suggest(replace(commands.brief, words=words))
        if commands.brief.words == words:
            if self.words.hasFocus():
                self._leave_words()
            announce(self, "; ".join(colour_words(swatch.colour) for swatch in self.state.library.shown))

    def _leave_words(self) -> None:
        self.words.setText(self._commands.brief.words)
        self.stripes.setFocus()

    def _fill_menu(self) -> None:
        commands = self._commands
        brief = commands.brief
        settings = self.state.settings
        empty_menu(self.menu)
        self.menu.addAction("Build on the current colour", commands.lock_in_current_colour)
        self.menu.addAction("From a picture…", commands.ask_for_picture)
        if brief.picture:
            self.menu.addAction("Stop using the picture", partial(commands.suggest, replace(brief, picture=())))
        self.menu.addSeparator()
        switches = [
            (
                "With a pair for text",
                brief.readable,
                partial(commands.suggest, replace(brief, readable=not brief.readable)),
            ),
            (
                "Apart for colour-blind readers",
                brief.apart,
                partial(commands.suggest, replace(brief, apart=not brief.apart)),
            ),
        ]
        if settings.press:
            flip = partial(self.state.current_settings.change, keep_inside=not settings.keep_inside)
            switches.append((menu_text(f"Held to {settings.press.name}"), settings.keep_inside, flip))
        for text, is_on, action in switches:
            item = self.menu.addAction(text, action)
            item.setCheckable(True)
            item.setChecked(is_on)

    def refresh(self) -> None:
        palette = self.state.library.palette
        if not is_sketch(palette):
            return
        commands = self._commands
        brief = commands.brief
        if self._shown_words != (palette.id, brief.words):
            self._shown_words = palette.id, brief.words
            self.words.setText(brief.words)
        self.bar.refresh()
        self.stripes.show_dragging(self.state.library.in_gesture)
        self.stripes.show_locks(brief.locked)
        self._hint.show_text(f"From a picture. {_HINT}" if brief.picture else _HINT)
        self._hint.setVisible(self.bar.isHidden())
        self.message.say(commands.remark)
        self.count.show_choice(str(max(len(palette.swatches), SIZES[0])))
        self.back.setEnabled(commands.beside(-1) is not None)
        self.forward.setEnabled(commands.beside(1) is not None)
        self.keep.setEnabled(palette.swatches not in palette.kept)
        self.kept.show_versions(palette.kept, palette.swatches)
