"""What people copy from other programs, and the other ways in which it can be read."""

import colorsys
import re

import pytest
from coloraide import Color
from hypothesis import given, settings
from hypothesis import strategies as st

import colourmodels as cm
from colourmodels.notation.reading import readings_of, source_notations
from colourmodels.notation.several import items_in
from colourmodels.notation.writing.notations import notations
from tests.colourmodels.notation.codes import byte, code_of

codes = st.tuples(byte, byte, byte)


def near(digits):
    return pytest.approx(list(bytes.fromhex((digits + "ff")[:8])), abs=1)


def by_coloraide(text):
    return Color(text).convert("srgb").to_string(hex=True, fit="clip")[1:]


OPAQUE = """
214.8 64.9% 53.1%
--primary: 214.8 64.9% 53.1%;
$brand: #3a7bd5 !default;
@brand: #3a7bd5; // the main one
.link { color: #3a7bd5; }
border: 1px solid #3a7bd5;
background: var(--Primary, #3A7BD5);
rgb(58 123 213 / var(--tw-bg-opacity))
fill="#3a7bd5"
Blue 500 – **#3a7bd5** (links).
.background(Color(0xFF3A7BD5))
new SolidColorBrush(Color.FromRgb(58, 123, 213))
[HDR] _Color ("Tint", Color) = (0.227, 0.482, 0.835, 1)
"Sky blue": "#3a7bd5",
2xl: # 3a7bd5
bleu-été = #3a7bd5
bg-[#3a7bd5]
R: 58 G: 123 B: 213
R58 G123 B213
B=213, G=123, R=58
Red: 58, Green: 123, Blue: 213, Alpha: 255
{"r": 0.227, "g": 0.482, "b": 0.835, "a": 1}
H: 215° S: 73% B: 84%
H 215 S 65 L 53
HSL: 215, 65, 53
HSB 215 73 84
C=73 M=42 Y=0 K=16
CMYK: 73, 42, 0, 16
cmyk(73%, 42%, 0%, 16%)
device-cmyk(0.73 0.42 0 0.16)
hsl(214.8, 0.649, 0.531)
&H00D57B3A
3832789
-12944427
4282022869
255, 58, 123, 213
const Color(0xFF3A7BD5)
static const Color brand = Color(0xFF3A7BD5);
val brand: Color = Color(red = 0.227f, green = 0.482f, blue = 0.835f)
Color.fromARGB(255, 58, 123, 213)
Color.fromRGBO(58, 123, 213, 1)
HSLColor.fromAHSL(1, 214.8, 0.649, 0.531).toColor()
<color name="brand">#FF3A7BD5</color>
private static readonly Color Brand = System.Drawing.Color.FromArgb(58, 123, 213);
new Color(0.227f, 0.482f, 0.835f)
public Color brand = new Color32(58, 123, 213, 255);
Color.HSVToRGB(0.597f, 0.728f, 0.835f)
m_Color: {r: 0.227, g: 0.482, b: 0.835, a: 1}
Color(red: 58, green: 123, blue: 213)
UIColor(red: 58/255, green: 123/255, blue: 213/255, alpha: 1)
UIColor(hue: 0.597, saturation: 0.728, brightness: 0.835, alpha: 1).cgColor
Color(#colorLiteral(red: 0.227, green: 0.482, blue: 0.835, alpha: 1))
NSColor *c = [NSColor colorWithSRGBRed:58/255.0 green:123/255.0 blue:213/255.0 alpha:1.0f];
QColor::fromHsv(215, 186, 213)
Qt.rgba(0.227, 0.482, 0.835, 1)
vec3(0.227, 0.482, 0.835)
#define BRAND vec3(58., 123., 213.) / 255.
let brand = vec4<f32>(vec3f(.227, .482, .835), 1.);
half3(0.227h, 0.482h, 0.835h)
BRAND = (58, 123, 213)  # blue
"""
HALF_CLEAR = """
#3A7BD5 50%
3A7BD5 · 50%
3A7BD5 (50%)
214.8 64.9% 53.1% / 0.5
58, 123, 213, 128
bg-[#3a7bd5]/50
hover:text-[rgb(58_123_213)]/[0.5]
rgba(#3a7bd5, 0.5)
&H7FD57B3A
Color(0xFF3A7BD5).copy(alpha = 0.5f)
Color(0xFF3A7BD5).withAlpha(128)
Color(.sRGB, red: 0.227, green: 0.482, blue: 0.835).opacity(0.5)
Color(hex: 0x3A7BD5, alpha: 0.5)
Color.parseColor("#803A7BD5")
android:textColor="#803A7BD5"
QColor brand(58, 123, 213, 128);
"""


