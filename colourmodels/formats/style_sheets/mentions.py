"""Where style sheets refer to a variable, as opposed to where they merely spell its name."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from colourmodels.formats.common.edits import NotInPlaceError, Span
from colourmodels.formats.style_sheets.preprocessor import Binding, Preprocessor, binding_of
from colourmodels.formats.style_sheets.scopes import Block
from colourmodels.formats.style_sheets.variables import (
    CUSTOM,
    GTK_KEYWORD,
    LESS,
    SASS,
    SheetFile,
    Variable,
    identifier_of,
)

_COMMENT_OR_STRING = re.compile(
    r"""(?P<comment> /\*.*?\*/ )
      | " (?: \#\{[^}\n]*\} | [^"\\\n] | \\. )*+ "
      | ' (?: \#\{[^}\n]*\} | [^'\\\n] | \\. )*+ '
    """,
    re.VERBOSE | re.DOTALL,
)
# What still counts within a string. Sass works its own out in comments too.
_LIVE = {CUSTOM: r"var\(\s*--[\w-]+", SASS: r"#\{[^}]*\}", LESS: r"@\{[\w-]+\}"}
_FLOW = re.compile(r"@(?:if|else|each|for|while)\b")
_STARTS_A_PARAMETER = re.compile(
    r"""(?: @(?:mixin|function) \s+ [\w-]+ | .* \b using | [.\#][\w-]+ ) \s* \(    # the last is a mixin of Less
        (?: (?: [^()] | \([^()]*\) )* [,;] )? \s*
      | @each \s+ (?: \$[\w-]+ \s* , \s* )*
      | @for \s+
    """,
    re.VERBOSE | re.DOTALL,
)
_NEARBY = 2000


class Mention(NamedTuple):
    file: SheetFile
    span: Span
    """Of the name alone."""
    is_declaration: bool


class _Spelling(NamedTuple):
    """A Sass or Less name in the code, before we know whose it is."""

    start: int
    end: int
    identifier: str
    namespace: str
    has_colon: bool
    call: str | None
    """If it stands in round brackets, the text before them."""

    @property
    def is_declaration(self) -> bool:
        return self.has_colon and self.call is None


def _code_of(file: SheetFile, sigil: str) -> str:
    """Its text, with spaces for comments and strings."""

    def blank(found: re.Match[str]) -> str:
        if found["comment"] and sigil != SASS:
            return " " * len(found[0])
        pieces = re.split(f"({_LIVE[sigil]})", found[0])
        return "".join(piece if index % 2 else " " * len(piece) for index, piece in enumerate(pieces))

    return _COMMENT_OR_STRING.sub(blank, file.sheet.text)


def _before_brackets(code: str, offset: int) -> str | None:
    """The start of the statement, up to the round bracket that is open at an offset. None if none is."""
    depth = 0
    for index in range(offset - 1, -1, -1):
        sign = code[index]
        if sign == ")":
            depth += 1
        elif sign == "(" and depth:
            depth -= 1
        elif sign == "(":
            return re.split(r"[;{}]", code[max(index - _NEARBY, 0) : index])[-1].lstrip()
        elif sign == "{" and code[index - 1] not in "#@":
            break
    return None


def _spelt_anyhow(name: str) -> str:
    return "[-_]".join(map(re.escape, re.split("[-_]", name)))


class Mentions:
    def __init__(self, files: Sequence[SheetFile], variables: Sequence[Variable], preprocessor: Preprocessor) -> None:
        self._files = files
        self._variables = variables
        self._preprocessor = preprocessor
        self._code = cache(_code_of)

    def of(self, variable: Variable) -> list[Mention]:
        """Raises NotInPlaceError if they cannot be told from those of a namesake."""
        if variable.sigil == CUSTOM:
            return [mention for file in self._files for mention in self._of_custom_property(file, variable.name)]
        found = [(file, *pair) for file in self._files for pair in self._bindings(file, variable)]
        start, end = variable.whole
        own = next((binding for file, at, binding in found if file is variable.file and start <= at.start < end), None)
        if own is None:
            raise NotInPlaceError("its uses cannot be found")
        return [
            Mention(file, (at.end - len(variable.name), at.end), at.is_declaration)
            for file, at, binding in found
            if binding == own
        ]

    def is_spelt_near(self, mentions: Sequence[Mention], sigil: str, name: str) -> bool:
        """Whether a name is in a file of these mentions, so that giving it to them could change what either means."""
        pattern = re.compile(rf"{re.escape(sigil)}\{{?{_spelt_anyhow(name)}(?![\w-])")
        return any(pattern.search(self._code(file, sigil)) for file in {mention.file for mention in mentions})

    def possible_uses(self, variable: Variable) -> list[str]:
        """The lines that put a name together, or look one up, and may mean this one."""
        name = _spelt_anyhow(variable.name)
        if variable.sigil == SASS:
            pattern = rf"""variable-exists\(\s*["']?{name}(?![\w-])|module-variables\("""
        elif variable.sigil == LESS:
            pattern = rf"""@(?!{name}\s*:)[\w-]+\s*:\s*["']?{name}["']?\s*;(?=(?s:.*)@@)|\[@?{name}\]"""
        else:
            pattern = r"--(?:[\w-]*[#@]\{[^}\n]*\})+[\w-]*"
            if variable.name.startswith("color-"):
                pattern += rf"|@apply[^;\n]*-{re.escape(variable.name.removeprefix('color-'))}(?![\w-])"
        found = ((file, match) for file in self._files for match in re.finditer(pattern, file.sheet.text))
        return [file.source.line_at(match.start()) for file, match in found if _could_spell(match[0], variable)]

    def _of_custom_property(self, file: SheetFile, name: str) -> Iterator[Mention]:
        code = self._code(file, CUSTOM)
        declared = {variable.whole[0] for variable in self._variables if variable.file is file}
        for found in re.finditer(rf"--({re.escape(name)})(?![\w-]|[#@]\{{)", code):
            # `&--primary` and `#{$block}--primary` are the ends of class names.
            ends_a_word = re.match(r"[\w&}.#%-]", code[max(found.start() - 1, 0) : found.start()])
            if found.start() in declared or not ends_a_word:
                yield Mention(file, found.span(1), found.start() in declared)

    def _spellings(self, file: SheetFile, variable: Variable) -> Iterator[_Spelling]:
        code = self._code(file, variable.sigil)
        if variable.sigil == SASS:
            # A module may be forwarded with a prefix.
            pattern = rf"(?:(?P<namespace>(?<![\w-])[\w-]+)\.)?\$(?P<name>[\w-]*{_spelt_anyhow(variable.name)})"
        else:
            pattern = rf"(?P<namespace>)@(?:\{{|{GTK_KEYWORD}\s+)?(?P<name>{re.escape(variable.name)})"
        for found in re.finditer(rf"{pattern}(?![\w-])(?P<colon>\s*:)?", code):
            yield _Spelling(
                start=found.start(),
                end=found.end("name"),
                identifier=identifier_of(variable.sigil, found["name"]),
                namespace=found["namespace"] or "",
                has_colon=bool(found["colon"]) or GTK_KEYWORD in found[0],
                call=_before_brackets(code, found.start()) if found["colon"] else None,
            )

    def _bindings(self, file: SheetFile, variable: Variable) -> Iterator[tuple[_Spelling, Binding | None]]:
        spellings = list(self._spellings(file, variable))
        if file.source.suffix == "sass":
            line_that_binds = rf"(?m)^\s*(?:@mixin|@function|@each|@for|=).*\${_spelt_anyhow(variable.name)}(?![\w-])"
            if re.search(line_that_binds, file.sheet.text):
                raise NotInPlaceError("a parameter has its name, and the indented syntax does not show which is which")
        scopes = _Locals(file, self._code(file, variable.sigil), spellings)
        settings = {other.whole[0]: other for other in self._variables if other.file is file and other.configures}
        for spelling in spellings:
            if spelling.start in settings:
                yield spelling, binding_of(settings[spelling.start])
            elif not spelling.namespace and (block := scopes.block_that_binds(spelling)):
                yield spelling, Binding(file.module, spelling.identifier, (block,))
            elif not _is_argument_name(spelling):
                yield spelling, self._global_binding(file, spelling)

    def _global_binding(self, file: SheetFile, spelling: _Spelling) -> Binding | None:
        statement = re.split(r"[;{}]", file.sheet.text[max(spelling.start - _NEARBY, 0) : spelling.start])[-1]
        if re.fullmatch(r"\s*@forward\b[^(]*", statement):
            declared = file.module.find_export(spelling.identifier)
        else:
            declared = file.find_global(spelling.identifier, spelling.namespace)
        if declared or spelling.namespace:
            return Binding(*declared) if declared else None
        only = self._preprocessor.find_only(spelling.identifier)
        return binding_of(only) if only else None


def _could_spell(text: str, variable: Variable) -> bool:
    if not text.startswith(CUSTOM):
        return True
    fixed_parts = re.split(r"[#@]\{[^}]*\}", text)
    return bool(re.fullmatch(".*".join(map(re.escape, fixed_parts)), variable.identifier))


def _is_argument_name(spelling: _Spelling) -> bool:
    """As in `mix($color: ...)`. In a map, what stands before a colon is a value like any other."""
    return spelling.call is not None and bool(re.search(r"[\w-]$|^(?:@include\s+|[.#])[\w.-]+\s*$", spelling.call))


class _Locals:
    """The parameters and local variables of one file that have a certain name."""

    def __init__(self, file: SheetFile, code: str, spellings: Sequence[_Spelling]) -> None:
        self._file = file
        self._code = code
        self._parameters: dict[tuple[Block, str], _Spelling] = {}
        self._declarations: dict[tuple[Block, str], _Spelling] = {}
        for spelling in spellings:
            if spelling.namespace or not (blocks := self._blocks_around(spelling)):
                continue
            block = blocks[-1]
            if spelling.start < block.brace:
                if _STARTS_A_PARAMETER.fullmatch(code, block.start, spelling.start):
                    self._parameters.setdefault((block, spelling.identifier), spelling)
            elif spelling.is_declaration and not self._is_global(spelling):
                self._declarations.setdefault((block, spelling.identifier), spelling)

    def _blocks_around(self, spelling: _Spelling) -> list[Block]:
        """The outermost first."""
        return [block for block in self._file.blocks if block.start <= spelling.start < block.end]

    def _statement_end(self, spelling: _Spelling) -> int:
        end = self._code.find(";", spelling.end)
        return len(self._code) if end < 0 else end

    def _is_global(self, spelling: _Spelling) -> bool:
        return spelling.is_declaration and "!global" in self._code[spelling.end : self._statement_end(spelling)]

    def _is_parameter_of(self, block: Block, spelling: _Spelling) -> bool:
        parameter = self._parameters.get((block, spelling.identifier))
        if parameter is None or spelling.start < parameter.start:
            return False
        if spelling is parameter or spelling.start > block.brace:
            return True
        # Its own default, and the list of a loop, are worked out outside. Later defaults and guards are not.
        between = self._code[parameter.end : spelling.start]
        return not _FLOW.match(self._code, block.start) and bool(re.search(r"[,;]|\bwhen\b", between))

    def _is_declared_in(self, block: Block, spelling: _Spelling) -> bool:
        first = self._declarations.get((block, spelling.identifier))
        if first is None or spelling.start < block.brace:
            return False
        return spelling.identifier.startswith(LESS) or spelling is first or spelling.start > self._statement_end(first)

    def block_that_binds(self, spelling: _Spelling) -> Block | None:
        if self._is_global(spelling):
            return None
        is_less = spelling.identifier.startswith(LESS)
        binder = None
        is_at_top = True
        for block in self._blocks_around(spelling):
            # Sass assigns to a local variable that is already there, and within a branch at the top, to a global one.
            is_at_top &= bool(_FLOW.match(self._code, block.start))
            declares_anew = is_less or (binder is None and not is_at_top)
            if self._is_parameter_of(block, spelling) or (declares_anew and self._is_declared_in(block, spelling)):
                binder = block
        is_parameter = binder is not None and self._parameters.get((binder, spelling.identifier)) is spelling
        return None if _is_argument_name(spelling) and not is_parameter else binder
