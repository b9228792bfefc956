"""Any row against any row, the pairs that fail, and the colours that a colour-vision deficiency confuses."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.failing_pairs import FailingPairs
from app.workspaces.palette.page import PalettePart
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes.modes import every_mode
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import count_of
from colourmodels.systems.audit import MOST_FIXED, NOTHING_COMPARED, Audit, audit, fix_words, label_of
from colourmodels.systems.clashes import MOST_COMPARED, Clash, Fix
from colourmodels.systems.rows import NEUTRAL, scales_of
from widgets.controls.buttons import Choice, button
from widgets.controls.colour_button import ColourButton
from widgets.controls.empty_page import EmptyPage
from widgets.controls.labels import SteadyLabel, label, menu_text, set_tip
from widgets.controls.layouts import column, holder, row, scrolling
from widgets.palette.matrix import ContrastMatrix
from widgets.palette.role_rows import place_roles


class ClashLine(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.first = ColourButton("First")
        self.second = ColourButton("Second")
        self.result = ColourButton("Fixed")
        for sample in (self.first, self.second, self.result):
            sample.setFixedSize(24, 24)
            sample.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.words = SteadyLabel()
        self.fix = button("Fix")
        self.setLayout(row(row(self.first, self.second, gap=2), self.words, self.result, self.fix))

    def show_clash(self, clash: Clash, fix: Fix | None, with_mode: bool) -> None:
        self.first.show_colour(clash.first.colour)
        self.second.show_colour(clash.second.colour)
        kinds = ", ".join(VISIONS[kind].lower() for kind in clash.differences)
        if with_mode:
            kinds += f" ({clash.mode})"
        self.words.show_text(" ".join(f"{label_of(clash.first)} and {label_of(clash.second)}: {kinds}".split()))
        self.result.setVisible(fix is not None)
        self.fix.setEnabled(fix is not None)
        remedy = fix_words(fix) if fix else "no small change parts them and keeps their contrast"
        self.fix.setText("Turn the whole row" if fix and fix.turns_row else "Fix")
        self.fix.setAccessibleName(f"Fix: {remedy}")
        for control in (self.fix, self.result):
            set_tip(control, remedy[0].upper() + remedy[1:])
        if fix is not None:
            self.result.show_colour(fix.swatch.colour)


def _rows_of(shown: Sequence[Swatch]) -> dict[str, list[Swatch]]:
    """Return the swatches by group. A theme's roles are too many for one, and so are parted by their rows."""
    rows: dict[str, list[Swatch]] = {}
    for swatch, place in zip(shown, place_roles(shown), strict=True):
        rows.setdefault(f"{place.row} roles" if place else swatch.group, []).append(swatch)
    return rows


def _clash_summary(found: Audit) -> str:
    if not found.largest_set:
        return f"{NOTHING_COMPARED}."
    count = len(found.clashes)
    pairs = f"{count_of(count, 'pair')} of colours" if count else "No two colours"
    words = f"{pairs} would be confused with protan, deutan or tritan vision."
    if count > MOST_FIXED:
        words += f" These are the closest {MOST_FIXED}."
    if found.largest_set > MOST_COMPARED:
        words += f" Only the first {MOST_COMPARED} colours were compared."
    return words


class ContrastPage(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._groups = list[str]()
        self._audited: Palette | None = None
        self._fixes: Sequence[Fix | None] = ()
        self.texts = Choice("Text row", {})
        self.grounds = Choice("Background row", {})
        self.matrix = ContrastMatrix()
        for choice in (self.texts, self.grounds):
            choice.setMinimumWidth(110)
            choice.setMaximumWidth(150)
            choice.chosen.connect(self.refresh)
        self.summary = label(role="heading", wrap=True)
        self.lines = [ClashLine() for _ in range(MOST_FIXED)]
        for place, line in enumerate(self.lines):
            line.fix.clicked.connect(partial(self._fix, place))
            line.hide()
        self._list = scrolling(column(*self.lines, None, gap=4))
        self._list.setProperty("role", "clear")
        self._list.hide()
        self.failing = FailingPairs()
        self.worker = state.new_worker()
        self._choices = holder(row(self.texts, label("text on", "muted"), self.grounds, None))
        self._scope = label(
            "A scale counts once, by its solid or main step. Steps of one column can still look alike, "
            "so give alerts an icon or a word too.",
            "muted",
            wrap=True,
        )
        layout = column(self.failing, self._choices, self.matrix, self.summary, self._scope, self._list)
        layout.setStretchFactor(self.matrix, 1)
        self._findings = holder(layout)
        self.add = button("Add this colour", self._add_current, role="main")
        self.empty = EmptyPage(
            "See which colours can be read on which",
            "This page tries every colour as text on every other, and finds those that colour-blind people would "
            "confuse. Type or pick a second colour at the right, and add it.",
            self.add,
            button("Add a scale", partial(commands.new_scale, "contrast"), "A new row, from the current colour"),
        )
        self.setLayout(column(self._findings, self.empty))

    def _add_current(self) -> None:
        self.state.add_to_palette([Swatch(self.state.selection.colour)])

    def _fix(self, place: int) -> None:
        fix = self._fixes[place]
        palette = self.state.library.palette
        if fix is not None and palette is self._audited and not self.worker.busy:
            self.state.library.record_finished_edit("fix a clash", fix.palette)

    def _show_audit(self, found: Audit) -> None:
        self._fixes = [fix for _, fix in found.clashes]
        count = len(found.clashes)
        with_mode = len(every_mode(self.state.library.palette.swatches)) > 1
        for place, line in enumerate(self.lines):
            line.setVisible(place < count)
            if place < count:
                line.show_clash(*found.clashes[place], with_mode)
        self.failing.show_audit(found, with_mode)
        self.summary.setText(_clash_summary(found))
        self._scope.setVisible(found.largest_set > 0 and bool(scales_of(self.state.library.palette)))
        self._list.setFixedHeight(32 * min(count, 4))
        self._list.setVisible(count > 0)

    def refresh(self) -> None:
        settings = self.state.settings
        palette = self.state.library.palette
        rows = _rows_of(self.state.library.shown)
        has_pairs = len(self.state.library.shown) > 1
        self.empty.setVisible(not has_pairs)
        self._findings.setVisible(has_pairs)
        self._choices.setVisible(len(rows) > 1)
        if list(rows) != self._groups:
            self._groups = list(rows)
            for choice, usual in ((self.texts, ""), (self.grounds, NEUTRAL)):
                wanted = choice.currentData() if choice.currentData() in rows else usual or None
                choice.set_choices({group: menu_text(group).replace("&&", "&") or "Other colours" for group in rows})
                choice.show_choice(wanted if wanted in rows else next(iter(rows), ""))
        texts, grounds = (rows.get(choice.currentData(), []) for choice in (self.texts, self.grounds))
        self.matrix.show_pairs(texts, grounds, settings.palette_figures, settings.preview_vision)
        if palette is not self._audited:
            self._audited = palette
            self.worker.start(partial(audit, palette), self._show_audit)
