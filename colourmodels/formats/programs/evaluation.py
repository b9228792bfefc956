"""The colour that each of a program's values has, or why it has none that can be known."""

import re
from dataclasses import dataclass, replace

from colourmodels.core.colour import Colour
from colourmodels.formats.programs import clues, toolkits
from colourmodels.formats.programs.literals import Meaning, read_literal
from colourmodels.formats.programs.outline import Node
from colourmodels.formats.programs.scopes import Given, Missing, Scopes, Target
from colourmodels.formats.programs.statements import Role
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import ELSEWHERE, UNREADABLE, Resolver, UnknownError

COMPUTED = "it is worked out when the program runs"
OF_A_LIBRARY = "it belongs to a toolkit or a library, and its value is not written here"
WHOLE_SET = "it stands for a whole set of colours that is not in this file"
_TOOLKIT_TYPE = re.compile(r"(?:UI|NS|Q|Cupertino|System)?Colors?|MaterialTheme|R|android|androidx")
_INTERPOLATED = re.compile(r"\$\{\s*+([\w$.\[\]]++)\s*+\}")


@dataclass(frozen=True, slots=True)
class Value:
    colour: Colour
    unfaded: Colour
    """The colour before the node's own opacity is applied."""
    source: Meaning
    """The written colour that it comes from."""
    around: tuple[str, str]
    """What must stand before and after a colour spelt like that one, to take the place of the node's span."""
    target: Node | None = None
    """The node that it refers to, if it is a reference."""

    @staticmethod
    def from_meaning(meaning: Meaning, around: tuple[str, str] = ("", "")) -> "Value":
        return Value(colour=meaning.colour, unfaded=meaning.colour, source=meaning, around=around)


class Evaluator:
    def __init__(self, file: InputFile, scopes: Scopes) -> None:
        self._file = file
        self._scopes = scopes
        self._values = Resolver[Node, Value | None](self._work_out)
        self._clues = clues.Clues()

    def value(self, node: Node) -> Value | None:
        """Return a node's colour, or None if it is not one. Raise UnknownError for one that cannot be known."""
        return self._values.value(node)

    def _work_out(self, node: Node) -> Value | None:
        value = self._read_written(node) if node.literal else self._follow_reference(node)
        if value is None or node.fade is None:
            return value
        alpha = node.fade.amount * value.colour.alpha if node.fade.multiplies else node.fade.amount
        return replace(value, colour=Colour(value.colour.srgb, alpha))

    @staticmethod
    def _read_written(node: Node) -> Value:
        assert node.literal
        source = node.program.source
        try:
            meaning = read_literal(node.literal, source)
        except ValueError:
            raise UnknownError(UNREADABLE) from None
        start, end = node.literal.span
        quotes = source.text[node.span[0] : start], source.text[end : node.span[1]]
        return Value.from_meaning(meaning, around=quotes)

    def _follow_reference(self, node: Node) -> Value | None:
        target = self._scopes.target(node)
        if isinstance(target, Node):
            if (value := self.value(target)) is None:
                if self._is_made_from_colours(target):
                    raise UnknownError(COMPUTED)
                return None
            around = target.wrapper[0] + value.around[0], value.around[1] + target.wrapper[1]
            return Value(colour=value.colour, unfaded=value.colour, source=value.source, around=around, target=target)
        if isinstance(target, Missing):
            constant = toolkits.find_constant(node.reference, node.program.source)
            if constant and node.role is not Role.SPREAD:
                return Value.from_meaning(constant)
            if self._clues.is_colour(node, target.module):
                raise UnknownError(self._note_missing(node, target))
        elif target is None:
            self._check_not_a_hidden_colour(node)
        return None

    def _is_made_from_colours(self, node: Node) -> bool:
        """Whether a node chooses between colours or is given some, and so stands for no one colour."""
        parts = (child for child in node.children if child.role is Role.LOOSE and node.role is not Role.FUNCTION)
        return any(self.value(part) or self._is_made_from_colours(part) for part in parts)

    def _note_missing(self, node: Node, missing: Missing) -> str:
        """Tell the file what another would have to define, and return why the reference cannot be followed."""
        if not missing.name:
            return COMPUTED
        if _TOOLKIT_TYPE.fullmatch(missing.name) and not missing.file:
            return OF_A_LIBRARY
        if missing.module and not missing.file and not missing.module.startswith(("@/", "~/")):
            return OF_A_LIBRARY
        self._file.missing_names[missing.name] = None
        if missing.file:
            self._file.missing_files[missing.file] = None
        return WHOLE_SET if node.role is Role.SPREAD else ELSEWHERE

    def _check_not_a_hidden_colour(self, node: Node) -> None:
        """Raise UnknownError if a value that is neither written out nor a reference seems to make a colour."""
        if node.string is not None:
            if clues.names_a_colour_elsewhere(node):
                raise UnknownError(ELSEWHERE)
            paths = (tuple(re.findall(r"[\w$]+", path)) for path in _INTERPOLATED.findall(node.string))
            if any(self._is_colour(self._scopes.look_up(path, node), path) for path in paths if path):
                raise UnknownError(COMPUTED)
        elif node.starts_with:
            has_own_values = clues.holds_named_or_written_values(node)
            if has_own_values and not self._changes_channels(node):
                return
            receiver = node.starts_with[:-1] if node.callee else node.starts_with
            if receiver and self._is_colour(self._scopes.look_up(receiver, node), receiver):
                raise UnknownError(COMPUTED)
            if not has_own_values and clues.is_call_for_a_colour(node):
                raise UnknownError(COMPUTED)

    def _changes_channels(self, call: Node) -> bool:
        """Whether `red = x` in a call sets a channel, and does not give a colour to a role that is called red."""
        if not clues.sets_only_channels(call):
            return False
        targets = (self._scopes.target(argument) for argument in call.children)
        return not any(isinstance(target, Node) and self.value(target) for target in targets)

    def _is_colour(self, target: Target, path: tuple[str, ...]) -> bool:
        if isinstance(target, Node):
            return self.value(target) is not None
        return not isinstance(target, Given) and clues.is_path_to_a_colour(path)
