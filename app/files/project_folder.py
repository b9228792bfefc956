"""Gathering the files of a project from its folder, and finding the neighbours that a single file needs."""

import os
import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from colourmodels.formats.common import limits
from colourmodels.formats.common.errors import LimitError
from colourmodels.formats.common.limits import OPEN_LESS
from colourmodels.formats.projects import choosing
from colourmodels.formats.registry import FORMATS

_SUFFIXES = frozenset({suffix for known in FORMATS if known.read for suffix in known.suffixes} | {"astro", "kts"})
_KINDS = (
    {"css", "scss", "sass", "less", "pcss"},
    {"json", "json5", "jsonc", "tokens"},
    {"js", "jsx", "ts", "tsx", "mjs"},
)
_MOST_NEIGHBOURS = 200
_MOST_NAMES = 50
# Windows' IO_REPARSE_TAG_MOUNT_POINT.
_JUNCTION = 0xA0000003


def is_junction(folder: Path) -> bool:
    """Whether a folder is Windows' other kind of link, which Python does not count as a symbolic one."""
    return getattr(os.lstat(folder), "st_reparse_tag", None) == _JUNCTION


def _may_enter(folder: Path) -> bool:
    try:
        # On Windows `os.access` ignores a folder's permissions.
        os.scandir(folder).close()
    except PermissionError:
        return False
    return os.access(folder, os.X_OK) and not is_junction(folder)


def _list_entries(folder: Path) -> list[os.DirEntry[str]]:
    """Return a folder's entries in order of name, without links, which may lead out of the project."""
    with os.scandir(folder) as found:
        entries = islice(found, choosing.MOST_ENTRIES + 1)
        usable = (entry for entry in entries if entry.name.isprintable() and not entry.is_symlink())
        return sorted(usable, key=lambda entry: entry.name)


def _is_wanted(entry: os.DirEntry[str]) -> bool:
    suffix = entry.name.rpartition(".")[2].lower()
    return suffix in _SUFFIXES and entry.is_file() and not choosing.is_skipped_file(entry.name)


def _walk(root: Path) -> Iterator[Path]:
    waiting = [root]
    count = 0
    while waiting:
        entries = _list_entries(waiting.pop())
        count += len(entries)
        if count > choosing.MOST_ENTRIES:
            raise LimitError(f"it has more files and folders than the limit of {choosing.MOST_ENTRIES:,}; {OPEN_LESS}")
        yield from (Path(entry) for entry in entries if _is_wanted(entry))
        folders = [Path(entry) for entry in entries if entry.is_dir() and not choosing.is_skipped_folder(entry.name)]
        waiting += filter(_may_enter, reversed(folders))


def _gather(root: Path, paths: Iterable[Path]) -> dict[str, bytes]:
    """Read the files, keyed by their paths within `root`. Raises LimitError before any of them is opened.

    Files that are too large are not read, but are listed in the member `choosing.MARK`.
    """
    sizes = {path: path.stat().st_size for path in islice(paths, choosing.MOST_FILES + 1)}
    if len(sizes) > choosing.MOST_FILES:
        raise LimitError(
            f"it has more files that may hold colours than the limit of {choosing.MOST_FILES:,}; {OPEN_LESS}"
        )
    members = {path: path.relative_to(root).as_posix() for path in sizes}
    taken = [path for path, size in sizes.items() if 0 < size <= choosing.LARGEST_FILE]
    if sum(sizes[path] for path in taken) > limits.MOST_BYTES:
        raise LimitError(f"its files are over the limit of {limits.MOST_BYTES >> 20} MB in all; {OPEN_LESS}")
    too_large = "\n".join(members[path] for path, size in sizes.items() if size > choosing.LARGEST_FILE)
    return {choosing.MARK: too_large.encode()} | {members[path]: path.read_bytes() for path in taken}


def gather_folder(root: Path) -> dict[str, bytes]:
    """Read the files of a project that may hold colours, keyed by their paths within it. Raises LimitError."""
    return choosing.without_compiled(_gather(root, _walk(root)))


def gather_listed(path: Path, wanted: Iterable[str]) -> dict[str, bytes]:
    """Read a file and those that it lists by relative paths, leaving out any that are outside its folder."""
    root = path.parent.resolve()
    places = (Path(os.path.normpath(root / relative)) for relative in wanted if relative.isprintable())
    within = [place for place in places if place.is_relative_to(root) and place.resolve() == place and place.is_file()]
    return _gather(root, dict.fromkeys([root / path.name, *within]))


def neighbours_that_define(path: Path, names: Collection[str]) -> list[str]:
    """Return the names of the files beside `path`, and of its kind, that seem to define any of `names`."""
    suffix = path.suffix[1:].lower()
    kind = next((kind for kind in _KINDS if suffix in kind), {suffix})
    # Of a path such as `colours.blue.500`, the first key is the one that a file would be known by.
    keys = {
        re.split(r"[.\[]", name.rpartition(".")[2] if "$" in name else name)[0] for name in islice(names, _MOST_NAMES)
    }
    choices = "|".join(re.escape(key) for key in keys if key)
    definition = re.compile(
        rf"""
        (?<![\w-]) (?:{choices}) ["']? \s*  # a whole name, which may be quoted
        (?: =(?!=) | : | >[\#@] )           # an assignment, a property, or an XML element that holds a colour
        """,
        re.VERBOSE,
    )
    found = []
    with suppress(OSError):
        entries = (
            entry for entry in _list_entries(path.absolute().parent) if entry.name != path.name and _is_wanted(entry)
        )
        for entry in islice((entry for entry in entries if entry.name.rpartition(".")[2] in kind), _MOST_NEIGHBOURS):
            is_small = entry.stat().st_size <= choosing.LARGEST_FILE
            if choices and is_small and definition.search(Path(entry).read_text(encoding="utf-8", errors="replace")):
                found.append(entry.name)
    return found
