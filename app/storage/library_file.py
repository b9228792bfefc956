"""The file of palettes, which also takes in what a version-1 window does after the migration."""

from pathlib import Path

from app.files.writing import write_file
from app.state.library_contents import LibraryContents, merge
from app.storage.records import decode_contents, encode_contents
from app.storage.versioned_file import NewerError, VersionedFile


class LibraryFile(VersionedFile[LibraryContents]):
    """Version 1 goes on in a copy of its own. A second copy shows how much of that has been taken in."""

    def __init__(self, folder: Path) -> None:
        super().__init__(folder / "palettes.json", encode_contents, decode_contents)
        self._taken_path = folder / "palettes.v1.merged.json"
        self._being_taken: bytes | None = None

    def _older(self, data: bytes) -> LibraryContents | None:
        try:
            return self._decoded(data)[1]
        except (ValueError, NewerError):
            # Version 1 restores its own damaged file.
            return None

    def read(self) -> LibraryContents | None:
        contents = super().read()
        self._being_taken = None
        if not self.older_path.is_file():
            return contents
        data = self.older_path.read_bytes()
        taken = self._taken_path.read_bytes() if self._taken_path.is_file() else b""
        if (data == taken and contents) or (theirs := self._older(data)) is None:
            return contents
        self._being_taken = data
        return merge(self._older(taken) or LibraryContents(()), contents, theirs) if contents else theirs

    def write(self, value: LibraryContents) -> None:
        super().write(value)
        if self._being_taken is not None:
            write_file(self._taken_path, self._being_taken)
            self._being_taken = None

    def _leave_for_version_1(self, data: bytes) -> None:
        super()._leave_for_version_1(data)
        write_file(self._taken_path, data)
        self._being_taken = None

    def look(self) -> LibraryContents | None:
        """Read it once, without making the folder or migrating anything."""
        if not self.path.parent.is_dir():
            return None
        try:
            with self.locked():
                return self.read()
        except OSError:
            # A folder that cannot be written may still be read.
            return self.read()
