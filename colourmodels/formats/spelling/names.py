"""Making names fit where they are going."""

import re

from colourmodels.core.text import quoted
from colourmodels.formats.common.limits import LONGEST_NAME


def clean(name: str) -> str:
    """Shorten and mend a name so that UTF-8, UTF-16 and XML can all carry it. Tabs and line feeds stay."""
    name = name[:LONGEST_NAME]
    if name.isprintable():
        return name
    name = re.sub(r"[\0-\x08\x0b-\x1f\x7f-\x9f]", " ", re.sub(r"\r\n?", "\n", name))
    return re.sub(r"[\ud800-\udfff\ufffe\uffff]", "\ufffd", name)


def one_line(name: str) -> str:
    return re.sub(r"[\t\n\u2028\u2029]+", " ", name).strip()


def mention(name: str, index: int) -> str:
    """Return how a message points to a swatch: by its name, or by its number if it has none."""
    return quoted(name) if name else f"colour {index + 1}"
