"""Small files as projects keep their colours. Each has #3a7bd5 as its first colour."""

import json

from colourmodels.formats.projects.choosing import MARK
from colourmodels.formats.syntax import archive
from tests.colourmodels.formats.palette_samples import zipped

SKY = {"r": 58 / 255, "g": 123 / 255, "b": 213 / 255, "a": 1}
SKETCH_SKY = {"red": SKY["r"], "green": SKY["g"], "blue": SKY["b"], "alpha": 1}

PROJECT_FILES = {
    "theme.css": """/*! Licence: café */
@layer base {
  :root {
    --sky: #3A7BD5; /* the brand */
    --ink: 222 47% 11%;
    --link: var(--sky);
    --veil: color-mix(in srgb, var(--sky) 40%, transparent);
    --paper: light-dark(#FFF, #111);
    --radius: 4px;
  }
  .dark { --sky: oklch(70% 0.12 255); --ink: 210 40% 98% }
}
a { color: var(--link); }
""",
    "theme.scss": """@use "sass:color";
// It's the brand.
$sky: #3a7bd5 !default;
$link: $sky;
$hover: darken($link, 10%);
$greys: ("light": rgb(238, 238, 238), dark: hsl(0, 0%, 13%));
$gap: 4px * 2;
""",
    "theme.less": "@sky: #3a7bd5;\n@hover: fade(@link, 50%);\n@link: @sky;\n.a { color: @hover; }\n",
    "theme.sass": "$sky: #3a7bd5\n$link: $sky\na\n  color: $link\n",
    "tokens.json": json.dumps(
        {
            "$description": "Ours",
            "color": {
                "$type": "color",
                "sky": {"$value": "#3A7BD5", "$extensions": {"com.example": {"id": 7}}},
                "link": {"$value": "{color.sky}"},
                "mint": {"$value": {"colorSpace": "oklch", "components": [0.7, 0.14, 160], "hex": "#37b880"}},
            },
            "gap": {"$type": "dimension", "$value": "4px"},
        },
        indent=2,
    ),
    "theme.json5": "// Ours\n{colors: {sky: '#3a7bd5', /* warm */ 'sun': 'rgb(250, 200, 0)',}, size: .5,}\n",
    "theme.yaml": "# Ours\nname: Sea\ncolors:\n  sky: &sky '#3a7bd5'\n  link: *sky\n  sand: e9d8a6 # warm\nsize: 12\n",
    "figma.json": json.dumps(
        {
            "name": "Theme",
            "modes": {"1:0": "Light", "1:1": "Dark"},
            "variables": [
                {"id": "v1", "name": "brand/sky", "type": "COLOR", "valuesByMode": {"1:0": SKY, "1:1": SKY | {"r": 1}}},
                {
                    "id": "v2",
                    "name": "link",
                    "type": "COLOR",
                    "valuesByMode": {"1:0": {"type": "VARIABLE_ALIAS", "id": "v1"}},
                },
                {"id": "v3", "name": "gap", "type": "FLOAT", "valuesByMode": {"1:0": 4}},
            ],
        }
    ),
    "Contents.json": json.dumps(
        {
            "colors": [
                {
                    "idiom": "universal",
                    "color": {
                        "color-space": "srgb",
                        "components": {"red": "0x3A", "green": "123", "blue": "0.835", "alpha": "1.000"},
                    },
                },
                {
                    "idiom": "universal",
                    "appearances": [{"appearance": "luminosity", "value": "dark"}],
                    "color": {"color-space": "display-p3", "components": {"red": 1, "green": 0, "blue": 0, "alpha": 1}},
                },
            ]
        }
    ),
    "sea.sketchpalette": json.dumps({"compatibleVersion": "2.0", "colors": [SKETCH_SKY | {"name": "Sky"}, "#ff6347"]}),
    "sea.sketch": zipped(
        "document.json",
        json.dumps({"_class": "document", "sharedSwatches": {"objects": [{"name": "Brand/Sky", "value": SKETCH_SKY}]}}),
    ),
    "colors.xml": """<?xml version="1.0" encoding="utf-8"?>
<!-- Licence: café -->
<resources>
    <color name="sky">#FF3A7BD5</color>
    <color name="link">@color/sky</color>
    <color name="veil">#8000</color>
    <dimen name="gap">4dp</dimen>
</resources>
""",
    "sea.soc": '<o:color-table xmlns:o="o" xmlns:d="d">\n<d:color d:name="Sky" d:color="#3a7bd5"/></o:color-table>',
    "scribus.xml": """<SCRIBUSCOLORS Name="Sea">
<COLOR SPACE="RGB" R="58" G="123" B="213" NAME="Sky"/>
<COLOR CMYK="#ff000000" NAME="Cyan"/>
<COLOR SPACE="Lab" L="50" A="20" B="-30" NAME="Plum"/>
<COLOR SPACE="CMYK" C="0" M="100" Y="0" K="0" NAME="Magenta"/>
</SCRIBUSCOLORS>
""",
    "sea.act": bytes([58, 123, 213, 255, 0, 0]).ljust(768, b"\0") + b"\0\2\0\1",
    "logo.svg": """<!DOCTYPE svg [<!ENTITY ns "http://example.org/ns">]>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="&ns;"><style>.a { fill: #3a7bd5; stroke: none }</style>
<path fill="#3A7BD5" style="stroke:tomato"/><path fill="url(#fade)"/><stop stop-color="rgb(0, 128, 128)"/></svg>
""",
    "Theme.kt": "// See #123.\nval Sky = Color(0xFF3A7BD5)\n"
    "val Veil: Color = Color(0x80000000)\nval mask = 0xFF00FF00\n",
    "Theme.swift": "static let sky = UIColor(red: 58/255, green: 123/255, blue: 213/255, alpha: 1)\n"
    "let a = Color(name)\n",
    "theme.js": "export default {\n  sky: '#3a7bd5', sun: \"rgb(250, 200, 0)\",\n"
    "  link: document.querySelector('#nav'),\n}\n",
    "sea.gpl": "GIMP Palette\nName: Sea\n# Licence\n 58 123 213\tSky\n# Warm\n255  99  71\tTomato\n  0   0   0\n",
    "sea.csv": 'Name;Hex;Price\n"Sky; pale";#3A7BD5;3\nTomato;#FF6347;4\n',
    "sea.hex": "3a7bd5\nff6347\n",
}


def project_of(files):
    """The bytes that stand for a folder with these texts in it, by their paths."""
    return archive.pack({MARK: b""} | {path: text.encode() for path, text in files.items()})


def files_in(data):
    return {path: contents.decode() for path, contents in archive.unpack(data).items() if path != MARK}
