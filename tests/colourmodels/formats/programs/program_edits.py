"""Reading a file, or a folder given as a dictionary of texts, and setting one of its colours as the command does."""

from dataclasses import replace
from difflib import ndiff

from colourmodels import parse
from colourmodels.formats.read_write import read_palette
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.lookup import find_swatch
from tests.colourmodels.formats.project_files import project_of
from tests.colourmodels.formats.saving.test_save_back import planned


def _data(contents):
    return project_of(contents) if isinstance(contents, dict) else contents.encode()


def swatches(contents, name="project"):
    return read_palette(_data(contents), name)[0].swatches


def listed(contents, name="project"):
    """Such as `primary #3366cc (dark) = Sea`."""
    lines = []
    for swatch in swatches(contents, name):
        mode = f" ({swatch.mode})" if swatch.mode else ""
        alias = f" = {swatch.alias}" if swatch.alias else ""
        lines.append(f"{swatch.name} {write(swatch.colour)}{mode}{alias}")
    return lines


def warned(contents, name="project"):
    return "\n".join(read_palette(_data(contents), name)[1])


def setting(contents, name, swatch_name, colour, mode=""):
    """The saving that gives one colour a new value."""

    def edit(old):
        chosen = replace(find_swatch(old, swatch_name, mode), colour=parse(colour))
        return list(({swatch.id: swatch for swatch in old} | {chosen.id: chosen}).values())

    plan = planned(_data(contents), name, edit)
    assert plan.in_place, plan.obstacle
    return plan.in_place


def changed_lines(before, after):
    lines = ndiff(before.splitlines(), after.splitlines())
    return [f"{line[0]} {line[1:].strip()}" for line in lines if line[0] in "+-"]
