"""A variable of CSS, Sass or Less, and the file and module that it belongs to."""

from dataclasses import dataclass, field
from functools import cached_property

from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Span
from colourmodels.formats.reading.source import Source
from colourmodels.formats.style_sheets.scopes import Block, Scope
from colourmodels.formats.style_sheets.tokens import Run, Sheet

CUSTOM = "--"
SASS = "$"
LESS = "@"
GTK_KEYWORD = "define-color"


def identifier_of(sigil: str, name: str) -> str:
    """Sass takes hyphens and underscores for one character."""
    return sigil + (name.replace("_", "-") if sigil == SASS else name)


@dataclass(eq=False)
class Module:
    """A file that is reached by `@use` or by nothing, with all that it reaches by `@import`. They share variables."""

    identifiers: set[str] = field(default_factory=set)
    """Of the variables that it declares outside any block."""
    forwards: list[tuple["Module", str]] = field(default_factory=list)
    """Each with the prefix that its names are given."""

    def find_export(self, identifier: str) -> tuple["Module", str] | None:
        """The module that declares what this one offers under a name, and its name there."""
        waiting = [(self, identifier)]
        seen = set(waiting)
        while waiting:
            module, identifier = waiting.pop()
            if identifier in module.identifiers:
                return module, identifier
            for inner, prefix in module.forwards:
                place = inner, SASS + identifier.removeprefix(SASS + prefix)
                if identifier.startswith(SASS + prefix) and place not in seen:
                    seen.add(place)
                    waiting.append(place)
        return None


@dataclass(eq=False)
class SheetFile:
    source: Source
    sheet: Sheet
    module: Module
    namespaces: dict[str, Module] = field(default_factory=dict)
    open_modules: list[Module] = field(default_factory=list)
    """Those that it uses without a namespace."""
    blocks: list[Block] = field(default_factory=list)

    def find_global(self, identifier: str, namespace: str = "") -> tuple[Module, str] | None:
        """Where a variable that this file names is declared, if it is not a local one."""
        if namespace:
            module = self.namespaces.get(namespace)
            return module.find_export(identifier) if module else None
        if identifier in self.module.identifiers:
            return self.module, identifier
        return next(filter(None, (module.find_export(identifier) for module in self.open_modules)), None)


@dataclass(eq=False)
class Variable:
    sigil: str
    name: str
    value: Run
    scope: Scope
    file: SheetFile
    line: int
    whole: Span
    """With its semicolon."""
    order: int
    """Its place among the declarations of all the files, as a build would meet them."""
    flags: frozenset[str] = frozenset()
    remarks: dict[str, str] = field(default_factory=dict)
    """What our own comments say of its name, group and mode."""
    members: list["Variable"] = field(default_factory=list)
    """The entries of a map or list."""
    key: str | None = None
    """Only for such an entry."""
    configures: tuple[Module, str] | None = None
    """In `@use ... with (...)`, the other module's variable that it sets."""

    @cached_property
    def identifier(self) -> str:
        return identifier_of(self.sigil, self.name)

    @cached_property
    def text(self) -> str:
        """Its value as it is written."""
        return self.file.sheet.text_of(self.value)

    @property
    def is_gtk(self) -> bool:
        return self.file.sheet.text.startswith(f"@{GTK_KEYWORD} ", self.whole[0])

    @property
    def mention(self) -> str:
        """How a message points to it."""
        return f"{quoted(self.name)} ({self.file.source.line(self.line)})"
