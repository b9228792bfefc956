"""What the tests of palette formats share."""

import io
import zipfile

from colourmodels import parse
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette, write_palette
from colourmodels.formats.registry import FORMATS
from colourmodels.palettes.palette import Palette, Swatch

# Those that keep names as they are. Android and Xcode spell names their own way, and are tested apart.
READABLE = [known.key for known in FORMATS if known.read and known.is_written and known.key not in ("android", "xcode")]
TEXT = ["gpl", "pal", "txt", "hex", "css", "scss", "json", "csv"]
PLAIN = [("Café", "#3a7bd5"), ("20% grey", "#333333"), ("red", "#ff0000"), ("night", "#000102")]
AWKWARD = [
    *("<b>x", "a;}", "=1+1", "'=1", "-2", "@x", "two\nlines", "a\tb", "twin", "twin", "twin-2", "", "", "colour-12"),
    *("*/ x /*", "#{$x}", "{a.b}", "$root", "a.b", "a", "a.c", "a.b.c", "a_b", "a-b", '"q", r', "\\", "🎨 青", "value"),
    *("</style>", "]]>&amp;", "hex", "#ff0000", "1 2 3", "a\u2028b", "--x: red;"),
]
P3_GREEN = parse("color(display-p3 0.1 0.9 0.2)")


def palette_of(entries, name="Sample"):
    return Palette(name, tuple(Swatch(c if isinstance(c, Colour) else parse(c), label) for label, c in entries))


def listing(palette):
    return [(swatch.name, to_hex(swatch.colour)) for swatch in palette.swatches]


def written(entries, suffix):
    return write_palette(palette_of(entries), suffix)[0]


def read_text(text, file_name="unknown"):
    palette, warnings = read_palette(text.encode(), file_name)
    return listing(palette), warnings


def zipped(name, text):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, text)
    return buffer.getvalue()
