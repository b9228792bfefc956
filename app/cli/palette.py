"""huewright palette"""

import argparse
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from app.cli.common import Commands, add_command, add_profile, chosen_press, read_colour
from app.cli.palette_check import register_check
from app.cli.palette_records import palette_record, warn
from app.files.palettes import (
    INKS,
    SUFFIX_OF,
    ExportOptions,
    format_of,
    is_in_format,
    is_read_with,
    load,
    load_for_editing,
    losses_of_replacing,
    names_within,
    plan,
    save,
    save_back,
)
from colourmodels.core.text import printable, quoted
from colourmodels.formats.read_write import NOTATIONS
from colourmodels.formats.saving.in_place import Saving
from colourmodels.formats.saving.save_back import Plan
from colourmodels.frameworks.drop_ins import DROP_INS
from colourmodels.notation.writing.digits import alpha_text
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.alias_edits import Sources
from colourmodels.palettes.aliases import after_edit
from colourmodels.palettes.lookup import find_swatch
from colourmodels.palettes.modes import identity, in_mode, is_default, mode_named, modes_of
from colourmodels.palettes.palette import Palette, Swatch, new_id
from colourmodels.palettes.warnings import count_of
from colourmodels.profiles.press import Press

_OTHER_NAME = ". Give another name for OUT, or --force"
_INPUT_HELP = "a file, whose format is recognised by content, or a project's folder"


def register(commands: Commands) -> None:
    actions = add_command(commands, "palette", "show, convert, change or check a palette file").add_subparsers(
        required=True
    )
    show = add_command(actions, "show", "list a palette's colours")
    show.add_argument("file", metavar="FILE", type=Path, help=_INPUT_HELP)
    show.add_argument("--json", action="store_true", help="one JSON object, with the warnings in it")
    show.set_defaults(run=_show)

    convert = add_command(actions, "convert", "write a palette in another format")
    convert.add_argument("input", metavar="IN", type=Path, help=_INPUT_HELP)
    convert.add_argument("output", metavar="OUT", type=Path, help="its suffix names the format, as .ase or .css does")
    convert.add_argument(
        "--to",
        metavar="NOTATION",
        type=lambda word: {"p3": "display-p3"}.get(word.lower(), word.lower()),
        choices=(*NOTATIONS, "cmyk"),
        help="one of %(choices)s; display-p3 comes with a fallback, and cmyk needs --profile (default: exact)",
    )
    convert.add_argument(
        "--format", choices=[*SUFFIX_OF, *DROP_INS], metavar="FORMAT", help="whatever the suffix: %(choices)s"
    )
    convert.add_argument("--mode", default="", help="write only the colours of one mode, such as dark")
    convert.add_argument("--recipe", action="store_true", help="pass on the recipe that IN carries")
    convert.set_defaults(run=_convert)

    change = add_command(actions, "set", "change one colour where it stands in its file")
    change.add_argument("file", metavar="FILE", type=Path, help=_INPUT_HELP)
    change.add_argument("name", metavar="NAME", help="as `palette show` gives it; or its hex code, or its place from 1")
    change.add_argument("colour", metavar="COLOUR")
    change.add_argument("--mode", default="", help="such as dark (default: the light or only one)")
    change.add_argument("--group", help="which one, where a name is used in several groups or selectors")
    change.add_argument("--source", action="store_true", help="for an alias, change the colour that it stands for")
    change.set_defaults(run=_set)
    for parser in (convert, change):
        parser.add_argument("--force", action="store_true", help="write even if something in the file would be lost")

    register_check(actions)

    for parser in (show, convert, change):
        add_profile(parser)

    listing = add_command(actions, "list", "list the palettes that the window has stored")
    listing.add_argument("--json", action="store_true", help="a list of what `palette show --json` prints")
    listing.set_defaults(run=_list)


def print_palette(palette: Palette, warnings: list[str], as_json: bool, press: Press | None = None) -> None:
    """As JSON, or as a line to a colour with the warnings on standard error."""
    record = palette_record(palette, warnings, press)
    if as_json:
        print(json.dumps(record))
        return
    print(f"{printable(palette.name)}: {count_of(len(palette.swatches))}")
    for colour in record["colours"]:
        # A group that the name already spells would say nothing.
        group = colour["group"] if colour["group"] and colour["group"] not in colour["name"] else ""
        remarks = (
            colour["mode"],
            group and f"in {group}",
            colour["alias"] and f"as {colour['alias']}",
            colour["alpha"] < 1 and f"alpha {alpha_text(colour['alpha'])}",
            colour.get("spot") and "spot colour",
            not colour["in_gamut"] and "outside sRGB",
            colour.get("prints") is False and "will not print",
        )
        words = colour["hex"], colour["name"], *(f"({remark})" for remark in remarks if remark)
        print(printable("  ".join(filter(None, words))))
    warn(warnings)


