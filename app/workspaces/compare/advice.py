"""Asks what the job is, and ranks the chosen models for it, or all of them."""

from functools import partial
from typing import NamedTuple

from app.state.app_state import AppState
from app.ui.panel import Panel
from app.workspaces.compare.stops import Stops
from app.workspaces.compare.using import USE, use_model
from colourmodels.core.arrays import Triple
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.design.jobs import JOBS
from colourmodels.design.ranking import Standing, rank
from colourmodels.spaces import models
from colourmodels.spaces.base import Model
from widgets.compare.advice_wording import JOB_WORDS, runners_up, verdict
from widgets.compare.ranking_table import RankingTable
from widgets.controls.buttons import Segments, button, toggle
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import GAP, Flow, column, row
from widgets.reader.spoken import announce


class _Question(NamedTuple):
    job: str
    models: tuple[Model, ...]
    start: Triple
    end: Triple


class AdvicePanel(Panel):
    def __init__(self, state: AppState, stops: Stops) -> None:
        super().__init__(state)
        self._stops = stops
        self._asked: _Question | None = None
        self._answer: tuple[str, list[Standing]] | None = None
        self._looks: object = None
        self.worker = state.new_worker()
        self.jobs = Segments(
            "What is the job?",
            {key: words.name for key, words in JOB_WORDS.items()},
            {key: f"The best model to {words.purpose}" for key, words in JOB_WORDS.items()},
        )
        self.jobs.chosen.connect(lambda key: state.current_settings.change(compare_job=key))
        self.everything = toggle(f"Rank all {len(models())} models", lambda _: self.refresh())
        self.verdict = label(role="heading", wrap=True)
        self.detail = label(role="muted", wrap=True)
        self.meaning = label(role="muted", wrap=True)
        self.table = RankingTable()
        self.use = button(USE, self._use, "Give the sliders and Pick the selected model")
        self.table.doubleClicked.connect(self._use)
        self.table.currentCellChanged.connect(self._show_choice)
        self.worker.failed.connect(self._show_failure)
        stops.changed.connect(self.refresh_if_shown)
        footer = row(self.meaning, self.use)
        footer.setStretch(0, 1)
        layout = column(
            Flow(self.jobs, self.everything),
            column(self.verdict, self.detail, gap=GAP // 4),
            self.table,
            footer,
        )
        layout.insertSpacing(1, GAP // 2)
        layout.setStretchFactor(self.table, 1)
        self.setLayout(layout)

    def _use(self) -> None:
        if chosen := self.table.chosen:
            use_model(self.state, chosen.model)

    def _show_choice(self) -> None:
        chosen = self.table.chosen
        self.use.setEnabled(chosen is not None)
        self.use.setAccessibleDescription(chosen.model.name if chosen else "")

    def _question(self) -> _Question:
        colours = self._stops.colours
        selected = self._stops.selected
        other = colours[selected + 1 if selected + 1 < len(colours) else selected - 1]
        chosen = self.state.settings.compared
        return _Question(
            job=self.jobs.current,
            models=tuple(model for model in models() if self.everything.isChecked() or model.key in chosen),
            start=css_fit(self.state.selection.shown).srgb,
            end=css_fit(other).srgb,
        )

    def refresh(self) -> None:
        settings = self.state.settings
        if settings.compare_job not in JOBS:
            return
        self.jobs.show_choice(settings.compare_job)
        key, ranked, start, end = question = self._question()
        new_job = self._asked is None or (self._asked.job, self._asked.models) != (key, ranked)
        if new_job:
            self._show_waiting(key, len(ranked))
        elif self._looks != (settings.vision, settings.display):
            self._show_answer()
        # In a drag each measurement runs to its end, or none would ever be seen.
        if new_job or (question != self._asked and not self.worker.busy):
            self._asked = question
            self.worker.start(partial(rank, JOBS[key], ranked, start, end), partial(self._take_answer, key))

    def _show_waiting(self, key: str, count: int) -> None:
        words = JOB_WORDS[key]
        self._answer = None
        self.verdict.setText(f"Measuring {count} models…")
        self.detail.setText("")
        self.meaning.setText(f"{words.meaning} Lower is better.")
        set_tip(self.meaning, words.method)
        self.table.show_ranking((), words, "normal")
        self._show_choice()

    def _take_answer(self, key: str, standings: list[Standing]) -> None:
        first = self._answer is None
        self._answer = (key, standings)
        self._show_answer()
        if first:
            announce(self, self.verdict.text())
        self.refresh_if_shown()

    def _show_failure(self, cause: str) -> None:
        self.verdict.setText(f"The models could not be measured: {cause}.")
        announce(self, self.verdict.text())

    def _show_answer(self) -> None:
        if self._answer is None:
            return
        key, standings = self._answer
        settings = self.state.settings
        words = JOB_WORDS[key]
        self._looks = (settings.vision, settings.display)
        self.verdict.setText(verdict(words, standings))
        self.detail.setText(runners_up(words, standings, JOBS[key].margin))
        self.table.show_ranking(standings, words, settings.vision)
        self._show_choice()
