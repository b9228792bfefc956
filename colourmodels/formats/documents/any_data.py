"""The colours of any general data, named by their paths."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, Named, NotInPlaceError, Span, Use
from colourmodels.formats.documents.data_values import DataValues, Writing
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.neighbours import changers_in, doubt_from
from colourmodels.formats.documents.records import LABEL_KEYS, Record, Records
from colourmodels.formats.documents.theme_words import is_word
from colourmodels.formats.documents.unread import PROSE_KEYS, Budget, count_unread, label_of
from colourmodels.formats.reading import leftovers
from colourmodels.formats.reading.doubts import doubt_about
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.keys import group_of, mode_of
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.reading.rival_themes import MOST_THEMES, theme_modes
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.syntax.json_text import Path
from colourmodels.notation.css import FUNCTIONS
from colourmodels.palettes.groups import split_step
from colourmodels.palettes.identifiers import identifier_for
from colourmodels.palettes.palette import Swatch

_CONTAINERS = ("colors", "colours", "palette", "swatches")
_LABELS = (*LABEL_KEYS, "id", "Name")
_WITHIN_TEXT = re.compile(
    rf"""
      (?P<hex> {leftovers.HEX_CODE} )
    | (?<![\w.-]) (?:{"|".join(FUNCTIONS)}) \( [^()]{{5,200}}+ \)
    | (?<=["']) (?P<bare> [0-9a-fA-F]{{6}} (?:[0-9a-fA-F]{{2}})? ) (?=["'])
    """,
    re.VERBOSE,
)


def _label(node: Any) -> str:
    labels = (node.get(key) for key in _LABELS) if isinstance(node, dict) else ()
    return next((label for label in labels if isinstance(label, str)), "")


@dataclass(frozen=True, slots=True)
class Naming:
    """What the keys above a value say of it."""

    names: tuple[str, ...] = ()
    mode: str = ""
    theme_at: int | None = None
    """Which of the names is that of a rival theme."""

    def under(self, name: str, mode: str = "") -> "Naming":
        return Naming((*self.names, name) if name else self.names, mode or self.mode, self.theme_at)

    def in_theme(self, name: str, mode: str) -> "Naming":
        return Naming((*self.names, name), mode, len(self.names))

    @property
    def shared_name(self) -> str:
        if self.theme_at is None:
            return ""
        return ".".join(name for place, name in enumerate(self.names) if place != self.theme_at)


class DataReader:
    def __init__(self, file: InputFile, document: Document) -> None:
        self._file = file
        self._document = document
        self._values = DataValues(document)
        self._records = Records(document, self._values)
        self._budget = Budget(document)
        self._last: tuple[Path, tuple[str, ...], Colour] | None = None
        self._from_numbers: list[tuple[int, Writing]] = []
        """The colours that are written as numbers, each after the index of its swatch."""
        self._indexes: dict[Path, int] = {}
        """The index of the swatch that was read at each path."""
        self._aliases: dict[Path, list[tuple[int, Path]]] = {}
        """For each colour that words name, the index of each word's swatch and the word's path."""
        self.taken: set[Path] = set()

    def read(self) -> None:
        root = self._document.root
        self._file.title = root["name"] if isinstance(root, dict) and isinstance(root.get("name"), str) else ""
        self.walk(root, (), Naming())
        self.finish()
        self._file.adder = self._add_swatch

    def finish(self) -> None:
        """Add the warnings and aliases that can only be known once everything has been read."""
        for index, writing in self._from_numbers:
            if doubt := self._values.doubt_about_scale(writing):
                self._file.warnings.add(doubt, mention(self._file.swatches[index].name, index))
                self._file.entries[index].guess = doubt
        self._link_aliases()
        count_unread(self._file.warnings, self._document, self.taken)

    def _link_aliases(self) -> None:
        swatches = self._file.swatches
        for target, aliases in self._aliases.items():
            if target not in self._indexes:
                continue
            for index, _ in aliases:
                swatches[index] = replace(swatches[index], alias=swatches[self._indexes[target]].name)
            words = [path for _, path in aliases if not self._document.is_repeat(path)]
            entry = self._file.entries[self._indexes[target]]
            entry.uses = partial(self._find_uses, words)
            if entry.rename:
                entry.rename = partial(self._rename_with_words, entry.rename, target, words)

    def _find_uses(self, words: list[Path]) -> list[Use]:
        return [(self._document.member, self._document.span(path)[0]) for path in words]

    def _rename_with_words(self, rename: Callable[[str], Named], target: Path, words: list[Path], name: str) -> Named:
        """Rename a colour, and change the words that name it."""
        name, edits = rename(name)
        parents = self._file.swatches[self._indexes[target]].name.removesuffix(str(target[-1]))
        key = name.removeprefix(parents)
        if not is_word(key):
            raise NotInPlaceError("other colours refer to it, so its name must be one word")
        return name, [*edits, *(self._document.set_string(path, key) for path in words)]

    def walk(self, node: Any, path: Path, naming: Naming, doubt: str = "") -> None:
        """Add every colour in a node. `doubt` is a caveat about the settings that stand beside it."""
        self._budget.spend(path)
        if self._take(node, path, naming, doubt):
            return
        if isinstance(node, dict):
            self._walk_object(node, path, naming)
        elif isinstance(node, list):
            self._walk_list(node, path, naming)
        elif isinstance(node, str) and self._document.has_colours_within_text and path[-1] not in PROSE_KEYS:
            self._take_from_within(node, path, naming, doubt)

    def _walk_object(self, node: dict[str, Any], path: Path, naming: Naming) -> None:
        parent_key = str(path[-1]) if path else None
        themes = {} if naming.mode else theme_modes(node, parent_key or "")
        changers = changers_in(node)
        for key, child in node.items():
            is_container = isinstance(child, dict | list)
            if mode := mode_of(key, node, parent_key, not is_container):
                own = naming.under(key, mode)
            elif key in themes:
                own = naming.in_theme(key, themes[key])
            elif key.lower() in _CONTAINERS and not naming.names and is_container:
                own = naming
            else:
                own = naming.under(key)
            self.walk(child, (*path, key), own, doubt_from(changers, [key]))

    def _walk_list(self, node: list[Any], path: Path, naming: Naming) -> None:
        labelled = {_label(child): child for child in node} if len(node) <= MOST_THEMES else {}
        may_be_themes = not naming.mode and len(labelled) == len(node)
        parent_key = str(path[-1]) if path else ""
        themes = theme_modes(labelled, parent_key) if may_be_themes else {}
        for index, child in enumerate(node):
            label = _label(child)
            if not label and (naming.names or not self._values.finder(child, (*path, index))):
                label = str(index)
            is_theme = label in themes and not self._records.finders(child, (*path, index))
            own = naming.in_theme(label, themes[label]) if is_theme else naming.under(label)
            self.walk(child, (*path, index), own)

    def _take(self, node: Any, path: Path, naming: Naming, doubt: str) -> bool:
        """Add the node if it is one colour, and say whether it was."""
        finders = self._records.finders(node, path)
        if not finders:
            return False
        if naming.theme_at == len(naming.names) - 1:
            naming = Naming(naming.names)
        if path not in finders and not naming.names:
            naming = naming.under(_label(node))
        try:
            record = self._records.read(node, path, finders)
        except ValueError:
            self.taken.update(finders)
            # `#12` is more likely a number than a colour.
            if not (isinstance(node, str) and re.fullmatch(r"#\d*", node)):
                if not self._file.warnings.first_loss:
                    self._document.first_loss = path
                self._file.warnings.lose(UNREADABLE, quoted(".".join(naming.names) or str(node)))
            return True
        self.taken.update(record.paths, record.left)
        first = record.writings[0]
        index = len(self._file.swatches)
        self._indexes[path] = index
        if first.alias_of:
            self._aliases.setdefault(first.alias_of, []).append((index, first.paths[0]))
        if isinstance(node, dict):
            self.taken.update((*path, key) for key in _LABELS if key in node)
            doubt = self._doubt_within(node, path, record) or doubt
        elif isinstance(node, str) and path and not naming.mode and first.numbers is None and not first.alias_of:
            self._last = path, naming.names[:-1], record.colour
        if first.numbers:
            self._from_numbers.append((index, first))
        self._add(record.colour, naming, self._entry(record, path, naming, doubt))
        return True

    def _doubt_within(self, node: dict[str, Any], path: Path, record: Record) -> str:
        applied = {str(place[len(path)]) for place in (*record.paths, record.alpha_path) if place}
        for place in record.left:
            self._file.warnings.add("Other notations of a colour were not read", quoted(label_of(place)))
        return doubt_from(changers_in(node, applied))

    def _entry(self, record: Record, path: Path, naming: Naming, doubt: str) -> Entry:
        entry = Entry(
            recolour=record.recolour,
            computed=self._document.is_repeat(record.paths[0]) or record.writings[0].alias_of is not None,
            guess=record.writings[0].doubt or doubt,
            copies_left=record.copies_left,
        )
        if path:
            entry.remove = partial(self._document.remove, path)
        if path and naming.names[-1:] == path[-1:]:
            entry.rename = partial(self._rename, path, naming.names[:-1])
        return entry

    def _add(self, colour: Colour, naming: Naming, entry: Entry) -> None:
        name = ".".join(naming.names)
        group = "" if split_step(name)[0] else group_of(list(naming.names[:-1]), naming.mode)
        self._file.add(colour, name, entry.guess, entry, group=group, mode=naming.mode, shared_name=naming.shared_name)

    def _take_from_within(self, text: str, path: Path, naming: Naming, doubt: str) -> None:
        """Add the colours within a longer text, such as a style of `bold #ff0000` or a list of codes."""
        label = label_of(path)
        allows_bare = bool(leftovers.COLOUR_WORDS.search(f"{label} {text}"))
        colours: dict[Span, Colour] = {}
        for found in _WITHIN_TEXT.finditer(text):
            if (found["bare"] and not allows_bare) or (found["hex"] and not leftovers.is_hex_colour(found)):
                continue
            try:
                colours[found.span()] = values.from_text(found[0])
            except ValueError:
                continue
        for place, (span, colour) in enumerate(colours.items(), 1):
            recolour = partial(self._recolour_within, path, span, colour)
            entry = Entry(recolour=recolour, guess=doubt_about(text[slice(*span)]) or doubt)
            self._add(colour, naming.under(str(place)) if len(colours) > 1 else naming, entry)
        if colours:
            self.taken.add(path)
            rest = _WITHIN_TEXT.sub(lambda found: " " if found.span() in colours else found[0], text)
            leftovers.count_in_text(self._file.warnings, rest, label)

    def _recolour_within(self, path: Path, span: Span, old: Colour, new: Colour) -> list[Edit]:
        like = self._document.at(path)[slice(*span)]
        return [self._document.set_within(path, span, self._document.respell(like, old, new))]

    def _rename(self, path: Path, parents: tuple[str, ...], name: str) -> Named:
        key = name.removeprefix(".".join([*parents, ""]))
        return ".".join([*parents, key]), [self._document.rename(path, key)]

    def _add_swatch(self, swatch: Swatch) -> Named:
        if self._last is None or swatch.mode:
            raise NotInPlaceError("the file has no list of plain colours to put it in")
        path, parents, old = self._last
        text = self._document.respell(self._document.at(path), old, swatch.colour)
        if isinstance(path[-1], int):
            if parents:
                raise NotInPlaceError("the colours of its list are known by their places")
            return "", [self._document.append(path[:-1], None, text)]
        key = identifier_for(swatch.name)
        return ".".join([*parents, key]), [self._document.append(path[:-1], key, text)]
