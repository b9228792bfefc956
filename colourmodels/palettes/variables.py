"""Finding the variables of a CSS or SCSS style sheet. CSS parsers trip on Sass's comments and maps."""

import re
from dataclasses import dataclass

from colourmodels.palettes.limits import LONGEST_NAME, check_depth, check_parts

_TOKEN = re.compile(
    r"""(?P<comment>/\*.*?(?:\*/|\Z)|//[^\n]*+)
      | (?P<string>"(?:[^"\\\n]++|\\.)*+"?|'(?:[^'\\\n]++|\\.)*+'?)
      | (?P<word>url\((?:[^\s()"'\\]|\\.)*+\)|\#\{[^{}\n]{0,200}+\}|\\.?
          |(?:[^"'\\/\#{}();,u]++|u(?!rl\()|\#(?!\{))++|[/\#u])
      | (?P<mark>.)""",
    re.DOTALL | re.VERBOSE,
)
_DECLARATION = re.compile(r"\s*+(--|\$)((?:[^\s:\\]|\\[0-9a-fA-F]{1,6}\s?|\\.)++)\s*+:", re.DOTALL)
_MAP_KEY = re.compile(r"""\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s:"']++))\s*+:""")
_CLOSES = {"}": "{", ")": "("}


@dataclass(slots=True)
class Variable:
    """`sigil` is `--` or `$`, or empty for an entry of a Sass map. `comment` is the one that follows on its line."""

    sigil: str
    name: str
    value: str
    line: int
    comment: str = ""


def unescape(identifier: str) -> str:
    def character(match: re.Match[str]) -> str:
        return match[2] or (chr(code) if 0 < (code := int(match[1], 16)) <= 0x10FFFF else "\ufffd")

    return re.sub(r"\\(?:([0-9a-fA-F]{1,6})\s?|(.))", character, identifier, flags=re.DOTALL)


class _Scanner:
    def __init__(self) -> None:
        self.found: list[Variable] = []
        self.line = 1
        self._statement: list[str] = []
        self._start = 1
        # Each open bracket, its line, and its variable's name if it opens a Sass map.
        self.open: list[tuple[str, int, str]] = []

    def feed(self, kind: str | None, token: str) -> None:
        if kind == "comment":
            self._comment(token)
        elif kind == "mark":
            self._mark(token)
        elif self._statement:
            self._statement.append(token)
        elif word := token.lstrip():
            self._start = self.line + token.count("\n", 0, len(token) - len(word))
            self._statement.append(word)
        self.line += token.count("\n")

    def _comment(self, token: str) -> None:
        if token.startswith("/*") and not token.endswith("*/", 2):
            raise ValueError("the file is cut short: a comment is never closed")
        if self._statement:
            self._statement.append(" ")
        elif self.found and self.found[-1].line == self.line:
            self.found[-1].comment = token

    def _mark(self, mark: str) -> None:
        bracket, _, map_name = self.open[-1] if self.open else ("", 0, "")
        if mark in _CLOSES:
            if bracket != _CLOSES[mark]:
                raise ValueError(f"this {mark!r} closes nothing that is open")
            if mark == "}" or map_name:
                self.end_statement()
            else:
                self._statement.append(mark)
            self.open.pop()
        elif mark in "{(":
            # Only a bracket straight after a name can open a map.
            head = self._variable() if mark == "(" and len(self._statement) <= 4 else None
            name = head.name[:LONGEST_NAME] if head and head.sigil != "--" and not head.value else ""
            if mark == "{" or name:
                self._statement = []
            else:
                self._statement.append(mark)
            self.open.append((mark, self.line, name))
            check_depth(len(self.open))
        elif (mark == "," and map_name) or (mark == ";" and bracket != "("):
            self.end_statement()
        else:
            self._statement.append(mark)

    def _variable(self) -> Variable | None:
        text = "".join(self._statement)
        if self.open and (map_name := self.open[-1][2]):
            key = _MAP_KEY.match(text)
            name = f"{map_name}-{''.join(key.groups(''))}" if key else map_name
            value = text[key.end() if key else 0 :].strip()
            return Variable("", name[: LONGEST_NAME + 1], value, self._start) if key or value else None
        if match := _DECLARATION.match(text):
            return Variable(match[1], unescape(match[2]), text[match.end() :].strip(), self._start)
        return None

    def end_statement(self) -> None:
        if self._statement and (variable := self._variable()):
            self.found.append(variable)
        self._statement = []

    def finish(self) -> None:
        if self.open:
            bracket, line, _ = self.open[-1]
            raise ValueError(f"the file is cut short: the {bracket!r} on line {line} is never closed")
        last = self._variable()
        # The last semicolon is optional, but without a line end too the value may be incomplete.
        if self._statement and self._statement[0].startswith("$") and not (last and "\n" in self._statement[-1]):
            raise ValueError("the file is cut short: the last variable has no ';'")
        self.end_statement()


def scan(text: str) -> list[Variable]:
    scanner = _Scanner()
    try:
        for count, token in enumerate(_TOKEN.finditer(text)):
            check_parts(count, "words and brackets")
            scanner.feed(token.lastgroup, token[0])
        scanner.finish()
    except ValueError as error:
        raise ValueError(f"line {scanner.line}: {error}") from None
    return scanner.found
