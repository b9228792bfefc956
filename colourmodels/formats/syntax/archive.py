"""ZIP archives, in memory and within the limits."""

import io
import struct
import zipfile
import zlib

from colourmodels.formats.common.limits import MOST_BYTES, check_size

# zipfile has no one exception for damage. RuntimeError covers passwords and unknown features.
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, RuntimeError, ValueError, OverflowError, OSError)


class Archive:
    def __init__(self, data: bytes) -> None:
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise ValueError(
                f"byte {len(data)}: the ZIP archive is cut short or damaged: it does not end with a valid directory"
            ) from None
        check_size(sum(member.file_size for member in self._zip.infolist()), "the unpacked archive")
        self.paths = [member.filename for member in self._zip.infolist() if not member.is_dir()]
        # An archive that was unpacked and packed again often gains a folder.
        self._members = {member.filename.rpartition("/")[2].lower(): member for member in self._zip.infolist()}

    def path_of(self, name: str) -> str:
        return self._members[name.lower()].filename

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._members

    def read(self, path: str) -> bytes:
        member = self._zip.getinfo(path)
        place = f"byte {max(member.header_offset, 0)}"
        # zipfile cannot bound what the other methods unpack.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or member.flag_bits & 1:
            raise ValueError(f"{place}: it is encrypted, or packed by a method other than Deflate")
        try:
            with self._zip.open(member) as file:
                return file.read(MOST_BYTES + 1)
        except _DAMAGE:
            raise ValueError(f"{place}: its packed data is damaged") from None


def pack(members: dict[str, bytes]) -> bytes:
    """Make a ZIP archive, whose bytes depend only on its members.

    `mimetype` is left uncompressed, as readers search the file for it.
    """
    check_size(sum(map(len, members.values())), "the unpacked archive")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in members.items():
            method = zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return buffer.getvalue()


def unpack(data: bytes) -> dict[str, bytes]:
    archive = Archive(data)
    return {path: archive.read(path) for path in archive.paths}
