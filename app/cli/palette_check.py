"""huewright palette check"""

import argparse
import json
from pathlib import Path
from typing import Any

from app.cli.common import Commands, add_command, add_profile, chosen_press
from app.cli.palette_records import pair_record, palette_record, warn
from app.files.palettes import load
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import printable
from colourmodels.measures.contrast import Contrast
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.press import Press
from colourmodels.systems.audit import Audit, audit, label_of
from colourmodels.systems.clashes import Clash, Fix
from colourmodels.systems.pairs import Pair
from colourmodels.systems.report import as_lines
from colourmodels.systems.roles import PLAIN


def register_check(actions: Commands) -> None:
    check = add_command(actions, "check", "audit a palette's contrast, and what colour-vision deficiencies confuse")
    check.add_argument("file", metavar="FILE", type=Path)
    check.add_argument("--strict", action="store_true", help="exit with status 1 if a pair has too little contrast")
    check.add_argument("--all", action="store_true", help="list everything, and each colour on white and black")
    check.add_argument("--json", action="store_true")
    add_profile(check)
    check.set_defaults(run=_run_check)


def _measured_record(pair: Pair) -> dict[str, Any]:
    return pair_record(pair) | {"group": pair.text.group or None, "ground": to_hex(pair.ground)}


def _clash_record(clash: Clash, fix: Fix | None) -> dict[str, Any]:
    remedy = None
    if fix is not None:
        remedy = {"name": label_of(fix.before), "hex": to_hex(fix.swatch.colour), "alias": fix.swatch.alias or None}
    return {
        "first": label_of(clash.first),
        "second": label_of(clash.second),
        "mode": clash.mode,
        "differences": clash.differences,
        "fix": remedy,
    }


def _audit_record(palette: Palette, found: Audit, warnings: list[str], press: Press | None) -> dict[str, Any]:
    record = palette_record(palette, warnings, press)
    for colour, swatch in zip(record["colours"], palette.swatches, strict=True):
        colour |= {f"on_{name}": Contrast.between(swatch.colour, ground).ratio for name, ground in PLAIN.items()}
    record["pairs"] = [_measured_record(pair) | {"passes": pair.passes} for pair in found.pairs]
    record["notes"] = [_measured_record(note) for note in found.notes]
    record["clashes"] = [_clash_record(clash, fix) for clash, fix in found.clashes]
    return record


def _run_check(arguments: argparse.Namespace) -> int:
    press = chosen_press(arguments)
    palette, warnings = load(arguments.file, press)
    found = audit(palette)
    warnings += found.warnings
    if arguments.strict and not found.pairs:
        warnings.append("No pairs were found, so --strict has nothing to judge")
    if arguments.json:
        print(json.dumps(_audit_record(palette, found, warnings, press)))
    else:
        print("\n".join(map(printable, as_lines(palette, found, arguments.all))))
        if press:
            outside = (label_of(swatch) for swatch in palette.swatches if not in_gamut(swatch.colour, press))
            print(printable(f"Will not print on {press.name}: {', '.join(dict.fromkeys(outside)) or 'none'}."))
        warn(warnings)
    return 1 if arguments.strict and not all(pair.passes for pair in found.pairs) else 0
