"""Apple's property lists from the standard library's parser, and where each value of an XML one stands."""

import plistlib
import re
from collections.abc import Iterator
from typing import Any

from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.limits import DEEPEST, check_depth
from colourmodels.formats.syntax.json_text import Path
from colourmodels.formats.syntax.plain_data import as_plain_data
from colourmodels.formats.syntax.xml_text import Element, content_span, parse_xml

BINARY_START = b"bplist00"
_DECLARATION = re.compile(r"\A\s*(?:<\?xml.*?\?>)?", re.DOTALL)
# plistlib has no one exception for damage.
_DAMAGE = (ValueError, IndexError, AttributeError, TypeError, OverflowError, MemoryError)


def parse_binary_plist(data: bytes) -> Any:
    try:
        root = plistlib.loads(data, fmt=plistlib.FMT_BINARY)
    except RecursionError:
        check_depth(DEEPEST + 1)
        raise
    except _DAMAGE:
        raise ValueError("byte 0: the binary property list is cut short or damaged") from None
    return as_plain_data(root)


def parse_xml_plist(text: str) -> Any:
    # Ours holds the XML to the limits, and says where any fault is.
    top = parse_xml(text)
    try:
        # The text has been decoded, so the encoding that it declares no longer holds.
        root = plistlib.loads(_DECLARATION.sub("", text).encode(), fmt=plistlib.FMT_XML)
    except _DAMAGE as error:
        raise ValueError(f"line {top.line}: the property list is not valid ({error})") from None
    return as_plain_data(root)


def _values_in(text: str, element: Element, path: Path) -> Iterator[tuple[Path, Span]]:
    if element.tag == "dict":
        for key, value in zip(element.children[::2], element.children[1::2], strict=False):
            yield from _values_in(text, value, (*path, "".join(key.pieces)))
    elif element.tag == "array":
        for index, value in enumerate(element.children):
            yield from _values_in(text, value, (*path, index))
    elif element.text:
        yield path, content_span(text, element)


def locate_plist(text: str) -> dict[Path, Span]:
    return {path: span for top in parse_xml(text).children for path, span in _values_in(text, top, ())}
