"""Android's colour resources. A dark theme is a second file, so the two come and go here as an archive."""

import re
from collections.abc import Sequence
from contextlib import nullcontext
from functools import partial
from typing import NamedTuple

from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.palettes import modes, remarks
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.edits import Edit, Entry, Named, NotInPlaceError, Use, separator_before, with_its_line
from colourmodels.palettes.errors import ErrorsAt
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.groups import with_groups
from colourmodels.palettes.identifiers import Identifiers
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.limits import check_matches
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.references import ELSEWHERE, UNREADABLE, Resolver, UnknownError
from colourmodels.palettes.respelling import hex_digits, prefers_upper
from colourmodels.palettes.syntax import archive
from colourmodels.palettes.syntax.xml_text import Element, attribute_span, content_span, parse_xml, root_tag, whole_span

DAY, NIGHT = "values/colors.xml", "values-night/colors.xml"
_SYSTEM = {"white": from_bytes(255, 255, 255), "black": from_bytes(0, 0, 0), "transparent": from_bytes(0, 0, 0, 0)}
_CODE = re.compile(r"#((?:[0-9a-fA-F]{3,4}){1,2})")


class _Part(NamedTuple):
    member: str
    text: str
    mode: str


def resource_name(name: str) -> str:
    spelt = name if re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) else modes.slug(name).replace("-", "_")
    spelt = spelt.encode("ascii", "ignore").decode()
    return spelt if spelt[:1].isalpha() else f"colour_{spelt}".rstrip("_")


class _Reader:
    def __init__(self, file: InputFile, parts: Sequence[_Part]) -> None:
        self._file, self._parts = file, parts
        self._colours: dict[tuple[str, str], tuple[Element, _Part, str]] = {}
        self._resolver = Resolver[tuple[str, str], Colour](self._work_out)
        for part in parts:
            check_matches(re.compile("<color "), part.text)
            root, said = parse_xml(part.text), dict[str, str]()
            for element in (root, *root.children):
                for comment in element.comments:
                    said |= remarks.read(comment)
                if element.tag == "color" or element.attributes.get("type") == "color":
                    self._colours[element.attributes.get("name", ""), part.mode] = element, part, said.get("group", "")
            file.title = file.title or said.get("palette", "")

    def _work_out(self, key: tuple[str, str]) -> Colour:
        if (found := self._colours.get(key) or self._colours.get((key[0], ""))) is None:
            raise UnknownError(ELSEWHERE)
        text = found[0].text.strip('"')
        if text.startswith("@color/"):
            return self._resolver.value((text.removeprefix("@color/"), key[1]))
        if (code := _CODE.fullmatch(text)) and len(code[1]) != 7:
            *alpha, r, g, b = bytes.fromhex(code[1] if len(code[1]) > 4 else "".join(each * 2 for each in code[1]))
            return from_bytes(r, g, b, *alpha)
        if colour := _SYSTEM.get(text.removeprefix("@android:color/")):
            return colour
        raise UnknownError(ELSEWHERE if text.startswith(("@", "?")) else UNREADABLE)

    def read(self) -> None:
        for (name, mode), (element, part, group) in self._colours.items():
            try:
                colour = self._resolver.value((name, mode))
            except UnknownError as error:
                self._file.warnings.lose(str(error), f"{quoted(name)} (line {element.line})")
                continue
            alias = element.text.removeprefix("@color/") if element.text.startswith("@color/") else ""
            entry = Entry(
                partial(self._recolour, element, part, colour),
                partial(self._rename, element, part),
                partial(self._remove, element, part),
                computed=bool(alias),
                uses=partial(self._uses, name, part),
            )
            self._file.add(colour, name, "", entry, group=group, mode=mode, alias=alias)
        self._file.adder = self._add

    @staticmethod
    def _code(like: str, part: _Part, old: Colour, new: Colour) -> str:
        code = _CODE.fullmatch(like)
        return "#" + hex_digits(code[1] if code else "000000", old, new, prefers_upper(part.text), alpha_first=True)

    def _recolour(self, element: Element, part: _Part, old: Colour, new: Colour) -> list[Edit]:
        return [Edit(*content_span(part.text, element), self._code(element.text, part, old, new), part.member)]

    @staticmethod
    def _remove(element: Element, part: _Part) -> list[Edit]:
        return [Edit(*with_its_line(part.text, *whole_span(part.text, element)), "", part.member)]

    @staticmethod
    def _references(name: str, part: _Part) -> list[re.Match[str]]:
        return list(re.finditer(rf"(?<=@color/){re.escape(name)}(?![\w.])", part.text))

    def _uses(self, name: str, part: _Part) -> list[Use]:
        return [(part.member, found.start()) for found in self._references(name, part)]

    def _rename(self, element: Element, part: _Part, name: str) -> Named:
        name, old = resource_name(name), element.attributes.get("name", "")
        uses = [Edit(*found.span(), name, each.member) for each in self._parts for found in self._references(old, each)]
        return name, [Edit(*attribute_span(part.text, element, "name"), name, part.member), *uses]

    def _add(self, swatch: Swatch) -> Named:
        mode = "" if modes.is_default(swatch.mode) else swatch.mode
        if not (beside := [each for (_, own), each in self._colours.items() if own == mode]):
            raise NotInPlaceError("the file has no colours of its mode to put it beside")
        (last, part, _), name = beside[-1], resource_name(swatch.name)
        start, end = whole_span(part.text, last)
        code = self._code("", part, swatch.colour, swatch.colour)
        return name, [
            Edit(end, end, f'{separator_before(part.text, start)}<color name="{name}">{code}</color>', part.member)
        ]


