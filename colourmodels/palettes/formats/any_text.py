"""The last resort: the colours written in any text or program, each named from its line."""

import re

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.text import quoted
from colourmodels.notation.css import FUNCTIONS, named_colours
from colourmodels.palettes import values
from colourmodels.palettes.documents.keys import group_of
from colourmodels.palettes.doubts import doubt_about
from colourmodels.palettes.edits import Edit, Entry
from colourmodels.palettes.errors import ErrorsAt
from colourmodels.palettes.formats import code_keys
from colourmodels.palettes.formats.base import Format
from colourmodels.palettes.formats.code_editing import OPACITY_METHODS, code_entry
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.limits import check_matches
from colourmodels.palettes.references import UNREADABLE
from colourmodels.palettes.respelling import hex_digits, prefers_upper, text_entry

SUFFIXES = (
    *("js", "jsx", "mjs", "cjs", "ts", "tsx", "vue", "svelte", "html", "htm", "md", "py", "swift", "m", "kt", "java"),
    *("dart", "cs", "xaml", "qml", "c", "cpp", "h", "rs", "go", "lua", "vim", "toml", "ini", "conf", "styl", "glsl"),
)
_ALPHA_FIRST = ("xml", "xaml", "axaml", "qml", "kt", "kts", "java", "cs")
_ARGUMENTS = r"\((?:[^()]{1,200}+|\([^()]{0,200}+\)){1,20}+\)"
_MAKER = r"#colorLiteral|(?:UI|NS|CG|SK)?Color(?:32)?|QColor(?: \w+)?"
_NAMED_MAKER = r"(?:(?:\.|::)(?:from\w+|From\w+|a?rgb|hs[lv]|init|parseColor))?"
# Those that change the colour. The ones that cannot be worked out then count as lost.
_METHODS = rf"(?:\.(?:{OPACITY_METHODS}|lighte[nr]|darke[nr]|brighter|mix|blend\w*){_ARGUMENTS})*"
_WRITTEN = re.compile(
    r"(?P<hex>(?<![\w&#/])(?<!url\()(?<!href=.)#(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4})(?![\w-]))"
    rf"|(?<![\w.-])(?P<css>(?:{'|'.join(FUNCTIONS)}|color-mix|RGBA?|HSLA?){_ARGUMENTS})"
    rf"|(?<![\w#])(?P<code>(?:{_MAKER}){_NAMED_MAKER}{_ARGUMENTS}{_METHODS})"
    rf"|(?<![\w.])(?P<hinted>0x(?:[0-9a-fA-F]{{8}}|[0-9a-fA-F]{{6}})\b|(?:vec|float|half)[34]f?{_ARGUMENTS})"
    r"""|(?<=: ["'])(?P<word>[a-z]{3,20})(?=["'])"""
)
_UNIT_VECTOR = re.compile(r"\w+\((?:\s*(?:0?\.\d+|[01]\.?0*)f?\s*[,)]){3,4}")
_ASSIGNED = re.compile(r"""([^\W][\w.-]*)["'\]]?\s*(?::\s*[A-Za-z][\w.<>?]*\s*=|:?=>?|:)[^:=,;]*$""")
_NAME_ATTRIBUTE = re.compile(r"""\b(?:name|key|id)\s*[:=]\s*["']([^"']+)["'][^{}]*$""", re.IGNORECASE)


def _beside(found: re.Match[str]) -> tuple[str, str]:
    """What stands before and after it on its line."""
    before, after = (
        found.string[max(found.start() - 200, 0) : found.start()],
        found.string[found.end() : found.end() + 200],
    )
    return before.rpartition("\n")[2], after.partition("\n")[0]


def _name(found: re.Match[str]) -> str:
    """What the colour is assigned to, or else the words beside it."""
    before, after = _beside(found)
    if named := re.match(r"QColor (\w+)", found[0]) or _NAME_ATTRIBUTE.search(before) or _ASSIGNED.search(before):
        return named[1]
    for side in (_WRITTEN.split(before)[-1], _WRITTEN.split(after)[0]):
        if words := re.findall(r"[^\W\d][\w-]*", re.sub(r"#define|<[^>]*>", "", side)):
            return " ".join(words[-4:] if side in before else words[:4])
    return ""


