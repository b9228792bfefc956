"""Making names fit where they are going."""

import re

from colourmodels.core.text import quoted
from colourmodels.formats.common.limits import LONGEST_NAME


def clean(name: str) -> str:
    """A name that UTF-8, UTF-16 and XML can all carry. Tabs and line feeds stay."""
    name = name[:LONGEST_NAME]
    if name.isprintable():
        return name
    name = re.sub(r"[\0-\x08\x0b-\x1f\x7f-\x9f]", " ", re.sub(r"\r\n?", "\n", name))
    return re.sub(r"[\ud800-\udfff\ufffe\uffff]", "\ufffd", name)


def one_line(name: str) -> str:
    return re.sub(r"[\t\n\u2028\u2029]+", " ", name).strip()


def mention(name: str, index: int) -> str:
    """How a message points to a swatch."""
    return quoted(name) if name else f"colour {index + 1}"
