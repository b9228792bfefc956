"""Recolouring the picture, in one model or in two side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from app.files import pictures
from app.state.app_state import AppState
from app.state.settings import follows_shared_sc
from app.ui import dialogs
from app.worker import Worker
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.model_menu import ModelMenu
from app.workspaces.image.panes import Pane
from app.workspaces.image.tool_page import ToolPage
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress
from colourmodels.images.artwork.bitmaps import USUAL_REACH, Bitmap, study_bitmap
from colourmodels.images.operations import Operation, measure_outside
from colourmodels.images.picture import Picture
from colourmodels.images.recolouring import Adjustment, HueRange, LightnessSwap, Recolouring, Saturation, check_sizes
from colourmodels.measures.hue_order import red_and_sense
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from widgets.compare.wording import title
from widgets.controls.buttons import Choice, button, icon_button, toggle
from widgets.controls.layouts import column, row
from widgets.image.shares import share_text
from widgets.views.spec import HUE, Shading
from widgets.views.track import channel_track

_METHODS = {"adjust": "Adjust", "move": "Move a colour", "saturate": "Saturate", "swap": "Replace lightness"}


@dataclass(frozen=True)
class Setup:
    method: str = "adjust"
    models: tuple[str, str] = ("ysch", "")
    relative: bool = True
    turn: int = 0
    saturation: int = 100
    lightness: int = 0
    ranged: bool = False
    middle: int = 0
    """The middle of the range of hues, as an HSV hue, so that it means one colour in both models."""
    reach: int = 20
    softness: int = 30
    threshold: int = 30
    spread: int = USUAL_REACH
    """How far in CIELAB a photograph's colours are carried along with one that is moved."""