@pytest.mark.parametrize(
    ("text", "digits"),
    [
        *((text, "3a7bd5") for text in OPAQUE.strip().splitlines()),
        *((text, "3a7bd580") for text in HALF_CLEAR.strip().splitlines()),
        ("3A7BD5\n50\n%", "3a7bd580"),
        ("let brand = UIColor(\r\n  red: 0.227,\r\n  green: 0.482,\r\n  blue: 0.835,\r\n  alpha: 1\r\n)", "3a7bd5"),
        ("A1B2C3", "a1b2c3"),
        ("UIColor(white: 0.2, alpha: 1)", "333333"),
        ("1.0 0.0 89.9", "ffffff"),
    ],
)
def test_text_from_other_programs(text, digits):
    assert code_of(cm.parse(text)) == near(digits)


@pytest.mark.parametrize(
    ("text", "css"),
    [
        ("UIColor(displayP3Red: 0.8, green: 0.4, blue: 0.3, alpha: 1)", "color(display-p3 0.8 0.4 0.3)"),
        ("Color(.sRGBLinear, red: 0.8, green: 0.4, blue: 0.3)", "color(srgb-linear 0.8 0.4 0.3)"),
        ("FLinearColor(0.8f, 0.4f, 0.3f)", "color(srgb-linear 0.8 0.4 0.3)"),
        ("XYZ(20.8, 19.9, 65.7)", "color(xyz-d65 0.208 0.199 0.657)"),
        ("L: 0.7 C: 0.14 H: 160", "oklch(0.7 0.14 160)"),
        ("0.6 0.1 -0.1", "oklab(0.6 0.1 -0.1)"),
        ("CIELCh(50, 30, 200)", "color(--lch-d65 50 30 200)"),
    ],
)
def test_the_space_that_text_names_is_heeded(text, css):
    assert code_of(cm.parse(text)) == near(by_coloraide(css))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.7 0.14 160", {"oklch": "37b880"}),
        ("0.3 0.1 0.5", {"floats": "4d1a80", "oklch": by_coloraide("oklch(0.3 0.1 0.5)")}),
        ("--background: 1 0 0;", {"oklch": "ffffff", "floats": "ff0000", "rgb": "010000"}),
        ("1 0 0", {"floats": "ff0000", "oklch": "ffffff", "rgb": "010000"}),
        ("oklch(62.8, 0.2577, 29.23)", {"oklch": "ff0000"}),
        ("oklch(62.8 0.2577 29.23)", {"oklch": None, "percent": "ff0000"}),
        ("CIELab(53.24, 80.09, 67.2)", {"lab-d65": "ff0000", "cielab": None}),
        ("cielab(46, -52, 50)", {"lab-d65": by_coloraide("color(--lab-d65 46 -52 50)")}),
        ("cielab(53 80 67)", {"cielab": by_coloraide("color(--lch-d65 53 80 67)"), "lab-d65": "fe0000"}),
        ("rgba(0.227, 0.482, 0.835, 1.0)", {"rgb": "000001", "floats": "3a7bd5"}),
        ("rgba(58, 123, 213, 128)", {"rgb": "3a7bd5", "rgba": "3a7bd580"}),
        ("13839425", {"hex": "13839425", "decimal": "d32c41", "decimal-bgr": "412cd3"}),
        ("0, 50, 100, 0", {"rgb": "00326400", "cmyk": "ff8000"}),
        ("73, 42, 0, 16", {"cmyk": "3a7bd5", "rgba": "492a0010"}),
        ("215, 73, 84", {"rgb": "d74954", "hsl": by_coloraide("hsl(215 73% 84%)"), "hsv": "3a7bd5"}),
        ("0xFF3A7BD5", {"argb": "3a7bd5", "hex": "ff3a7bd5"}),
        ("0x3A7BD5FF", {"hex": "3a7bd5", "argb": "7bd5ff3a"}),
        ("#FF3A7BD5", {"hex": "ff3a7bd5", "argb": "3a7bd5"}),
        ("hsv(0.5 0.4 0.3)", {"fractions": "2e4d4d", "hue-first": "4d2e2e", "hue-last": "804d4d"}),
        ("vec3(0.5)", {"floats": "808080", "srgb-linear": "bcbcbc"}),
        ("light-dark(#fff, rgb(from light-dark(red, blue) r g b))", {"light": "ffffff", "dark": "0000ff"}),
        # The "Maraschino" of macOS's colour panel.
        ("NSColor(calibratedRed: 1, green: 0, blue: 0, alpha: 1)", {"floats": "ff0000", "generic-rgb": "ff2600"}),
    ],
)
def test_the_likeliest_reading_is_taken_and_each_other_can_be_chosen(text, expected):
    readings = readings_of(text)
    assert [reading.key for reading in readings] == list(expected)
    for reading in readings:
        assert expected[reading.key] is None or code_of(reading.colour) == near(expected[reading.key])
        assert [chosen.colour for chosen in readings_of(text, reading.key)] == [reading.colour]


