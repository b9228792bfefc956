"""Opening a gradient in its editor, from anywhere in the window."""

from collections.abc import Sequence
from dataclasses import replace

from app.state.app_state import AppState
from app.state.settings import COMPACT
from colourmodels.core.colour import Colour, from_bytes, in_gamut, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.design.gradients.design import Design
from colourmodels.palettes.gradients import with_design
from colourmodels.palettes.palette import Palette


def as_typed(colour: Colour) -> Colour:
    """Return the colour that a new stop's hex code stands for, if it has one."""
    return from_bytes(*to_bytes(colour), to_byte(colour.alpha)) if in_gamut(colour) else colour


def as_sentences(notes: Sequence[str]) -> str:
    return " ".join(f"{note}." for note in notes)


def open_gradient(state: AppState, design: Design, name: str = "Gradient") -> None:
    """Make a new palette of a gradient, and show it."""
    state.editing.stop()
    state.current.commit()
    state.library.add_palette(with_design(Palette(name), design))
    settings = replace(state.settings, palette_page="colours")
    state.current_settings.set(settings if settings.workspace == COMPACT else replace(settings, workspace="palette"))


def take_pasted_gradient(state: AppState, text: str) -> bool:
    """Open text as a gradient if that is all that it is, and return whether it was. A faulty one raises ValueError."""
    from colourmodels.notation.gradients.reading import is_one_gradient, read_gradient

    if not is_one_gradient(text):
        return False
    design, notes = read_gradient(text)
    open_gradient(state, design, "Pasted gradient")
    state.notify(as_sentences(notes), "pasting")
    return True
