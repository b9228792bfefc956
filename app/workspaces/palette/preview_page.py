"""A small interface in both modes, and the roles that colour it."""

from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QHeaderView, QMenu, QTableWidget, QTableWidgetItem

from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.page import PalettePart
from colourmodels.measures.contrast import short_ratio
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.groups import by_group
from colourmodels.palettes.modes import DARK, LIGHT, every_mode, mode_label, name_without_mode
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import editing
from colourmodels.systems.audit import failure_words, label_of, passing_words
from colourmodels.systems.live import has_roles, with_roles
from colourmodels.systems.pairs import Pair, pairs_in
from colourmodels.systems.preview import scheme_of
from colourmodels.systems.rows import scales_of
from widgets.controls.buttons import button
from widgets.controls.empty_page import EmptyPage
from widgets.controls.labels import label, menu_text, tooltip
from widgets.controls.layouts import column, holder, row
from widgets.controls.menus import empty_menu
from widgets.drawing.painting import chip
from widgets.drawing.theme import Theme
from widgets.handling.colour_data import faithful_text
from widgets.palette.grid import SwatchGrid
from widgets.palette.interface import InterfacePreview
from widgets.palette.rows import CELL
from widgets.reader.colour_words import colour_words

_MOST_ROLES = 500
_MOST_TO_START_FROM = 14
_MOST_STEPS_OFFERED = 2000
_MOST_STEPS_IN_A_GROUP = 60


def _build_cell(swatch: Swatch, pairs: list[Pair], error: QColor) -> QTableWidgetItem:
    """Return a role's table cell, which shows its step and its worst contrast as text or outline."""
    text = swatch.alias or faithful_text(swatch.colour)
    worst = min(pairs, key=lambda pair: pair.ratio / pair.needs, default=None)
    if worst is not None:
        text += (
            f"   {short_ratio(worst.ratio)}"
            if worst.passes
            else f"   ✗ {short_ratio(worst.ratio)} on {label_of(worst.on)}"
        )
    item = QTableWidgetItem(chip(swatch.colour), text.replace("\n", " "))
    failing = [pair for pair in pairs if not pair.passes]
    said = [swatch.name[:200], colour_words(swatch.colour)]
    if swatch.alias:
        said.append(f"alias of {swatch.alias[:200]}")
    said += [f"fails: {failure_words(pair)}" for pair in failing]
    if worst and not failing:
        said.append(f"contrast {short_ratio(worst.ratio)}")
    item.setData(Qt.ItemDataRole.AccessibleTextRole, ", ".join(filter(None, said)))
    if failing:
        item.setForeground(error)
        item.setToolTip(tooltip("\n".join(map(failure_words, failing))))
    return item