@pytest.mark.parametrize(
    "text",
    [
        *("#3a7bd5", "#3a7bd580", "#ff000080", "336699", "333", "tomato", "rgb(58 123 213)", "rgba(0, 0, 0, 0.5)"),
        *("58, 123, 213", "255, 99, 71", "0 0 255", "0 0 0", "51 51 51", "0.227, 0.482, 0.835", "oklch(1 0 0)"),
        *("hsl(0 0% 0%)", "Color(0xFF3A7BD5)", "--primary: 214.8 64.9% 53.1%", "--ink-rgb: 33, 37, 41"),
    ],
)
def test_ordinary_text_has_one_reading(text):
    assert len(readings_of(text)) == 1


@pytest.mark.parametrize(
    ("key", "text", "css"),
    [
        ("hsl", "210 65 53", "hsl(210 65% 53%)"),
        ("hwb", "210 10 20", "hwb(210 10% 20%)"),
        ("lab", "50 40 30", "lab(50 40 30)"),
        ("oklch", "62 0.1 29", "oklch(0.62 0.1 29)"),
        ("display-p3", "204 102 51", "color(display-p3 0.8 0.4 0.2)"),
        ("android", "803A7BD5", "#3a7bd580"),
        ("decimal", "123456", "#01e240"),
        ("hsl", "#3a7bd5", "#3a7bd5"),
    ],
)
def test_a_notation_can_be_asked_for(key, text, css):
    (reading,) = readings_of(text, key)
    assert code_of(reading.colour) == near(by_coloraide(css))


@pytest.mark.parametrize(("key", "text"), [("cmyk", "58 123 213"), ("hsl", "58 123 213"), ("hex", "3832789")])
def test_a_notation_that_does_not_fit_is_refused(key, text):
    with pytest.raises(ValueError, match="cannot read"):
        readings_of(text, key)


def test_every_notation_that_is_written_can_be_asked_for():
    assert set(notations()) <= set(source_notations())


@given(codes, st.sampled_from(["{}", "let brand = {};", "  color: {},  // ours", "static const Color c = {}"]))
def test_any_colour_in_any_toolkit(code, frame):
    r, g, b = code
    x, y, z = (channel / 255 for channel in code)
    hue, saturation, value = colorsys.rgb_to_hsv(x, y, z)
    for text in (
        f"Color(0xFF{r:02X}{g:02X}{b:02X})",
        f"Color.fromARGB(255, {r}, {g}, {b})",
        f"new Color32({r}, {g}, {b}, 255)",
        f"QColor({r}, {g}, {b})",
        f"new Color({x:.4f}f, {y:.4f}f, {z:.4f}f)",
        f"vec4({x:.4f}, {y:.4f}, {z:.4f}, 1.0)",
        f"UIColor(red: {r}/255, green: {g}/255, blue: {b}/255, alpha: 1)",
        f"Color(hue: {hue:.5f}, saturation: {saturation:.5f}, brightness: {value:.5f})",
        f"&H00{b:02X}{g:02X}{r:02X}",
        f"{r:02X}{g:02X}{b:02X} 100%",
    ):
        assert code_of(cm.parse(frame.format(text))) == [*code, 255], text


PIECES = [
    *("0", "1", "0.5", "58", "255", "360", "-3", "1e9", "1e999", "50%", "0x", "ff", "#", "&H", "f", "°", "'", '"', "."),
    *(" ", " ", ", ", ", ", "/", " * ", " + ", ":", "=", ";", "\n", "(", ")", ")", "[", "]", "{", "}", "\\", "\0"),
    *("rgb(", "hsl(", "oklch(", "hsv(", "cielab(", "cmyk(", "Color(", "vec3(", "QColor::fromHsv(", "color(srgb "),
    *("calc(", "round(", "clamp(", "var(--a,", "color-mix(in hsl,", "light-dark(", "from ", "red", "none", "infinity"),
    *("r:", "g:", "b:", "h ", "alpha", ".opacity(", "bg-[", "linear-gradient(", "https://coolors.co/", "3a7bd5"),
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.sampled_from(["", "", *source_notations()]))
def test_any_text_is_read_or_refused_in_one_line(text, key):
    try:
        keys = {reading.key for item in items_in(text, key) for reading in item.readings}
    except ValueError as error:
        refusal = str(error)
    else:
        assert keys <= set(source_notations())
        return
    assert re.fullmatch(r"(cannot read|the text is empty|colour \d+ of the list|the address).*", refusal)
