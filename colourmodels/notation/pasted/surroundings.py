"""Taking away what surrounds a colour in a style sheet, a program or a document."""

import re
import unicodedata

QUOTES = "\"'`‘’“”„«»"
# A name has spaces only between straight quotes.
_NAME = r"""["'‘“]?[-$@\w.]+["'’”]?|"[\w /-]+"|'[\w /-]+'"""
_DECLARATION = re.compile(
    rf"""
    (?: [@a-z_][\w.<>\[\]?*]* (?:::\w+)* [ ]+ \*? ){{0,6}}?  # keywords and a type
    (?P<name>{_NAME}) (?:\[\d*\])? [ ]*
    (?:
        : (?: [ ]* [a-z_\[][\w.<>\[\]?]* )? [ ]* =           # := or a type after the name
      | => | = | <- | :(?!:)
    )
    """,
    re.VERBOSE,
)
_DEFINE = re.compile(r"(?:#define|@define-color) +(?P<name>[\w-]+) ")
# Unity's [HDR] _Tint ("Tint", Color) = (1, 1, 1, 1).
_SHADER_PROPERTY = re.compile(r'(?:\[\w+\] ?)*(?P<name>\w+) ?\("[^"]*", ?color\) ?=')
_ELEMENT = re.compile(r"<([\w:.]+)(?: [^<>]*)?>([^<>]+)</\1>")
_RULE = re.compile(
    r"""
    [-\w.\#:*\[\]=\"' >]*            # a selector
    \{ ([^{};]*:[^{};]*) ;? [ ]* \}  # and its only declaration
    """,
    re.VERBOSE,
)
_ENDING = re.compile(r"(?:! *(?:important|default|global)|\bas const)[ ;,]*$")
_CLASS = re.compile(
    r"""
    (?:[\w-]+:)* !? [a-z][a-z-]* -           # variants and the utility: hover:bg-
    \[ (?:color:)? ([^\[\]]+) \]             # the colour
    (?: /([0-9.]+) | /\[([0-9.]+%?)\] )? !?  # an opacity: /50 or /[0.5]
    """,
    re.VERBOSE,
)


def normalise_text(text: str) -> str:
    """Put text in lower case and plain characters, without comments. Line ends stay."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub(r"[°º˚]", "deg", text)).replace("−", "-")
        text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    text = without_comments(text.lower())
    text = "\n".join(" ".join(line.split()) for line in text.splitlines() if line.strip())
    return re.sub(r"(?<=[0-9]) (?=%|deg\b)", "", text)


def without_comments(text: str) -> str:
    # A comment that is never closed runs to the end, as it does in CSS.
    text = re.sub(r"/\*.*?(?:\*/|\Z)|<!--.*?(?:-->|\Z)", " ", text, flags=re.DOTALL)
    # The // of an address starts no comment, and nor does the # of a hex code.
    return re.sub(r"(?<![:/])//.*|(?<=\S)[ \t]+#[ \t](?![0-9a-fA-F]{3,8}\b).*", "", text)


def trim(text: str) -> str:
    """Strip spaces, separators, quotes and endings such as !important from round a value."""
    text = text.strip(" \n;,")
    while ending := _ENDING.search(text):
        text = text[: ending.start()].strip(" \n;,")
    # A quote inside shows that the ends belong to different strings.
    inner = text.strip(" \n;," + QUOTES)
    return text if text[:1] in QUOTES and re.search(f"[{QUOTES}]", inner) else inner


def split_declaration(text: str) -> tuple[str, str]:
    """Return the name and value of a declaration. Other text comes back whole, with an empty name."""
    if element := _ELEMENT.fullmatch(text.replace("\n", " ")):
        return f"<{element[1]}>", trim(element[2])
    if (rule := _RULE.fullmatch(text.replace("\n", " "))) and rule[1].count(":") == 1:
        text = rule[1].strip()
    if not _CLASS.fullmatch(text) and (
        match := _DEFINE.match(text) or _SHADER_PROPERTY.match(text) or _DECLARATION.match(text)
    ):
        return match["name"].strip(QUOTES), trim(text[match.end() :])
    return "", text


def split_tailwind_class(text: str) -> tuple[str, str] | None:
    """Return the colour and the opacity of a class such as bg-[#3a7bd5]/50, or None for other text."""
    if not (match := _CLASS.fullmatch(text)):
        return None
    return match[1].replace("_", " "), f"{match[2]}%" if match[2] else match[3] or "1"


def split_outside_brackets(text: str, separators: str) -> list[str]:
    """Split text into parts that are not empty. A separator within brackets or straight quotes does not count."""
    parts = []
    start = 0
    depth = 0
    quote = ""
    for match in re.finditer(rf"""[{re.escape(separators)}()\[\]{{}}"']""", text):
        sign = match[0]
        if quote:
            quote = "" if sign == quote else quote
        elif sign in "\"'":
            quote = sign
        elif sign in "([{)]}":
            depth += 1 if sign in "([{" else -1
        elif depth == 0:
            parts.append(text[start : match.start()])
            start = match.end()
    return [part.strip() for part in (*parts, text[start:]) if part.strip()]
