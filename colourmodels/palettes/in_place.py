"""Saving a palette into the file that it came from, changing nothing but what was edited.

Whatever a reader says of where its colours stand, the result is read again and checked before anyone writes it.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.text import quoted
from colourmodels.notation.writing import write
from colourmodels.palettes.changes import Changes, linked, places_in
from colourmodels.palettes.edits import Edit, Entry, Named, NotInPlaceError
from colourmodels.palettes.identifiers import with_names
from colourmodels.palettes.modes import P3, is_default, joined
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.read_write import read_file, read_palette
from colourmodels.palettes.syntax import archive
from colourmodels.palettes.syntax.patching import in_order, patched
from colourmodels.palettes.warnings import Warnings

_Result = TypeVar("_Result")
# A little over one 8-bit step, which is as far as a notation's rounding can move a channel.
_ROUNDING = 1.1 / 255


@dataclass(frozen=True)
class Saving:
    """One way of saving, not yet written."""

    data: bytes
    palette: Palette
    """As the file will then read, with its ids kept."""
    losses: list[str]
    """What would be lost, which the user must agree to first."""
    notes: list[str]
    is_complete: bool = True
    """Whether every change is in it."""


def _label(swatch: Swatch) -> str:
    return (quoted(swatch.name) if swatch.name else write(swatch.colour)) + f" ({swatch.mode})" * bool(swatch.mode)


def _close(first: Colour, second: Colour) -> bool:
    if isinstance(first, InkColour) and isinstance(second, InkColour):
        return all(abs(a - b) < _ROUNDING for a, b in zip(first.inks, second.inks, strict=True))
    pairs = zip((*first.srgb, first.alpha), (*second.srgb, second.alpha), strict=True)
    return all(abs(a - b) < _ROUNDING for a, b in pairs)


class InPlace:
    def __init__(self, palette: Palette, data: bytes) -> None:
        assert palette.link
        self._palette, self._path, self._data = palette, palette.link.path, data
        self._file, self.format = read_file(data, self._path)
        self.original = self._file.palette()
        places = places_in(palette.link.swatches, self.original.swatches)
        self._entries = {key: self._file.entries[index] for key, index in places.items()}
        ids = {index: key for key, index in places.items()}
        # What the file should hold afterwards, in its order.
        self._expected = {
            ids.get(at, each.id): replace(each, id=ids.get(at, each.id))
            for at, each in enumerate(self.original.swatches)
        }
        self._edits: dict[str, list[Edit]] = {}
        self._losses, self._notes = Warnings(), Warnings()
        self._changes, self._coloured = Changes.of(palette), set[str]()
        edited = {each.id for each in self._changes.recoloured}
        self._untouched = {(each.name, each.mode) for each in palette.swatches if each.id not in edited}
        self._is_complete = True

    def conflicts(self) -> list[str]:
        """The edited colours that another program has changed too."""
        assert self._palette.link
        was = self._palette.link.swatches
        places = places_in(was, self.original.swatches)
        edited = {each.id for each in self._changes.recoloured} & set(places)
        now = [(each, self.original.swatches[places[each.id]].colour) for each in was if each.id in edited]
        return [
            f"{_label(each)}, which is now {write(colour)} there"
            for each, colour in now
            if not _close(colour, each.colour)
        ]

    def _attempt(self, what: str, swatch: Swatch, change: Callable[[Entry], _Result | None]) -> _Result | None:
        try:
            if swatch.id not in self._entries and what != "An addition":
                raise NotInPlaceError("the file no longer has it")
            if (result := change(self._entries.get(swatch.id) or Entry())) is None:
                raise NotInPlaceError("that cannot be done in place in this kind of file")
        except NotInPlaceError as error:
            self._is_complete = False
            self._losses.add(f"{what} would not be saved, because {error}", _label(swatch))
            return None
        return result

    def _recolour(self, swatch: Swatch) -> None:
        def recolour(entry: Entry) -> list[Edit] | None:
            if swatch.alias and entry.point_at:
                return entry.point_at(swatch.alias)
            return entry.recolour(swatch.colour) if entry.recolour else None

        if edits := self._attempt("A new colour", swatch, recolour):
            self._edits.setdefault(swatch.id, []).extend(edits)
            entry, old = self._entries[swatch.id], self._expected[swatch.id]
            self._expected[swatch.id] = replace(old, colour=swatch.colour, alias=swatch.alias)
            self._coloured.add(swatch.id)
            if entry.risk and (risk := entry.risk(swatch.colour)):
                self._losses.add(risk, _label(swatch))
            if entry.computed and not swatch.alias:
                self._notes.add("These took their colour from others, and now have their own", _label(swatch))
            if (wide := joined(swatch.mode, P3)) != swatch.mode and (swatch.name, wide) in self._untouched:
                self._notes.add("These also have a P3 version, which was left as it was", _label(swatch))
            if entry.copy:
                self._notes.add(
                    "These repeat the old colour's channels, and were left as they were", quoted(entry.copy)
                )

    def _unless_taken(self, swatch: Swatch, named: Named) -> Named:
        others = [each for each in self._expected.values() if each.id != swatch.id and each.name == named[0]]
        if named[0] and not self._is_list and places_in([replace(swatch, name=named[0])], others):
            raise NotInPlaceError("its name is taken")
        return named

    def _rename(self, swatch: Swatch) -> None:
        def rename(entry: Entry) -> Named | None:
            return self._unless_taken(swatch, entry.rename(swatch.name)) if entry.rename else None

        if named := self._attempt("A new name", swatch, rename):
            self._edits.setdefault(swatch.id, []).extend(named[1])
            self._expected[swatch.id] = replace(self._expected[swatch.id], name=named[0])

    def _remove(self, swatch: Swatch) -> None:
        def remove(entry: Entry) -> list[Edit] | None:
            staying = {each.name for each in self._palette.swatches if is_default(each.mode)}
            if entry.uses and swatch.name not in staying:
                going = [(edit.start, edit.end) for each in self._edits.values() for edit in each]
                leaving = sum(each.alias == swatch.name for each in self._changes.removed)
                if sum(not any(start <= use < end for start, end in going) for use in entry.uses()) > leaving:
                    raise NotInPlaceError("the rest of the file still uses it")
            return entry.remove() if entry.remove else None

        if swatch.id in self._entries and (edits := self._attempt("A deletion", swatch, remove)) is not None:
            self._edits[swatch.id] = edits
            del self._expected[swatch.id]

    def _add(self, swatch: Swatch, name: str) -> None:
        adder, listed = self._file.adder, self._is_list
        taken = {each.name for each in self._expected.values()}
        if not swatch.name:
            name = next(
                each for each in (name, *(f"{name}-{n}" for n in range(2, len(taken) + 3))) if each not in taken
            )
        # A list needs no names, but code does.
        wanted = swatch if listed else replace(swatch, name=name)

        if named := self._attempt("An addition", swatch, lambda _: adder and self._unless_taken(swatch, adder(wanted))):
            self._edits[swatch.id], self._expected[swatch.id] = named[1], replace(swatch, name=named[0])
            self._coloured.add(swatch.id)
            if swatch.name and not named[0]:
                self._losses.add("The file holds no names, so these would be lost", _label(swatch))

    @property
    def _is_list(self) -> bool:
        return all(entry.line for entry in self._file.entries)

    def _line(self, key: str) -> str:
        """A swatch's line of a list, as edited."""
        edits, entry = in_order(self._edits.pop(key, [])), self._entries.get(key)
        if entry is None or entry.line is None:
            return str(edits[0].new).removeprefix("\n")
        line = self._file.text[slice(*entry.line)]
        for start, end, new, _ in reversed(edits):
            line = f"{line[: start - entry.line[0]]}{new!s}{line[end - entry.line[0] :]}"
        return line

    def _reorder(self) -> None:
        """The lines of a list change places. Comments stay where they are."""
        order = [each.id for each in self._palette.swatches if each.id in self._expected]
        if not self._is_list or len(order) < len(self._expected):
            if self._changes.reordered:
                self._is_complete = False
                self._losses.add("The new order would not be saved, because the file keeps its own")
        elif order != list(self._expected):
            places = [line for key in self._expected if key in self._entries and (line := self._entries[key].line)]
            lines = list(map(self._line, order))
            lines[len(places) - 1 :] = ["\n".join(lines[len(places) - 1 :])]
            self._edits[""] = [Edit(*place, line) for place, line in zip(places, lines, strict=True)]
            self._expected = {key: self._expected[key] for key in order}

    def _patched(self) -> bytes:
        edits = [edit for each in self._edits.values() for edit in each]
        if not edits or not self._file.archive:
            return patched(self._data, edits)
        members = archive.unpack(self._data).items()
        return archive.pack(
            {path: patched(data, (each for each in edits if each.member == path)) for path, data in members}
        )

    def _check(self, read: Palette) -> Palette:
        """The palette with our ids, if all that was meant to change did, and nothing else."""
        places = places_in(list(self._expected.values()), read.swatches)
        for key, wanted in self._expected.items():
            got = read.swatches[places[key]].colour if key in places else None
            if key in self._coloured and got is not None and wanted.alias and not read.swatches[places[key]].alias:
                self._losses.add("These aliases would be saved as plain colours", _label(wanted))
            if key in self._coloured and got is not None and not _close(got, wanted.colour):
                nearest = wanted.colour if in_gamut(got) == in_gamut(wanted.colour) else css_fit(wanted.colour)
                if in_gamut(wanted.colour) and not _close(Colour(got.srgb), Colour(nearest.srgb)):
                    raise NotInPlaceError(f"{_label(wanted)} would be read back as another colour")
                cause = (
                    "alpha" if _close(Colour(got.srgb), Colour(wanted.colour.srgb)) else "a colour so far outside sRGB"
                )
                self._losses.add(
                    f"The file's notation cannot hold {cause}, so these would change",
                    f"{_label(wanted)} to {write(got)}",
                )
            elif key not in self._coloured and key in self._entries and self._entries[key].computed:
                if got not in (None, wanted.colour) and not wanted.alias:
                    self._notes.add("These are worked out from an edited colour, and changed with it", _label(wanted))
            elif got is None or (key not in self._coloured and got != wanted.colour and key in self._entries):
                raise NotInPlaceError(f"{_label(wanted)} would not be read back as it is")
        ids = {index: key for key, index in places.items()}
        swatches = tuple(replace(each, id=ids.get(at, each.id)) for at, each in enumerate(read.swatches))
        return replace(self._palette, swatches=swatches)

    def saving(self) -> Saving:
        changes = self._changes
        names = {each.id: each.name for each in with_names(self._palette.swatches)} if changes.added else {}
        for swatch in changes.recoloured:
            self._recolour(swatch)
        for swatch in changes.renamed:
            self._rename(swatch)
        for swatch in changes.removed:
            self._remove(swatch)
        for swatch in changes.added:
            self._add(swatch, names[swatch.id])
        self._reorder()
        data = self._patched()
        try:
            palette = self._check(read_palette(data, self._path)[0])
        except ValueError as error:
            raise NotInPlaceError(f"the file could then not be read ({error})") from None
        return Saving(
            data, linked(palette, self._path, data), self._losses.lines(), self._notes.lines(), self._is_complete
        )
