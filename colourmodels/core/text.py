"""Decoding text files as people really save them."""

import codecs
import re

# Windows line ends, including those whose carriage return was doubled, and classic Mac ones.
LINE_END = r"\r\r\n|\r\n?"
_FORMULA = re.compile(
    r"""
    '*+     # any apostrophes that already guard it
    [-=+@]  # a sign that starts a spreadsheet's formula
    """,
    re.VERBOSE,
)
# Two Latin characters in UTF-16: each has a zero byte, after it or before it.
_UTF16_LE_START = re.compile(rb"(?:[^\0]\0){2}")
_UTF16_BE_START = re.compile(rb"(?:\0[^\0]){2}")
_LONGEST_QUOTATION = 40
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


def marked_encoding(start: bytes) -> str | None:
    """Return the encoding that a byte-order mark declares, UTF-16 where zero bytes give it away, or else None."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if _UTF16_LE_START.match(start):
        return "utf-16-le"
    return "utf-16-be" if _UTF16_BE_START.match(start) else None


def decode_unmarked(data: bytes) -> tuple[str, bool]:
    """Return the text, and whether some of it had to be taken for Windows-1252 because it is not UTF-8."""
    try:
        return data.decode("utf-8"), False
    except UnicodeDecodeError:
        # A line pasted in from another editor must not garble the rest.
        return data.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252), True


def decode(data: bytes) -> tuple[str, bool]:
    """Decode a file as `decode_unmarked` does, but heed a byte-order mark and make every line end a line feed.

    Raises ValueError if the text is not valid in the encoding that it declares.
    """
    encoding = marked_encoding(data[:4])
    try:
        text, guessed = (data.decode(encoding), False) if encoding else decode_unmarked(data)
    except UnicodeDecodeError as error:
        raise ValueError(f"byte {error.start}: the text is not valid {error.encoding.upper()}") from None
    # Tools that add a mark or a carriage return do not always look for one first; DOS ended files with Ctrl-Z.
    return re.sub(LINE_END, "\n", text.lstrip("\ufeff").rstrip("\x1a\0")), guessed


def printable(text: str) -> str:
    """Return the text on one line, with escapes for whatever a terminal would act on or hide."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def quoted(text: str) -> str:
    """Return the text in quotation marks for a message, shortened and made printable."""
    return f"'{printable(text if len(text) <= _LONGEST_QUOTATION else text[: _LONGEST_QUOTATION - 1] + '…')}'"


def as_cell(text: str) -> str:
    """Guard text for CSV: a spreadsheet would run what looks like a formula, unless an apostrophe comes first."""
    return f"'{text}" if _FORMULA.match(text) else text


def from_cell(cell: str) -> str:
    """Remove the apostrophe that `as_cell` adds."""
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell
