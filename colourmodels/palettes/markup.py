"""JSON and XML from the standard library's parsers, held to the limits and with lines in their messages."""

import json
import re
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from colourmodels.core.text import quoted
from colourmodels.palettes.input_file import ErrorsAt
from colourmodels.palettes.limits import DEEPEST, check_depth, check_parts
from colourmodels.palettes.warnings import Warnings

_NEXT_BRACKET = re.compile(r'(?:[^"\[\]{}]++|"(?:[^"\\]++|\\.?)*+"?)*+(.?)', re.DOTALL)


def parse_json(text: str, warnings: Warnings) -> Any:
    """Every number comes back as a float."""
    check_parts(text.count(",") + text.count("{") + text.count("["), "values")
    depth = 0
    for match in _NEXT_BRACKET.finditer(text):
        depth += 1 if match[1] in ("[", "{") else -1
        if depth < 0:
            break
        if depth > DEEPEST:
            line = text.count("\n", 0, match.end()) + 1
            with ErrorsAt(f"line {line}"):
                check_depth(depth)

    def to_dict(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key, value in pairs:
            if key in members:
                warnings.add("Where a key is repeated, only its last value was read", quoted(key))
            members[key] = value
        return members

    try:
        return json.loads(text, parse_int=float, object_pairs_hook=to_dict)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "is cut short" if cut else f"is not valid ({error.msg.removesuffix(' at').lower()})"
        raise ValueError(f"line {error.lineno}, column {error.colno}: the JSON {cause}") from None


@dataclass(slots=True)
class Element:
    """`tag` is in lower case."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Element"] = field(default_factory=list)


def parse_xml(text: str) -> Element:
    """The root. Text between tags is left out."""
    check_parts(text.count("<"), "elements")
    parser = expat.ParserCreate()
    stack = [Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        check_depth(len(stack))
        element = Element(tag.lower(), attributes, parser.CurrentLineNumber)
        stack[-1].children.append(element)
        stack.append(element)

    def refuse(*_: object) -> None:
        raise ValueError("a DOCTYPE, which can declare XML entities, is not allowed")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.StartDoctypeDeclHandler = refuse
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise ValueError(f"line {error.lineno}: the XML is not valid ({expat.ErrorString(error.code)})") from None
    except ValueError as error:
        raise ValueError(f"line {parser.CurrentLineNumber}: {error}") from None
    return stack[0].children[0]
