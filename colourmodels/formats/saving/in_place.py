"""Saving a palette into the file that it came from, changing nothing but what was edited.

Whatever a reader says of where its colours stand, the result is read again and checked before anyone writes it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import count

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, NotInPlaceError
from colourmodels.formats.read_write import read_file
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.saving.patching import apply_edits, in_order
from colourmodels.formats.syntax import archive
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.changes import Changes, link_to_file, places_in, with_ids_of
from colourmodels.palettes.identifiers import with_names
from colourmodels.palettes.modes import P3, identity, is_default, join_modes
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import Warnings

# A little over one 8-bit step, which is as far as a notation's rounding can move a channel.
_ROUNDING = 1.1 / 255
_NOT_IN_THIS_FORMAT = "that cannot be done in place in this kind of file"
_NEW_ORDER = ""
"""Where the edits that reorder a list are kept. No swatch has this id."""


@dataclass(frozen=True)
class Saving:
    """One way of saving, not yet written."""

    data: bytes
    palette: Palette
    """As the file will then read, with its ids kept."""
    losses: list[str]
    """What would be lost, which the user must agree to first."""
    cautions: list[str]
    """What the user must be told first, such as a copy of an edited colour that stays as it is."""
    notes: list[str]
    """What is worth telling afterwards."""
    is_complete: bool = True
    """Whether every change is in it."""


def _label(swatch: Swatch) -> str:
    name = quoted(swatch.name) if swatch.name else write(swatch.colour)
    return f"{name} ({swatch.mode})" if swatch.mode else name


def _are_in_one_mode(first: Swatch, second: Swatch) -> bool:
    return first.mode == second.mode or (is_default(first.mode) and is_default(second.mode))


def _is_close(first: Colour, second: Colour) -> bool:
    """Whether a notation's rounding could account for the difference."""
    if isinstance(first, InkColour) and isinstance(second, InkColour):
        pairs = zip(first.inks, second.inks, strict=True)
    else:
        pairs = zip((*first.srgb, first.alpha), (*second.srgb, second.alpha), strict=True)
    return all(abs(a - b) < _ROUNDING for a, b in pairs)