class PreviewPage(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._cells = dict[tuple[int, int], Swatch]()
        self.previews = {mode: InterfacePreview(f"{mode_label(mode)} theme") for mode in (LIGHT, DARK)}
        self.summary = label(role="heading", wrap=True)
        self.choose = button("", commands.choose_roles)
        self.roles = QTableWidget()
        self.roles.setAccessibleName("Roles")
        self.roles.setAccessibleDescription("Enter gives a role another step.")
        self.roles.setFrameShape(QFrame.Shape.NoFrame)
        self.roles.setShowGrid(False)
        self.roles.setWordWrap(False)
        self.roles.setTabKeyNavigation(False)
        self.roles.setCornerButtonEnabled(False)
        self.roles.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.roles.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.roles.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.roles.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.roles.verticalHeader().setDefaultSectionSize(24)
        self.roles.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.menu = QMenu(self)
        for signal in (self.roles.clicked, self.roles.activated):
            signal.connect(self._offer_steps)
        self._hint = label("Click a role to give it another step.", "muted")
        heading = row(self.summary, self._hint, self.choose)
        heading.setStretch(0, 1)
        layout = column(row(*self.previews.values()), heading, self.roles)
        layout.setStretch(0, 6)
        layout.setStretch(2, 5)
        self._theme = holder(layout)
        self.colours = SwatchGrid("Colours to start from", most_rows=1)
        self.colours.chosen.connect(lambda at: state.current.choose_colour(self.colours.swatches[at].colour))
        self.start = button("Add a scale", partial(commands.new_scale, "preview"), "From the current colour", "main")
        self.empty = EmptyPage(
            "See your colours on an interface",
            "A preview needs a scale, or colours called background and text. Choose your main colour, "
            "and add a scale of it.",
            self.start,
            button("New system", partial(commands.new_system, "preview"), "A new palette, from the current colour"),
            picture=self.colours,
        )
        self.setLayout(column(self._theme, self.empty))

    def _offer_steps(self, index: QModelIndex) -> None:
        if (role := self._cells.get((index.row(), index.column()))) is None:
            return
        empty_menu(self.menu)
        shown = shown_in(self.state.library.palette.swatches, role.mode)
        targets = by_group(
            [swatch for swatch in shown if swatch.name and not swatch.alias and swatch.name != role.name][
                :_MOST_STEPS_OFFERED
            ]
        )
        for group, swatches in targets.items():
            menu = (
                self.menu.addMenu(chip(swatches[len(swatches) // 2].colour), menu_text(group)) if group else self.menu
            )
            for target in swatches[:_MOST_STEPS_IN_A_GROUP]:
                menu.addAction(chip(target.colour), menu_text(target.name), partial(self._assign, role, target))
        self.menu.popup(self.roles.viewport().mapToGlobal(self.roles.visualRect(index).bottomLeft()))

    def _assign(self, role: Swatch, step: Swatch) -> None:
        self._commands.apply(
            "reassign a role", partial(editing.change_swatches, ids=[role.id], alias=step.name, colour=step.colour)
        )

    def _show_roles(self, modes: list[str]) -> list[Pair]:
        swatches = self.state.library.palette.swatches
        names = dict[str, int]()
        every = []
        self._cells = {}
        items = {}
        error = QColor(Theme.of(self.palette()).error)
        for place, mode in enumerate(modes):
            shown = shown_in(swatches, mode)
            pairs = pairs_in(shown, mode)
            every += pairs
            used = {member.id for pair in pairs for member in (pair.text, pair.on)}
            for role in [swatch for swatch in shown if swatch.id in used][:_MOST_ROLES]:
                cell = names.setdefault(name_without_mode(role), len(names)), place
                self._cells[cell] = role
                items[cell] = _build_cell(role, [pair for pair in pairs if pair.text is role], error)
        current = self.roles.currentRow(), self.roles.currentColumn()
        self.roles.clearContents()
        self.roles.setRowCount(len(names))
        self.roles.setColumnCount(len(modes))
        self.roles.setHorizontalHeaderLabels(list(map(mode_label, modes)))
        self.roles.setVerticalHeaderLabels([" ".join(name.split())[-40:] for name in names])
        for cell, item in items.items():
            self.roles.setItem(*cell, item)
        self.roles.setCurrentCell(*current)
        self.roles.setVisible(bool(names))
        return every

    def refresh(self) -> None:
        palette = self.state.library.palette
        vision = self.state.settings.preview_vision
        modes = [mode for mode in every_mode(palette.swatches) if mode in self.previews]
        proposing = not any(scheme_of(palette, mode) for mode in modes) and bool(scales_of(palette))
        drawn = with_roles(palette) if proposing else palette
        for mode, preview in self.previews.items():
            preview.show_scheme(scheme_of(drawn, mode) if proposing or mode in modes else None, vision)
        pairs = self._show_roles(modes)
        has_theme = bool(pairs) or any(preview.scheme for preview in self.previews.values())
        self._theme.setVisible(has_theme)
        self.empty.setVisible(not has_theme)
        if not has_theme:
            self.colours.show_swatches(self.state.library.shown[:_MOST_TO_START_FROM])
            self.colours.setFixedWidth(CELL * len(self.colours.swatches))
            return
        ours = has_roles(palette.swatches)
        failing = [pair for pair in pairs if not pair.passes]
        if proposing:
            self.summary.setText("This palette has no roles yet. These are the ones that its scales would give.")
        elif pairs:
            first = f": {failure_words(failing[0])} ({failing[0].mode})" if failing else ""
            self.summary.setText(passing_words(pairs) + ("." if not failing else f". The first that fails{first}."))
        else:
            self.summary.setText("")
        self.choose.setText("Add these roles" if proposing else "Choose all again")
        self.choose.setAccessibleName(self.choose.text())
        self.choose.setVisible(proposing or (ours and with_roles(palette) != palette))
        self._hint.setVisible(bool(pairs) and not failing and self.choose.isHidden())