def _show(arguments: argparse.Namespace) -> int:
    press = chosen_press(arguments)
    print_palette(*load(arguments.file, press), arguments.json, press)
    return 0


def _refusal(path: Path, losses: list[str], remedy: str) -> ValueError:
    return ValueError(f"{printable(str(path))} was not changed. {'. '.join(losses)}{remedy}")


def _convert(arguments: argparse.Namespace) -> int:
    if arguments.to == "cmyk" and not arguments.profile:
        raise ValueError("inks depend on the press, so --to cmyk needs --profile")
    needs_theme = arguments.recipe or arguments.format in DROP_INS
    palette, warnings = (load_for_editing if needs_theme else load)(arguments.input, chosen_press(arguments))
    notation = INKS + arguments.profile if arguments.to == "cmyk" else arguments.to or ""
    output = arguments.output
    options = ExportOptions(arguments.format or "", notation, arguments.mode, arguments.recipe)
    if is_read_with(output, arguments.input) and (losses := losses_of_replacing(output)):
        if not output.samefile(arguments.input) and not arguments.force:
            raise _refusal(output, ["It is one of the project's files", *losses], _OTHER_NAME)
        if options == ExportOptions() and not arguments.force and is_in_format(output, format_of(output)):
            warn([f"{printable(output.name)} is already in that format, and was left as it is. {losses[0]}"])
            return 0
        if options != ExportOptions() and not arguments.force:
            raise _refusal(output, losses, _OTHER_NAME)
        warnings += losses[:1]
    warn(warnings + save(palette, output, options))
    return 0


def _way_of_saving(planned: Plan, path: Path, force: bool) -> Saving:
    reasons = [planned.obstacle] if planned.in_place is None else planned.in_place.losses
    if planned.in_place and planned.in_place.is_complete:
        saving = planned.in_place
        losses = reasons
    elif planned.whole:
        saving = planned.whole
        losses = planned.whole.losses and reasons + planned.whole.losses
    else:
        raise _refusal(path, reasons, "")
    if losses and not force:
        raise _refusal(path, losses, ". Give --force to write it all the same")
    return saving


def _source_of(alias: Swatch, swatches: Sequence[Swatch], mode: str) -> Swatch:
    """If the source has no version in the mode, a new one."""
    _, source, adds_version = Sources(swatches, mode).redirect(alias)
    return replace(source, id=new_id(), mode=mode, alias="") if adds_version else source


def _set(arguments: argparse.Namespace) -> int:
    press = chosen_press(arguments)
    colour = read_colour(arguments.colour, press)
    palette, _ = load(arguments.file, press)
    old = find_swatch(palette.swatches, arguments.name, arguments.mode, arguments.group)
    if arguments.source:
        mode = mode_named(arguments.mode) or old.mode
        shown = {identity(swatch): swatch for swatch in in_mode(palette.swatches, mode)}[identity(old)]
        old = _source_of(shown, palette.swatches, mode) if shown.alias else old
    edited = {swatch.id: swatch for swatch in palette.swatches} | {old.id: replace(old, colour=colour)}
    planned = plan(replace(palette, swatches=tuple(after_edit(palette.swatches, list(edited.values())))), press)
    saving = _way_of_saving(planned, arguments.file, arguments.force)
    warn([*saving.losses, *saving.cautions])
    if old.alias:
        warn([f"It stops being an alias of {quoted(old.alias)}. To change that colour instead, give --source"])
    own_modes = {swatch.mode for swatch in palette.swatches if identity(swatch) == identity(old)}
    if arguments.mode and is_default(old.mode) and (shared := set(modes_of(palette.swatches)) - own_modes):
        warn([f"It has no colour of its own in these modes, and changes there too: {', '.join(sorted(shared))}"])
    changed = save_back(planned, saving)

    new = next((swatch.colour for swatch in saving.palette.swatches if swatch.id == old.id), colour)
    name = old.name or arguments.name
    label = f"{name} ({old.mode})" if old.mode else name
    assert palette.link
    places = names_within(Path(palette.link.path), changed)
    print(printable(f"{label}: {write(old.colour)} is now {write(new)}") + (f", in {places}" if places else ""))
    warn(saving.notes)
    return 0


def _list(arguments: argparse.Namespace) -> int:
    from app.storage.data_folder import data_folder
    from app.storage.library_file import LibraryFile

    stored = LibraryFile(data_folder())
    contents = stored.look()
    palettes = contents.palettes if contents else ()
    if arguments.json:
        print(json.dumps([palette_record(palette, []) for palette in palettes]))
    for palette in () if arguments.json else palettes:
        print_palette(palette, [], as_json=False)
    warn(stored.notices)
    return 0
