"""The blind test as it was in the user study of Kotsarenko and Ramos's YCH paper."""

import random

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QWidget

from app.state.app_state import AppState
from app.workspaces.compare.using import USE, use_model
from colourmodels.spaces import model as find_model
from widgets.compare.blind_disks import QUESTIONS, BlindDisk
from widgets.controls.buttons import Choice, button
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import GAP, PAD, column, holder, row

# Table 2: the mean scores of 52 people for variety, uniformity, selection, and overall.
PAPER = {
    "hsl": (8.34, 7.19, 8.18, 7.90),
    "hcl": (5.17, 4.25, 5.57, 4.99),
    "cieluv": (7.15, 6.89, 7.24, 7.09),
    "din99": (5.54, 6.17, 5.75, 5.82),
    "ych": (8.38, 8.70, 8.53, 8.53),
}
CREDIT = (
    "“Paper” is the mean of 52 people, from Table 2 of Kotsarenko and Ramos, “An Alternative Color Space for Color "
    "Selection and Image Manipulation with Improved Brightness Component”."
)
_ASKED = (
    "Each column is one model, at half and at full saturation. Score each from 1 (worst) to 10 (best). Variety is how "
    "many colours you can tell apart, uniformity is how evenly they change, and selection is how easily you could pick "
    "one."
)
_SCORES = {"": "–"} | {str(score): str(score) for score in range(1, 11)}


class PaperTest(QDialog):
    def __init__(self, state: AppState, parent: QWidget, chance: random.Random | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("The paper's blind test")
        self._state = state
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.order = (chance or random.Random()).sample(list(PAPER), len(PAPER))
        self.names = [label(letter, "heading") for letter in "ABCDE"]
        self.scores = [
            [Choice(f"{question.name} of {letter}", _SCORES, question.explanation) for question in QUESTIONS]
            for letter in "ABCDE"
        ]
        self.results = [[label() for _ in range(4)] for _ in self.order]
        self._overall = label("", "muted")
        self.note = label(_ASKED, wrap=True)
        self.use = button(USE, self._use)
        self.reveal = button("Show the names", self._reveal)
        self.reveal.setEnabled(False)
        self.status = label(role="muted")

        grid = QGridLayout()
        grid.setSpacing(GAP // 2)
        for line, question in enumerate(QUESTIONS, 3):
            grid.addWidget(heading := label(question.name, "muted"), line, 0)
            set_tip(heading, question.explanation)
        grid.addWidget(self._overall, 6, 0)
        for index, key in enumerate(self.order):
            self._fill_column(grid, index, key)
        footer = row(self.status, None, self.reveal, self.use, button("Close", self.close))
        self.setLayout(column(holder(column(self.note, grid, footer, pad=PAD), "stage")))
        self.resize(parent.window().size().boundedTo(QSize(1100, 660)) * 0.95)
        self.use.hide()
        self._count()

    def _fill_column(self, grid: QGridLayout, index: int, key: str) -> None:
        model = find_model(key).relative()
        centred = Qt.AlignmentFlag.AlignHCenter
        grid.addWidget(self.names[index], 0, index + 1, centred)
        grid.setColumnStretch(index + 1, 1)
        for line, saturation in ((1, 0.5), (2, 1.0)):
            grid.addWidget(BlindDisk(model, saturation, f"Disk {'ABCDE'[index]}"), line, index + 1)
            grid.setRowStretch(line, 1)
        for line, choice in enumerate(self.scores[index], 3):
            choice.chosen.connect(self._count)
            grid.addWidget(choice, line, index + 1, centred)
        for line, result in enumerate(self.results[index], 3):
            grid.addWidget(result, line, index + 1, centred)
            result.hide()

    def _count(self) -> None:
        left = sum(not choice.currentData() for choices in self.scores for choice in choices)
        self.status.setText(f"{left} to score" if left else "")
        self.reveal.setEnabled(not left)

    def _reveal(self) -> None:
        for key, name, choices, results in zip(self.order, self.names, self.scores, self.results, strict=True):
            name.setText(f"{name.text()}: {find_model(key).name}")
            own = [float(choice.currentData()) for choice in choices]
            for result, mine, theirs in zip(results, [*own, round(sum(own) / 3, 1)], PAPER[key], strict=True):
                result.setText(f"You {mine:g} · paper {theirs:.2f}")
                result.setMinimumHeight(24)
                result.show()
            for choice in choices:
                choice.hide()
        self._overall.setText("Overall")
        self.note.setText(CREDIT)
        best, *level = (find_model(key).name for key in self._winners())
        tie = f", level with {' and '.join(level)}" if level else ""
        self.status.setText(f"Your winner is {best}{tie}.")
        self.status.setProperty("role", "heading")
        self.status.style().polish(self.status)
        self.use.show()
        self.use.setFocus()
        self.reveal.hide()

    def _winners(self) -> list[str]:
        totals = [sum(int(choice.currentData()) for choice in choices) for choices in self.scores]
        return [key for key, total in zip(self.order, totals, strict=True) if total == max(totals)]

    def _use(self) -> None:
        use_model(self._state, find_model(self._winners()[0]).relative())
        self.accept()
