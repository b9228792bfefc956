"""The ways of saving a palette to its own file, and what each would lose."""

from dataclasses import dataclass, replace

from colourmodels.formats.common.edits import NotInPlaceError
from colourmodels.formats.read_write import read_file, read_palette, write_palette, write_with_warnings
from colourmodels.formats.reading.input_file import NOT_UTF_8
from colourmodels.formats.saving.in_place import InPlace, Saving
from colourmodels.formats.saving.inks import palette_on, press_of, with_edits_as_inks
from colourmodels.formats.spelling.values import FROM_CMYK
from colourmodels.formats.writing.capacity import rounding_warning
from colourmodels.palettes.changes import digest_of, link_to_file, with_ids_of
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.press import Press

_USUAL_NOTATIONS = ("", "hex", "oklch")


@dataclass(frozen=True)
class Plan:
    in_place: Saving | None
    """As many of the changes as have a place. None if they would harm the file."""
    whole: Saving | None
    """The file written anew. Only if `in_place` falls short, and the format can be written."""
    digest: str
    """Of the file's contents when the plan was made. If they change again, the plan is void."""
    changed_on_disk: bool
    obstacle: str = ""
    """Why there is no `in_place`."""
    conflicts: tuple[str, ...] = ()
    """Edited colours that have also been changed on disk."""

    @property
    def harmless(self) -> Saving | None:
        """The way that loses nothing, if there is one."""
        return next((saving for saving in (self.in_place, self.whole) if saving and not saving.losses), None)


def losses_of_rewriting(data: bytes, path: str) -> list[str]:
    """What is in a file, and would not be in an export of its palette."""
    file, file_format = read_file(data, path)
    if file_format.is_written:
        exports = (write_palette(file.palette(), file_format.key, notation)[0] for notation in _USUAL_NOTATIONS)
        if data in exports:
            return []
    if file_format.is_binary:
        rest = "its settings, and any colour model but RGB and CMYK"
    else:
        rest = "its layout, and any comments, other values and extensions"
    return [f"All but the colours would be lost from the file: {rest}", *file.warnings.lines((NOT_UTF_8, FROM_CMYK))]


def _rewritten(palette: Palette, editor: InPlace, data: bytes, path: str) -> Saving:
    """The whole file written anew."""
    new, warnings = write_with_warnings(replace(palette, name=editor.original.name), editor.format.key)
    swatches = with_ids_of(palette.swatches, read_palette(new, path)[0].swatches)
    losses = losses_of_rewriting(data, path) + warnings.lines(without=[rounding_warning(editor.format.capacity)])
    return Saving(new, link_to_file(replace(palette, swatches=swatches), path, new), losses, cautions=[], notes=[])


def plan_save(palette: Palette, data: bytes, press: Press | None = None) -> Plan:
    """`data` is what the palette's file holds now. If that has changed, the edits are made to the new contents."""
    press = press or press_of(palette)
    palette, about_inks = with_edits_as_inks(palette, press)
    assert palette.link

    def on_press(saving: Saving) -> Saving:
        if press is None:
            return replace(saving, cautions=saving.cautions + about_inks)
        return replace(saving, palette=palette_on(saving.palette, press), losses=saving.losses + about_inks)

    editor = InPlace(palette, data)
    digest = digest_of(data)
    changed_on_disk = digest != palette.link.digest
    try:
        in_place = on_press(editor.saving())
        obstacle = ""
    except NotInPlaceError as error:
        in_place = None
        obstacle = f"The changes cannot be made in place, because {error}"
    falls_short = in_place is None or not in_place.is_complete
    whole = None
    # Rewriting the file from our palette would erase whatever another program has done to it.
    if falls_short and editor.format.is_written and not changed_on_disk:
        whole = on_press(_rewritten(palette, editor, data, palette.link.path))
    return Plan(in_place, whole, digest, changed_on_disk, obstacle, tuple(editor.conflicts()))
