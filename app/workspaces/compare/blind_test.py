"""A blind test of the chosen models, in three clicks."""

import math
import random
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QWidget

from app.state.app_state import AppState
from app.workspaces.compare.paper_test import PAPER, PaperTest
from app.workspaces.compare.using import USE, use_model
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from widgets.compare.blind_disks import QUESTIONS, BlindDisk
from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, column, holder, row

_LETTERS = "ABCDEFGH"


def candidates(keys: Sequence[str]) -> list[Model]:
    """Return the distinct models to test, all with Sc, which makes YCH and YScH one.

    If that leaves only one, the paper's five are used instead.
    """
    found = list(dict.fromkeys(find_model(key).relative() for key in keys))
    return found if len(found) > 1 else candidates(list(PAPER))


def winner(votes: Sequence[int]) -> int:
    """Return the most frequent vote. The last settles a tie, since it says what the user would rather work with."""
    return max(reversed(votes), key=votes.count)


class BlindTest(QDialog):
    def __init__(self, state: AppState, parent: QWidget, chance: random.Random | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Blind test")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._state = state
        self._parent = parent
        models = candidates(state.settings.compared)
        self.order = (chance or random.Random()).sample(models, len(models))
        self.votes: list[int] = []
        self.heading = label(role="heading", wrap=True)
        self.note = label(role="muted", wrap=True)
        # So that the disks stay put from one question to the next.
        self.note.setMinimumHeight(2 * self.note.fontMetrics().lineSpacing())
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        letters = list(enumerate(_LETTERS[: len(models)]))
        self.disks = [BlindDisk(self.order[index], 1, f"Disk {letter}") for index, letter in letters]
        self.choices = [button(f"Choose {letter}", partial(self._vote, index)) for index, letter in letters]
        self.names = [label() for _ in letters]
        self.paper = button("The paper's test…", self._take_paper, "Score the five models of the YCH paper")
        self.back = button("Back", self._go_back)
        self.use = button(USE, self._use)
        footer = row(self.paper, None, self.back, self.use, button("Close", self.close))
        body = column(column(self.heading, self.note, gap=GAP // 2), grid := self._make_grid(), footer, pad=PAD)
        body.setStretchFactor(grid, 1)
        self.setLayout(column(holder(body, "stage")))
        self.resize(parent.window().size().boundedTo(QSize(1000, 700)) * 0.92)
        self._show_step()

    def _make_grid(self) -> QGridLayout:
        count = len(self.order)
        across = count if count <= 3 else math.ceil(count / 2)
        grid = QGridLayout()
        grid.setSpacing(GAP // 2)
        for index, (disk, choice, name) in enumerate(zip(self.disks, self.choices, self.names, strict=True)):
            line, place = divmod(index, across)
            disk.setCursor(Qt.CursorShape.PointingHandCursor)
            disk.clicked.connect(partial(self._vote, index))
            name.setMinimumHeight(choice.sizeHint().height())
            grid.addWidget(disk, 2 * line, place)
            for widget in (choice, name):
                grid.addWidget(widget, 2 * line + 1, place, Qt.AlignmentFlag.AlignHCenter)
            grid.setRowStretch(2 * line, 1)
            grid.setColumnStretch(place, 1)
        return grid

    @property
    def _done(self) -> bool:
        return len(self.votes) == len(QUESTIONS)

    def _vote(self, index: int) -> None:
        if not self._done:
            self.votes.append(index)
            self._show_step()

    def _go_back(self) -> None:
        self.votes.pop()
        self._show_step()

    def _show_step(self) -> None:
        done = self._done
        self.use.setVisible(done)
        # Once the names are out, another answer would not be blind.
        self.back.setVisible(not done)
        if not self.votes and self.back.hasFocus():
            self.choices[0].setFocus()
        self.back.setEnabled(bool(self.votes))
        for disk, choice, name in zip(self.disks, self.choices, self.names, strict=True):
            choice.setVisible(not done)
            name.setVisible(done)
            if done:
                disk.unsetCursor()
        if done:
            self._show_result()
            return
        question = QUESTIONS[len(self.votes)]
        self.heading.setText(f"{len(self.votes) + 1} of {len(QUESTIONS)}: {question.text}")
        self.note.setText(question.explanation)
        for disk, choice in zip(self.disks, self.choices, strict=True):
            disk.show_saturation(question.saturation)
            choice.setAccessibleDescription(self.heading.text())

    def _show_result(self) -> None:
        best = winner(self.votes)
        model = self.order[best]
        count = self.votes.count(best)
        self.heading.setText(f"Your winner is {model.name}.")
        tally = f"You chose it for {count} of the {len(QUESTIONS)} questions."
        self.note.setText(f"{tally if count > 1 else 'It was a tie, which your last answer settled.'} {model.summary}")
        for index, (name, candidate) in enumerate(zip(self.names, self.order, strict=True)):
            won = [question.name.lower() for question, vote in zip(QUESTIONS, self.votes, strict=True) if vote == index]
            name.setText(f"{candidate.name}: {', '.join(won)}" if won else candidate.name)
            if index == best:
                name.setProperty("role", "heading")
            else:
                name.setProperty("role", "" if won else "muted")
            name.style().polish(name)
        self.use.setAccessibleDescription(self.heading.text())
        self.use.setFocus()

    def _use(self) -> None:
        use_model(self._state, self.order[winner(self.votes)])
        self.accept()

    def _take_paper(self) -> None:
        self.close()
        PaperTest(self._state, self._parent).open()
