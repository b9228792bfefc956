"""XML from the standard library's parser, held to the limits, and with the place of each part."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from xml.parsers import expat

from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.errors import CutShortError, ErrorsAt, LimitError
from colourmodels.formats.common.limits import check_depth, check_parts

_ROOT = re.compile(
    r"""
    (?: \s++
      | <\? .*? \?>                                  # the declaration, or an instruction
      | <!-- .*? -->
      | <!DOCTYPE [^\[>]*+ (?: \[ .*? \] \s*+ )? >   # with any entities that it declares
    )*+
    < ( [\w:.-]++ )
    """,
    re.DOTALL | re.VERBOSE,
)
_TAG = re.compile(r"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""([^\s=<]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_UNFINISHED = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)


@dataclass(slots=True)
class Element:
    """`tag` is in lower case, without its prefix. `start` and `closing` are the offsets of its two tags."""

    tag: str
    attributes: dict[str, str]
    line: int
    start: int = 0
    closing: int = 0
    children: list["Element"] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    """The comments that stand just before it."""
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def walk(self) -> Iterator["Element"]:
        yield self
        for child in self.children:
            yield from child.walk()


def root_tag(text: str) -> str:
    """Return the root's tag, spelt as `Element.tag` is, or nothing if the text does not start like XML."""
    found = _ROOT.match(text, 0, 100_000)
    return found[1].rpartition(":")[2].lower() if found else ""


def _tag_end(text: str, start: int) -> int:
    tag = _TAG.match(text, start)
    assert tag
    return tag.end()


def tag_span(text: str, start: int) -> Span:
    return start, _tag_end(text, start)


def tag_name(text: str, element: Element) -> str:
    """Return an element's tag as it is written, with its prefix."""
    return re.split(r"[\s/>]", text[element.start + 1 : _tag_end(text, element.start)], maxsplit=1)[0]


def attribute_span(text: str, element: Element, name: str) -> Span:
    attributes = _ATTRIBUTE.finditer(text, *tag_span(text, element.start))
    found = next(attribute for attribute in attributes if attribute[1] == name)
    return found.span(2 if found[2] is not None else 3)


def content_span(text: str, element: Element) -> Span:
    """Return the span of an element's content, without the white space around it."""
    start = _tag_end(text, element.start)
    content = text[start : element.closing]
    return start + len(content) - len(content.lstrip()), start + len(content.rstrip())


def whole_span(text: str, element: Element) -> Span:
    end = _tag_end(text, element.start)
    return element.start, end if text[end - 2] == "/" else _tag_end(text, element.closing)


def parse_xml(text: str) -> Element:
    """Return the root, whose `comments` are those at the top of the file. Raises ValueError with a line."""
    check_parts(text.count("<"), "elements")
    parser = expat.ParserCreate()
    stack = [Element("", {}, 0)]
    comments: list[str] = []
    # expat allows nothing before the declaration, not even a blank line.
    skipped = len(text) - len(text.lstrip())
    starts = list(accumulate((len(line) + 1 for line in text[skipped:].split("\n")), initial=skipped))

    def line() -> int:
        return parser.CurrentLineNumber + blank_lines

    def offset() -> int:
        return starts[parser.CurrentLineNumber - 1] + parser.CurrentColumnNumber

    def start(tag: str, attributes: dict[str, str]) -> None:
        check_depth(len(stack))
        element = Element(tag.rpartition(":")[2].lower(), attributes, line(), offset(), comments=comments.copy())
        comments.clear()
        stack[-1].children.append(element)
        stack.append(element)

    def end(_: str) -> None:
        stack.pop().closing = offset()

    def check_entity(_name: str, _parameter: bool, value: str | None, *_: object) -> None:
        # Illustrator declares its namespaces this way.
        if value is None or not re.fullmatch(r"[^&<%]{0,200}", value):
            raise LimitError("its DOCTYPE declares an entity that is more than a short piece of plain text")

    blank_lines = text.count("\n", 0, skipped)
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = lambda data: stack[-1].pieces.append(data)
    parser.CommentHandler = comments.append
    parser.EntityDeclHandler = check_entity
    try:
        parser.Parse(text[skipped:], True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if cause in _UNFINISHED:
            raise CutShortError(f"line {line()}: the XML is cut short") from None
        raise ValueError(f"line {line()}: the XML is not valid ({cause})") from None
    except ValueError:
        with ErrorsAt(f"line {line()}"):
            raise
    return stack[0].children[0]
