"""Design tokens as swatches: DTCG 2025.10, earlier drafts, Style Dictionary and Tokens Studio."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.common.limits import MOST_SLOW_PARTS, check_parts
from colourmodels.formats.documents.any_data import DataReader, Naming
from colourmodels.formats.documents.neighbours import changers_in, doubt_from
from colourmodels.formats.documents.token_nodes import Keys, find, value_key
from colourmodels.formats.documents.unread import has_colours
from colourmodels.formats.reading.doubts import doubt_about
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.keys import group_of
from colourmodels.formats.reading.references import UnknownError
from colourmodels.formats.spelling import values
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.tokens.editing import TokenEditor
from colourmodels.formats.tokens.files import Stacks, TokenFiles
from colourmodels.formats.tokens.references import References
from colourmodels.formats.tokens.tree import Token, TokenTree
from colourmodels.formats.tokens.values import TokenValues, own_kind
from colourmodels.formats.tokens.versions import (
    Version,
    doubt_beside,
    modifier_of,
    version_in,
    versions_of,
    written_value,
)
from colourmodels.palettes import modes
from colourmodels.palettes.groups import split_step

VENDOR = "huewright"
"""The key under `$extensions` for a name, group or mode that the structure does not tell."""
_MOST_WORKED_OUT = 200_000
_OVERRIDDEN = "it is overridden by another file in every mode"
_FROM_FALLBACK = "Colours without components in a known space were read from their hex fallback"
_UNTYPED = "Tokens without a $type were taken for colours by their values"
_MOST_NEIGHBOURS = 100


def own_extension(node: Any, key: str) -> str | None:
    """Return the text that Huewright stored under a key of the node's `$extensions`, or None."""
    value = find(node, ("$extensions", VENDOR, key))
    return value if isinstance(value, str) else None


def _name(token: Token) -> str:
    name = own_extension(token.node, "name")
    return token.name if name is None else name


@dataclass(frozen=True)
class _View:
    """The tokens as one mode's files give them."""

    tree: TokenTree
    values: TokenValues


