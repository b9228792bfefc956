"""What a solid shows, in words."""

from widgets.solid.shape import shapes_of
from widgets.views.spec import Shading


def gamuts_text(shading: Shading) -> str:
    """Say which gamut is the body and which the shell, or nothing if there is only sRGB."""
    body, shell, _ = shapes_of(shading.model, shading.working_gamut)
    return f"body: {body.gamut.name} · shell: {shell.gamut.name}" if shell else ""
