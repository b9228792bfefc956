"""Changing, renaming, adding and removing the variables of style sheets where they stand."""

import re
from collections.abc import Sequence
from functools import partial

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.formats.common.edits import Edit, Entry, Named, NotInPlaceError, Use, separator_before, widen_to_line
from colourmodels.formats.spelling.respelling import prefers_upper, respell
from colourmodels.formats.style_sheets.colours import WrittenColour
from colourmodels.formats.style_sheets.expressions import css_colour
from colourmodels.formats.style_sheets.mentions import Mentions
from colourmodels.formats.style_sheets.tokens import Run
from colourmodels.formats.style_sheets.variables import CUSTOM, GTK_KEYWORD, Variable, identifier_of
from colourmodels.palettes.identifiers import identifier_for

_COMMENT_ON_THE_LINE = re.compile(r"[ \t]*(?://[^\n]*|/\*[^\n]*?\*/)")


def replace_value(variable: Variable, value: Run, text: str) -> Edit:
    return Edit(*variable.file.sheet.span(value), text, variable.file.source.member)


def spell(new: Colour, old: WrittenColour, variable: Variable, value: Run | None = None) -> str:
    """In the notation of the value that it replaces, or else in that of `old`."""
    written = variable.file.sheet.text_of(value) if value else ""
    like = written if css_colour(written) else old.like
    upper = prefers_upper(variable.file.source.text)
    return respell(like, old.colour, new, bare=old.function, is_css=True, upper=upper)


def remove_declarations(variables: Sequence[Variable]) -> list[Edit]:
    sources = (variable.file.source for variable in variables)
    return [
        Edit(*widen_to_line(source.text, *variable.whole), "", source.member)
        for variable, source in zip(variables, sources, strict=True)
    ]


def declare_after(anchor: Variable, name: str, value: str) -> Edit:
    """A new variable of the same kind as another, laid out like it."""
    text = anchor.file.source.text
    member = anchor.file.source.member
    start, end = anchor.whole
    if anchor.is_gtk:
        declaration = f"@{GTK_KEYWORD} {name} {value}"
    else:
        colon = ": " if text[start : anchor.file.sheet.span(anchor.value)[0]].endswith(" ") else ":"
        flag = " !default" if "default" in anchor.flags else ""
        declaration = f"{anchor.sigil}{name}{colon}{value}{flag}"
    declaration = separator_before(text, start) + declaration
    if text[end - 1] not in ";/":
        if anchor.scope.is_setting:
            return Edit(end, end, f",{declaration}", member)
        needs_semicolon = anchor.file.source.suffix != "sass"
        return Edit(end, end, f";{declaration}" if needs_semicolon else declaration, member)
    if declaration.startswith("\n") and (comment := _COMMENT_ON_THE_LINE.match(text, end)):
        end = comment.end()
    return Edit(end, end, f"{declaration};", member)


class NameEditor:
    """What any variable's name allows, whatever its kind."""

    def __init__(self, mentions: Mentions) -> None:
        self._mentions = mentions

    def entry(self, variable: Variable) -> Entry:
        return Entry(
            rename=partial(self._rename, variable),
            uses=partial(self.uses, variable),
            possible_uses=partial(self._mentions.possible_uses, variable),
            spelling=variable.sigil + variable.name,
        )

    def uses(self, variable: Variable) -> list[Use]:
        mentions = self._mentions.of(variable)
        return [(file.source.member, span[0]) for file, span, is_declaration in mentions if not is_declaration]

    def _rename(self, variable: Variable, wanted: str) -> Named:
        if "name" in variable.remarks:
            raise NotInPlaceError("its name is kept in a comment")
        if variable.configures:
            raise NotInPlaceError("its name belongs to the module that it configures")
        name = identifier_for(wanted)
        mentions = self._mentions.of(variable)
        is_another_name = identifier_of(variable.sigil, name) != variable.identifier
        if is_another_name and self._mentions.is_spelt_near(mentions, variable.sigil, name):
            raise NotInPlaceError("its name is taken")
        return name, [Edit(*span, name, file.source.member) for file, span, _ in mentions]

    def compiled_entry(self, copies: Sequence[Variable], written: WrittenColour) -> Entry:
        """For a variable of Sass or Less. `copies` are its declarations that say the same, the winner first."""
        variable = copies[0]
        assert variable.sigil != CUSTOM

        def recolour(new: Colour) -> list[Edit]:
            return [replace_value(copy, copy.value, spell(new, written, copy, copy.value)) for copy in copies]

        def risk(new: Colour) -> str:
            if in_gamut(written.colour) and not in_gamut(new) and (variable.key is not None or self.uses(variable)):
                return "Most colour functions of Sass and Less refuse a colour outside sRGB, so the build may fail"
            return ""

        if variable.key is not None:
            return Entry(recolour=recolour, risk=risk)
        entry = self.entry(variable)
        entry.recolour = recolour
        entry.risk = risk
        if not variable.scope.is_setting:
            entry.remove = partial(remove_declarations, copies)
        return entry