class TokenReader:
    def __init__(self, file: InputFile, files: TokenFiles) -> None:
        self._file = file
        self._files = files
        self._plain = {member: DataReader(file, document) for member, document in files.documents.items()}
        self._trees: list[TokenTree] = []
        self._editor = TokenEditor(References(self._trees))
        self._met: set[tuple[str, Path, Keys]] = set()
        """The versions that have been looked at: their member, their token's place, and their own."""
        self._listed: dict[tuple[Keys, str], Colour] = {}
        self._views: dict[str, _View] = {}
        self._dependent: list[Token] = []
        self._own_modes: dict[str, None] = {}

    def read(self, systems: Sequence[Stacks]) -> None:
        """Each system is a set of files that refer to each other."""
        layers = [layer for stacks in systems for stack in stacks.values() for layer in stack]
        if len(layers) > 1:
            count = sum(len(layer.leaves) + 1 for layer in layers)
            check_parts(count, "tokens in all the modes together", MOST_SLOW_PARTS)
        for stacks in systems:
            self._read_system(stacks)
        if len(layers) > 1:
            self._count_overridden()
        for reader in self._plain.values():
            reader.finish()
        self._file.adder = self._file.adder or self._editor.add

    def _read_system(self, stacks: Stacks) -> None:
        trees = {mode: TokenTree(layers) for mode, layers in stacks.items()}
        self._trees += trees.values()
        self._editor.note_modes(trees)
        self._views = {mode: _View(tree, TokenValues(tree, self._files)) for mode, tree in trees.items()}
        self._dependent = []
        self._own_modes = dict.fromkeys(mode for mode in stacks if mode)
        for name in dict.fromkeys(name for tree in trees.values() for name in tree.unextended):
            self._file.warnings.add(
                "Groups that extend one that is not in this file were read without it", quoted(name)
            )
        for token in trees[""].tokens.values():
            self._read_token(token, token.mode or token.layer.mode)
        for mode in sorted(filter(None, stacks), key=lambda mode: len(modes.parts_of(mode))):
            for token in trees[mode].tokens.values():
                self._read_token(token, modes.join_modes(token.mode, mode) if token.mode else mode)
        self._read_followers()
        for view in self._views.values():
            self._file.missing_names |= view.values.missing_names

    def _view_of(self, mode: str) -> _View:
        return next(self._views[step] for step in modes.fallbacks(mode) if step in self._views)

    def _meet(self, token: Token, place: Keys = ()) -> bool:
        """Note that a token has been met, and say whether this is the first time."""
        key = token.layer.document.member, token.place, place
        is_new = key not in self._met
        self._met.add(key)
        return is_new

    def _take(self, token: Token, keys: Keys) -> None:
        self._plain[token.layer.document.member].taken.add((*token.place, *keys))

    def _read_token(self, token: Token, own_mode: str) -> None:
        """Add each version that is written in a token. `own_mode` is that of its file or its group."""
        if not self._meet(token):
            return
        if not value_key(token.node):
            self._read_plain(token, own_mode)
            return
        self._take(token, ("$extensions", VENDOR))
        self._take(token, ("name",))
        versions = versions_of(token)
        for key, version in versions.items():
            mode = own_mode if key == token.mode else key
            view = self._view_of(mode)
            there = view.tree.tokens.get(token.path)
            if there is None or there.node is not token.node:
                continue
            if key != token.mode and version_in(token, own_mode) == version and own_mode:
                # The token's file is in this mode too, so its own value has stood for this one.
                continue
            version = version_in(token, mode) if key == token.mode and mode else version
            colour = self._colour(view, there, mode, version)
            if colour is None or self._repeats_the_default(token, mode, colour):
                continue
            self._add(view, there, mode, version, colour)
            if not token.mode and self._file.entries[-1].computed:
                self._dependent.append(token)

    def _repeats_the_default(self, token: Token, mode: str, colour: Colour) -> bool:
        """`$extensions.mode` often repeats the value as `light`."""
        return mode == modes.LIGHT and self._listed.get((token.path, "")) == colour

    def _read_plain(self, token: Token, mode: str) -> None:
        if token.is_inherited:
            return
        document = token.layer.document
        parent = document.at(token.place[:-1])
        doubt = doubt_from(changers_in(parent), token.path[-1:]) if len(parent) < _MOST_NEIGHBOURS else ""
        self._plain[document.member].walk(token.node, token.place, Naming(token.path, mode), doubt)

    def _colour(self, view: _View, token: Token, mode: str, version: Version) -> Colour | None:
        try:
            value = view.values.value(token, mode)
        except UnknownError as error:
            kind = own_kind(token)
            if kind == "color" or (not kind and values.may_name_a_colour(token.name)):
                self._file.warnings.lose(str(error), self._mention(token, mode))
                self._take(token, version.value)
            return None
        if not isinstance(value, Colour):
            return None
        self._take(token, version.value)
        self._take(token, ("$extensions", "studio.tokens", "modify"))
        return value

    def _mention(self, token: Token, mode: str = "") -> str:
        document = token.layer.document
        mention = f"token {quoted(token.name)}"
        if mode != token.mode and not modes.is_default(mode):
            mention += f" in {mode}"
        if not document.member:
            return mention
        return f"{mention} ({self._files.sources[document.member].line_at(document.offset_of(token.place))})"

    def _alias(self, view: _View, token: Token, mode: str) -> str:
        if token.is_inherited:
            return _name(view.tree.original_of(token))
        if modifier_of(token) is not None:
            return ""
        target = view.values.target_of(written_value(token, version_in(token, mode)), token, mode)
        return _name(target) if isinstance(target, Token) else ""

    def _add(self, view: _View, token: Token, mode: str, version: Version | None, colour: Colour) -> None:
        """Add a token's swatch in one mode. `version` is None if its colour only follows from other tokens."""
        entry = self._editor.entry(view.tree, token, version, colour)
        if version and not version.place and self._is_also_light(view, token, mode, colour):
            entry = self._editor.entry(view.tree, token, version, colour, versions_of(token)[modes.LIGHT])
        alias = self._alias(view, token, mode)
        entry.computed |= bool(alias) or token.is_inherited or modifier_of(token) is not None
        if version:
            entry.guess = self._doubt(token, version, entry)
        name = _name(token)
        group = own_extension(token.node, "group")
        if group is None:
            group = "" if split_step(name)[0] else group_of(list(token.path[:-1]), token.mode)
        self._listed[token.path, mode] = colour
        if version and not version.place:
            mode = own_extension(token.node, "mode") or mode
        self._own_modes[mode] = None
        caveat = entry.guess or self._caveat(view, token, entry)
        with ErrorsAt(f"token {quoted(token.name)}"):
            self._file.add(colour, name, caveat, entry, group=group, mode=mode, alias=alias)

    @staticmethod
    def _is_also_light(view: _View, token: Token, mode: str, colour: Colour) -> bool:
        if mode or modes.LIGHT not in versions_of(token):
            return False
        return view.values.colour_or_none(token, modes.LIGHT) == colour

    @staticmethod
    def _doubt(token: Token, version: Version, entry: Entry) -> str:
        written = written_value(token, version)
        is_loose_text = isinstance(written, str) and not entry.computed and "(" not in written
        return doubt_beside(token, version) or (doubt_about(written) if is_loose_text else "")

    @staticmethod
    def _caveat(view: _View, token: Token, entry: Entry) -> str:
        if token in view.values.from_fallback:
            return _FROM_FALLBACK
        return _UNTYPED if "$value" in token.node and not own_kind(token) and not entry.computed else ""

    def _possible_followers(self, mode: str) -> Iterator[Token]:
        view = self._view_of(mode)
        if view is self._views[""]:
            paths = dict.fromkeys(token.path for token in self._dependent)
            return (view.tree.tokens[path] for path in paths if path in view.tree.tokens)
        return (token for token in view.tree.tokens.values() if not token.mode and value_key(token.node))

    def _read_followers(self) -> None:
        """A token that refers to others has another colour wherever a mode changes those."""
        named = [mode for mode in self._own_modes if not modes.is_default(mode)]
        if any(mode == modes.LIGHT and (path, "") in self._listed for path, mode in self._listed):
            named.insert(0, modes.LIGHT)
        if len(named) * len(self._dependent) > _MOST_WORKED_OUT:
            self._file.warnings.add("There are too many modes to follow every alias through each of them")
            return
        for mode in sorted(named, key=lambda mode: len(modes.parts_of(mode))):
            view = self._view_of(mode)
            for token in self._possible_followers(mode):
                if (token.path, mode) in self._listed:
                    continue
                colour = view.values.colour_or_none(token, mode)
                shown = (self._listed.get((token.path, step)) for step in modes.fallbacks(mode))
                if colour is not None and colour != next(filter(None, shown), None):
                    self._add(view, token, mode, None, colour)

    def _count_overridden(self) -> None:
        for layer in dict.fromkeys(layer for tree in self._trees for layer in tree.layers):
            for path in layer.leaves:
                token = Token(find(layer.root, path), path, None, "", layer)
                if self._meet(token) and has_colours(token.node, token.place, layer.document):
                    self._file.warnings.lose(_OVERRIDDEN, self._mention(token))
                    self._take(token, ())
