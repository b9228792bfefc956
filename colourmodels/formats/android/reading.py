"""Reading and editing Android's colour resources, which may be spread over folders and modules.

An alias follows its target into each mode. If it is given a colour in one mode, it stays an alias in the others. Codes
in styles are counted but not listed.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import PurePath

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.android.names import resource_name
from colourmodels.formats.common.edits import (
    Edit,
    Entry,
    Named,
    NotInPlaceError,
    Span,
    Use,
    separator_before,
    widen_to_line,
)
from colourmodels.formats.common.limits import check_matches
from colourmodels.formats.programs.literals import parse_alpha_first
from colourmodels.formats.programs.tokens import blank_out
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.leftovers import count_outside
from colourmodels.formats.reading.references import ELSEWHERE, UNREADABLE, Resolver, UnknownError
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import remarks
from colourmodels.formats.spelling.respelling import prefers_upper, respell_hex_digits
from colourmodels.formats.syntax.xml_text import Element, attribute_span, content_span, parse_xml, whole_span
from colourmodels.palettes import modes
from colourmodels.palettes.palette import Swatch

_SYSTEM = {"white": from_bytes(255, 255, 255), "black": from_bytes(0, 0, 0), "transparent": from_bytes(0, 0, 0, 0)}
_CODE = re.compile(r"#([0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4})\b")
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_REFERENCE = "@color/"
_OF_THE_SYSTEM = "it belongs to the system or to a theme, and its value is not written here"


def _comments_in(source: Source) -> list[Span]:
    return [comment.span() for comment in _COMMENT.finditer(source.text)]


class ResourceFile:
    """One parsed XML file and the mode that it is for. Making it raises ValueError if the XML is not sound."""

    def __init__(self, source: Source, mode: str) -> None:
        check_matches(re.compile("<color "), source.text)
        self.source = source
        self.mode = mode
        self.root = parse_xml(source.text)
        self.resource_folder = source.path.parent.parent


@dataclass(frozen=True, eq=False)
class _Resource:
    """One `<color>` element, with the file that it is in as its `home`."""

    element: Element
    home: ResourceFile
    group: str

    @property
    def name(self) -> str:
        return self.element.attributes.get("name", "")

    @property
    def value(self) -> str:
        return self.element.text.strip('"')

    @property
    def alias(self) -> str:
        return self.value.removeprefix(_REFERENCE) if self.value.startswith(_REFERENCE) else ""

    @property
    def label(self) -> str:
        return f"{quoted(self.name)} ({self.home.source.line(self.element.line)})"

    @property
    def span(self) -> Span:
        return whole_span(self.home.source.text, self.element)


@dataclass(frozen=True)
class _Outcome:
    colour: Colour
    modes: frozenset[str]
    """The modes of the resources that the colour comes through."""


def _nearness(first: PurePath, second: PurePath) -> int:
    """Count the folders that two paths have in common."""
    return len({first, *first.parents} & {second, *second.parents})


class ResourceReader:
    def __init__(self, file: InputFile, homes: Sequence[ResourceFile]) -> None:
        self._file = file
        self._homes = homes
        self._resources = [resource for home in homes for resource in self._resources_in(home)]
        self._named: dict[str, list[_Resource]] = {}
        for resource in self._resources:
            self._named.setdefault(resource.name, []).append(resource)
        self._resolver = Resolver[tuple[_Resource, str], _Outcome](self._work_out)

    def _resources_in(self, home: ResourceFile) -> Iterator[_Resource]:
        remarked: dict[str, str] = {}
        for element in (home.root, *home.root.children):
            for comment in element.comments:
                remarked |= remarks.read(comment)
            if element.tag == "color" or (element.tag == "item" and element.attributes.get("type") == "color"):
                yield _Resource(element, home, remarked.get("group", ""))
        self._file.title = self._file.title or remarked.get("palette", "")

    def _find(self, name: str, mode: str, user: ResourceFile) -> _Resource | None:
        """Find the version that Android would choose in a mode. Of several modules', it is the nearest to `user`."""
        for wanted in modes.fallbacks(mode):
            if found := [resource for resource in self._named.get(name, ()) if resource.home.mode == wanted]:
                return max(found, key=lambda other: _nearness(other.home.resource_folder, user.resource_folder))
        return None

    def _work_out(self, key: tuple[_Resource, str]) -> _Outcome:
        resource, mode = key
        own_mode = frozenset([resource.home.mode])
        if resource.alias:
            if (target := self._find(resource.alias, mode, resource.home)) is None:
                self._file.missing_names[resource.alias] = None
                raise UnknownError(ELSEWHERE)
            outcome = self._resolver.value((target, mode))
            return _Outcome(outcome.colour, outcome.modes | own_mode)
        if code := _CODE.fullmatch(resource.value):
            return _Outcome(parse_alpha_first(code[1]), own_mode)
        if colour := _SYSTEM.get(resource.value.removeprefix("@android:color/")):
            return _Outcome(colour, own_mode)
        raise UnknownError(_OF_THE_SYSTEM if resource.value.startswith(("@", "?")) else UNREADABLE)

    def read(self) -> None:
        for resource in self._resources:
            self._add_swatch(resource, resource.home.mode)
        aliases = [resource for resource in self._resources if resource.alias]
        for mode in dict.fromkeys(resource.home.mode for resource in self._resources):
            for resource in aliases:
                if self._follows_in(resource, mode):
                    self._add_swatch(resource, mode)
        passed = {home: _comments_in(home.source) for home in self._homes}
        for resource in self._resources:
            passed[resource.home].append(resource.span)
        for home, spans in passed.items():
            count_outside(self._file.warnings, home.source, spans)
        if self._resources:
            self._file.adder = self._file.adder or self._add_resource

    def _follows_in(self, alias: _Resource, mode: str) -> bool:
        """Whether an alias has no version in a mode, and yet what it refers to has."""
        if alias.home.mode == mode or self._find(alias.name, mode, alias.home) is not alias:
            return False
        try:
            return mode in self._resolver.value((alias, mode)).modes
        except UnknownError:
            # It has been counted in its own mode, or its target has in this one.
            return False

    def _add_swatch(self, resource: _Resource, mode: str) -> None:
        try:
            colour = self._resolver.value((resource, mode)).colour
        except UnknownError as error:
            self._file.warnings.lose(str(error), resource.label)
            return
        entry = Entry(
            rename=partial(self._rename, resource),
            computed=bool(resource.alias),
            uses=partial(self._uses, resource.name),
            spelling=f"R.color.{resource.name}",
        )
        if mode == resource.home.mode:
            entry.recolour = partial(self._recolour, resource, colour)
            entry.remove = partial(self._remove, resource)
            entry.copies_left = partial(self._copies_of, resource, colour)
        else:
            entry.recolour = partial(self._insert, resource.name, mode)
            entry.keep = partial(self._insert, resource.name, mode, resource.value)
            entry.remove = list
        self._file.add(
            colour, resource.name, "", entry, group=self._group_of(resource), mode=mode, alias=resource.alias
        )

    def _group_of(self, resource: _Resource) -> str:
        """Return a resource's group, which is its folder if several modules define its name."""
        folders = {namesake.home.resource_folder for namesake in self._named[resource.name]}
        return resource.home.resource_folder.as_posix() if len(folders) > 1 else resource.group

    def _copies_of(self, edited: _Resource, colour: Colour) -> list[str]:
        """Describe the other places that hold the colour: namesakes for other modules or devices, and styles."""
        is_dark = modes.DARK in modes.parts_of(edited.home.mode)
        homes = [home for home in self._homes if is_dark == (modes.DARK in modes.parts_of(home.mode))]
        copies = [
            other.label
            for other in self._named[edited.name]
            if other is not edited and other.home in homes and _is_code_for(other.value, colour)
        ]
        listed = {id(resource.element) for resource in self._resources}
        for home in homes:
            for element in home.root.walk():
                if id(element) not in listed and _is_code_for(element.text, colour):
                    copies.append(_Resource(element, home, "").label)
        return copies

    @staticmethod
    def _recolour(resource: _Resource, old: Colour, new: Colour) -> list[Edit]:
        source = resource.home.source
        code = _respell_code(resource.value, source, old, new)
        return [Edit(*content_span(source.text, resource.element), code, source.member)]

    @staticmethod
    def _remove(resource: _Resource) -> list[Edit]:
        source = resource.home.source
        return [Edit(*widen_to_line(source.text, *resource.span), "", source.member)]

    @cached_property
    def _texts(self) -> dict[str, str]:
        """The text of every file that may refer to a resource, layouts included, without its comments."""
        sources = {home.source.member: home.source for home in self._homes}
        for member in self._file.archive.paths if self._file.archive else ():
            if member.endswith(".xml") and member not in sources:
                sources[member] = self._file.source_of(member)
        return {member: blank_out(source.text, _comments_in(source)) for member, source in sources.items()}

    def _uses(self, name: str) -> list[Use]:
        pattern = re.compile(rf"(?<={_REFERENCE}){re.escape(name)}(?![\w.])")
        return [(member, found.start()) for member, text in self._texts.items() for found in pattern.finditer(text)]

    def _rename(self, resource: _Resource, wanted: str) -> Named:
        if len({namesake.home.resource_folder for namesake in self._named[resource.name]}) > 1:
            raise NotInPlaceError("several modules define that name, and it is not certain which each use means")
        name = resource_name(wanted)
        source = resource.home.source
        uses = [Edit(start, start + len(resource.name), name, member) for member, start in self._uses(resource.name)]
        return name, [Edit(*attribute_span(source.text, resource.element, "name"), name, source.member), *uses]

    def _add_resource(self, swatch: Swatch) -> Named:
        name = swatch.name if swatch.name in self._named else resource_name(swatch.name)
        return name, self._insert(name, "" if modes.is_default(swatch.mode) else swatch.mode, swatch.colour)

    def _insert(self, name: str, mode: str, value: Colour | str) -> list[Edit]:
        """Add a resource after the last of its mode, in the file that is nearest to its other versions."""
        beside = [resource for resource in self._resources if resource.home.mode == mode]
        if not beside:
            raise NotInPlaceError("the file has no colours of its mode to put it beside")
        own = self._named.get(name, beside)[0].home

        def fitness(other: _Resource) -> tuple[int, bool]:
            is_counterpart = other.home.source.path.name == own.source.path.name
            return _nearness(other.home.resource_folder, own.resource_folder), is_counterpart

        last = max(reversed(beside), key=fitness)
        source = last.home.source
        start, end = last.span
        written = value if isinstance(value, str) else _respell_code("", source, value, value)
        line = f'{separator_before(source.text, start)}<color name="{name}">{written}</color>'
        return [Edit(end, end, line, source.member)]


def _is_code_for(text: str, colour: Colour) -> bool:
    code = _CODE.fullmatch(text)
    return code is not None and parse_alpha_first(code[1]) == colour


def _respell_code(like: str, source: Source, old: Colour, new: Colour) -> str:
    """Write `new` as a hex code in the style of `like`, which means `old`."""
    code = _CODE.fullmatch(like)
    return "#" + respell_hex_digits(
        code[1] if code else "000000", old, new, prefers_upper(source.text), alpha_first=True
    )
