"""The versions that a palette has been through, for going back and forward."""

from colourmodels.palettes.palette import Swatch

Version = tuple[Swatch, ...]


class Trail:
    """Unlike undo, it forgets nothing when a new version is made after going back."""

    def __init__(self) -> None:
        self._versions: list[Version] = []
        self._place = -1

    def visit(self, version: Version) -> None:
        """Stand at a version. One that is new, as after an edit by hand, goes just after the last one visited."""
        if version in self._versions:
            self._place = self._versions.index(version)
        else:
            self._place += 1
            self._versions.insert(self._place, version)

    def add(self, version: Version) -> None:
        """Stand at a new idea, which goes after all the others."""
        self._place = len(self._versions) - 1
        self.visit(version)

    def beside(self, version: Version, step: int) -> Version | None:
        """Return the version before this one, if `step` is -1, or after it, if that is 1. Nothing is recorded."""
        # A version that has not been visited would stand just after the present place.
        place = self._place + max(step, 0)
        if version in self._versions:
            place = self._versions.index(version) + step
        return self._versions[place] if 0 <= place < len(self._versions) else None
