"""The last resort: the colours written in any text or program, each named from its line."""

import re
from collections.abc import Iterator

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.text import quoted
from colourmodels.notation.css import FUNCTIONS
from colourmodels.palettes import values
from colourmodels.palettes.doubts import doubt_about
from colourmodels.palettes.edits import Edit, Entry
from colourmodels.palettes.errors import ErrorsAt
from colourmodels.palettes.formats.base import Format
from colourmodels.palettes.input_file import InputFile, Line
from colourmodels.palettes.limits import check_matches
from colourmodels.palettes.references import UNREADABLE
from colourmodels.palettes.respelling import hex_digits, prefers_upper, text_entry

SUFFIXES = (
    *("js", "jsx", "mjs", "cjs", "ts", "tsx", "vue", "svelte", "html", "htm", "md", "py", "swift", "m", "kt", "java"),
    *("dart", "cs", "xaml", "qml", "c", "cpp", "h", "rs", "go", "lua", "vim", "toml", "ini", "conf", "styl", "glsl"),
)
_ALPHA_FIRST = ("xml", "xaml", "axaml", "qml", "kt", "kts", "java", "cs")
_ARGUMENTS = r"\((?:[^()]{1,200}+|\([^()]{0,200}+\)){1,20}+\)"
_WRITTEN = re.compile(
    r"(?P<hex>(?<![\w&#/])(?<!url\()(?<!href=.)#(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4})(?![\w-]))"
    rf"|(?<![\w.-])(?P<css>(?:{'|'.join(FUNCTIONS)}|color-mix|RGBA?|HSLA?){_ARGUMENTS})"
    rf"|(?<![\w#])(?P<code>(?:#colorLiteral|(?:UI|NS|CG|Q|SK)?Color(?:32)?(?:\.(?:from\w+|From\w+|a?rgb|init))?){_ARGUMENTS})"
    rf"|(?<![\w.])(?P<hinted>0x(?:[0-9a-fA-F]{{8}}|[0-9a-fA-F]{{6}})\b|(?:vec|float|half)[34]f?{_ARGUMENTS})"
)
_ASSIGNED = re.compile(r"""([^\W][\w.-]*)["'\]]?\s*(?::\s*[A-Za-z][\w.<>?]*\s*=|:?=>?|:)[^:=,;]*$""")
_NAME_ATTRIBUTE = re.compile(r"""\b(?:name|key|id)\s*[:=]\s*["']([^"']+)["'][^{}]*$""", re.IGNORECASE)


def _name(line: str, start: int, end: int) -> str:
    """What the colour is assigned to, or else the words beside it."""
    before, after = line[max(start - 200, 0) : start], line[end : end + 200]
    if found := _NAME_ATTRIBUTE.search(before) or _ASSIGNED.search(before):
        return found[1]
    for side in (_WRITTEN.split(before)[-1], _WRITTEN.split(after)[0]):
        if words := re.findall(r"[^\W\d][\w-]*", re.sub(r"#define|<[^>]*>", "", side)):
            return " ".join(words[-4:] if side in before else words[:4])
    return ""


def _plausible(found: re.Match[str], file: InputFile) -> bool:
    text, line = found[0], found.string
    before, after = line[max(found.start() - 200, 0) : found.start()], line[found.end() : found.end() + 40]
    if found["hex"]:
        # `#123` may be a ticket, and `#add {` a selector.
        valued = re.search(r"""[:="'(,]\s*$""", before) and not before.endswith(" (")
        worded = len(text) < 6 and not valued and (text[1:].isdecimal() and len(set(text)) > 2)
        return not worded and not re.match(r"\s*\{", after)
    if found["hinted"]:
        return bool(re.search(r"col(?!umn|l)|tint|palette|rgb", before + file.path.stem, re.IGNORECASE))
    # Arguments that are variables make no one colour.
    return bool(re.search(r"\(\s*(?:[\w.-]+[:,]?\s+|\w+:)*[-.#0-9]", text))


def _colours(file: InputFile, line: Line) -> Iterator[tuple[Colour, re.Match[str], Entry]]:
    for found in (each for each in _WRITTEN.finditer(line.text) if _plausible(each, file)):
        span = line.start + found.start(), line.start + found.end()
        if found["hex"] and file.suffix in _ALPHA_FIRST:
            digits = found[0][1:]
            *alpha, r, g, b = bytes.fromhex(digits if len(digits) > 4 else "".join(each * 2 for each in digits))
            yield from_bytes(r, g, b, *alpha), found, _alpha_first_entry(file.text, span, from_bytes(r, g, b, *alpha))
            continue
        try:
            colour = values.from_text(found[0])
        except ValueError:
            file.warnings.lose(UNREADABLE, f"{quoted(found[0])} ({line.place})")
        else:
            yield (
                colour,
                found,
                text_entry(file.text, span, colour, is_css=file.suffix in ("css", "scss", "less", "html")),
            )


def _alpha_first_entry(text: str, span: tuple[int, int], old: Colour) -> Entry:
    digits = text[span[0] + 1 : span[1]]
    return Entry(lambda new: [Edit(*span, "#" + hex_digits(digits, old, new, prefers_upper(text), alpha_first=True))])


def read(file: InputFile, why: str = "It is in no palette format") -> None:
    file.warnings.add(f"{why}, so the colours written in its text were read, and named from their lines")
    check_matches(re.compile(r"#[0-9a-fA-F]{6}\b|rgba?\(\d"), file.text)
    for line in file.lines():
        with ErrorsAt(line.place):
            for colour, found, entry in _colours(file, line):
                order = "AARRGGBB" if file.suffix in _ALPHA_FIRST else "RRGGBBAA"
                caveat = f"Hex colours with alpha were read as {order}" * (len(found["hex"] or "") in (5, 9))
                caveat = caveat or doubt_about(found[0])
                file.add(colour, _name(line.text, *found.span()), caveat, entry)


def _read(file: InputFile) -> None:
    read(file)
    file.refuse_if_empty("it is in no palette format, and no colour is written in its text")


FORMAT = Format(SUFFIXES, "Any text", _read)
