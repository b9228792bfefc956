"""What has been done to a palette since its file was last opened or saved."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from colourmodels.palettes.modes import is_default
from colourmodels.palettes.palette import FileLink, Palette, Swatch


def digest_of(data: bytes) -> str:
    # Not at the top, since loading OpenSSL would slow the window's start.
    import hashlib

    return hashlib.sha256(data).hexdigest()


def linked(palette: Palette, path: str, data: bytes) -> Palette:
    """A palette that has just been read from these bytes."""
    return replace(palette, link=FileLink(path, digest_of(data), palette.swatches))


def places_in(swatches: Sequence[Swatch], read: Sequence[Swatch]) -> dict[str, int]:
    """Where each swatch, by its id, stands among those read from a file: by name and mode, and twins in their order."""

    def keyed(listed: Sequence[Swatch]) -> list[tuple[str, str, int]]:
        counts, keys = Counter[tuple[str, str]](), []
        for each in listed:
            counts[key := (each.name, "" if is_default(each.mode) else each.mode)] += 1
            keys.append((*key, counts[key]))
        return keys

    found = {key: index for index, key in enumerate(keyed(read))}
    return {each.id: found[key] for each, key in zip(swatches, keyed(swatches), strict=True) if key in found}


def with_ids_of(swatches: Sequence[Swatch], read: Sequence[Swatch]) -> tuple[Swatch, ...]:
    """The swatches read from a file, each with the id of the one among `swatches` that it stands for."""
    ids = {index: key for key, index in places_in(swatches, read).items()}
    return tuple(replace(swatch, id=ids.get(index, swatch.id)) for index, swatch in enumerate(read))


@dataclass(frozen=True)
class Changes:
    recoloured: list[Swatch]
    """Also those that stand for another swatch than before, but not those that only followed theirs."""
    renamed: list[Swatch]
    added: list[Swatch]
    removed: list[Swatch]
    reordered: bool

    @staticmethod
    def of(palette: Palette) -> "Changes":
        saved = palette.link.swatches if palette.link else ()
        if saved is palette.swatches:
            return Changes([], [], [], [], False)
        was, now = {each.id: each for each in saved}, {each.id: each for each in palette.swatches}
        kept = [(was[each.id], each) for each in palette.swatches if each.id in was]
        names = {old.name: new.name for old, new in kept}
        return Changes(
            [
                new
                for old, new in kept
                if new.alias != names.get(old.alias, old.alias) * bool(old.alias)
                or (not new.alias and new.colour != old.colour)
            ],
            [new for old, new in kept if new.name != old.name],
            [each for each in palette.swatches if each.id not in was],
            [each for each in saved if each.id not in now],
            [new.id for _, new in kept] != [each.id for each in saved if each.id in now],
        )

    @property
    def count(self) -> int:
        return len({each.id for each in (*self.recoloured, *self.renamed, *self.added, *self.removed)}) + self.reordered
