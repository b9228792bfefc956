"""Design tokens as swatches: DTCG 2025.10, earlier drafts, Style Dictionary and Tokens Studio."""

from contextlib import suppress
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.palettes import modes, values
from colourmodels.palettes.documents.any_data import DataReader
from colourmodels.palettes.documents.document import Document
from colourmodels.palettes.documents.keys import group_of
from colourmodels.palettes.documents.token_editing import TokenEditor
from colourmodels.palettes.documents.token_tree import Keys, Token, TokenTree, find, keys_of, value_key
from colourmodels.palettes.documents.token_values import TokenValues, mode_values, modifier_of, own_kind, written_value
from colourmodels.palettes.doubts import doubt_about
from colourmodels.palettes.errors import ErrorsAt
from colourmodels.palettes.groups import split_step
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.references import UnknownError

VENDOR = "huewright"
"""Under $extensions, for a name, group or mode that the structure does not tell."""
_MOST_WORKED_OUT = 200_000


def kept(node: Any, key: str) -> str | None:
    value = find(node, ("$extensions", VENDOR, key))
    return value if isinstance(value, str) else None


def _name(token: Token) -> str:
    name = kept(token.node, "name")
    return token.name if name is None else name


class TokenReader:
    def __init__(self, file: InputFile, document: Document, tree: TokenTree) -> None:
        self._file, self._tree, self._document = file, tree, document
        self._values, self._editor = TokenValues(tree), TokenEditor(document, tree.has_sets)
        self._originals = {
            id(each.node): each for each in tree.tokens.values() if find(document.root, each.path) is each.node
        }

    def read(self) -> None:
        file, dependent = self._file, []
        plain = DataReader(file, self._document)
        file.title, file.adder = kept(self._document.root, "name") or "", self._editor.add
        for name in self._tree.unextended:
            file.warnings.add("Groups that extend one that is not in this file were read without it", quoted(name))
        for token in self._tree.tokens.values():
            if not value_key(token.node):
                if find(self._document.root, token.path) is token.node:
                    plain.walk(token.node, token.path, list(token.path), token.mode)
                continue
            for mode, keys in mode_values(token).items():
                if colour := self._colour(token, mode):
                    # `$extensions.mode` often repeats the value as `light`.
                    if mode == token.mode or mode != modes.LIGHT or colour != self._colour(token, token.mode):
                        self._add(token, mode, keys, colour)
                    dependent += [token] * (not mode and file.entries[-1].computed)
        self._read_other_modes(dependent)

    def _colour(self, token: Token, mode: str) -> Colour | None:
        try:
            value = self._values.value(token, mode)
        except UnknownError as error:
            kind = own_kind(token)
            if kind == "color" or (not kind and values.may_name_a_colour(token.name)):
                self._file.warnings.lose(str(error), f"token {quoted(token.name)}")
            return None
        return value if isinstance(value, Colour) else None

    def _alias(self, token: Token, mode: str) -> str:
        original = self._originals.get(id(token.node), token)
        if original is not token:
            return _name(original)
        keys = keys_of(written_value(token, mode))
        target = self._values.target(keys, token, mode) if keys and modifier_of(token) is None else None
        return _name(target) if isinstance(target, Token) else ""

    def _add(self, token: Token, mode: str, keys: Keys | None, colour: Colour) -> None:
        entry, name, alias = self._editor.entry(token, keys, colour), _name(token), self._alias(token, mode)
        entry.computed |= bool(alias) or keys is None or modifier_of(token) is not None
        caveat = ""
        if token in self._values.from_fallback:
            caveat = "Colours without components in a known space were read from their hex fallback"
        elif "$value" in token.node and not own_kind(token) and not entry.computed:
            caveat = "Tokens without a $type were taken for colours by their values"
        elif isinstance(written := written_value(token, mode), str) and not entry.computed and "(" not in written:
            caveat = doubt_about(written)
        group = kept(token.node, "group")
        if group is None:
            group = "" if split_step(name)[0] else group_of(list(token.path[:-1]), token.mode)
        if mode == token.mode:
            mode = kept(token.node, "mode") or mode
        with ErrorsAt(f"token {quoted(token.name)}"):
            self._file.add(colour, name, caveat, entry, group=group, mode=mode, alias=alias)

    def _read_other_modes(self, dependent: list[Token]) -> None:
        """A token that refers to others has a second colour wherever a mode changes those."""
        named = modes.modes_of(self._file.swatches)
        if len(named) * len(dependent) > _MOST_WORKED_OUT:
            self._file.warnings.add("There are too many modes to follow every alias through each of them")
            return
        for mode in named:
            for token in (each for each in dependent if mode not in mode_values(each)):
                with suppress(UnknownError):
                    colour = self._values.value(token, mode)
                    if isinstance(colour, Colour) and colour != self._values.value(token, modes.fallbacks(mode)[1]):
                        self._add(token, mode, None, colour)
