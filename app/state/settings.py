"""The user's choices about how colours are shown. None of them changes the colour."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from PySide6.QtCore import QObject, Signal

from app.desktop import SAMPLE_SIZES
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import Gamut
from colourmodels.design.harmonies import HARMONIES
from colourmodels.measures.vision import VISIONS
from colourmodels.notation.writing.notations import notations
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.display import Display
from colourmodels.profiles.press import Press, inking
from colourmodels.spaces import model as find_model
from colourmodels.spaces import models
from colourmodels.spaces.base import Model
from widgets.drawing.display import display
from widgets.views.spec import Kind, Orientation, Overlay, Shading, ViewSpec

FEWEST_COMPARED = 2
MOST_COMPARED = 8
MOST_EXTRACTED = 24
BLEND_STEPS = range(2, 33)
GRADIENT_SIDES = range(1, 8193)
WORKSPACES = {"pick": "Pick", "compare": "Compare", "palette": "Palette", "image": "Image"}
COMPACT = "compact"
"""The value of `Settings.workspace` for the small window that stays on top."""
SOLID = "solid"
COMMON_MODELS = ("ysch", "ych", "hsl", "hcl", "cieluv", "ihls", "oklch")
"""The models with a tab of their own, rather than a place under "More"."""
EXPORT_NOTATIONS = {"hex": "Hex", "oklch": "Oklch", "display-p3": "P3 with fallback", "exact": "Exact"}
PALETTE_PAGES = {"colours": "Colours", "contrast": "Contrast", "preview": "Preview"}
FIGURES = {"wcag": "WCAG", "apca": "APCA"}
ROW_TOOLS = {"curves": "Curves", "recipe": "Recipe"}
CURVES_ALONG = {"row": "Row", "column": "Column"}
THEMES = ("system", "light", "dark")
OVERLAYS = {Overlay.PATTERN.value: "Hatched", Overlay.DIM.value: "Dimmed", Overlay.OFF.value: "Clipped, with no mark"}


@dataclass(frozen=True)
class CopyFormat:
    """A notation of the user's own. Its template is also its key."""

    name: str
    template: str


@dataclass(frozen=True)
class Settings:
    model: str = "ysch"
    relative: tuple[str, ...] = ()
    """The models whose Sc switch is on."""
    view: str = "wheel"
    segments: bool = False
    strip: bool = False
    solid_turn: int = 62
    solid_tilt: int = 24
    gamut: str = "srgb"
    """A key, or a profile's path. This and `display` are set through `Profiles`."""
    display: str = "srgb"
    overlay: str = "pattern"
    keep_inside: bool = True
    notation: str = "hex"
    copy_formats: tuple[CopyFormat, ...] = ()
    theme: str = "system"
    open_sections: tuple[str, ...] = ()
    workspace: str = "pick"
    compared: tuple[str, ...] = ("hsl", "hcl", "ysch", "cieluv", "ihls", "oklch")
    """The chosen models, which the inspector lists, Compare draws and Advice ranks."""
    compare_view: str = "disk"
    compare_relative: bool = True
    solid_relative: bool = False
    """Compared solids have a switch of their own, since with Sc they are all one cylinder."""
    aligned: bool = True
    vision: str = "normal"
    plots: bool = True
    blend_relative: bool = False
    blend_longer: bool = False
    blend_fitted: bool = True
    blend_steps: int = 7
    gradient_width: int = 1920
    gradient_height: int = 1080
    palette_column_in: tuple[str, ...] = ("pick",)
    """The workspaces that have the palette column beside them."""
    palette: str = ""
    dots: bool = True
    sample: int = 1
    copy_picks: bool = False
    background: tuple[float, ...] = (1.0, 1.0, 1.0, 1.0)
    """Red, green, blue and alpha."""
    contours: bool = True
    harmony: str = "complementary"
    nearest_in: str = ""
    """The id of the palette that Nearest searches. Without that palette, it searches the everyday names."""
    palette_page: str = "colours"
    palette_figures: str = "wcag"
    contrast_on_swatches: bool = False
    """Whether swatches show the contrast that `palette_figures` names, in place of their hex."""
    row_tool: str = "curves"
    curves_along: str = "row"
    preview_vision: str = "normal"
    show_specks: bool = False
    compare_job: str = ""
    extracted: int = 6
    paired: tuple[str, ...] = ("hsl", "ihls")
    """The two models that the Image workspace sets side by side."""
    palette_mode: str = ""
    """Which of its modes the palette is shown in; the default one if it lacks this."""
    export_format: str = "css"
    export_notation: str = "hex"
    export_mode: str = ""
    export_inks: bool = False
    export_recipe: bool = False
    export_folder: str = ""

    @property
    def background_colour(self) -> Colour:
        red, green, blue, alpha = self.background
        return Colour((red, green, blue), alpha)

    @property
    def shows_palette_column(self) -> bool:
        return self.workspace in self.palette_column_in and self.workspace != COMPACT

    def shows_tool(self, key: str) -> bool:
        return self.shows_palette_column and key in self.open_sections

    @property
    def chosen_gamut(self) -> Gamut:
        return find_gamut(self.gamut)

    @property
    def press(self) -> Press | None:
        return gamut if isinstance(gamut := self.chosen_gamut, Press) else None

    @property
    def inking_press(self) -> Press | None:
        return inking(self.chosen_gamut)

    def shading(self, model: Model) -> Shading:
        return _shading(model, self.chosen_gamut, self.overlay, display())

    def relative_form(self, model: Model) -> Model:
        return model.relative(model.working_gamut(self.chosen_gamut).key)

    def _form(self, model: Model, relative: bool) -> Model:
        """Return the form of `model` to show. One that is relative in its own right follows the gamut too."""
        return self.relative_form(model) if relative or model is not model.absolute else model

    def form_of(self, key: str) -> Model:
        """Return the model with this key, in relative chroma if its Sc switch is on."""
        return self._form(find_model(key), key in self.relative)

    @property
    def active(self) -> Model:
        return self.form_of(self.model)

    def _kind(self, view: str) -> Kind:
        """Return the kind of flat view for a view's key. The solid has none, so the wheel stands in for it."""
        if view == SOLID:
            return Kind.WHEEL
        return Kind.STRIP if view == Kind.SLICE and self.strip else Kind(view)

    def orientation_of(self, model: Model) -> Orientation:
        return Orientation.aligned(model) if self.aligned else Orientation()

    @property
    def view_spec(self) -> ViewSpec:
        model = self.active
        return ViewSpec(self.shading(model), self._kind(self.view), self.segments, self.orientation_of(model))

    @property
    def blending(self) -> bool:
        return self.compare_view == "blend"

    @property
    def compared_shadings(self) -> list[Shading]:
        relative = self.blend_relative if self.blending else self.compare_relative
        relative = self.solid_relative if self.compare_view == SOLID else relative
        chosen = map(find_model, self.compared)
        forms = (self._form(model, relative and follows_shared_sc(model)) for model in chosen)
        return [_shading(form, self.chosen_gamut, self.overlay, display(), self.vision) for form in forms]

    @property
    def compared_specs(self) -> list[ViewSpec]:
        kind = Kind.DISK if self.blending else self._kind(self.compare_view)
        return [
            ViewSpec(shading, kind, self.segments, self.orientation_of(shading.model))
            for shading in self.compared_shadings
        ]

    def with_sc(self, on: bool) -> "Settings":
        """Return these settings with the active model's Sc switch on or off.

        Where both forms are models in their own right, that changes the model.
        """
        base = self.active.absolute
        if self.relative_form(base) is base:
            return self
        if not follows_shared_sc(base):
            return replace(self, model=(base.relative() if on else base).key)
        return replace(self, relative=with_member(self.relative, base.key, on))