def _plausible(found: re.Match[str], file: InputFile) -> bool:
    text, (before, after) = found[0], _beside(found)
    if found["hex"]:
        # `#123` may be a ticket, and `#add {` a selector.
        valued = re.search(r"""[:="'(,]\s*$""", before) and not before.endswith(" (")
        worded = len(text) < 6 and not valued and (text[1:].isdecimal() and len(set(text)) > 2)
        return not worded and not re.match(r"\s*\{", after)
    if found["hinted"]:
        return bool(re.search(r"col(?!umn|l)|tint|palette|rgb", before + file.path.stem, re.IGNORECASE))
    if found["word"]:
        near = found.string[max(found.start() - 200, 0) : found.end() + 200]
        among_colours = text in named_colours() and re.search(r"#[0-9a-fA-F]{3}|rgba?\(|hsla?\(", near)
        return bool(among_colours) and not values.NAMING_KEY.search(_name(found))
    # Arguments that are variables make no one colour.
    return bool(re.search(r"""\(\s*(?:[\w.-]+[:,]?\s+(?:=\s*)?|\w+[:=])*(?:[-.#0-9]|["']#?[0-9a-fA-F]{6})""", text))


def _colour(file: InputFile, found: re.Match[str]) -> tuple[Colour, Entry]:
    if found["hex"] and file.suffix in _ALPHA_FIRST:
        digits = found[0][1:]
        *alpha, r, g, b = bytes.fromhex(digits if len(digits) > 4 else "".join(each * 2 for each in digits))
        return from_bytes(r, g, b, *alpha), _alpha_first_entry(file.text, found.span(), from_bytes(r, g, b, *alpha))
    colour = values.from_text(" ".join(found[0].split()))
    if found["code"] or found["hinted"]:
        return colour, code_entry(file.text, found.span(), colour)
    return colour, text_entry(file.text, found.span(), colour, is_css=file.suffix in ("css", "scss", "less", "html"))


def _alpha_first_entry(text: str, span: tuple[int, int], old: Colour) -> Entry:
    digits = text[span[0] + 1 : span[1]]
    return Entry(lambda new: [Edit(*span, "#" + hex_digits(digits, old, new, prefers_upper(text), alpha_first=True))])


def read(file: InputFile, why: str = "It is in no palette format") -> None:
    file.warnings.add(f"{why}, so the colours written in its text were read, and named from their lines")
    check_matches(re.compile(r"#[0-9a-fA-F]{6}\b|rgba?\(\d"), file.text)
    keys, line, last = code_keys.Keys(file.text * (file.suffix in code_keys.SUFFIXES)), 1, 0
    for found in _WRITTEN.finditer(file.text):
        line, last = line + file.text.count("\n", last, found.start()), found.start()
        if _plausible(found, file):
            with ErrorsAt(f"line {line}"):
                _add(file, found, line, *keys.above(last))
        elif _UNIT_VECTOR.fullmatch(found["hinted"] or ""):
            file.warnings.add("Vectors whose names do not call them colours were not read", f"line {line}")


def _add(file: InputFile, found: re.Match[str], line: int, parents: list[str], mode: str) -> None:
    text, name = " ".join(found[0].split()), _name(found)
    try:
        colour, entry = _colour(file, found)
    except ValueError:
        file.warnings.lose(UNREADABLE, f"{quoted(text)} (line {line})")
        return
    order = "AARRGGBB" if file.suffix in _ALPHA_FIRST else "RRGGBBAA"
    caveat = f"Hex colours with alpha were read as {order}" * (len(found["hex"] or "") in (5, 9))
    name = ".".join(filter(None, (*parents, "" if parents and name == "DEFAULT" else name)))
    file.add(colour, name, caveat or doubt_about(text), entry, group=group_of(parents, mode), mode=mode)


def _read(file: InputFile) -> None:
    read(file)
    file.refuse_if_empty("it is in no palette format, and no colour is written in its text")


FORMAT = Format(SUFFIXES, "Any text", _read)
