"""The scale that the current colour would give, shown while the palette is empty."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent

from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.core.colour import Colour
from colourmodels.design.scales import USUAL_CONTRASTS, Recipe, generate, usual_model
from widgets.drawing.painting import qcolour
from widgets.drawing.theme import grey

_CELL = 34
_HEIGHT = 56


class ScaleSample(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.colours = list[Colour]()
        self.setFixedSize(_CELL * len(USUAL_CONTRASTS), _HEIGHT)

    def refresh(self) -> None:
        gamut = self.state.settings.gamut
        key = Colour(self.state.selection.colour.srgb)
        recipe = Recipe(group="", keys=(key,), model=usual_model(gamut), gamut=gamut, natural=True)
        self.colours = list(generate(recipe))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(grey(128, 70))
            for place, colour in enumerate(self.colours):
                painter.setBrush(qcolour(colour))
                painter.drawRoundedRect(QRectF(place * _CELL + 1.5, 0.5, _CELL - 3, _HEIGHT - 1), 4, 4)
