"""The top of the empty Palette page, for someone who has no colour yet."""

from functools import partial

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QFrame

from app.workspaces.palette.ideas.commands import IdeaCommands
from colourmodels.ideas.suggesting import Wish, suggest
from colourmodels.ideas.words import read_words
from widgets.controls.buttons import button
from widgets.controls.labels import Message, label
from widgets.controls.layouts import column, holder, row
from widgets.ideas.sample import PaletteSample
from widgets.ideas.words_field import WordsField

_EXAMPLES = ("warm earthy", "pastel", "muted nordic", "neon")
_WIDTH = 420


class IdeasStart(QFrame):
    def __init__(self, commands: IdeaCommands) -> None:
        super().__init__()
        heading = label("What is the palette for?", "title")
        heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.words = WordsField()
        self.words.setPlaceholderText("A warm, earthy palette for a bakery")
        self.words.setProperty("main", True)
        self.words.entered.connect(commands.start)
        self.words.left.connect(self._leave_words)
        self.go = button(
            "Get ideas", lambda: commands.start(self.words.text().strip()), "With or without words", "main"
        )
        self.message = Message()
        commands.remarked.connect(lambda: self.message.say(commands.remark if self.isVisible() else ""))
        self.examples = [PaletteSample(words) for words in _EXAMPLES]
        for example in self.examples:
            example.show_colours(suggest(Wish(words=read_words(example.text())), np.random.default_rng(0)).colours)
            example.clicked.connect(partial(self._start_example, commands, example.text()))
        self.from_colour = button("From the current colour", commands.start_from_colour, role="flat")
        self.from_picture = button("From a picture…", commands.ask_for_picture, role="flat")
        others = row(None, self.from_colour, self.from_picture, None)
        body = holder(
            column(heading, row(self.words, self.go), self.message, row(*self.examples, gap=2), others, gap=10)
        )
        body.setFixedWidth(_WIDTH)
        self.setLayout(row(None, body, None))

    def _start_example(self, commands: IdeaCommands, words: str, _checked: bool = False) -> None:
        commands.start(words)

    def _leave_words(self) -> None:
        """Give up the keys, so that the window's one-letter shortcuts work."""
        self.words.clear()
        self.setFocus()

    def hideEvent(self, event: QHideEvent) -> None:
        self.message.say("")
