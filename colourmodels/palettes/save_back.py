"""The ways of saving a palette to its own file, and what each would lose."""

from dataclasses import dataclass, replace

from colourmodels.palettes.changes import digest_of, linked, places_in
from colourmodels.palettes.edits import NotInPlaceError
from colourmodels.palettes.in_place import InPlace, Saving
from colourmodels.palettes.inks import palette_on, press_of, with_edits_as_inks
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.read_write import read_file, read_palette, write_palette
from colourmodels.palettes.values import FROM_CMYK
from colourmodels.profiles.press import Press


@dataclass(frozen=True)
class Plan:
    in_place: Saving | None
    """As many of the changes as have a place. None if they would harm the file."""
    whole: Saving | None
    """The file written anew. Only if `in_place` falls short, and the format can be written."""
    digest: str
    """Of the contents that it was made for."""
    changed_on_disk: bool
    obstacle: str = ""
    """Why there is no `in_place`."""
    conflicts: tuple[str, ...] = ()
    """Edited colours that have also been changed on disk."""
    doubts: tuple[str, ...] = ()
    """About inks that were worked out with no press."""

    @property
    def harmless(self) -> Saving | None:
        """The way that loses nothing, if there is one."""
        return next((each for each in (self.in_place, self.whole) if each and not each.losses), None)


def losses_of_rewriting(data: bytes, path: str) -> list[str]:
    """What is in a file, and would not be in an export of its palette."""
    file, found = read_file(data, path)
    if found.is_written and any(
        write_palette(file.palette(), found.key, each)[0] == data for each in ("", "hex", "oklch")
    ):
        return []
    lost = [each for each in file.warnings.lines() if not each.startswith(("Text that is not", FROM_CMYK))]
    kind = (
        "its settings, and any colour model but RGB and CMYK"
        if found.is_binary
        else "its layout, and any comments, other values and extensions"
    )
    return [f"All but the colours would be lost from the file: {kind}", *lost]


def plan_save(palette: Palette, data: bytes, press: Press | None = None) -> Plan:
    """`data` is what the palette's file holds now. If that has changed, the edits are made to the new contents."""
    press = press or press_of(palette)
    palette, doubts = with_edits_as_inks(palette, press)
    unprintable, doubts = (doubts, []) if press else ([], doubts)
    assert palette.link
    editor, path, in_place, obstacle = InPlace(palette, data), palette.link.path, None, ""
    try:
        in_place = editor.saving()
        in_place = replace(in_place, palette=palette_on(in_place.palette, press), losses=in_place.losses + unprintable)
    except NotInPlaceError as error:
        obstacle = f"The changes cannot be made in place, because {error}"
    changed, whole = digest_of(data) != palette.link.digest, None
    if (in_place is None or not in_place.is_complete) and editor.format.is_written and not changed:
        new, warnings = write_palette(replace(palette, name=editor.original.name), editor.format.key)
        read = read_palette(new, path)[0].swatches
        ids = {index: key for key, index in places_in(palette.swatches, read).items()}
        saved = replace(palette, swatches=tuple(replace(each, id=ids.get(at, each.id)) for at, each in enumerate(read)))
        losses = losses_of_rewriting(data, path) + [each for each in warnings if "rounded" not in each]
        whole = Saving(new, linked(palette_on(saved, press), path, new), losses + unprintable, [])
    return Plan(
        in_place, whole, digest_of(data), changed, obstacle, tuple(editor.conflicts() if changed else ()), tuple(doubts)
    )
