"""The Compare workspace: its controls, over the panels, the blends or the advice."""

from PySide6.QtWidgets import QStackedWidget

from app.panels.model_menu import MODELS_TIP, fill_model_menu
from app.panels.view_options import VIEWS, ViewOptions
from app.state.app_state import AppState
from app.state.settings import Settings
from app.ui.panel import Panel
from app.workspaces.compare.advice import AdvicePanel
from app.workspaces.compare.blend import BlendPanel
from app.workspaces.compare.blind_test import BlindTest
from app.workspaces.compare.export import ExportDialog
from app.workspaces.compare.panels import ComparedPanels
from colourmodels.design.jobs import JOBS
from colourmodels.measures.vision import VISIONS
from widgets.controls.buttons import Choice, icon_menu_button, menu_button
from widgets.controls.labels import set_tip
from widgets.controls.layouts import PAD, Flow, column
from widgets.reader.spoken import focus_through

_ADVICE = "advice"


class CompareWorkspace(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.setProperty("role", "stage")
        self.setAccessibleName("Compare workspace")
        self._settings: Settings | None = None
        change = state.current_settings.change
        self.models, self.model_menu = menu_button("Models", MODELS_TIP)
        self.model_menu.aboutToShow.connect(lambda: fill_model_menu(self.model_menu, state))
        self.options = options = ViewOptions(state, VIEWS | {"blend": "Blend", _ADVICE: "Advice"})
        set_tip(options.views.buttons[_ADVICE], "Say what the job is, and see which model does it best")
        options.views.chosen.connect(self._choose_view)
        options.relative_chosen.connect(self._set_relative)
        self.vision = Choice("Vision", VISIONS, "See the panels in greys of equal CIE L*, or as a dichromat does")
        self.vision.chosen.connect(lambda key: change(vision=key))
        self.more, menu = icon_menu_button("more", "More")
        self.show_plots = menu.addAction("Show plots", lambda: change(plots=not state.settings.plots))
        self.show_plots.setCheckable(True)
        self.blind_test = menu.addAction("Take the blind test…", lambda: BlindTest(state, self).open())
        self.export = menu.addAction("Export as PNG…", lambda: ExportDialog(state, self).open())

        self.panels = ComparedPanels(state)
        self.blend = BlendPanel(state)
        self.advice = AdvicePanel(state, self.blend.stops)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.panels)
        self._pages.addWidget(self.blend)
        self._pages.addWidget(self.advice)
        # Before it is shown, so that the window gives the keys to the right page.
        self._pages.setCurrentWidget(self._page())
        first = options.views, self.models, options.chroma, self.vision, options.segments, options.strip
        layout = column(Flow(*first, self.more), self._pages, pad=PAD)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _page(self) -> Panel:
        if self.state.settings.compare_job in JOBS:
            return self.advice
        return self.blend if self.state.settings.blending else self.panels

    def _choose_view(self, key: str) -> None:
        """Switch to a view. The advice is on show for as long as `compare_job` is set."""
        if key == _ADVICE:
            self.state.current_settings.change(compare_job=self.advice.jobs.current)
        else:
            self.state.current_settings.change(compare_view=key, compare_job="")

    def _set_relative(self, on: bool) -> None:
        self.state.current_settings.change(
            **{"blend_relative" if self.state.settings.blending else "compare_relative": on}
        )

    def refresh(self) -> None:
        settings = self.state.settings
        if settings is self._settings:
            return
        before = self._settings
        self._settings = settings
        advising = settings.compare_job in JOBS
        if advising and before and before.compare_job in JOBS and before.compare_view != settings.compare_view:
            # A view was chosen by its shortcut.
            self._choose_view(settings.compare_view)
            return
        relative = settings.blend_relative if settings.blending else settings.compare_relative
        self.options.show(_ADVICE if advising else settings.compare_view, relative)
        self.options.chroma.setVisible(not advising)
        self.vision.show_choice(settings.vision)
        self.show_plots.setChecked(settings.plots)
        page = self._page()
        for action in (self.show_plots, self.export):
            action.setEnabled(page is self.panels)
        # None of it is about a blend, where it would cost a small window a whole row.
        self.more.setVisible(page is not self.blend)
        focused = self.focusWidget()
        had_keys = focused is not None and focused.hasFocus() and (focused is self or self._pages.isAncestorOf(focused))
        if page is not self._pages.currentWidget():
            self._pages.setCurrentWidget(page)
            if had_keys:
                # Qt would give them to the blend's text field, which swallows the one-letter shortcuts.
                focus_through(self.window())
