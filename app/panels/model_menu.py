"""The menu that chooses the models for the inspector, Compare and its advice."""

from functools import partial

from PySide6.QtWidgets import QMenu

from app.state.app_state import AppState
from app.state.settings import FEWEST_COMPARED, MOST_COMPARED, with_member
from colourmodels.spaces import models
from widgets.controls.labels import tooltip
from widgets.controls.menus import empty_menu

MODELS_TIP = f"Choose {FEWEST_COMPARED} to {MOST_COMPARED} models to see beside the sliders and in Compare"


def _choose(state: AppState, key: str, wanted: bool) -> None:
    settings = state.settings
    state.current_settings.change(
        compared=with_member(settings.compared, key, wanted),
        # Open sliders would keep the model on show.
        open_sections=with_member(settings.open_sections, key, False),
    )


def fill_model_menu(menu: QMenu, state: AppState) -> None:
    empty_menu(menu)
    chosen = state.settings.compared
    for model in models():
        is_chosen = model.key in chosen
        action = menu.addAction(model.name, partial(_choose, state, model.key, not is_chosen))
        action.setCheckable(True)
        action.setChecked(is_chosen)
        action.setToolTip(tooltip(model.summary))
        action.setEnabled(len(chosen) > FEWEST_COMPARED if is_chosen else len(chosen) < MOST_COMPARED)
