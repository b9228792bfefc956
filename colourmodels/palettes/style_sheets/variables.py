"""Finding the variables of a style sheet, with the place and the scope of each."""

import re
from dataclasses import dataclass, field, replace

from colourmodels.palettes import remarks
from colourmodels.palettes.edits import Span
from colourmodels.palettes.errors import CutShortError, ErrorsAt
from colourmodels.palettes.limits import LONGEST_NAME, check_depth
from colourmodels.palettes.style_sheets.scopes import Scope, daisy_mode, inside
from colourmodels.palettes.style_sheets.tokens import Run, Sheet, Token, is_literal, significant

CUSTOM, SASS, LESS = "--", "$", "@"
_WRITTEN_COLOUR = re.compile(r"#[0-9a-fA-F]{3,8}\b|\b(?:rgba?|hsla?|oklch)\(\s*[0-9.]")


@dataclass(slots=True, eq=False)
class Variable:
    sigil: str
    name: str
    value: Run
    scope: Scope
    line: int
    whole: Span
    """With its semicolon."""
    flags: frozenset[str] = frozenset()
    remarks: dict[str, str] = field(default_factory=dict)
    """What our own comments say of its name, group and mode."""
    members: list["Variable"] = field(default_factory=list)
    """The entries of a map or list."""
    key: str | None = None
    """Only for such an entry."""

    @property
    def identifier(self) -> str:
        """Sass takes hyphens and underscores for one character."""
        return self.sigil + (self.name.replace("_", "-") if self.sigil == SASS else self.name)


class Variables:
    def __init__(self, sheet: Sheet, indented: bool) -> None:
        """In Sass's `indented` syntax, a line's end closes a statement."""
        self._sheet, self._indented = sheet, indented
        self._headings: dict[str, str] = {}
        self._previous = Scope()
        self._several_themes = sheet.text.count("daisyui/theme") > 1
        self.found: list[Variable] = []
        self.lines_with_other_colours: list[int] = []
        self._block(sheet.top, Scope())

    def _block(self, run: Run, scope: Scope) -> None:
        first, tokens = 0, run.tokens
        self._headings = {}
        for index, token in enumerate(tokens):
            kind = token.type
            if kind == "error" and token.kind in ")]}":
                raise ValueError(f"line {token.source_line}: this {token.kind!r} closes nothing that is open")
            if index == first and kind in ("whitespace", "comment"):
                first += 1
                if kind == "comment":
                    self._comment(token)
                elif token.value.count("\n") > 1:
                    # A blank line ends a group.
                    self._headings = {key: each for key, each in self._headings.items() if key != "group"}
            elif (kind == "literal" and token.value == ";") or (
                self._indented and kind == "whitespace" and "\n" in token.value
            ):
                self._statement(
                    self._sheet.part(run, first, index), scope, self._sheet.start(token) + (kind == "literal")
                )
                first = index + 1
            elif kind == "{} block" and not (
                index > first and any(is_literal(tokens[index - 1], each) for each in "#@")
            ):
                self._rule(self._sheet.part(run, first, index), self._sheet.within(run, index), scope, token)
                first = index + 1
        last = self._sheet.part(run, first, len(tokens))
        # The last semicolon is optional, but without a line end too the value may be incomplete.
        unfinished = not scope.blocks and not self._indented and "\n" not in self._sheet.text[last.end :]
        if unfinished and self._sheet.text_of(last).startswith((SASS, LESS)):
            raise CutShortError(
                f"line {last.tokens[0].source_line}: the file is cut short: the last variable has no ';'"
            )
        self._statement(last, scope, last.end)

    def _comment(self, token: Token) -> None:
        said = remarks.read(token.value)
        if "name" in said and self.found:
            last = self.found[-1]
            last.remarks = last.remarks | said
            last.whole = last.whole[0], self._sheet.start(token) + len(token.value) + 4
        elif said:
            # A new mode starts outside any group.
            self._headings = said if "mode" in said else self._headings | said

    def _rule(self, prelude: Run, body: Run, scope: Scope, block: Token) -> None:
        text = self._sheet.text_of(prelude)
        with ErrorsAt(f"line {block.source_line}"):
            check_depth(len(scope.blocks) + 1)
        if registered := re.fullmatch(r"@property\s+--(\S+)", text):
            for each in self._sheet.split(body, ";"):
                if getattr(each.tokens[0], "value", "") == "initial-value":
                    self._declare(CUSTOM, registered[1], each, 1, replace(scope, layered=True), each.end)
        elif not re.match(r"@(?:-\w+-)?(?:keyframes|function|font-face)\b", text):
            inner = inside(scope, text, self._sheet.start(block), self._previous)
            if self._several_themes and text.startswith("@plugin"):
                inner = replace(inner, mode=daisy_mode(self._sheet.text_of(body)))
            self._block(body, inner)
            self._headings, self._previous = {}, inner

    def _statement(self, run: Run, scope: Scope, end: int) -> None:
        if len(run.tokens) < 2:
            return
        first, second = run.tokens[:2]
        if first.type == "ident" and first.value.startswith(CUSTOM):
            self._declare(CUSTOM, first.value[2:], run, 1, scope, end)
        elif is_literal(first, SASS) and second.type == "ident":
            self._declare(SASS, second.value, run, 2, scope, end)
        elif first.type == "at-keyword" and first.value in ("use", "forward") and run.tokens[-1].type == "() block":
            for each in self._sheet.split(self._sheet.within(run, len(run.tokens) - 1)):
                self._statement(each, scope, each.end)
        elif first.type == "at-keyword":
            self._declare(LESS, first.value, run, 1, scope, end)
        elif _WRITTEN_COLOUR.search(self._sheet.text_of(run)):
            self.lines_with_other_colours.append(first.source_line)

    def _declare(self, sigil: str, name: str, run: Run, after_name: int, scope: Scope, end: int) -> None:
        rest = self._sheet.part(run, after_name, len(run.tokens))
        if not rest.tokens or not is_literal(rest.tokens[0], ":"):
            return
        marks = [index for index, token in enumerate(rest.tokens) if is_literal(token, "!")]
        stop = marks[0] if marks else len(rest.tokens)
        flags = frozenset(each.lower_value for each in rest.tokens[stop:] if each.type == "ident")
        whole, line = (self._sheet.start(run.tokens[0]), end), run.tokens[0].source_line
        variable = Variable(sigil, name, self._sheet.part(rest, 1, stop), scope, line, whole, flags, self._headings)
        self.found.append(variable)
        if sigil != CUSTOM:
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
        if not any(is_literal(each, ",") or is_literal(each, ":") for each in run.tokens):
            return
        for item in self._sheet.split(run):
            colon = next((index for index, each in enumerate(item.tokens) if is_literal(each, ":")), -1)
            key = "".join(map(key_text, significant(item.tokens[: max(colon, 0)])))
            name = (f"{owner.name}-{key}" if key else owner.name)[: LONGEST_NAME + 1]
            value = self._sheet.part(item, colon + 1, len(item.tokens))
            member = Variable(owner.sigil, name, value, owner.scope, item.tokens[0].source_line, owner.whole, key=key)
            owner.members.append(member)
            self._find_members(member, value, depth + 1)


def key_text(token: Token) -> str:
    if token.type in ("string", "ident"):
        return str(token.value)
    return str(token.serialize()) if token.type in ("number", "dimension", "literal", "hash", "percentage") else ""
