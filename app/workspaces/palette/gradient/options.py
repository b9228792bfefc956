"""The controls for a gradient's shape, and for how it blends."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from colourmodels.design.gradients.design import (
    CONIC,
    LINEAR,
    LINEAR_SPACE,
    RADIAL,
    SRGB_SPACE,
    STRAIGHT,
    USUAL_EXTENT,
    Blending,
    Shape,
)
from colourmodels.notation.gradients.css import size_words
from colourmodels.spaces import model as find_model
from colourmodels.spaces import models
from colourmodels.spaces.channel import Channel
from widgets.compare.wording import title
from widgets.controls.buttons import Choice, Segments
from widgets.controls.fields import NumberField
from widgets.controls.labels import set_tip
from widgets.controls.layouts import Flow

_ANGLE = Channel("", "Angle", maximum=360, decimals=0, unit="°")
_STRAIGHT_THROUGH = {"oklch": "Oklab", SRGB_SPACE: "sRGB", LINEAR_SPACE: "linear light", "cielab": "CIELAB"}
_ROUTES = {"shorter": "Shorter hue", "longer": "Longer hue", "increasing": "Rising hue", "decreasing": "Falling hue"}
_EASINGS = {
    "soft": "Soft at stops",
    "none": "No easing",
    "in": "Ease in",
    "out": "Ease out",
    "in-out": "Ease in and out",
}
_FORMS = {"ellipse": "Ellipse", "circle": "Circle"}
_PASTED = "pasted"


def _name_of(blending: Blending) -> str:
    if blending.route == STRAIGHT and not blending.relative and blending.space in _STRAIGHT_THROUGH:
        return f"Straight in {_STRAIGHT_THROUGH[blending.space]}"
    model = find_model(blending.space)
    name = title(model.relative() if blending.relative else model)
    return f"Straight in {name}" if blending.route == STRAIGHT else f"Round in {name}"


def _offer(choice: Choice, choices: dict[str, str], chosen: str) -> None:
    if list(choices.values()) != [choice.itemText(index) for index in range(choice.count())]:
        choice.set_choices(choices)
    choice.show_choice(chosen)


class GradientOptions(QWidget):
    reshaped = Signal(object)
    reblended = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._shape = Shape()
        self._blending = Blending()
        self._shown: tuple[Shape, Blending, float] | None = None
        usual = [Blending(space) for space in _STRAIGHT_THROUGH]
        for model in sorted(models(), key=lambda model: model.key != "oklch"):
            usual.append(Blending(model.absolute.key, "shorter", relative=model is not model.absolute))
        self._paths = {_name_of(blending): blending for blending in usual}

        self.kind = Segments("Shape", {LINEAR: "Linear", RADIAL: "Radial", CONIC: "Conic"})
        self.kind.chosen.connect(lambda kind: self.reshaped.emit(replace(self._shape, kind=kind)))
        self.angle = NumberField()
        self.angle.setAccessibleName("Angle")
        self.angle.enable_wheel()
        self.angle.entered.connect(self._turn)
        self.form = Choice("Form", _FORMS)
        self.form.chosen.connect(self._choose_form)
        self.path = Choice("Blend", {}, "Straight keeps to your colours. Round goes by the hues between them")
        self.path.chosen.connect(self._choose_path)
        self.route = Choice("Way round the hues", _ROUTES)
        self.route.chosen.connect(lambda route: self.reblended.emit(replace(self._blending, route=route)))
        self.easing = Choice(
            "Easing", _EASINGS, "The pace from each stop to the next. Soft keeps stops from showing as lines"
        )
        self.easing.chosen.connect(lambda easing: self.reblended.emit(replace(self._blending, easing=easing)))
        for choice in (self.form, self.path):
            choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setLayout(Flow(self.kind, self.angle, self.form, self.path, self.route, self.easing))

    def _turn(self, angle: float) -> None:
        shape = self._shape
        self.reshaped.emit(
            replace(shape, start=angle) if shape.kind == CONIC else replace(shape, angle=angle, corner="")
        )

    def _choose_form(self, key: str) -> None:
        if key != _PASTED:
            self.reshaped.emit(replace(self._shape, circle=key == "circle", extent=USUAL_EXTENT, radii=None))

    def _choose_path(self, name: str) -> None:
        now = self._blending
        chosen = self._paths.get(name, now)
        route = chosen.route if STRAIGHT in (chosen.route, now.route) else now.route
        self.reblended.emit(replace(chosen, route=route, easing=now.easing))

    def show_choices(self, shape: Shape, blending: Blending, linear_angle: float) -> None:
        """`linear_angle` is the one on show, which depends on the preview if the gradient heads for a corner."""
        if (shape, blending, linear_angle) == self._shown:
            return
        self._shown = shape, blending, linear_angle
        self._shape = shape
        self._blending = blending
        self.kind.show_choice(shape.kind)
        self.angle.setVisible(shape.kind != RADIAL)
        self.angle.show_value(shape.start if shape.kind == CONIC else linear_angle, _ANGLE, 360)
        heads_for_corner = shape.kind == LINEAR and shape.corner
        set_tip(self.angle, f"To the {shape.corner}, in any box" if heads_for_corner else "Clockwise from the top")
        self.form.setVisible(shape.kind == RADIAL)
        if shape.has_own_size:
            _offer(self.form, _FORMS | {_PASTED: " ".join(size_words(shape)).capitalize()}, _PASTED)
        else:
            _offer(self.form, _FORMS, "circle" if shape.circle else "ellipse")
        path = _name_of(blending)
        _offer(self.path, {name: name for name in (*self._paths, path)}, path)
        self.route.setVisible(blending.route != STRAIGHT)
        self.route.show_choice(blending.route)
        self.easing.show_choice(blending.easing)
