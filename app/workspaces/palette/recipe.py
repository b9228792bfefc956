"""The selected scale's recipe: the same scale made in several ways to choose from, and its other settings."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt

from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.page import PalettePart
from colourmodels.design.scales import Recipe, generate, scale_model, usual_model
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.spaces import model as find_model
from colourmodels.systems import editing
from widgets.controls.amount import Amount
from widgets.controls.buttons import button
from widgets.controls.fields import NameField
from widgets.controls.labels import Message, label, menu_text, set_tip
from widgets.controls.layouts import column, holder, row
from widgets.palette.strip import ScaleStrip

_DECIMAL_NUMBER = re.compile(r"[0-9]+(\.[0-9]*)?")
_STRIPS = 5
_IN_SRGB = ("ysch", "hsl", "hct", "oklch", "okhsl")
_WIDE = ("oklch-sc", "oklch", "hct", "cielab", "cieluv-sc")


class RecipePane(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._models = list[str]()
        self._recipe: Recipe | None = None
        self.natural = ScaleStrip()
        self.natural.clicked.connect(self._choose_natural)
        set_tip(self.natural, "Lighter and darker steps that keep the key colour's character")
        self.strips = [ScaleStrip() for _ in range(_STRIPS)]
        for place, strip in enumerate(self.strips):
            strip.clicked.connect(partial(self._choose_model, place))
        self.drift = Amount(
            "Hue drift", range(-90, 91), "°", "How far the hue turns from the lightest step to the darkest"
        )
        self.vividness = Amount("Vividness", range(201), "%", "The chroma of the steps away from the key colour")
        self.drift.edited.connect(lambda degrees: self._preview(hue_drift=degrees))
        self.vividness.edited.connect(lambda percent: self._preview(vividness=percent / 100))
        for amount in (self.drift, self.vividness):
            amount.finished.connect(state.library.commit)
        self.contrasts = NameField("Each step's contrast on white")
        self.message = Message()
        set_tip(self.contrasts, "WCAG ratios, for every scale that has these steps")
        self.contrasts.entered.connect(self._set_contrasts)
        caption = label("Each step's contrast on white", "muted")
        self.hold = button(
            "", self._hold_to_gamut, "Make the scale again inside the chosen gamut. Its key colours stay"
        )
        settings = column(self.drift, self.vividness, caption, self.contrasts, self.hold, None, gap=4)
        self._live = holder(row(holder(column(self.natural, *self.strips, gap=0)), holder(settings), gap=16))
        self.make_live = button("Make it a live scale", self._make_live)
        why = label(
            "A live scale is made again from the selected colour, at the contrasts that this row has now.",
            "muted",
            wrap=True,
        )
        why.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._offer = holder(column(None, why, row(None, self.make_live, None), None))
        self.setLayout(column(self._live, self._offer, self.message, gap=4))

    def _preview(self, **fields: Any) -> None:
        if self._recipe is not None:
            self.state.library.preview_edit(partial(editing.with_recipe, group=self._recipe.group, **fields))

    def _hold_to_gamut(self) -> None:
        if (recipe := self._recipe) is not None:
            gamut = self.state.settings.chosen_gamut
            model = (
                recipe.model if find_model(recipe.model.removesuffix("-sc")).reaches(gamut) else usual_model(gamut.key)
            )
            self._commands.apply(
                "hold to a gamut", partial(editing.with_recipe, group=recipe.group, gamut=gamut.key, model=model)
            )

    def _choose_natural(self) -> None:
        if self._recipe is not None:
            self._commands.apply(
                "make it natural", partial(editing.with_recipe, group=self._recipe.group, natural=True)
            )
        self.refresh()

    def _choose_model(self, place: int) -> None:
        if self._recipe is not None:
            edit = partial(editing.with_recipe, group=self._recipe.group, model=self._models[place], natural=False)
            self._commands.apply("choose a model", edit)
        self.refresh()

    def _apply_or_explain(self, what: str, edit: Callable[[Palette], Palette]) -> None:
        try:
            self._commands.apply(what, edit)
        except ValueError as error:
            self.message.say(f"Nothing was changed: {error}.")

    def _set_contrasts(self, text: str) -> None:
        def edit(palette: Palette) -> Palette:
            words = re.findall(r"[^\s,;]+", text)
            if wrong := [word for word in words if not _DECIMAL_NUMBER.fullmatch(word)]:
                raise ValueError(f"{wrong[0][:20]!r} is not a ratio such as 4.5")
            return editing.with_contrasts(palette, self._recipe, list(map(float, words))) if self._recipe else palette

        self._apply_or_explain("set contrasts", edit)

    def _make_live(self) -> None:
        if key := self.state.selected.in_hand:
            steps = self._commands.row_of(key.group)
            self._apply_or_explain(
                "make a live scale", partial(editing.make_row_live, row=steps, key=key, gamut=self.state.settings.gamut)
            )
            self.state.selected.select([key])

    def _choose_models_to_offer(self, recipe: Recipe) -> list[str]:
        """Return the usual models' keys, with the last giving way to the recipe's model or the active one."""
        gamut = find_gamut(recipe.gamut)
        active = self.state.settings.active
        usual = _IN_SRGB if usual_model(recipe.gamut) == _IN_SRGB[0] else _WIDE
        wanted = [recipe.model, active.key] if active.reaches(gamut) else [recipe.model]
        last = next((key for key in wanted if key and key not in usual), usual[-1])
        return [*usual[:-1], last]

    def refresh(self) -> None:
        swatch = self.state.selected.in_hand
        self._recipe = recipe = editing.recipe_of(self.state.library.palette, swatch.group) if swatch else None
        self.message.say("")
        self._offer.setVisible(recipe is None)
        self._live.setVisible(recipe is not None)
        if recipe is None:
            return
        chosen = self.state.settings.chosen_gamut
        self.hold.setText(f"Hold it to {menu_text(chosen.name[:30])}")
        self.hold.setAccessibleName(self.hold.text())
        self.hold.setVisible(chosen.key != recipe.gamut)
        try:
            self._models = self._choose_models_to_offer(recipe)
        except ValueError as error:
            self.message.say(f"This scale cannot be made again: {error}.")
            return
        # Those that are not chosen wait for the end of a drag.
        is_dragging = self.state.library.in_gesture
        if recipe.natural or not is_dragging:
            self.natural.show_scale("Natural", generate(replace(recipe, natural=True)), recipe.natural)
            self.natural.setAccessibleName("The natural scale")
        for strip, key in zip(self.strips, self._models, strict=True):
            is_chosen = key == recipe.model and not recipe.natural
            if is_chosen or not is_dragging:
                model = scale_model(key, recipe.gamut)
                colours = generate(replace(recipe, model=key, natural=False))
                name = f"{model.name}, Sc" if key.endswith("-sc") else model.name
                strip.show_scale(name, colours, is_chosen)
                set_tip(strip, model.summary)
        self.drift.show_value(min(max(round(recipe.hue_drift), -90), 90))
        self.vividness.show_value(min(max(round(recipe.vividness * 100), 0), 200))
        self.contrasts.show_text(" ".join(f"{ratio:g}" for ratio in recipe.contrasts))
