"""The bytes of a palette on disk. One that is spread over several files is packed as an archive of them."""

import os
import stat
import zipfile
from collections.abc import Mapping
from pathlib import Path

from app.files.project_folder import gather_folder, gather_listed
from app.files.writing import check_folder, write_files
from colourmodels.core.text import decode
from colourmodels.formats.android import DAY, NIGHT
from colourmodels.formats.common import limits
from colourmodels.formats.projects.choosing import MARK
from colourmodels.formats.syntax import archive
from colourmodels.formats.tokens.resolver import files_of_resolver
from colourmodels.formats.xcode import CONTENTS
from colourmodels.formats.xcode import FORMAT as XCODE

_MOST_FOLDERS = 100_000


def _is_catalogue(path: Path) -> bool:
    return path.suffix[1:].lower() in XCODE.suffixes


def night_file(path: Path) -> Path:
    """Where Android's dark colours go: where Android looks for them, or outside a project, beside the light ones."""
    folder = path.absolute().parent
    return (
        folder.with_name("values-night") / path.name
        if folder.name == "values"
        else path.with_stem(path.stem + "-night")
    )


def _file(path: Path) -> bytes:
    status = path.stat()
    # Opening a pipe or a device could wait for ever.
    if not stat.S_ISREG(status.st_mode):
        raise OSError("it is a folder" if stat.S_ISDIR(status.st_mode) else "it is not an ordinary file")
    limits.check_size(status.st_size)
    with path.open("rb") as file:
        return file.read(limits.MOST_BYTES + 1)


def _colour_sets(path: Path) -> dict[str, bytes]:
    found = {}
    size = 0
    for count, (folder, inner, names) in enumerate(os.walk(path)):
        inner.sort()
        if count > _MOST_FOLDERS:
            raise ValueError(f"it has more folders than the limit of {_MOST_FOLDERS:,}")
        if folder.endswith(".colorset") and CONTENTS in names:
            place = Path(folder, CONTENTS)
            found[place.relative_to(path).as_posix()] = data = _file(place)
            limits.check_size(size := size + len(data), "the catalogue")
    if not found:
        raise ValueError("the catalogue has no colour sets")
    return found


def read(path: Path) -> bytes:
    if _is_catalogue(path) and path.is_dir():
        return archive.pack(_colour_sets(path))
    if path.is_dir():
        return archive.pack(gather_folder(path))
    data = _file(path)
    if b'"resolutionOrder"' in data and (listed := files_of_resolver(decode(data)[0])):
        return archive.pack(gather_listed(path, listed))
    if path.suffix == ".xml" and b"<resources" in data and night_file(path).is_file():
        return archive.pack({DAY: data, NIGHT: _file(night_file(path))})
    return data


def files_of(path: Path, data: bytes) -> dict[Path, bytes]:
    """The files that these bytes stand for."""
    if data.startswith(b"PK") and _is_catalogue(path) and not path.is_file():
        return {path / member: contents for member, contents in archive.unpack(data).items()}
    members = archive.unpack(data) if data.startswith(b"PK") else {}
    if members.keys() == {DAY, NIGHT}:
        return {path: members[DAY], night_file(path): members[NIGHT]}
    # An archive on disk stays one, whatever is in it.
    if MARK in members and not zipfile.is_zipfile(path):
        root = path if path.is_dir() else path.parent
        return {root / member: contents for member, contents in members.items() if member != MARK}
    return {path: data}


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.stat().st_size == len(data) and path.is_file() and path.read_bytes() == data
    except OSError:
        return False


def write(path: Path, files: Mapping[Path, bytes | None]) -> list[Path]:
    """All of the files or none, as `write_files` does. One that is already right is not touched.

    Returns those that were changed.
    """
    check_folder(path)
    changed = {place: data for place, data in files.items() if data is None or not _holds(place, data)}
    write_files(changed, make_folders=True)
    return list(changed)
