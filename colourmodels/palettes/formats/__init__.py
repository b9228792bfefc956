"""The registry of palette formats. A new format is one file and one entry here."""

from colourmodels.palettes.formats import (
    aco,
    ase,
    gimp,
    hex_list,
    jasc,
    krita,
    paint_net,
    procreate,
    style_sheet,
    svg,
    table,
    tokens,
)

# The first sure match wins, so binary formats come before any that decodes the file as text.
FORMATS = (
    ase.FORMAT,
    aco.FORMAT,
    krita.FORMAT,
    procreate.FORMAT,
    gimp.FORMAT,
    jasc.FORMAT,
    paint_net.FORMAT,
    hex_list.FORMAT,
    tokens.FORMAT,
    style_sheet.CSS,
    style_sheet.SCSS,
    table.FORMAT,
    svg.FORMAT,
)
