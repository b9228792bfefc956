"""Going through one style sheet for its variables and imports, with the scope of each."""

import re
from collections.abc import Callable
from dataclasses import replace

from colourmodels.formats.common.errors import CutShortError, ErrorsAt
from colourmodels.formats.common.limits import LONGEST_NAME, check_depth
from colourmodels.formats.spelling import remarks
from colourmodels.formats.style_sheets import imports
from colourmodels.formats.style_sheets.layers import INITIAL_VALUES, Layers
from colourmodels.formats.style_sheets.scopes import Block, Scope, daisy_mode, enter
from colourmodels.formats.style_sheets.tokens import Run, Token, is_literal, significant
from colourmodels.formats.style_sheets.variables import CUSTOM, GTK_KEYWORD, LESS, SASS, SheetFile, Variable

Follow = Callable[[SheetFile, imports.Import, Scope, list[Variable]], None]
"""Reads the file that is imported in a scope, given the variables that it is configured with."""

_HOLDS_NO_THEME = re.compile(r"@(?:-\w+-)?(?:keyframes|function|font-face)\b")
_COMMENT_SIGNS = len("/**/")


class Declarations:
    def __init__(self, file: SheetFile, found: list[Variable], layers: Layers, follow: Follow) -> None:
        """The variables are added to `found`, in order with those of the files that are followed."""
        self._file = file
        self._sheet = file.sheet
        self._found = found
        self._layers = layers
        self._follow = follow
        self._is_indented = file.source.suffix == "sass"
        self._is_plain_css = file.source.suffix not in ("scss", "sass", "less")
        self._has_several_themes = self._sheet.text.count("daisyui/theme") > 1
        self._headings: dict[str, str] = {}
        self._previous = Scope()

    def read(self, scope: Scope) -> None:
        self._block(self._sheet.top, scope, is_top=True)

    def _block(self, run: Run, scope: Scope, is_top: bool = False) -> None:
        tokens = run.tokens
        first = 0
        self._headings = {}
        for index, token in enumerate(tokens):
            kind = token.type
            if kind == "error" and token.kind in ")]}":
                raise ValueError(f"line {token.source_line}: this {token.kind!r} closes nothing that is open")
            if index == first and kind in ("whitespace", "comment"):
                self._between_statements(token)
            elif kind == "literal" and token.value == ";":
                self._statement(self._sheet.part(run, first, index), scope, self._sheet.start(token) + 1)
            elif self._is_indented and kind == "whitespace" and "\n" in token.value:
                self._statement(self._sheet.part(run, first, index), scope, self._sheet.start(token))
            elif kind == "{} block" and not (index > first and _opens_interpolation(tokens[index - 1])):
                self._rule(self._sheet.part(run, first, index), self._sheet.within(run, index), scope, token)
            else:
                continue
            first = index + 1
        last = self._sheet.part(run, first, len(tokens))
        # The last semicolon is optional, but without a line end too the value may be incomplete.
        is_unfinished = is_top and not self._is_indented and "\n" not in self._sheet.text[last.end :]
        if is_unfinished and re.match(r"[$@][\w-]*\s*(?::|$)|@define-color", self._sheet.text_of(last)):
            line = last.tokens[0].source_line
            raise CutShortError(f"line {line}: the file is cut short: the last variable has no ';'")
        self._statement(last, scope, last.end)

    def _between_statements(self, token: Token) -> None:
        if token.type == "whitespace":
            if token.value.count("\n") > 1:
                # A blank line ends a group.
                self._headings = {key: value for key, value in self._headings.items() if key != "group"}
            return
        said = remarks.read(token.value)
        if "name" in said and self._found and (last := self._found[-1]).file is self._file:
            last.remarks = last.remarks | said
            last.whole = last.whole[0], self._sheet.start(token) + len(token.value) + _COMMENT_SIGNS
        elif said:
            # A new mode starts outside any group.
            self._headings = said if "mode" in said else self._headings | said

    def _rule(self, prelude: Run, body: Run, scope: Scope, braces: Token) -> None:
        text = self._sheet.text_of(prelude)
        brace = self._sheet.start(braces)
        block = Block(self._file.source.member, min(self._sheet.span(prelude)[0], brace), brace, body.end)
        self._file.blocks.append(block)
        if registered := re.fullmatch(r"@property\s+--(\S+)", text):
            for part in self._sheet.split(body, ";"):
                if getattr(part.tokens[0], "value", "") == "initial-value":
                    self._declare(CUSTOM, registered[1], part, 1, Scope(layer=INITIAL_VALUES), part.end)
        elif not _HOLDS_NO_THEME.match(text):
            with ErrorsAt(f"line {braces.source_line}"):
                check_depth(len(scope.blocks) + 1)
                inner = enter(scope, text, block, self._previous, self._layers, self._is_plain_css)
            if self._has_several_themes and text.startswith("@plugin"):
                inner = inner.for_theme(daisy_mode(self._sheet.text_of(body)))
            self._block(body, inner)
            self._headings = {}
            self._previous = inner

    def _statement(self, run: Run, scope: Scope, end: int) -> None:
        if len(run.tokens) < 2:
            return
        first, second = run.tokens[:2]
        if first.type == "ident" and first.value.startswith(CUSTOM):
            self._declare(CUSTOM, first.value[2:], run, 1, scope, end)
        elif is_literal(first, SASS) and second.type == "ident":
            self._declare(SASS, second.value, run, 2, scope, end)
        elif first.type == "at-keyword" and not self._declare(LESS, first.value, run, 1, scope, end):
            self._at_statement(first.value, run, scope, end)

    def _at_statement(self, keyword: str, run: Run, scope: Scope, end: int) -> None:
        rest = self._sheet.part(run, 1, len(run.tokens))
        if keyword == "layer":
            for name in self._sheet.split(rest):
                self._layers.add(scope.layer, self._sheet.text_of(name), scope.media)
        elif keyword == GTK_KEYWORD and len(rest.tokens) > 2 and rest.tokens[0].type == "ident":
            self._add(LESS, rest.tokens[0].value, run, self._sheet.part(rest, 1, len(rest.tokens)), scope, end)
        elif keyword in imports.KEYWORDS and rest.tokens:
            count = len(self._found)
            if keyword in ("use", "forward") and rest.tokens[-1].type == "() block":
                for setting in self._sheet.split(self._sheet.within(rest, len(rest.tokens) - 1)):
                    self._statement(setting, replace(scope, is_setting=True), setting.end)
            settings = self._found[count:]
            for wanted in imports.read_imports(keyword, self._sheet.text_of(rest)):
                self._follow(self._file, wanted, scope, settings)

    def _declare(self, sigil: str, name: str, run: Run, after_name: int, scope: Scope, end: int) -> bool:
        """False if no colon follows the name."""
        rest = self._sheet.part(run, after_name, len(run.tokens))
        if not rest.tokens or not is_literal(rest.tokens[0], ":"):
            return False
        self._add(sigil, name, run, self._sheet.part(rest, 1, len(rest.tokens)), scope, end)
        return True

    def _add(self, sigil: str, name: str, statement: Run, value: Run, scope: Scope, end: int) -> None:
        stop = next((index for index, token in enumerate(value.tokens) if is_literal(token, "!")), len(value.tokens))
        variable = Variable(
            sigil=sigil,
            name=name,
            value=self._sheet.part(value, 0, stop) if stop < len(value.tokens) else value,
            scope=scope,
            file=self._file,
            line=statement.tokens[0].source_line,
            whole=(self._sheet.start(statement.tokens[0]), end),
            order=len(self._found),
            flags=frozenset(token.lower_value for token in value.tokens[stop:] if token.type == "ident"),
            remarks=self._headings,
        )
        self._found.append(variable)
        if sigil == CUSTOM:
            return
        if not scope.is_setting and (len(scope.blocks) == len(scope.branches) or "global" in variable.flags):
            self._file.module.identifiers.add(variable.identifier)
        self._find_members(variable, variable.value, 0)

    def _find_members(self, owner: Variable, run: Run, depth: int) -> None:
        """Of a map or a list, also where it is an argument of `map-merge`."""
        with ErrorsAt(f"line {owner.line}"):
            check_depth(depth)
        last = run.tokens[-1] if run.tokens else None
        if last is not None and last.type == "function" and last.lower_name.endswith("merge"):
            for argument in self._sheet.split(self._sheet.within(run, len(run.tokens) - 1)):
                self._find_members(owner, argument, depth + 1)
            return
        if last is not None and len(run.tokens) == 1 and last.type in ("() block", "[] block"):
            run = self._sheet.within(run, 0)
        if not any(is_literal(token, ",") or is_literal(token, ":") for token in run.tokens):
            return
        for item in self._sheet.split(run):
            colon = next((index for index, token in enumerate(item.tokens) if is_literal(token, ":")), -1)
            key = "".join(map(_key_text, significant(item.tokens[: max(colon, 0)])))
            member = replace(
                owner,
                name=(f"{owner.name}-{key}" if key else owner.name)[: LONGEST_NAME + 1],
                value=self._sheet.part(item, colon + 1, len(item.tokens)),
                line=item.tokens[0].source_line,
                flags=frozenset(),
                remarks={},
                members=[],
                key=key,
            )
            owner.members.append(member)
            self._find_members(member, member.value, depth + 1)


def _opens_interpolation(token: Token) -> bool:
    return is_literal(token, "#") or is_literal(token, "@")


def _key_text(token: Token) -> str:
    if token.type in ("string", "ident"):
        return str(token.value)
    return str(token.serialize()) if token.type in ("number", "dimension", "literal", "hash", "percentage") else ""