@lru_cache(maxsize=128)
def _shading(model: Model, gamut: Gamut, overlay: str, screen: Display, vision: str = "normal") -> Shading:
    """Return a cached shading: one object from frame to frame is quick to compare, and keeps its tables."""
    return Shading(model, gamut, Overlay(overlay), vision, display=screen)


def follows_shared_sc(model: Model) -> bool:
    """Whether an Sc switch for several models applies: not if the relative form has a name of its own."""
    return model.relative() is model.absolute or model.relative() not in models()


def with_member(members: tuple[str, ...], key: str, present: bool) -> tuple[str, ...]:
    """Return `members` with `key` at the end if `present`, and otherwise without it."""
    others = tuple(member for member in members if member != key)
    return (*others, key) if present else others


def allowed_values() -> dict[str, Collection[object]]:
    """Return the values that each setting with a fixed set of them may take, or for a tuple, hold."""
    keys = [model.key for model in models()]
    views = ("wheel", "disk", "slice", SOLID)
    return {
        "model": keys,
        "relative": keys,
        "compared": keys,
        "paired": keys,
        "extracted": range(1, MOST_EXTRACTED + 1),
        "view": views,
        "compare_view": (*views, "blend"),
        "solid_turn": range(360),
        "solid_tilt": range(-90, 91),
        "blend_steps": BLEND_STEPS,
        "gradient_width": GRADIENT_SIDES,
        "gradient_height": GRADIENT_SIDES,
        "overlay": list(Overlay),
        "notation": notations(),
        "theme": THEMES,
        "workspace": [*WORKSPACES, COMPACT],
        "vision": VISIONS,
        "preview_vision": VISIONS,
        "palette_page": PALETTE_PAGES,
        "palette_figures": FIGURES,
        "row_tool": ROW_TOOLS,
        "curves_along": CURVES_ALONG,
        "sample": SAMPLE_SIZES,
        "harmony": HARMONIES,
        "export_notation": EXPORT_NOTATIONS,
    }


class CurrentSettings(QObject):
    changed = Signal()

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.now = settings

    def set(self, settings: Settings) -> None:
        if settings != self.now:
            self.now = settings
            self.changed.emit()

    def change(self, **fields: Any) -> None:
        self.set(replace(self.now, **fields))

    def open_section(self, key: str, opened: bool) -> None:
        self.change(open_sections=with_member(self.now.open_sections, key, opened))