def _recognise(file: InputFile) -> Match:
    return sure_if(DAY in file.archive.paths if file.archive else root_tag(file.text) == "resources")


def _read(file: InputFile) -> None:
    if not _recognise(file):
        tag = root_tag(file.text)
        raise ValueError(
            f"line 1: the XML has no colours under its root, {quoted(tag)}" if tag else "line 1: it is not XML"
        )
    if file.archive:
        members = [(DAY, ""), *[(NIGHT, modes.DARK)] * (NIGHT in file.archive.paths)]
        parts = [_Part(member, file.decode(file.archive.read(member)), mode) for member, mode in members]
    else:
        parts = [_Part("", file.text, modes.DARK * ("night" in file.path.parent.name.split("-")[1:]))]
    with ErrorsAt("its day or night file") if file.archive else nullcontext():
        _Reader(file, parts).read()
    if not file.title or file.warnings.first_loss:
        file.refuse_if_empty("it has no <color> resources")


def _resources(palette: Palette, swatches: Sequence[Swatch], names: Identifiers) -> bytes:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        f"<!--{remarks.written('palette', palette.name)}-->",
        "<resources>",
    ]
    heading = ""
    for swatch, told in zip(
        swatches, with_groups([Swatch(each.colour, names.of(each)) for each in swatches]), strict=True
    ):
        if (wanted := swatch.group * (swatch.group != told.group)) != heading:
            lines.append(f"    <!--{remarks.written('group', heading := wanted)}-->")
        code = bytes([to_byte(swatch.colour.alpha), *to_bytes(swatch.colour)]).hex().upper()
        target = names.target(swatch)
        refers = target and names.of(target) != names.of(swatch) and target.mode in modes.fallbacks(swatch.mode)
        value = f"@color/{names.of(target)}" if refers and target else "#" + code.removeprefix("FF")
        lines.append(f'    <color name="{names.of(swatch)}">{value}</color>')
    return "\n".join([*lines, "</resources>", ""]).encode()


def _write(palette: Palette) -> bytes:
    names = Identifiers(palette.swatches, lambda name: resource_name(modes.slug(name)), joint="_")
    night = [each for each in palette.swatches if each.mode == modes.DARK]
    day = [each for each in palette.swatches if each.mode != modes.DARK]
    by_day = set(map(names.of, day))
    # A resource that only the night has would crash the app by day.
    day_file = _resources(palette, day + [each for each in night if names.of(each) not in by_day], names)
    return archive.pack({DAY: day_file, NIGHT: _resources(palette, night, names)}) if night and day else day_file


_CAPACITY = Capacity(name=str, alpha=True, groups=True, aliases=True, mode=lambda mode: mode == modes.DARK)
FORMAT = Format(("xml",), "Android XML", _read, _recognise, _CAPACITY, _write, name="android")
