"""Editing a palette file's contents as `palette set` and the window do."""

from dataclasses import replace

from colourmodels import parse
from colourmodels.formats.read_write import read_palette
from colourmodels.formats.saving.save_back import plan_save
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.aliases import after_edit
from colourmodels.palettes.changes import link_to_file
from colourmodels.palettes.lookup import find_swatch
from tests.colourmodels.formats.project_files import files_in, project_of


def _bytes_of(contents):
    return project_of(contents) if isinstance(contents, dict) else contents.encode()


def read(contents, path="a.css"):
    """The colours by name and mode, and the warnings as one text. `contents` is a text, or texts by their paths."""
    palette, warnings = read_palette(_bytes_of(contents), path)
    colours = {f"{swatch.name} {swatch.mode}".strip(): write(swatch.colour) for swatch in palette.swatches}
    return colours, "\n".join(warnings)


def plan(contents, name, *, path="a.css", mode="", group=None, colour=None, new_name=None):
    """With neither a colour nor a new name, the swatch is deleted."""
    data = _bytes_of(contents)
    palette = link_to_file(read_palette(data, path)[0], path, data)
    old = find_swatch(palette.swatches, name, mode, group)
    edited = {swatch.id: swatch for swatch in palette.swatches}
    if colour:
        edited[old.id] = replace(old, colour=parse(colour))
    else:
        for swatch in palette.swatches:
            if (swatch.name, swatch.group) == (old.name, old.group):
                edited[swatch.id] = new_name and replace(swatch, name=new_name)
    swatches = after_edit(palette.swatches, list(filter(None, edited.values())))
    return plan_save(replace(palette, swatches=tuple(swatches)), data)


def edit(contents, name, **change):
    """The contents after an edit that loses nothing."""
    planned = plan(contents, name, **change)
    assert not planned.obstacle, planned.obstacle
    assert not planned.in_place.losses, planned.in_place.losses
    return files_in(planned.in_place.data) if isinstance(contents, dict) else planned.in_place.data.decode()
