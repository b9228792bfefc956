"""What the contract asks of a release, using nothing but its public interface.

To record a release's answers, run this file with that release on the path:

    PYTHONPATH=CHECKOUT python tests/contract/questions.py > tests/contract/answers/COMMIT.json
"""

import contextlib
import inspect
import io
import json
import re
import shlex
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

import colourmodels as cm
from app.cli import main

FILES = {
    "brand.gpl": "GIMP Palette\nName: Brand\n#\n 58 123 213\tSky blue\n255  99  71\tTomato\n  0   0   0\n",
    "theme.css": ":root{--ink:#1a1a2e;--link:var(--ink);--veil:rgb(0 0 0 / 40%);--neon:oklch(0.7 0.35 150)}\n",
    "theme.scss": "$red-500: #ef4444;\n$danger: $red-500;\n$greys: (light: #eee, dark: #222);\n",
    "tokens.json": '{"core":{"$type":"color","blue":{"$value":"#0b5fff"},"link":{"$value":"{core.blue}"}}}\n',
    "table.csv": "name,hex\nMoss,#4a7c59\nSand,#e9d8a6\n",
    "list.hex": "3a7bd5\nff6347\n",
}
TEXTS = [
    *("#3a7bd5", "#ABC", "#3a7bd580", "3A7BD5", "0x204020", "13839425", "tomato", "Light Blue", "transparent"),
    *("rgb(58 123 213 / 50%)", "rgba(58, 123, 213, 0.5)", "rgba(0.227, 0.482, 0.835, 1.0)", "hsl(210, 65, 53)"),
    *("hwb(120 10% 20%)", "lab(50 40 -30)", "lch(60 50 200)", "oklab(0.6 0.1 -0.1)", "oklch(0.7, 0.1, 250°)"),
    *("oklch(0.7 0.35 150)", "color(display-p3 1 0 0)", "color(rec2020 0.2 0.8 0.3 / 0.25)", "color: #abc;"),
    *("58, 123, 213", "58 123 213", "0.3 0.1 0.5", "23% 48% 84%", "0, 50, 100, 0", "--brand: #abc !important"),
    *("ysch(0.6 1 120)", "cieluv(60 80 250 / 0.5)", "cieluv-sc(60 1 250)", "cielab(53 80 67)", "hsv(210 73% 84%)"),
    *("hsb(210, 73, 84)", "Color(red: 0.2, green: 0.5, blue: 0.8)", "Color(0xFF3A7BD5)", "not a colour", "#12345"),
]
NOTATIONS = """hex hex-upper hex-bare hex-bare-upper rgb rgb-commas hsl hwb oklch oklab lch lab name srgb srgb-linear
    display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz-d50 xyz-d65 ysch ych hcl cieluv ihls hsv okhsl cielab
    din99 hsp yuv ihls-mean l1 l2 swiftui android floats"""
SUFFIXES = "ase aco kpl swatches gpl pal txt hex json tokens css scss csv"
EDITED = [("css", "ink"), ("css", "link"), ("scss", "red-500"), ("scss", "greys-dark")]
# Commands that are joined by && make one question.
COMMANDS = [
    *(f"convert --to {key} '#3a7bd5' '#ff634780' 'oklch(0.7 0.35 150)' white" for key in NOTATIONS.split()),
    "convert --json '#3a7bd5' 'color(display-p3 1 0 0 / 0.5)' gray nonsense",
    "convert --to nothing red",
    "contrast '#777' white",
    "contrast '#0b5fff80' '#101010' --json",
    *(f"palette show {name} --json" for name in FILES),
    "palette show brand.gpl",
    "palette show missing.gpl",
    *(f"palette convert theme.css out.{word} && palette show out.{word} --json" for word in SUFFIXES.split()),
    *(f"palette convert brand.gpl named.{word} && palette show named.{word}" for word in SUFFIXES.split()),
    "palette convert brand.gpl out.nothing",
    "image sample picture.png 5 3 --to oklch",
    "image sample picture.png 5 3 --json",
    "image sample picture.png 99 99",
    "image stats picture.png --region 0,0,8,8",
    "image stats picture.png --saturation hsl --json",
    "image palette picture.png -n 3 --json",
    *(
        f"image {change} picture.png -o out.png --json && image sample out.png 7 6"
        for change in (
            "adjust --hue 40 --saturation 0.5",
            "adjust --model oklch --relative --lightness 0.1",
            "adjust --move red blue",
            "morph --op close --size 3",
            "edges --gain 2",
        )
    ),
    "image lighting picture.png dim.png --region 2,2,4,4 --json",
    *(
        f"render {view} --size 96 -o view.png && image sample view.png 52 44"
        for view in ("wheel", "disk --model hsl --chroma 0.8", "slice --model oklch --gamut display-p3 --lightness 0.6")
    ),
    "render compare --model hsl,oklch --size 300 -o compare.png",
    "convert --to cmyk --profile fogra39 '#3a7bd5' lime --json",
    "convert --from hsl --to hex '210, 65, 53'",
    *(f"palette set theme.{suffix} {name} tomato && palette show theme.{suffix} --json" for suffix, name in EDITED),
    "palette set tokens.json core.blue '#ffd01a' && palette show tokens.json --json",
    "palette set brand.gpl 3 red && palette show brand.gpl",
    "palette set theme.css nothing red",
    "palette convert theme.css out.css --to hex && palette show out.css --json",
    "palette convert brand.gpl inks.ase --to cmyk --profile fogra39 && palette show inks.ase --profile fogra39 --json",
    *(f"palette convert brand.gpl out.{suffix} && palette show out.{suffix}" for suffix in ("xml", "xcassets")),
    "palette check brand.gpl --json",
    "system primary=#0b5fff --json",
    "system primary=#e4572e accent=teal --model oklch-sc --contrast 1.2,3,4.5,9 --gamut display-p3 --json",
    "distinct -n 4 --keep '#0b5fff' --on white --seed 1 --json",
    "gradient '#0b5fff' '#ffd01a' --json",
    "gradient red white blue --model hsl --longer",
    "image proof picture.png --profile fogra39 --json",
    "render solid --model oklch --size 96 -o view.png && image sample view.png 48 48",
]
WITH_HELP = [
    *("", "convert", "contrast", "pick", "render", "palette show", "palette convert", "install-desktop"),
    *(
        "uninstall-desktop",
        *(f"image {action}" for action in ("sample", "stats", "palette", "adjust", "morph", "edges")),
    ),
    *(
        "image lighting",
        "image proof",
        "palette set",
        "palette check",
        "palette list",
        "system",
        "distinct",
        "gradient",
    ),
]
RGB = [(0, 0, 0), (1, 1, 1), (0.5, 0.5, 0.5), (1, 0, 0), (1, 1, 0), (0, 0, 1), (0.2, 0.5, 0.8), (0.9, 0.4, 0.1)]


