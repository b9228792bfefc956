"""Taking away what surrounds a colour in a style sheet, a program or a document."""

import re
import unicodedata

QUOTES = "\"'`‘’“”„«»"
_NAME = r"""["'‘“]?[-$@\w.]+["'’”]?|"[\w /-]+"|'[\w /-]+'"""
# Keywords and a type, a name, perhaps a type again, and then = or a colon.
_DECLARATION = re.compile(
    rf"(?:[@a-z_][\w.<>\[\]?*]*(?:::\w+)* +\*?){{0,6}}?(?P<name>{_NAME})(?:\[\d*\])?"
    r" *(?::(?: *[a-z_\[][\w.<>\[\]?]*)? *=|=>|=|<-|:(?!:))"
)
_DEFINE = re.compile(r"(?:#define|@define-color) +(?P<name>[\w-]+) ")
_SHADER_PROPERTY = re.compile(r'(?:\[\w+\] ?)*(?P<name>\w+) ?\("[^"]*", ?color\) ?=')
_ELEMENT = re.compile(r"<([\w:.]+)(?: [^<>]*)?>([^<>]+)</\1>")
_RULE = re.compile(r"[-\w.#:*\[\]=\"' >]*\{([^{};]*:[^{};]*);? *\}")
_ENDING = re.compile(r"(?:! *(?:important|default|global)|\bas const)[ ;,]*$")
_CLASS = re.compile(r"(?:[\w-]+:)*!?[a-z][a-z-]*-\[(?:color:)?([^\[\]]+)\](?:/([0-9.]+)|/\[([0-9.]+%?)\])?!?")


def normalise_text(text: str) -> str:
    """In lower case and plain characters, without comments. Line ends stay."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub(r"[°º˚]", "deg", text)).replace("−", "-")
        text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    text = without_comments(text.lower())
    text = "\n".join(" ".join(line.split()) for line in text.splitlines() if line.strip())
    return re.sub(r"(?<=[0-9]) (?=%|deg\b)", "", text)


def without_comments(text: str) -> str:
    # A comment that is never closed runs to the end, as it does in CSS.
    text = re.sub(r"/\*.*?(?:\*/|\Z)|<!--.*?(?:-->|\Z)", " ", text, flags=re.DOTALL)
    return re.sub(r"(?<![:/])//.*|(?<=\S)[ \t]+#[ \t](?![0-9a-fA-F]{3,8}\b).*", "", text)


def trimmed(text: str) -> str:
    text = text.strip(" \n;,")
    while ending := _ENDING.search(text):
        text = text[: ending.start()].strip(" \n;,")
    # A quote inside shows that the ends belong to different strings.
    inner = text.strip(" \n;," + QUOTES)
    return text if text[:1] in QUOTES and re.search(f"[{QUOTES}]", inner) else inner


def declared(text: str) -> tuple[str, str]:
    """The name and value of a declaration. Other text has no name."""
    if element := _ELEMENT.fullmatch(text.replace("\n", " ")):
        return f"<{element[1]}>", trimmed(element[2])
    if (rule := _RULE.fullmatch(text.replace("\n", " "))) and rule[1].count(":") == 1:
        text = rule[1].strip()
    if not _CLASS.fullmatch(text) and (
        match := _DEFINE.match(text) or _SHADER_PROPERTY.match(text) or _DECLARATION.match(text)
    ):
        return match["name"].strip(QUOTES), trimmed(text[match.end() :])
    return "", text


def in_class(text: str) -> tuple[str, str] | None:
    """The colour and the opacity of a Tailwind class such as bg-[#3a7bd5]/50."""
    if not (match := _CLASS.fullmatch(text)):
        return None
    return match[1].replace("_", " "), f"{match[2]}%" if match[2] else match[3] or "1"


def split_outside_brackets(text: str, separators: str) -> list[str]:
    """The parts that are not empty. A separator within brackets or straight quotes does not count."""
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
