"""A gradient through two or more colours in each compared model, to copy as CSS or add to the palette."""

from functools import partial

import numpy as np
from PySide6.QtCore import QPoint
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy

from app.state.app_state import AppState
from app.state.selection import Selection
from app.state.settings import BLEND_STEPS, MOST_COMPARED
from app.ui.panel import Panel
from app.workspaces.compare.stops import Stops
from colourmodels.core.arrays import triple
from colourmodels.core.colour import from_bytes, in_gamut, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.design.blends import Gradient
from colourmodels.design.css_gradients import Stop, css_stops, css_text
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.palettes.numbering import number_swatches
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces import model as find_model
from widgets.compare.blends import blend_track
from widgets.compare.stops import StopRow
from widgets.compare.wording import title
from widgets.controls.buttons import Segments, icon_button, toggle
from widgets.controls.fields import whole_number
from widgets.controls.labels import SteadyLabel, label, set_tip
from widgets.controls.layouts import GAP, Flow, column, scrolling
from widgets.controls.slider import GradientSlider
from widgets.views.spec import Shading


class BlendPanel(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        change = state.current_settings.change
        self.stops = Stops(state)
        self.stop_row = StopRow()
        self._place: tuple[str, float] | None = None
        self._taken: Selection | None = None
        self.worker = state.new_worker()
        self.worker.failed.connect(lambda cause: state.notify(f"Nothing was copied: {cause}", "gradient"))
        self.stops.changed.connect(self.refresh_if_shown)
        state.editing.changed.connect(self.refresh_if_shown)
        self.stop_row.selected.connect(self.stops.edit)
        self.stop_row.entered.connect(self.stops.replace)
        self.stop_row.removed.connect(self.stops.remove)
        self.stop_row.add.clicked.connect(self._add_stop)
        self.stop_row.reverse.clicked.connect(self.stops.reverse)
        self.path = Segments("Hue path", {"shorter": "Shorter hue", "longer": "Longer hue"})
        self.path.chosen.connect(lambda key: change(blend_longer=key == "longer"))
        self.fit = toggle("Fit into gamut", lambda on: change(blend_fitted=on), "Turn off to see where each leaves it")
        self.steps = whole_number("Steps for the palette", BLEND_STEPS[0], BLEND_STEPS[-1], " steps")
        set_tip(self.steps, "How many colours the plus beside a strip adds to the palette")
        self.steps.setValue(state.settings.blend_steps)
        self.steps.valueChanged.connect(lambda count: change(blend_steps=count))
        self.hint = SteadyLabel("muted")
        grid = self._make_strips()
        layout = column(self.stop_row, Flow(self.path, self.fit, self.steps), grid, self.hint)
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
        rows = range(MOST_COMPARED)
        self.names = [label(role="heading") for _ in rows]
        self.strips = [GradientSlider(thickness=None) for _ in rows]
        self.copy = [
            icon_button("copy", "Copy CSS", partial(self._copy, place), "Copy as a CSS gradient") for place in rows
        ]
        self.keep = [
            icon_button("add", "To palette", partial(self._add_to_palette, place), "Add even steps to the palette")
            for place in rows
        ]
        self._rows = list(zip(self.names, self.strips, self.copy, self.keep, strict=True))
        grid = QGridLayout()
        grid.setSpacing(GAP)
        for index, strip in enumerate(self.strips):
            for across, widget in enumerate(self._rows[index]):
                grid.addWidget(widget, index, across)
            strip.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
            strip.edited.connect(partial(self._take, index))
            strip.finished.connect(self.state.current.commit)
        return grid

    def _gradient(self, shading: Shading, fitted: bool) -> Gradient:
        gamut = shading.working_gamut if fitted else None
        return Gradient(shading.model, self.stops.colours, self.state.settings.blend_longer, gamut)

    def _selection_at(self, index: int, fraction: float) -> Selection:
        settings = self.state.settings
        at = np.array([fraction])
        gradient = self._gradient(settings.compared_shadings[index], settings.blend_fitted or settings.keep_inside)
        taken = self.state.selection.with_coordinates(gradient.model, triple(gradient.coordinates(at)[0]))
        return taken.with_alpha(float(gradient.alphas(at)[0]))

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        for index, strip in enumerate(self.strips):
            if strip.isVisible() and strip.rect().contains(inside := strip.mapFrom(self, point)):
                start, end = (strip.position_of(edge).x() for edge in (0, 1))
                return [Swatch(self._selection_at(index, min(max((inside.x() - start) / (end - start), 0), 1)).colour)]
        return []

    def _take(self, index: int, fraction: float) -> None:
        self.state.editing.stop()
        self._taken = self._selection_at(index, fraction)
        self._place = self._taken.model.key, fraction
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
            between = Gradient(find_model("oklch"), colours[before : before + 2], self.state.settings.blend_longer)
            colour = between.steps(3)[1]
        self._taken = None
        # As its field will show it.
        self.stops.insert(
            before + 1, from_bytes(*to_bytes(colour), to_byte(colour.alpha)) if in_gamut(colour) else colour
        )

    def _copy(self, index: int) -> None:
        gradient = self._gradient(self.state.settings.compared_shadings[index], True)
        self.worker.start(partial(css_stops, gradient), partial(self._put_on_clipboard, index))

    def _put_on_clipboard(self, index: int, stops: list[Stop]) -> None:
        QGuiApplication.clipboard().setText(css_text(stops))
        self.copy[index].flash("Copied")

    def _add_to_palette(self, index: int) -> None:
        settings = self.state.settings
        steps = self._gradient(settings.compared_shadings[index], settings.blend_fitted).steps(settings.blend_steps)
        self.state.add_to_palette(number_swatches(steps, "gradient", self.state.library.palette.swatches))

    def refresh(self) -> None:
        settings = self.state.settings
        colours = self.stops.colours
        if self.state.selection != self._taken:
            self._place = None
        self.stop_row.show_stops(colours, self.stops.selected if self.stops.being_edited else None)
        self.path.show_choice("longer" if settings.blend_longer else "shorter")
        self.fit.setChecked(settings.blend_fitted)
        if self.steps.value() != settings.blend_steps:
            self.steps.setValue(settings.blend_steps)
        hint = "Click a stop to edit it, or a strip to take its colour."
        self.hint.show_text(hint if settings.blend_fitted else f"Gaps are out of gamut. {hint}")
        shadings = settings.compared_shadings
        for index, widgets in enumerate(self._rows):
            for widget in widgets:
                widget.setVisible(index < len(shadings))
        for (name, strip, copy, keep), shading in zip(self._rows, shadings, strict=False):
            model = shading.model
            name.setText(title(model))
            set_tip(name, model.summary)
            for control in (copy, keep):
                control.setAccessibleDescription(f"{model.name} blend")
            fraction = self._place[1] if self._place and self._place[0] == model.key else None
            strip.colour = None if fraction is None else self.state.selection.colour
            strip.setAccessibleName(f"{model.name} blend")
            strip.show_value(fraction or 0, 1, 0.01, marked=fraction is not None)
            gradient = self._gradient(shading, settings.blend_fitted)
            overlay = None if settings.blend_fitted else shading.overlay
            strip.show_track((shading, gradient), partial(blend_track, shading, gradient), overlay)
