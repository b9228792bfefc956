"""Taking Compare's advice."""

from dataclasses import replace

from app.state.app_state import AppState
from colourmodels.spaces import models
from colourmodels.spaces.base import Model
from widgets.compare.wording import title

USE = "Use this model"


def use_model(state: AppState, model: Model) -> None:
    """Make `model` the active one, in the form that was judged: with Sc, or without."""
    key = (model if model in models() else model.absolute).key
    state.current_settings.set(replace(state.settings, model=key).with_sc(model is not model.absolute))
    state.notify(f"The sliders and Pick now use {title(model)}.", "model", brief=True)
