"""The choice of mode, which the sidebar and the Palette workspace both offer."""

from app.state.app_state import AppState
from colourmodels.palettes.modes import DARK, LIGHT, every_mode, mode_label
from widgets.controls.buttons import Choice


class ModeChoice(Choice):
    """A list of the palette's modes, which is hidden unless there are several."""

    def __init__(self, state: AppState) -> None:
        super().__init__("Mode", {})
        self._library = state.library
        self._named = list[str]()
        self._swatches: object = None
        self.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.chosen.connect(lambda key: state.current_settings.change(palette_mode=key))

    def refresh(self, wanted: bool = True) -> None:
        swatches = self._library.palette.swatches
        if swatches is not self._swatches and (named := every_mode(swatches)) != self._named:
            self._named = named
            self.set_choices(
                {mode: "Default" if mode == LIGHT and DARK not in named else mode_label(mode) for mode in named}
            )
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 16)
        self._swatches = swatches
        self.show_choice(self._library.mode)
        self.setVisible(wanted and len(self._named) > 1)
