"""The same colours blended straight and in each compared model. The chosen blend goes to the gradient editor."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPoint
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy

from app.state.app_state import AppState
from app.state.selection import Selection
from app.state.settings import MOST_COMPARED
from app.ui.gradients import as_typed, open_gradient
from app.ui.panel import Panel
from app.workspaces.compare.stops import Stops
from colourmodels.core.arrays import triple
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import Blending, Design, even_places
from colourmodels.design.gradients.stretches import fit_stop
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces import model as find_model
from widgets.compare.blends import blend_track
from widgets.compare.stops import StopRow
from widgets.compare.wording import title
from widgets.controls.buttons import Segments, icon_button, toggle
from widgets.controls.labels import SteadyLabel, label, set_tip
from widgets.controls.layouts import GAP, Flow, column, scrolling
from widgets.controls.slider import GradientSlider
from widgets.views.spec import Shading


class _Blend(NamedTuple):
    name: str
    summary: str
    shading: Shading
    design: Design

    @property
    def curve(self) -> Curve:
        return Curve(self.design, self.shading.working_gamut)


class BlendPanel(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        change = state.current_settings.change
        self.stops = Stops(state)
        self.stop_row = StopRow()
        self._place: tuple[str, float] | None = None
        """The name of the blend from which the current colour was taken, and how far along it."""
        self._taken: Selection | None = None
        self.stops.changed.connect(self.refresh_if_shown)
        state.editing.changed.connect(self.refresh_if_shown)
        self.stop_row.selected.connect(self.stops.edit)
        self.stop_row.entered.connect(self.stops.replace)
        self.stop_row.removed.connect(self.stops.remove)
        self.stop_row.add.clicked.connect(self._add_stop)
        self.path = Segments("Hue path", {"shorter": "Shorter hue", "longer": "Longer hue"})
        self.path.chosen.connect(lambda key: change(blend_longer=key == "longer"))
        self.fit = toggle("Fit into gamut", lambda on: change(blend_fitted=on), "Turn off to see where each leaves it")
        self.hint = SteadyLabel("muted")
        grid = self._make_strips()
        layout = column(self.stop_row, Flow(self.path, self.fit), grid, self.hint)
        layout.setStretchFactor(grid, 1)
        # Eight stops and eight models do not fit a small window.
        area = scrolling(layout)
        for backdrop in (area.viewport(), layout.parentWidget()):
            if backdrop is not None:
                backdrop.setAutoFillBackground(False)
        self.setLayout(column(area))

    def showEvent(self, event: QShowEvent) -> None:
        self.stops.begin()
        super().showEvent(event)

    def _make_strips(self) -> QGridLayout:
        rows = range(1 + MOST_COMPARED)
        self.names = [label(role="heading") for _ in rows]
        self.strips = [GradientSlider(thickness=None) for _ in rows]
        tip = "Make a gradient of this blend, to edit, copy or save"
        self.edit = [icon_button("edit", "Make a gradient", partial(self._hand_over, place), tip) for place in rows]
        self._rows = list(zip(self.names, self.strips, self.edit, strict=True))
        grid = QGridLayout()
        grid.setSpacing(GAP)
        for index, strip in enumerate(self.strips):
            for across, widget in enumerate(self._rows[index]):
                grid.addWidget(widget, index, across)
            strip.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
            strip.edited.connect(partial(self._take, index))
            strip.finished.connect(self.state.current.commit)
        return grid

    def _blends(self) -> list[_Blend]:
        """Return the straight blend, and then one round the hues of each compared model."""
        settings = self.state.settings
        colours = self.stops.colours
        shadings = settings.compared_shadings
        straight = Design(colours, even_places(len(colours)), Blending(easing="soft"))
        oklch = replace(shadings[0], model=find_model("oklch"))
        blends = [_Blend("Straight", "Straight through Oklab, with no hues but those of the stops", oklch, straight)]
        for shading in shadings:
            model = shading.model
            blending = Blending(
                space=model.absolute.key,
                route="longer" if settings.blend_longer else "shorter",
                relative=model is not model.absolute,
                easing="soft",
            )
            blends.append(_Blend(title(model), model.summary, shading, replace(straight, blending=blending)))
        return blends

    def _selection_at(self, index: int, fraction: float) -> Selection:
        settings = self.state.settings
        at = np.array([fraction])
        blend = self._blends()[index]
        (colour,) = blend.curve.colours_at(at)
        if settings.blend_fitted or settings.keep_inside:
            return self.state.selection.with_colour(fit_stop(colour, blend.shading.working_gamut))
        taken = self.state.selection.with_coordinates(blend.shading.model, triple(blend.curve.unfitted(at)[0]))
        return taken.with_alpha(colour.alpha)

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        for index, strip in enumerate(self.strips):
            if strip.isVisible() and strip.rect().contains(inside := strip.mapFrom(self, point)):
                start, end = (strip.position_of(edge).x() for edge in (0, 1))
                return [Swatch(self._selection_at(index, min(max((inside.x() - start) / (end - start), 0), 1)).colour)]
        return []

    def _take(self, index: int, fraction: float) -> None:
        self.state.editing.stop()
        self._taken = self._selection_at(index, fraction)
        self._place = self._blends()[index].name, fraction
        with self.state.pacer.move(self):
            self.state.current.show(self._taken)
            self.strips[index].show_value(fraction, 1, 0.01)
            # Along a stretch of one colour, the current colour does not change.
            self.refresh_if_shown()

    def _add_stop(self) -> None:
        colours = self.stops.colours
        if self._place and self.state.selection == self._taken:
            before = min(int(self._place[1] * (len(colours) - 1)), len(colours) - 2)
            colour = self.state.selection.colour
        else:
            srgb = np.array([stop.srgb for stop in colours])
            before = int(ciede2000(lab_of(srgb[:-1]), lab_of(srgb[1:])).argmax())
            colour = Curve(Design(colours[before : before + 2], even_places(2))).steps(3)[1]
        self._taken = None
        self.stops.insert(before + 1, as_typed(colour))

    def _hand_over(self, index: int) -> None:
        open_gradient(self.state, self._blends()[index].design)

    def refresh(self) -> None:
        settings = self.state.settings
        colours = self.stops.colours
        if self.state.selection != self._taken:
            self._place = None
        self.stop_row.show_stops(colours, self.stops.selected if self.stops.being_edited else None)
        self.path.show_choice("longer" if settings.blend_longer else "shorter")
        self.fit.setChecked(settings.blend_fitted)
        hint = "Click a stop to edit it, a strip to take its colour, or a pencil to make that gradient."
        self.hint.show_text(hint if settings.blend_fitted else f"Gaps are out of gamut. {hint}")
        blends = self._blends()
        for index, widgets in enumerate(self._rows):
            for widget in widgets:
                widget.setVisible(index < len(blends))
        for (name, strip, edit), blend in zip(self._rows, blends, strict=False):
            name.setText(blend.name)
            set_tip(name, blend.summary)
            edit.setAccessibleDescription(f"{blend.name} blend")
            fraction = self._place[1] if self._place and self._place[0] == blend.name else None
            strip.colour = None if fraction is None else self.state.selection.colour
            strip.setAccessibleName(f"{blend.name} blend")
            strip.show_value(fraction or 0, 1, 0.01, marked=fraction is not None)
            is_fitted = settings.blend_fitted
            track = partial(blend_track, blend.shading, blend.curve, is_fitted)
            strip.show_track((blend, is_fitted), track, None if is_fitted else blend.shading.overlay)
