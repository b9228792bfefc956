"""The buttons that take a gradient away: as CSS, as SVG, as a picture, or as a palette of steps."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from app.files.png import png_bytes
from app.files.writing import write_file
from app.state.app_state import AppState
from app.state.settings import BLEND_STEPS, GRADIENT_SIDES
from app.ui import dialogs
from app.ui.gradients import as_sentences
from app.workspaces.palette.gradient.commands import GradientCommands
from app.workspaces.palette.gradient.numbers_dialog import NumbersDialog
from colourmodels.core.progress import Progress
from colourmodels.design.gradients.design import CONIC, Design
from colourmodels.design.gradients.pixels import draw_gradient
from colourmodels.notation.gradients.css import browser_differences, css_method, write_css, write_short_css
from colourmodels.notation.gradients.svg import write_svg
from widgets.controls.buttons import button, icon_menu_button
from widgets.controls.labels import tooltip
from widgets.controls.layouts import row
from widgets.drawing.gradient_tables import is_opaque

_KINDS = {"png": "Dithered PNG", "svg": "SVG"}
_WEDGES = "SVG has no conic gradient, so it is made of thin wedges"


def _svg_notes(design: Design) -> list[str]:
    return [_WEDGES] if design.shape.kind == CONIC else []


def _write_picture(path: Path, design: Design, width: int, height: int, progress: Progress) -> list[str]:
    """Write an SVG or a PNG, as the suffix says, and return any warnings."""
    if path.suffix.lower() == ".svg":
        write_file(path, write_svg(design, width, height, progress).encode())
        return _svg_notes(design)
    if path.suffix.lower() != ".png":
        raise ValueError(f"{path.name} must end in .png or .svg")
    pixels = draw_gradient(design, width, height, progress)
    kind = QImage.Format.Format_RGBX8888 if is_opaque(design) else QImage.Format.Format_RGBA8888
    write_file(path, png_bytes(QImage(pixels.data, width, height, 4 * width, kind)))
    return []


class GradientOutput(QWidget):
    def __init__(self, state: AppState, commands: GradientCommands) -> None:
        super().__init__()
        self._state = state
        self._commands = commands
        self.copier = state.new_worker()
        self.copier.failed.connect(lambda cause: state.notify(f"Nothing was copied: {cause}", "gradient"))
        self._writers = [state.new_exporter()]
        self.copy = button("Copy CSS", self._copy_css, "Hex stops, with enough that any browser draws this", "main")
        self.more, self.menu = icon_menu_button("more", "More options", "Other ways to copy or export the gradient")
        self._short = self.menu.addAction("Copy short CSS", self._copy_short_css)
        self._short.setToolTip(tooltip("Only your own stops, for a browser to blend. CSS has only some of the models"))
        self.menu.addAction("Copy SVG", self._copy_svg)
        self.menu.addAction("Export as PNG or SVG…", self._ask_for_size)
        self.menu.addAction("Palette of even steps…", self._ask_for_steps)
        self.menu.aboutToShow.connect(lambda: self._short.setEnabled(bool(css_method(commands.design.blending))))
        self.setLayout(row(self.copy, self.more))

    @property
    def _size(self) -> tuple[int, int]:
        return self._state.settings.gradient_width, self._state.settings.gradient_height

    def _copy(self, write: Callable[[Progress], str], what: str, notes: list[str]) -> None:
        def put_on_clipboard(text: str) -> None:
            QGuiApplication.clipboard().setText(text)
            self._state.notify(as_sentences([f"Copied {what}", *notes]), "gradient", brief=not notes)

        self.copier.start(write, put_on_clipboard)

    def _copy_css(self) -> None:
        def put_on_clipboard(text: str) -> None:
            QGuiApplication.clipboard().setText(text)
            self._state.notify("", "gradient")
            self.copy.flash("Copied")

        self.copier.start(partial(write_css, self._commands.design), put_on_clipboard)

    def _copy_short_css(self) -> None:
        design = self._commands.design
        self._copy(lambda _: write_short_css(design), "the short CSS", browser_differences(design))

    def _copy_svg(self) -> None:
        design = self._commands.design
        width, height = self._size
        self._copy(partial(write_svg, design, width, height), f"an SVG of {width} by {height}", _svg_notes(design))

    def _ask_for_size(self) -> None:
        sides = dict(zip(("Width", "Height"), self._size, strict=True))
        NumbersDialog(self, "Export the gradient", sides, GRADIENT_SIDES, " px", "Export…", self._export).open()

    def _ask_for_steps(self) -> None:
        count = {"Steps": self._state.settings.blend_steps}
        NumbersDialog(self, "Even steps", count, BLEND_STEPS, "", "Make palette", self._commands.make_steps).open()

    def _export(self, width: int, height: int) -> None:
        state = self._state
        state.current_settings.change(gradient_width=width, gradient_height=height)
        design = self._commands.design
        if path := dialogs.ask_to_save(self, "Export the gradient", state.library.palette.name, _KINDS):
            # A new job would cancel a picture that is still being drawn.
            if self._writers[-1].busy:
                self._writers.append(state.new_exporter())
            job = partial(_write_picture, path, design, width, height)
            self._writers[-1].start(job, partial(state.notify_of_export, path.name))
