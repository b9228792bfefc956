"""Short ways to read a text or a project, and to save an edit to it."""

from dataclasses import replace

from colourmodels import parse
from colourmodels.formats.read_write import read_palette
from colourmodels.notation.writing.notations import write
from tests.colourmodels.formats.saving.test_save_back import planned


def _label(swatch):
    return f"{swatch.name} {swatch.mode}".strip()


def _read(data, name):
    return read_palette(data if isinstance(data, bytes) else data.encode(), name)


def colours(data, name):
    """Hex codes by name and mode."""
    swatches = _read(data, name)[0].swatches
    found = {_label(swatch): write(swatch.colour) for swatch in swatches}
    assert len(found) == len(swatches)
    return found


def warnings(data, name):
    return "\n".join(_read(data, name)[1])


def recoloured(data, name, label, colour):
    def edit(swatches):
        assert label in map(_label, swatches)
        new = parse(colour) if isinstance(colour, str) else colour
        return [replace(swatch, colour=new) if _label(swatch) == label else swatch for swatch in swatches]

    return planned(data, name, edit).in_place


def renamed(data, name, old, new):
    def edit(swatches):
        return [replace(swatch, name=new) if swatch.name == old else swatch for swatch in swatches]

    return planned(data, name, edit).in_place


def text_of(saving):
    assert saving.losses == []
    return saving.data.decode()