class RecolourPage(ToolPage):
    busy_text = "Checking the gamut"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document, Setup(), "recoloured")
        self._sampled: Colour | None = None
        self._bitmap: Bitmap | None = None
        self._move: tuple[object, Operation] | None = None
        """The last move, and what it was made from. An equal one must be the same, or the pane would draw again."""
        self._second: Picture | None = None
        self._refusal = ""
        self._shares: dict[Operation, float] = {}
        self._picture: Picture | None = None
        self.method = Choice("Method", _METHODS)
        self.models = ModelMenu()
        self.method.chosen.connect(lambda key: self.change(method=key))
        self.models.chosen.connect(lambda keys: self.change(models=keys))
        self.models.relative_chosen.connect(lambda on: self.change(relative=on))
        self.ranged = toggle("Some hues", lambda on: self.change(ranged=on), "Change only a soft range of hues")
        self.choose = icon_button("open", "Choose another grey picture", self._ask_for_second)
        self.reset = icon_button(
            "reset", "Reset", lambda: self.setup.choose(Setup(self.setup.value.method, self.setup.value.models))
        )
        self._requests = {
            "move": self.make_request(
                "Click a colour", "Click it in the picture. Then change the current colour, and the picture follows."
            ),
            "swap": self.make_request(
                "Add a grey picture",
                "Its lightness replaces this picture's. The two must be the same size.",
                button("Open a grey picture…", self._ask_for_second, role="main"),
            ),
        }
        self.loader = state.new_worker()
        self.loader.failed.connect(self._refuse_second)
        self.student = state.new_worker()
        self.student.failed.connect(lambda cause: state.notify(f"No colour can be moved: {cause}.", "picture"))
        amounts = self.add_amounts(
            ("turn", "Turn hue", range(-180, 181), "°"),
            ("saturation", "Saturation", range(301), "%"),
            ("lightness", "Lightness", range(-100, 101), "%"),
            ("middle", "Around", range(361), "°"),
            ("reach", "Within", range(181), "°"),
            ("softness", "Fading", range(91), "°"),
            ("spread", "Reach", range(20, 151), ""),
            ("threshold", "Above S", range(101), "%"),
        )
        hues = Shading(find_model("hsv"))
        self.amounts["middle"].slider.show_track(hues, partial(channel_track, hues, (1, 1, 0), HUE), hues.overlay)
        controls = row(self.method, self.models, self.ranged, self.choose, None, self.reset, self.export, gap=4)
        self.setLayout(column(self.message, amounts, controls))
        state.current.changed.connect(self.refresh_if_shown)

    def workers(self) -> dict[Worker, str]:
        return {self.loader: "Opening", self.student: "Finding its colours"} | super().workers()

    def _models(self) -> list[Model]:
        setup: Setup = self.setup.value
        chosen = [find_model(key) for key in setup.models if key]
        if setup.method == "saturate":
            return [model.relative() for model in chosen]
        return [model.relative() if setup.relative and follows_shared_sc(model) else model for model in chosen]

    def _build_recolouring(self, model: Model) -> Recolouring | None:
        """Return the chosen method's recolouring in `model`, or None if it lacks an input."""
        setup: Setup = self.setup.value
        if setup.method == "saturate":
            return Saturation(model, setup.threshold / 100)
        if setup.method == "swap":
            return None if self._second is None else LightnessSwap(model, self._second)
        if setup.method == "move":
            return None
        middle = float(model.from_rgb(find_model("hsv").to_rgb((1, 1, setup.middle)))[2])
        hues = HueRange(middle, setup.reach, setup.softness) if setup.ranged else None
        # The same way round in every model, so that two can be compared.
        return Adjustment(
            model, setup.turn * red_and_sense(model)[1], setup.saturation / 100, setup.lightness / 100, hues
        )

    def _build_recolourings(self) -> tuple[list[Recolouring], str]:
        """Return a recolouring for each chosen model, or none and a sentence that says why, if it is a mistake."""
        try:
            return list(filter(None, map(self._build_recolouring, self._models()))), ""
        except ValueError as error:
            return [], f"{str(error)[0].upper()}{str(error)[1:]}."

    def _build_move(self) -> Operation | None:
        if self.setup.value.method != "move" or self._sampled is None or self._bitmap is None:
            return None
        wanted = self._bitmap, self._sampled, self.state.selection.colour, self.setup.value.spread
        if self._move is None or self._move[0] != wanted:
            self._move = wanted, self._bitmap.moving([wanted[1:3]], self.setup.value.spread)
        return self._move[1]

    def _take_bitmap(self, bitmap: Bitmap) -> None:
        self._bitmap = bitmap
        self.refresh_if_shown()

    def operation(self) -> Operation | None:
        return next(iter(self._build_recolourings()[0]), self._build_move())

    def panes(self, picture: Picture) -> Sequence[Pane]:
        panes = [Pane(picture, None, "Before")]
        if move := self._build_move():
            panes.append(Pane(picture, move, "After"))
        for recolouring in self._build_recolourings()[0]:
            outside = f": {share_text(self._shares[recolouring])} out of gamut" if recolouring in self._shares else ""
            panes.append(Pane(picture, recolouring, f"After, in {title(recolouring.model)}{outside}"))
        return panes

    def take_sample(self, colour: Colour) -> None:
        self._sampled = colour
        if self.setup.value.ranged and self.setup.value.method == "adjust":
            self.change(middle=round(float(find_model("hsv").from_rgb(colour.srgb)[2])))
        self.refresh_if_shown()

    def _ask_for_second(self) -> None:
        if paths := dialogs.ask_to_open(self, "Take lightness from", f"Pictures ({pictures.PICTURE_PATTERNS})"):
            self.use_second(paths[0])

    def use_second(self, path: Path) -> None:
        if (first := self._picture) is None:
            return

        def job(progress: Progress) -> pictures.Loaded:
            second = pictures.load(path, progress)
            check_sizes(first, second.picture, second.name)
            return second

        self.loader.start(job, self._take_second)

    def _refuse_second(self, cause: str) -> None:
        self._refusal = f"Not used: {cause}."
        self.refresh_if_shown()

    def _take_second(self, second: pictures.Loaded) -> None:
        self._refusal = ""
        self._second = second.picture
        self.state.notify("\n".join(f"{second.name}: {note}." for note in second.warnings), "second picture")
        self.refresh_if_shown()

    def _take_shares(self, shares: dict[Operation, float]) -> None:
        self._shares = shares
        self.changed.emit()

    def refresh(self) -> None:
        setup: Setup = self.setup.value
        picture = self.document.loaded.picture if self.document.loaded else None
        if picture is not self._picture:
            self._picture = picture
            self._second = None
            self._refusal = ""
            self._sampled = None
            self._shares = {}
            self.loader.cancel()
            self._bitmap = None
            self.student.cancel()
        moves = setup.method == "move"
        if moves and picture is not None and self._bitmap is None and not self.student.busy:
            self.student.start(partial(study_bitmap, picture), self._take_bitmap)
        self.models.setVisible(not moves)
        self.method.show_choice(setup.method)
        self.models.show_pair(setup.models)
        self.models.relative.setChecked(setup.relative)
        switchable = any(follows_shared_sc(find_model(key)) for key in setup.models if key)
        self.models.relative.setEnabled(switchable and setup.method != "saturate")
        self.ranged.setChecked(setup.ranged)
        self.ranged.setVisible(setup.method == "adjust")
        self.choose.setVisible(setup.method == "swap" and self._second is not None)
        adjusting = ("turn", "saturation", "lightness", "middle", "reach", "softness")
        fields = {
            "adjust": adjusting[: 6 if setup.ranged else 3],
            "move": ("spread",) if self._bitmap and not self._bitmap.is_flat else (),
            "saturate": ("threshold",),
        }
        self.show_amounts(*fields.get(setup.method, ()))
        recolourings, missing = self._build_recolourings()
        self.message.say(self._refusal if setup.method == "swap" and not missing else missing)
        self.request = None if self.operation() or missing else self._requests[setup.method]
        unbounded: list[Operation] = [
            recolouring for recolouring in recolourings if recolouring.model.relative_to is None
        ]
        if self.is_new(picture, unbounded):
            self.worker.cancel()
            if picture and unbounded:
                self.worker.start(
                    lambda progress: {
                        operation: measure_outside(picture, operation, progress) for operation in unbounded
                    },
                    self._take_shares,
                )
