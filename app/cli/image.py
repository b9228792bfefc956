"""huewright image sample, stats and palette: reading a picture."""

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

from app.cli import image_contrast, image_tools
from app.cli.colour_records import colour_record
from app.cli.common import Commands, add_command, add_notation, add_profile, complain
from app.cli.pictures import open_picture, parse_region, refuse_to_replace
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.images.picture import Picture, Region, average
from colourmodels.notation.writing.notations import in_full, write
from colourmodels.profiles.catalogue import find_inking_press

if TYPE_CHECKING:
    from colourmodels.images.statistics import HueMean


def register(commands: Commands) -> None:
    actions = add_command(commands, "image", "take colours from a picture, measure it or change it").add_subparsers(
        required=True
    )
    sample = _add_reader(actions, "sample", "print the colour of a pixel of the upright picture", _run_sample)
    for axis in "xy":
        sample.add_argument(axis, metavar=axis.upper(), type=int)
    add_notation(sample)
    stats = _add_reader(actions, "stats", "print hue means and histograms", _run_stats)
    stats.add_argument("--plots", type=Path, metavar="OUT.png", help="save the four plots")
    stats.add_argument("--saturation", choices=("ihls", "hsl"), default="ihls", help="for the colour histogram")
    palette = _add_reader(actions, "palette", "extract a palette", _run_palette)
    palette.add_argument("-n", type=int, default=6, help="how many colours, up to 64 (default: 6)")
    palette.add_argument("-o", "--output", type=Path, metavar="OUT", help="save it, in the format of this suffix")
    proof = _add_reader(actions, "proof", "say how much of a picture will not print", _run_proof)
    add_profile(proof, required=True)
    proof.add_argument("-o", "--output", type=Path, metavar="OUT", help="save the soft proof")
    contrast = _add_reader(actions, "contrast", "check the contrast of the text in a screenshot", image_contrast.run)
    for parser in (stats, palette, contrast):
        parser.add_argument("--region", type=parse_region, metavar="X,Y,W,H", help="use only this part")
    image_tools.register(actions)


def _add_reader(actions: Commands, name: str, description: str, run: object) -> argparse.ArgumentParser:
    """Add an action that reads one picture, and return its parser."""
    parser = add_command(actions, name, description)
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument("--json", action="store_true")
    parser.set_defaults(run=run)
    return parser


def _run_sample(arguments: argparse.Namespace) -> int:
    loaded = open_picture(arguments.file, arguments.json)
    colour = average(loaded.picture.part(Region(arguments.x, arguments.y, 1, 1)))
    text = write(colour, arguments.to)
    extra = {"text": text, "x": arguments.x, "y": arguments.y, "warnings": loaded.warnings}
    print(json.dumps(colour_record(str(arguments.file), colour) | extra) if arguments.json else text)
    if not (arguments.json or in_gamut(colour)):
        complain(f"this pixel is {in_full(colour)}, outside sRGB, where its fallback is {to_hex(colour)}")
    return 0


def _run_proof(arguments: argparse.Namespace) -> int:
    from app.files import pictures
    from colourmodels.images.operations import run
    from colourmodels.images.proofing import Proofing, share_unprintable, share_words

    press = find_inking_press(arguments.profile)
    if arguments.output:
        refuse_to_replace(arguments.file, arguments.output, "choose another name")
    loaded = open_picture(arguments.file, arguments.json)
    if arguments.output:
        pictures.check_output(arguments.output, loaded.picture)
        result = run(loaded.picture, Proofing(press, marked=False))
        pictures.save(Picture(result.pixels, loaded.picture.opaque), arguments.output, gamut=result.gamut)
    share = share_unprintable(loaded.picture, press)
    words = f"{share_words(share)} on {press.name}."
    print(json.dumps({"out_of_gamut": share, "warnings": loaded.warnings}) if arguments.json else words)
    return 0


def _mean_text(mean: "HueMean") -> str:
    return "none" if mean.hue is None else f"{mean.hue:.1f} degrees, mean length {mean.length:.3f}"


def _run_stats(arguments: argparse.Namespace) -> int:
    from colourmodels.images.statistics import measure

    if arguments.plots:
        refuse_to_replace(arguments.file, arguments.plots)
    loaded = open_picture(arguments.file, arguments.json)
    statistics = measure(loaded.picture.part(arguments.region))
    _, _, width, height = loaded.picture.whole
    if arguments.plots:
        from app.qt_start import start_without_display
        from app.ui.plot_export import save_plots
        from widgets.image.histograms import Histograms

        start_without_display()
        plots = Histograms()
        plots.show_statistics(statistics, arguments.saturation)
        save_plots(plots, arguments.plots)
    if not arguments.json:
        print(f"size               {width} x {height}")
        print(f"hue mean           {_mean_text(statistics.plain)}")
        print(f"weighted hue mean  {_mean_text(statistics.weighted)}")
        return 0
    record: dict[str, Any] = {
        "width": width,
        "height": height,
        "hue_mean": statistics.plain.hue,
        "mean_length": statistics.plain.length,
        "weighted_hue_mean": statistics.weighted.hue,
        "weighted_mean_length": statistics.weighted.length,
        "hue_histogram": statistics.hues.tolist(),
        "lightness_histogram": statistics.lightness.tolist(),
        "colour_histogram": [
            {"hue": mean.hue, "mean_length": mean.length} for mean in statistics.colour_histograms[arguments.saturation]
        ],
        "lightness_saturation_histogram": statistics.joint.tolist(),
        "warnings": loaded.warnings,
    }
    print(json.dumps(record))
    return 0


def _run_palette(arguments: argparse.Namespace) -> int:
    from app.cli.palette_records import palette_record
    from app.files.palettes import save
    from colourmodels.images.extraction import extract
    from colourmodels.palettes.palette import Palette, Swatch

    if arguments.output:
        refuse_to_replace(arguments.file, arguments.output)
    loaded = open_picture(arguments.file, quiet=True)
    extracted = extract(loaded.picture.part(arguments.region), arguments.n)
    palette = Palette(Path(loaded.name).stem, tuple(Swatch(found.colour) for found in extracted))
    warnings = list(loaded.warnings)
    if len(extracted) < arguments.n:
        warnings.append(f"it has only {len(extracted)} distinct colours" if extracted else "it is wholly transparent")
    if arguments.output:
        warnings += save(palette, arguments.output)
    left, top, _, _ = arguments.region or loaded.picture.whole
    places = [{"share": found.share, "x": left + found.place[0], "y": top + found.place[1]} for found in extracted]
    if arguments.json:
        record = palette_record(palette, warnings)
        record["colours"] = [entry | place for entry, place in zip(record["colours"], places, strict=True)]
        print(json.dumps(record))
        return 0
    for found, place in zip(extracted, places, strict=True):
        wide = "" if in_gamut(found.colour) else f"  the fallback for {in_full(found.colour)}"
        print(f"{to_hex(found.colour)}  {found.share:6.1%}  at {place['x']},{place['y']}{wide}")
    for warning in warnings:
        complain(f"{loaded.name}: {warning}")
    return 0