def lay_files(folder):
    for name, text in FILES.items():
        (folder / name).write_text(text)
    y, x = np.mgrid[:12, :16]
    pixels = np.stack([x * 16, y * 21, 255 - x * y], -1).astype(np.uint8)
    Image.fromarray(pixels).save(folder / "picture.png")
    Image.fromarray(pixels // 2).save(folder / "dim.png")


def _run(words):
    output = io.StringIO()
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(io.StringIO()):
        try:
            status = main(words)
        except SystemExit as stop:
            status = stop.code
    return status, output.getvalue()


def _without_wording(record):
    """Messages may be reworded; that they are there, and of what type, may not change."""
    return {key: type(value).__name__ if key in ("warnings", "error") else value for key, value in record.items()}


def command(line):
    answers = []
    for part in line.split("&&"):
        status, output = _run(shlex.split(part))
        lines = output.splitlines()
        answers.append([status, [_without_wording(json.loads(line)) for line in lines] if "--json" in part else lines])
    return answers


def flags(name):
    status, output = _run([*name.split(), "--help"])
    return {"status": status} | dict.fromkeys(re.findall(r"(?<![\w-])--?[a-z][\w-]*", output), True)


def parsed(text):
    answers = []
    for strict in (False, True):
        try:
            colour = cm.parse(text, strict=strict)
            answers.append([*colour.srgb, colour.alpha])
        except ValueError:
            answers.append("ValueError")
    return answers


def model(key):
    chosen = cm.model(key)
    coordinates = chosen.from_rgb(rgb=RGB)
    lightness, hue = np.array([[0.2], [0.6], [0.95]]) * chosen.channels[0].maximum, [30, 150, 264]
    return {
        "is a Model": isinstance(chosen, cm.Model) and isinstance(chosen.relative(), cm.Model),
        "listed": chosen in cm.models(),
        "identity": [chosen.key, chosen.name, type(chosen.summary).__name__],
        "channels": [
            [channel.symbol, channel.name, channel.maximum, isinstance(channel, cm.Channel)]
            for channel in chosen.channels
        ],
        "from_rgb": coordinates.tolist(),
        "to_rgb": chosen.to_rgb(coordinates=coordinates * [0.9, 0.5, 1]).tolist(),
        "precision": [str(chosen.from_rgb(np.ones(3, kind)).dtype) for kind in (np.float32, np.uint8)],
        "gamuts": {
            gamut: {
                "max_chroma": chosen.max_chroma(lightness=lightness, hue=hue, gamut=gamut).tolist(),
                "relative": [chosen.relative(gamut).key, chosen.relative(gamut=gamut).from_rgb(RGB[-2:]).tolist()],
            }
            for gamut in chosen.gamuts
        },
    }


def signature(name):
    target = cm
    for part in name.split("."):
        target = getattr(target, part)
    parameters = inspect.signature(target).parameters.values()
    return {str(place): [parameter.name, repr(parameter.default)] for place, parameter in enumerate(parameters)}


ASK = {ask.__name__: ask for ask in (command, flags, parsed, model, signature)}


def questions():
    methods = (f"Model.{name}" for name in ("from_rgb", "to_rgb", "max_chroma", "relative"))
    return {
        "command": COMMANDS,
        "flags": WITH_HELP,
        "parsed": TEXTS,
        "model": [model.key for model in cm.models()],
        "signature": ["parse", "model", "models", "Colour", *methods],
    }


def answer_in_a_new_folder(kind, question):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        lay_files(Path(folder))
        return ASK[kind](question)


if __name__ == "__main__":
    asked = [(kind, question) for kind, listed in questions().items() for question in listed]
    lines = [json.dumps([kind, question, answer_in_a_new_folder(kind, question)]) for kind, question in asked]
    print("[\n" + ",\n".join(lines) + "\n]")