class InPlace:
    """Turns the changes to a palette into edits of its file, whose contents are now `data`."""

    def __init__(self, palette: Palette, data: bytes) -> None:
        assert palette.link
        self._palette = palette
        self._link = palette.link
        self._data = data
        self._file, self.format = read_file(data, self._link.path)
        self.original = self._file.palette()
        swatches = with_ids_of(self._link.swatches, self.original.swatches)
        self._entries = {swatch.id: entry for swatch, entry in zip(swatches, self._file.entries, strict=True)}
        self._expected = {swatch.id: swatch for swatch in swatches}
        """What the file should hold afterwards, in its order."""
        self._aliases = {swatch.id for swatch in swatches if swatch.alias}
        self._is_list = all(entry.line for entry in self._file.entries)
        self._changes = Changes.of(palette)
        edited = {swatch.id for swatch in self._changes.recoloured}
        self._unedited = {(swatch.name, swatch.mode) for swatch in palette.swatches if swatch.id not in edited}
        self._edits: dict[str, list[Edit]] = {}
        self._given_colours: set[str] = set()
        """The ids of the swatches that were recoloured or added."""
        self._losses = Warnings()
        self._cautions = Warnings()
        self._notes = Warnings()
        self._is_complete = True

    def conflicts(self) -> list[str]:
        """The edited colours that another program has changed too."""
        now = {swatch.id: swatch.colour for swatch in with_ids_of(self._link.swatches, self.original.swatches)}
        edited = {swatch.id for swatch in self._changes.recoloured}
        return [
            f"{_label(swatch)}, which is now {write(now[swatch.id])} there"
            for swatch in self._link.swatches
            if swatch.id in edited and swatch.id in now and not _is_close(now[swatch.id], swatch.colour)
        ]

    def saving(self) -> Saving:
        """Raises NotInPlaceError if the file would not read back as it should."""
        for swatch in self._changes.recoloured:
            with self._attempt("A new colour", swatch):
                self._recolour(swatch)
        for swatch in self._changes.renamed:
            with self._attempt("A new name", swatch):
                self._rename(swatch)
        for swatch in self._changes.removed:
            with self._attempt("A deletion", swatch):
                self._remove(swatch)
        self._add_swatches()
        self._reorder()
        data, file = self._patch()
        if kept := self._keep_other_modes(file):
            data, file = self._patch()
        self._warn_of_other_modes(file, kept)
        palette = link_to_file(self._check(file), self._link.path, data)
        lines = self._losses.lines(), self._cautions.lines(), self._notes.lines()
        return Saving(data, palette, *lines, self._is_complete)

    @contextmanager
    def _attempt(self, change: str, swatch: Swatch) -> Iterator[None]:
        """A change that has no place becomes a loss, and the others go ahead."""
        try:
            yield
        except NotInPlaceError as error:
            self._is_complete = False
            self._losses.add(f"{change} would not be saved, because {error}", _label(swatch))

    def _entry_of(self, swatch: Swatch) -> Entry:
        if swatch.id not in self._entries:
            raise NotInPlaceError("the file no longer has it")
        return self._entries[swatch.id]

    def _recolour(self, swatch: Swatch) -> None:
        entry = self._entry_of(swatch)
        if swatch.alias and entry.point_at:
            self._edits[swatch.id] = entry.point_at(swatch.alias)
        elif entry.recolour:
            self._edits[swatch.id] = entry.recolour(swatch.colour)
        else:
            raise NotInPlaceError(_NOT_IN_THIS_FORMAT)
        old = self._expected[swatch.id]
        self._expected[swatch.id] = replace(old, colour=swatch.colour, alias=swatch.alias)
        self._given_colours.add(swatch.id)

        if entry.risk and (risk := entry.risk(swatch.colour)):
            self._losses.add(risk, _label(swatch))
        if entry.guess:
            self._losses.add(f"{entry.guess}, so a new colour may not mean what it should", _label(swatch))
        for copy in entry.copies_left() if entry.copies_left else ():
            self._cautions.add("These hold the old colour too, and stay as they are", copy)
        if (swatch.name, join_modes(swatch.mode, P3)) in self._unedited:
            self._cautions.add("These also have a P3 version, which stays as it is", _label(swatch))

    def _check_name_is_free(self, swatch: Swatch, name: str) -> None:
        namesakes = (other for other in self._expected.values() if other.id != swatch.id and other.name == name)
        if name and not self._is_list and any(_are_in_one_mode(swatch, other) for other in namesakes):
            raise NotInPlaceError("its name is taken")

    def _warn_of_possible_uses(self, entry: Entry) -> None:
        for place in entry.possible_uses() if entry.possible_uses else ():
            self._losses.add("These may use a name that is going, and would not be changed", place)

    def _rename(self, swatch: Swatch) -> None:
        entry = self._entry_of(swatch)
        if entry.rename is None:
            raise NotInPlaceError(_NOT_IN_THIS_FORMAT)
        name, edits = entry.rename(swatch.name)
        self._check_name_is_free(swatch, name)
        self._edits.setdefault(swatch.id, []).extend(edits)
        self._expected[swatch.id] = replace(self._expected[swatch.id], name=name)
        self._warn_of_possible_uses(entry)

    def _is_still_used(self, swatch: Swatch, entry: Entry) -> bool:
        """By anything that is not going too."""
        if entry.uses is None:
            return False
        going = [edit for edits in self._edits.values() for edit in edits]
        staying = [
            offset
            for member, offset in entry.uses()
            if not any(edit.member == member and edit.start <= offset < edit.end for edit in going)
        ]
        # Each alias of it that has yet to be removed accounts for one use.
        aliases = [other for other in self._changes.removed if other.alias == swatch.name]
        return len(staying) > sum(other.id in self._expected for other in aliases)

    def _remove(self, swatch: Swatch) -> None:
        if (entry := self._entries.get(swatch.id)) is None:
            return
        if entry.remove is None:
            raise NotInPlaceError(_NOT_IN_THIS_FORMAT)
        namesakes = (other for other in self._palette.swatches if other.name == swatch.name)
        if not any(is_default(other.mode) and other.group in ("", swatch.group) for other in namesakes):
            if self._is_still_used(swatch, entry):
                raise NotInPlaceError("the rest of the file still uses it")
            self._warn_of_possible_uses(entry)
        self._edits[swatch.id] = entry.remove()
        del self._expected[swatch.id]

    def _add_swatches(self) -> None:
        if not self._changes.added:
            return
        suggested = {swatch.id: swatch.name for swatch in with_names(self._palette.swatches)}
        for swatch in self._changes.added:
            with self._attempt("An addition", swatch):
                self._add(swatch, suggested[swatch.id])

    def _free_name(self, wanted: str) -> str:
        taken = {swatch.name for swatch in self._expected.values()}
        numbered = (f"{wanted}-{number}" for number in count(2))
        return wanted if wanted not in taken else next(name for name in numbered if name not in taken)

    def _add(self, swatch: Swatch, suggested_name: str) -> None:
        if self._file.adder is None:
            raise NotInPlaceError(_NOT_IN_THIS_FORMAT)
        # A list needs no names, but code does.
        wanted = swatch
        if not self._is_list:
            wanted = replace(swatch, name=suggested_name if swatch.name else self._free_name(suggested_name))
        name, edits = self._file.adder(wanted)
        self._check_name_is_free(swatch, name)
        self._edits[swatch.id] = edits
        self._expected[swatch.id] = replace(swatch, name=name)
        self._given_colours.add(swatch.id)
        if swatch.name and not name:
            self._losses.add("The file holds no names, so these would be lost", _label(swatch))

    def _edited_line(self, key: str) -> str:
        """A swatch's line of a list, with its edits made."""
        edits = in_order(self._edits.pop(key, []))
        entry = self._entries.get(key)
        if entry is None or entry.line is None:
            return str(edits[0].new).removeprefix("\n")
        line_start = entry.line[0]
        line = self._file.text[slice(*entry.line)]
        for start, end, new, _ in reversed(edits):
            line = f"{line[: start - line_start]}{new!s}{line[end - line_start :]}"
        return line

    def _reorder(self) -> None:
        """The lines of a list change places. Comments stay where they are."""
        order = [swatch.id for swatch in self._palette.swatches if swatch.id in self._expected]
        if not self._is_list or len(order) < len(self._expected):
            if self._changes.reordered:
                self._is_complete = False
                self._losses.add("The new order would not be saved, because the file keeps its own")
        elif order != list(self._expected):
            places = [line for key in self._expected if key in self._entries and (line := self._entries[key].line)]
            lines = [self._edited_line(key) for key in order]
            # Added lines have no places of their own, so the last place takes all that are left.
            lines[len(places) - 1 :] = ["\n".join(lines[len(places) - 1 :])]
            self._edits[_NEW_ORDER] = [Edit(*place, line) for place, line in zip(places, lines, strict=True)]
            self._expected = {key: self._expected[key] for key in order}

    def _patch(self) -> tuple[bytes, InputFile]:
        """The file's bytes with the edits so far, and what is read from those."""
        edits = [edit for edits in self._edits.values() for edit in edits]
        if self._file.archive and edits:
            members = archive.unpack(self._data)
            for member in {edit.member for edit in edits}:
                members[member] = apply_edits(members[member], [edit for edit in edits if edit.member == member])
            data = archive.pack(members)
        else:
            data = apply_edits(self._data, edits)
        try:
            return data, read_file(data, self._link.path)[0]
        except ValueError as error:
            raise NotInPlaceError(f"the file could then not be read ({error})") from None

    def _other_modes(self, file: InputFile) -> Iterator[tuple[Swatch, tuple[Swatch, Entry] | None]]:
        """The unedited versions of edited colours, each with what the edited file gives for it, if anything."""
        places = places_in(list(self._expected.values()), file.swatches)
        edited = {identity(self._expected[key]) for key in self._given_colours}
        for key, swatch in self._expected.items():
            if key not in self._given_colours and identity(swatch) in edited:
                yield swatch, (file.swatches[places[key]], file.entries[places[key]]) if key in places else None

    def _keep_other_modes(self, file: InputFile) -> set[str]:
        """An alias that is given its own colour in one mode stays an alias in the others.

        Returns the ids of those that needed it.
        """
        kept = set()
        for swatch, now in self._other_modes(file):
            keep = self._entries[swatch.id].keep
            if keep is None or (now and now[0].colour == swatch.colour):
                continue
            try:
                if edits := keep():
                    self._edits.setdefault(swatch.id, []).extend(edits)
                    kept.add(swatch.id)
            except NotInPlaceError:
                kept.add(swatch.id)
        return kept

    def _warn_of_other_modes(self, file: InputFile, kept: set[str]) -> None:
        for swatch, now in self._other_modes(file):
            if now is None or (swatch.id in kept and (now[0].colour != swatch.colour or now[1].differs_by_way)):
                self._cautions.add("These have no value of their own, and take the new colour too", _label(swatch))

    def _check(self, file: InputFile) -> Palette:
        """The palette as the edited file gives it, if all that was meant to change did, and nothing else."""
        swatches = with_ids_of(list(self._expected.values()), file.palette().swatches)
        read = {swatch.id: (swatch, entry) for swatch, entry in zip(swatches, file.entries, strict=True)}
        for key, wanted in self._expected.items():
            if key not in self._given_colours:
                self._check_untouched(wanted, read[key][0].colour if key in read else None)
            elif key in read:
                self._check_given_colour(wanted, *read[key])
            elif not self._is_given_by_default_mode(wanted, swatches):
                raise NotInPlaceError(f"{_label(wanted)} would not be read back")
        return replace(self._palette, swatches=swatches)

    @staticmethod
    def _is_given_by_default_mode(wanted: Swatch, swatches: tuple[Swatch, ...]) -> bool:
        """A mode's colour is not listed when it only follows from the default mode's, and is the same."""
        namesakes = (swatch for swatch in swatches if (swatch.name, swatch.group) == (wanted.name, wanted.group))
        return any(is_default(swatch.mode) and _is_close(swatch.colour, wanted.colour) for swatch in namesakes)

    def _check_untouched(self, wanted: Swatch, got: Colour | None) -> None:
        if got == wanted.colour:
            return
        if not self._entries[wanted.id].computed:
            raise NotInPlaceError(f"{_label(wanted)} would not be read back as it is")
        if got is not None and not wanted.alias:
            self._notes.add("These are worked out from an edited colour, and changed with it", _label(wanted))

    def _check_given_colour(self, wanted: Swatch, got: Swatch, entry: Entry) -> None:
        label = _label(wanted)
        if wanted.alias and not got.alias:
            self._losses.add("These aliases would be saved as plain colours", label)
        was_worked_out = wanted.id in self._entries and self._entries[wanted.id].computed
        # An alias is marked as one, so whoever detaches it knows. Nothing shows that a colour is worked out.
        if was_worked_out and not entry.computed and wanted.id not in self._aliases:
            self._cautions.add("These are worked out from other colours, and get a value of their own", label)
        if entry.differs_by_way:
            self._losses.add("These would keep another colour when their mode is reached another way", label)
        if _is_close(got.colour, wanted.colour):
            return
        only_alpha_differs = _is_close(Colour(got.colour.srgb), Colour(wanted.colour.srgb))
        if in_gamut(wanted.colour) and not only_alpha_differs:
            raise NotInPlaceError(f"{label} would be read back as another colour")
        cause = "alpha" if only_alpha_differs else "a colour so far outside sRGB"
        change = f"{label} to {write(got.colour)}"
        self._losses.add(f"The file's notation cannot hold {cause}, so these would change", change)
