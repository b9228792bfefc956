"""Decoding text files as people really save them."""

import codecs
import re

LINE_END = r"\r\r\n|\r\n?"
_FORMULA = re.compile(r"'*+[-=+@]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark declares, or UTF-16 where the zero bytes give it away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if re.match(rb"(?:[^\0]\0){2}", start):
        return "utf-16-le"
    return "utf-16-be" if re.match(rb"(?:\0[^\0]){2}", start) else None


def decode_unmarked(data: bytes) -> tuple[str, bool]:
    """The text, and whether some of it had to be taken for Windows-1252 because it is not UTF-8."""
    try:
        return data.decode("utf-8"), False
    except UnicodeDecodeError:
        # A line pasted in from another editor must not garble the rest.
        return data.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252), True


def decode(data: bytes) -> tuple[str, bool]:
    """A whole file as `decode_unmarked` gives it, but heeding a mark, and with every line end a line feed."""
    encoding = marked_encoding(data[:4])
    try:
        text, guessed = (data.decode(encoding), False) if encoding else decode_unmarked(data)
    except UnicodeDecodeError as error:
        raise ValueError(f"byte {error.start}: the text is not valid {error.encoding.upper()}") from None
    # Tools that add a mark or a carriage return do not always look for one first; DOS ended files with Ctrl-Z.
    return re.sub(LINE_END, "\n", text.lstrip("\ufeff").rstrip("\x1a\0")), guessed


def printable(text: str) -> str:
    """The text on one line, with escapes for whatever a terminal would act on or hide."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def quoted(text: str) -> str:
    """A short quotation for a message."""
    return f"'{printable(text if len(text) <= 40 else text[:39] + '…')}'"


def as_cell(text: str) -> str:
    """For CSV: a spreadsheet would run text that looks like a formula, unless an apostrophe comes first."""
    return "'" * bool(_FORMULA.match(text)) + text


def from_cell(cell: str) -> str:
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell
