"""What the Colours page shows for one of a theme's roles: what it is for, and its contrasts."""

from app.state.alias_words import describe_alias
from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.page import PalettePart
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.role_contrasts import RoleContrasts
from widgets.controls.labels import label
from widgets.controls.layouts import column
from widgets.palette.pair_samples import PairSamples

_PAGE_PURPOSES = {
    "background": "The page itself.",
    "surface": "Cards and panels.",
    "surface-raised": "Menus and dialogs, which float over the page.",
    "border": "The outlines of fields and other controls.",
    "border-subtle": "Dividers and the edges of cards. They need no contrast.",
    "focus": "The ring round the control that has the keyboard.",
    "text": "Headings and body text.",
    "text-muted": "Captions and placeholders.",
    "text-disabled": "The labels of controls that cannot be used. They need no contrast.",
}
# By the end of a role's name.
_ROW_PURPOSES = {
    "-on-solid": "The label on a solid fill.",
    "-solid": "The fill of a button.",
    "-solid-hover": "The fill of a button under the pointer.",
    "-solid-pressed": "The fill of a button while it is pressed.",
    "-subtle": "The quiet fill of an alert, a badge or a soft button.",
    "-subtle-hover": "The quiet fill under the pointer.",
    "-border": "Outlines, check boxes and the edge of a pale button.",
    "-text": "Links and coloured text.",
}


def _purpose_of(swatch: Swatch) -> str:
    if swatch.step:
        return "A translucent twin, which looks like its step when it lies over this mode's page."
    in_a_row = (words for ending, words in _ROW_PURPOSES.items() if swatch.name.endswith(ending))
    return _PAGE_PURPOSES.get(swatch.name) or next(in_a_row, "")


class RoleDetails(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._contrasts: RoleContrasts | None = None
        self._found_among: object = None
        self.words = label(role="muted", wrap=True)
        self.samples = PairSamples()
        self.setLayout(column(self.words, self.samples))

    def _describe(self, swatch: Swatch) -> str:
        library = self.state.library
        if swatch.alias:
            return describe_alias(swatch, library.palette.swatches, library.mode)
        if self._commands.edited_among([swatch]):
            return "○ Edited by hand, so it stays."
        return "It follows the theme's key colours until you edit it."

    def refresh(self) -> None:
        library = self.state.library
        if (swatch := self.state.selected.in_hand) is None:
            return
        if self._contrasts is None or (self._found_among is not library.shown and not library.in_gesture):
            self._found_among = library.shown
            self._contrasts = RoleContrasts(library.shown, library.mode)
        self._contrasts.follow(library.shown)
        self.words.setText(f"{_purpose_of(swatch)} {self._describe(swatch)}")
        self.samples.show_pairs(swatch.id, self._contrasts.pairs_with(swatch), self.state.settings.preview_vision)
