"""Files of settings, read as general data: TOML, INI and its relatives, and property lists."""

import re
from collections.abc import Callable
from itertools import islice

from colourmodels.formats import any_text
from colourmodels.formats.common.errors import LimitError
from colourmodels.formats.common.limits import check_matches
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.documents.any_data import DataReader
from colourmodels.formats.documents.settings_document import MatplotlibStyle, SettingsDocument
from colourmodels.formats.documents.unread import refuse_if_empty
from colourmodels.formats.reading.doubts import check_alpha_order
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.syntax.ini_text import locate_ini, parse_ini
from colourmodels.formats.syntax.plist_text import BINARY_START, locate_plist, parse_binary_plist, parse_xml_plist
from colourmodels.formats.syntax.toml_text import locate_toml, parse_toml
from colourmodels.formats.syntax.xml_text import root_tag
from colourmodels.notation.css import read_hex

_SECTION = re.compile(r"\[.+\](?:\s*[#;].*)?")
_SETTING = re.compile(r"""[\w"'$][^=:{}()]*[=:].*""")
_COLOUR_VALUE = re.compile(r"""[=>] ?["']?#[0-9a-fA-F]{6}\b""")
_LONG_CODE = re.compile(r"\b[0-9a-f]{8}\b")
_ALPHA_PLACE = "Eight hex digits were read with alpha last, as RRGGBBAA, but Qt and Polybar put it first, as AARRGGBB"
_LINES_SAMPLED = 8
_GENERAL_SUFFIXES = ("toml", "ini", "conf")
_GENERIC_RGB = "Colours that name no space were read as sRGB; iTerm2 takes them for Generic RGB, which is lighter"


def _starts_like_settings(file: InputFile, suffixes: tuple[str, ...]) -> bool:
    """With the suffix, one setting or section is enough. Without it, a section must come first."""
    lines = [line.text[:200] for line in islice(file.lines(("#", ";", "//")), _LINES_SAMPLED)]
    if not lines:
        return False
    if file.suffix in suffixes:
        return bool(_SECTION.fullmatch(lines[0]) or _SETTING.fullmatch(lines[0]))
    if file.suffix in any_text.SUFFIXES and file.suffix not in _GENERAL_SUFFIXES:
        return False
    first_setting = next((line for line in lines if not _SECTION.fullmatch(line)), "")
    return bool(_SECTION.fullmatch(lines[0]) and _SETTING.fullmatch(first_setting) and "=" in first_setting)


def _parse_as_toml(file: InputFile) -> SettingsDocument:
    return SettingsDocument(file.text, parse_toml(file.text), "TOML", locate_toml)


def _parse_as_ini(file: InputFile) -> SettingsDocument:
    kind = MatplotlibStyle if file.suffix == "mplstyle" else SettingsDocument
    return kind(file.text, parse_ini(file.text), "an INI file", locate_ini)


def _read_document(file: InputFile, document: SettingsDocument) -> None:
    DataReader(file, document).read()
    check_alpha_order(file, document.text)
    file.is_accounted_for = True
    refuse_if_empty(file, document, "none of its settings is a colour")


def _read_with(file: InputFile, kind: str, *parsers: Callable[[InputFile], SettingsDocument]) -> None:
    """Programs bend these formats, so a file that the parsers refuse is still searched as text."""
    check_matches(_COLOUR_VALUE, file.text)
    for parse in parsers:
        try:
            document = parse(file)
        except LimitError:
            raise
        except ValueError as error:
            why = f"It is not valid {kind} ({error})"
        else:
            _read_document(file, document)
            return
    any_text.read(file, why)
    file.refuse_if_empty(f"{why[0].lower()}{why[1:]}, and no colour is written in its text")


def _read_toml(file: InputFile) -> None:
    _read_with(file, "TOML", _parse_as_toml)


def _doubt_alpha_place(file: InputFile) -> None:
    """Mark the colours of eight hex digits as guesses, as programs that use INI disagree on where alpha goes."""
    # Four equal bytes mean the same either way.
    doubtful = {read_hex(code) for code in set(_LONG_CODE.findall(file.text.lower())) if code != code[:2] * 4}
    for index, (swatch, entry) in enumerate(zip(file.swatches, file.entries, strict=True)):
        if swatch.colour in doubtful and not entry.guess:
            entry.guess = _ALPHA_PLACE
            file.warnings.add(_ALPHA_PLACE, mention(swatch.name, index))


def _read_ini(file: InputFile) -> None:
    parsers = (_parse_as_ini,) if file.suffix in INI.suffixes else (_parse_as_toml, _parse_as_ini)
    _read_with(file, "INI", *parsers)
    # Matplotlib always puts alpha last.
    if file.suffix != "mplstyle":
        _doubt_alpha_place(file)


def _read_plist(file: InputFile) -> None:
    if file.data.startswith(BINARY_START):
        document = SettingsDocument("", parse_binary_plist(file.data), "a property list", None)
    else:
        check_matches(_COLOUR_VALUE, file.text)
        document = SettingsDocument(file.text, parse_xml_plist(file.text), "a property list", locate_plist)
    _read_document(file, document)
    for node in document.root.values() if isinstance(document.root, dict) else ():
        if isinstance(node, dict) and "Red Component" in node and "Color Space" not in node:
            file.warnings.add(_GENERIC_RGB)


def _recognise_toml(file: InputFile) -> Match:
    return sure_if(file.suffix in TOML.suffixes and _starts_like_settings(file, TOML.suffixes))


def _recognise_ini(file: InputFile) -> Match:
    return sure_if(_starts_like_settings(file, INI.suffixes))


def _recognise_binary_plist(file: InputFile) -> Match:
    return sure_if(file.data.startswith(BINARY_START))


def _recognise_plist(file: InputFile) -> Match:
    return sure_if(root_tag(file.text) == "plist")


TOML = Format(
    suffixes=("toml",),
    description="TOML",
    read=_read_toml,
    recognise=_recognise_toml,
    is_binary=False,
)
INI = Format(
    suffixes=("ini", "cfg", "colors", "colorscheme", "mplstyle"),
    description="INI settings",
    read=_read_ini,
    recognise=_recognise_ini,
    is_binary=False,
)
PLIST = Format(
    suffixes=("plist", "itermcolors", "tmtheme", "xccolortheme"),
    description="Property list",
    read=_read_plist,
    recognise=_recognise_plist,
    is_binary=False,
)
BINARY_PLIST = Format(
    suffixes=(),
    description="Binary property list",
    read=_read_plist,
    recognise=_recognise_binary_plist,
    name="bplist",
    is_binary=True,
)
