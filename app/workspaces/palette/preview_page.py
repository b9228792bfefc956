"""A palette in use: on artwork, or for a theme on a sample product, with remarks above it and its roles below."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QResizeEvent

from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.page import PalettePart
from app.workspaces.palette.remark_bar import Note, RemarkBar
from app.workspaces.palette.role_bar import RoleBar
from app.workspaces.palette.theme_tools import ThemeTools
from colourmodels.palettes.arrangement import Arrangement, arrange
from colourmodels.palettes.modes import every_mode, mode_label
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems.adopting import theme_round_scales
from colourmodels.systems.audit import failure_words, passing_words
from colourmodels.systems.pairs import Pair
from colourmodels.systems.preview import scheme_of
from colourmodels.systems.role_contrasts import RoleContrasts
from colourmodels.systems.theme_edits import as_theme, can_become_theme
from colourmodels.systems.themes.names import HIGH_CONTRAST_MODES, PLAIN_MODES
from colourmodels.systems.themes.remarks import remarks_on
from widgets.controls.buttons import button
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import column, holder, row, tab_after
from widgets.handling.colour_data import swatches_in
from widgets.palette.interface.view import InterfacePreview
from widgets.palette.role_table import RoleTable

if TYPE_CHECKING:
    from app.workspaces.palette.artwork_page import ArtworkPage

_ROOM_FOR_TWO_LINES = 620
_HINT = Note("Click any part to select its role, and double-click to edit it.", role="muted")


def _short_verdict(pairs: Sequence[Pair]) -> str:
    if failing := sum(not pair.passes for pair in pairs):
        return f"✗ {failing:,} of {len(pairs):,} failing"
    return f"All {len(pairs):,} pairs pass" if len(pairs) > 1 else ""


def _pictures_in(data: QMimeData) -> list[Path]:
    from app.files.pictures import is_picture

    return [path for url in data.urls() if url.isLocalFile() and is_picture(path := Path(url.toLocalFile()))]


class PreviewPage(PalettePart):
    """During a drag only the colours on show follow. Pairs and remarks are found again when it ends."""

    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._studied: tuple[Palette, bool] | None = None
        self._modes: Sequence[str] = PLAIN_MODES
        """The mode of each preview."""
        self._lists_roles = False
        self._arranged: dict[str, Arrangement] = {}
        self._contrasts: list[RoleContrasts] = []
        self._proposal: Palette | None = None
        """The theme that is drawn for a palette that has scales but no roles."""
        self.tools = ThemeTools(state, commands)
        self._artwork_wanted_for = ""
        """The id of the palette that is shown on artwork although it has an interface."""
        self._artwork: ArtworkPage | None = None
        self.switch = button("Artwork", self._flip_subject, "Show the palette on artwork, or on an interface")
        self._options_row = row(self.tools, self.switch)
        self.options = holder(self._options_row)
        """The workspace puts these in its own line of options."""
        self.remarks = RemarkBar()
        self.role_bar = RoleBar(state, commands)
        self.previews = {mode: InterfacePreview() for mode in PLAIN_MODES}
        for place, preview in enumerate(self.previews.values()):
            preview.chosen.connect(partial(self._select, place))
            preview.edit_wanted.connect(self._edit)
            preview.menu_wanted.connect(self._offer_menu)
            preview.dropped.connect(self._add_dropped)
        self.show_roles = button("Show roles", self._flip_roles, "List every role, with its contrast")
        self.summary = label(role="muted")
        self.roles = RoleTable()
        self.roles.chosen.connect(commands.select_role)
        self.roles.edit_wanted.connect(self._edit)
        self.roles.customContextMenuRequested.connect(
            lambda point: self._offer_menu([], self.roles.viewport().mapToGlobal(point))
        )
        foot = row(self.show_roles, self.summary, self.role_bar)
        foot.setStretchFactor(self.role_bar, 1)
        layout = column(self.remarks, row(*self.previews.values()), foot, self.roles)
        layout.setStretch(1, 2)
        layout.setStretch(3, 1)
        self._theme = holder(layout)
        self._body = column(self._theme)
        self.setLayout(self._body)
        self.setAcceptDrops(True)

    @property
    def artwork(self) -> "ArtworkPage":
        if self._artwork is None:
            from app.workspaces.palette.artwork_page import ArtworkPage

            self._artwork = ArtworkPage(self.state)
            self._artwork.hide()
            self._body.addWidget(self._artwork)
            self._options_row.addWidget(self._artwork.tools)
            tab_after(self.switch, self._artwork.tools)
            tab_after(self._theme, self._artwork)
        return self._artwork

    def _flip_subject(self) -> None:
        self._artwork_wanted_for = "" if self._theme.isHidden() else self.state.library.palette.id
        self.refresh()

    def _show_subject(self, has_interface: bool) -> None:
        on_artwork = not has_interface or self._artwork_wanted_for == self.state.library.palette.id
        theme_parts = self._theme, self.tools
        artwork_parts = (self.artwork, self.artwork.tools) if on_artwork or self._artwork else ()
        # One goes before the other comes, or the window would grow to hold both.
        for part in theme_parts if on_artwork else artwork_parts:
            part.hide()
        for part in artwork_parts if on_artwork else theme_parts:
            part.show()
        self.switch.setVisible(has_interface)
        if self.switch.text() != (text := "Interface" if on_artwork else "Artwork"):
            self.switch.setText(text)
            self.switch.setAccessibleName(text)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(_pictures_in(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _pictures_in(event.mimeData()):
            self._artwork_wanted_for = self.state.library.palette.id
            self.refresh()
            self.artwork.open(paths)
            # Never a move, which would have the source delete what was dragged.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.remarks.fit_lines(2 if self.width() >= _ROOM_FOR_TWO_LINES else 3)

    def _flip_roles(self) -> None:
        self._lists_roles = not self._lists_roles
        self.show_roles.setText("Hide roles" if self._lists_roles else "Show roles")
        self.show_roles.setAccessibleName(self.show_roles.text())
        self.refresh()

    def _select(self, place: int, swatch: Swatch) -> None:
        if self._proposal is None:
            self._commands.select_role(swatch, self._modes[place])

    def _edit(self) -> None:
        if self._proposal is None:
            self.state.selected.edit()

    def _offer_menu(self, siblings: list[Swatch], where: QPoint) -> None:
        if self._proposal is None:
            self.role_bar.offer_menu(siblings, where)

    def _add_dropped(self, data: QMimeData) -> None:
        try:
            colours = [swatch.colour for swatch in swatches_in(data)]
        except ValueError as error:
            self.state.library.refused.emit(f"Nothing was added: {error}")
            return
        if len(colours) == 1:
            self._commands.new_scale("preview", colours[0])
        else:
            self.state.library.refused.emit("Nothing was added: drop one brand colour at a time.")

    def _take_proposal(self) -> None:
        # Ending a gesture brings the proposal up to date.
        self.state.current.commit()
        if self._proposal is not None:
            self.state.library.record_finished_edit("add roles", self._proposal)

    def _shown_in(self, palette: Palette, mode: str) -> Sequence[Swatch]:
        """Return the swatches that hold in a mode, or none if the palette lacks that mode."""
        earlier = self._arranged.get(mode)
        if earlier is None or earlier.swatches is not palette.swatches:
            earlier = self._arranged[mode] = arrange(palette.swatches, mode, earlier)
        return earlier.shown if earlier.mode == mode else ()

    def _write_notes(self, palette: Palette, pairs: Sequence[Pair]) -> list[Note]:
        commands = self._commands
        if self._proposal is not None:
            words = "This palette has no roles yet. This is the theme that its scales would give."
            return [Note(words, "Add these roles", self._take_proposal)]
        notes = []
        if failing := [pair for pair in pairs if not pair.passes]:
            worst = min(failing, key=lambda pair: pair.ratio / pair.needs)
            offer = "Reset all roles" if palette.theme and palette.theme.edited else ""
            notes.append(Note(f"{failure_words(worst)} ({worst.mode}).", offer, commands.reset_roles, "error"))
        if can_become_theme(palette):
            words = (
                "A theme has buttons in your exact colour, with hover and focus. Its scales and roles are made anew."
            )
            notes.append(Note(words, "Make it a theme", partial(commands.apply, "make a theme", as_theme)))
        for remark in remarks_on(palette):
            take = partial(commands.set_theme, remark.theme) if remark.theme else None
            notes.append(Note(f"{remark.words}.", remark.offer, take))
        return notes or [_HINT]

    def _study(self, palette: Palette) -> None:
        """Find the modes, pairs and remarks, which is too slow for a drag."""
        has_high_contrast = not set(HIGH_CONTRAST_MODES).isdisjoint(every_mode(palette.swatches))
        shows_high_contrast = self.state.library.mode in HIGH_CONTRAST_MODES
        self._modes = HIGH_CONTRAST_MODES if shows_high_contrast else PLAIN_MODES
        shown = {mode: self._shown_in(palette, mode) for mode in self._modes}
        self._contrasts = [RoleContrasts(swatches, mode) for mode, swatches in shown.items() if swatches]
        has_page = any(map(scheme_of, shown.values()))
        self._proposal = None if has_page else theme_round_scales(palette, self.state.settings.gamut)
        pairs = [pair for contrasts in self._contrasts for pair in contrasts.pairs]
        self.remarks.show_notes(self._write_notes(palette, pairs))
        self.summary.setText(_short_verdict(pairs))
        set_tip(self.summary, passing_words(pairs) if pairs else "")
        self.show_roles.setVisible(bool(pairs) and (has_page or self._proposal is not None))
        self.role_bar.setVisible(self._proposal is None)
        self.tools.refresh(has_high_contrast, shows_high_contrast)
        for mode, preview in zip(self._modes, self.previews.values(), strict=True):
            preview.setAccessibleName(f"{mode_label(mode)} theme: a sample interface")
            preview.setAcceptDrops(palette.theme is not None)
        roles = [swatch for swatches in shown.values() for swatch in swatches if not swatch.step]
        themed = {swatch.id for swatch in roles if self._commands.is_made_by_theme(swatch)}
        self.roles.show_roles(self._contrasts, themed, self._commands.edited_among(roles))

    def refresh(self) -> None:
        library = self.state.library
        palette = library.palette
        wanted = palette, library.mode in HIGH_CONTRAST_MODES
        is_stale = self._studied is None or self._studied[0] is not palette or self._studied[1] != wanted[1]
        if self._studied is None or (is_stale and not library.in_gesture):
            self._studied = wanted
            self._study(palette)
        in_hand = self.state.selected.in_hand
        selected_id = in_hand.id if in_hand else ""
        schemes = [scheme_of(self._shown_in(self._proposal or palette, mode)) for mode in self._modes]
        for scheme, preview in zip(schemes, self.previews.values(), strict=True):
            show = partial(preview.show_scheme, scheme, self.state.settings.preview_vision, selected_id)
            self.state.pacer.follow(show, key=preview)
        has_picture = any(schemes)
        has_pairs = any(contrasts.pairs for contrasts in self._contrasts)
        self._show_subject(has_interface=has_picture or has_pairs)
        self.roles.setVisible(has_pairs and (self._lists_roles or not has_picture))
        self.role_bar.refresh()
        if not self.roles.isHidden():
            for contrasts in self._contrasts:
                contrasts.follow(self._shown_in(palette, contrasts.mode))
            self.state.pacer.follow(self.roles.viewport().update, key=self.roles)
            if not library.in_gesture:
                self.roles.show_selected(selected_id, library.mode)
