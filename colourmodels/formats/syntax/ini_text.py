"""INI files from the standard library's parser, and where each value stands."""

import configparser
import re
from typing import Any

from colourmodels.formats.common.edits import Span
from colourmodels.formats.common.limits import MOST_SLOW_PARTS, check_parts
from colourmodels.formats.syntax.json_text import Path

# No file can spell these, so one takes the settings above the first section, and `[DEFAULT]` is like any other.
_TOP = "\0top"
_NO_DEFAULTS = "\0defaults"
_COMMENTS = ("#", ";", "//")
_SETTING = re.compile(r"^[ \t]*+(?![\[#;]|//)[^=:\n]++[=:][ \t]*+(.*)", re.MULTILINE)
# A `#` starts a comment only after a value, and only if no hex code follows it.
_REMARK = re.compile(r"[ \t](?:;|//|#(?![0-9a-fA-F]{3,8}\b))")
_QUOTED = re.compile(r""""([^"]*)"|'([^']*)'""")
_MARK = re.compile(r"\0([0-9]+)")


class _Parser(configparser.RawConfigParser):
    # The library's own pattern takes minutes over a line with a long run of spaces.
    OPTCRE = re.compile(r"(?P<option>[^=:]*+)(?P<vi>[=:])\s*+(?P<value>.*)$")

    def optionxform(self, optionstr: str) -> str:
        return optionstr


def _check_lines(text: str) -> None:
    """The library gathers every bad line before it refuses, which is slow when there are many."""
    has_setting = False
    indent = 0
    for number, line in enumerate(text.split("\n"), 1):
        content = line.strip()
        own_indent = len(line) - len(line.lstrip())
        if not content or content.startswith(_COMMENTS) or (has_setting and own_indent > indent):
            continue
        indent = own_indent
        has_setting = not _Parser.SECTCRE.match(content)
        if has_setting and not _SETTING.match(content):
            raise ValueError(f"line {number} is neither a section nor a setting")


def _settings(text: str) -> dict[Path, str]:
    parser = _Parser(comment_prefixes=_COMMENTS, default_section=_NO_DEFAULTS)
    try:
        parser.read_string(f"[{_TOP}]\n{text}")
    except (configparser.DuplicateOptionError, configparser.DuplicateSectionError) as error:
        raise ValueError(f"line {(error.lineno or 1) - 1} repeats a name") from None
    except configparser.Error:
        raise ValueError("a line is neither a section nor a setting") from None
    return {
        (key,) if section == _TOP else (section, key): value
        for section in parser.sections()
        for key, value in parser.items(section)
    }


def _bare_span(value: str) -> Span:
    """Return the span of a value without its quotes or any remark after it."""
    remark = None if "\n" in value else _REMARK.search(value)
    end = len(value[: remark.start()].rstrip()) if remark else len(value.rstrip())
    quoted = _QUOTED.fullmatch(value, 0, end)
    return quoted.span(quoted.lastindex or 0) if quoted else (0, end)


def parse_ini(text: str) -> dict[str, Any]:
    check_parts(text.count("\n"), "lines", MOST_SLOW_PARTS)
    _check_lines(text)
    root: dict[str, Any] = {}
    for path, value in _settings(text).items():
        group = root.setdefault(str(path[0]), {}) if len(path) > 1 else root
        if not isinstance(group, dict):
            raise ValueError("a section has the name of a setting")
        group[str(path[-1])] = value[slice(*_bare_span(value))]
    return root


def locate_ini(text: str) -> dict[Path, Span]:
    """Each value is given a numbered mark, and the parser then says where each mark has gone."""
    spans: list[Span] = []

    def mark(setting: re.Match[str]) -> str:
        start, end = _bare_span(setting[1])
        spans.append((setting.start(1) + start, setting.start(1) + end))
        return f"{text[setting.start() : setting.start(1)]}\0{len(spans) - 1}"

    marks = {path: _MARK.fullmatch(value) for path, value in _settings(_SETTING.sub(mark, text)).items()}
    return {path: spans[int(found[1])] for path, found in marks.items() if found}
