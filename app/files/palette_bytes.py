"""The bytes of a palette on disk. One that is spread over several files is packed as an archive of them."""

import os
import stat
import zipfile
from collections.abc import Mapping
from pathlib import Path

from app.files.project_folder import gather_folder, gather_listed, is_junction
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
    """Return the file for Android's dark colours: in `values-night` in a project, or else beside the light ones."""
    folder = path.absolute().parent
    if folder.name == "values":
        return folder.with_name("values-night") / path.name
    return path.with_stem(path.stem + "-night")


def _read_file(path: Path) -> bytes:
    status = path.stat()
    # Opening a pipe or a device could wait for ever.
    if not stat.S_ISREG(status.st_mode):
        raise OSError("it is a folder" if stat.S_ISDIR(status.st_mode) else "it is not an ordinary file")
    limits.check_size(status.st_size)
    with path.open("rb") as file:
        return file.read(limits.MOST_BYTES + 1)


def _read_colour_sets(path: Path) -> dict[str, bytes]:
    """Return the contents of each colour set in an Xcode catalogue, by its path within the catalogue."""
    found = {}
    size = 0
    for count, (folder, inner, names) in enumerate(os.walk(path)):
        inner[:] = sorted(name for name in inner if not is_junction(Path(folder, name)))
        if count > _MOST_FOLDERS:
            raise ValueError(f"it has more folders than the limit of {_MOST_FOLDERS:,}")
        if folder.endswith(".colorset") and CONTENTS in names:
            place = Path(folder, CONTENTS)
            found[place.relative_to(path).as_posix()] = data = _read_file(place)
            limits.check_size(size := size + len(data), "the catalogue")
    if not found:
        raise ValueError("the catalogue has no colour sets")
    return found


def read(path: Path) -> bytes:
    """Return a palette's bytes, packed as an archive if it has several files. Raises OSError or ValueError."""
    if _is_catalogue(path) and path.is_dir():
        return archive.pack(_read_colour_sets(path))
    if path.is_dir():
        return archive.pack(gather_folder(path))
    data = _read_file(path)
    if b'"resolutionOrder"' in data and (listed := files_of_resolver(decode(data)[0])):
        return archive.pack(gather_listed(path, listed))
    if path.suffix == ".xml" and b"<resources" in data and night_file(path).is_file():
        return archive.pack({DAY: data, NIGHT: _read_file(night_file(path))})
    return data


def files_of(path: Path, data: bytes) -> dict[Path, bytes]:
    """Return the path and contents of each file that a palette's bytes stand for. This undoes `read`'s packing."""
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
    """Write all of the files or none, as `write_files` does, and return those that were changed.

    A file that already has the right contents is not touched.
    """
    check_folder(path)
    changed = {place: data for place, data in files.items() if data is None or not _holds(place, data)}
    write_files(changed, make_folders=True)
    return list(changed)
