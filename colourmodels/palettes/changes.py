"""What has been done to a palette since its file was last opened or saved."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from colourmodels.palettes.modes import is_default
from colourmodels.palettes.palette import FileLink, Palette, Swatch


def digest_of(data: bytes) -> str:
    # Not at the top, since loading OpenSSL would slow the window's start.
    import hashlib

    return hashlib.sha256(data).hexdigest()


def link_to_file(palette: Palette, path: str, data: bytes) -> Palette:
    """A palette that has just been read from these bytes."""
    return replace(palette, link=FileLink(path, digest_of(data), palette.swatches))


def _keys(swatches: Mapping[int, Swatch], with_group: bool) -> dict[tuple[str, str, str, int], int]:
    """Their places, by name, mode, perhaps group, and how many twins come before."""
    counts = Counter[tuple[str, str, str]]()
    places = {}
    for place, swatch in swatches.items():
        key = swatch.name, ("" if is_default(swatch.mode) else swatch.mode), (swatch.group if with_group else "")
        places[*key, counts[key]] = place
        counts[key] += 1
    return places


def places_in(swatches: Sequence[Swatch], read: Sequence[Swatch]) -> dict[str, int]:
    """Where each swatch, by its id, stands among those read from a file: by name and mode, and twins in their order.

    Those in the same group are matched first. Not every format keeps groups, and a new name may spell a new one.
    """
    ours, theirs = dict(enumerate(swatches)), dict(enumerate(read))
    places = {}
    for with_group in (True, False):
        found = _keys(theirs, with_group)
        for key, place in _keys(ours, with_group).items():
            if key in found:
                places[ours.pop(place).id] = found[key]
                del theirs[found[key]]
    return places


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
        was = {swatch.id: swatch for swatch in saved}
        now = {swatch.id: swatch for swatch in palette.swatches}
        kept = [(was[swatch.id], swatch) for swatch in palette.swatches if swatch.id in was]
        renamings = {(old.name, new.name) for old, new in kept if old.name != new.name}

        def is_recoloured(old: Swatch, new: Swatch) -> bool:
            if not new.alias:
                return bool(old.alias) or new.colour != old.colour
            return new.alias != old.alias and (old.alias, new.alias) not in renamings

        return Changes(
            recoloured=[new for old, new in kept if is_recoloured(old, new)],
            renamed=[new for old, new in kept if new.name != old.name],
            added=[swatch for swatch in palette.swatches if swatch.id not in was],
            removed=[swatch for swatch in saved if swatch.id not in now],
            reordered=[new.id for _, new in kept] != [swatch.id for swatch in saved if swatch.id in now],
        )

    @property
    def count(self) -> int:
        return (
            len({swatch.id for swatch in (*self.recoloured, *self.renamed, *self.added, *self.removed)})
            + self.reordered
        )
