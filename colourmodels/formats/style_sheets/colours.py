"""Whether a variable's value is a colour, and which."""

import re
from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.formats.reading.references import UNREADABLE, UnknownError
from colourmodels.formats.spelling import values
from colourmodels.formats.style_sheets.bare_channels import COPY_SUFFIX, BareChannels
from colourmodels.formats.style_sheets.evaluation import Evaluation, Use
from colourmodels.formats.style_sheets.expressions import css_colour
from colourmodels.formats.style_sheets.variables import CUSTOM, Variable, identifier_of
from colourmodels.notation.css import FUNCTIONS

COLOUR_CALL = re.compile(
    rf"""\#(?!\{{) \w* $                                           # a hex code, and no interpolation
      | (?: {"|".join(FUNCTIONS)} | color[-.][\w-]+ | [\w-]+-colou?r | darken | lighten | mix ) \(
      | theme\( \s* ["']? colors\.                                # from Tailwind's configuration
    """,
    re.VERBOSE | re.IGNORECASE,
)
_ALIAS = re.compile(
    r"""(?:\w+\(\s*)? var\( \s* (?P<custom> --[^\s,()]+ ) \s* (?:,.*)? \)    # also the channels, in hsl(var(--x))
      | (?:\#\{)? (?P<namespace> [\w-]+\. )? (?P<sigil> [$@] ) (?P<name> [\w-]+ ) \}? $
    """,
    re.VERBOSE | re.DOTALL,
)
_ONE_CALL_OR_NAME = re.compile(r"[\w.-]+\(.*\)|(?:[\w-]+\.)?[$@]@?[\w-]+|#\{.*\}", re.DOTALL)
_ANY_HEX = "#000000"


class WrittenColour(NamedTuple):
    colour: Colour
    like: str
    """Its value written out, as a guide to the file's notation."""
    function: str = ""
    """For bare channels, the function that they are meant for."""
    is_guessed: bool = False


def seems_a_colour(variable: Variable) -> bool:
    """For one that cannot be worked out."""
    if COLOUR_CALL.match(variable.text):
        return len(variable.value.tokens) <= 3
    # What a mixin works out on its way is no colour of the theme.
    if variable.sigil != CUSTOM and variable.scope.mixin and "global" not in variable.flags:
        return False
    if not _ONE_CALL_OR_NAME.fullmatch(variable.text) or re.match(r"calc|url|[\w-]*gradient", variable.text):
        return False
    return values.may_name_a_colour(variable.name)


class Colours:
    def __init__(self, evaluation: Evaluation, bare: BareChannels, names: Collection[str]) -> None:
        self._evaluation = evaluation
        self._bare = bare
        self._names = names
        self._parse = lru_cache(maxsize=None)(css_colour)

    def of(self, use: Use) -> WrittenColour | None:
        """None if it is something else. Raises UnknownError."""
        variable = use.variable
        if variable.text.startswith("@@"):
            raise UnknownError("it names its variable through another, which is not worked out")
        value = self._evaluation.value(use)
        if isinstance(value, Colour):
            return WrittenColour(values.rgb(value.srgb, value.alpha), _ANY_HEX)
        if not isinstance(value, str) or (variable.sigil != CUSTOM and "var(" not in variable.text):
            return None
        if colour := self._parse(value):
            return WrittenColour(colour, _ANY_HEX if "#{" in variable.text else value)
        if COLOUR_CALL.match(value) and len(variable.value.tokens) == 1 and "currentcolor" not in value.lower():
            raise UnknownError(UNREADABLE)
        # `--blue-rgb` beside `--blue` is only a means of giving that colour an alpha.
        if COPY_SUFFIX.search(variable.name) and COPY_SUFFIX.sub("", variable.name) in self._names:
            return None
        return self.of_channels(variable.name, value)

    def of_channels(self, name: str, value: str) -> WrittenColour | None:
        function, is_guessed = self._bare.function_for(name, value)
        colour = self._parse(f"{function}({value})") if function else None
        return WrittenColour(colour, value, function, is_guessed) if colour else None

    def source_of(self, use: Use) -> Variable | None:
        """The variable that it is only another name for, if it may be one."""
        found = _ALIAS.match(use.variable.text)
        if found is None:
            return None
        reference = found["custom"] or (found["namespace"] or "") + identifier_of(found["sigil"], found["name"])
        with suppress(UnknownError):
            return self._evaluation.target(reference, use).variable
        return None
